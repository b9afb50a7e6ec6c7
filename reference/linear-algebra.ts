/** Linear systems and quadratic forms, solved and decided on whole numbers, so that no pivot is ever nearly zero. */

import type { Decimal } from "decimal.js";
import { HopfieldError } from "../model/errors.js";
import type { Matrix } from "../model/network.js";
import { exact, quotient } from "./arithmetic.js";

/** The least positive multiple of a matrix that is whole. */
export function asIntegers(matrix: Matrix<Decimal>): bigint[][] {
  const places = matrix.flat().reduce((most, entry) => Math.max(most, entry.decimalPlaces()), 0);
  const whole = matrix.map((row) => row.map((entry) => BigInt(entry.toFixed(places).replace(".", ""))));
  const common = whole.flat().reduce(greatestCommonDivisor, 0n) || 1n;
  return whole.map((row) => row.map((entry) => entry / common));
}

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** M⁻¹·R, rounded once at the end. It is undefined just when M is singular. */
export function solveLinear(M: Matrix<Decimal>, R: Matrix<Decimal>, digits: number): Decimal[][] | undefined {
  const solution = solveIntegers(asIntegers(M.map((row, r) => [...row, ...R[r]])));
  if (solution === undefined) return undefined;
  const denominator = exact(solution.denominator);
  return solution.numerators.map((row) => row.map((numerator) => quotient(exact(numerator), denominator, digits)));
}

interface Fractions {
  readonly numerators: Matrix<bigint>;
  readonly denominator: bigint;
}

/** M⁻¹·R for the rows [M | R], by Gauss–Jordan elimination. It is undefined just when M is singular. */
export function solveIntegers(augmented: Matrix<bigint>): Fractions | undefined {
  let rows = augmented;
  let previous = 1n;
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, r) => r >= k && row[k] !== 0n);
    if (found === -1) return undefined;
    const pivotRow = rows[found];
    rows = rows.with(found, rows[k]).map((row, r) => (r === k ? pivotRow : eliminate(row, pivotRow, k, previous)));
    previous = pivotRow[k];
  }
  return { numerators: rows.map((row) => row.slice(rows.length)), denominator: previous };
}

/**
 * Bareiss's step, which clears column `k` from `row` with `pivotRow`. The division by the previous pivot leaves no
 * remainder, and keeps the entries from doubling in length at each step.
 */
function eliminate(row: readonly bigint[], pivotRow: readonly bigint[], k: number, previous: bigint): bigint[] {
  return row.map((entry, j) => (entry * pivotRow[k] - row[k] * pivotRow[j]) / previous);
}

/** Whether zᵀQz < 0 for some z whose first `free` entries have any sign and whose others are not negative. */
export function descends(Q: Matrix<bigint>, free: number): boolean {
  // A free coordinate is minimised out, which leaves the Schur complement.
  let rest = Q;
  let previous = 1n;
  for (let k = 0; k < free; k++) {
    const [pivotRow, ...others] = rest;
    const pivot = pivotRow[0];
    if (pivot < 0n || (pivot === 0n && pivotRow.some((entry) => entry !== 0n))) return true;
    rest = others.map((row) => (pivot === 0n ? row : eliminate(row, pivotRow, 0, previous)).slice(1));
    previous = pivot || previous;
  }
  return !isCopositive(rest);
}

/** The search in `isCopositive` is exponential in the number of coordinates that may not be negative. */
const MAX_ONE_SIDED = 16;

/**
 * Whether zᵀQz ≥ 0 for every z ≥ 0. A least principal submatrix that is not copositive has an inverse without a
 * positive entry (Cottle, Habetler and Lemke), so Q·z = −1 has a solution z ≥ 0 on it; and any such z has zᵀQz < 0.
 */
function isCopositive(Q: Matrix<bigint>): boolean {
  // A row with no negative entry is in no least such submatrix.
  const suspects = [...Q.keys()].filter((k) => Q[k].some((entry) => entry < 0n));
  let subsets = suspects.map((k) => [k]);
  while (subsets.length > 0) {
    if (subsets.some((subset) => descendsWithin(Q, subset))) return false;
    if (suspects.length > MAX_ONE_SIDED && subsets[0].length > 1) {
      throw new HopfieldError(
        "too-large",
        `stability turns on more than ${MAX_ONE_SIDED} border neurons with no field`,
      );
    }
    subsets = subsets.flatMap((subset) => suspects.filter((k) => k < subset[0]).map((k) => [k, ...subset]));
  }
  return true;
}

function descendsWithin(Q: Matrix<bigint>, subset: readonly number[]): boolean {
  const z = solveIntegers(subset.map((r) => [...subset.map((c) => Q[r][c]), -1n]));
  return z?.numerators.every(([entry]) => entry * z.denominator >= 0n) === true;
}
