/**
 * States, and the energy that charges a state for each way of not being a tour, and for its length.
 *
 *     E = A/2·Σx Σi Σ(j≠i) v[x,i]·(v[x,j] + [K>0]·v[x′,j])
 *       + B/2·Σi Σx Σ(y≠x) v[x,i]·v[y,i]
 *       + C/2·((Σv − N′)² − N′²)
 *       + D/2·Σx Σi Σ(y≠x) v[x,i]·(v[y,i−1]·d(y′,x) + v[y,i+1]·d(x′,y))         Eq 8 and 9, less C·N′²/2
 *
 *     T[x,i; y,j] = −A·([x=y] + [K>0]·[y=x′])·[i≠j] − B·[x≠y]·[i=j] − C
 *                   −D·([j=i+1]·d(x′,y) + [j=i−1]·d(x,y′))                      Eq 11, as Eq 17 has it
 *     E = −½·vᵀTv − bias·Σv                                                     Eq 3 and 10
 *     h = T·v + bias, the field                                                 Eq 1 with λ → ∞, and Eq 21
 */

import type { Decimal } from "decimal.js";
import { type Matrix, type Real, type State, type Tour, validateState } from "../../model/network.js";
import { dot, EXACT_ORDER, exact, quotient, sum, sumOver, tabulate, ZERO } from "../arithmetic.js";
import { times } from "../products.js";
import type { ExactNetwork } from "./parameters.js";

/** One value for each neuron. Neuron (x, i) has the index i·n + x (Remark 1). */
export type Vector = readonly Decimal[];

/** The state, checked and converted without rounding. */
export function asVector({ n, m }: ExactNetwork, state: State<Real>): Vector {
  validateState(state, n, m, EXACT_ORDER);
  return tabulate(n * m, (k) => exact(state[k % n][Math.floor(k / n)]));
}

/** The vector as n rows of m values. */
export function asMatrix<Value>({ n, m }: { n: number; m: number }, vector: readonly Value[]): Value[][] {
  return tabulate(n, (x) => tabulate(m, (i) => vector[i * n + x]));
}

/** The cities in order, if v is 0/1 with one 1 in each position and one in each chain or lone city (Eq 5 and 6). */
export function tourOf({ n, m, couple }: ExactNetwork, v: Vector): Tour | undefined {
  if (!v.every((output) => output.isInteger())) return undefined;
  const entered = tabulate(m, (i) => tabulate(n, (x) => x).filter((x) => v[i * n + x].eq(1)));
  if (entered.some((cities) => cities.length !== 1)) return undefined;
  const tour = [...new Set(entered.flatMap(([x]) => [x, couple(x)]))];
  return tour.length === n ? tour : undefined;
}

/** The energy as the sum of the four penalties (Eq 8 and 9). It uses no T, so it checks `energy`. */
export function penaltyEnergy(network: ExactNetwork, vector: Vector, digits: number): Decimal {
  const { K, n, m, scale, scaled, d, couple } = network;
  const v = (x: number, i: number): Decimal => vector[((i + m) % m) * n + x];
  const overNeurons = (partners: (x: number, i: number) => Decimal): Decimal =>
    sumOver(n, (x) => sumOver(m, (i) => v(x, i).times(partners(x, i))));
  const except = (count: number, skipped: number, term: (k: number) => Decimal): Decimal =>
    sumOver(count, (k) => (k === skipped ? ZERO : term(k)));

  const sameCity = overNeurons((x, i) => except(m, i, (j) => (K === 0 ? v(x, j) : v(x, j).plus(v(couple(x), j)))));
  const samePosition = overNeurons((x, i) => except(n, x, (y) => v(y, i)));
  const links = overNeurons((x, i) =>
    except(n, x, (y) => sum([v(y, i - 1).times(d(couple(y), x)), v(y, i + 1).times(d(couple(x), y))])),
  );
  // C·(Σv − N′)² − C·N′² is written with bias = C·N′, so that nothing is divided.
  const total = sum(vector);
  const count = total.times(scaled.C.times(total).minus(scaled.bias.times(2)));

  const twice = sum([scaled.A.times(sameCity), scaled.B.times(samePosition), count, scaled.D.times(links)]);
  return quotient(twice, scale.times(2), digits);
}

/** scale·T[x,i; y,j] (Eq 11). */
export function scaledWeight(network: ExactNetwork, x: number, i: number, y: number, j: number): Decimal {
  const { scaled, K, m, d, couple } = network;
  let inhibition = scaled.C;
  if (y === x && j !== i) inhibition = inhibition.plus(scaled.A);
  if (K > 0 && y === couple(x) && j !== i) inhibition = inhibition.plus(scaled.A);
  if (y !== x && j === i) inhibition = inhibition.plus(scaled.B);
  // With two positions, the next is also the previous, and both terms count (Remark 4).
  if (j === (i + 1) % m) inhibition = inhibition.plus(scaled.D.times(d(couple(x), y)));
  if (i === (j + 1) % m) inhibition = inhibition.plus(scaled.D.times(d(x, couple(y))));
  return inhibition.neg();
}

const built = new WeakMap<ExactNetwork, Matrix<Decimal>>();

/** scale·T, with every entry written out. It is built once for a network, since a run needs it at every step. */
export function scaledWeights(network: ExactNetwork): Matrix<Decimal> {
  const { n, m } = network;
  const T =
    built.get(network) ??
    tabulate(n * m, (row) =>
      tabulate(n * m, (column) =>
        scaledWeight(network, row % n, Math.floor(row / n), column % n, Math.floor(column / n)),
      ),
    );
  built.set(network, T);
  return T;
}

/** T, to `digits` significant digits. */
export function weights(network: ExactNetwork, digits: number): Decimal[][] {
  // T has few distinct entries, and a division is slow.
  const divided: Record<string, Decimal> = {};
  const unscaled = (weight: Decimal): Decimal => (divided[`${weight}`] ??= quotient(weight, network.scale, digits));
  return scaledWeights(network).map((row) => row.map(unscaled));
}

/** scale·T·v. */
export function scaledWeightsTimes(network: ExactNetwork, v: Vector): Decimal[] {
  return times(scaledWeights(network), v);
}

/** −½·vᵀTv − bias·Σv (Eq 3). */
export function energy(network: ExactNetwork, v: Vector, digits: number): Decimal {
  const quadratic = dot(v, scaledWeightsTimes(network, v));
  return quotient(quadratic.times("-0.5").minus(network.scaled.bias.times(sum(v))), network.scale, digits);
}

/** scale·(T·v + bias), which is exact and has the signs of the field. */
export function scaledField(network: ExactNetwork, v: Vector): Decimal[] {
  return scaledWeightsTimes(network, v).map((input) => input.plus(network.scaled.bias));
}

/** T·v + bias, which is du/dt (Eq 21). */
export function field(network: ExactNetwork, v: Vector, digits: number): Decimal[] {
  return scaledField(network, v).map((h) => quotient(h, network.scale, digits));
}
