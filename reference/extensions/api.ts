/** The textbook families and the potentials for plain data: each function checks its arguments and writes decimals. */

import type { Decimal } from "decimal.js";
import { InputError } from "../../model/errors.js";
import {
  DEFAULT_DYNAMICS,
  type Dynamics,
  type FamilyNetwork,
  type TextbookFamily,
  validateDynamics,
} from "../../model/families.js";
import type { Matrix, Network, Real, State } from "../../model/network.js";
import { EXACT_ORDER, exact, greatest, ONE, quotient, tabulate } from "../arithmetic.js";
import {
  exactFamily,
  exactState,
  familyEnergy,
  familyField,
  familyWeights,
  quickDistanceSums,
  scaledFamilyField,
} from "./families.js";
import { advance, exactPotentials, runFrom, vectorField } from "./potentials.js";
import { structuredAdvance } from "./structured-potentials.js";

type Textbook = FamilyNetwork<Real> & { readonly family: TextbookFamily };

/** Neuron by neuron, a step costs n³ products of decimals, or with chains the n⁴ entries of T, so it serves fewer cities. */
const MAX_CITIES = { neuronByNeuron: 100, chains: 24 };
/** Beyond this many cities, a synchronous step is taken in BigInt. */
const MAX_DECIMAL_CITIES = 12;

const written = (values: Matrix<Decimal>): Matrix<string> => values.map((row) => row.map(String));

export function textbookWeights(network: Textbook, digits: number): Matrix<string> {
  return written(familyWeights(exactFamily(network), digits));
}

export function textbookField(network: Textbook, state: State<Real>, digits: number): State<string> {
  const net = exactFamily(network);
  return written(familyField(net, exactState(net, state), digits));
}

export function textbookEnergy(network: Textbook, state: State<Real>, digits: number): string {
  const net = exactFamily(network);
  return `${familyEnergy(net, exactState(net, state), digits)}`;
}

/** v + dt·h/(2·u0), cut off at 0 and 1. */
export function textbookStep(network: Textbook, state: State<Real>, dt: Real, u0: Real, digits: number): State<string> {
  validateDynamics({ ...DEFAULT_DYNAMICS, u0, dt, tau: null }, EXACT_ORDER);
  const net = exactFamily(network);
  const v = exactState(net, state);
  const [length, whole] = [exact(dt), exact(u0).times(2).times(net.scale)];
  const moved = (h: Decimal, x: number, i: number): Decimal =>
    quotient(v[x][i].times(whole).plus(length.times(h)).clamp(0, whole), whole, digits);
  return written(
    scaledFamilyField(net, v, quickDistanceSums(net.d)(v)).map((row, x) => row.map((h, i) => moved(h, x, i))),
  );
}

export function advancePotentials(
  network: Network<Real> | FamilyNetwork<Real>,
  potentials: Matrix<Real>,
  dynamics: Dynamics<Real>,
  digits: number,
): Matrix<string> {
  validateDynamics(dynamics, EXACT_ORDER);
  if (dynamics.update === "synchronous" && network.distances.length > MAX_DECIMAL_CITIES) {
    return written(structuredAdvance(network, potentials, dynamics, digits));
  }
  if (network.chains > 0) requireAtMost(network, MAX_CITIES.chains, "neuron by neuron with chains");
  requireAtMost(network, MAX_CITIES.neuronByNeuron, "neuron by neuron");
  const field = vectorField(network);
  return written(advance(field, exactPotentials(field, potentials), dynamics, digits));
}

function requireAtMost({ distances }: { distances: Matrix<Real> }, limit: number, kind: string): void {
  if (distances.length <= limit) return;
  throw new InputError(`a step ${kind} takes at most ${limit} cities, not ${distances.length}`, { code: "too-large" });
}

/** By default it takes Euler's steps with tanh, u0 = 0.02 and no leak, too short for any output to overshoot. */
export function runNetwork(
  network: Network<Real> | FamilyNetwork<Real>,
  seed: number,
  dynamics: Dynamics<Real> | undefined,
  digits: number,
): State<string> {
  const field = vectorField(network);
  const [low, high] = [exact(0), ONE].map((output) =>
    field.everywhere(tabulate(field.n, () => tabulate(field.m, () => output))).flat(),
  );
  const steepest = greatest(high.map((h, k) => h.minus(low[k]).abs()));
  const dt = steepest.isZero() ? "1" : `${quotient(field.scale.times("0.04"), steepest, 3)}`;
  const end = runFrom(field, seed, dynamics ?? { ...DEFAULT_DYNAMICS, u0: "0.02", tau: null, dt });
  return written(end.map((row) => row.map((output) => output.toSignificantDigits(digits))));
}
