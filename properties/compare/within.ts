/**
 * How an answer is compared with the expected one: entry by entry, each within a bound on its rounding error. The
 * other modules of this folder derive those bounds, and docs/theory/bounds.md explains them.
 */

import type { Decimal } from "decimal.js";
import type { Real } from "../../model/network.js";
import type { Precision, Scope } from "../claim.js";
import { broken, HELD, type Outcome } from "../outcome.js";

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

/** How far printing can move an answer, as a share of it: half a unit in the last of the subject's declared `digits`. */
export function printingError({ declared }: Pick<Scope, "declared">): number {
  return declared?.digits === undefined ? 0 : 5 * 10 ** -declared.digits;
}

export type Nested<Value> = Value | readonly Nested<Value>[] | { readonly [name: string]: Nested<Value> };

interface Entry {
  readonly at: string;
  readonly expected: Real | Decimal;
  readonly actual: unknown;
  readonly bound: number;
  readonly share: number;
}

/**
 * Holds when each entry of `actual` is within its bound of `expected`'s. One number may stand for all the bounds of a
 * part. An entry that is missing or NaN, or a bound that is NaN, is infinitely far out. Each bound grows by
 * `printing` times the largest value that it allows.
 */
export function allWithin(
  what: string,
  actual: Nested<Real>,
  expected: Nested<Real | Decimal>,
  bounds: Nested<number>,
  printing = 0,
): Outcome {
  const { share, at, bound, ...worst } = worstEntry(actual, expected, bounds, printing);
  if (share <= 1) return { kind: "held", share };
  const entry = { at, expected: `${worst.expected}`, actual: `${worst.actual}`, bound };
  const message = `${what}${at} is further from the exact value than rounding can explain.`;
  return {
    kind: "broken",
    finding: { message, expected: JSON.parse(JSON.stringify(expected)), actual, entry, bounds },
  };
}

function worstEntry(
  actual: unknown,
  expected: Nested<Real | Decimal>,
  bounds: Nested<number>,
  printing: number,
): Entry {
  let worst: Entry | undefined;
  const path: (string | number)[] = [];
  const visit = (got: unknown, wanted: Nested<Real | Decimal>, allowed: unknown): void => {
    if (isValue(wanted)) {
      const exact = Number(wanted);
      const bound = widened(Number(allowed), exact, printing);
      const share = shareOfBound(Number(got ?? Number.NaN), exact, bound);
      if (worst !== undefined && share <= worst.share) return;
      const at = path.map((key) => (Number.isInteger(Number(key)) ? `[${key}]` : `.${key}`)).join("");
      worst = { at, expected: wanted, actual: got, bound, share };
      return;
    }
    // In a row of doubles, only the first of the worst entries needs a visit.
    const keys = isRow(wanted) && isRow(got) ? [worstInRow(got, wanted, allowed, printing)] : undefined;
    for (const key of keys ?? (Array.isArray(wanted) ? wanted.keys() : Object.keys(wanted))) {
      path.push(key);
      visit(Object(got)[key], Object(wanted)[key], typeof allowed === "number" ? allowed : Object(allowed)[key]);
      path.pop();
    }
  };
  visit(actual, expected, bounds);
  if (worst === undefined) throw new RangeError("there is nothing to compare");
  return worst;
}

function isRow(value: unknown): value is readonly number[] {
  return Array.isArray(value) && value.length > 0 && value.every((entry) => typeof entry === "number");
}

function worstInRow(actual: readonly number[], expected: readonly number[], bounds: unknown, printing: number): number {
  let [worst, most] = [0, -1];
  for (let i = 0; i < expected.length; i++) {
    const bound = typeof bounds === "number" ? bounds : Number(Object(bounds)[i]);
    const share = shareOfBound(actual[i], expected[i], widened(bound, expected[i], printing));
    if (share > most) [worst, most] = [i, share];
  }
  return worst;
}

/** The bound on an answer that is printed with this relative error. */
export function widened(bound: number, expected: number, printing: number): number {
  return printing === 0 ? bound : bound + printing * (Math.abs(expected) + bound);
}

/** The error as a share of its bound. It is infinite if anything is no number. */
export function shareOfBound(actual: number, expected: number, bound: number): number {
  const error = Math.abs(actual - expected);
  const share = error === 0 && bound === 0 ? 0 : error / bound;
  return share >= 0 ? share : Infinity;
}

function isValue(value: Nested<Real | Decimal>): value is Real | Decimal {
  return typeof value !== "object" || "toNumber" in value;
}

/** For answers that involve no rounding. */
export function checkSame<Value>(message: string, expected: Value, actual: Value): Outcome {
  return JSON.stringify(actual) === JSON.stringify(expected) ? HELD : broken(message, expected, actual);
}

/** What an arithmetic operation must answer: the reference's values, each with its error bound. */
export interface Expectation {
  readonly values: Nested<Decimal>;
  bounds(scope: Pick<Scope, "precision" | "builtIn">): Nested<number>;
}

/** Holds when an answer is within the bounds that the expectation allows this subject. */
export function compareWithReference(
  what: string,
  actual: Nested<Real>,
  expectation: Expectation,
  scope: Scope,
): Outcome {
  return allWithin(what, actual, expectation.values, expectation.bounds(scope), printingError(scope));
}
