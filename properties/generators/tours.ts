import type { Arbitrary } from "fast-check";
import type { Matrix, Tour } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { mapGrid } from "../grid.js";
import { drawDistances } from "./distances.js";
import { type Draws, drawSize, draws, type Range } from "./draws.js";
import { among, fewerCities, shrunkBy, simplerDistances } from "./shrinking.js";

export interface TourCase {
  readonly distances: Matrix;
  readonly tour: Tour;
}

/** Distances of every kind with a random tour of them, and whatever else `extras` draws. */
export function toursWith<Extras extends object>(
  scope: Scope,
  cities: Range,
  extras: (draw: Draws) => Extras,
): Arbitrary<TourCase & Extras> {
  const source = draws().map((draw) => {
    const distances = drawDistances(draw, drawSize(draw, cities, scope.maxCities), scope.precision);
    const tour = draw.shuffled([...distances.keys()]);
    // Any result is shorter than a random tour, so some tours are made short, by shrinking their own links.
    const factor = draw.pick([1, 1, 1, 1 / 2, 1 / 4]);
    const linked = (x: number, y: number): boolean => tour.at(tour.indexOf(x) - 1) === y;
    return {
      distances: mapGrid(distances, (d, x, y) => (linked(x, y) || linked(y, x) ? d * factor : d)),
      tour,
      ...extras(draw),
    };
  });
  return shrunkBy(source, simplerTours);
}

/** Distances of every kind, each with a random tour. Default: 4 to 12 cities. */
export function tours(scope: Scope, cities: Range = { min: 4, max: 12 }): Arbitrary<TourCase> {
  return toursWith(scope, cities, () => ({}));
}

function* simplerTours<Case extends TourCase>(input: Case): Generator<Case> {
  const { distances, tour } = input;
  for (const kept of fewerCities(tour.length, 4)) {
    const shorter = tour.map((city) => kept.indexOf(city)).filter((city) => city !== -1);
    yield { ...input, distances: among(distances, kept), tour: shorter };
  }
  for (const simpler of simplerDistances(distances)) yield { ...input, distances: simpler };
}
