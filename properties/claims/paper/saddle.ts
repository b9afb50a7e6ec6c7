/**
 * The saddle point: Proposition 1, Eq 16, Lemma 3 and Remark 8.
 */

import type { Decimal } from "decimal.js";
import { type Arbitrary, oneof } from "fast-check";
import { C_RANGE } from "../../../model/dynamics.js";
import type { Network, Real } from "../../../model/network.js";
import { asMatrix } from "../../../reference/paper/energy.js";
import { lemma3, remark8, saddleByInversion, saddleByProposition1 } from "../../../reference/paper/saddle.js";
import { claim, type Scope } from "../../claim.js";
import { type FloatNetwork, floatNetwork } from "../../compare/float-network.js";
import { decisiveSaddleBound, NEARLY_SINGULAR } from "../../compare/saddle.js";
import { allWithin, DIGITS, printingError } from "../../compare/within.js";
import { fixedC, unlessAccepted, whyNotAccepted } from "../../generators/accepted.js";
import { draws, representable } from "../../generators/draws.js";
import { INVERTIBLE, networks, networksWith } from "../../generators/networks.js";
import { TWO_CHAINS } from "../../generators/swaps.js";
import { grid, mapGrid } from "../../grid.js";
import { allOf, broken, HELD, type Outcome, undecided } from "../../outcome.js";

export const saddleAgrees = claim({
  id: "saddle-agrees",
  statement: "The saddle matches the reference's solution of X·s = bias, and is called singular only when X is.",
  source: "Proposition 1",
  needs: ["saddle"],
  given: saddleCases,
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    return checkSaddle(net, await subject.saddle({ network }), saddleByProposition1(net.exact, DIGITS), scope);
  },
});

export const singularSaddlesAreNamed = claim({
  id: "singular-saddles-are-named",
  statement: "On networks whose X or T is singular, and beside each, the saddle is called singular just when X is.",
  source: "Proposition 1",
  needs: ["saddle"],
  inapplicable: (scope) =>
    degenerateNetworks(scope).length > 0 ? undefined : "the subject accepts none of the singular networks",
  weight: 0.02,
  given: (scope) =>
    draws().map((draw) => {
      const [unit, offset] = [draw.whole(1, 99), 2 ** -draw.whole(1, 4)];
      const scaled = degenerateNetworks(scope).map((net) => ({
        ...net,
        distances: mapGrid(net.distances, (d) => unit * d),
      }));
      return { networks: scaled.flatMap((network) => [network, { ...network, C: network.C + offset }]) };
    }),
  check: async (subject, input, scope) => {
    const outcomes: Outcome[] = [];
    for (const network of input.networks) {
      const net = floatNetwork(network);
      const outcome = checkSaddle(
        net,
        await subject.saddle({ network }),
        saddleByProposition1(net.exact, DIGITS),
        scope,
      );
      if (outcome.kind === "broken") return outcome;
      if (outcome.kind === "held") outcomes.push(outcome);
    }
    return outcomes.length > 0 ? allOf(outcomes) : NEARLY_SINGULAR;
  },
});

export const saddleMatchesEq16 = claim({
  id: "saddle-matches-eq-16",
  statement: "The saddle matches every position of −T⁻¹·bias, which the reference finds by inverting dense T.",
  source: "Proposition 1, Eq 16",
  needs: ["saddle"],
  inapplicable: unlessAccepted(INVERTIBLE),
  weight: 0.3,
  given: (scope) => networks(scope, INVERTIBLE),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    const direct = saddleByInversion(net.exact, DIGITS);
    if (direct === undefined) return undecided("T is singular, so Eq 16 has no answer");
    const [actual, rows] = [await subject.saddle({ network }), asMatrix(net, direct)];
    return allOf(grid(net.m, net.n, (i, x) => rows[x][i]).map((column) => checkSaddle(net, actual, column, scope)));
  },
});

export const saddleMatchesLemma3 = claim({
  id: "saddle-matches-lemma-3",
  statement: "With four cities in two chains, every neuron of the saddle has Lemma 3's value.",
  source: "Lemma 3",
  needs: ["saddle"],
  inapplicable: unlessAccepted(TWO_CHAINS),
  minCities: 4,
  given: (scope) => networks(scope, TWO_CHAINS),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    return checkSaddle(net, await subject.saddle({ network }), Array(4).fill(lemma3(net.exact, DIGITS)), scope);
  },
});

export const saddleTendsToRemark8 = claim({
  id: "saddle-tends-to-remark-8",
  statement:
    "With four cities in two chains, the saddle is within C/15 of Remark 8's limit for small C, and within 1/(13·C) of 2/13 for large C.",
  source: "Remark 8",
  needs: ["saddle"],
  inapplicable: unlessAccepted(TWO_CHAINS),
  minCities: 4,
  weight: 0.5,
  given: (scope) =>
    networksWith(scope, TWO_CHAINS, (draw) => ({
      C: fixedC(scope) ?? representable(draw.pick([C_RANGE.min, 1e-6, 1e-3, 10, 100, C_RANGE.max]), scope.precision),
    })),
  check: async (subject, { network: given, C }, scope) => {
    const network = { ...given, C };
    const net = floatNetwork(network);
    const [actual, rounding] = [await subject.saddle({ network }), decisiveSaddleBound(net, scope)];
    if (rounding === undefined) return NEARLY_SINGULAR;
    const { smallC, largeC } = remark8(net.exact, DIGITS);
    if (actual === "singular") return broken("Proposition 1's matrix is far from singular.", [smallC, largeC], actual);
    // The value is (2C + 3)/(13C + q) with 15 ≤ q ≤ 22, and so |2q − 39| ≤ 9.
    const [limit, distance] = C < 1 ? [smallC, C / 15] : [largeC, 1 / (13 * C)];
    return allWithin("saddle", actual, Array(4).fill(limit), distance + rounding, printingError(scope));
  },
});

/** Judges a subject's saddle, given the exact one, which is undefined when X is singular. */
export function checkSaddle(
  net: FloatNetwork,
  actual: readonly Real[] | "singular",
  expected: readonly Decimal[] | undefined,
  scope: Scope,
): Outcome {
  if (expected === undefined) {
    if (actual === "singular") return HELD;
    return scope.builtIn ? broken("Proposition 1's matrix is singular.", "singular", actual) : NEARLY_SINGULAR;
  }
  const bound = decisiveSaddleBound(net, scope);
  if (bound === undefined) return NEARLY_SINGULAR;
  if (actual === "singular") return broken("Proposition 1's matrix is far from singular.", expected, actual);
  return allWithin("saddle", actual, expected, bound, printingError(scope));
}

/** Networks of every kind, and one in eight at or near one whose X or T is singular, which chance would never find. */
export function saddleCases(scope: Scope): Arbitrary<{ network: Network }> {
  const degenerate = degenerateNetworks(scope);
  if (degenerate.length === 0) return networks(scope);
  const near = draws().map((draw) => {
    const network = draw.pick(degenerate);
    const offset = draw.pick([0, 2 ** -draw.whole(2, 52)]);
    return { network: { ...network, C: representable(network.C + offset, scope.precision) } };
  });
  return oneof({ arbitrary: networks(scope), weight: 7 }, { arbitrary: near, weight: 1 });
}

/** The networks whose X or T is exactly singular, for a subject that takes them and any C. */
export function degenerateNetworks(scope: Scope): Network[] {
  if (fixedC(scope) !== undefined) return [];
  return [
    { distances: grid(3, 3, (x, y) => Number(x !== y)), chains: 0, C: 1 },
    { distances: grid(4, 4, (x, y) => Number(x !== y)), chains: 2, C: 2 },
    // Singular only on vectors that differ between the ends of a chain.
    { distances: grid(8, 8, (x, y) => Number(x % 2 !== y % 2)), chains: 4, C: 3 },
    // T is singular, and X is not.
    { distances: grid(8, 8, (x, y) => Number(x < 4 !== y < 4)), chains: 0, C: 1 },
  ].filter((network) => network.distances.length <= scope.maxCities && !whyNotAccepted(scope, { network }));
}
