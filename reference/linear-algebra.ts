/** Linear systems and quadratic forms, solved and decided on whole numbers, so that no pivot is ever nearly zero. */

import type { Decimal } from "decimal.js";
import { HopfieldError } from "../model/errors.js";
import type { Matrix } from "../model/network.js";
import { absolute, asDecimals, asFractions, type Fractions, greatestCommonDivisor } from "./fractions.js";

/** The least positive multiple of a matrix that is whole. */
export function asIntegers(matrix: Matrix<Decimal>): bigint[][] {
  const whole = asFractions(matrix).numerators;
  const common = whole.flat().reduce(greatestCommonDivisor, 0n) || 1n;
  return whole.map((row) => row.map((entry) => entry / common));
}

/** M⁻¹·R, rounded once at the end. It is undefined just when M is singular. */
export function solveLinear(M: Matrix<Decimal>, R: Matrix<Decimal>, digits: number): Decimal[][] | undefined {
  const solution = solveIntegers(asIntegers(M.map((row, r) => [...row, ...R[r]])));
  return solution && asDecimals(solution, digits);
}

/** M⁻¹·R for the rows [M | R], by Gaussian elimination. It is undefined just when M is singular. */
export function solveIntegers(augmented: Matrix<bigint>): Fractions | undefined {
  // Each pivot row is kept from its diagonal on. The last pivot is the determinant of M, up to its sign.
  const triangle: (readonly bigint[])[] = [];
  let [rest, pivot] = [augmented, 1n];
  while (rest.length > 0) {
    const found = rest.findIndex(([entry]) => entry !== 0n);
    if (found === -1) return undefined;
    const pivotRow = rest[found];
    rest = rest.toSpliced(found, 1).map((row) => eliminate(row, pivotRow, pivot));
    triangle.push(pivotRow);
    pivot = pivotRow[0];
  }

  // By Cramer's rule the solution times the determinant is whole, so no division here leaves a remainder.
  const denominator = absolute(pivot);
  const numerators: bigint[][] = [];
  for (const [diagonal, ...row] of triangle.toReversed()) {
    const known = (column: number): bigint => numerators.reduce((total, z, k) => total + row[k] * z[column], 0n);
    numerators.unshift(row.slice(numerators.length).map((right, c) => (right * denominator - known(c)) / diagonal));
  }
  return { numerators, denominator };
}

/**
 * Bareiss's step, which removes the first column from `row` with `pivotRow`. The division by the previous pivot leaves
 * no remainder, and keeps the entries from doubling in length at each step.
 */
function eliminate([first, ...row]: readonly bigint[], pivotRow: readonly bigint[], previous: bigint): bigint[] {
  return row.map((entry, j) => (entry * pivotRow[0] - first * pivotRow[j + 1]) / previous);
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
    rest = others.map((row) => (pivot === 0n ? row.slice(1) : eliminate(row, pivotRow, previous)));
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
  return z?.numerators.every(([entry]) => entry >= 0n) === true;
}
