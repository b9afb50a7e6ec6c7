/**
 * The numbers of the reference. They are decimals of any length, so a sum or a product is never rounded. Only
 * `quotient`, `logarithm` and `oneMinusDecay` round, and each gives `digits` significant digits of the exact result.
 */

import { Decimal } from "decimal.js";
import type { Ordering, Real } from "../model/network.js";

/** No sum or product ever reaches this precision, so none rounds. Never divide these numbers: use `quotient`. */
const Exact = Decimal.clone({ defaults: true, precision: 1e9 });

export const ZERO: Decimal = new Exact(0);
export const ONE: Decimal = new Exact(1);

/** The exact value of a number or a string. A double enters by its bits: `new Decimal(0.1)` would be one tenth. */
export function exact(value: Real | bigint | Decimal): Decimal {
  if (typeof value !== "number") return new Exact(value);
  let significand = value;
  let halvings = 0;
  // Doubling a double is exact, and x / 2^k = x·5^k / 10^k.
  for (; significand % 1; halvings++) significand *= 2;
  return new Exact(`${BigInt(significand) * 5n ** BigInt(halvings)}e-${halvings}`);
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,4})?$/i;

/** Orders doubles and decimal strings without rounding either. */
export const EXACT_ORDER: Ordering<Real> = {
  isFinite: (value) => (typeof value === "string" ? DECIMAL.test(value) : Number.isFinite(value)),
  isBelow: (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : exact(a).lt(exact(b))),
};

/** The array of entry(k), for k from 0 to count − 1. */
export function tabulate<Value>(count: number, entry: (k: number) => Value): Value[] {
  return Array.from({ length: count }, (_, k) => entry(k));
}

export function sum(terms: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const term of terms) total = total.plus(term);
  return total;
}

/** Σ term(k), for k from 0 to count − 1. */
export function sumOver(count: number, term: (k: number) => Decimal): Decimal {
  return sum(tabulate(count, term));
}

export function dot(a: readonly Decimal[], b: readonly Decimal[]): Decimal {
  return sumOver(a.length, (k) => a[k].times(b[k]));
}

/** The greatest of values that are not negative, or 0 if there are none. */
export function greatest(values: readonly Decimal[]): Decimal {
  return values.reduce((most, value) => value.clamp(most, Infinity), ZERO);
}

/** A computation that rounds more than once carries this many digits beyond those asked for. */
export const GUARD_DIGITS = 20;

const Rounding = Decimal.clone({ defaults: true });

/** The same value, as a number whose operations round to `digits` significant digits. */
function rounding(digits: number, value: Decimal): Decimal {
  Rounding.set({ precision: digits });
  return new Rounding(value);
}

export function quotient(numerator: Decimal, denominator: Decimal, digits: number): Decimal {
  return exact(rounding(digits, numerator).div(denominator));
}

/** The natural logarithm. */
export function logarithm(x: Decimal, digits: number): Decimal {
  return exact(rounding(digits, x).ln());
}

/** 1 − exp(−x), for x ≥ 0. */
export function oneMinusDecay(x: Decimal, digits: number): Decimal {
  // exp(−3) < 1/10, so beyond this the exponential is below the last digit; decimal.js would take minutes over it.
  if (x.gt(3 * digits)) return ONE;
  const cancelled = Math.max(0, -x.e);
  return ONE.minus(rounding(digits + cancelled + 1, x.neg()).exp());
}
