// The move of the adaptive step: by dt·w, with snapping to the border and release from it.
import { followVelocity, isApproximated } from "./approximate";
import { addTo, CHANGE, clearedRowsOf, isQuiet, RELEASED, raiseTo, sizeOf, totalsOf } from "./blocks";
import { gather, gatherOne, LOW_RANK } from "./product";
import { addStill, wasStill } from "./rest";
import {
  approximate,
  blockSize,
  border,
  cachedStride,
  columnSums,
  field,
  kind,
  saturationPotential,
  scratch,
  state,
  stateProduct,
  stride,
  u0,
  velocityProduct,
} from "./settings";
import { addScaled, laneMax, laneSum, splat } from "./vectors";

/** How many of the block's neurons did not simply move by dt·w. What they moved besides is in `scratch`. */
let corrected: usize = 0;
let releasing: bool = false;
let quiet: bool = false;
/** A correction of no more than this is left out of the cached product. */
let negligible: f64 = 0;

/** Moves a block. Its cached product follows by dt·d·w, and by the product of whatever snapping and release add. */
export function advanceBlock(block: usize, dt: f64): void {
  const first = block * blockSize;
  const count = sizeOf(block);
  const totals = totalsOf(block);
  const rows = clearedRowsOf(block);
  releasing = load<f64>(totals, RELEASED) > 0;
  quiet = !releasing && isQuiet(block);
  corrected = 0;
  const cached = stateProduct + first * cachedStride;
  negligible = isApproximated(block) ? 1e-11 : 0;
  if (approximate) followVelocity(block, dt);
  else addScaled(cached, dt, velocityProduct + first * cachedStride, count * cachedStride);
  for (let i = first; i < first + count; i++) {
    if (wasStill(i)) {
      addStill(i, rows);
      continue;
    }
    const corrections = scratch + (i - first) * stride;
    let x: usize = 0;
    store<f64>(columnSums + (i << 3), 0);
    while (x < stride) {
      x = movePairs(i, x, dt, rows, totals);
      if (x === stride) break;
      moveOne(i, x, dt, rows, totals, corrections, count);
      moveOne(i, x + 8, dt, rows, totals, corrections, count);
      x += 16;
    }
  }
  gather(scratch, cached, count, corrected);
}

/** Moves neurons by dt·w from byte `x` on, up to a pair of which one may snap or be released. Returns where it stopped. */
function movePairs(position: usize, x: usize, dt: f64, rows: usize, totals: usize): usize {
  const bytes = stride;
  const outputs = state + position * bytes;
  const fields = field + position * bytes;
  const zero = f64x2.splat(0);
  const one = splat(1);
  const near = splat(2 * border);
  const gain = splat((2 / u0) * dt);
  const skipping = quiet;
  const watching = releasing;
  let column = zero;
  let change = zero;
  for (; x < bytes; x += 16) {
    if (skipping) {
      if (!v128.any_true(v128.load(outputs + x))) continue;
    }
    const v = v128.load(outputs + x);
    const room = f64x2.mul(v, f64x2.sub(one, v));
    const h = v128.load(fields + x);
    if (watching) {
      const inward = f64x2.lt(f64x2.mul(f64x2.sub(f64x2.add(v, v), one), h), zero);
      if (v128.any_true(v128.and(inward, f64x2.eq(room, zero)))) break;
    }
    const move = f64x2.mul(f64x2.mul(gain, h), room);
    const moved = f64x2.add(v, move);
    const landing = f64x2.le(f64x2.pmin(moved, f64x2.sub(one, moved)), near);
    if (i64x2.bitmask(v128.and(landing, f64x2.ne(room, zero))) !== 0) break;
    v128.store(outputs + x, moved);
    v128.store(rows + x, f64x2.add(v128.load(rows + x), moved));
    column = f64x2.add(column, moved);
    change = f64x2.pmax(change, f64x2.mul(move, move));
  }
  addTo(columnSums + (position << 3), laneSum(column));
  raiseTo(totals + CHANGE, sqrt(laneMax(change)));
  return x;
}

/** The whole rule, for one neuron. */
function moveOne(
  position: usize,
  x: usize,
  dt: f64,
  rows: usize,
  totals: usize,
  corrections: usize,
  count: usize,
): void {
  const output = state + position * stride + x;
  const v = load<f64>(output);
  const h = load<f64>(field + position * stride + x);
  const straight = v + (2 / u0) * dt * h * (v * (1 - v));
  let moved = straight;
  if (v === 0 ? h > 0 : v === 1 && h < 0)
    moved = 1 / (1 + Math.exp((-2 * ((2 * v - 1) * saturationPotential + dt * h)) / u0));
  if (moved <= border) moved = 0;
  if (moved >= 1 - border) moved = 1;
  store<f64>(output, moved);
  addTo(rows + x, moved);
  addTo(columnSums + (position << 3), moved);
  raiseTo(totals + CHANGE, abs(moved - v));
  if (abs(moved - straight) <= negligible) return;
  if (kind === LOW_RANK) {
    gatherOne(x, moved - straight, stateProduct + position * cachedStride);
    return;
  }
  if (corrected++ === 0) memory.fill(scratch, 0, count * stride);
  store<f64>(corrections + x, moved - straight);
}
