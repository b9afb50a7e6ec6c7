// `--compress`: distances replaced by a matrix of low rank, and the error of that.
import { EigenvalueDecomposition } from "ml-matrix";
import { seededRandom } from "../numerics/random.js";
import { addScaled, dot, orthonormalize, zeroVectors } from "../numerics/vectors.js";
import { type DenseDistances, type LowRankDistances, productsOf } from "./distances.js";

/** The leading eigenvectors and one constant vector. */
export const COMPRESSED_RANK = 16;
/** Spare directions, which make the leading ones converge sooner. */
const SPARE = 9;
/** A tour stays stable while two links weigh less than 3. */
const MAX_DISTANCE = 1.4;

/** How far compressed distances are from the true ones, over all n² entries, as shares of the greatest distance. */
export interface Compression {
  readonly rank: number;
  readonly maxError: number;
  readonly rmsError: number;
}

export interface Compressed {
  readonly distances: LowRankDistances;
  readonly compression: Compression;
  /** No entry is greater. */
  readonly maxDistance: number;
}

/**
 * Approximates distances that lie in [`least`, 1] by a matrix of low rank. It is then shifted, and shrunk if need be,
 * into [`least`, 1.4], diagonal included: within that range stable points are still tours, and tours still stable.
 */
export function compressDistances(exact: DenseDistances, size: number, least: number): Compressed {
  const { basis, weights } = leadingModes(exact, size);
  let [low, high] = [Infinity, -Infinity];
  forEachRow({ basis, weights }, (row) => {
    for (let y = 0; y < row.length; y++) {
      if (row[y] < low) low = row[y];
      if (row[y] > high) high = row[y];
    }
  });
  const scale = Math.min(1, (MAX_DISTANCE - least) / (high - low));
  const shift = least - scale * low;
  const distances: LowRankDistances = {
    kind: "low-rank",
    basis: [...basis, new Float64Array(size).fill(1)],
    weights: Float64Array.of(...weights.map((weight) => scale * weight), shift),
  };
  return { distances, compression: measure(exact, distances, size), maxDistance: shift + scale * high };
}

type Modes = Pick<LowRankDistances, "basis" | "weights">;

/** Subspace iteration from random vectors (Halko, Martinsson and Tropp), which reads the matrix three times. */
function leadingModes(exact: DenseDistances, size: number): Modes {
  const random = seededRandom(1);
  const start = zeroVectors(COMPRESSED_RANK - 1 + SPARE, size).map((vector) => vector.map(() => random() - 0.5));
  const space = orthonormalize(productsOf(exact, orthonormalize(productsOf(exact, start))));
  const images = productsOf(exact, space);
  const projected = space.map((a) => images.map((b) => dot(a, b)));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(projected, { assumeSymmetric: true });
  const leading = [...realEigenvalues.keys()]
    .sort((a, b) => Math.abs(realEigenvalues[b]) - Math.abs(realEigenvalues[a]))
    .slice(0, COMPRESSED_RANK - 1);
  const basis = leading.map((k) => {
    const mode = new Float64Array(size);
    for (const [j, vector] of space.entries()) addScaled(mode, eigenvectorMatrix.get(j, k), vector);
    return mode;
  });
  return { basis, weights: Float64Array.from(leading, (k) => realEigenvalues[k]) };
}

/** Visits each row of the matrix as far as its diagonal. */
function forEachRow({ basis, weights }: Modes, visit: (row: Float64Array, x: number) => void): void {
  const space = new Float64Array(basis[0].length);
  for (let x = 0; x < space.length; x++) {
    const row = space.subarray(0, x + 1).fill(0);
    for (let k = 0; k < basis.length; k++) addScaled(row, weights[k] * basis[k][x], basis[k]);
    visit(row, x);
  }
}

function measure(exact: DenseDistances, compressed: Modes, size: number): Compression {
  let [maxError, squares] = [0, 0];
  forEachRow(compressed, (row, x) => {
    const truth = exact.row(x);
    for (let y = 0; y <= x; y++) {
      const error = Math.abs(row[y] - truth[y]);
      maxError = Math.max(maxError, error);
      squares += (y === x ? 1 : 2) * error * error;
    }
  });
  return { rank: COMPRESSED_RANK, maxError, rmsError: Math.sqrt(squares) / size };
}
