/** Divide-and-conquer: the distances of phase 1, the cut, and the tour that phase 2 makes of the chains. */

import { tourDefect } from "../../../model/network.js";
import { cut, tauDistances } from "../../../reference/paper/divide-and-conquer.js";
import { exactDistances, linksWithin } from "../../../reference/paper/tours.js";
import { claim } from "../../claim.js";
import { checkTour } from "../../compare/tours.js";
import { allWithin, checkSame } from "../../compare/within.js";
import type { Draws } from "../../generators/draws.js";
import { drawRunSettings, fixedTours } from "../../generators/tours.js";
import { allOf, broken } from "../../outcome.js";
import type { RunSettings } from "../../tour-operations.js";

const SOURCE = "Section 1.2, docs/theory/schemes.md";
const CITIES = { min: 4, max: 10 };

/** Small, as in use, or so large that a city sees nearly all the others, or more than there are. */
function drawTau(draw: Draws, cities: number): { tau: number } {
  return { tau: draw.pick([1, 1, 2, 3, draw.whole(1, cities), cities - draw.whole(0, 2)]) };
}

function drawRun(draw: Draws, cities: number): { tau: number } & RunSettings {
  return { ...drawTau(draw, cities), ...drawRunSettings(draw) };
}

export const tauDistancesAgree = claim({
  id: "tau-distances-agree",
  statement: "Phase 1 keeps a distance if either city is among the τ nearest of the other, and puts dU elsewhere.",
  source: SOURCE,
  needs: ["tauDistances"],
  minCities: 4,
  weight: 0.4,
  given: (scope) => fixedTours(scope, { min: 4, max: 14 }, drawTau),
  check: async (subject, { distances, tau }) =>
    allWithin(
      "τ-distance",
      await subject.tauDistances({ distances, tau }),
      tauDistances(exactDistances(distances), tau),
      0,
    ),
});

export const cutAgrees = claim({
  id: "cut-agrees",
  statement: "The cut removes just the links whose τ-distance is dU and that are not fixed.",
  source: SOURCE,
  needs: ["cut"],
  minCities: 4,
  weight: 0.6,
  given: (scope) => fixedTours(scope, CITIES, drawTau),
  check: async (subject, request) => {
    const expected = cut(exactDistances(request.distances), request.tour, request.tau, request.fixedEdges);
    return checkSame("These are not the chains that the cut leaves.", expected, [...(await subject.cut(request))]);
  },
});

export const chainsPartitionTheCities = claim({
  id: "chains-partition-the-cities",
  statement: "In a run of divide-and-conquer, the chains are the cut of phase 1's tour, and each city is in just one.",
  source: SOURCE,
  needs: ["divideAndConquer"],
  minCities: 4,
  weight: 0.25,
  given: (scope) => fixedTours(scope, CITIES, drawRun),
  check: async (subject, { tour, ...request }) => {
    const { firstTour, chains } = await subject.divideAndConquer(request);
    const defect = tourDefect(chains.flat(), tour.length);
    if (defect !== undefined) return broken(`Along the chains, ${defect}.`, "each city once", chains);
    const first = checkTour("Phase 1's result", firstTour, tour.length, request.fixedEdges);
    if (first.kind === "broken") return first;
    const expected = cut(exactDistances(request.distances), firstTour, request.tau, request.fixedEdges);
    return checkSame("The chains are not the cut of phase 1's tour.", expected, [...chains]);
  },
});

export const finalTourHoldsEveryChain = claim({
  id: "final-tour-holds-every-chain",
  statement: "Divide-and-conquer ends on a tour that holds every chain whole, and every fixed edge.",
  source: SOURCE,
  needs: ["divideAndConquer"],
  minCities: 4,
  weight: 0.25,
  given: (scope) => fixedTours(scope, CITIES, drawRun),
  check: async (subject, { tour: _, ...request }) => {
    const { chains, tour } = await subject.divideAndConquer(request);
    const required = [chains.flatMap(linksWithin), request.fixedEdges];
    return allOf(required.map((links) => checkTour("Phase 2's result", tour, request.distances.length, links)));
  },
});
