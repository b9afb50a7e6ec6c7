import { describe, expect, it } from "vitest";
import { checkSetOfSwaps } from "../../../properties/compare/tours.js";
import { exact } from "../../../reference/arithmetic.js";
import { applySwaps } from "../../../reference/extensions/all-swaps.js";
import { swapsOf } from "../../../reference/paper/two-opt.js";
import { exactLine } from "../../reference/examples.js";

// These are the ways in which the theorem itself could be false, so no subject can show them.
describe("a stable point of the all-swaps network", () => {
  const d = exactLine(0, 1, 3, 7, 15);
  const tour = [0, 2, 1, 3, 4];
  const crossing = swapsOf(d, tour, []).filter(({ gain }) => gain.gt(0));
  const verdict = (v, swaps = crossing) => {
    const after = applySwaps(
      tour,
      swaps.filter((_, k) => v[k] === 1),
    );
    return checkSetOfSwaps(d, tour, swaps, v.map(exact), after).finding?.message;
  };

  it("may be either of two swaps that cross, but not both", () => {
    expect([verdict([1, 0]), verdict([0, 1])]).toEqual([undefined, undefined]);
    expect(verdict([1, 1])).toMatch(/lacks the link/);
  });

  it("must be a vertex", () => expect(verdict([1, 0.5])).toMatch(/no vertex/));

  it("must make a swap if there is one", () => {
    expect(verdict([0, 0])).toMatch(/makes no swap/);
    expect(verdict([], [])).toBeUndefined();
  });

  it("must leave the other links as they were", () => {
    const [line, start] = [exactLine(0, 1, 3, 7, 15, 31, 63), [0, 2, 1, 3, 4, 5, 6]];
    const [swap] = swapsOf(line, start, []).filter(({ gain }) => gain.gt(0));
    const { finding } = checkSetOfSwaps(line, start, [swap], [exact(1)], [0, 1, 2, 3, 5, 4, 6]);
    expect(finding.message).toMatch(/lacks the link/);
  });

  it("must gain what its swaps promise", () => {
    expect(verdict([1], [{ ...crossing[0], gain: exact(5) }])).toMatch(/do not add up/);
  });
});
