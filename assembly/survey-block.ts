import { addTo, clearedRowsOf, isQuiet, raiseTo, sizeOf, totalsOf } from "./block";
import { CURVATURE, FASTEST, INTERIOR, RECORD, RELEASED, RESTING, SLOPE, STRONGEST } from "./constants";
import { findField, startField } from "./find-field";
import { gather } from "./product";
import { forgetStill, noteStill, rests } from "./rest";
import {
  A,
  B,
  blockSize,
  chains,
  cities,
  field,
  keptStride,
  scratch,
  state,
  stride,
  u0,
  velocityProduct,
} from "./settings";
import { both, coupledSquare, laneCount, laneMax, laneSum, plusProduct } from "./vectors";

let quiet: bool = false;

/** Finds a block's field; its velocity, while the field is in the cache; and the velocity's product. */
export function surveyBlock(block: usize): void {
  const first = block * blockSize;
  const count = sizeOf(block);
  const totals = totalsOf(block);
  const rows = clearedRowsOf(block);
  quiet = isQuiet(block);
  memory.fill(totals, 0, RECORD);
  startField(block);
  for (let i = first; i < first + count; i++) {
    const velocities = scratch + (i - first) * stride;
    if (rests(i)) {
      memory.fill(velocities, 0, stride);
      addTo(totals + RESTING, 1);
      continue;
    }
    forgetStill(i);
    findField(i);
    const moves = findVelocity(i, velocities, rows, totals);
    if (!moves && chains === 0) noteStill(i);
  }
  const product = velocityProduct + first * keptStride;
  memory.fill(product, 0, count * keptStride);
  gather(scratch, product, count, <usize>load<f64>(totals, INTERIOR));
}

/** Says whether any neuron of the position moves. */
function findVelocity(position: usize, velocities: usize, rows: usize, totals: usize): bool {
  const bytes = stride;
  const outputs = state + position * bytes;
  const fields = field + position * bytes;
  const zero = f64x2.splat(0);
  const one = both(1);
  const gain = both(2 / u0);
  const skipping = quiet;
  let interior = zero;
  let fastest = zero;
  let strongest = zero;
  let slope = zero;
  let column = zero;
  let squares = zero;
  for (let x: usize = 0; x < bytes; x += 16) {
    const v = v128.load(outputs + x);
    const h = v128.load(fields + x);
    if (skipping) {
      v128.store(velocities + x, zero);
      if (!v128.any_true(v128.or(v, f64x2.gt(h, zero)))) continue;
    }
    const room = f64x2.mul(v, f64x2.sub(one, v));
    const w = f64x2.mul(f64x2.mul(gain, h), room);
    v128.store(velocities + x, w);
    v128.store(rows + x, f64x2.add(v128.load(rows + x), w));
    column = f64x2.add(column, w);
    squares = plusProduct(squares, w, w);
    slope = plusProduct(slope, w, h);
    // Up, a neuron closes on 1 at the rate v·h; down, on 0 at (v − 1)·h. On the border their sum points outward.
    const up = f64x2.mul(v, h);
    const down = f64x2.mul(f64x2.sub(v, one), h);
    const inside = f64x2.ne(room, zero);
    interior = i64x2.sub(interior, inside);
    fastest = f64x2.pmax(fastest, v128.and(f64x2.pmax(up, down), inside));
    strongest = f64x2.pmin(strongest, v128.andnot(f64x2.add(up, down), inside));
  }
  const inward = laneMax(f64x2.abs(strongest));
  const total = laneSum(column);
  const square = laneSum(squares);
  const rowPairs = chains > 0 ? square + coupledSquare(velocities, bytes) : square;
  addTo(totals + INTERIOR, <f64>laneCount(interior));
  if (inward > 0) addTo(totals + RELEASED, countReleased(outputs, fields));
  raiseTo(totals + FASTEST, (2 / u0) * laneMax(fastest));
  raiseTo(totals + STRONGEST, inward);
  addTo(totals + SLOPE, laneSum(slope));
  addTo(totals + CURVATURE, B * (total * total - square) - A * rowPairs);
  return laneCount(interior) > 0 || inward > 0;
}

function countReleased(outputs: usize, fields: usize): f64 {
  let count: f64 = 0;
  for (let x: usize = 0; x < cities << 3; x += 8) {
    const v = load<f64>(outputs + x);
    const h = load<f64>(fields + x);
    if (v === 0 ? h > 0 : v === 1 && h < 0) count++;
  }
  return count;
}
