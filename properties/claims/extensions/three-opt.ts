/** 3-opt ends on a tour that no move of its neighbourhood shortens. */

import type { Arbitrary } from "fast-check";
import type { Matrix, Tour } from "../../../model/network.js";
import { linksOf } from "../../../reference/paper/tours.js";
import { claim, listing } from "../../claim.js";
import { checkThreeOptimal, checkTour, checkTwoOptimal } from "../../compare/tours.js";
import { checkSame } from "../../compare/within.js";
import { type Draws, draws } from "../../generators/draws.js";
import { drawPlane, drawUnrelated } from "../../generators/points.js";
import { drawRunSettings, fixedTours, hiddenMoves } from "../../generators/tours.js";
import { mapGrid, total } from "../../grid.js";
import { allOf, type Outcome } from "../../outcome.js";
import type { TourOperations } from "../../tour-operations.js";

const LONG = 200;

export const threeOptIsOptimal = claim({
  id: "three-opt-is-optimal",
  statement:
    "From any tour, with or without kicks, 3-opt's result is 2-optimal, and no move of its neighbourhood shortens it.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOpt"],
  minCities: 5,
  weight: 0.12,
  given: (scope) =>
    fixedTours(scope, { min: 5, max: 24 }, (draw) => ({ kicks: draw.pick([0, 0, 5]), ...drawRunSettings(draw) })),
  check: async (subject, request) => checkThreeOptimal(request.distances, request, await subject.threeOpt(request)),
});

export const threeOptSearchesToTheEdge = claim({
  id: "three-opt-searches-to-the-edge",
  statement:
    "3-opt leaves no move that gains, even one that needs a city's tenth nearest, or a city that is in no neighbour list.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOpt"],
  minCities: 17,
  weight: 0.15,
  given: (scope) => hiddenMoves(scope, { min: 17, max: 20 }, (draw) => ({ kicks: 0, ...drawRunSettings(draw) })),
  check: async (subject, request) => checkThreeOptimal(request.distances, request, await subject.threeOpt(request)),
});

/** Ten cities fill every list of neighbours, so the other moves take several sweeps of the search beyond the lists. */
function drawFullLists(draw: Draws, n: number): Matrix {
  return mapGrid(drawUnrelated(draw, n), (d, a, b) => (Math.min(a, b) < 10 ? Math.min(d, 1) : d));
}

function longTours(
  drawDistances: (draw: Draws, n: number) => Matrix,
  kicks: number,
): Arbitrary<Parameters<TourOperations["threeOpt"]>[0]> {
  return draws().map((draw) => {
    const distances = drawDistances(draw, LONG);
    return { distances, tour: draw.shuffled([...distances.keys()]), fixedEdges: [], kicks, ...drawRunSettings(draw) };
  });
}

export const longToursEndTwoOptimal = claim({
  id: "long-tours-end-two-optimal",
  statement:
    "On 200 cities, where a tour is kept in blocks, 3-opt gives a 2-optimal tour that is no longer, and that a second run leaves as it is.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOpt"],
  minCities: LONG,
  ...listing(() => [
    longTours(drawPlane, 100),
    ...Array.from({ length: 2 }, () => longTours(drawFullLists, 0)),
    // In about half of these, a kick opens a move far away, which only the last sweep of all cities finds.
    ...Array.from({ length: 10 }, () => longTours(drawUnrelated, 20)),
  ]),
  check: async (subject, request, scope) => {
    const tour = await subject.threeOpt(request);
    const valid = checkTour("The result", tour, LONG, []);
    if (valid.kind === "broken") return valid;
    const again = await subject.threeOpt({ ...request, tour, kicks: 0 });
    return allOf([checkTwoOptimal(request, tour, scope), checkSame("A second run still finds moves.", tour, again)]);
  },
});

export const gainingKicksAreKept = claim({
  id: "gaining-kicks-are-kept",
  statement:
    "On 200 cities, the tour after each kick is the shorter of the one before it and the one that 3-opt reached.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOptChanges"],
  minCities: LONG,
  // On the few cities of a watched trial, 3-opt is often optimal, so that no kick can gain.
  ...listing(() => [drawPlane, drawPlane, drawUnrelated].map((drawDistances) => longTours(drawDistances, 50))),
  check: async (subject, request) => {
    // The distances are whole numbers, so their sums are exact.
    const lengthOf = (tour: Tour): number => total(linksOf(tour).map(([a, b]) => request.distances[a][b]));
    const outcomes: Outcome[] = [];
    let [last, unkicked] = [request.tour, request.tour];
    for (const { change, tour } of await subject.threeOptChanges(request)) {
      if (change === "kick") unkicked = last;
      if (change === "kept" || change === "undone") {
        const shorter = Math.min(lengthOf(unkicked), lengthOf(last));
        outcomes.push(checkSame("After a kick, the tour is not the shorter of the two.", shorter, lengthOf(tour)));
      }
      last = tour;
    }
    return allOf([checkSame("The number of kicks is wrong.", request.kicks, outcomes.length), ...outcomes]);
  },
});
