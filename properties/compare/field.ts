/**
 * The parameters, the weights T and the field T·v + bias: what each must be, and how far rounding can move it.
 */

import type { Decimal } from "decimal.js";
import type { Matrix, Network, Real, State } from "../../model/network.js";
import { fieldEntries } from "../../reference/extensions/structured.js";
import { asMatrix, asVector, field, weights } from "../../reference/paper/energy.js";
import { parameters } from "../../reference/paper/parameters.js";
import type { Precision } from "../claim.js";
import { mapGrid } from "../grid.js";
import type { Outcome } from "../outcome.js";
import type { Frame } from "../run-operations.js";
import { type FloatNetwork, floatField, floatNetwork, magnitudes } from "./float-network.js";
import type { Expectation } from "./within.js";
import { allWithin, DIGITS, gamma, ROUNDINGS_IN_A_TERM } from "./within.js";

export function expectParameters({ network }: { network: Network }, digits = DIGITS): Expectation {
  const values = { ...parameters(floatNetwork(network).exact, digits) };
  return {
    values,
    bounds: ({ precision }) =>
      Object.fromEntries(Object.entries(values).map(([name, value]) => [name, gamma(8, precision) * Number(value)])),
  };
}

/** The same for every entry: a weight may be found as the field of one neuron, less the bias. */
export function weightBound({ A, B, C, D, dU, bias }: FloatNetwork, precision: Precision): number {
  return gamma(ROUNDINGS_IN_A_TERM, precision) * (4 * A + 2 * B + C + 2 * D * dU + 2 * bias);
}

export function expectWeights({ network }: { network: Network }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  return { values: weights(net.exact, digits), bounds: ({ precision }) => weightBound(net, precision) };
}

/** The relative error of a sum over all neurons, in any order. */
export function sumError({ n, m }: FloatNetwork, precision: Precision = "float64"): number {
  return gamma(n * m + ROUNDINGS_IN_A_TERM, precision);
}

export function fieldBound(network: FloatNetwork, state: State, precision: Precision = "float64"): Matrix {
  const relative = sumError(network, precision);
  return mapGrid(magnitudes(network, state), (magnitude) => relative * (magnitude + network.bias));
}

export function expectField({ network, state }: { network: Network; state: State }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  const values = asMatrix(net, field(net.exact, asVector(net.exact, state), digits));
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

export interface SpotCheck {
  readonly what: string;
  readonly actual: State<Real>;
  readonly bounds: Matrix;
  /** What the entry should be, given the field there. Default: the field itself. */
  entry?(h: number, x: number, i: number): number;
}

const SUSPECTS = 8;

/**
 * Checks a large answer by the reference's single entries. All entries are screened in doubles, so that a fault in one
 * row or tile is not left to luck; the reference judges the most suspect, and the corners.
 */
export function spotCheck(
  network: FloatNetwork,
  state: State,
  { what, actual, bounds, entry = (h) => h }: SpotCheck,
): Outcome {
  const { n, m } = network;
  const suspicion = floatField(network, state).flatMap((row, x) =>
    row.map((h, i) => Math.abs(Number(actual[x][i]) - entry(h, x, i)) / bounds[x][i]),
  );
  const chosen = [0, m - 1, (n - 1) * m, n * m - 1, ...mostSuspect(suspicion)];
  const exactField: (x: number, i: number) => Decimal = fieldEntries(network.exact, state, DIGITS);
  const sampled = <Value>(value: (x: number, i: number) => Value): Record<number, Record<number, Value>> => {
    const rows: Record<number, Record<number, Value>> = {};
    for (const k of chosen) {
      const [x, i] = [Math.floor(k / m), k % m];
      rows[x] = { ...rows[x], [i]: value(x, i) };
    }
    return rows;
  };
  const expected = sampled((x, i) => entry(Number(exactField(x, i)), x, i));
  return allWithin(
    what,
    sampled((x, i) => actual[x][i]),
    expected,
    sampled((x, i) => bounds[x][i]),
  );
}

function mostSuspect(suspicion: readonly number[]): number[] {
  // NaN, from an answer that is no number, is the most suspect of all.
  const ranked = Float64Array.from(suspicion, (share) => (share >= 0 ? share : Infinity));
  const threshold = ranked.toSorted().at(-SUSPECTS) ?? 0;
  const atLeast = [...ranked.keys()].filter((k) => ranked[k] >= threshold);
  return atLeast.sort((a, b) => ranked[b] - ranked[a]).slice(0, SUSPECTS);
}
