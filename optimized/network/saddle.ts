// The saddle point (Proposition 1), and the start of a run beside it.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { addProduct } from "../distances/distances.js";
import type { Random } from "../numerics/random.js";
import { addScaled, dot, sum } from "../numerics/vectors.js";
import { couple, type ImplicitWeights } from "./weights.js";

/** The width of the noise around the saddle. With this much, runs reproduce the paper's Table 1. */
const START_NOISE = 1e-10;

/**
 * Conjugate gradients is used where the condition number is at most 31. Each iteration then gains 0.157 digits or more,
 * so 110 reach the rounding of a double. Only a fault can take it to this many.
 */
const MAX_ITERATIONS = 400;

export interface Saddle {
  /** What every position holds. When `singular`, the least-squares solution of least norm. */
  readonly column: Float64Array;
  /** Whether Proposition 1's matrix is singular, to rounding, on the vectors with s[x] = s[x′]. */
  readonly singular: boolean;
}

/** Proposition 1, on the vectors with s[x] = s[x′], where X = `shared`·11ᵀ + `own`·I + (I + J)·d. */
export function findSaddle(weights: ImplicitWeights): Saddle {
  const { cities, positions, chains, A, B, C, maxDistance } = weights;
  const shared = B + positions * C;
  const own = (positions - 1) * A * (chains > 0 ? 2 : 1) - B;
  const bias = weights.offset + C * weights.target;
  // No eigenvalue of (I + J)·d is below −n·maxDistance, so this much of a diagonal makes the rest positive definite.
  if (own <= 1.1 * cities * maxDistance) return solveDensely(weights, shared, own, bias);
  // Sherman and Morrison's formula takes care of 11ᵀ, whose size would spoil the conditioning.
  const y = conjugateGradients(cities, (vector) => applyRest(weights, own, vector));
  const scale = bias / (1 + shared * sum(y));
  return { column: y.map((value) => scale * value), singular: false };
}

function applyRest({ distances, chains }: ImplicitWeights, own: number, vector: Float64Array): Float64Array {
  const product = new Float64Array(vector.length);
  addProduct(distances, vector, product);
  return vector.map((value, x) => own * value + (product[x] + product[couple(x, chains)]));
}

/** Solves M·y = 1 for a positive definite M. */
function conjugateGradients(size: number, apply: (vector: Float64Array) => Float64Array): Float64Array {
  const solution = new Float64Array(size);
  const residual = new Float64Array(size).fill(1);
  let direction = residual.slice();
  let squared = size;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    if (squared <= size * (Number.EPSILON / 4) ** 2) return solution;
    const image = apply(direction);
    const length = squared / dot(direction, image);
    addScaled(solution, length, direction);
    addScaled(residual, -length, image);
    const ratio = dot(residual, residual) / squared;
    squared *= ratio;
    direction = direction.map((value, x) => residual[x] + ratio * value);
  }
  throw new Error(`conjugate gradients did not find the saddle in ${MAX_ITERATIONS} iterations`);
}

function solveDensely(weights: ImplicitWeights, shared: number, own: number, bias: number): Saddle {
  const { cities, positions, chains } = weights;
  // An orthonormal basis: one vector for each chain, then one for each lone city.
  const basisOf = (x: number): number => (x < 2 * chains ? x >> 1 : x - chains);
  const share = (x: number): number => (x < 2 * chains ? Math.SQRT1_2 : 1);
  const expand = (coefficient: (k: number) => number): Float64Array =>
    new Float64Array(cities).map((_, x) => share(x) * coefficient(basisOf(x)));
  const reduced = Matrix.zeros(positions, positions);
  for (let l = 0; l < positions; l++) {
    const vector = expand((k) => Number(k === l));
    const constant = shared * sum(vector);
    for (const [x, value] of applyRest(weights, own, vector).entries()) {
      reduced.set(basisOf(x), l, reduced.get(basisOf(x), l) + share(x) * (value + constant));
    }
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(reduced, { assumeSymmetric: true });
  const noise = 4 * Number.EPSILON * (cities * (shared + 2 * weights.maxDistance) + Math.abs(own));
  const column = new Float64Array(cities);
  for (const [l, eigenvalue] of realEigenvalues.entries()) {
    const mode = expand((k) => eigenvectorMatrix.get(k, l));
    if (Math.abs(eigenvalue) > noise) addScaled(column, (bias * sum(mode)) / eigenvalue, mode);
  }
  return { column, singular: realEigenvalues.some((value) => Math.abs(value) <= noise) };
}

/**
 * Whether Proposition 1's matrix is singular, to rounding, on the vectors with s[x] = −s[x′], where it is
 * −B·I − (I − J)·d. A run does not care, since the saddle has no part there.
 */
export function isSingularAcrossCouples({ cities, chains, B, distances, maxDistance }: ImplicitWeights): boolean {
  if (chains === 0) return false;
  const block = Array.from({ length: chains }, (_, k) => {
    const difference = new Float64Array(cities);
    difference.set([1, -1], 2 * k);
    const image = new Float64Array(cities);
    addProduct(distances, difference, image);
    return Array.from({ length: chains }, (_, l) => image[2 * l] - image[2 * l + 1]);
  });
  const { realEigenvalues } = new EigenvalueDecomposition(block, { assumeSymmetric: true });
  const noise = 4 * Number.EPSILON * (B + cities * maxDistance);
  return realEigenvalues.some((value) => Math.abs(B + value) <= noise);
}

/** Writes a seeded start. The saddle can lie outside the cube, so it is clamped. */
export function startNear(saddle: Float64Array, state: readonly Float64Array[], random: Random): void {
  for (const v of state) {
    for (let x = 0; x < v.length; x++) v[x] = Math.min(1, Math.max(0, saddle[x] + START_NOISE * (random() - 0.5)));
  }
}
