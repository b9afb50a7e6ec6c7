import type { Real, State, Tour } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { asVector, scaledField, tourOf } from "../../reference/paper/energy.js";
import { isStable } from "../../reference/paper/stability.js";
import type { FloatNetwork } from "../bounds/float-network.js";
import { greatest, mapGrid } from "../bounds/grid.js";
import type { Scope } from "../claim.js";

/** Another program's outputs may only approach 0 and 1, as tanh's do, but must come at least this near. */
export const NEAR_THE_BORDER = 1e-3;

/** The tour on which a run has ended, if it has. */
export function tourAtEnd(
  network: FloatNetwork,
  end: State<Real>,
  { builtIn }: Pick<Scope, "builtIn">,
): Tour | undefined {
  const vertex = mapGrid(end, (v) => Number(Number(v) > 0.5));
  const distance = greatest(mapGrid(end, (v, x, i) => Math.abs(Number(v) - vertex[x][i])));
  const allowed = builtIn ? 0 : NEAR_THE_BORDER;
  return distance <= allowed ? tourOf(network.exact, asVector(network.exact, vertex)) : undefined;
}

/**
 * Whether a run has ended at a stable point inside a face. The paper rules these out, but they exist (docs/how-to/choose-parameters.md):
 * flat valleys, along which only the sum of a few outputs is fixed.
 */
export function endsInValley({ exact: network }: FloatNetwork, end: State<Real>): boolean {
  const snapped = (v: number): number => (Math.min(v, 1 - v) <= NEAR_THE_BORDER ? Number(v > 0.5) : v);
  const state = mapGrid(end, (v) => snapped(Number(v)));
  const v = asVector(network, state);
  const free = v.findIndex((output) => !output.isInteger());
  if (free === -1) return false;
  // The floor of the valley is where this neuron's field vanishes, h/C further on.
  const { C } = network;
  const h = scaledField(network, v)[free];
  const floor = v.map((output, k) => output.times(C).plus(k === free ? h : 0));
  return h.abs().lte(C.times(exact(NEAR_THE_BORDER))) && isStable(network, floor, C);
}
