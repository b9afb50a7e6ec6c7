/**
 * The network that picks the cheapest of r candidates. It extends Theorem 1, whose face is the case r = 2.
 *
 *     h[k] = 3 + C − C·σ − B·(σ − v[k]) − D·cost[k],    σ = Σv,  B = 4 + C,  D = 1 / the greatest cost
 */

import type { Decimal } from "decimal.js";
import { exact, GUARD_DIGITS, greatest, ONE, quotient, sum } from "../arithmetic.js";
import type { Vector } from "../paper/energy.js";
import type { ExactNetwork } from "../paper/parameters.js";

/** One neuron a candidate. As in `ExactNetwork`, B, C and D are multiplied by `scale`. */
export interface SelectionNetwork extends Pick<ExactNetwork, "scale" | "B" | "C" | "D"> {
  readonly costs: readonly Decimal[];
}

/** B = 4 + C, and D scales the costs into [0, 1]. */
export function selectionNetwork(costs: readonly Decimal[], C: Decimal): SelectionNetwork {
  const most = greatest(costs);
  const scale = most.isZero() ? ONE : most;
  return { costs, scale, B: C.plus(4).times(scale), C: C.times(scale), D: ONE };
}

/** scale·(3 + C − C·σ − B·(σ − v_k) − D·cost_k), where σ is the sum of the outputs. */
export function scaledSelectionField({ costs, scale, B, C, D }: SelectionNetwork, v: Vector): Vector {
  const sigma = sum(v);
  const shared = scale.times(3).plus(C).minus(C.times(sigma));
  return v.map((output, k) => shared.minus(B.times(sigma.minus(output))).minus(D.times(costs[k])));
}

/** An Euler step with Eq 22. Its length is 1/curvature, so it always lowers the energy. */
export function selectionStep(network: SelectionNetwork, v: Vector, digits: number): Vector {
  const h = scaledSelectionField(network, v);
  return v.map((output, k) => output.plus(quotient(h[k], curvatureOf(network), digits)).clamp(0, 1));
}

function curvatureOf({ costs: { length: r }, B, C }: SelectionNetwork): Decimal {
  return C.times(r).plus(B.times(r - 1));
}

/** The states of a run from the even start to a vertex with one 1. No two costs are equal. */
export function* selectionRun(network: SelectionNetwork): Generator<Vector> {
  const { costs } = network;
  // Down to the last place of any cost, so that the first step tells them all apart.
  const digits = GUARD_DIGITS + curvatureOf(network).e + Math.max(...costs.map((cost) => cost.decimalPlaces()));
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
