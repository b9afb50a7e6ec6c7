import { expect, it } from "vitest";
import { validateSummable } from "../../../optimized/distances/cities.js";
import { exactSum, validateMoveCount } from "../../../optimized/local-search/search.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { below, exact, exactTotal, range, shuffled } from "../../support/tour-cases.js";

it("keeps what rounding would lose", () => {
  expect(exactSum(Float64Array.of(1e300, 1e-300, -1e300), 3)).toBe(1e-300);
  expect(exactSum(Float64Array.of(0.1, 0.2, -0.3), 3)).toBe(2 ** -55);
  expect(exactSum(Float64Array.of(1, 2, 4), 2)).toBe(3);
});

it("is within four ulps of sums that nearly cancel", () => {
  const random = seededRandom(1);
  for (let run = 0; run < 2000; run++) {
    const half = range(4).map(() => random() * 7 ** below(random, 40));
    const all = [...half, ...half.map((x) => -x * (1 + below(random, 2) * Number.EPSILON))];
    const terms = shuffled(8, random).map((k) => all[k]);
    const truth = exactTotal(terms);
    const error = exact(exactSum(Float64Array.from(terms), 8)) - truth;
    expect((error * 2n ** 50n) ** 2n <= truth ** 2n).toBe(true);
  }
});

it("refuses distances whose sums could overflow", () => {
  expect(() => validateSummable([0, 1e307])).not.toThrow();
  expect(() => validateSummable([0, 2e307])).toThrow(
    expect.objectContaining({ code: "too-large", message: expect.stringContaining("2e+307 is too large") }),
  );
});

it("ends a descent after 100 moves more than the square of the cities", () => {
  expect(validateMoveCount(125, 5)).toBeUndefined();
  expect(() => validateMoveCount(126, 5)).toThrow(
    expect.objectContaining({ code: "not-settled", message: "local search found no local optimum in 126 moves" }),
  );
});
