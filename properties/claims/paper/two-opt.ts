/** Theorem 1 and Algorithm 1: the four-city network makes the better swap, and repeating that is 2-opt. */

import type { Arbitrary } from "fast-check";
import type { ProtocolOperations } from "../../../protocol/operations.js";
import { twoOpt } from "../../../reference/api.js";
import { claim, listing, type Scope } from "../../claim.js";
import { checkSwap } from "../../compare/swaps.js";
import { checkTwoOptimal, leastVisibleGain } from "../../compare/tours.js";
import { acceptedSizes, everySize, inItsUnits, unlessAccepted } from "../../generators/accepted.js";
import { type Draws, drawSize, draws } from "../../generators/draws.js";
import { CLEAR_GAIN, drawHiddenSwap, type HiddenSwap, LONGEST_DISTANCE } from "../../generators/hidden-swaps.js";
import { drawC } from "../../generators/networks.js";
import { drawPlane } from "../../generators/points.js";
import { swaps, TWO_CHAINS } from "../../generators/swaps.js";
import { type TourCase, tours, toursWith } from "../../generators/tours.js";
import { allOf, broken, HELD, type Outcome } from "../../outcome.js";

export const swapPicksTheBetter = claim({
  id: "swap-picks-the-better",
  statement: "The four-city network ends on the shorter reconnection, for every C, and keeps the tour on a tie.",
  source: "Theorem 1, Remark 5, Remark 6",
  needs: ["swap"],
  inapplicable: unlessAccepted(TWO_CHAINS),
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

/** Each size has one case, so its cities are scattered: on distances that mostly tie, a random tour may be 2-optimal. */
function planeTours(scope: Scope, cities: number): Arbitrary<TourCase> {
  return draws().map((draw) => ({
    distances: inItsUnits(scope, drawPlane(draw, cities)),
    tour: draw.shuffled([...Array(cities).keys()]),
  }));
}

export const twoOptIsTwoOptimalAtEverySize = claim({
  id: "two-opt-is-two-optimal-at-every-size",
  statement: "From a random tour of each size up to 64 cities, 2-opt ends on a 2-optimal tour that is no longer.",
  source: "Section 3",
  needs: ["twoOpt"],
  minCities: 4,
  ...listing((scope) => everySize(scope, { min: 4, max: 64 }).map((n) => planeTours(scope, n))),
  check: async (subject, request, scope) => checkTwoOptimal(request, await subject.twoOpt(request), scope),
});

/** A hidden swap, with the position from which to write its tour down a last time. */
type HiddenCase = TourCase & { readonly shift: number };

/** A swap of a clear gain, anywhere in a tour of n cities, unless `changes` says otherwise. */
function hiddenSwaps(
  size: (draw: Draws) => number,
  changes: (draw: Draws, n: number) => Partial<HiddenSwap>,
): Arbitrary<HiddenCase> {
  return draws().map((draw) => {
    const n = size(draw);
    const usual = { cities: n, cut: draw.whole(1, n - 3), newLink: draw.pick([80, 92]), gain: CLEAR_GAIN, scale: 1 };
    return { ...drawHiddenSwap(draw, { ...usual, ...changes(draw, n) }), shift: draw.whole(0, n - 1) };
  });
}

/** The least power of two that the subject must see as a gain. For the built-in solver it is a distance's last bit. */
function leastGain(cities: number, scope: Scope): number {
  const unseen = leastVisibleGain(cities, scope) * LONGEST_DISTANCE;
  const lastBit = scope.declared?.accepts.input === "integers" ? 0 : -46;
  return Math.min(2 ** Math.max(Math.floor(Math.log2(unseen)) + 1, lastBit), CLEAR_GAIN);
}

/**
 * Gives the tour so that the first link to cut is the closing one, and then backwards from anywhere. Up to 64 cities it
 * is also given with that link first, and last but one.
 */
async function checkHiddenSwap(
  subject: Pick<ProtocolOperations, "twoOpt">,
  { distances, tour: given, shift }: HiddenCase,
  scope: Scope,
): Promise<Outcome> {
  const from = (start: number): number[] => [...given.slice(start), ...given.slice(0, start)];
  const outcomes: Outcome[] = [];
  const ways = [given, from(shift).reverse(), from(-1), from(1)];
  for (const tour of given.length > 64 ? ways.slice(0, 2) : ways) {
    outcomes.push(checkTwoOptimal({ distances, tour }, await subject.twoOpt({ distances, tour }), scope));
    if (outcomes.at(-1)?.kind === "broken") break;
  }
  return allOf(outcomes);
}

export const twoOptFindsHiddenSwaps = claim({
  id: "two-opt-finds-hidden-swaps",
  statement:
    "2-opt makes a tour's only gaining swap, even if it joins far neighbours, cuts the closing link, barely gains, or is opened by another swap.",
  source: "Section 3, docs/theory/schemes.md",
  needs: ["twoOpt"],
  minCities: 4,
  ...listing((scope) => {
    const from =
      (min: number) =>
      (draw: Draws): number =>
        drawSize(draw, acceptedSizes(scope, { min, max: 24 }), scope.maxCities);
    const cuts = [
      (): number => 1,
      (_: Draws, n: number): number => n - 3,
      (draw: Draws, n: number): number => draw.whole(1, n - 3),
    ];
    const nearTies = cuts.flatMap((cut) =>
      [80, 100].flatMap((newLink) =>
        (scope.declared ? [1, 2 ** 10] : [1, 2 ** -30, 2 ** 30]).map((scale) =>
          hiddenSwaps(from(4), (draw, n) => ({ cut: cut(draw, n), newLink, scale, gain: leastGain(n, scope) })),
        ),
      ),
    );
    const clear = cuts.map((cut) => hiddenSwaps(from(4), (draw, n) => ({ cut: cut(draw, n) })));
    const opened = hiddenSwaps(from(12), (draw, n) => ({ cut: draw.whole(4, n - 6), opensAnother: true }));
    return [...clear, ...nearTies, ...Array(scope.maxCities >= 12 ? 8 : 0).fill(opened)];
  }),
  check: checkHiddenSwap,
});

export const twoOptFindsHiddenSwapsAtEverySize = claim({
  id: "two-opt-finds-hidden-swaps-at-every-size",
  statement:
    "At each size up to 64 cities, and around the powers of two above, 2-opt finds the one swap that gains, which joins the farthest neighbours.",
  source: "Section 3, docs/theory/schemes.md",
  needs: ["twoOpt"],
  minCities: 4,
  ...listing((scope) =>
    everySize(scope, { min: 4, max: 1025 }).map((n) =>
      hiddenSwaps(
        () => n,
        () => ({}),
      ),
    ),
  ),
  check: checkHiddenSwap,
});

export const twoOptIsAlgorithm1 = claim({
  id: "two-opt-is-algorithm-1",
  statement:
    "2-opt by network gives Algorithm 1's very tour, whether it asks about every pair of links or skips those that cannot gain.",
  source: "Algorithm 1, Theorem 1",
  needs: ["bestSwaps"],
  minCities: 4,
  weight: 0.2,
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
