/** Products of matrices, in BigInt. Nothing is rounded. */

import type { Decimal } from "decimal.js";
import type { Matrix } from "../model/network.js";
import { exact, shifted, tabulate } from "./arithmetic.js";
import { absolute } from "./fractions.js";

/** The decimals `whole[k] / 10^places`. */
interface FixedPoint {
  readonly whole: readonly bigint[];
  readonly places: number;
}

const converted = new WeakMap<Matrix<Decimal>, readonly FixedPoint[]>();

/** M·v, term by term. The matrix is converted once, since a run multiplies by it at every step. */
export function times(M: Matrix<Decimal>, v: readonly Decimal[]): Decimal[] {
  const rows = converted.get(M) ?? M.map(fixedPoint);
  converted.set(M, rows);
  const { whole, places } = fixedPoint(v);
  return rows.map((row) => {
    let product = 0n;
    for (let k = 0; k < whole.length; k++) product += row.whole[k] * whole[k];
    return exact(`${product}e-${row.places + places}`);
  });
}

function fixedPoint(values: readonly Decimal[]): FixedPoint {
  const places = values.reduce((most, value) => Math.max(most, value.decimalPlaces()), 0);
  const whole: bigint[] = [];
  // A row of T has long runs of equal weights, and a comparison is far quicker than a conversion.
  for (const [k, value] of values.entries())
    whole.push(k > 0 && value.eq(values[k - 1]) ? whole[k - 1] : shifted(value, places));
  return { whole, places };
}

/**
 * left·right, for whole numbers of any sign and length. It is quickest when the longer numbers are on the right.
 *
 * Each row of `right` is packed into one long number, with a slot for each entry that is wide enough for an entry of
 * the product (Kronecker substitution). A row of the product is then a sum of multiples of those numbers, so there are
 * n² operations on long numbers in place of n³ on short ones.
 */
export function matrixProduct(left: Matrix<bigint>, right: Matrix<bigint>): bigint[][] {
  const columns = right[0].length;
  // Each slot holds its entry plus `offset`, so that none is negative and none borrows from the next.
  const offset = magnitude(left) * magnitude(right) * BigInt(right.length);
  const width = (2n * offset).toString(16).length;
  const pack = (slots: readonly bigint[]): bigint =>
    BigInt(`0x${slots.map((slot) => (slot + offset).toString(16).padStart(width, "0")).join("")}`);

  const offsets = pack(tabulate(columns, () => 0n));
  const packed = right.map((row) => pack(row) - offsets);
  return left.map((row) => {
    const slots = row.reduce((sum, entry, k) => sum + entry * packed[k], offsets).toString(16);
    const padded = slots.padStart(columns * width, "0");
    return tabulate(columns, (c) => BigInt(`0x${padded.slice(c * width, (c + 1) * width)}`) - offset);
  });
}

/** The greatest absolute value of an entry, and at least 1. */
function magnitude(matrix: Matrix<bigint>): bigint {
  let most = 1n;
  for (const row of matrix) {
    for (const entry of row) {
      const size = absolute(entry);
      if (size > most) most = size;
    }
  }
  return most;
}
