import { describe, expect, it } from "vitest";
import { BORDER } from "../../../model/dynamics.js";
import { checkSelectionRun, checkSwap, gainResolution, lengthResolution } from "../../../properties/compare/swaps.js";
import { checkTwoOptimal } from "../../../properties/compare/tours.js";
import { gamma } from "../../../properties/compare/within.js";
import { exact } from "../../../reference/arithmetic.js";
import { selectionNetwork, selectionRun } from "../../../reference/extensions/selection.js";
import { matrix, twoChains, WORKED } from "../../reference/examples.js";
import { OUTSIDE } from "../subjects/trying.js";
import { NET, near, U, verdicts } from "./worked-example.js";

const [KEPT, SWAPPED] = [
  [0, 1, 2, 3],
  [0, 1, 3, 2],
];

describe("the resolution of a swap", () => {
  it("a gain must exceed two fields' rounding and what ε hides", () => {
    near(gainResolution(NET, "float64"), 2 * (24 * U * 61.375 + BORDER * 56.375));
    near(lengthResolution(10, "float64"), 200 * U);
  });
});

describe("the swaps of another program and of the built-in solver are judged differently", () => {
  it.each([
    ["the better swap", WORKED, SWAPPED, "held, held"],
    ["the worse swap", WORKED, KEPT, "broken, broken"],
    ["the worse swap by 1e-9", twoChains(1e6, 1e6, 1e6, 1e6 + 1e-3), SWAPPED, "broken, broken"],
    ["the worse swap by one bit", twoChains(1, 1, 1, 1 + 2 ** -52), SWAPPED, "undecided, broken"],
    ["a swap on a tie of whole numbers", twoChains(1, 2, 3, 4), SWAPPED, "broken, broken"],
    ["a swap on a tie that rounding hides", twoChains(0.1, 0.1, 0.2, 0.2), SWAPPED, "undecided, broken"],
    ["no reconnection at all", twoChains(0.1, 0.1, 0.2, 0.2), [1, 0, 2, 3], "broken, broken"],
  ])("for %s", (_, network, answer, expected) => {
    expect(verdicts((scope) => checkSwap(network, answer, scope))).toBe(expected);
  });

  it.each([
    ["no gain left", 0, KEPT, KEPT, "held, held"],
    ["a gain of 1e-9 left", 1e-3, KEPT, KEPT, "broken, broken"],
    ["a gain of 1e-12 left", 1e-6, KEPT, KEPT, "undecided, broken"],
    ["a tour that is shorter", 1, KEPT, [0, 2, 1, 3], "held, held"],
  ])("for 2-opt with %s", (_, excess, tour, answer, expected) => {
    const distances = matrix(4, 4, (x, y) => (x === y ? 0 : 1e6 + (x + y === 1 ? excess : 0)));
    expect(verdicts((scope) => checkTwoOptimal({ distances, tour }, answer, scope))).toBe(expected);
  });
});

it("a failed swap or 2-opt says what to compare", () => {
  const message = (outcome) => outcome.finding.message;
  expect(message(checkSwap(WORKED, KEPT, OUTSIDE))).toContain("shorter by 6");
  expect(message(checkSwap(twoChains(1, 2, 3, 4), SWAPPED, OUTSIDE))).toContain("tie");
  const distances = matrix(4, 4, (x, y) => Math.abs(x - y));
  const crossed = [0, 2, 1, 3];
  expect(message(checkTwoOptimal({ distances, tour: KEPT }, crossed, OUTSIDE))).toContain(
    "longer than the given tour, by 2",
  );
  expect(message(checkTwoOptimal({ distances, tour: crossed }, crossed, OUTSIDE))).toContain(
    "positions 1 to 2 of the result gains 2",
  );
});

describe("a run of the selection network", () => {
  const network = selectionNetwork([0, 4].map(exact), exact(2));
  const path = [...selectionRun(network)].map((v) => v.map(Number));
  const judged = (steps) => checkSelectionRun(network, exact(0.5), steps).finding;

  it("holds if it is the reference's", () => {
    expect(judged(path)).toBeUndefined();
  });

  it("is faulted at any step, by a bound that grows with the steps", () => {
    for (let t = 1; t < path.length; t++) {
      const { message, entry } = judged(path.with(t, [path[t][0] - 1e-11, path[t][1]]));
      expect([message.split(",")[0], entry.bound]).toEqual([`After step ${t}`, 4 * gamma(4 * (t - 1) + 20)]);
    }
  });

  it("is faulted for another start, a neuron too many, and an early or a late end", () => {
    expect(judged(path.slice(1)).message).toMatch(/^The start/);
    expect(judged(path.with(2, [0, 0, 0])).message).toMatch(/share one neuron/);
    for (const steps of [path.slice(0, -1), [...path, [1, 0]]]) {
      expect(judged(steps)).toEqual({
        message: expect.stringMatching(/first vertex/),
        expected: "a vertex",
        actual: steps.at(-1),
      });
    }
  });
});

it("names the two tours on which a swap may end", () => {
  expect(checkSwap(WORKED, [1, 0, 2, 3], OUTSIDE).finding.message).toBe("A swap ends on [0,1,2,3] or on [0,1,3,2].");
});

it("sizes the least gain that a program must see by its longest distance", () => {
  const tiny = 2 ** -40;
  expect(checkSwap(twoChains(tiny, tiny, tiny, 1.5 * tiny), SWAPPED, OUTSIDE).kind).toBe("broken");
});
