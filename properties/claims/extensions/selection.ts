import { exact } from "../../../reference/arithmetic.js";
import { select } from "../../../reference/extensions/selection.js";
import { claim } from "../../claim.js";
import { betterReconnection, checkCostsRun, checkSwapRun, exactCosts } from "../../compare/swaps.js";
import { checkSame } from "../../compare/within.js";
import { selections, swaps } from "../../generators/swaps.js";
import { allOf } from "../../outcome.js";

const SOURCE = "docs/theory/beyond-the-paper.md";

export const selectionPicksTheCheapest = claim({
  id: "selection-picks-the-cheapest",
  statement: "The selection network ends on the cheapest candidate, by however little, and on the first of a tie.",
  source: SOURCE,
  needs: ["select"],
  given: () => selections(12),
  check: async (subject, request) => {
    const costs = exactCosts(request.costs);
    const cheapest = costs.findIndex((cost) => costs.every((other) => cost.lte(other)));
    return checkSame("The network did not end on the first of the cheapest.", cheapest, await subject.select(request));
  },
});

export const selectionAgrees = claim({
  id: "selection-agrees",
  statement: "The selection network ends where the reference's simulation of it does.",
  source: SOURCE,
  needs: ["select"],
  weight: 0.03,
  given: () => selections(4),
  check: async (subject, request) => {
    const expected = select(exactCosts(request.costs), exact(request.C));
    return checkSame("The reference's network ends on another candidate.", expected, await subject.select(request));
  },
});

export const theorem1IsASelection = claim({
  id: "theorem-1-is-a-selection",
  statement:
    "Between the two reconnections of two chains, the selection network decides as the four-city network does.",
  source: `Theorem 1, ${SOURCE}`,
  needs: ["select", "swap"],
  minCities: 4,
  weight: 0.5,
  given: swaps,
  check: async (subject, { network }, scope) => {
    const { distances: d, C } = network;
    const reconnections = [
      [0, 1, 2, 3],
      [0, 1, 3, 2],
    ];
    const costs = reconnections.map(([a, b, x, y]) => [d[b][x], d[a][y]]);
    const selected = reconnections[await subject.select({ costs, C })];
    return allOf([
      checkSame("The selection is not Theorem 1's tour.", betterReconnection(network, scope).better, selected),
      checkSame("The four-city network ends on the other tour.", selected, [...(await subject.swap({ network }))]),
    ]);
  },
});

export const selectionIsSimulated = claim({
  id: "selection-is-simulated",
  statement: "Each step by which the selection network decides is the reference's, from the same outputs.",
  source: SOURCE,
  needs: ["selectionRun"],
  weight: 0.2,
  given: () => selections(5),
  check: async (subject, request) => {
    return checkCostsRun(request.costs, request.C, await subject.selectionRun(request));
  },
});

export const swapIsSimulated = claim({
  id: "swap-is-simulated",
  statement:
    "The four-city network's two free neurons start at Lemma 3's value, and take the reference's steps with Eq 13's parameters.",
  source: "Theorem 1, Eq 21",
  needs: ["swapRun"],
  minCities: 4,
  weight: 0.3,
  given: swaps,
  check: async (subject, request) => checkSwapRun(request.network, await subject.swapRun(request)),
});
