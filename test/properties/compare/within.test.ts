import { describe, expect, it } from "vitest";
import { allWithin, compareWithReference, gamma, printingError, widened } from "../../../properties/compare/within.js";
import { exact } from "../../../reference/arithmetic.js";
import { near, U } from "./worked-example.js";

describe("allWithin", () => {
  it("holds up to the bound itself, and gives the worst error as a share of its bound", () => {
    expect(allWithin("v", [1.5, "2.25"], [exact(1), 2], [2, 0.5])).toEqual({ kind: "held", share: 0.5 });
    expect(allWithin("v", 0.5, 1, 0.5)).toEqual({ kind: "held", share: 1 });
    expect(allWithin("v", 1, 1, 0)).toEqual({ kind: "held", share: 0 });
  });

  it("names the first entry that is furthest out", () => {
    const actual = {
      T: [
        [0, 9],
        [5, 5],
      ],
    };
    const expected = {
      T: [
        [0, 1],
        [exact("0.5"), 0.5],
      ],
    };
    expect(allWithin("x", actual, expected, { T: [4, 1] })).toEqual({
      kind: "broken",
      finding: {
        bounds: { T: [4, 1] },
        message: "x.T[1][0] is further from the exact value than rounding can explain.",
        expected: {
          T: [
            [0, 1],
            ["0.5", 0.5],
          ],
        },
        actual,
        entry: { at: ".T[1][0]", expected: "0.5", actual: "5", bound: 1 },
      },
    });
  });

  it.each([
    ["one bit beyond the bound", [1 + 2 ** -52], [0], 1],
    ["any error with a bound of 0", [1e-300], [0], 0],
    ["NaN", [0, Number.NaN], [0, 0], 1],
    ["null for 0", [null], [0], 1],
    ["a missing entry", [0], [0, 0], 1],
    ["a missing row", [], [[0]], 1],
    ["a bound that is NaN", [0], [0], Number.NaN],
    ["a bound that is missing", [0, 0], [0, 0], [1]],
    ["a negative bound", [1], [0], -2],
    ["infinity, whatever the bound", [Infinity], [0], Infinity],
  ])("is broken by %s", (_, actual, expected, bounds) => {
    expect(allWithin("v", actual, expected, bounds).kind).toBe("broken");
  });

  it("never holds for want of anything to compare", () => {
    expect(() => allWithin("v", [], [], 1)).toThrow("nothing to compare");
  });
});

it("γ counts roundings, in either precision, until they lose every digit", () => {
  near(gamma(3), 3 * U);
  expect([gamma(2 ** 23, "float32"), gamma(2 ** 25, "float32")]).toEqual([1, Infinity]);
});

it("a reply printed to few digits is allowed half a unit in the last of them, and no more", () => {
  const printing = printingError({ declared: { digits: 3 } });
  const kinds = [1, 1.01, 0.99].map((printed) => allWithin("x", [printed], [1.0049], 0, printing).kind);
  expect(kinds).toEqual(["held", "broken", "broken"]);
});

it("printing widens a bound by a share of the greatest value that the bound allows", () => {
  expect(widened(2, -6, 0.25)).toBe(4);
});

it("in a row of doubles, the first of the worst entries is named, however small its share", () => {
  expect(allWithin("v", [0, 3, 3], [0, 0, 0], 1).finding.entry.at).toBe("[1]");
  expect(allWithin("v", [0, 0.5], [0, 0], 1).share).toBe(0.5);
  expect(allWithin("v", [0, [3]], [0, [0]], 9).share).toBe(1 / 3);
});

it("an expectation gives its bounds for the subject's scope", () => {
  const expectation = { values: [exact(1)], bounds: ({ builtIn }) => (builtIn ? 0.25 : 1) };
  expect([true, false].map((builtIn) => compareWithReference("v", [1.5], expectation, { builtIn }).kind)).toEqual([
    "broken",
    "held",
  ]);
});
