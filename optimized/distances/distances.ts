// The three ways in which a network holds its distances, and their product with a vector in plain JavaScript.
import { addScaled, dot, sum, zeroVectors } from "../numerics/vectors.js";

/** Every distance is held as it enters the weights: multiplied by D. */
export type Distances = DenseDistances | SparseDistances | LowRankDistances;

export interface DenseDistances {
  readonly kind: "dense";
  /** The distances from one city. The array may be overwritten by the next call. */
  row(city: number): Float64Array;
}

/** `far` everywhere, less the savings listed for each city, of which its distance to itself is one. */
export interface SparseDistances {
  readonly kind: "sparse";
  readonly far: number;
  /** City x's entries run from `starts[x]` up to `starts[x + 1]`. */
  readonly starts: Int32Array;
  readonly cities: Int32Array;
  readonly savings: Float64Array;
}

/** Σₖ weights[k]·bₖ·bₖᵀ, where bₖ is row k of `basis`. */
export interface LowRankDistances {
  readonly kind: "low-rank";
  readonly weights: Float64Array;
  readonly basis: readonly Float64Array[];
}

/** `output` += d·`input`, for one position. */
export function addProduct(distances: Distances, input: Float64Array, output: Float64Array): void {
  if (distances.kind === "dense") addDense(distances, input, output);
  else if (distances.kind === "sparse") addSparse(distances, input, output);
  else addLowRank(distances, input, output);
}

function addDense(distances: DenseDistances, input: Float64Array, output: Float64Array): void {
  for (let y = 0; y < input.length; y++) {
    if (input[y] !== 0) addScaled(output, input[y], distances.row(y));
  }
}

function addSparse({ far, starts, cities, savings }: SparseDistances, input: Float64Array, output: Float64Array): void {
  const constant = far * sum(input);
  for (let x = 0; x < input.length; x++) {
    let saved = 0;
    for (let k = starts[x]; k < starts[x + 1]; k++) saved += savings[k] * input[cities[k]];
    output[x] += constant - saved;
  }
}

function addLowRank({ weights, basis }: LowRankDistances, input: Float64Array, output: Float64Array): void {
  for (let k = 0; k < basis.length; k++) addScaled(output, weights[k] * dot(basis[k], input), basis[k]);
}

/** The same distances, with the rows of dense ones computed once and kept. */
export function storeRows(distances: Distances, size: number): Distances {
  if (distances.kind !== "dense") return distances;
  const rows = zeroVectors(size, size);
  for (const [x, row] of rows.entries()) row.set(distances.row(x));
  return { kind: "dense", row: (x) => rows[x] };
}

/** d·v for each of several vectors. It reads dense distances only once. */
export function productsOf(distances: Distances, vectors: readonly Float64Array[]): Float64Array[] {
  const size = vectors[0].length;
  const images = zeroVectors(vectors.length, size);
  if (distances.kind !== "dense") {
    for (const [k, vector] of vectors.entries()) addProduct(distances, vector, images[k]);
    return images;
  }
  for (let x = 0; x < size; x++) {
    const row = distances.row(x);
    for (let k = 0; k < vectors.length; k++) images[k][x] = dot(row, vectors[k]);
  }
  return images;
}
