/**
 * The 2-opt heuristic, and the network that behaves as one of its swaps (Section 3).
 *
 *     gain = d(a,b) + d(c,d) − d(a,c) − d(b,d),  for the links a–b and c–d      Algorithm 1
 *     from V = [[1,0], [0,0], [0,s], [0,s]], the network with n = 4 and K = 2
 *     ends on the shorter of the tours 0-1-2-3 and 0-1-3-2                      Theorem 1
 */

import type { Decimal } from "decimal.js";
import { HopfieldError } from "../../model/errors.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { exact, GUARD_DIGITS, ONE, quotient, ZERO } from "../arithmetic.js";
import { eulerStep, type FixedStepSettings } from "./dynamics.js";
import { scaledField, tourOf, type Vector } from "./energy.js";
import type { ExactNetwork } from "./parameters.js";
import { lemma3 } from "./saddle.js";
import { isAmong, linksOf } from "./tours.js";

/** Reversing positions i + 1 to j shortens the tour by `gain`. */
export interface Swap {
  readonly i: number;
  readonly j: number;
  readonly gain: Decimal;
}

/** Every swap of two links that share no city and are not fixed, whether it gains or not, in the order of (i, j). */
export function swapsOf(distances: Matrix<Decimal>, tour: Tour, fixedEdges: readonly Edge[]): Swap[] {
  const free = [...linksOf(tour).entries()].filter(([, link]) => !isAmong(link, fixedEdges));
  return free.flatMap(([i, [a, b]]) =>
    free
      .filter(([j, [, d]]) => j > i + 1 && d !== a)
      .map(([j, [c, d]]) => {
        return { i, j, gain: distances[a][b].plus(distances[c][d]).minus(distances[a][c]).minus(distances[b][d]) };
      }),
  );
}

/** One pass of Algorithm 1: the first swap of the greatest gain, or undefined when the tour is 2-optimal. */
export function bestSwap(distances: Matrix<Decimal>, tour: Tour): Swap | undefined {
  let best: Swap | undefined;
  for (const swap of swapsOf(distances, tour, [])) {
    if (swap.gain.gt(best?.gain ?? ZERO)) best = swap;
  }
  return best;
}

/** The tour with positions i + 1 to j reversed. */
export function applySwap(tour: Tour, { i, j }: Pick<Swap, "i" | "j">): Tour {
  return tour.map((city, k) => (i < k && k <= j ? tour[i + 1 + j - k] : city));
}

/** Algorithm 1. */
export function twoOpt(distances: Matrix<Decimal>, start: Tour): Tour {
  let tour = start;
  for (let swap = bestSwap(distances, tour); swap !== undefined; swap = bestSwap(distances, tour)) {
    tour = applySwap(tour, swap);
  }
  return tour;
}

/** With the paper's parameters the lead grows by a third or more in each step, so ten steps gain a digit. */
const MAX_STEPS_PER_DIGIT = 20;

/** Theorem 1's run, by Euler steps with Eq 22. It gives the tour on which the network ends, or reports a tie. */
export function fourCityNetwork(network: ExactNetwork): Tour | "tie" {
  const { scaled, scale } = network;
  const s = lemma3(network, GUARD_DIGITS);
  let v: Vector = [ONE, ZERO, ZERO, ZERO, ZERO, ZERO, s, s];

  const [third, fourth] = scaledField(network, v).slice(6);
  const lead = third.minus(fourth);
  if (lead.isZero()) return "tie";
  // The digits suffice to hold the first step's lead, and the step is too short for the two free neurons to overshoot.
  const curvature = scaled.B.plus(scaled.C.times(2));
  const digits = GUARD_DIGITS + Math.max(0, curvature.e - lead.e);
  const settings: FixedStepSettings = { activation: "linear", u0: exact(0.5), dt: quotient(scale, curvature, digits) };

  for (let step = 0; step < MAX_STEPS_PER_DIGIT * digits; step++) {
    v = eulerStep(network, v, settings, digits).state;
    const tour = tourOf(network, v);
    if (tour !== undefined) return tour;
  }
  throw new HopfieldError("not-settled", "with these parameters the four-city network does not end on a tour");
}
