import { describe, expect, it, vi } from "vitest";
import { settle } from "../../../reference/api.js";
import { exact } from "../../../reference/arithmetic.js";
import { joinChains } from "../../../reference/paper/divide-and-conquer.js";
import { adaptiveStep } from "../../../reference/paper/dynamics.js";
import { exactLine, irregular, matrix } from "../examples.js";

// No real run is known to reach the limits of `settle`, so its steps are replaced.
vi.mock("../../../reference/paper/dynamics.js", () => ({ adaptiveStep: vi.fn(), FIXED_STEPS: {} }));

/** Makes each step end where `after` says, and returns the list of the states from which steps are taken. */
function stepping(after) {
  const starts = [];
  vi.mocked(adaptiveStep).mockImplementation((_, v, __, step) => {
    starts.push(v);
    return { moveBy: () => v.map(() => after(step)) };
  });
  return starts;
}

const PAPER = irregular(3, 1);
const GIVEN = { ...PAPER, parameters: { A: 1, B: 1, D: 1, nPrime: 2 } };
const HALVES = matrix(3, 2, () => 0.5);
const [HALF, QUARTER] = [0.5, 0.25].map(exact);

describe("a run that finds no stable point", () => {
  it("is nudged after every 300 steps, and is given up after 20 nudges", () => {
    const starts = stepping((step) => (step % 2 === 0 ? HALF : QUARTER));
    expect(() => settle(GIVEN, HALVES)).toThrow("no stable point after 20 nudges");
    expect(starts).toHaveLength(21 * 300);
  });

  it("gets nudges that grow tenfold, up to a width of 0.1", () => {
    const starts = stepping(() => HALF);
    expect(() => settle(PAPER, HALVES)).toThrow("20 nudges");
    const nudged = starts.filter((v) => !v.every((output) => output.eq(HALF)));
    const sizes = nudged.map((v) => Math.max(...v.map((output) => Math.abs(output - 0.5))));
    expect(sizes.slice(0, 6).map((size) => Math.ceil(Math.log10(2 * size)))).toEqual([-4, -3, -2, -1, -1, -1]);
  });

  it("ends at a rest that outlasts three nudges, if its parameters were given outright", () => {
    const starts = stepping(() => HALF);
    expect(settle(GIVEN, HALVES)).toEqual(matrix(3, 2, () => "0.5"));
    // One step finds the start at rest. After each nudge, one step goes back and another finds the rest.
    expect(starts).toHaveLength(1 + 3 * 2);
  });

  it("does not end at such a rest in divide-and-conquer", () => {
    stepping(() => HALF);
    expect(() => joinChains(exactLine(0, 1, 3), [[0, 1], [2]], 1, 1)).toThrow("20 nudges");
  });
});
