/**
 * Stability without T, for states with few active neurons in networks of any size. No weight is above the −C of the
 * diagonal, so a way down from a state that is not stable needs at most two neurons (docs/theory/stability.md).
 */

import type { Decimal } from "decimal.js";
import { sum, tabulate } from "../arithmetic.js";
import { scaledWeight } from "../paper/energy.js";
import type { ExactNetwork } from "../paper/parameters.js";

export interface Neuron {
  readonly x: number;
  readonly i: number;
}

/** A state by its neurons that are not 0, each once. Each output is `value`/`denominator`. */
export interface SparsePoint {
  readonly active: readonly (Neuron & { readonly value: Decimal })[];
  readonly denominator: Decimal;
}

/** A way down from a state: one neuron rises, or one falls, or both at once. */
export interface Descent {
  readonly rises?: Neuron;
  readonly falls?: Neuron;
}

/** A way down from the state. It is undefined just when the state is stable. */
export function instability(network: ExactNetwork, { active, denominator }: SparsePoint): Descent | undefined {
  const { n, m, scaled, couple } = network;
  const drive = scaled.bias.times(denominator).minus(scaled.C.times(sum(active.map(({ value }) => value))));
  const rivalry = (p: Neuron, q: Neuron): Decimal => scaledWeight(network, p.x, p.i, q.x, q.i).plus(scaled.C).neg();
  const rows = tabulate(n, (x) => active.filter((q) => q.x === x || q.x === couple(x)));
  const columns = tabulate(m, (i) => active.filter((q) => [0, 1, m - 1].includes((q.i - i + m) % m)));
  const level = new Set<number>();
  const levelAndLow: Neuron[] = [];
  // Outside these rows and columns every weight is −C, which the drive covers.
  const near = ({ x, i }: Neuron): Set<SparsePoint["active"][number]> => new Set([...rows[x], ...columns[i]]);

  const examine = (p: Neuron, canFall: boolean, canRise: boolean): Descent | undefined => {
    let h = drive;
    for (const q of near(p)) {
      h = h.minus(rivalry(p, q).times(q.value));
      // No later term is positive.
      if (h.lt(0)) return canFall ? { falls: p } : undefined;
    }
    if (!h.isZero()) return canRise ? { rises: p } : undefined;
    level.add(p.i * n + p.x);
    if (canRise) levelAndLow.push(p);
    return undefined;
  };

  for (const { x, i, value } of active) {
    const descent = examine({ x, i }, true, value.lt(denominator));
    if (descent) return descent;
  }
  const on = new Set(active.map(({ x, i }) => i * n + x));
  for (let k = 0; k < n * m; k++) {
    const descent = on.has(k) ? undefined : examine({ x: k % n, i: Math.floor(k / n) }, false, true);
    if (descent) return descent;
  }
  for (const p of levelAndLow) {
    const rival = [...near(p)].find((q) => level.has(q.i * n + q.x) && rivalry(p, q).gt(0));
    if (rival) return { rises: p, falls: { x: rival.x, i: rival.i } };
  }
  return undefined;
}
