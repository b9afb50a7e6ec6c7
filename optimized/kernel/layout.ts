// The kernel's memory: where each array lies, and the form in which the distances are written there.
import type { Distances } from "../distances/distances.js";

/** Rows in a panel of a packed matrix. Vectors are padded to a multiple of it. */
const PANEL = 8;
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
function blockSizeFor({ kind, cities }: KernelShape): number {
  return kind === "dense" && cities > 512 ? 64 : 32;
}

export function layoutOf(shape: KernelShape, threads: number, blockSize: number = blockSizeFor(shape)): Layout {
  const blocks = Math.ceil(shape.positions / blockSize);
  const stride = 8 * roundUp(shape.cities, PANEL);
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
  const own = Array.from({ length: threads }, () =>
    place({
      scratch: vectors * stride,
      cachedScratch: shape.kind === "low-rank" ? vectors * cachedStride : 0,
      // The list is written one entry ahead.
      listValues: vectors * stride + 8,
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
  { cities, positions, kind, terms, adaptive }: KernelShape,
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
    velocityProduct: adaptive ? vectors * cached : 0,
    // Packed in panels: d; or, of low rank, the basis as rows, and then the weighted basis as columns.
    gatherMatrix: sparse ? 0 : cities * cached,
    spreadMatrix: kind === "low-rank" ? (cached / 8) * stride : 0,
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
    blockTotals: blocks * 64,
    results: 64,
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

function packRow(matrix: Float64Array, index: number, row: Float64Array): void {
  const start = (index - (index % PANEL)) * row.length + (index % PANEL);
  for (let k = 0; k < row.length; k++) matrix[start + PANEL * k] = row[k];
}
