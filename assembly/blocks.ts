// A pass goes over the positions in blocks, which threads may share. Each block leaves its totals in a record, and one
// thread joins them, always in the same order, so a result does not depend on who did which block.
import {
  A,
  blockRows,
  blockSize,
  blockTotals,
  C,
  chains,
  cities,
  greatestRowTerm,
  offset,
  positions,
  results,
  rowSums,
  rowTerms,
  stride,
  target,
} from "./settings";
import { addScaled, coupledSquare, greatest, loadCoupled, sum } from "./vectors";

// Where a block's totals lie in its record, and the whole state's in `results`, in bytes.
export const INTERIOR = 0;
export const RELEASED = 8;
export const FASTEST = 16;
export const STRONGEST = 24;
export const SLOPE = 32;
export const CURVATURE = 40;
export const CHANGE = 48;
export const RESTING = 56;
export const BY_MODES = 64;
export const BY_INTEGERS = 72;
export const DRIFT = 80;
export const RECORD: usize = 128;

export function blockCount(): usize {
  return (positions + blockSize - 1) / blockSize;
}

export function sizeOf(block: usize): usize {
  return min(blockSize, positions - block * blockSize);
}

export function totalsOf(block: usize): usize {
  return blockTotals + block * RECORD;
}

/** Where a block adds up its rows, set to 0. */
export function clearedRowsOf(block: usize): usize {
  const rows = blockRows + block * stride;
  memory.fill(rows, 0, stride);
  return rows;
}

/** Whether so few of a block's neurons moved in the last step that it pays to look for pairs at 0 and skip them. */
export function isQuiet(block: usize): bool {
  return load<f64>(totalsOf(block), INTERIOR) * 32 < <f64>(sizeOf(block) * cities);
}

export function after(position: usize): usize {
  return position + 1 === positions ? 0 : position + 1;
}

export function before(position: usize): usize {
  return (position === 0 ? positions : position) - 1;
}

export function addTo(total: usize, value: f64): void {
  store<f64>(total, load<f64>(total) + value);
}

export function raiseTo(greatest: usize, value: f64): void {
  store<f64>(greatest, max(load<f64>(greatest), value));
}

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

/** After the passes of the velocity and the curvature: completes −wᵀTw with the terms that span blocks. */
export function joinStatistics(): void {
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
    addTo(results + BY_MODES, load<f64>(totals, BY_MODES));
    addTo(results + BY_INTEGERS, load<f64>(totals, BY_INTEGERS));
    addTo(results + SLOPE, load<f64>(totals, SLOPE));
    addTo(results + CURVATURE, load<f64>(totals, CURVATURE));
    raiseTo(results + FASTEST, load<f64>(totals, FASTEST));
    raiseTo(results + STRONGEST, load<f64>(totals, STRONGEST));
    raiseTo(results + CHANGE, load<f64>(totals, CHANGE));
    raiseTo(results + DRIFT, load<f64>(totals, DRIFT));
  }
}
