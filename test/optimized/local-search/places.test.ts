import { expect, it } from "vitest";
import { citiesOf } from "../../../optimized/distances/cities.js";
import { fixedLinks } from "../../../optimized/instance/links.js";
import { instanceOf } from "../../../optimized/instance/problem.js";
import { findPlaces } from "../../../optimized/local-search/places.js";
import { searchContext } from "../../../optimized/local-search/search.js";
import { isTwoOptimal } from "../../../optimized/local-search/two-opt.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { solve } from "../../../optimized/solve.js";
import { holds, matrixOf, range, shuffled, symmetric } from "../../support/tour-cases.js";

function repeated(places: number, rows: number, seed: number) {
  const random = seededRandom(seed);
  const distinct = range(places).map(() => [1000 * random(), 1000 * random()]);
  return { distinct, coordinates: shuffled(rows, random).map((row) => distinct[row % places]) };
}

function membersOf(problem) {
  const instance = instanceOf(problem);
  return findPlaces(searchContext(citiesOf(instance), fixedLinks(instance.cities, instance.fixedEdges)))?.members;
}

it.each([
  [20, 4000, 1],
  [20, 600, 2],
  [30, 90, 3],
  [40, 1000, 4],
  [3, 200, 5],
])("%i places in %i rows give the tour of the places alone", async (places, rows, seed) => {
  const { distinct, coordinates } = repeated(places, rows, seed);
  expect((await solve({ coordinates })).length).toBeCloseTo((await solve({ coordinates: distinct })).length, 6);
});

it("equal rows of a matrix are one place too", async () => {
  const { distinct, coordinates } = repeated(20, 400, 2);
  const { length } = await solve({ distances: matrixOf(instanceOf({ coordinates })) });
  expect(length).toBeCloseTo((await solve({ coordinates: distinct })).length, 6);
});

it("a city with a fixed link is a place of its own, and keeps the link", async () => {
  expect(membersOf({ coordinates: [0, 5, 0, 5, 0].map((x) => [x, 0]), chains: [[2, 3]] })).toEqual([
    [2],
    [3],
    [0, 4],
    [1],
  ]);
  const { tour } = await solve({ coordinates: repeated(10, 120, 1).coordinates, chains: [[5, 9, 2]] });
  expect(
    holds(tour, [
      [5, 9],
      [9, 2],
    ]),
  ).toBe(true);
});

it("places are merged once one city in a hundred is a repeat", () => {
  expect(membersOf(repeated(99, 100, 1))).toHaveLength(99);
  expect(membersOf(repeated(100, 101, 1))).toBeUndefined();
});

it("a tour still returns to a place where that is shorter than going straight on", async () => {
  // Cities 0 to 3 are at a hub that is near to all the others, which are far from each other.
  const distances = symmetric(8, (a, b) => (a < 4 ? 0 : b < 4 ? 1 : 100));
  const { tour, length } = await solve({ distances });
  expect(length).toBe(8);
  expect(isTwoOptimal(citiesOf(instanceOf({ distances })), tour)).toBe(true);
});
