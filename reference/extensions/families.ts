/**
 * The textbook families, which have no chains. With R[x] = Σi v[x,i], S[i] = Σx v[x,i], Z = Σv, Q = Σv² and
 * L = Σ d(x,y)·v[x,i]·v[y,i+1], each family is defined by its energy, in `ENERGIES`. One field covers them all:
 *
 *     h[x,i] = −a·R[x] − b·S[i] − c·Z + s·v[x,i] − Σy d(x,y)·(f·v[y,i+1] + g·v[y,i−1]) + beta + betaPerCity·n
 *
 * `coefficientsOf` gives a family's eight coefficients, and the claim `families-follow-their-energy` holds them to its
 * energy. Dividing the distances would round, so every name that begins with "scaled" is multiplied by their divisor.
 */

import type { Decimal } from "decimal.js";
import { InputError } from "../../model/errors.js";
import {
  type Coefficient,
  type FamilyNetwork,
  type FamilyParameters,
  type TextbookFamily,
  validateFamilyNetwork,
} from "../../model/families.js";
import { type Matrix, type Real, type State, validateState } from "../../model/network.js";
import { EXACT_ORDER, exact, greatest, ONE, quotient, sum, tabulate, ZERO } from "../arithmetic.js";
import { asFractions, type Fractions } from "../fractions.js";
import { exactDistances } from "../paper/tours.js";
import { matrixProduct } from "../products.js";

export type Coefficients = Readonly<Record<Coefficient, Decimal>>;
type Parameters = FamilyParameters<Decimal>;

export interface ExactFamily {
  readonly family: TextbookFamily;
  readonly parameters: Parameters;
  readonly n: number;
  /** The distances as given, with a diagonal of 0. */
  readonly d: Matrix<Decimal>;
  /** What the distances are divided by. */
  readonly scale: Decimal;
}

/** The network, checked and converted without rounding. Distances that are all 0 are not normalised. */
export function exactFamily(network: FamilyNetwork<Real> & { readonly family: TextbookFamily }): ExactFamily {
  validateFamilyNetwork(network, EXACT_ORDER);
  const { family, normalise = "none" } = network;
  const d = exactDistances(network.distances);
  const divisor = normalise === "max" ? greatest(d.flat()) : exact(normalise === "none" ? 1 : normalise);
  return {
    family,
    parameters: exactParameters(network.parameters),
    n: d.length,
    d,
    scale: divisor.isZero() ? ONE : divisor,
  };
}

export function exactParameters(parameters: FamilyParameters<Real>): Parameters {
  return Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, exact(value)]));
}

/** The state, checked and converted without rounding. */
export function exactState({ n }: ExactFamily, state: State<Real>): Matrix<Decimal> {
  validateState(state, n, n, EXACT_ORDER);
  return state.map((row) => row.map(exact));
}

/** The sums of a state from which every penalty is made. */
interface Sums {
  readonly n: number;
  readonly R: readonly Decimal[];
  readonly S: readonly Decimal[];
  readonly Z: Decimal;
  readonly Q: Decimal;
}

function sumsOf(v: Matrix<Decimal>): Sums {
  const R = v.map(sum);
  const S = tabulate(v.length, (i) => sum(v.map((row) => row[i])));
  return { n: v.length, R, S, Z: sum(R), Q: squares(v.flat()) };
}

/** Σ(value − target)². */
function squares(values: readonly Decimal[], target: Decimal | number = 0): Decimal {
  return sum(values.map((value) => value.minus(target)).map((excess) => excess.times(excess)));
}

const half = (value: Decimal): Decimal => value.times("0.5");

/** An energy is the sum of its penalties, plus `length` times L. */
type Energy = (parameters: Parameters, sums: Sums) => { penalties: Decimal[]; length: Decimal };

const ENERGIES: Record<TextbookFamily, Energy> = {
  "hopfield-tank": ({ A, B, C, D, sigma }, { n, R, S, Z, Q }) => ({
    penalties: [
      half(A).times(squares(R).minus(Q)),
      half(B).times(squares(S).minus(Q)),
      half(C).times(squares([Z], sigma.plus(n))),
    ],
    length: D,
  }),
  "sum-to-one": ({ A, B, C, D, F }, { n, R, S, Z, Q }) => ({
    penalties: [
      half(A).times(squares(R, 1)),
      half(B).times(squares(S, 1)),
      half(C).times(squares([Z], n)),
      half(F).times(Z.minus(Q)),
    ],
    length: D,
  }),
  "sum-to-one-forward": ({ A, D }, { R, S }) => ({
    penalties: [half(A).times(squares([...R, ...S], 1))],
    length: half(D),
  }),
  qubo: ({ penalty }, { R, S }) => ({ penalties: [penalty.times(squares([...R, ...S], 1))], length: ONE }),
  general: ({ a, b, c, s, f, g, beta, betaPerCity }, { n, R, S, Z, Q }) => ({
    penalties: [
      half(a).times(squares(R)),
      half(b).times(squares(S)),
      half(c).times(squares([Z])),
      half(s).times(Q).neg(),
      beta.plus(betaPerCity.times(n)).times(Z).neg(),
    ],
    length: half(f.plus(g)),
  }),
};

const COEFFICIENTS_OF: Record<TextbookFamily, (parameters: Parameters) => Coefficients> = {
  "hopfield-tank": ({ A, B, C, D, sigma }) => ({
    a: A,
    b: B,
    c: C,
    s: A.plus(B),
    f: D,
    g: D,
    beta: C.times(sigma),
    betaPerCity: C,
  }),
  "sum-to-one": ({ A, B, C, D, F }) => ({
    a: A,
    b: B,
    c: C,
    s: F,
    f: D,
    g: D,
    beta: A.plus(B).minus(half(F)),
    betaPerCity: C,
  }),
  "sum-to-one-forward": ({ A, D }) => ({
    a: A,
    b: A,
    c: ZERO,
    s: ZERO,
    f: D,
    g: ZERO,
    beta: A.times(2),
    betaPerCity: ZERO,
  }),
  qubo: ({ penalty }) =>
    coefficientsOf("sum-to-one", { A: penalty.times(2), B: penalty.times(2), C: ZERO, D: ONE, F: penalty.times(4) }),
  general: ({ a, b, c, s, f, g, beta, betaPerCity }) => ({ a, b, c, s, f, g, beta, betaPerCity }),
};

/** The eight coefficients of a family's field. */
export function coefficientsOf(family: TextbookFamily, parameters: Parameters): Coefficients {
  return COEFFICIENTS_OF[family](parameters);
}

/** Σy d(x,y)·v[y,i] for each neuron, term by term. */
function distanceSums(d: Matrix<Decimal>, v: Matrix<Decimal>): Matrix<Decimal> {
  return d.map((row) => tabulate(v.length, (i) => sum(row.map((distance, y) => distance.times(v[y][i])))));
}

/** The same sums in BigInt, which is far quicker. The denominator of decimals divides a power of ten. */
export function quickDistanceSums(d: Matrix<Decimal>): (v: Matrix<Decimal>) => Matrix<Decimal> {
  const left: Fractions = asFractions(d);
  return (v) => {
    const right = asFractions(v);
    const denominator = left.denominator * right.denominator;
    const unit = quotient(ONE, exact(denominator), denominator.toString(2).length);
    return matrixProduct(left.numerators, right.numerators).map((row) => row.map((entry) => exact(entry).times(unit)));
  };
}

/** scale·E. `near` is Σy d(x,y)·v[y,i], for a caller that has a quicker way to it. */
export function scaledFamilyEnergy(
  { family, parameters, n, d, scale }: ExactFamily,
  v: Matrix<Decimal>,
  near: Matrix<Decimal> = distanceSums(d, v),
): Decimal {
  const { penalties, length } = ENERGIES[family](parameters, sumsOf(v));
  const L = sum(v.flatMap((row, x) => row.map((output, i) => output.times(near[x][(i + 1) % n]))));
  return sum(penalties).times(scale).plus(length.times(L));
}

/** What the field at one neuron depends on. `next` and `previous` are Σy d(x,y)·v[y,i±1]. */
export type Surroundings = Readonly<Record<"row" | "column" | "all" | "own" | "next" | "previous", Decimal>>;

/** scale·h at one neuron, as a function of its surroundings. */
export function scaledFieldRule({
  family,
  parameters,
  n,
  scale,
}: Omit<ExactFamily, "d">): (around: Surroundings) => Decimal {
  const { a, b, c, s, f, g, beta, betaPerCity } = coefficientsOf(family, parameters);
  const bias = beta.plus(betaPerCity.times(n));
  return ({ row, column, all, own, next, previous }) =>
    bias
      .minus(a.times(row))
      .minus(b.times(column))
      .minus(c.times(all))
      .plus(s.times(own))
      .times(scale)
      .minus(f.times(next))
      .minus(g.times(previous));
}

/** scale·h at every neuron. `near` is as for `scaledFamilyEnergy`. */
export function scaledFamilyField(
  network: ExactFamily,
  v: Matrix<Decimal>,
  near: Matrix<Decimal> = distanceSums(network.d, v),
): Matrix<Decimal> {
  const rule = scaledFieldRule(network);
  const { n, R, S, Z } = sumsOf(v);
  return v.map((row, x) =>
    row.map((own, i) =>
      rule({ row: R[x], column: S[i], all: Z, own, next: near[x][(i + 1) % n], previous: near[x][(i + n - 1) % n] }),
    ),
  );
}

export function familyField(network: ExactFamily, v: Matrix<Decimal>, digits: number): Matrix<Decimal> {
  const scaled = scaledFamilyField(network, v, quickDistanceSums(network.d)(v));
  return scaled.map((row) => row.map((h) => quotient(h, network.scale, digits)));
}

export function familyEnergy(network: ExactFamily, v: Matrix<Decimal>, digits: number): Decimal {
  if (network.family === "qubo" && !v.flat().every((output) => output.isInteger())) {
    throw new InputError("the energy of a qubo is defined on states of 0 and 1 only");
  }
  return quotient(scaledFamilyEnergy(network, v, quickDistanceSums(network.d)(v)), network.scale, digits);
}

/** T, with neuron (x, i) at index i·n + x: what the output of (y, j) adds to the field at (x, i). */
export function familyWeights(network: ExactFamily, digits: number): Matrix<Decimal> {
  const { family, parameters, n, d, scale } = network;
  const { a, b, c, s, f, g } = coefficientsOf(family, parameters);
  const where = (holds: boolean, value: Decimal): Decimal => (holds ? value : ZERO);
  const weight = (x: number, i: number, y: number, j: number): Decimal => {
    const penalty = sum([where(x === y, a), where(i === j, b), c, where(x === y && i === j, s.neg())]);
    const link = where(j === (i + 1) % n, f).plus(where(i === (j + 1) % n, g));
    return quotient(penalty.times(scale).plus(link.times(d[x][y])).neg(), scale, digits);
  };
  // T depends on the positions only through j − i, and a division is slow.
  const blocks = tabulate(n, (shift) => tabulate(n, (x) => tabulate(n, (y) => weight(x, 0, y, shift))));
  return tabulate(n * n, (row) =>
    tabulate(n * n, (column) => blocks[(Math.floor(column / n) - Math.floor(row / n) + n) % n][row % n][column % n]),
  );
}
