/**
 * Generators of tours: on distances or on points, with or without fixed edges, and with moves that are hard to find.
 */

import type { Arbitrary } from "fast-check";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { isAmong, linksOf } from "../../reference/paper/tours.js";
import type { Scope } from "../claim.js";
import { grid, mapGrid } from "../grid.js";
import type { FixedTour, GivenCities, RunSettings } from "../tour-operations.js";
import { acceptedSizes, drawPlaces, drawUntilAccepted } from "./accepted.js";
import { drawDistances } from "./distances.js";
import { type Draws, drawSize, draws, type Range } from "./draws.js";
import { drawC } from "./networks.js";
import { drawPoints } from "./points.js";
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
  const drawTour = (draw: Draws): TourCase => {
    const { distances } = drawPlaces(draw, drawSize(draw, acceptedSizes(scope, cities), scope.maxCities), scope);
    const tour = draw.shuffled([...distances.keys()]);
    // Any result is shorter than a random tour, so some tours are made short, by shrinking their own links.
    const factor = draw.pick([1, 1, 1, 1 / 2, 1 / 4]);
    const { input = "distances" } = scope.declared?.accepts ?? {};
    const shrunk = (d: number): number =>
      ({ distances: d * factor, integers: Math.ceil(d * factor), coordinates: d })[input];
    const linked = (x: number, y: number): boolean => tour.at(tour.indexOf(x) - 1) === y;
    return { distances: mapGrid(distances, (d, x, y) => (linked(x, y) || linked(y, x) ? shrunk(d) : d)), tour };
  };
  const source = draws().map((draw) => ({ ...drawUntilAccepted(scope, () => drawTour(draw)), ...extras(draw) }));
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
): Arbitrary<GivenCities & FixedTour & Extras> {
  const places = (draw: Draws, n: number): GivenCities =>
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

function toursOver<Where extends GivenCities, Extras extends object>(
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
    for (const change of simplifications(input as GivenCities & FixedTour)) yield { ...input, ...change };
  });
}

function* simplifications(input: GivenCities & FixedTour): Generator<Partial<GivenCities & FixedTour>> {
  const { tour, fixedEdges } = input;
  yield { fixedEdges: [] };
  for (const kept of fewerCities(tour.length, 4)) yield only(kept, input);
  for (const k of fixedEdges.keys()) yield { fixedEdges: fixedEdges.toSpliced(k, 1) };
  if ("points" in input) yield { points: mapGrid(input.points, Math.round) };
  else for (const distances of simplerDistances(input.distances)) yield { distances };
}

function only(kept: readonly number[], input: GivenCities & FixedTour): Partial<GivenCities> & FixedTour {
  const renamed = input.fixedEdges.map(([a, b]): Edge => [kept.indexOf(a), kept.indexOf(b)]);
  return {
    ...("points" in input ? { points: kept.map((x) => input.points[x]) } : { distances: among(input.distances, kept) }),
    tour: input.tour.map((city) => kept.indexOf(city)).filter((city) => city !== -1),
    fixedEdges: renamed.filter((edge) => !edge.includes(-1)),
  };
}

export function drawRunSettings(draw: Draws): RunSettings {
  return { C: drawC(draw), seed: draw.whole(0, 999) };
}

/**
 * Distances under which the tour has a move that gains, at the edge of 3-opt's neighbourhood: mostly t5 is the last of
 * t4's ten nearest, or ties for that place. Random distances hardly ever make a search look so far.
 */
function drawHiddenMove(draw: Draws, tour: Tour): Matrix {
  const links = linksOf(tour);
  const cuts = draw.shuffled([...tour.keys()]).slice(0, 3);
  const [a, b, c, d, e, f] = links.filter((_, i) => cuts.includes(i)).flat();
  // The four reconnections that change all three links.
  const move = draw.pick([
    [a, b, e, f, c, d],
    [a, b, e, f, d, c],
    [a, b, d, c, f, e],
    [a, b, f, e, c, d],
  ]);
  const [t1, t2, t3, t4, t5, t6] = move;
  const others = tour.filter((city) => !move.includes(city));
  const crowd = (city: number, size: number): Edge[] =>
    draw
      .shuffled(others)
      .slice(0, size)
      .map((other) => [city, other]);

  // Only t2–t3 is shorter than a cut link, so the move begins at t1, or backwards at t4. Crowds fill the lists.
  const lengths: [readonly Edge[], number][] = [
    [cuts.map((i) => links[i]), 10],
    [links, 0],
    [[[t2, t3]], 1],
    [
      [
        [t4, t5],
        [t6, t1],
      ],
      12,
    ],
    [[...crowd(t4, draw.pick([7, 7, 7, 8])), ...crowd(t1, 9)], draw.pick([11, 11, 12])],
    [[...crowd(t2, 10), ...crowd(t3, 10)], draw.pick([0, 100, 100])],
  ];
  const apart = (x: number, y: number): number => lengths.find(([pairs]) => isAmong([x, y], pairs))?.[1] ?? 100;
  return grid(tour.length, tour.length, (x, y) => (x === y ? 0 : apart(x, y)));
}
