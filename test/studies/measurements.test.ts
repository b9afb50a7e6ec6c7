import { describe, expect, it } from "vitest";
import { describeRatios } from "../../studies/measurements.js";

describe("describeRatios", () => {
  it.each([
    [2, 12.7062],
    [3, 4.3027],
    [4, 3.1824],
    [5, 2.7764],
    [20, 2.093],
    [1001, 1.9623],
  ])("gives %d trials the tabulated t of %d", (n, t) => {
    // The standard error of n − 1 ones and one 1 + n is exactly 1.
    const { mean, margin, minimum } = describeRatios([...Array(n - 1).fill(1), 1 + n]);
    expect([minimum, mean, margin]).toEqual([1, 2, expect.closeTo(t, 4)]);
  });

  it("takes the mode to two decimals, and the least on a tie", () => {
    expect(describeRatios([1.3, 1.204, 1.196, 1.1]).mode).toBe(1.2);
    expect(describeRatios([1.3, 1.1, 1.2]).mode).toBe(1.1);
  });

  it("has no interval for one trial, and nothing for none", () => {
    expect([describeRatios([1.5]), describeRatios([])]).toEqual([
      { minimum: 1.5, mean: 1.5, margin: null, mode: 1.5 },
      null,
    ]);
  });
});
