import { expect, it } from "vitest";
import { floatCoefficients, normalisedDistances } from "../../properties/textbook.js";

const pair = (diagonal, distance) => [
  [diagonal, distance],
  [distance, diagonal],
];

it.each([
  [undefined, 8, 8],
  ["none", 8, 8],
  ["max", 8, 1],
  ["max", 0, 0],
  [4, 8, 2],
])("normalised by %s, a distance of %d is %d, and the diagonal is 0", (normalise, distance, seen) => {
  expect(normalisedDistances({ distances: pair(99, distance), normalise })).toEqual(pair(0, seen));
});

it("gives a general network's coefficients as doubles", () => {
  const parameters = { a: 5, b: 4, c: 2, s: 9, f: 3, g: 0.5, beta: 30, betaPerCity: 1 };
  expect(floatCoefficients({ family: "general", parameters })).toEqual(parameters);
});
