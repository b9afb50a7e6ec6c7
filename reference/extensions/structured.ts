/**
 * The field, the energy and a step without T, for networks that are too large for it. Summing each row of Eq 11 term
 * by term, with R[x] = Σi v[x,i], S[i] = Σx v[x,i] and Z = Σv, leaves
 *
 *     h[x,i] = bias − C·Z − A·(R[x] − v[x,i]) − [K>0]·A·(R[x′] − v[x′,i]) − B·(S[i] − v[x,i])
 *            − D·Σy d(x′,y)·v[y,i+1] − D·Σy d(x,y)·v[y′,i−1]
 *     E = −½·Σ v[x,i]·(h[x,i] + bias)
 *
 * All of it is computed in BigInt, and nothing is rounded. The dense T of paper/energy.ts remains the definition, and
 * the claim `structured-reference-agrees` holds this file to it.
 */

import type { Decimal } from "decimal.js";
import type { FamilyNetwork, TextbookFamily } from "../../model/families.js";
import { type Matrix, type Network, type Real, type State, validateState } from "../../model/network.js";
import { EXACT_ORDER, exact, quotient, sum, sumOver, tabulate } from "../arithmetic.js";
import { asFractions, type Fractions, mapNumerators, total } from "../fractions.js";
import { scaledWeight } from "../paper/energy.js";
import { type ExactNetwork, exactNetwork } from "../paper/parameters.js";
import { matrixProduct } from "../products.js";
import { coefficientsOf, exactFamily } from "./families.js";

/** Every entry of the field, exactly, as n rows of m values. It costs one matrix product, or two with chains. */
export function structuredField(network: Network<Real>, state: State<Real>): Fractions {
  return fieldAt(network, state).h;
}

/** The energy, to `digits` significant digits. */
export function structuredEnergy(network: Network<Real>, state: State<Real>, digits: number): Decimal {
  const { v, h, bias } = fieldAt(network, state);
  const rows = v.numerators.map((row, x) => total(row.map((output, i) => output * (h.numerators[x][i] + bias))));
  return quotient(exact(-total(rows)), exact(2n * v.denominator * h.denominator), digits);
}

/** The state after an Euler step with Eq 22, exactly: v + dt·h/(2·u0), cut off at 0 and 1. */
export function structuredLinearStep(
  network: Network<Real>,
  state: State<Real>,
  dt: Real | Decimal,
  u0: Real | Decimal,
): Fractions {
  const { v, h } = fieldAt(network, state);
  const [[wholeDt, wholeU0]] = asFractions([[dt, u0]]).numerators;
  const denominator = 2n * wholeU0 * h.denominator;
  const widening = denominator / v.denominator;
  const cutOff = (value: bigint): bigint => (value < 0n ? 0n : value > denominator ? denominator : value);
  const numerators = v.numerators.map((row, x) =>
    row.map((output, i) => cutOff(output * widening + wholeDt * h.numerators[x][i])),
  );
  return { numerators, denominator };
}

/** The state and its field. The field's denominator is a multiple of the state's, and `bias` is a numerator over it. */
function fieldAt(network: Network<Real>, state: State<Real>): { v: Fractions; h: Fractions; bias: bigint } {
  const field = paperFieldOf(network);
  validateState(state, network.distances.length, network.distances.length - network.chains, EXACT_ORDER);
  const v = asFractions(state);
  const { bias, ...h } = field(v);
  return { v, h, bias };
}

export type FieldOfFractions = (v: Fractions) => Fractions;

/** The field of the paper's model as a function of the state, with the bias as a numerator over its denominator. */
export function paperFieldOf(network: Network<Real>): (v: Fractions) => Fractions & { bias: bigint } {
  const { n, m, K, couple, scaled, scale } = exactNetwork(network);
  const d = asFractions(network.distances.map((row, x) => row.map((far, y) => (y === x || y === couple(x) ? 0 : far))));
  // The parameters and the scale share a denominator, which cancels.
  const [whole] = asFractions([[scaled.A, scaled.B, scaled.C, scaled.D, scaled.bias, scale]]).numerators;
  const [wholeA, wholeB, wholeC, wholeD, wholeBias, wholeScale] = whole;

  return (v) => {
    const V = v.numerators;
    const { R, S } = sumsOf(V);
    const bias = wholeBias * v.denominator;
    const drive = bias - wholeC * total(R);
    const toEntries = matrixProduct(d.numerators, V);
    const leaving = tabulate(n, (y) => V[couple(y)]);
    const toExits = K === 0 ? toEntries : matrixProduct(d.numerators, leaving);
    const h = mapNumerators(v, wholeScale * v.denominator * d.denominator, (output, x, i) => {
      const sameCity = R[x] - output + (K > 0 ? R[couple(x)] - leaving[x][i] : 0n);
      const links = toEntries[couple(x)][(i + 1) % m] + toExits[x][(i + m - 1) % m];
      return (drive - wholeA * sameCity - wholeB * (S[i] - output)) * d.denominator - wholeD * links;
    });
    return { ...h, bias: bias * d.denominator };
  };
}

/** The field of a textbook family as a function of the state, by the equation of families.ts. */
export function textbookFieldOf(network: FamilyNetwork<Real> & { family: TextbookFamily }): FieldOfFractions {
  const { family, parameters, n, scale } = exactFamily(network);
  const { a, b, c, s, f, g, beta, betaPerCity } = coefficientsOf(family, parameters);
  const d = asFractions(network.distances.map((row, x) => row.with(x, 0)));
  const penalties = [a, b, c, s, beta.plus(betaPerCity.times(n))].map((value) => value.times(scale));
  const [whole] = asFractions([[...penalties, f, g, scale]]).numerators;
  const [wholeA, wholeB, wholeC, wholeS, wholeBias, wholeF, wholeG, wholeScale] = whole;

  return (v) => {
    const { R, S } = sumsOf(v.numerators);
    const drive = wholeBias * v.denominator - wholeC * total(R);
    const near = matrixProduct(d.numerators, v.numerators);
    return mapNumerators(v, wholeScale * v.denominator * d.denominator, (output, x, i) => {
      const links = wholeF * near[x][(i + 1) % n] + wholeG * near[x][(i + n - 1) % n];
      return (drive - wholeA * R[x] - wholeB * S[i] + wholeS * output) * d.denominator - links;
    });
  };
}

function sumsOf(V: Matrix<bigint>): { R: bigint[]; S: bigint[] } {
  return { R: V.map(total), S: V[0].map((_, i) => total(V.map((row) => row[i]))) };
}

/** The field at single neurons. It costs O(n·m) once for the state, and then O(n + m) for each entry. */
export function fieldEntries(
  network: ExactNetwork,
  state: State<Real>,
  digits: number,
): (x: number, i: number) => Decimal {
  const { n, m, scaled, scale, couple } = network;
  validateState(state, n, m, EXACT_ORDER);
  const Z = sumOver(n, (y) => sum(state[y].map(exact)));

  return (x, i) => {
    // Outside these rows and columns every weight is −C, which C·Z covers.
    const rows = [x, couple(x)];
    const columns = [(i + m - 1) % m, i, (i + 1) % m];
    let h = scaled.bias.minus(scaled.C.times(Z));
    for (let y = 0; y < n; y++) {
      for (const j of rows.includes(y) ? state[y].keys() : new Set(columns)) {
        h = h.plus(scaledWeight(network, x, i, y, j).plus(scaled.C).times(exact(state[y][j])));
      }
    }
    return quotient(h, scale, digits);
  };
}
