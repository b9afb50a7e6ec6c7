/**
 * The network that decides many 2-opt swaps at once, which the paper proposes in Section 6. It has one neuron for each
 * swap that gains, and its stable points are the sets of swaps without a conflict to which no swap can be added.
 *
 *     h[k] = a[k] − B·Σ v[l] over the swaps l that conflict with k,    a[k] = gain[k] / the greatest gain,  B = 2
 */

import type { Decimal } from "decimal.js";
import type { Matrix, Tour } from "../../model/network.js";
import { greatest, ONE, sum, ZERO } from "../arithmetic.js";
import { descends } from "../linear-algebra.js";
import type { Vector } from "../paper/energy.js";
import { applySwap, type Swap } from "../paper/two-opt.js";

/** The positions after which a swap cuts. */
type Cuts = Pick<Swap, "i" | "j">;

/** Two different swaps conflict unless one lies wholly before the other, or strictly inside it. */
export function conflict(first: Cuts, second: Cuts): boolean {
  const clears = (s: Cuts, t: Cuts): boolean => s.j < t.i || (t.i < s.i && s.j < t.j);
  return !clears(first, second) && !clears(second, first);
}

/** The tour after swaps that do not conflict. Taken shortest first, none moves a city that a later one cuts at. */
export function applySwaps(tour: Tour, swaps: readonly Cuts[]): Tour {
  return swaps.toSorted((s, t) => s.j - s.i - (t.j - t.i)).reduce(applySwap, tour);
}

export interface AllSwapsNetwork {
  /** a and B, multiplied by the greatest gain so that nothing is divided. */
  readonly scaled: { readonly a: readonly Decimal[]; readonly B: Decimal };
  /** For each swap, those that conflict with it. */
  readonly rivals: Matrix;
}

export function allSwapsNetwork(swaps: readonly Swap[]): AllSwapsNetwork {
  const gains = swaps.map(({ gain }) => gain);
  const rivals = swaps.map((swap, k) => [...swaps.keys()].filter((l) => l !== k && conflict(swap, swaps[l])));
  return { scaled: { a: gains, B: greatest(gains).times(2) }, rivals };
}

/** The field, multiplied by the greatest gain. */
export function scaledAllSwapsField({ scaled, rivals }: AllSwapsNetwork, v: Vector): Vector {
  return scaled.a.map((drive, k) => drive.minus(scaled.B.times(sum(rivals[k].map((l) => v[l])))));
}

/** Whether v is a local minimum of the energy on the cube, decided as `isStable` does for the tour's network. */
export function isStableSetOfSwaps(network: AllSwapsNetwork, v: Vector): boolean {
  const h = scaledAllSwapsField(network, v);
  if (h.some((pull, k) => (pull.gt(0) && v[k].lt(1)) || (pull.lt(0) && v[k].gt(0)))) return false;
  const level = [...h.keys()].filter((k) => h[k].isZero());
  const interior = level.filter((k) => !v[k].isInteger());
  const ordered = [...new Set([...interior, ...level])];
  // The Hessian is B between rivals and 0 elsewhere. A neuron at 1 can only fall, so its sign is turned.
  const sign = (k: number): bigint => (v[k].eq(1) ? -1n : 1n);
  const hessian = ordered.map((k) => ordered.map((l) => (network.rivals[k].includes(l) ? sign(k) * sign(l) : 0n)));
  return !descends(hessian, interior.length);
}

/** Every stable vertex, found by trying all 2^r vertices. */
export function stableSetsOfSwaps(network: AllSwapsNetwork): Vector[] {
  const extend = (vertices: readonly Vector[]): Vector[] =>
    vertices.flatMap((v) => [ZERO, ONE].map((on) => [...v, on]));
  return network.rivals.reduce<Vector[]>(extend, [[]]).filter((v) => isStableSetOfSwaps(network, v));
}
