// The weights T and the bias (Eq 11 to 13), held as the few numbers and the distances that they are made of.
import type { ExplicitParameters, Network, NetworkParameters } from "../../model/network.js";
import { type Compression, compressDistances } from "../distances/compression.js";
import { type Distances, type SparseDistances, storeRows } from "../distances/distances.js";

/** Beyond this many cities, rows are computed when asked for, so that only the kernel holds the matrix. */
export const MAX_STORED_ROWS = 256;

/** Says that all but a few pairs of cities are equally far apart, as in phase 1 of divide-and-conquer. */
export interface Sparsity {
  /** The distance of every pair that is not listed. */
  readonly far: number;
  /** For each city, the other cities whose distance from it may differ from `far`, once each. Symmetric. */
  readonly neighbours: readonly ArrayLike<number>[];
}

/** A network whose distances are asked for, not stored. They must be symmetric, finite and not negative. */
export interface NetworkSource {
  readonly size: number;
  /** Never asked about a city and itself, or the two ends of a chain. It must not change while the network is used. */
  distance(a: number, b: number): number;
  readonly chains: number;
  readonly C: number;
  readonly parameters?: ExplicitParameters;
  readonly sparse?: Sparsity;
}

export function sourceOf({ distances, ...rest }: Network): NetworkSource {
  return { ...rest, size: distances.length, distance: (a, b) => distances[a][b] };
}

/** All that T and the bias are made of. T itself is never built. */
export interface ImplicitWeights extends NetworkParameters {
  readonly cities: number;
  readonly positions: number;
  readonly chains: number;
  /** The bias is `offset` + C·`target`. Taking Σv from `target` first keeps a large C from swamping the rest. */
  readonly offset: number;
  readonly target: number;
  /** Whether the parameters were given outright, so that a stable point need not be a tour. */
  readonly explicit: boolean;
  readonly distances: Distances;
  /** No entry of `distances` is greater. */
  readonly maxDistance: number;
  /** Present when `distances` only approximates the true ones. */
  readonly compression?: Compression;
}

/** x′: the other end of the chain that `city` ends, or the city itself. */
export function couple(city: number, chains: number): number {
  return city < 2 * chains ? city ^ 1 : city;
}

/** Sets the parameters (Eq 13 when there are chains) and scales the distances by D. */
export function implicitWeights(source: NetworkSource): ImplicitWeights {
  const { size, chains, C, parameters, sparse } = source;
  const positions = size - chains;
  const { dL, dU } = extremes(source);
  // Dividing by dU cannot overflow; multiplying by 1/dU can.
  const weigh = (d: number): number => (parameters ? parameters.D * d : dU === 0 ? 0 : d / dU);
  const entry = (x: number, y: number): number =>
    x === y || y === couple(x, chains) ? 0 : weigh(source.distance(x, y));
  const { A, B, D, nPrime } = parameters ?? {
    A: chains === 0 ? 3 + C - weigh(dL) : 3 + C,
    B: chains === 0 ? 3 + C : 3 + C + weigh(dL),
    D: weigh(1),
    nPrime: positions + 3 / C,
  };
  return {
    cities: size,
    positions,
    chains,
    A,
    B,
    C,
    D,
    nPrime,
    dL,
    dU,
    offset: parameters ? 0 : 3,
    target: parameters ? nPrime : positions,
    explicit: parameters !== undefined,
    distances: sparse
      ? sparseDistances(sparse, chains, weigh(Math.min(sparse.far, dU)), entry)
      : denseDistances(size, entry),
    maxDistance: weigh(dU),
  };
}

/** The same network on distances of low rank. The parameters stay those of the true distances. */
export function compressWeights(weights: ImplicitWeights): ImplicitWeights {
  const { distances, cities, dL, dU, explicit } = weights;
  if (distances.kind !== "dense" || explicit) return weights;
  return { ...weights, ...compressDistances(distances, cities, dU === 0 ? 0 : dL / dU) };
}

function extremes(source: NetworkSource): { dL: number; dU: number } {
  let dL = Infinity;
  let dU = 0;
  for (let x = 0; x < source.size; x++) {
    for (let y = 0; y < x; y++) {
      if (y === couple(x, source.chains)) continue;
      const d = source.distance(x, y);
      if (d < dL) dL = d;
      if (d > dU) dU = d;
    }
  }
  return { dL, dU };
}

type Entry = (x: number, y: number) => number;

function denseDistances(size: number, entry: Entry): Distances {
  const space = new Float64Array(size);
  const row = (x: number): Float64Array => {
    for (let y = 0; y < size; y++) space[y] = entry(x, y);
    return space;
  };
  return size > MAX_STORED_ROWS ? { kind: "dense", row } : storeRows({ kind: "dense", row }, size);
}

function sparseDistances({ neighbours }: Sparsity, chains: number, far: number, entry: Entry): SparseDistances {
  const lists = neighbours.map((near, x) => [...new Set([x, couple(x, chains), ...Array.from(near)])]);
  const starts = new Int32Array(lists.length + 1);
  for (const [x, list] of lists.entries()) starts[x + 1] = starts[x] + list.length;
  const savings = Float64Array.from(lists.flatMap((list, x) => list.map((y) => far - entry(x, y))));
  return { kind: "sparse", far, starts, cities: Int32Array.from(lists.flat()), savings };
}
