/** Matrices of exact fractions over one denominator. Long sums and products are far quicker on these than on decimals. */

import type { Decimal } from "decimal.js";
import type { Matrix, Real } from "../model/network.js";
import { binaryParts, exact, powerOfFive, powerOfTen, shifted } from "./arithmetic.js";

/** The matrix whose entries are `numerators[row][column] / denominator`. The denominator is positive. */
export interface Fractions {
  readonly numerators: Matrix<bigint>;
  readonly denominator: bigint;
}

/** The same values, without rounding. A matrix of doubles gets a power of 2 as its denominator, which is the shortest. */
export function asFractions(matrix: Matrix<Real | Decimal>): Fractions {
  const parts = matrix.map((row) => row.map(partsOf));
  let [twos, fives] = [0n, 0n];
  for (const row of parts) {
    for (const part of row) {
      if (part.twos > twos) twos = part.twos;
      if (part.fives > fives) fives = part.fives;
    }
  }
  const widened = (part: Parts): bigint => (part.whole * powerOfFive(fives - part.fives)) << (twos - part.twos);
  return { numerators: parts.map((row) => row.map(widened)), denominator: powerOfFive(fives) << twos };
}

/** The value whole / (2^twos · 5^fives). */
interface Parts {
  readonly whole: bigint;
  readonly twos: bigint;
  readonly fives: bigint;
}

function partsOf(value: Real | Decimal): Parts {
  if (typeof value === "number") {
    const { significand, halvings } = binaryParts(value);
    return { whole: significand, twos: halvings, fives: 0n };
  }
  const decimal = exact(value);
  const places = decimal.decimalPlaces();
  return { whole: shifted(decimal, places), twos: BigInt(places), fives: BigInt(places) };
}

export function total(terms: readonly bigint[]): bigint {
  return terms.reduce((sum, term) => sum + term, 0n);
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return absolute(a);
}

/** Fractions of the same shape, each numerator made from the one in its place. */
export function mapNumerators(
  { numerators }: Fractions,
  denominator: bigint,
  numerator: (value: bigint, row: number, column: number) => bigint,
): Fractions {
  return { numerators: numerators.map((row, r) => row.map((value, c) => numerator(value, r, c))), denominator };
}

/** Σ matrix·times/over, for matrices of one shape. Each `over` is positive. */
export function weightedSum(...terms: (readonly [matrix: Fractions, times: bigint, over: bigint])[]): Fractions {
  const denominators = terms.map(([matrix, , over]) => matrix.denominator * over);
  const common = denominators.reduce((a, b) => (a * b) / greatestCommonDivisor(a, b));
  const factors = terms.map(([, times], k) => (times * common) / denominators[k]);
  return mapNumerators(terms[0][0], common, (_, r, c) =>
    terms.reduce((sum, [{ numerators }], k) => sum + numerators[r][c] * factors[k], 0n),
  );
}

/** The entries to `digits` significant digits. They are the very digits that `quotient` gives. */
export function asDecimals({ numerators, denominator }: Fractions, digits: number): Decimal[][] {
  // Even the least fraction, 1/denominator, has more than `digits` digits within these places: enough to round half up.
  const places = digits + `${denominator}`.length;
  const shift = powerOfTen(places);
  const divided = (numerator: bigint): Decimal => exact(`${(numerator * shift) / denominator}e-${places}`);
  return numerators.map((row) => row.map((numerator) => divided(numerator).toSignificantDigits(digits)));
}

/** The entries as doubles. Each is the double nearest to the first 80 or more bits of its fraction. */
export function asDoubles({ numerators, denominator }: Fractions): number[][] {
  const bits = (whole: bigint): number => 4 * absolute(whole).toString(16).length;
  const least = 84 + bits(denominator);
  const divided = (numerator: bigint): number => {
    const places = least - bits(numerator);
    const whole = (numerator << BigInt(places)) / denominator;
    // In two halves, as 2^−places may be out of range where the result is not.
    return Number(whole) * 2 ** -(places >> 1) * 2 ** ((places >> 1) - places);
  };
  return numerators.map((row) => row.map(divided));
}
