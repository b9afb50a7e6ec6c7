/**
 * The energy: its value at a state, and whether it fell from one state to the next.
 */

import type { Matrix, Network, State } from "../../model/network.js";
import { asVector, energy } from "../../reference/paper/energy.js";
import type { Scope } from "../claim.js";
import { totalOver } from "../grid.js";
import { broken, type Outcome } from "../outcome.js";
import { type FloatNetwork, floatEnergy, floatField, floatNetwork, magnitudes } from "./float-network.js";
import type { Expectation } from "./within.js";
import { DIGITS, gamma, ROUNDINGS_IN_A_TERM } from "./within.js";

export function energyBound(
  network: FloatNetwork,
  state: State,
  { precision, builtIn }: Pick<Scope, "precision" | "builtIn">,
): number {
  const { C, nPrime, bias } = network;
  const magnitude = totalOver(magnitudes(network, state), (size, x, i) => state[x][i] * (size / 2 + bias));
  // Adding a 0 rounds nothing, so only the neurons that are on count.
  const on = totalOver(state, (v) => Number(v > 0));
  if (builtIn) return gamma(2 * on + ROUNDINGS_IN_A_TERM, precision) * magnitude;
  // Another program may add all the products in one loop, or take C·N′²/2 off the penalty sum.
  return gamma(on * on + 2 * ROUNDINGS_IN_A_TERM, precision) * (magnitude + C * nPrime ** 2);
}

export function expectEnergy({ network, state }: { network: Network; state: State }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  const values = energy(net.exact, asVector(net.exact, state), digits);
  return { values, bounds: (scope) => energyBound(net, state, scope) };
}

/** The energy may rise only by what an error in the field, a displacement of the result, and measuring it can add. */
export function checkFall(
  network: FloatNetwork,
  before: State,
  after: State,
  fieldError: Matrix,
  displaced: Matrix,
): Outcome {
  const measured = (state: State): number => energyBound(network, state, { precision: "float64", builtIn: true });
  const [field, curvature] = [floatField(network, after), magnitudes(network, displaced)];
  const allowed =
    measured(before) +
    measured(after) +
    totalOver(fieldError, (error, x, i) => error * Math.abs(after[x][i] - before[x][i])) +
    totalOver(displaced, (by, x, i) => by * (Math.abs(field[x][i]) + curvature[x][i]));
  const [from, to] = [before, after].map((state) => floatEnergy(network, state));
  if (to <= from) return { kind: "held", share: 0 };
  return to - from <= allowed
    ? { kind: "held", share: (to - from) / allowed }
    : broken("The energy rose.", `at most ${from}`, to);
}
