/** Theorem 1 and Algorithm 1: the four-city network makes the better swap, and repeating that is 2-opt. */

import { twoOpt } from "../../../reference/api.js";
import { claim } from "../../claim.js";
import { checkSwap } from "../../compare/swaps.js";
import { checkTwoOptimal } from "../../compare/tours.js";
import { drawC } from "../../generators/networks.js";
import { swaps } from "../../generators/swaps.js";
import { tours, toursWith } from "../../generators/tours.js";
import { broken, HELD } from "../../outcome.js";

export const swapPicksTheBetter = claim({
  id: "swap-picks-the-better",
  statement: "The four-city network ends on the shorter reconnection, for every C, and keeps the tour on a tie.",
  source: "Theorem 1, Remark 5, Remark 6",
  needs: ["swap"],
  minCities: 4,
  weight: 5,
  given: swaps,
  check: async (subject, request, scope) => checkSwap(request.network, await subject.swap(request), scope),
});

export const twoOptIsTwoOptimal = claim({
  id: "two-opt-is-two-optimal",
  statement: "2-opt ends on a tour that no swap shortens, and that is no longer than the one it was given.",
  source: "Section 3",
  needs: ["twoOpt"],
  minCities: 4,
  weight: 3,
  given: (scope) => tours(scope),
  check: async (subject, request, scope) => checkTwoOptimal(request, await subject.twoOpt(request), scope),
});

export const twoOptIsAlgorithm1 = claim({
  id: "two-opt-is-algorithm-1",
  statement:
    "2-opt by network gives Algorithm 1's very tour, whether it asks about every pair of links or skips those that cannot gain.",
  source: "Algorithm 1, Theorem 1",
  needs: ["bestSwaps"],
  minCities: 4,
  weight: 0.4,
  given: (scope) => toursWith(scope, { min: 4, max: 26 }, (draw) => ({ C: drawC(draw) })),
  check: async (subject, request) => {
    const expected = twoOpt(request.distances, request.tour);
    for (const everyPair of [false, true]) {
      const actual = await subject.bestSwaps({ ...request, everyPair });
      if (`${actual}` !== `${expected}`) return broken("The tour is not Algorithm 1's.", expected, actual);
    }
    return HELD;
  },
});
