import { describe, expect, it } from "vitest";
import { swap, twoOpt } from "../../../reference/index.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { exactDistances, tourLength } from "../../../reference/paper/tours.js";
import { bestSwap, fourCityNetwork } from "../../../reference/paper/two-opt.js";
import { equidistant, matrix, twoChains, WORKED } from "../examples.js";

describe("the four-city network", () => {
  it("ends on 0-1-3-2 in the worked example", () => {
    expect(swap(WORKED)).toEqual([0, 1, 3, 2]);
  });

  it.each([1e-10, 1, 1e4, "1e30"])("sees a gain of 1e-40, either way, at C = %s", (C) => {
    const above = `3.${"0".repeat(39)}1`;
    expect(swap(twoChains(above, 2, 5, 4, C))).toEqual([0, 1, 2, 3]);
    expect(swap(twoChains(2, above, 4, 5, C))).toEqual([0, 1, 3, 2]);
  });

  it("reports a tie, on which the tour is kept", () => {
    expect(fourCityNetwork(exactNetwork(twoChains(3, 2, 5, 4)))).toBe("tie");
    expect(swap(twoChains(3, 2, 5, 4))).toEqual([0, 1, 2, 3]);
  });

  it("says so when other parameters keep it from a tour", () => {
    const weak = { ...WORKED, parameters: { A: 4, B: 4, D: 1, nPrime: 0.5 } };
    expect(() => swap(weak)).toThrow(
      expect.objectContaining({ code: "not-settled", message: expect.stringMatching(/tour/) }),
    );
  });
});

describe("Algorithm 1", () => {
  const onALine = matrix(6, 6, (x, y) => (x === y ? 99 : Math.abs(x - y)));

  it("takes the first swap of the greatest gain", () => {
    const { i, j, gain } = bestSwap(exactDistances(onALine), [0, 3, 1, 4, 2, 5]);
    expect([i, j, Number(gain)]).toEqual([0, 2, 4]);
  });

  it("goes on until no swap gains", () => {
    const tour = twoOpt(onALine, [0, 3, 1, 4, 2, 5]);
    expect(tour).toEqual([0, 1, 3, 4, 5, 2]);
    expect(Number(tourLength(exactDistances(onALine), tour))).toBe(10);
  });

  it("swaps the closing link too, for a gain that no double holds", () => {
    const longer = equidistant(4)
      .with(0, [0, 1, 1, "1.00000000000000000000001"])
      .with(3, ["1.00000000000000000000001", 1, 1, 0]);
    expect(twoOpt(longer, [0, 1, 2, 3])).toEqual([0, 1, 3, 2]);
  });

  it("leaves ties alone, and ignores the diagonal", () => {
    expect(twoOpt(equidistant(5), [4, 2, 0, 1, 3])).toEqual([4, 2, 0, 1, 3]);
    expect(twoOpt([[Number.NaN]], [0])).toEqual([0]);
  });

  it("refuses what is no tour, and bad distances", () => {
    expect(() => twoOpt(equidistant(4), [0, 1, 1, 3])).toThrow(/not a tour: city 1 is visited twice/);
    expect(() => twoOpt(equidistant(4, -1), [0, 1, 2, 3])).toThrow(/negative/);
  });
});
