import { expect, it } from "vitest";
import {
  checkImproved,
  checkThreeOptimal,
  checkTour,
  checkTwoOptimal,
  greatestGain,
  runTrial,
} from "../../../properties/compare/tours.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";
import { said } from "./falsifying.js";

/** The tour 0-1-2-3 has four links of 1, and each of the other two tours is longer by `loss`. */
const square = (loss) => [0, 1, 2, 3].map((x) => [0, 1, 2, 3].map((y) => [0, 1, 1 + loss / 2, 1][Math.abs(x - y)]));
const [ROUND, CROSSED] = [
  [0, 1, 2, 3],
  [0, 2, 1, 3],
];

it("names what a tour lacks", () => {
  expect(said(checkTour("It", ROUND, 4, [[0, 3]]))).toBe("held");
  expect(said(checkTour("It", ROUND, 5, []))).toBe("It is no tour: city 4 is never visited.");
  expect(said(checkTour("It", ROUND, 4, [[0, 2]]))).toBe("It lacks the link 0–2.");
});

it("allows an improvement to keep the length, and not to add the least amount", () => {
  const improved = (loss, fixedEdges = []) => said(checkImproved(square(loss), { tour: ROUND, fixedEdges }, CROSSED));
  expect(improved(0)).toBe("held");
  expect(improved(2 ** -51)).toBe(`Improvement lengthened the tour by ${2 ** -51}.`);
  expect(improved(0, [[0, 1]])).toBe("The improved tour lacks the link 0–1.");
});

it("finds the swap that gains most, among the free links", () => {
  expect(greatestGain(square(1), CROSSED, [])).toMatchObject({ i: 0, j: 2 });
  expect(greatestGain(square(1), CROSSED, [[2, 0]])).toBeUndefined();
  expect(greatestGain(square(0), CROSSED, [])).toBeUndefined();
});

it("holds only the built-in solver to a gain below rounding", () => {
  const left = (loss, scope) => said(checkTwoOptimal({ distances: square(loss), tour: CROSSED }, CROSSED, scope));
  expect(left(2 ** -51, OUTSIDE)).toBe("undecided");
  expect(left(2 ** -51, BUILT_IN)).toBe(`Reversing positions 1 to 2 of the result gains ${2 ** -51}.`);
  expect(left(2 ** -30, OUTSIDE)).toBe(`Reversing positions 1 to 2 of the result gains ${2 ** -30}.`);
});

it("refuses a result of 2-opt that is longer than the given tour", () => {
  const outcome = checkTwoOptimal({ distances: square(1), tour: ROUND }, CROSSED, OUTSIDE);
  expect(said(outcome)).toBe("The result is longer than the given tour, by 1.");
});

it("finds a swap, or a move of three links, that 3-opt left", () => {
  const left = (distances, tour) => said(checkThreeOptimal(distances, { tour, fixedEdges: [] }, tour));
  expect(left(square(1), ROUND)).toBe("held");
  expect(left(square(1), CROSSED)).toBe("Reversing positions 1 to 2 of the result gains 1.");
  // A hexagon's sides are 2 and 0 in turn, and its long diagonals 1. Only all three diagonals together gain.
  const six = [0, 1, 2, 3, 4, 5];
  const hexagon = six.map((x) => six.map((y) => [0, Math.min(x, y) % 2 ? 0 : 2, 9, 1, 9, 0][Math.abs(x - y)]));
  expect(left(hexagon, six)).toMatch(/^The move through cities (\d, )+\d gains 3\.$/);
});

it.each([
  [CROSSED, ROUND, "The scheme's result lacks the link 0–1."],
  [ROUND, CROSSED, "The improved tour lacks the link 0–1."],
  [ROUND, ROUND, "undecided"],
])("checks a trial of %j and %j only once both hold the fixed links", async (networkTour, tour, expected) => {
  const subject = { trial: () => ({ networkTour, tour }) };
  const request = { distances: square(1), fixedEdges: [[0, 1]] };
  expect(said(await runTrial(subject, request, () => ({ kind: "undecided", reason: "" })))).toBe(expected);
});

it.each([
  ["a tour", checkTour("It", ROUND, 5, [])],
  ["a tour that is no longer", checkImproved(square(1), { tour: ROUND, fixedEdges: [] }, CROSSED)],
  ["a tour that is no longer", checkTwoOptimal({ distances: square(1), tour: ROUND }, CROSSED, OUTSIDE)],
  ["a 2-optimal tour", checkTwoOptimal({ distances: square(1), tour: CROSSED }, CROSSED, OUTSIDE)],
  ["a 2-optimal tour", checkThreeOptimal(square(1), { tour: CROSSED, fixedEdges: [] }, CROSSED)],
])("says that it expected %s", (expected, { finding }) => {
  expect(finding.expected).toBe(expected);
});

it("says first that 3-opt lengthened a tour", () => {
  expect(said(checkThreeOptimal(square(1), { tour: ROUND, fixedEdges: [] }, CROSSED))).toBe(
    "Improvement lengthened the tour by 1.",
  );
});

it.each([
  ["that rounding hides", [1, 2 ** -60, 1, 0], 2 ** -60],
  ["beside a link that keeps its length", [2, 5, 2, 4], 1],
  ["beside the other link that does", [2, 5, 4, 2], 1],
])("finds a gain %s", (_, [ab, cd, ac, bd], gain) => {
  const distances = [
    [0, ab, ac, 0],
    [ab, 0, 0, bd],
    [ac, 0, 0, cd],
    [0, bd, cd, 0],
  ];
  expect(Number(greatestGain(distances, ROUND, []).gain)).toBe(gain);
});
