import { C_RANGE } from "../../model/dynamics.js";
import { asMatrix } from "../../reference/paper/energy.js";
import { lemma3, remark8, saddleByInversion, saddleByProposition1 } from "../../reference/paper/saddle.js";
import { allWithin } from "../all-within.js";
import { floatNetwork } from "../bounds/float-network.js";
import { grid, mapGrid } from "../bounds/grid.js";
import { DIGITS } from "../bounds/rounding.js";
import { checkSaddle, decisiveSaddleBound, NEARLY_SINGULAR } from "../checks/check-saddle.js";
import { claim } from "../claim.js";
import { representable } from "../generators/draw-distances.js";
import { draws } from "../generators/draws.js";
import { networks, networksWith } from "../generators/networks.js";
import { degenerateNetworks, saddleCases } from "../generators/saddle-cases.js";
import { TWO_CHAINS } from "../generators/swaps.js";
import { allOf, broken, type Outcome, undecided } from "../outcome.js";

export const saddleAgrees = claim({
  id: "saddle-agrees",
  statement: "The saddle is the reference's solution of X·s = bias, and is called singular only when X is.",
  source: "Proposition 1",
  needs: ["saddle"],
  given: saddleCases,
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    return checkSaddle(network, net, await subject.saddle({ network }), saddleByProposition1(net.exact, DIGITS), scope);
  },
});

export const singularSaddlesAreNamed = claim({
  id: "singular-saddles-are-named",
  statement: "On networks whose X or T is singular, and beside each, the saddle is called singular just when X is.",
  source: "Proposition 1",
  needs: ["saddle"],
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
        network,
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
  statement: "Proposition 1's column is every position of −T⁻¹·bias, found by inverting dense T.",
  source: "Proposition 1, Eq 16",
  needs: ["saddle"],
  weight: 0.3,
  given: (scope) => networks(scope, { cities: { min: 3, max: 5 } }),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    const direct = saddleByInversion(net.exact, DIGITS);
    if (direct === undefined) return undecided("T is singular, so Eq 16 has no answer");
    const [actual, rows] = [await subject.saddle({ network }), asMatrix(net, direct)];
    return allOf(
      grid(net.m, net.n, (i, x) => rows[x][i]).map((column) => checkSaddle(network, net, actual, column, scope)),
    );
  },
});

export const saddleMatchesLemma3 = claim({
  id: "saddle-matches-lemma-3",
  statement: "With four cities in two chains, every neuron of the saddle has Lemma 3's value.",
  source: "Lemma 3",
  needs: ["saddle"],
  minCities: 4,
  given: (scope) => networks(scope, TWO_CHAINS),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    return checkSaddle(
      network,
      net,
      await subject.saddle({ network }),
      Array(4).fill(lemma3(net.exact, DIGITS)),
      scope,
    );
  },
});

export const saddleTendsToRemark8 = claim({
  id: "saddle-tends-to-remark-8",
  statement: "That value is within C/15 of Remark 8's limit for small C, and within 1/(13·C) of 2/13.",
  source: "Remark 8",
  needs: ["saddle"],
  minCities: 4,
  weight: 0.5,
  given: (scope) =>
    networksWith(scope, TWO_CHAINS, (draw) => ({
      C: representable(draw.pick([C_RANGE.min, 1e-6, 1e-3, 10, 100, C_RANGE.max]), scope.precision),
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
    return allWithin("saddle", actual, Array(4).fill(limit), distance + rounding);
  },
});
