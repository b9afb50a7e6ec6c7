/** The all-swaps network: one neuron for each swap that gains, so that one run makes many swaps at once. */

import { HopfieldError, InputError } from "../../model/errors.js";
import type { SearchContext } from "./search.js";
import { swapGain } from "./search.js";
import { SwapSearch } from "./two-opt.js";

/** A sweep of the network costs up to the square of this. */
const MAX_SWAPS = 20_000;

/** The swap that cuts the links after positions i < j, and reverses positions i + 1 to j. */
export interface Swap {
  readonly i: number;
  readonly j: number;
  readonly gain: number;
}

/** Greater than any drive, so one rival at 1 turns a neuron off. */
const B = 2;

/** A smaller drive is raised to this. The stable points do not depend on the drives, so long as they are in (0, B). */
const MIN_DRIVE = 1e-9;

/** Each sweep's step is this much longer than the last one's. */
const STEP_GROWTH = 1.25;

/** Within 200 sweeps every step crosses the cube, and a few more then reach a stable vertex. */
const MAX_SWEEPS = 1000;

export interface SwapRound {
  /** Every swap that gains, in (i, j) order: the network's neurons. */
  readonly swaps: readonly Swap[];
  /** Where each neuron ended. The swaps at 1 were made. */
  readonly state: number[];
}

/** Runs one network over all the improving swaps of the tour, and makes in place those that it ends on. */
export function swapAllAtOnce(context: SearchContext, tour: Int32Array): SwapRound {
  const search = new SwapSearch(context, tour);
  const swaps: Swap[] = [];
  search.everyPair((i, j, ab, cd, ac, bd) => {
    const gain = swapGain(ab, cd, ac, bd);
    if (gain > 0 && swaps.push({ i, j, gain }) > MAX_SWAPS) {
      throw new InputError(`the tour has over ${MAX_SWAPS} improving swaps, too many for one network: use 2-opt`, {
        code: "too-large",
      });
    }
  });
  const state = [...settleAllSwaps(swaps)];
  // A swap nested in another is made first, while its positions still hold.
  const chosen = swaps.filter((_, k) => state[k] === 1).sort((p, q) => p.j - p.i - (q.j - q.i));
  for (const { i, j } of chosen) search.swap(i, j);
  return { swaps, state };
}

/** Two swaps conflict when they cut the same link, or when their links alternate round the tour. */
export function conflict(p: Pick<Swap, "i" | "j">, q: Pick<Swap, "i" | "j">): boolean {
  const apart = p.j < q.i || q.j < p.i;
  const nested = (p.i < q.i && q.j < p.j) || (q.i < p.i && p.j < q.j);
  return !apart && !nested;
}

/**
 * The outputs on which the network over these improving swaps settles. A neuron's field is D·gain − B·Σ(conflicting v),
 * with D = 1/(greatest gain). From v = 0, the neurons take piecewise-linear Euler steps one after another. No neuron
 * acts on itself, so such a step lowers the energy however long it is, and the steps can grow until a vertex holds.
 */
export function settleAllSwaps(swaps: readonly Swap[]): Float64Array {
  const greatest = swaps.reduce((most, { gain }) => Math.max(most, gain), 0);
  const outputs = new Float64Array(swaps.length);
  const active = new Set<number>();
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const rate = STEP_GROWTH ** sweep / (B * swaps.length);
    let settled = true;
    for (const [k, swap] of swaps.entries()) {
      let field = Math.max(swap.gain / greatest, MIN_DRIVE);
      for (const rival of active) if (rival !== k && conflict(swap, swaps[rival])) field -= B * outputs[rival];
      // With no field the energy is level along this neuron. Dropping it leaves an unstable equilibrium at no cost.
      const output = field === 0 ? 0 : Math.min(Math.max(outputs[k] + rate * field, 0), 1);
      if (output !== outputs[k] || !Number.isInteger(output)) settled = false;
      if (output > 0) active.add(k);
      else active.delete(k);
      outputs[k] = output;
    }
    if (settled) return outputs;
  }
  throw new HopfieldError("not-settled", "the network over all swaps did not reach a vertex");
}
