import type { Decimal } from "decimal.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix } from "../../model/network.js";
import { greatest } from "../../reference/arithmetic.js";
import { applySwaps } from "../../reference/extensions/all-swaps.js";
import { exactDistances, isAmong } from "../../reference/paper/tours.js";
import { swapsOf, twoOpt } from "../../reference/paper/two-opt.js";
import { checkThreeOptimal } from "../checks/check-three-optimal.js";
import { checkTwoOptimal } from "../checks/check-two-optimal.js";
import { runTrial } from "../checks/run-trial.js";
import { claim } from "../claim.js";
import { checkSame } from "../compare/within.js";
import { drawPlane } from "../generators/draw-points.js";
import { drawRunSettings } from "../generators/draw-run-settings.js";
import { type Draws, draws } from "../generators/draws.js";
import { fixedTours, hiddenMoves, instances } from "../generators/fixed-tours.js";
import { mapGrid } from "../grid.js";
import { allOf, type Outcome } from "../outcome.js";
import type { TrialSettings } from "../tour-operations.js";

/** Beyond 11 cities, a list of the 10 nearest leaves some out. */
const CITIES = { min: 12, max: 32 };

const LONG = 200;
const NEIGHBOURHOOD = "is 2-optimal, and no move of its neighbourhood shortens it";

/** Multilevel is the cheapest way to a first tour. */
function drawTwoOpt(draw: Draws): TrialSettings {
  return { scheme: "multilevel", improve: "2-opt", ...drawRunSettings(draw) };
}

/** With a length of −dU, a fixed link is one that no swap gains by cutting. */
function pinned(d: Matrix<Decimal>, fixedEdges: readonly Edge[]): Matrix<Decimal> {
  const pin = greatest(d.flat()).neg();
  return mapGrid(d, (distance, x, y) => (isAmong([x, y], fixedEdges) ? pin : distance));
}

export const neighbourSearchIsAlgorithm1 = claim({
  id: "neighbour-search-is-algorithm-1",
  statement: "On coordinates of every metric, and with fixed edges, a trial's 2-opt gives Algorithm 1's very tour.",
  source: "Algorithm 1, docs/theory/schemes.md",
  needs: ["measure", "trial"],
  minCities: CITIES.min,
  weight: 0.3,
  given: (scope) => instances(scope, CITIES, drawTwoOpt),
  check: (subject, input) =>
    runTrial(subject, input, ({ networkTour, tour }, distances) => {
      const expected = twoOpt(pinned(exactDistances(distances), input.fixedEdges), networkTour);
      return checkSame("The tour is not Algorithm 1's, from the scheme's tour.", expected, tour);
    }),
});

export const twoOptimalityAgrees = claim({
  id: "two-optimality-agrees",
  statement:
    "On coordinates and on matrices, a tour is called 2-optimal just when no swap of links that are not fixed gains.",
  source: "docs/theory/schemes.md",
  needs: ["measure", "trial", "isTwoOptimal"],
  minCities: CITIES.min,
  weight: 0.25,
  given: (scope) => instances(scope, CITIES, drawTwoOpt),
  check: (subject, input) =>
    runTrial(subject, input, async (trial, distances) => {
      const d = exactDistances(distances);
      // The hardest tours to judge are those that the least harmful swaps make of a 2-optimal one.
      const mildest = swapsOf(d, trial.tour, input.fixedEdges).sort((s, t) => t.gain.cmp(s.gain));
      const spoilt = mildest.slice(0, 3).map((swap) => applySwaps(trial.tour, [swap]));
      const outcomes: Outcome[] = [];
      for (const tour of [trial.tour, ...spoilt, input.tour]) {
        const expected = swapsOf(d, tour, input.fixedEdges).every(({ gain }) => gain.lte(0));
        const actual = await subject.isTwoOptimal({ ...input, tour });
        outcomes.push(checkSame(`The tour ${tour.join(" ")} is misjudged.`, expected, actual));
      }
      return allOf(outcomes);
    }),
});

export const threeOptIsOptimal = claim({
  id: "three-opt-is-optimal",
  statement: `From any tour, with or without kicks, 3-opt's result ${NEIGHBOURHOOD}.`,
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOpt"],
  minCities: 5,
  weight: 0.2,
  given: (scope) =>
    fixedTours(scope, { min: 5, max: 24 }, (draw) => ({ kicks: draw.pick([0, 0, 5]), ...drawRunSettings(draw) })),
  check: async (subject, request) => checkThreeOptimal(request.distances, request, await subject.threeOpt(request)),
});

export const threeOptSearchesToTheEdge = claim({
  id: "three-opt-searches-to-the-edge",
  statement: "3-opt leaves no move that gains, even one that needs the tenth nearest city, or a t3 that is in no list.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOpt"],
  minCities: 17,
  weight: 0.15,
  given: (scope) => hiddenMoves(scope, { min: 17, max: 20 }, (draw) => ({ kicks: 0, ...drawRunSettings(draw) })),
  check: async (subject, request) => checkThreeOptimal(request.distances, request, await subject.threeOpt(request)),
});

export const trialsEndThreeOptimal = claim({
  id: "trials-end-three-optimal",
  statement: `On coordinates of every metric too, the tour that a trial's 3-opt returns ${NEIGHBOURHOOD}.`,
  source: "docs/theory/beyond-the-paper.md",
  needs: ["measure", "trial"],
  minCities: CITIES.min,
  weight: 0.12,
  given: (scope) =>
    instances(scope, CITIES, (draw) => ({
      ...drawTwoOpt(draw),
      improve: draw.pick(["3-opt", "3-opt", "iterated-3-opt"] as const),
    })),
  check: (subject, input) =>
    runTrial(subject, input, ({ networkTour, tour }, distances) =>
      checkThreeOptimal(distances, { ...input, tour: networkTour }, tour),
    ),
});

export const longToursEndTwoOptimal = claim({
  id: "long-tours-end-two-optimal",
  statement:
    "On 200 cities, where a tour is kept in blocks, 3-opt with kicks gives a 2-optimal tour that is no longer.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["threeOpt"],
  minCities: LONG,
  weight: 0.01,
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
