import type { Arbitrary } from "fast-check";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { linksOf } from "../../reference/paper/tours.js";
import type { Scope } from "../claim.js";
import { mapGrid } from "../grid.js";
import type { FixedTour, Places } from "../tour-operations.js";
import { drawDistances } from "./distances.js";
import { drawHiddenMove } from "./draw-hidden-move.js";
import { drawPoints } from "./draw-points.js";
import { type Draws, drawSize, draws, type Range } from "./draws.js";
import { among, fewerCities, shrunkBy, simplerDistances } from "./shrinking.js";

type Extra<Extras> = (draw: Draws, cities: number) => Extras;

/** Distances of every kind, a random tour of them, some of its links fixed, and whatever else `extras` draws. */
export function fixedTours<Extras extends object>(
  scope: Scope,
  cities: Range,
  extras: Extra<Extras>,
): Arbitrary<{ distances: Matrix } & FixedTour & Extras> {
  return toursOver(scope, cities, (draw, n) => ({ distances: drawDistances(draw, n, scope.precision) }), extras);
}

/** The same, but two cases in three give points and a metric in place of distances. */
export function instances<Extras extends object>(
  scope: Scope,
  cities: Range,
  extras: Extra<Extras>,
): Arbitrary<Places & FixedTour & Extras> {
  const places = (draw: Draws, n: number): Places =>
    draw.whole(1, 3) === 1 ? { distances: drawDistances(draw, n, scope.precision) } : drawPoints(draw, n);
  return toursOver(scope, cities, places, extras);
}

/** Tours that one move of 3-opt shortens, which is hard to find. */
export function hiddenMoves<Extras extends object>(
  scope: Scope,
  cities: Range,
  extras: Extra<Extras>,
): Arbitrary<{ distances: Matrix } & FixedTour & Extras> {
  return toursOver(scope, cities, (draw, _, tour) => ({ distances: drawHiddenMove(draw, tour) }), extras);
}

function toursOver<Where extends Places, Extras extends object>(
  scope: Scope,
  cities: Range,
  places: (draw: Draws, cities: number, tour: Tour) => Where,
  extras: Extra<Extras>,
): Arbitrary<Where & FixedTour & Extras> {
  const source = draws().map((draw): Where & FixedTour & Extras => {
    const n = drawSize(draw, cities, scope.maxCities);
    const tour = draw.shuffled([...Array(n).keys()]);
    const some = (): number => draw.whole(1, Math.ceil(n / 2));
    const fixed = draw.pick([0, 0, 0, 0, 0, 1, some(), some(), some(), n - draw.whole(0, 3)]);
    const fixedEdges = draw.shuffled(linksOf(tour)).slice(0, fixed);
    return { ...places(draw, n, tour), tour, fixedEdges, ...extras(draw, n) };
  });
  return shrunkBy(source, function* (input) {
    for (const change of simplifications(input as Places & FixedTour)) yield { ...input, ...change };
  });
}

function* simplifications(input: Places & FixedTour): Generator<Partial<Places & FixedTour>> {
  const { tour, fixedEdges } = input;
  yield { fixedEdges: [] };
  for (const kept of fewerCities(tour.length, 4)) yield only(kept, input);
  for (const k of fixedEdges.keys()) yield { fixedEdges: fixedEdges.toSpliced(k, 1) };
  if ("points" in input) yield { points: mapGrid(input.points, Math.round) };
  else for (const distances of simplerDistances(input.distances)) yield { distances };
}

function only(kept: readonly number[], input: Places & FixedTour): Partial<Places> & FixedTour {
  const renamed = input.fixedEdges.map(([a, b]): Edge => [kept.indexOf(a), kept.indexOf(b)]);
  return {
    ...("points" in input ? { points: kept.map((x) => input.points[x]) } : { distances: among(input.distances, kept) }),
    tour: input.tour.map((city) => kept.indexOf(city)).filter((city) => city !== -1),
    fixedEdges: renamed.filter((edge) => !edge.includes(-1)),
  };
}
