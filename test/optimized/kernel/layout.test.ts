import { beforeEach, describe, expect, it } from "vitest";
import { layoutOf } from "../../../optimized/kernel/layout.js";

const shape = (more = {}) => ({ cities: 61, positions: 45, kind: "dense", terms: 0, adaptive: true, ...more });

/** For each area, the bytes from its address to the next area's. */
function roomIn({ shared, own, bytes }) {
  const areas = [shared, ...own].flatMap(Object.entries);
  return Object.fromEntries(areas.map(([name, address], k) => [name, (areas[k + 1]?.[1] ?? bytes) - address]));
}

const SHAPES = [shape(), shape({ kind: "sparse", terms: 301 }), shape({ kind: "low-rank", terms: 13 })];

describe.each(SHAPES)("the memory for $kind distances", (given) => {
  let layout: ReturnType<typeof layoutOf>;
  let room: Record<string, number>;
  beforeEach(() => {
    layout = layoutOf(given, 3);
    room = roomIn(layout);
  });

  it("starts each area on a cache line, above the kernel's constants, and gives each thread its own", () => {
    const addresses = [layout.shared, ...layout.own].flatMap(Object.values);
    expect(addresses.filter((address) => address % 64 !== 0 || address < 8192)).toEqual([]);
    expect(addresses).toEqual(addresses.toSorted((a, b) => a - b));
    expect(new Set(layout.own.map(({ scratch }) => scratch)).size).toBe(3);
  });

  it("has room for what each block and position leaves behind", () => {
    expect(layout.blocks).toBe(2);
    expect(room.blockRows).toBeGreaterThanOrEqual(2 * 8 * 61);
    expect(room.blockTotals).toBeGreaterThanOrEqual(2 * 64);
    expect(room.columnSums).toBeGreaterThanOrEqual(8 * 45);
    expect(room.restingOnes).toBeGreaterThanOrEqual(4 * 45);
  });

  it("lets a thread list every neuron of a block, and one more", () => {
    const entries = 32 * 64 + 1;
    expect([room.listValues / 8, room.listPlaces / 4].map((held) => held >= entries && held < entries + 16)).toEqual([
      true,
      true,
    ]);
    expect(room.listEnds).toBeGreaterThanOrEqual(4 * 32);
  });
});

it("takes no room for what a network does not use", () => {
  const unused = (given) =>
    Object.entries(roomIn(layoutOf(given, 1))).flatMap(([name, bytes]) => (bytes ? [] : [name]));
  const approximate = ["modeMatrix", "integerMatrix"];
  expect(SHAPES.map(unused)).toEqual([
    ["spreadMatrix", ...approximate, "weights", "starts", "neighbours", "cachedScratch", "products"],
    ["gatherMatrix", "spreadMatrix", ...approximate, "cachedScratch", "products"],
    [...approximate, "starts", "neighbours", "products"],
  ]);
  expect(unused(shape({ adaptive: false }))).toContain("velocityProduct");
  expect(roomIn(layoutOf(shape({ positions: 3 }), 1)).scratch).toBe(4 * 8 * 64);
});

it("holds the lists of sparse distances, and both factors of compressed ones", () => {
  const [sparse, lowRank] = [shape({ cities: 64, kind: "sparse", terms: 301 }), SHAPES[2]].map((s) =>
    roomIn(layoutOf(s, 1)),
  );
  expect(sparse.starts).toBeGreaterThanOrEqual(4 * 65);
  expect(sparse.neighbours).toBeGreaterThanOrEqual(4 * 301);
  expect(sparse.weights).toBeGreaterThanOrEqual(8 * 301);
  expect([lowRank.gatherMatrix, lowRank.spreadMatrix, lowRank.cachedScratch]).toEqual(
    [61, 64, 32].map((count) => 8 * 16 * count),
  );
});

it("widens its blocks only for a dense matrix of over 512 cities", () => {
  const width = (more) => layoutOf(shape(more), 1).blockSize;
  expect([{ cities: 512 }, { cities: 513 }, { cities: 513, kind: "sparse" }].map(width)).toEqual([32, 64, 32]);
});
