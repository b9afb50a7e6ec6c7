/**
 * Divide-and-conquer (Section 1.2 of the paper): the two phases, the τ-distances that phase 1 sees, and the cut
 * between them.
 */

import type { Cities } from "../distances/cities.js";
import { Neighbours } from "../distances/neighbours.js";
import { Links } from "../instance/links.js";
import { validateNetworkFits } from "../network/plan.js";
import type { Sparsity } from "../network/weights.js";
import type { Scheme, SchemeInput, SchemeResult } from "./classic.js";
import { classic, shapeOf } from "./classic.js";

export interface TwoPhases extends SchemeResult {
  readonly firstTour: Int32Array;
  /** The chains and lone cities that the cut left; the whole first tour if it cut nothing. */
  readonly chains: number[][];
}

/** Phase 1 runs on τ-distances. Its tour is cut into chains, and phase 2 joins them on the true distances. */
export function divideAndConquer(input: SchemeInput, tau: number): Scheme<TwoPhases> {
  const { cities, fixed, settings } = input;
  const shape = shapeOf(fixed);
  const isSparse = shape.chains === 0;
  // A constant plus a sparse matrix is cheaper than a compressed one, and exact.
  const exact = { ...settings, compress: false };
  // Before any O(n²) work. At worst every link is cut, and phase 2 is as large as phase 1.
  validateNetworkFits({ ...shape, sparse: isSparse }, exact);
  validateNetworkFits(shape, settings);
  const phase1Distances = tauDistances(cities, tau);
  const phase1 = classic(
    { ...input, settings: exact },
    { label: "phase 1", distance: phase1Distances.distance, sparse: isSparse ? phase1Distances : undefined },
  );
  return (seed, observer) => {
    const first = phase1(seed, observer);
    const { kept, chains } = cutTour(first.tour, phase1Distances, fixed);
    const cut = { firstTour: first.tour, chains };
    // With no link cut, or only one, there is one way to close the tour, and phase 1 has it.
    if (chains.length === 1) return { ...first, ...cut };
    const second = classic({ ...input, fixed: kept }, { label: "phase 2" })(seed, observer);
    return { ...second, ...cut, steps: first.steps + second.steps };
  };
}

export interface TauDistances extends Sparsity {
  readonly distance: (a: number, b: number) => number;
}

/** Phase 1's distances: dU, unless one city is among the τ nearest of the other. Ties go to the lower index. */
export function tauDistances(cities: Cities, tau: number): TauDistances {
  const { count, distance } = cities;
  const { nearest, width } = new Neighbours(cities, tau);
  const near = Array.from({ length: count }, () => new Set<number>());
  let far = 0;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) far = Math.max(far, distance(a, b));
    for (const b of nearest.subarray(a * width, (a + 1) * width)) {
      near[a].add(b);
      near[b].add(a);
    }
  }
  return {
    far,
    neighbours: near.map((others) => Int32Array.from(others)),
    distance: (a, b) => (a === b || near[a].has(b) ? distance(a, b) : far),
  };
}

export interface Cut {
  readonly kept: Links;
  /** The chains and lone cities that those links form; the whole tour if no link was cut. */
  readonly chains: number[][];
}

/** The links of the tour that are left when those of τ-distance dU are cut. A fixed link is never cut. */
export function cutTour(tour: ArrayLike<number>, { distance, far }: TauDistances, fixed: Links): Cut {
  const kept = new Links(tour.length);
  for (let i = 0; i < tour.length; i++) {
    const [a, b] = [tour[i], tour[(i + 1) % tour.length]];
    if (distance(a, b) < far || fixed.has(a, b)) kept.add(a, b);
  }
  const chains = kept.chains();
  return { kept, chains: chains.length === 0 ? [Array.from(tour)] : chains };
}
