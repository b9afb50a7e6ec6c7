import { describe, expect, it } from "vitest";
import { exact } from "../../reference/arithmetic.js";
import { asIntegers, descends, solveLinear } from "../../reference/linear-algebra.js";
import { matrix } from "./examples.js";

const decimals = (rows) => rows.map((row) => row.map(exact));

describe("linear systems", () => {
  it("scales decimals to the least whole numbers, keeping their signs", () => {
    expect(asIntegers(decimals([["0.25", "-1.5"]]))).toEqual([[1n, -6n]]);
    expect(asIntegers(decimals([[-6, -4]]))).toEqual([[-3n, -2n]]);
    expect(asIntegers(decimals([[0, 0]]))).toEqual([[0n, 0n]]);
  });

  it("exchanges rows when a pivot is 0", () => {
    const M = decimals([
      [0, 2, 1],
      [3, 0, 0],
      [3, 4, 0],
    ]);
    expect(`${solveLinear(M, decimals([[7], [1], [9]]), 5)}`).toBe("0.33333,2,3");
  });

  it("tells singular from nearly singular", () => {
    const solve = (corner) =>
      solveLinear(
        decimals([
          [1, 2],
          [2, corner],
        ]),
        decimals([[0], [1]]),
        5,
      );
    expect(solve(4)).toBeUndefined();
    expect(`${solve(`4.${"0".repeat(99)}1`)}`).toBe("-2e+100,1e+100");
  });
});

const big = (rows) => rows.map((row) => row.map(BigInt));

describe("a quadratic form", () => {
  it("descends just when a search over directions finds that it does", () => {
    const entries = [-2, -1, 0, 1, 2];
    const range = (from) => Array.from({ length: 7 - from }, (_, k) => k + from);
    let seen = 0;
    for (let code = 0; code < 5 ** 6; code += 37) {
      const [a, b, c, d, e, f] = [0, 1, 2, 3, 4, 5].map((place) => entries[Math.floor(code / 5 ** place) % 5]);
      const Q = [
        [a + 1, d, e],
        [d, b + 2, f],
        [e, f, c + 2],
      ];
      const form = (z) => Q.reduce((sum, row, r) => sum + z[r] * (row[0] * z[0] + row[1] * z[1] + row[2] * z[2]), 0);
      for (const free of [0, 1, 2, 3]) {
        const [xs, ys, zs] = [0, 1, 2].map((k) => range(k < free ? -6 : 0));
        const found = xs.some((x) => ys.some((y) => zs.some((z) => form([x, y, z]) < 0)));
        if (found !== descends(big(Q), free)) expect(found, `${JSON.stringify(Q)}, ${free} free`).toBe(!found);
        seen += Number(found);
      }
    }
    expect(seen).toBeGreaterThan(500);
  });

  it("can descend in three one-sided coordinates though in no two", () => {
    expect(descends(big(matrix(3, 3, (r, c) => (r === c ? 3 : -2))), 0)).toBe(true);
  });

  it("is refused when too many one-sided coordinates matter, unless one or two already descend", () => {
    const crowded = (n, diagonal) => big(matrix(n, n, (r, c) => (r === c ? diagonal : -2)));
    expect(() => descends(crowded(17, 3), 0)).toThrow(
      expect.objectContaining({ code: "too-large", message: expect.stringMatching(/16/) }),
    );
    expect(descends(crowded(16, 3), 0)).toBe(true);
    expect(descends(crowded(17, 1), 0)).toBe(true);
    expect(descends(big(matrix(40, 40, (r, c) => (r + c) % 2)), 0)).toBe(false);
  });
});
