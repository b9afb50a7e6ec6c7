/**
 * The numbers of the reference. They are decimals of any length, so a sum or a product is never rounded. Only
 * `quotient`, `logarithm`, `exponential` and `oneMinusDecay` round, each to `digits` significant digits of its result.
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
  const { significand, halvings } = binaryParts(value);
  // x / 2^k = x·5^k / 10^k.
  return new Exact(`${significand * powerOfFive(halvings)}e-${halvings}`);
}

/** A double as significand / 2^halvings, with as few halvings as make the significand whole. */
export function binaryParts(value: number): { significand: bigint; halvings: bigint } {
  let [doubled, halvings] = [value, 0];
  // Doubling a double is exact.
  for (; doubled - Math.trunc(doubled); halvings++) doubled *= 2;
  return { significand: BigInt(doubled), halvings: BigInt(halvings) };
}

const POWERS_OF_FIVE: bigint[] = [];

export function powerOfFive(exponent: bigint): bigint {
  POWERS_OF_FIVE[Number(exponent)] ??= 5n ** exponent;
  return POWERS_OF_FIVE[Number(exponent)];
}

const POWERS_OF_TEN: bigint[] = [];

export function powerOfTen(exponent: number): bigint {
  POWERS_OF_TEN[exponent] ??= 10n ** BigInt(exponent);
  return POWERS_OF_TEN[exponent];
}

/** The whole number value·10^places, to the nearest. */
export function shifted(value: Decimal, places: number): bigint {
  // decimal.js keeps the digits in words of seven, which line up with the decimal point.
  const zeros = places + 7 * (Math.floor(value.e / 7) + 1 - value.d.length);
  let digits = 0n;
  for (const word of value.d) digits = digits * 10_000_000n + BigInt(word);
  const power = powerOfTen(Math.abs(zeros));
  const size = zeros < 0 ? (digits + power / 2n) / power : digits * power;
  return value.isNegative() ? -size : size;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,4})?$/i;

/** Orders doubles and decimal strings without rounding either. */
export const EXACT_ORDER: Ordering<Real> = {
  isFinite: (value) => (typeof value === "string" ? DECIMAL.test(value) : Number.isFinite(value)),
  isBelow: (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : exact(a).lt(exact(b))),
};

/** The array of entry(k), for k from 0 to count − 1. */
export function tabulate<Value>(count: number, entry: (k: number) => Value): Value[] {
  const entries: Value[] = [];
  for (let k = 0; k < count; k++) entries.push(entry(k));
  return entries;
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
  if (Rounding.precision !== digits) Rounding.set({ precision: digits });
  return new Rounding(value);
}

export function quotient(numerator: Decimal, denominator: Decimal, digits: number): Decimal {
  return exact(rounding(digits, numerator).div(denominator));
}

/** The natural logarithm. */
export function logarithm(x: Decimal, digits: number): Decimal {
  return exact(rounding(digits, x).ln());
}

/** exp(x). It is summed in BigInt, which is many times as fast as the exponential of decimal.js. */
export function exponential(x: Decimal, digits: number): Decimal {
  // exp(|x|) is exp(|x|/2^k) squared k times. Each squaring doubles the error, which costs less than a digit.
  const squarings = 4 * Math.max(0, x.e + 3);
  const places = digits + GUARD_DIGITS + squarings;
  const one = powerOfTen(places);
  const reduced = shifted(x.abs(), places) >> BigInt(squarings);

  let significand = one;
  for (let k = 1n, term = reduced; term > 0n; term = (term * reduced) / (one * ++k)) significand += term;

  // The value is significand/one·10^exponent, with the fraction kept below 10.
  let exponent = 0n;
  for (let k = 0; k < squarings; k++) {
    [significand, exponent] = [(significand * significand) / one, 2n * exponent];
    if (significand >= 10n * one) [significand, exponent] = [significand / 10n, exponent + 1n];
  }
  if (x.isNegative()) [significand, exponent] = [(one * one) / significand, -exponent];
  return exact(`${significand}e${exponent - BigInt(places)}`).toSignificantDigits(digits);
}

/** 1 − exp(−x), for x ≥ 0. */
export function oneMinusDecay(x: Decimal, digits: number): Decimal {
  // exp(−3) < 1/10, so beyond this the exponential is below the last digit.
  if (x.gt(3 * digits)) return ONE;
  const cancelled = Math.max(0, -x.e);
  return ONE.minus(exponential(x.neg(), digits + cancelled + 1));
}
