import { expect, it } from "vitest";
import { dot, exact } from "../../reference/arithmetic.js";
import { matrixProduct, times } from "../../reference/products.js";
import { matrix } from "./examples.js";

it("multiplies a matrix by a vector as decimal.js does, each time that it is asked", () => {
  const M = [[0.1, "-2.5", 1e30].map(exact), [0, 7, "1e-40"].map(exact)];
  for (const v of [[3, 0.3, "-1e-5"].map(exact), [0, 0, 0].map(exact)]) {
    expect(times(M, v).map(String)).toEqual(M.map((row) => `${dot(row, v)}`));
  }
});

it.each([
  ["of both signs and many lengths", (x, y) => BigInt(x - 2 * y) * 7n ** BigInt((5 * x + 11 * y) % 40), undefined],
  ["that fill every slot to the top", () => 15n, undefined],
  ["that empty every slot", () => 15n, () => -15n],
  ["that are all negative", (x, y) => BigInt(-1000 * x - y), undefined],
  ["that are 0 on the left", () => 0n, (x, y) => BigInt(100 * x - 300 * y)],
])("multiplies whole matrices %s as the schoolbook method does", (_, leftEntry, rightEntry = leftEntry) => {
  for (const inner of [1, 4, 18]) {
    const [left, right] = [matrix(3, inner, leftEntry), matrix(inner, 5, rightEntry)];
    const expected = matrix(3, 5, (r, c) => left[r].reduce((sum, entry, k) => sum + entry * right[k][c], 0n));
    expect(matrixProduct(left, right)).toEqual(expected);
  }
});
