import { describe, expect, it } from "vitest";
import { coverageOf } from "../../../properties/generators/coverage.js";
import { equidistant, WORKED } from "../../reference/examples.js";

describe("coverage is read from the values", () => {
  const triangle = (a, b, c) => [
    [0, a, b],
    [a, 0, c],
    [b, c, 0],
  ];

  it.each([
    [triangle(3, 4, 5), ["planar"]],
    [triangle(3e10, 4e10, 9e10), ["non-metric", "huge"]],
    [triangle(0, 1e-10, 1e-10), ["planar", "tied", "duplicate-city", "tiny"]],
    [equidistant(4), ["tied"]],
    [equidistant(4, 0), ["all-zero"]],
  ])("of distances (%#)", (distances, labels) => {
    expect(coverageOf({ distances })).toEqual({ labels, cities: distances.length });
  });

  it("of a network and a state", () => {
    expect(coverageOf({ network: WORKED, state: [[0, 0.5]] }).labels.slice(-3)).toEqual([
      "only chains",
      "m = 2",
      "state on a face",
    ]);
    expect(coverageOf(7)).toEqual({ labels: [], cities: 0 });
  });
});
