/** The claim that holds the reference's eight-coefficient field to the energy by which each family is defined. */

import { DEFAULT_DYNAMICS, FAMILIES, PAPER_FAMILY } from "../../../model/families.js";
import type { State } from "../../../model/network.js";
import { sum } from "../../../reference/arithmetic.js";
import {
  exactFamily,
  exactState,
  quickDistanceSums,
  scaledFamilyEnergy,
  scaledFamilyField,
} from "../../../reference/extensions/families.js";
import { type Claim, claim } from "../../claim.js";
import { checkSame } from "../../compare/within.js";
import { draws } from "../../generators/draws.js";
import { drawFamilyNetwork, drawFamilyState } from "../../generators/families.js";
import type { Outcome } from "../../outcome.js";
import type { TextbookNetwork } from "../../textbook.js";

interface Move {
  readonly network: TextbookNetwork;
  readonly from: State;
  readonly state: State;
}

/**
 * A quadratic energy changes by exactly minus the mean of its field at the two ends, times the move. The field of a
 * tour run backwards has f and g exchanged, so the mean over both directions is a gradient even where f ≠ g.
 */
export function compareWithEnergy(fieldOf: typeof scaledFamilyField, { network, from, state }: Move): Outcome {
  const net = exactFamily(network);
  const [v, w] = [from, state].map((end) => exactState(net, end));
  const work = [[v, w], [v, w].map((end) => end.map((row) => row.toReversed()))].flatMap(([start, end]) =>
    [start, end].flatMap((at) =>
      fieldOf(net, at, quickDistanceSums(net.d)(at)).flatMap((row, x) =>
        row.map((h, i) => h.times(end[x][i].minus(start[x][i]))),
      ),
    ),
  );
  const fall = scaledFamilyEnergy(net, v).minus(scaledFamilyEnergy(net, w));
  return checkSame(`The field of ${network.family} is not that of its energy.`, `${fall.times(4)}`, `${sum(work)}`);
}

export const familiesFollowTheirEnergy: Claim = claim({
  id: "families-follow-their-energy",
  statement: "In the reference, the eight coefficients of each textbook family give exactly the slope of its energy.",
  source: "docs/theory/families.md",
  // The claim asks the subject nothing, so it must not count towards the pass of another program. Only the built-in
  // subject offers this operation.
  needs: ["trace"],
  weight: 0.3,
  given: (scope) =>
    draws().map((draw): Move => {
      const family = draw.pick(FAMILIES.filter((name) => name !== PAPER_FAMILY));
      const model = { family, normalise: draw.pick(["none", "max", 3] as const) };
      const accepts = { minCities: 3, maxCities: 6, chains: false, degenerate: false, input: "distances" } as const;
      const declared = { model, accepts, dynamics: DEFAULT_DYNAMICS, nudges: false };
      const network = drawFamilyNetwork(draw, { ...scope, declared }, draw.whole(3, 6)) as TextbookNetwork;
      const [from, state] = [0, 1].map(() => drawFamilyState(draw, network, "interior", "float64"));
      return { network, from, state };
    }),
  check: async (_, move) => compareWithEnergy(scaledFamilyField, move),
});
