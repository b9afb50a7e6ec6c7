/** The all-swaps network, which makes many swaps in one run. */

import { nat, record } from "fast-check";
import type { Matrix } from "../../../model/network.js";
import { exact } from "../../../reference/arithmetic.js";
import {
  allSwapsNetwork,
  applySwaps,
  conflict,
  isStableSetOfSwaps,
  stableSetsOfSwaps,
} from "../../../reference/extensions/all-swaps.js";
import { exactDistances } from "../../../reference/paper/tours.js";
import { swapsOf } from "../../../reference/paper/two-opt.js";
import { claim } from "../../claim.js";
import { checkSetOfSwaps } from "../../compare/tours.js";
import { checkSame } from "../../compare/within.js";
import { fixedTours } from "../../generators/tours.js";
import { grid } from "../../grid.js";
import { allOf, broken, HELD, type Outcome } from "../../outcome.js";
import type { SwapRound } from "../../tour-operations.js";

const SOURCE = "docs/theory/beyond-the-paper.md";

function checkNeurons(expected: SwapRound["swaps"], actual: SwapRound["swaps"]): Outcome {
  const cuts = (swaps: SwapRound["swaps"]): Matrix => swaps.map(({ i, j }) => [i, j]);
  return checkSame("The network's neurons are not the swaps that gain.", cuts(expected), cuts(actual));
}

export const conflictsAgree = claim({
  id: "conflicts-agree",
  statement: "Of all pairs of swaps on a stretch of tour, just those that cut one link or cross inhibit each other.",
  source: SOURCE,
  needs: ["conflict"],
  weight: 0.01,
  // Eight positions hold every order of four cuts.
  given: () => record({ from: nat(1000) }),
  check: async (subject, { from }) => {
    const swaps = grid(8, 8, (i, j) => ({ i: from + i, j: from + j }))
      .flat()
      .filter(({ i, j }) => j > i + 1);
    for (const first of swaps) {
      for (const second of swaps.filter((swap) => swap !== first)) {
        const [expected, actual] = [conflict(first, second), await subject.conflict({ first, second })];
        if (actual !== expected) return broken("The conflict of two swaps is misjudged.", expected, actual);
      }
    }
    return HELD;
  },
});

export const stableSwapsGoTogether = claim({
  id: "stable-swaps-go-together",
  statement:
    "Of all the vertices of a small all-swaps network, each stable one is a set of swaps that go together and shorten the tour.",
  source: SOURCE,
  needs: ["allSwaps"],
  minCities: 6,
  weight: 0.25,
  given: (scope) => fixedTours(scope, { min: 6, max: 6 }, () => ({})),
  check: async (subject, request) => {
    const { tour, fixedEdges } = request;
    const d = exactDistances(request.distances);
    const swaps = swapsOf(d, tour, fixedEdges).filter(({ gain }) => gain.gt(0));
    const round = await subject.allSwaps(request);
    const stable = stableSetsOfSwaps(allSwapsNetwork(swaps));
    const ends = stable.map((v) => v.map(Number));
    return allOf([
      checkNeurons(swaps, round.swaps),
      ...stable.map((v) =>
        checkSetOfSwaps(
          d,
          tour,
          swaps,
          v,
          applySwaps(
            tour,
            swaps.filter((_, k) => v[k].eq(1)),
          ),
        ),
      ),
      ...(ends.map(String).includes(`${round.state}`)
        ? []
        : [broken("The run ended on no stable vertex.", ends, round.state)]),
    ]);
  },
});

export const allSwapsEndsOnAStableSet = claim({
  id: "all-swaps-ends-on-a-stable-set",
  statement:
    "A run of the all-swaps network ends on a stable point, whose swaps together shorten the tour by their gains.",
  source: SOURCE,
  needs: ["allSwaps"],
  minCities: 4,
  weight: 0.3,
  given: (scope) => fixedTours(scope, { min: 4, max: 16 }, () => ({})),
  check: async (subject, request) => {
    const d = exactDistances(request.distances);
    const swaps = swapsOf(d, request.tour, request.fixedEdges).filter(({ gain }) => gain.gt(0));
    const { state, ...round } = await subject.allSwaps(request);
    const neurons = checkNeurons(swaps, round.swaps);
    if (neurons.kind === "broken") return neurons;
    const isState = state.length === swaps.length && state.every((output) => output >= 0 && output <= 1);
    if (!isState || !isStableSetOfSwaps(allSwapsNetwork(swaps), state.map(exact))) {
      return broken("The run did not end on a stable point.", "a local minimum of the energy", state);
    }
    return checkSetOfSwaps(d, request.tour, swaps, state.map(exact), round.tour);
  },
});
