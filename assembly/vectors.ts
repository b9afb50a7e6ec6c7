// Arithmetic on pairs of doubles, and on vectors of them.
import { chains, spare } from "./settings";

/** `value` in both lanes. It goes through memory, or V8 would compute it again in each turn of a loop that uses it. */
export function splat(value: f64): v128 {
  store<f64>(spare, value);
  return v128.load64_splat(spare);
}

/** `total` + a·b: in the fused build, one instruction and one rounding. */
export function plusProduct(total: v128, a: v128, b: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? f64x2.relaxed_madd(a, b, total) : f64x2.add(total, f64x2.mul(a, b));
}

/** The field of a pair with outputs `v`: its rows' terms, less its column's and the distance term; `own` is A + B. */
export function fieldOf(rows: v128, column: v128, own: v128, v: v128, links: v128): v128 {
  return f64x2.sub(plusProduct(f64x2.sub(rows, column), own, v), links);
}

export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function laneMax(pair: v128): f64 {
  return max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1));
}

/** A comparison gives −1 where it holds, so counts are kept by subtracting it. */
export function laneCount(counts: v128): usize {
  return <usize>(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1));
}

/** The pair at byte `x` of J·`vector`. The two ends of a chain fill one pair. */
export function loadCoupled(vector: usize, x: usize): v128 {
  const pair = v128.load(vector + x);
  return x < chains << 4 ? v128.shuffle<f64>(pair, pair, 1, 0) : pair;
}

/** `target` += `factor`·`source`. */
export function addScaled(target: usize, factor: f64, source: usize, bytes: usize): void {
  const factors = splat(factor);
  for (let x: usize = 0; x < bytes; x += 16) {
    v128.store(target + x, plusProduct(v128.load(target + x), factors, v128.load(source + x)));
  }
}

export function sum(vector: usize, bytes: usize): f64 {
  let total = f64x2.splat(0);
  for (let x: usize = 0; x < bytes; x += 16) total = f64x2.add(total, v128.load(vector + x));
  return laneSum(total);
}

export function greatest(vector: usize, bytes: usize): f64 {
  let most = v128.load(vector);
  for (let x: usize = 16; x < bytes; x += 16) most = f64x2.pmax(most, v128.load(vector + x));
  return laneMax(most);
}

/** aᵀ·J·a. */
export function coupledSquare(a: usize, bytes: usize): f64 {
  let total = f64x2.splat(0);
  for (let x: usize = 0; x < bytes; x += 16) total = f64x2.add(total, f64x2.mul(v128.load(a + x), loadCoupled(a, x)));
  return laneSum(total);
}
