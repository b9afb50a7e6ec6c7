/**
 * The parameters, the weights T and the field T·v + bias: what each must be, and how far rounding can move it.
 */

import type { Decimal } from "decimal.js";
import type { Matrix, Network, NetworkParameters, Real, State } from "../../model/network.js";
import { quotient } from "../../reference/arithmetic.js";
import { fieldEntries, structuredField } from "../../reference/extensions/structured.js";
import { asDecimals, asDoubles } from "../../reference/fractions.js";
import { asMatrix, asVector, field, scaledWeight } from "../../reference/paper/energy.js";
import { parameters } from "../../reference/paper/parameters.js";
import type { Precision, Scope } from "../claim.js";
import { grid, mapGrid } from "../grid.js";
import type { Outcome } from "../outcome.js";
import type { Frame } from "../run-operations.js";
import { type FloatNetwork, floatField, floatNetwork, magnitudes } from "./float-network.js";
import {
  allWithin,
  DIGITS,
  type Expectation,
  gamma,
  printingError,
  ROUNDINGS_IN_A_TERM,
  shareOfBound,
  widened,
} from "./within.js";

export function expectParameters({ network }: { network: Network }, digits = DIGITS): Expectation {
  const values = { ...parameters(floatNetwork(network).exact, digits) };
  return {
    values,
    bounds: ({ precision }) =>
      Object.fromEntries(Object.entries(values).map(([name, value]) => [name, gamma(8, precision) * Number(value)])),
  };
}

/** A program that normalises its distances may give D, dL and dU in either unit, so only their ratios are compared. */
export function checkNormalisedParameters(network: Network, actual: NetworkParameters<Real>, scope: Scope): Outcome {
  const unitless = ({ A, B, C, D, nPrime, dL, dU }: NetworkParameters<Real>): Record<string, number> => ({
    A: Number(A),
    B: Number(B),
    C: Number(C),
    nPrime: Number(nPrime),
    D·dU: Number(D) * Number(dU),
    D·dL: Number(D) * Number(dL),
  });
  // A product of two parameters has the errors of both, on each side.
  const relative = gamma(16, scope.precision) + gamma(4) + printingError(scope) * (2 + printingError(scope));
  return allWithin("parameters", unitless(actual), unitless(floatNetwork(network)), 0, relative);
}

/** The same for every entry: a weight may be found as the field of one neuron, less the bias. */
export function weightBound({ A, B, C, D, dU, bias }: FloatNetwork, precision: Precision): number {
  return gamma(ROUNDINGS_IN_A_TERM, precision) * (4 * A + 2 * B + C + 2 * D * dU + 2 * bias);
}

export function expectWeights({ network }: { network: Network }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  const { n, m, exact } = net;
  // T has four kinds of block: for one position, for the next, for the previous, and for any other.
  const block = (j: number): Matrix<Decimal> =>
    grid(n, n, (x, y) => quotient(scaledWeight(exact, x, 0, y, j), exact.scale, digits));
  const [same, next, previous, other] = [0, 1, m - 1, 2 % m].map(block);
  const values = grid(n * m, n * m, (row, column) => {
    const ahead = (Math.floor(column / n) - Math.floor(row / n) + m) % m;
    return (ahead === 0 ? same : ahead === 1 ? next : ahead === m - 1 ? previous : other)[row % n][column % n];
  });
  return { values, bounds: ({ precision }) => weightBound(net, precision) };
}

/** The relative error of a sum over all neurons, in any order. */
export function sumError({ n, m }: FloatNetwork, precision: Precision = "float64"): number {
  return gamma(n * m + ROUNDINGS_IN_A_TERM, precision);
}

export function fieldBound(network: FloatNetwork, state: State, precision: Precision = "float64"): Matrix {
  const relative = sumError(network, precision);
  return magnitudes(network, state).map((row) => row.map((magnitude) => relative * (magnitude + network.bias)));
}

/** Beyond this size the expected values come from the reference's structured form, which has the same digits. */
export const MAX_DENSE_CITIES = 5;

export function expectField({ network, state }: { network: Network; state: State }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  const values =
    net.n <= MAX_DENSE_CITIES
      ? asMatrix(net, field(net.exact, asVector(net.exact, state), digits))
      : asDecimals(structuredField(network, state), digits);
  return { values, bounds: ({ precision }) => fieldBound(net, state, precision) };
}

/**
 * The bound on the cached field in each frame of a run. An update adds T·Δv, and |Δv| is at most the sum of the states
 * on its two sides.
 */
export function cachedFieldBounds(network: FloatNetwork, frames: readonly Frame[]): Matrix[] {
  const fresh = frames.map(({ state }) => fieldBound(network, state));
  const cached: Matrix[] = [];
  for (const [k, { fieldAge }] of frames.entries()) {
    const updated = (bound: number, x: number, i: number): number => cached[k - 1][x][i] + fresh[k - 1][x][i] + bound;
    cached.push(k === 0 || fieldAge === 0 ? fresh[k] : mapGrid(fresh[k], updated));
  }
  return cached;
}

/** Up to this size, the reference works out every entry of a field, and the energy, for any number of cases. */
export const MAX_EXACT_CITIES = 32;

/** An answer with one entry for each neuron, which depends on the field there alone. */
export interface NeuronValues {
  readonly what: string;
  readonly actual: State<Real>;
  readonly bounds: Matrix;
  /** The relative error of printing, which comes on top of the bounds. Default: 0. */
  readonly printing?: number;
  /** What the entry should be, given the field there. It must not fall as the field rises. Default: the field. */
  entry?(h: number, x: number, i: number): number;
}

/**
 * Checks every entry, at any size. Beyond `MAX_EXACT_CITIES` it uses a floating-point filter: an entry passes at once
 * if it is within its bound of all the values that the model in doubles leaves possible, and the reference decides
 * each of the others. So the verdict is the one that exact arithmetic would give.
 */
export function checkEveryEntry(network: FloatNetwork, state: State, values: NeuronValues): Outcome {
  const { what, actual, bounds, printing = 0, entry = (h) => h } = values;
  const { n, m, bias } = network;
  if (n <= MAX_EXACT_CITIES) {
    return allWithin(what, actual, mapGrid(asDoubles(structuredField(network.given, state)), entry), bounds, printing);
  }
  const [field, sizes] = [floatField(network, state), magnitudes(network, state)];
  // Our own sums are nested, so no term goes through more than n + m additions.
  const ownError = gamma(n + m + ROUNDINGS_IN_A_TERM);
  const doubtful: { x: number; i: number; share: number }[] = [];
  let worst = 0;
  for (let x = 0; x < n; x++) {
    for (let i = 0; i < m; i++) {
      const got = Number(actual[x][i]);
      const h = field[x][i];
      const error = ownError * (sizes[x][i] + bias);
      const expected = entry(h, x, i);
      const bound = widened(bounds[x][i], expected, printing);
      const share = shareOfBound(got, expected, bound);
      const isSure = Math.max(got - entry(h - error, x, i), entry(h + error, x, i) - got) <= bound;
      if (isSure) worst = Math.max(worst, share);
      else doubtful.push({ x, i, share });
    }
  }

  let exactField: ((x: number, i: number) => Decimal) | undefined;
  for (const { x, i } of doubtful.sort((a, b) => b.share - a.share)) {
    exactField ??= fieldEntries(network.exact, state, DIGITS);
    const expected = entry(Number(exactField(x, i)), x, i);
    const outcome = allWithin(what, { [x]: { [i]: actual[x][i] } }, { [x]: { [i]: expected } }, bounds[x][i], printing);
    if (outcome.kind !== "held") return outcome;
    worst = Math.max(worst, outcome.share ?? 0);
  }
  return { kind: "held", share: worst };
}
