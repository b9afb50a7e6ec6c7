/** What the local searches share: the instance as they see it, and gains whose sign is never wrong. */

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
