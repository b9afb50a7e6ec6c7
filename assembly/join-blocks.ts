// One thread joins the blocks' totals, always in the same order, so a result does not depend on who did which block.
import { addTo, blockCount, raiseTo, totalsOf } from "./block";
import { CHANGE, CURVATURE, FASTEST, INTERIOR, RECORD, RELEASED, RESTING, SLOPE, STRONGEST } from "./constants";
import {
  A,
  blockRows,
  C,
  chains,
  cities,
  greatestRowTerm,
  offset,
  results,
  rowSums,
  rowTerms,
  stride,
  target,
} from "./settings";
import { addScaled, coupledSquare, greatest, loadCoupled, sum } from "./vectors";

/** After the state has changed: finds the terms of the field that a whole row shares. */
export function joinState(): void {
  joinBlocks();
  const drive = f64x2.splat(offset + C * (target - sum(rowSums, stride)));
  for (let x: usize = 0; x < stride; x += 16) {
    const own = v128.load(rowSums + x);
    const rows = chains > 0 ? f64x2.add(own, loadCoupled(rowSums, x)) : own;
    v128.store(rowTerms + x, f64x2.sub(drive, f64x2.mul(f64x2.splat(A), rows)));
  }
  // The neurons that pad a position are held at 0 by their field.
  for (let x = cities << 3; x < stride; x += 8) store<f64>(rowTerms + x, -1e100);
  store<f64>(greatestRowTerm, greatest(rowTerms, stride));
}

/** After a survey: completes −wᵀTw with the terms that span blocks. */
export function joinSurvey(): void {
  joinBlocks();
  let pairs: f64 = chains > 0 ? coupledSquare(rowSums, stride) : 0;
  for (let x: usize = 0; x < stride; x += 8) pairs += load<f64>(rowSums + x) * load<f64>(rowSums + x);
  const total = sum(rowSums, stride);
  addTo(results + CURVATURE, A * pairs);
  addTo(results + CURVATURE, C * total * total);
}

function joinBlocks(): void {
  memory.fill(rowSums, 0, stride);
  memory.fill(results, 0, RECORD);
  for (let block: usize = 0; block < blockCount(); block++) {
    const totals = totalsOf(block);
    addScaled(rowSums, 1, blockRows + block * stride, stride);
    addTo(results + INTERIOR, load<f64>(totals, INTERIOR));
    addTo(results + RELEASED, load<f64>(totals, RELEASED));
    addTo(results + RESTING, load<f64>(totals, RESTING));
    addTo(results + SLOPE, load<f64>(totals, SLOPE));
    addTo(results + CURVATURE, load<f64>(totals, CURVATURE));
    raiseTo(results + FASTEST, load<f64>(totals, FASTEST));
    raiseTo(results + STRONGEST, load<f64>(totals, STRONGEST));
    raiseTo(results + CHANGE, load<f64>(totals, CHANGE));
  }
}
