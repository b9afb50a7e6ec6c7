import { describe, expect, it } from "vitest";
import { exact } from "../../../reference/arithmetic.js";
import {
  allSwapsNetwork,
  applySwaps,
  conflict,
  isStableSetOfSwaps,
  scaledAllSwapsField,
  stableSetsOfSwaps,
} from "../../../reference/extensions/all-swaps.js";
import { swapsOf } from "../../../reference/paper/two-opt.js";
import { exactLine, numbers } from "../examples.js";

const swap = (i, j, gain = 1) => ({ i, j, gain: exact(gain) });

describe("swaps", () => {
  const listed = (fixedEdges) =>
    swapsOf(exactLine(0, 1, 3, 7, 15), [0, 2, 1, 3, 4], fixedEdges).map(({ i, j, gain }) => `${i} ${j}: ${gain}`);

  it("are the pairs of links that share no city, with their gains", () => {
    expect(listed([])).toEqual(["0 2: 4", "0 3: -8", "1 3: -8", "1 4: 4", "2 4: 0"]);
  });

  it("cut no fixed link", () => {
    expect(listed([[3, 1]])).toEqual(["0 3: -8", "1 3: -8", "1 4: 4"]);
  });

  it.each([
    ["lie side by side", 6, 8, false],
    ["are nested", 2, 4, false],
    ["cross", 3, 7, true],
    ["share their first link", 1, 3, true],
    ["share their last link", 3, 5, true],
    ["share a link between them", 5, 8, true],
  ])("conflict or not as they should when they %s", (_, i, j, expected) => {
    expect([conflict(swap(1, 5), swap(i, j)), conflict(swap(i, j), swap(1, 5))]).toEqual([expected, expected]);
  });

  it("are applied together, in whatever order they are given", () => {
    const swaps = [swap(0, 6), swap(7, 9), swap(3, 5)];
    for (const given of [swaps, swaps.toReversed()]) {
      expect(applySwaps([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], given)).toEqual([0, 6, 4, 5, 3, 2, 1, 7, 9, 8]);
    }
    expect(applySwaps([0, 1, 2, 3, 4, 5, 6], [swap(0, 6), swap(1, 3)])).toEqual([0, 6, 5, 4, 2, 3, 1]);
  });
});

describe("the all-swaps network", () => {
  // The middle swap crosses both others.
  const network = () => allSwapsNetwork([swap(0, 2, 1), swap(1, 4, 4), swap(3, 5, 2)]);
  const stable = (...v) => isStableSetOfSwaps(network(), v.map(exact));

  it("has the field a − B·Σ rivals, with B = 2", () => {
    expect(scaledAllSwapsField(network(), [0.5, 0.25, 1].map(exact)).map((h) => Number(h) / 4)).toEqual([-0.25, -2, 0]);
  });

  it("is stable at just the maximal sets without conflicts", () => {
    expect(numbers(stableSetsOfSwaps(network()))).toEqual([
      [0, 1, 0],
      [1, 0, 1],
    ]);
    expect(stableSetsOfSwaps(allSwapsNetwork([]))).toEqual([[]]);
  });

  it("is not stable at an equilibrium off the vertices", () => {
    expect(scaledAllSwapsField(network(), [0, 0.25, 0.5].map(exact)).map(Number)).toEqual([-1, 0, 0]);
    expect(stable(0, 0.25, 0.5)).toBe(false);
  });

  it("is stable nowhere else on a grid of eighths", () => {
    const eighths = [...Array(9).keys()].map((k) => k / 8);
    const points = eighths.flatMap((a) => eighths.flatMap((b) => eighths.map((c) => [a, b, c])));
    expect(points.filter((v) => stable(...v))).toEqual([
      [0, 1, 0],
      [1, 0, 1],
    ]);
  });

  it("judges level neurons by curvature, in networks outside the theorem", () => {
    const pair = (drives, ...v) =>
      isStableSetOfSwaps({ scaled: { a: drives.map(exact), B: exact(2) }, rivals: [[1], [0]] }, v.map(exact));
    // E = 2xy − a·(x, y).
    expect(pair([0, 0], 0, 0)).toBe(true);
    expect(pair([2, 2], 1, 1)).toBe(true);
    expect(pair([0, 2], 1, 0)).toBe(false);
    expect(pair([0, 1], 0.5, 0)).toBe(false);
    expect(pair([1, 0], 0, 0.5)).toBe(false);
    expect(pair([0, -1], 0.5, 0)).toBe(true);
  });
});
