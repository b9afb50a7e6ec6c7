/**
 * The network that picks the cheapest of r candidates. It extends Theorem 1, whose face is the case r = 2.
 *
 *     h[k] = 3 + C − C·σ − B·(σ − v[k]) − D·cost[k],    σ = Σv,  B = 4 + C,  D = 1 / the greatest cost
 */

import type { Decimal } from "decimal.js";
import { exact, GUARD_DIGITS, greatest, ONE, quotient, sum } from "../arithmetic.js";
import type { Vector } from "../paper/energy.js";
import type { ScaledParameters } from "../paper/parameters.js";

/** One neuron for each candidate. */
export interface SelectionNetwork {
  readonly costs: readonly Decimal[];
  /** The factor in every scaled value. */
  readonly scale: Decimal;
  readonly scaled: Pick<ScaledParameters, "B" | "C" | "D">;
}

/** B = 4 + C, and D scales the costs into [0, 1]. */
export function selectionNetwork(costs: readonly Decimal[], C: Decimal): SelectionNetwork {
  const most = greatest(costs);
  const scale = most.isZero() ? ONE : most;
  return { costs, scale, scaled: { B: C.plus(4).times(scale), C: C.times(scale), D: ONE } };
}

/** scale·(3 + C − C·σ − B·(σ − v_k) − D·cost_k), where σ is the sum of the outputs. */
export function scaledSelectionField({ costs, scale, scaled }: SelectionNetwork, v: Vector): Vector {
  const sigma = sum(v);
  const shared = scale.times(3).plus(scaled.C).minus(scaled.C.times(sigma));
  return v.map((output, k) => shared.minus(scaled.B.times(sigma.minus(output))).minus(scaled.D.times(costs[k])));
}

/** An Euler step with Eq 22. Its length is 1/curvature, so it always lowers the energy. */
export function selectionStep(network: SelectionNetwork, v: Vector, digits: number): Vector {
  const scaledH = scaledSelectionField(network, v);
  return v.map((output, k) => output.plus(quotient(scaledH[k], scaledCurvature(network), digits)).clamp(0, 1));
}

function scaledCurvature({ costs: { length: r }, scaled }: SelectionNetwork): Decimal {
  return scaled.C.times(r).plus(scaled.B.times(r - 1));
}

/** The states of a run from the even start to a vertex with one 1. No two costs are equal. */
export function* selectionRun(network: SelectionNetwork): Generator<Vector> {
  const { costs } = network;
  // Down to the last place of any cost, so that the first step tells them all apart.
  const digits = GUARD_DIGITS + scaledCurvature(network).e + Math.max(...costs.map((cost) => cost.decimalPlaces()));
  let v: Vector = costs.map(() => quotient(ONE, exact(costs.length), GUARD_DIGITS));
  yield v;
  while (!(sum(v).eq(1) && v.every((output) => output.isInteger()))) {
    v = selectionStep(network, v, digits);
    yield v;
  }
}

/** The candidate on which the selection network ends. Only the first of several that cost the same has a neuron. */
export function select(costs: readonly Decimal[], C: Decimal): number {
  const candidates = [...costs.keys()].filter((k) => costs.findIndex((cost) => cost.eq(costs[k])) === k);
  const distinct = candidates.map((k) => costs[k]);
  const [end] = [...selectionRun(selectionNetwork(distinct, C))].slice(-1);
  return candidates[end.findIndex((output) => output.eq(1))];
}
