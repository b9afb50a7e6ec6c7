import type { Distances } from "../product/distances.js";

/** Rows in a panel of a packed matrix. Vectors are padded to a multiple of it. */
export const PANEL = 8;
/** The kernel's own constants lie below this address. */
const RESERVED = 8192;

export interface KernelShape {
  readonly cities: number;
  readonly positions: number;
  readonly kind: Distances["kind"];
  /** The rank of distances of low rank; how many entries sparse ones list; otherwise 0. */
  readonly terms: number;
  /** Whether there is room for the velocity's product, which only the adaptive step needs. */
  readonly surveys: boolean;
}

/** Where everything lies in the kernel's memory. All sizes and addresses are in bytes. */
export interface Layout {
  /** Positions in a block: the unit of work that a thread takes. */
  readonly blockSize: number;
  readonly blocks: number;
  /** From one position's vector of n values to the next. */
  readonly stride: number;
  /** The same for the kept products, which hold r values when the distances have rank r. */
  readonly keptStride: number;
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
  const keptStride = shape.kind === "low-rank" ? 8 * roundUp(shape.terms, PANEL) : stride;
  let bytes = RESERVED;
  const place = <Name extends string>(sizes: Record<Name, number>): Record<Name, number> => {
    for (const name in sizes) {
      const size = roundUp(sizes[name], 64);
      sizes[name] = bytes;
      bytes += size;
    }
    return sizes;
  };
  const shared = place(sharedAreas(shape, blocks, stride, keptStride));
  const vectors = Math.min(blockSize, roundUp(shape.positions, 2));
  const own = Array.from({ length: threads }, () =>
    place({
      scratch: vectors * stride,
      keptScratch: shape.kind === "low-rank" ? vectors * keptStride : 0,
      // The list is written one entry ahead.
      listValues: vectors * stride + 8,
      listPlaces: (vectors * stride) / 2 + 4,
      listEnds: 4 * vectors,
      spare: 8,
    }),
  );
  return { blockSize, blocks, stride, keptStride, shared, own, bytes };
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
  | "loneOnes"
  | "rowSums"
  | "columnSums"
  | "blockRows"
  | "blockTotals"
  | "results"
  | "zeros",
  number
>;

function sharedAreas(
  { cities, positions, kind, terms, surveys }: KernelShape,
  blocks: number,
  stride: number,
  kept: number,
): SharedAreas {
  // Products take positions two at a time.
  const vectors = roundUp(positions, 2);
  const sparse = kind === "sparse";
  return {
    state: vectors * stride,
    field: vectors * stride,
    stateProduct: vectors * kept,
    velocityProduct: surveys ? vectors * kept : 0,
    // Packed in panels: d; or, of low rank, the basis as rows, and then the weighted basis as columns.
    gatherMatrix: sparse ? 0 : cities * kept,
    spreadMatrix: kind === "low-rank" ? (kept / 8) * stride : 0,
    // The weights of the basis, or the savings of sparse distances.
    weights: 8 * roundUp(terms, PANEL),
    starts: sparse ? 4 * (cities + 1) : 0,
    neighbours: sparse ? 4 * terms : 0,
    // The terms of the field that all neurons of a row share.
    rowTerms: stride,
    greatestRowTerm: 8,
    // For each position in which nothing moves, where its only 1 is.
    loneOnes: 4 * positions,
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
