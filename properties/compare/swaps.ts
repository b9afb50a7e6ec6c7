/** Checks of the networks that decide a move: which candidate they end on, and each step on the way there. */

import type { Decimal } from "decimal.js";
import { BORDER } from "../../model/dynamics.js";
import type { Matrix, Network, Tour } from "../../model/network.js";
import { exact, ONE, quotient, sum } from "../../reference/arithmetic.js";
import { type SelectionNetwork, selectionStep } from "../../reference/extensions/selection.js";
import { exactNetwork } from "../../reference/paper/parameters.js";
import { lemma3 } from "../../reference/paper/saddle.js";
import type { Precision, Scope } from "../claim.js";
import { representable } from "../generators/draws.js";
import { greatest, grid, total } from "../grid.js";
import { allOf, broken, HELD, type Outcome, undecided } from "../outcome.js";
import { fieldBound } from "./field.js";
import { type FloatNetwork, floatNetwork, weightNorm } from "./float-network.js";
import { allWithin, DIGITS, gamma } from "./within.js";

/**
 * The least gain, as a share of dU, that a simulation of the four-city network must see. The gain is the difference of
 * two fields, each rounded, and a run may stop once its state moves by less than ε.
 */
export function gainResolution(network: FloatNetwork, precision: Precision): number {
  const ones = grid(network.n, network.m, () => 1);
  return 2 * (greatest(fieldBound(network, ones, precision)) + BORDER * weightNorm(network));
}

/** The least gain, as a share of dU, that a program must see if it compares the lengths of two whole tours. */
export function lengthResolution(cities: number, precision: Precision): number {
  return 2 * gamma(cities, precision) * cities;
}

export const GAIN_BELOW_ROUNDING: Outcome = undecided("a gain is below rounding");

export interface Reconnection {
  readonly better: Tour;
  /** By how much 0-1-3-2 is shorter than 0-1-2-3. */
  readonly gain: Decimal;
  /** Whether the precision is enough to tell. */
  readonly decidable: boolean;
}

export function betterReconnection(network: Network, { precision }: Pick<Scope, "precision">): Reconnection {
  const net = floatNetwork(network);
  const { d } = net.exact;
  const [kept, swapped] = [d(1, 2).plus(d(0, 3)), d(1, 3).plus(d(0, 2))];
  const gain = kept.minus(swapped);
  // A tie can be seen when the sums that show it need no rounding.
  const decidable = gain.isZero()
    ? exact(representable(Number(kept), precision)).eq(kept)
    : Math.abs(Number(gain)) > gainResolution(net, precision) * net.dU;
  return { better: gain.gt(0) ? [0, 1, 3, 2] : [0, 1, 2, 3], gain, decidable };
}

export function checkSwap(network: Network, actual: Tour, scope: Scope): Outcome {
  const { better, gain, decidable } = betterReconnection(network, scope);
  if (![`${[0, 1, 2, 3]}`, `${[0, 1, 3, 2]}`].includes(`${actual}`)) {
    return broken("A swap ends on [0,1,2,3] or on [0,1,3,2].", better, actual);
  }
  if (!decidable && !scope.builtIn) return GAIN_BELOW_ROUNDING;
  if (`${actual}` === `${better}`) return HELD;
  const reason = gain.isZero()
    ? "The two tours tie, as d12 + d03 = d02 + d13, so the first must be kept."
    : `The other tour is shorter by ${gain.abs().toSignificantDigits(6)}: compare d12 + d03 with d02 + d13.`;
  return broken(reason, better, actual);
}

/** Whether `path` starts evenly at `start`, takes the reference's steps, and stops at its first vertex with one 1. */
export function checkSelectionRun(given: SelectionNetwork, start: Decimal, path: Matrix): Outcome {
  const costs = given.costs.filter((cost, k) => given.costs.findIndex((other) => other.eq(cost)) === k);
  const r = costs.length;
  if (path.some(({ length }) => length !== r)) return broken("Equal costs must share one neuron.", r, path[0]);
  const steps = path.slice(1).map((after, t) => {
    const expected = selectionStep({ ...given, costs }, path[t].map(exact), DIGITS);
    return allWithin(`After step ${t + 1}, the output`, after, expected, 2 * r * gamma(4 * t + 2 * r + 16));
  });
  const end = path.slice(1).findIndex((v) => v.every(Number.isInteger) && total(v) === 1);
  return allOf([
    allWithin("The start", path[0], Array(r).fill(start), gamma(16)),
    ...steps,
    end === path.length - 2 ? HELD : broken("The run did not stop at its first vertex.", "a vertex", path.at(-1)),
  ]);
}

/** Each cost is a list of lengths, and stands for their exact sum. */
export function exactCosts(costs: Matrix): Decimal[] {
  return costs.map((lengths) => sum(lengths.map(exact)));
}

/** Whether `path` is the selection network's run on these costs. */
export function checkCostsRun(costs: Matrix, givenC: number, path: Matrix): Outcome {
  // B = 4 + C, and D is 1 over the most that so many lengths could add up to.
  const scale = exact(greatest(costs) || 1).times(costs[0].length);
  const C = exact(givenC);
  const network = { costs: exactCosts(costs), scale, scaled: { B: C.plus(4).times(scale), C: C.times(scale), D: ONE } };
  return checkSelectionRun(network, quotient(ONE, exact(costs.length), DIGITS), path);
}

/** Whether `path` is the run of the four-city network's two free neurons. */
export function checkSwapRun(network: Network, path: Matrix): Outcome {
  const net = exactNetwork(network);
  const costs = [net.d(1, 2).plus(net.d(0, 3)), net.d(1, 3).plus(net.d(0, 2))];
  return checkSelectionRun({ ...net, costs }, lemma3(net, DIGITS), path);
}
