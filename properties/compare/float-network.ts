/**
 * The model in doubles. It gives the magnitudes that error bounds are made of, and a field and an energy for checks
 * that would take the reference too long.
 */

import type { Matrix, Network, NetworkParameters, State } from "../../model/network.js";
import { type ExactNetwork, exactNetwork, parameters } from "../../reference/paper/parameters.js";
import { greatest, grid, mapGrid, total, totalOver } from "../grid.js";
import { DIGITS } from "./within.js";

/** The reference's network, with its parameters rounded to doubles: enough to measure the sizes that bounds need. */
export interface FloatNetwork extends NetworkParameters {
  readonly exact: ExactNetwork;
  readonly n: number;
  readonly m: number;
  readonly K: number;
  readonly bias: number;
  /** 0 within a city or a chain. */
  readonly d: Matrix;
  couple(x: number): number;
}

export function floatNetwork(network: Network): FloatNetwork {
  const exact = exactNetwork(network);
  const { n, m, K, couple } = exact;
  const rounded = Object.entries(parameters(exact, DIGITS)).map(([name, value]) => [name, Number(value)]);
  const values: NetworkParameters = Object.fromEntries(rounded);
  const d = network.distances.map((row, x) => row.map((distance, y) => (y === x || y === couple(x) ? 0 : distance)));
  return { ...values, exact, n, m, K, couple, d, bias: values.C * values.nPrime };
}

/** −T·v in doubles. */
export function inhibition(network: FloatNetwork, v: State): Matrix {
  return sums(network, v, -1);
}

/**
 * The sum of the magnitudes of all that a sound evaluation of T·v adds, for v ≥ 0. It exceeds |T|·v, because a
 * structured one takes whole rows and columns and then removes the neuron's own part.
 */
export function magnitudes(network: FloatNetwork, v: State): Matrix {
  return sums(network, v, 1);
}

const norms = new WeakMap<FloatNetwork, number>();

/** At least ‖T‖∞, and so ‖T‖₂, as T is symmetric. */
export function weightNorm(network: FloatNetwork): number {
  const ones = (): State => grid(network.n, network.m, () => 1);
  const norm = norms.get(network) ?? greatest(magnitudes(network, ones()));
  norms.set(network, norm);
  return norm;
}

function sums({ A, B, C, D, K, m, d, couple }: FloatNetwork, v: State, ownSign: number): Matrix {
  const rows = v.map(total);
  const all = total(rows);
  const entering = grid(m, v.length, (i, y) => v[y][i]);
  const leaving = grid(m, v.length, (i, y) => v[couple(y)][i]);
  const columns = entering.map(total);
  const [far, into, outOf] = [d, entering, leaving].map((matrix) => matrix.map((row) => Float64Array.from(row)));
  return mapGrid(v, (own, x, i) => {
    const city = rows[x] + ownSign * own + (K > 0 ? rows[couple(x)] + ownSign * v[couple(x)][i] : 0);
    const links = twoDots(far[couple(x)], into[(i + 1) % m], far[x], outOf[(i + m - 1) % m]);
    return A * city + B * (columns[i] + ownSign * own) + C * all + D * links;
  });
}

/** a·b + c·e. On a user's instance this loop is most of the work, and two sums at once take no longer than one. */
function twoDots(a: Float64Array, b: Float64Array, c: Float64Array, e: Float64Array): number {
  let first = 0;
  let second = 0;
  for (let k = 0; k < a.length; k++) {
    first += a[k] * b[k];
    second += c[k] * e[k];
  }
  return first + second;
}

/** T·v + bias. Like `floatEnergy`, it has the same error bound as a subject's answer. */
export function floatField(network: FloatNetwork, state: State): Matrix {
  return mapGrid(inhibition(network, state), (entry) => network.bias - entry);
}

export function floatEnergy(network: FloatNetwork, state: State): number {
  return totalOver(inhibition(network, state), (entry, x, i) => state[x][i] * (entry / 2 - network.bias));
}
