/**
 * The model in doubles. It gives the magnitudes that error bounds are made of, and a field and an energy for checks
 * that would take the reference too long.
 */

import type { Matrix, Network, NetworkParameters, State } from "../../model/network.js";
import { type ExactNetwork, exactNetwork, parameters } from "../../reference/paper/parameters.js";
import { grid, total, totalOver } from "../grid.js";
import { DIGITS } from "./within.js";

/** The reference's network, with its parameters rounded to doubles: enough to measure the sizes that bounds need. */
export interface FloatNetwork extends NetworkParameters {
  readonly given: Network;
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
  return { ...values, given: network, exact, n, m, K, couple, d, bias: values.C * values.nPrime };
}

/** −T[x,i; y,j] (Eq 11). */
export function floatInhibition(network: FloatNetwork, x: number, i: number, y: number, j: number): number {
  const { A, B, C, D, K, m, d, couple } = network;
  const penalty = i === j ? B * Number(x !== y) : A * (Number(x === y) + Number(K > 0 && y === couple(x)));
  return penalty + C + D * ((j === (i + 1) % m ? d[couple(x)][y] : 0) + (i === (j + 1) % m ? d[x][couple(y)] : 0));
}

/** −T, as n·m rows. */
export function denseInhibition(network: FloatNetwork): Matrix {
  const { n, m } = network;
  const first = grid(n, n * m, (x, c) => floatInhibition(network, x, 0, c % n, Math.floor(c / n)));
  // Each position's rows are those of the first, moved along.
  const moved = (row: readonly number[], i: number): number[] =>
    row.slice((m - i) * n).concat(row.slice(0, (m - i) * n));
  return grid(m, n, (i, x) => moved(first[x], i)).flat();
}

/** T·v + bias. */
export function floatField(network: FloatNetwork, state: State): Matrix {
  return inhibition(network, state).map((row) => row.map((entry) => network.bias - entry));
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
  return inhibition(network, v).map((row, x) => {
    const [own, other] = [v[x], v[couple(x)]];
    return row.map((entry, i) => entry + 2 * ((A + B) * own[i] + (K > 0 ? A * other[i] : 0)));
  });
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
  const { A, B, C, D, K, n, m, couple } = network;
  const rows = v.map(total);
  const all = total(rows);
  const columns = new Float64Array(m);
  for (const row of v) for (let i = 0; i < m; i++) columns[i] += row[i];
  const far = flatDistances(network);
  const toNext = product(far, v);
  const leaving = v.map((_, y) => v[couple(y)]);
  const fromPrevious = K === 0 ? toNext : product(far, leaving);
  const result = v.map((own, x) => {
    const y = couple(x);
    const other = v[y];
    const entries = new Array<number>(m);
    for (let i = 0; i < m; i++) {
      const city = rows[x] - own[i] + (K > 0 ? rows[y] - other[i] : 0);
      const links = toNext[(i + 1 < m ? i + 1 : 0) * n + y] + fromPrevious[((i || m) - 1) * n + x];
      entries[i] = A * city + B * (columns[i] - own[i]) + C * all + D * links;
    }
    return entries;
  });
  lastProduct.set(network, { v, result });
  return result;
}

const flattened = new WeakMap<FloatNetwork, Float64Array>();

/** The distances row after row, with one more row of 0s, which fills up the last four of a product. */
function flatDistances(network: FloatNetwork): Float64Array {
  const { n, d } = network;
  const far = flattened.get(network) ?? new Float64Array((n + 1) * n);
  if (!flattened.has(network)) for (const [y, row] of d.entries()) far.set(row, y * n);
  flattened.set(network, far);
  return far;
}

/**
 * d·v, column after column. On a large network this is most of the work, so it skips zeros, and adds four rows of d to
 * two columns at once.
 */
function product(far: Float64Array, v: State): Float64Array {
  const [n, m] = [v.length, v[0].length];
  const sums = new Float64Array((m + 1) * n);
  const [starts, left, right] = [new Int32Array(n + 3), new Float64Array(n + 3), new Float64Array(n + 3)];
  for (let i = 0; i < m; i += 2) {
    let on = 0;
    for (let y = 0; y < n; y++) {
      starts[on] = y * n;
      left[on] = v[y][i];
      right[on] = i + 1 < m ? v[y][i + 1] : 0;
      if (left[on] !== 0 || right[on] !== 0) on++;
    }
    starts.fill(n * n, on, on + 3);
    for (let k = 0; k < on; k += 4) {
      const [a, b, c, d] = [starts[k], starts[k + 1], starts[k + 2], starts[k + 3]];
      const [l0, l1, l2, l3] = [left[k], left[k + 1], left[k + 2], left[k + 3]];
      const [r0, r1, r2, r3] = [right[k], right[k + 1], right[k + 2], right[k + 3]];
      for (let x = 0, at = i * n; x < n; x++, at++) {
        const d0 = far[a + x];
        const d1 = far[b + x];
        const d2 = far[c + x];
        const d3 = far[d + x];
        sums[at] += l0 * d0 + l1 * d1 + l2 * d2 + l3 * d3;
        sums[at + n] += r0 * d0 + r1 * d1 + r2 * d2 + r3 * d3;
      }
    }
  }
  return sums;
}
