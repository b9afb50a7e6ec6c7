/**
 * The arithmetic of the model beyond 12 cities, where the reference builds no dense T.
 */

import type { Arbitrary } from "fast-check";
import type { Network, State } from "../../../model/network.js";
import type { ProtocolOperations } from "../../../protocol/operations.js";
import { claim, type Scope } from "../../claim.js";
import { fieldBound, spotCheck } from "../../compare/field.js";
import { activationBound } from "../../compare/fixed-step.js";
import { floatField, floatNetwork, weightNorm } from "../../compare/float-network.js";
import { decisiveSaddleBound, NEARLY_SINGULAR } from "../../compare/saddle.js";
import { checkTwoOptimal } from "../../compare/tours.js";
import { allWithin } from "../../compare/within.js";
import type { Range } from "../../generators/draws.js";
import { networks, networksWith, SMALL } from "../../generators/networks.js";
import { drawKeys, drawState } from "../../generators/states.js";
import { tours } from "../../generators/tours.js";
import { grid, mapGrid } from "../../grid.js";
import { broken, type Outcome } from "../../outcome.js";
import { checkTourEnergy } from "./energy.js";

const LARGEST: Range = { min: 300, max: 300 };

/** A fault that shows only beyond some size must not be left to chance, so these claims always take the greatest. */
const AT_FULL_SIZE = { minCities: SMALL.max + 1, weight: 0.01 };

async function checkField(
  subject: Pick<ProtocolOperations, "field">,
  request: { network: Network; state: State },
  { precision }: Scope,
): Promise<Outcome> {
  const [net, actual] = [floatNetwork(request.network), await subject.field(request)];
  return spotCheck(net, request.state, { what: "field", actual, bounds: fieldBound(net, request.state, precision) });
}

/** With distances that differ and every neuron partly on, so that one case tries every term. */
function busyNetworks(scope: Scope): Arbitrary<{ network: Network; state: State }> {
  return networksWith(scope, { cities: LARGEST, general: true }, (draw, { distances: { length: n }, chains }) => ({
    state: grid(n, n - chains, () => draw.whole(1, 15) / 2 ** Math.ceil(Math.log2(8 * n))),
  }));
}

export const largeFieldAgrees = claim({
  id: "large-field-agrees",
  statement: "On networks of 50 to 300 cities, sampled entries of the field match the reference.",
  source: "Eq 1, Eq 12",
  needs: ["field"],
  minCities: SMALL.max + 1,
  weight: 0.03,
  given: (scope) =>
    networksWith(
      scope,
      { cities: { min: scope.maxCities > 50 ? 50 : SMALL.max + 1, max: LARGEST.max } },
      (draw, network) => ({
        state: drawState(draw, network, scope.precision),
      }),
    ),
  check: checkField,
});

export const largestFieldAgrees = claim({
  id: "largest-field-agrees",
  statement: "Sampled entries of the field match the reference at the largest supported size, up to 300 cities.",
  source: "Eq 1, Eq 12",
  needs: ["field"],
  ...AT_FULL_SIZE,
  given: busyNetworks,
  check: checkField,
});

export const largestStepAgrees = claim({
  id: "largest-step-agrees",
  statement: "On the largest network, sampled entries of an Euler step match the reference.",
  source: "Eq 21, Eq 22",
  needs: ["step"],
  ...AT_FULL_SIZE,
  given: busyNetworks,
  check: async (subject, { network, state }, { precision }) => {
    const net = floatNetwork(network);
    // Short enough that no neuron reaches the border, where an error would hide.
    const dt = 2 ** Math.floor(Math.log2(1 / (16 * weightNorm(net))));
    const actual = await subject.step({ network, state, dt, u0: 0.5 });
    const field = floatField(net, state);
    const bounds = mapGrid(fieldBound(net, state, precision), (error, x, i) =>
      activationBound("linear", state[x][i], 2 * dt * field[x][i], 2 * dt * error, precision),
    );
    const entry = (h: number, x: number, i: number): number => Math.min(1, Math.max(0, state[x][i] + dt * h));
    return spotCheck(net, state, { what: "state", actual, bounds, entry });
  },
});

export const largestEnergyGivesLength = claim({
  id: "largest-energy-gives-length",
  statement: "On the largest network, the energy of a tour gives its length.",
  source: "Eq 7, Eq 8, Eq 9",
  needs: ["energy"],
  ...AT_FULL_SIZE,
  given: (scope) =>
    networksWith(scope, { cities: LARGEST, general: true }, (draw, network) => ({ keys: drawKeys(draw, network) })),
  check: checkTourEnergy,
});

export const largestSaddleIsAtRest = claim({
  id: "largest-saddle-is-at-rest",
  statement: "On the largest network, up to 150 cities, the field vanishes at the saddle.",
  source: "Proposition 1",
  needs: ["saddle"],
  ...AT_FULL_SIZE,
  given: (scope) => networks(scope, { cities: { min: 150, max: 150 }, general: true }),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    const [column, bound] = [await subject.saddle({ network }), decisiveSaddleBound(net, scope)];
    if (bound === undefined) return NEARLY_SINGULAR;
    if (column === "singular") return broken("Proposition 1's matrix is far from singular.", "a saddle", column);
    const state = grid(net.n, net.m, (x) => Number(column[x]));
    const rounding = fieldBound(net, mapGrid(state, Math.abs));
    const allowed = weightNorm(net) * bound;
    const residual = floatField(net, state).map(([h]) => h);
    return allWithin(
      "At the saddle, the field",
      residual,
      residual.map(() => 0),
      rounding.map(([error]) => error + allowed),
    );
  },
});

export const largestTwoOptIsTwoOptimal = claim({
  id: "largest-two-opt-is-two-optimal",
  statement: "On the longest tours that the subject takes, up to 60 cities, 2-opt's result is 2-optimal.",
  source: "Section 3",
  needs: ["twoOpt"],
  ...AT_FULL_SIZE,
  weight: 0.08,
  given: (scope) => tours(scope, { min: 60, max: 60 }),
  check: async (subject, request, scope) => checkTwoOptimal(request, await subject.twoOpt(request), scope),
});
