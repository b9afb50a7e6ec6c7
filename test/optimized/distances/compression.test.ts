import { describe, expect, it, vi } from "vitest";
import { compressDistances } from "../../../optimized/distances/compression.js";
import { addProduct, storeRows } from "../../../optimized/distances/distances.js";
import { compressWeights, implicitWeights } from "../../../optimized/network/weights.js";
import { grid } from "../../../properties/grid.js";
import { planarSource } from "../network/sources.js";

const dense = (rows) => ({ kind: "dense", row: vi.fn((x) => Float64Array.from(rows[x])) });
const entriesOf = (distances, size) =>
  grid(size, size, (x, y) => Number(x === y)).flatMap((unit) => {
    const column = new Float64Array(size);
    addProduct(distances, Float64Array.from(unit), column);
    return [...column];
  });

describe("compression", () => {
  it("is exact on a matrix of low rank, however small its entries", () => {
    for (const scale of [1, 1e-9]) {
      const rows = grid(34, 34, (x, y) => scale * ((x - y) / 33) ** 2);
      const { compression, maxDistance } = compressDistances(dense(rows), 34, 0);
      expect(compression.maxError / scale).toBeLessThan(1e-12);
      expect(maxDistance / scale).toBeCloseTo(1, 12);
    }
  });

  it("shifts and shrinks the entries into the range in which tours are stable", () => {
    const rows = grid(34, 34, (x, y) => (x % 2 === y % 2 ? 0 : 1));
    const { distances, maxDistance } = compressDistances(dense(rows), 34, 0.9);
    const entries = entriesOf(distances, 34);
    expect([Math.min(...entries), Math.max(...entries), maxDistance]).toEqual(
      [0.9, 1.4, 1.4].map((end) => expect.closeTo(end, 12)),
    );
  });

  it("leaves a network alone whose distances are sparse, or whose parameters are explicit", () => {
    const sparse = { far: 1000, neighbours: [[], [], [], []] };
    for (const more of [{ sparse }, { parameters: { A: 1, B: 1, D: 1, nPrime: 4 } }]) {
      const weights = implicitWeights(planarSource(4, more));
      expect(compressWeights(weights)).toBe(weights);
    }
  });
});

describe("the rows of dense distances", () => {
  it("are read once when stored, and only where a product needs them", () => {
    const distances = dense(grid(3, 3, (x, y) => x + y));
    entriesOf(distances, 3);
    expect(distances.row).toHaveBeenCalledTimes(3);
    const stored = storeRows(distances, 3);
    expect([entriesOf(stored, 3), entriesOf(stored, 3)]).toEqual(Array(2).fill([0, 1, 2, 1, 2, 3, 2, 3, 4]));
    expect(distances.row).toHaveBeenCalledTimes(6);
  });

  it.each([
    [256, 0],
    [257, 256],
  ])("of %i cities cost %i distances each", (size, cost) => {
    let measured = 0;
    const { distances } = implicitWeights({ size, chains: 0, C: 1, distance: () => ++measured });
    const before = measured;
    distances.row(0);
    expect(measured - before).toBe(cost);
  });
});
