/**
 * A synchronous step of the potentials in BigInt, for hundreds of cities. It follows the formulas of potentials.ts,
 * which remains the definition. Everything is an exact fraction here, and only tanh and the logistic function round.
 */

import type { Decimal } from "decimal.js";
import { HopfieldError } from "../../model/errors.js";
import {
  asPaperNetwork,
  type Dynamics,
  type FamilyActivation,
  type FamilyNetwork,
  isTextbook,
  type PotentialIntegrator,
} from "../../model/families.js";
import type { Matrix, Network, Real } from "../../model/network.js";
import { absolute, asDecimals, asFractions, type Fractions, mapNumerators, weightedSum } from "../fractions.js";
import { FORMULAS, validatePotentials } from "./potentials.js";
import { type FieldOfFractions, paperFieldOf, textbookFieldOf } from "./structured.js";

/** With this many more bits than the digits asked for, a step is given up. */
const MAX_GUARD_BITS = 8192;

/** The potentials after one step. As in `advance`, it is taken with more and more bits, until two results agree. */
export function structuredAdvance(
  network: Network<Real> | FamilyNetwork<Real>,
  potentials: Matrix<Real>,
  dynamics: Dynamics<Real>,
  digits: number,
): Matrix<Decimal> {
  const field = isTextbook(network) ? textbookFieldOf(network) : paperFieldOf(asPaperNetwork(network));
  validatePotentials({ n: network.distances.length, m: network.distances.length - network.chains }, potentials);
  const u = asFractions(potentials);
  const stepWith = (guard: number): Fractions => step(field, u, dynamics, BigInt(Math.ceil(digits * 3.33) + guard));

  const tolerance = 10n ** BigInt(digits + 2);
  let coarse = stepWith(48);
  for (let guard = 80; guard <= MAX_GUARD_BITS; guard *= 2) {
    const fine = stepWith(guard);
    // More bits only multiply the denominator, so the change is over that of `fine`.
    const change = weightedSum([fine, 1n, 1n], [coarse, -1n, 1n]);
    const agrees = (value: bigint, x: number, i: number): boolean =>
      absolute(change.numerators[x][i]) * tolerance <= absolute(value);
    if (fine.numerators.every((row, x) => row.every((value, i) => agrees(value, x, i))))
      return asDecimals(fine, digits);
    coarse = fine;
  }
  throw new HopfieldError(
    "too-large",
    `this step magnifies rounding by more than ${MAX_GUARD_BITS} bits can make up for`,
  );
}

function step(field: FieldOfFractions, u: Fractions, dynamics: Dynamics<Real>, bits: bigint): Fractions {
  const {
    numerators: [[u0, dt, tau]],
    denominator: unit,
  } = asFractions([[dynamics.u0, dynamics.dt, dynamics.tau ?? 1]]);
  const slope = (at: Fractions): Fractions => {
    const h = field(ACTIVATIONS[dynamics.activation](weightedSum([at, unit, u0]), bits));
    return dynamics.tau === null ? h : weightedSum([h, 1n, 1n], [at, -unit, tau]);
  };
  const move = (slopes: readonly Fractions[], divisor: number): Fractions =>
    weightedSum([u, 1n, 1n], ...slopes.map((k) => [k, dt, unit * BigInt(divisor)] as const));
  return FORMULAS[dynamics.integrator as PotentialIntegrator](slope, move, u);
}

/** The outputs, from the potentials in units of u0. */
const ACTIVATIONS: Record<FamilyActivation, (r: Fractions, bits: bigint) => Fractions> = {
  tanh: (r, bits) => logistic(weightedSum([r, 2n, 1n]), bits),
  logistic,
  linear: (r) => {
    const one = r.denominator;
    return mapNumerators(r, 2n * one, (value) => (value < -one ? 0n : value > one ? 2n * one : value + one));
  },
  threshold: (r) => mapNumerators(r, 1n, (value) => BigInt(value > 0n)),
};

/** exp(−x) is exp(−x/2^k) squared k times, which loses k bits. */
const SQUARINGS = 16n;

/** 1/(1 + exp(−r)), to nearly `bits` binary places. The curve is symmetric about ½. */
function logistic(r: Fractions, bits: bigint): Fractions {
  const places = bits + SQUARINGS;
  const one = 1n << places;
  const decay = (reduced: bigint): bigint => {
    // exp(−x) < 2^−x, so beyond this it is below the last place.
    if (reduced > places << bits) return 0n;
    let value = one;
    for (let k = 1n, term = -reduced; term !== 0n; term = ((term * reduced) >> places) / -++k) value += term;
    for (let k = 0n; k < SQUARINGS; k++) value = (value * value) >> places;
    return value;
  };
  return mapNumerators(r, 1n << bits, (value) => {
    const above = (one << bits) / (one + decay((absolute(value) << bits) / r.denominator));
    return value < 0n ? (1n << bits) - above : above;
  });
}
