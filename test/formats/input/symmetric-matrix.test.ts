import { expect, it } from "vitest";
import { symmetricMatrix } from "../../../formats/input/symmetric-matrix.js";
import { refusalOf } from "../support.js";

function bothWays(there, back) {
  const warnings: string[] = [];
  const matrix = symmetricMatrix(2, (warning) => warnings.push(warning));
  matrix.set(0, 1, there);
  matrix.set(1, 0, back);
  return { distance: matrix.finish().distances[1], warnings };
}

it.each([
  ["a whole number and its neighbour in float32", 5, 5 + 2 ** -21],
  ["exactly four units of a float32", 1, 1 - 2 ** -21],
  ["one unit in the sixth digit, where one number ends in zeros", 1.2, 1.20001],
])("takes the mean of %s", (_, there, back) => {
  expect(bothWays(there, back).distance).toBe((there + back) / 2);
});

it("sizes the last digit by the larger of the two", () => {
  expect(bothWays(9.99999, 10.0001).warnings).toEqual([expect.stringContaining("by up to 1e-5 of a distance")]);
});

it.each([
  [1.2, 1.2001],
  [1.20001, 1.20003],
  [10_000_000, 10_000_001],
])("refuses %d beside %d", (there, back) => {
  expect(refusalOf(() => bothWays(there, back))).toMatch(/^the matrix is not symmetric/);
});
