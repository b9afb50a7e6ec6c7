// The kernel's memory: where each array lies, and the form in which the distances are written there.
import type { DenseDistances, Distances } from "../distances/distances.js";
import { dot } from "../numerics/vectors.js";

/** Rows in a panel of a packed matrix. Vectors are padded to a multiple of it. */
const PANEL = 8;
/** The same for the distances in 16-bit integers, none of which is greater in magnitude than `MAX_INTEGER`. */
const INTEGER_PANEL = 16;
const MAX_INTEGER = 8191;
/** The totals of a block, and those of the whole state. assembly/blocks.ts says what lies where. */
export const RECORD_BYTES = 128;
/** The kernel's own constants lie below this address. */
const RESERVED = 8192;

export interface KernelShape {
  readonly cities: number;
  readonly positions: number;
  readonly kind: Distances["kind"];
  /** The rank of distances of low rank; how many entries sparse ones list; otherwise 0. */
  readonly terms: number;
  /** Whether there is room for the velocity's product, which only the adaptive step needs. */
  readonly adaptive: boolean;
  /** Whether the products are those of assembly/approximate.ts, and the modes are its `terms`. Default: false. */
  readonly approximate?: boolean;
}

/** Where everything lies in the kernel's memory. All sizes and addresses are in bytes. */
export interface Layout {
  /** Positions in a block: the unit of work that a thread takes. */
  readonly blockSize: number;
  readonly blocks: number;
  /** From one position's vector of n values to the next. */
  readonly stride: number;
  /** The same for the cached products, which hold r values when the distances have rank r. */
  readonly cachedStride: number;
  readonly shared: Readonly<SharedAreas>;
  /** One set of addresses for each thread. */
  readonly own: readonly Readonly<Record<string, number>>[];
  readonly bytes: number;
}

/** Once d has outgrown the cache, a wider block gets more work out of each reading of it. */
function blockSizeFor({ kind, cities, approximate }: KernelShape): number {
  return kind === "dense" && !approximate && cities > 512 ? 64 : 32;
}

export function layoutOf(shape: KernelShape, threads: number, blockSize: number = blockSizeFor(shape)): Layout {
  const blocks = Math.ceil(shape.positions / blockSize);
  const stride = 8 * roundUp(shape.cities, shape.approximate ? INTEGER_PANEL : PANEL);
  const cachedStride = shape.kind === "low-rank" ? 8 * roundUp(shape.terms, PANEL) : stride;
  let bytes = RESERVED;
  const place = <Name extends string>(sizes: Record<Name, number>): Record<Name, number> => {
    for (const name in sizes) {
      const size = roundUp(sizes[name], 64);
      sizes[name] = bytes;
      bytes += size;
    }
    return sizes;
  };
  const shared = place(sharedAreas(shape, blocks, stride, cachedStride));
  const vectors = Math.min(blockSize, roundUp(shape.positions, 2));
  // A list is written one entry ahead.
  const list = vectors * stride + 8;
  const own = Array.from({ length: threads }, () =>
    place({
      scratch: vectors * stride,
      cachedScratch: shape.kind === "low-rank" || shape.approximate ? vectors * 8 * roundUp(shape.terms, PANEL) : 0,
      // An approximate block needs its products only while it lists fewer than 1 neuron in 256. A longer list runs on into them.
      listValues: shape.approximate ? (vectors * stride) / 256 + 8 : list,
      products: shape.approximate ? list : 0,
      listPlaces: (vectors * stride) / 2 + 4,
      listEnds: 4 * vectors,
      spare: 8,
    }),
  );
  return { blockSize, blocks, stride, cachedStride, shared, own, bytes };
}

type SharedAreas = Record<
  | "state"
  | "field"
  | "stateProduct"
  | "velocityProduct"
  | "gatherMatrix"
  | "spreadMatrix"
  | "modeMatrix"
  | "integerMatrix"
  | "weights"
  | "starts"
  | "neighbours"
  | "rowTerms"
  | "greatestRowTerm"
  | "restingOnes"
  | "rowSums"
  | "columnSums"
  | "blockRows"
  | "blockTotals"
  | "results"
  | "zeros",
  number
>;

function sharedAreas(
  { cities, positions, kind, terms, adaptive, approximate }: KernelShape,
  blocks: number,
  stride: number,
  cached: number,
): SharedAreas {
  // Products take positions two at a time.
  const vectors = roundUp(positions, 2);
  const sparse = kind === "sparse";
  return {
    state: vectors * stride,
    field: vectors * stride,
    stateProduct: vectors * cached,
    velocityProduct: adaptive ? (vectors * cached) / (approximate ? 2 : 1) : 0,
    // Packed in panels: d; or, of low rank, the basis as rows, and then the weighted basis as columns.
    gatherMatrix: sparse ? 0 : cities * cached,
    // For approximate products, d·V as columns; the modes V as rows; and d in 16-bit integers.
    spreadMatrix: kind === "low-rank" || approximate ? roundUp(terms, PANEL) * stride : 0,
    modeMatrix: approximate ? roundUp(terms, PANEL) * stride : 0,
    integerMatrix: approximate ? 2 * (stride / 8) ** 2 : 0,
    // The weights of the basis, or the savings of sparse distances.
    weights: 8 * roundUp(terms, PANEL),
    starts: sparse ? 4 * (cities + 1) : 0,
    neighbours: sparse ? 4 * terms : 0,
    // The terms of the field that all neurons of a row share.
    rowTerms: stride,
    greatestRowTerm: 8,
    // For each position in which nothing moves, where its only 1 is.
    restingOnes: 4 * positions,
    rowSums: stride,
    columnSums: 8 * positions,
    // Each block's share of the row sums and of the results.
    blockRows: blocks * stride,
    blockTotals: blocks * RECORD_BYTES,
    results: RECORD_BYTES,
    zeros: stride,
  };
}

function roundUp(value: number, multiple: number): number {
  return multiple * Math.ceil(value / multiple);
}

/** Writes the distances into the kernel's memory, which must hold zeros. */
export function packDistances(distances: Distances, cities: number, { shared }: Layout, buffer: ArrayBufferLike): void {
  const doubles = (address: number): Float64Array => new Float64Array(buffer, address);
  if (distances.kind === "sparse") {
    new Int32Array(buffer, shared.starts).set(distances.starts);
    new Int32Array(buffer, shared.neighbours).set(distances.cities);
    doubles(shared.weights).set(distances.savings);
    return;
  }
  const gather = doubles(shared.gatherMatrix);
  if (distances.kind === "dense") {
    for (let x = 0; x < cities; x++) packRow(gather, x, distances.row(x));
    return;
  }
  const { basis, weights } = distances;
  const spread = doubles(shared.spreadMatrix);
  const row = new Float64Array(roundUp(basis.length, PANEL));
  for (const [k, vector] of basis.entries()) packRow(gather, k, vector);
  for (let x = 0; x < cities; x++) {
    for (let k = 0; k < basis.length; k++) row[k] = weights[k] * basis[k][x];
    packRow(spread, x, row);
  }
  doubles(shared.weights).set(weights);
}

/** Writes what the approximate products need beside the distances, which lie from 0 to `maxDistance`. */
export function packApproximations(
  distances: DenseDistances,
  maxDistance: number,
  modes: readonly Float64Array[],
  { shared, stride }: Layout,
  buffer: ArrayBufferLike,
): void {
  const [gather, spread] = [shared.modeMatrix, shared.spreadMatrix].map((address) => new Float64Array(buffer, address));
  const integers = new Int16Array(buffer, shared.integerMatrix);
  const products = new Float64Array(modes.length);
  for (const [k, mode] of modes.entries()) packRow(gather, k, mode);
  for (let x = 0; x < modes[0].length; x++) {
    const row = distances.row(x);
    for (const [k, mode] of modes.entries()) products[k] = dot(row, mode);
    packRow(spread, x, products);
    // A line of a panel holds two columns, with the two entries of each row side by side.
    const start = (x - (x % INTEGER_PANEL)) * (stride / 8) + 2 * (x % INTEGER_PANEL);
    for (let y = 0; y < row.length; y++) {
      integers[start + INTEGER_PANEL * (y & ~1) + (y & 1)] = Math.round(MAX_INTEGER * ((2 * row[y]) / maxDistance - 1));
    }
  }
}

function packRow(matrix: Float64Array, index: number, row: Float64Array): void {
  const start = (index - (index % PANEL)) * row.length + (index % PANEL);
  for (let k = 0; k < row.length; k++) matrix[start + PANEL * k] = row[k];
}
