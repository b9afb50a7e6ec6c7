/**
 * The field, the weights, the energy and the step of a textbook family: what each must be, and how far rounding can
 * move it. A program may add its terms in any order, as sums of rows or through a dense T, so each bound is γ of the
 * longest chain of additions times the sum of the magnitudes of all the terms.
 */

import type { Matrix, Real, State } from "../../model/network.js";
import { textbookField, textbookStep, textbookWeights } from "../../reference/extensions/api.js";
import { exactFamily, exactState, familyEnergy } from "../../reference/extensions/families.js";
import type { Precision, Scope } from "../claim.js";
import { greatest, grid, mapGrid, total, totalOver } from "../grid.js";
import { type Outcome, undecided } from "../outcome.js";
import { type FloatCoefficients, floatCoefficients, normalisedDistances, type TextbookNetwork } from "../textbook.js";
import { allWithin, DIGITS, gamma, printingError, ROUNDINGS_IN_A_TERM, widened } from "./within.js";

/** A field in doubles, neuron by neuron. It gives the magnitudes that bounds are made of, and judges no answer. */
export interface FloatField {
  readonly n: number;
  readonly m: number;
  /** The sum of the magnitudes of the terms that do not depend on the state. */
  readonly bias: number;
  value(v: State): (x: number, i: number) => number;
  /** The sum of the magnitudes of the other terms, for v ≥ 0. It is at least |T|·v. */
  magnitude(v: State): (x: number, i: number) => number;
}

/** The general field on the normalised distances `d`. */
function generalField(d: Matrix, { a, b, c, s, f, g, beta, betaPerCity }: FloatCoefficients): FloatField {
  const n = d.length;
  const terms = (v: State, k: readonly number[], constant: number) => {
    const R = v.map(total);
    const S = v.map((_, i) => v.reduce((sum, row) => sum + row[i], 0));
    const Z = total(R);
    const near = (x: number, i: number): number => d[x].reduce((sum, distance, y) => sum + distance * v[y][i % n], 0);
    return (x: number, i: number): number =>
      k[0] * R[x] +
      k[1] * S[i] +
      k[2] * Z +
      k[3] * v[x][i] +
      k[4] * near(x, i + 1) +
      k[5] * near(x, i + n - 1) +
      constant;
  };
  // A program may take the neuron's own output, or a 1, off each sum, and then such terms need not cancel before rounding.
  const own = Math.abs(a) + Math.abs(b) + Math.abs(s);
  return {
    n,
    m: n,
    bias: own + Math.abs(beta) + Math.abs(betaPerCity) * n,
    value: (v) => terms(v, [-a, -b, -c, s, -f, -g], beta + betaPerCity * n),
    magnitude: (v) => terms(v, [a, b, c, own, f, g].map(Math.abs), 0),
  };
}

export function floatFamily(network: TextbookNetwork): FloatField {
  return generalField(normalisedDistances(network), floatCoefficients(network));
}

/** The relative error of one entry of the field: a sum over all neurons, a row, a column and two links of each city. */
export function fieldError({ n, m }: FloatField, precision: Precision): number {
  return gamma(n * m + 4 * n + ROUNDINGS_IN_A_TERM, precision);
}

export function familyFieldBound(field: FloatField, state: State, precision: Precision): Matrix {
  const [magnitude, relative] = [field.magnitude(state), fieldError(field, precision)];
  return mapGrid(state, (_, x, i) => relative * (magnitude(x, i) + field.bias));
}

/** `bound`, widened by half a unit in the last digit that the subject says it prints of a number near `value`. */
export function asPrinted(bound: number, value: Real, scope: Pick<Scope, "declared">): number {
  return widened(bound, Number(value), printingError(scope));
}

/** A bound this large, as a share of what is measured, leaves a case undecided. It can only turn a pass into no verdict. */
const MAX_BLUR = 0.1;

/** A case that held counts only if its `bound` is small beside the `signal` that a wrong term would change. */
export function ifDecisive(outcome: Outcome, bound: number, signal: number): Outcome {
  return outcome.kind !== "held" || bound <= MAX_BLUR * signal
    ? outcome
    : undecided("rounding could hide a wrong term");
}

/** Each entry within its bound, as printed. `origin` is what the answer would be if nothing were computed. */
export function checkEntries(
  what: string,
  actual: Matrix<Real>,
  expected: Matrix<Real>,
  bounds: Matrix,
  scope: Scope,
  origin?: Matrix,
): Outcome {
  const printed = mapGrid(bounds, (bound, x, i) => asPrinted(bound, expected[x][i], scope));
  const signal = greatest(mapGrid(expected, (value, x, i) => Math.abs(Number(value) - (origin?.[x][i] ?? 0))));
  return ifDecisive(allWithin(what, actual, expected, printed), greatest(printed), signal);
}

export function checkFamilyField(network: TextbookNetwork, state: State, actual: State<Real>, scope: Scope): Outcome {
  const bounds = familyFieldBound(floatFamily(network), state, scope.precision);
  return checkEntries("The field", actual, textbookField(network, state, DIGITS), bounds, scope);
}

/** The same for every entry: a weight may be found as the field of one neuron, less the bias. */
export function familyWeightBound(network: TextbookNetwork, precision: Precision): number {
  const { a, b, c, s, f, g } = floatCoefficients(network);
  const longest = greatest(normalisedDistances(network));
  const terms = total([2 * a, 2 * b, c, s, f * longest, g * longest].map(Math.abs));
  return gamma(ROUNDINGS_IN_A_TERM, precision) * (terms + 2 * floatFamily(network).bias);
}

export function checkFamilyWeights(network: TextbookNetwork, actual: Matrix<Real>, scope: Scope): Outcome {
  const bound = familyWeightBound(network, scope.precision);
  const bounds = grid(actual.length, actual.length, () => bound);
  return checkEntries("T", actual, textbookWeights(network, DIGITS), bounds, scope);
}

export interface StepRequest {
  readonly network: TextbookNetwork;
  readonly state: State;
  readonly dt: number;
  readonly u0: number;
}

/** Cutting off at 0 and 1 moves no two values further apart, and the 1 allows for a step taken on the potentials. */
export function familyStepBound({ network, state, dt, u0 }: StepRequest, precision: Precision): Matrix {
  const field = floatFamily(network);
  const [magnitude, rate] = [field.magnitude(state), dt / (2 * u0)];
  return mapGrid(
    familyFieldBound(field, state, precision),
    (bound, x, i) => rate * bound + gamma(ROUNDINGS_IN_A_TERM, precision) * (1 + rate * (magnitude(x, i) + field.bias)),
  );
}

export function checkFamilyStep(request: StepRequest, actual: State<Real>, scope: Scope): Outcome {
  const { network, state, dt, u0 } = request;
  const expected = textbookStep(network, state, dt, u0, DIGITS);
  return checkEntries("The step", actual, expected, familyStepBound(request, scope.precision), scope, state);
}

/** The reference's energy, with enough digits that the difference of two of them still has `DIGITS` of its own. */
export function exactEnergy(network: TextbookNetwork, state: State): ReturnType<typeof familyEnergy> {
  const exact = exactFamily(network);
  return familyEnergy(exact, exactState(exact, state), 2 * DIGITS);
}

/**
 * The bound on a program's energy `actual`. It may add the products of all pairs of neurons that are on in one loop,
 * square the sums with their targets in them, and add a constant of its own, which is why `actual` is a magnitude too.
 */
export function familyEnergyBound(
  network: TextbookNetwork,
  state: State,
  actual: Real,
  scope: Pick<Scope, "precision" | "declared">,
): number {
  const field = floatFamily(network);
  const { n, bias } = field;
  const magnitude = field.magnitude(state);
  const targets = bias * (n + Math.abs(network.parameters.sigma ?? 0));
  const terms = totalOver(state, (v, x, i) => v * (magnitude(x, i) / 2 + bias)) + targets + Math.abs(Number(actual));
  const on = totalOver(state, (v) => Number(v > 0));
  return asPrinted(gamma(on * on + 4 * n + 2 * ROUNDINGS_IN_A_TERM, scope.precision) * terms, actual, scope);
}
