// The products of `--fast`, for dense distances without chains. A block in which many neurons move takes d·w through 16
// modes if they hold nearly all of w, and otherwise in 16-bit integers. Either result is held in single precision. A block
// in which few move is updated exactly. docs/theory/approximations.md derives the errors.
import { addTo, after, BY_INTEGERS, BY_MODES, CURVATURE, DRIFT, INTERIOR, sizeOf, totalsOf } from "./blocks";
import { gather, multiply, multiplyDense } from "./product";
import {
  blockSize,
  cachedScratch,
  cities,
  field,
  integerMatrix,
  kappa,
  listEnds,
  listValues,
  maxDistance,
  modeMatrix,
  products,
  scratch,
  spreadMatrix,
  state,
  stateProduct,
  stride,
  u0,
  velocityProduct,
} from "./settings";
import { laneMax, laneSum, plusProduct, splat } from "./vectors";

/** The coefficients of one position in the 16 modes. */
const MODE_BYTES: usize = 128;

/** A block in which fewer than 1 neuron in this many moves is updated exactly. The layout leaves its list no more room. */
const FEW: usize = 256;

/** An entry of the list of a rounded pair of positions: the place of two cities in a panel, and their four velocities. */
const ENTRY: usize = 12;

/** Adding 1.5·2⁵² rounds a double to a whole number, and leaves that in its lowest bits. */
const ROUNDER: f64 = 6755399441055744;

/** No rounded distance is greater in magnitude. */
const MAX_DISTANCE: f64 = 8191;

/** Finds the product of the block's velocities, which are in `scratch`, and their links within the block. */
export function approximateProduct(block: usize, squares: f64): void {
  const first = block * blockSize;
  const count = sizeOf(block);
  const totals = totalsOf(block);
  const interior = <usize>load<f64>(totals, INTERIOR);
  if (interior === 0) {
    // The block before this one reads this position.
    memory.fill(singleProductOf(first), 0, stride >> 1);
    return;
  }
  if (interior === count * cities && liesInModes(count, squares)) {
    memory.fill(products, 0, count * stride);
    multiplyDense(spreadMatrix, MODE_BYTES >> 3, cachedScratch, MODE_BYTES, products, stride, count);
    storeSingles(first, count);
    store<f64>(totals, 1, BY_MODES);
  } else if (interior * FEW < count * cities) {
    multiply(scratch, products, count, interior);
    storeSingles(first, count);
  } else {
    multiplyIntegers(first, count);
    store<f64>(totals, 1, BY_INTEGERS);
  }
  for (let j: usize = 1; j < count; j++) addLinks(scratch + (j - 1) * stride, first + j, totals);
}

/** Adds the links from the block's last position, which had to wait for the next block's product. */
export function addLastLinks(block: usize): void {
  const last = block * blockSize + sizeOf(block) - 1;
  findMoves(last, 1, 1);
  addLinks(scratch, after(last), totalsOf(block));
}

export function isApproximated(block: usize): bool {
  return load<f64>(totalsOf(block), BY_MODES) + load<f64>(totalsOf(block), BY_INTEGERS) > 0;
}

/** Adds dt·d·w to the block's cached product. It must come before the block moves. */
export function followVelocity(block: usize, dt: f64): void {
  const first = block * blockSize;
  const count = sizeOf(block);
  let cached = stateProduct + first * stride;
  if (isApproximated(block)) {
    const factor = splat(dt);
    let singles = singleProductOf(first);
    for (const end = cached + count * stride; cached < end; cached += 16, singles += 8) {
      v128.store(cached, plusProduct(v128.load(cached), factor, loadSingles(singles)));
    }
    return;
  }
  const interior = <usize>load<f64>(totalsOf(block), INTERIOR);
  if (interior === 0) return;
  findMoves(first, count, dt);
  gather(scratch, cached, count, interior);
}

/** Takes the fresh products in `scratch` as the block's cached ones, and records how far those had drifted. */
export function replaceCached(block: usize): void {
  const cached = stateProduct + block * blockSize * stride;
  const bytes = sizeOf(block) * stride;
  let drift: f64 = 0;
  for (let position: usize = 0; position < bytes; position += stride) {
    for (let x = position; x < position + (cities << 3); x += 8) {
      const difference = abs(load<f64>(cached + x) - load<f64>(scratch + x));
      if (difference > drift) drift = difference;
    }
  }
  store<f64>(totalsOf(block), drift, DRIFT);
  memory.copy(cached, scratch, bytes);
}

/** Whether ‖Vᵀw‖² ≥ (1 − κ²)·‖w‖² over the block. It leaves Vᵀw in `cachedScratch`. */
function liesInModes(count: usize, squares: f64): bool {
  const coefficients = cachedScratch;
  memory.fill(coefficients, 0, count * MODE_BYTES);
  multiplyDense(modeMatrix, cities, scratch, stride, coefficients, MODE_BYTES, count);
  let held: f64 = 0;
  for (let k = coefficients; k < coefficients + count * MODE_BYTES; k += 8) held += load<f64>(k) * load<f64>(k);
  return held >= (1 - kappa * kappa) * squares;
}

/** d = centre + unit·(whole numbers), and w = scale·(whole numbers), where each position has a scale of its own. */
function multiplyIntegers(first: usize, count: usize): void {
  let end = listValues;
  for (let j: usize = 0; j < count; j += 2) {
    const velocities = scratch + j * stride;
    const scaleA = findScale(velocities, cachedScratch + (j << 3));
    const scaleB = findScale(velocities + stride, cachedScratch + (j << 3) + 8);
    end = listRounded(velocities, 1 / scaleA, 1 / scaleB, end);
    store<usize>(listEnds + (j << 1), end);
  }
  const panelBytes = stride << 2;
  for (let row: usize = 0; row < stride >> 3; row += 16) {
    const panel = integerMatrix + (row >> 4) * panelBytes;
    let start = listValues;
    for (let j: usize = 0; j < count; j += 2) {
      end = load<usize>(listEnds + (j << 1));
      integerTile(panel, start, end, cachedScratch + (j << 3), singleProductOf(first + j) + (row << 2));
      start = end;
    }
  }
}

/**
 * The least scale at which each velocity fits 16 bits and no sum of products exceeds 32. Rounding adds at most ½ to each
 * of the n magnitudes. Two singles go to `factors`: what a whole product is multiplied by, and what is added to it.
 */
function findScale(velocities: usize, factors: usize): f64 {
  let total = f64x2.splat(0);
  let magnitudes = total;
  let largest = total;
  for (const end = velocities + stride; velocities < end; velocities += 16) {
    const w = v128.load(velocities);
    const magnitude = f64x2.abs(w);
    total = f64x2.add(total, w);
    magnitudes = f64x2.add(magnitudes, magnitude);
    largest = f64x2.pmax(largest, magnitude);
  }
  const room = 262000 - <f64>cities / 2;
  const scale = max(1e-300, max(laneSum(magnitudes) / room, laneMax(largest) / 32000));
  const centre = maxDistance / 2;
  store<f32>(factors, <f32>((scale * centre) / MAX_DISTANCE));
  store<f32>(factors, <f32>(centre * laneSum(total)), 4);
  return scale;
}

/** Rounds the velocities of two positions, and lists each pair of cities at which they are not all 0. */
function listRounded(velocities: usize, factorA: f64, factorB: f64, entry: usize): usize {
  const bytes = stride;
  const timesA = splat(factorA);
  const timesB = splat(factorB);
  const rounder = splat(ROUNDER);
  for (let x: usize = 0; x < bytes; x += 16) {
    const a = lowHalves(plusProduct(rounder, timesA, v128.load(velocities + x)));
    const b = lowHalves(plusProduct(rounder, timesB, v128.load(velocities + bytes + x)));
    store<usize>(entry, x << 2);
    store<i32>(entry, a, 4);
    store<i32>(entry, b, 8);
    entry += ENTRY * <usize>((a | b) !== 0);
  }
  return entry;
}

function lowHalves(pair: v128): i32 {
  return (i32x4.extract_lane(pair, 0) & 0xffff) | (i32x4.extract_lane(pair, 2) << 16);
}

/** A tile of 16 rows by 2 positions, held in eight registers. A line of a panel holds two columns of its 16 rows. */
function integerTile(panel: usize, entry: usize, end: usize, factors: usize, output: usize): void {
  let a0 = i32x4.splat(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  for (; entry < end; entry += ENTRY) {
    const line = panel + load<usize>(entry);
    const a = v128.load32_splat(entry, 4);
    const b = v128.load32_splat(entry, 8);
    const d0 = v128.load(line);
    a0 = i32x4.add(a0, i32x4.dot_i16x8_s(d0, a));
    b0 = i32x4.add(b0, i32x4.dot_i16x8_s(d0, b));
    const d1 = v128.load(line, 16);
    a1 = i32x4.add(a1, i32x4.dot_i16x8_s(d1, a));
    b1 = i32x4.add(b1, i32x4.dot_i16x8_s(d1, b));
    const d2 = v128.load(line, 32);
    a2 = i32x4.add(a2, i32x4.dot_i16x8_s(d2, a));
    b2 = i32x4.add(b2, i32x4.dot_i16x8_s(d2, b));
    const d3 = v128.load(line, 48);
    a3 = i32x4.add(a3, i32x4.dot_i16x8_s(d3, a));
    b3 = i32x4.add(b3, i32x4.dot_i16x8_s(d3, b));
  }
  storeScaled(output, factors, a0, a1, a2, a3);
  storeScaled(output + (stride >> 1), factors + 8, b0, b1, b2, b3);
}

function storeScaled(output: usize, factors: usize, s0: v128, s1: v128, s2: v128, s3: v128): void {
  const times = v128.load32_splat(factors);
  const plus = v128.load32_splat(factors, 4);
  v128.store(output, f32x4.add(plus, f32x4.mul(times, f32x4.convert_i32x4_s(s0))));
  v128.store(output, f32x4.add(plus, f32x4.mul(times, f32x4.convert_i32x4_s(s1))), 16);
  v128.store(output, f32x4.add(plus, f32x4.mul(times, f32x4.convert_i32x4_s(s2))), 32);
  v128.store(output, f32x4.add(plus, f32x4.mul(times, f32x4.convert_i32x4_s(s3))), 48);
}

/** Writes dt·w of `count` positions to `scratch`. */
function findMoves(first: usize, count: usize, dt: f64): void {
  const outputs = state + first * stride;
  const fields = field + first * stride;
  const moves = scratch;
  const one = splat(1);
  const gain = splat((2 / u0) * dt);
  for (let x: usize = 0, end = count * stride; x < end; x += 16) {
    const v = v128.load(outputs + x);
    v128.store(moves + x, f64x2.mul(f64x2.mul(gain, v128.load(fields + x)), f64x2.mul(v, f64x2.sub(one, v))));
  }
}

/** Adds to the curvature the links from one position's `velocities` to position `next`, once from either end. */
function addLinks(velocities: usize, next: usize, totals: usize): void {
  let singles = singleProductOf(next);
  let even = f64x2.splat(0);
  let odd = even;
  for (const end = velocities + stride; velocities < end; velocities += 32, singles += 16) {
    even = plusProduct(even, v128.load(velocities), loadSingles(singles));
    odd = plusProduct(odd, v128.load(velocities, 16), loadSingles(singles + 8));
  }
  addTo(totals + CURVATURE, 2 * laneSum(f64x2.add(even, odd)));
}

function storeSingles(first: usize, count: usize): void {
  let singles = singleProductOf(first);
  for (let from = products, end = from + count * stride; from < end; from += 16, singles += 8) {
    v128.store64_lane(singles, f32x4.demote_f64x2_zero(v128.load(from)), 0);
  }
}

function loadSingles(singles: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(singles));
}

function singleProductOf(position: usize): usize {
  return velocityProduct + position * (stride >> 1);
}
