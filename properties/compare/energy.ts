/**
 * The energy: its value at a state, and whether it fell from one state to the next.
 */

import type { Matrix, Network, Real, State } from "../../model/network.js";
import { structuredEnergy } from "../../reference/extensions/structured.js";
import { asVector, energy } from "../../reference/paper/energy.js";
import type { Scope } from "../claim.js";
import { totalOver } from "../grid.js";
import { broken, type Outcome, undecided } from "../outcome.js";
import { MAX_DENSE_CITIES, MAX_EXACT_CITIES } from "./field.js";
import { type FloatNetwork, floatEnergy, floatField, floatNetwork, magnitudes } from "./float-network.js";
import { allWithin, DIGITS, type Expectation, gamma, printingError, ROUNDINGS_IN_A_TERM } from "./within.js";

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
  const values =
    net.n <= MAX_DENSE_CITIES
      ? energy(net.exact, asVector(net.exact, state), digits)
      : structuredEnergy(network, state, digits);
  return { values, bounds: (scope) => energyBound(net, state, scope) };
}

/** The error of `floatEnergy`, whose sums are nested as the built-in solver's are. */
function ownEnergyBound(network: FloatNetwork, state: State): number {
  return energyBound(network, state, { precision: "float64", builtIn: true });
}

/**
 * Checks an energy at any size. Beyond `MAX_EXACT_CITIES` it is compared with the model in doubles, and is allowed that
 * one's rounding too.
 */
export function checkEnergy(network: FloatNetwork, state: State, actual: Real, scope: Scope): Outcome {
  const bound = energyBound(network, state, scope);
  // The energy near a tour is about −3m.
  if (!(bound < 0.1 * Math.max(network.m, Math.abs(floatEnergy(network, state))))) {
    return undecided("the energy's rounding could be a tenth of the energy");
  }
  return network.n <= MAX_EXACT_CITIES
    ? allWithin("energy", actual, structuredEnergy(network.given, state, DIGITS), bound, printingError(scope))
    : allWithin(
        "energy",
        actual,
        floatEnergy(network, state),
        bound + ownEnergyBound(network, state),
        printingError(scope),
      );
}

/** The energy may rise only by what an error in the field, a displacement of the result, and measuring it can add. */
export function checkFall(
  network: FloatNetwork,
  before: State,
  after: State,
  fieldError: Matrix,
  displaced: Matrix,
): Outcome {
  const [field, curvature] = [floatField(network, after), magnitudes(network, displaced)];
  const allowed =
    ownEnergyBound(network, before) +
    ownEnergyBound(network, after) +
    totalOver(fieldError, (error, x, i) => error * Math.abs(after[x][i] - before[x][i])) +
    totalOver(displaced, (by, x, i) => by * (Math.abs(field[x][i]) + curvature[x][i]));
  const [from, to] = [before, after].map((state) => floatEnergy(network, state));
  if (to <= from) return { kind: "held", share: 0 };
  return to - from <= allowed
    ? { kind: "held", share: (to - from) / allowed }
    : broken("The energy rose.", `at most ${from}`, to);
}
