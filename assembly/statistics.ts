// What the adaptive step needs to know: the velocity w, its product with the distances, and the curvature −wᵀTw.
import { addLastLinks, approximateProduct } from "./approximate";
import {
  addTo,
  after,
  CURVATURE,
  clearedRowsOf,
  FASTEST,
  INTERIOR,
  isQuiet,
  RECORD,
  RELEASED,
  RESTING,
  raiseTo,
  SLOPE,
  STRONGEST,
  sizeOf,
  totalsOf,
} from "./blocks";
import { findField, nextOf, prepareNext, startField } from "./field";
import { gather, LOW_RANK } from "./product";
import { forgetStill, noteStill, rests } from "./rest";
import {
  A,
  approximate,
  B,
  blockSize,
  cachedStride,
  chains,
  cities,
  field,
  kind,
  scratch,
  state,
  stride,
  u0,
  velocityProduct,
  weights,
} from "./settings";
import { coupledSquare, laneCount, laneMax, laneSum, loadCoupled, plusProduct, splat } from "./vectors";

let quiet: bool = false;
/** ‖w‖² over the block in hand. */
let blockSquares: f64 = 0;

/** Finds a block's field; its velocity, while the field is in the cache; and the velocity's product. */
export function velocityBlock(block: usize): void {
  const first = block * blockSize;
  const count = sizeOf(block);
  const totals = totalsOf(block);
  const rows = clearedRowsOf(block);
  quiet = isQuiet(block);
  memory.fill(totals, 0, RECORD);
  blockSquares = 0;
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
  if (approximate) {
    approximateProduct(block, blockSquares);
    return;
  }
  const product = velocityProduct + first * cachedStride;
  memory.fill(product, 0, count * cachedStride);
  gather(scratch, product, count, <usize>load<f64>(totals, INTERIOR));
}

/** Says whether any neuron of the position moves. */
function findVelocity(position: usize, velocities: usize, rows: usize, totals: usize): bool {
  const bytes = stride;
  const outputs = state + position * bytes;
  const fields = field + position * bytes;
  const zero = f64x2.splat(0);
  const one = splat(1);
  const gain = splat(2 / u0);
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
  blockSquares += square;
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

/** Adds a block's share of the distance term of −wᵀTw. Each link counts once from either end. */
export function curvatureBlock(block: usize): void {
  const totals = totalsOf(block);
  if (load<f64>(totals, INTERIOR) === 0) return;
  if (approximate) {
    addLastLinks(block);
    return;
  }
  const first = block * blockSize;
  const count = sizeOf(block);
  const links = kind === LOW_RANK && chains === 0 ? fromCoefficients(first, count) : fromProducts(first, count);
  addTo(totals + CURVATURE, 2 * links);
}

function fromCoefficients(first: usize, count: usize): f64 {
  let total = f64x2.splat(0);
  for (let i = first; i < first + count; i++) {
    const here = velocityProduct + i * cachedStride;
    const next = velocityProduct + after(i) * cachedStride;
    for (let k: usize = 0; k < cachedStride; k += 16) {
      total = f64x2.add(total, f64x2.mul(v128.load(weights + k), f64x2.mul(v128.load(here + k), v128.load(next + k))));
    }
  }
  return laneSum(total);
}

function fromProducts(first: usize, count: usize): f64 {
  prepareNext(velocityProduct, first, count);
  const bytes = stride;
  const one = splat(1);
  const gain = splat(2 / u0);
  let total = f64x2.splat(0);
  for (let j: usize = 0; j < count; j++) {
    const outputs = state + (first + j) * bytes;
    const fields = field + (first + j) * bytes;
    const next = nextOf(velocityProduct, first, j);
    for (let x: usize = 0; x < bytes; x += 16) {
      // The velocity is not stored, which saves a matrix.
      const v = v128.load(outputs + x);
      const w = f64x2.mul(f64x2.mul(gain, v128.load(fields + x)), f64x2.mul(v, f64x2.sub(one, v)));
      total = f64x2.add(total, f64x2.mul(w, loadCoupled(next, x)));
    }
  }
  return laneSum(total);
}
