/**
 * The model in doubles. It gives the magnitudes that error bounds are made of, and a field and an energy for checks
 * that would take the reference too long.
 */

import type { Matrix, Network, NetworkParameters, State } from "../../model/network.js";
import { type ExactNetwork, exactNetwork, parameters } from "../../reference/paper/parameters.js";
import { grid, mapGrid, total, totalOver } from "../grid.js";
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

/** T·v + bias. */
export function floatField(network: FloatNetwork, state: State): Matrix {
  return mapGrid(inhibition(network, state), (entry) => network.bias - entry);
}

export function floatEnergy(network: FloatNetwork, state: State): number {
  return totalOver(inhibition(network, state), (entry, x, i) => state[x][i] * (entry / 2 - network.bias));
}

/**
 * The sum of the magnitudes of all that a sound evaluation of T·v adds, for v ≥ 0. It exceeds |T|·v, because a
 * structured one takes whole rows and columns and then removes the neuron's own part.
 */
export function magnitudes(network: FloatNetwork, v: State): Matrix {
  const { A, B, K, couple } = network;
  const own = (x: number, i: number): number => (A + B) * v[x][i] + (K > 0 ? A * v[couple(x)][i] : 0);
  return mapGrid(inhibition(network, v), (entry, x, i) => entry + 2 * own(x, i));
}

/** The greatest magnitude when every neuron is on. It is at least ‖T‖∞, and so ‖T‖₂, as T is symmetric. */
export function weightNorm({ A, B, C, D, K, n, m, d, couple }: FloatNetwork): number {
  const reach = d.map(total);
  const links = Math.max(...reach.map((sum, x) => sum + reach[couple(x)]));
  return A * (m + 1) * (K > 0 ? 2 : 1) + B * (n + 1) + C * n * m + D * links;
}

/** A value and its bound need the same product, which costs n³, so each network remembers its last one. */
const lastProduct = new WeakMap<FloatNetwork, { readonly v: State; readonly result: Matrix }>();

/** −T·v. */
export function inhibition(network: FloatNetwork, v: State): Matrix {
  const last = lastProduct.get(network);
  if (last?.v === v) return last.result;
  const { A, B, C, D, K, n, m, d, couple } = network;
  const rows = v.map(total);
  const all = total(rows);
  const entering = grid(m, n, (i, y) => v[y][i]);
  const columns = entering.map(total);
  const toNext = distancesTo(d, entering);
  const fromPrevious =
    K === 0
      ? toNext
      : distancesTo(
          d,
          grid(m, n, (i, y) => v[couple(y)][i]),
        );
  const result = mapGrid(v, (own, x, i) => {
    const city = rows[x] - own + (K > 0 ? rows[couple(x)] - v[couple(x)][i] : 0);
    const links = toNext[(i + 1) % m][couple(x)] + fromPrevious[(i + m - 1) % m][x];
    return A * city + B * (columns[i] - own) + C * all + D * links;
  });
  lastProduct.set(network, { v, result });
  return result;
}

/** d·column, for each column. On a large network this is most of the work, so it skips zeros and takes four at once. */
function distancesTo(d: Matrix, columns: Matrix): Float64Array[] {
  const rows = d.map((row) => new Float64Array(row));
  return columns.map((column) => {
    const sums = new Float64Array(d.length);
    const on = column.map((_, y) => y).filter((y) => column[y] !== 0);
    for (let k = 0; k < on.length; k += 4) {
      const four = [k, k + 1, k + 2, k + 3];
      const [a, b, c, e] = four.map((j) => rows[on[j] ?? 0]);
      const [p, q, r, s] = four.map((j) => (j < on.length ? column[on[j]] : 0));
      for (let x = 0; x < sums.length; x++) sums[x] += p * a[x] + q * b[x] + r * c[x] + s * e[x];
    }
    return sums;
  });
}
