/** 3-opt ends on a tour that no move of its neighbourhood shortens. */

import { claim } from "../../claim.js";
import { checkThreeOptimal, checkTwoOptimal } from "../../compare/tours.js";
import { draws } from "../../generators/draws.js";
import { drawPlane } from "../../generators/points.js";
import { drawRunSettings, fixedTours, hiddenMoves } from "../../generators/tours.js";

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

export const longToursEndTwoOptimal = claim({
  id: "long-tours-end-two-optimal",
  statement:
    "On 200 cities, where a tour is kept in blocks, 3-opt with kicks gives a 2-optimal tour that is no longer.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOpt"],
  minCities: LONG,
  weight: 0.02,
  given: () =>
    draws().map((draw) => {
      const distances = drawPlane(draw, LONG);
      return {
        distances,
        tour: draw.shuffled([...distances.keys()]),
        fixedEdges: [],
        kicks: 50,
        ...drawRunSettings(draw),
      };
    }),
  check: async (subject, request, scope) => checkTwoOptimal(request, await subject.threeOpt(request), scope),
});
