/** What the local searches share: the instance as they see it, and gains whose sign is never wrong. */

import { HopfieldError } from "../../model/errors.js";
import type { Cities } from "../distances/cities.js";
import { Neighbours } from "../distances/neighbours.js";
import type { Links } from "../instance/links.js";

/** What every improvement of one instance shares, whatever the tour. */
export interface SearchContext {
  readonly cities: Cities;
  readonly neighbours: Neighbours;
  /** No move removes one of these. */
  readonly fixed: Links;
}

export function searchContext(cities: Cities, fixed: Links): SearchContext {
  return { cities, neighbours: new Neighbours(cities), fixed };
}

/**
 * Sees a network that decides a move: its outputs at step 0 and after each step, and the lengths that its candidates'
 * costs are made of. The arrays are valid only during the call.
 */
export type SelectionObserver = (outputs: Float64Array, step: number, lengths: Float64Array) => void;

/**
 * A network decides each `"move"`. The outcome of a `"kick"` and of the moves after it is `"kept"` or `"undone"`. Cities
 * that share a place are `"merged"` before the kicks, and `"spread"` again after them.
 */
export type Change = "move" | "kick" | "kept" | "undone" | "merged" | "spread";

/** Watches a local search. */
export interface SearchObserver {
  readonly selection?: SelectionObserver;
  /** Called with the tour after each change. The array is valid only during the call. */
  change?(change: Change, tour: Int32Array): void;
}

/**
 * Ends a descent that has made too many moves. Each move shortens the tour, so a descent ends by itself, and in
 * practice after about as many moves as there are cities.
 */
export function validateMoveCount(moves: number, cities: number): void {
  if (moves > 100 + cities ** 2) {
    throw new HopfieldError("not-settled", `local search found no local optimum in ${moves} moves`);
  }
}

/** Far more than the relative error of a rounded sum of a few distances: nearer calls are left to `exactSum`. */
export const ROUNDING = 1e-14;

const swapTerms = new Float64Array(4);

/** ab + cd − ac − bd if that is positive, to a few ulps and never mistaken in sign; otherwise a number that is not. */
export function swapGain(ab: number, cd: number, ac: number, bd: number): number {
  if (ab + cd < ac + bd) return 0;
  swapTerms[0] = ab;
  swapTerms[1] = cd;
  swapTerms[2] = -ac;
  swapTerms[3] = -bd;
  return exactSum(swapTerms, 4);
}

/**
 * The sum of the first `count` terms, with the right sign, 0 only when it is exactly 0, and a relative error of a few
 * units in the last place. The terms are overwritten with the non-overlapping parts of the sum (Shewchuk, 1997).
 */
export function exactSum(terms: Float64Array, count: number): number {
  let parts = 0;
  for (let i = 0; i < count; i++) {
    let sum = terms[i];
    let kept = 0;
    for (let j = 0; j < parts; j++) {
      const part = terms[j];
      const rounded = sum + part;
      const share = rounded - sum;
      const error = sum - (rounded - share) + (part - share);
      if (error !== 0) terms[kept++] = error;
      sum = rounded;
    }
    terms[kept] = sum;
    parts = kept + 1;
  }
  let total = 0;
  for (let j = 0; j < parts; j++) total += terms[j];
  return total;
}
