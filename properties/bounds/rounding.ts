import type { Precision } from "../claim.js";

/** The reference is asked for this many digits, so its own error is far below one rounding. */
export const DIGITS = 20;

const UNIT_ROUNDOFF: Record<Precision, number> = { float64: 2 ** -53, float32: 2 ** -24 };

/** γₖ = k·u/(1 − k·u): the greatest relative error after k roundings. Infinite once they could lose every digit. */
export function gamma(roundings: number, precision: Precision = "float64"): number {
  const ku = roundings * UNIT_ROUNDOFF[precision];
  return ku / Math.max(0, 1 - ku);
}

/** What one summand of the field can go through before it is added: docs/theory/bounds.md counts them. */
export const ROUNDINGS_IN_A_TERM = 16;
