/** A network and its states as plain data, and the checks that both implementations make on them. */

import { InputError } from "./errors.js";

/** A number stands for exactly its binary64 value, a string for exactly that decimal. */
export type Real = number | string;

/** A matrix, as an array of rows. */
export type Matrix<Value = number> = readonly (readonly Value[])[];

/** n rows (cities) of m columns (positions), each entry in [0, 1]. */
export type State<Value = number> = Matrix<Value>;

/** The cities in the order visited, counted from 0. */
export type Tour = readonly number[];

/** The penalty weights, given outright. The paper's guarantees need not hold for them. */
export interface ExplicitParameters<Value = number> {
  readonly A: Value;
  readonly B: Value;
  readonly D: Value;
  readonly nPrime: Value;
}

/** All the parameters of a network, with the two distances from which the paper derives them. */
export interface NetworkParameters<Value = number> extends ExplicitParameters<Value> {
  readonly C: Value;
  /** The least and greatest distance, leaving out the diagonal and the two ends of each chain. */
  readonly dL: Value;
  readonly dU: Value;
}

/** A Hopfield network of n cities and m = n − `chains` positions. */
export interface Network<Value = number> {
  /** The distances are symmetric and non-negative. The diagonal and the entries within a chain count as 0. */
  readonly distances: Matrix<Value>;
  /** K: cities 2k and 2k + 1, for k < K, are the two ends of chain k. */
  readonly chains: number;
  /** The free parameter. */
  readonly C: Value;
  /** Default: the paper's setting (Eq 13 when there are chains). */
  readonly parameters?: ExplicitParameters<Value>;
}

/** The order of the values being checked. The reference supplies its own, which is exact for decimal strings. */
export interface Ordering<Value> {
  isFinite(value: Value): boolean;
  isBelow(a: Value | number, b: Value | number): boolean;
}

/** The order of doubles. */
export const FLOAT64: Ordering<number> = { isFinite: Number.isFinite, isBelow: (a, b) => a < b };

/**
 * Throws unless the distances are square, symmetric, finite and not negative. Entries on the diagonal and between the
 * ends of a chain count as 0, so they may hold anything.
 */
export function validateDistances<Value extends Real>(
  distances: Matrix<Value>,
  chains: number,
  order: Ordering<Value>,
): void {
  const n = distances.length;
  for (const [x, row] of distances.entries()) {
    if (row.length !== n)
      throw new InputError(`distances must be square: row ${x} has ${row.length} entries, not ${n}`);
  }
  for (let x = 0; x < n; x++) {
    for (let y = 0; y < n; y++) {
      if (x === y || (x < 2 * chains && y === (x ^ 1))) continue;
      const d = distances[x][y];
      // A sound double passes all the checks below, which would cost a large matrix several calls for each entry.
      if (typeof d === "number" && d >= 0 && d < Infinity && (y > x || d === distances[y][x])) continue;
      if (!order.isFinite(d)) throw new InputError(`distances[${x}][${y}] is ${d}, not a finite number`);
      if (order.isBelow(d, 0)) throw new InputError(`distances[${x}][${y}] is negative: ${d}`);
      const mirror = distances[y][x];
      if (y < x && (order.isBelow(d, mirror) || order.isBelow(mirror, d))) {
        throw new InputError(`distances must be symmetric: [${y}][${x}] is ${mirror} but [${x}][${y}] is ${d}`);
      }
    }
  }
}

/** Throws an `InputError` that names the first thing wrong with the network. */
export function validateNetwork<Value extends Real>(network: Network<Value>, order: Ordering<Value>): void {
  const { distances, chains, C, parameters } = network;
  const n = distances.length;
  if (n < 3) throw new InputError(`a network needs at least 3 cities, not ${n}`);
  if (!Number.isInteger(chains) || chains < 0) throw new InputError(`chains must be a whole number, not ${chains}`);
  if (2 * chains > n) throw new InputError(`too many chains: ${chains} need ${2 * chains} cities, and there are ${n}`);
  if (!order.isFinite(C) || !order.isBelow(0, C)) throw new InputError(`C must be a positive number, not ${C}`);
  validateDistances(distances, chains, order);
  if (parameters === undefined) return;
  for (const name of ["A", "B", "D", "nPrime"] as const) {
    const value = parameters[name];
    if (!order.isFinite(value) || order.isBelow(value, 0)) {
      throw new InputError(`${name} must be a finite number that is not negative, not ${value}`);
    }
  }
}

/** Throws unless the state has the right shape and lies in the unit cube. */
export function validateState<Value extends Real>(
  state: State<Value>,
  cities: number,
  positions: number,
  order: Ordering<Value>,
): void {
  if (state.length !== cities || state.some((row) => row.length !== positions)) {
    throw new InputError(`the state must have ${cities} rows of ${positions} values`);
  }
  for (const [x, row] of state.entries()) {
    const i = row.findIndex((v) => !order.isFinite(v) || order.isBelow(v, 0) || order.isBelow(1, v));
    if (i >= 0) throw new InputError(`state[${x}][${i}] is ${row[i]}, outside [0, 1]`);
  }
}

/** Why `tour` does not visit each of `cities` cities once, or undefined if it does. Messages count from `first`. */
export function tourDefect(tour: ArrayLike<number>, cities: number, first = 0): string | undefined {
  const seen = new Uint8Array(cities);
  for (let i = 0; i < tour.length; i++) {
    const city = tour[i];
    if (!Number.isInteger(city) || city < 0 || city >= cities) {
      return `there is no city ${city + first}: they run from ${first} to ${cities - 1 + first}`;
    }
    if (seen[city]) return `city ${city + first} is visited twice`;
    seen[city] = 1;
  }
  return tour.length < cities ? `city ${seen.indexOf(0) + first} is never visited` : undefined;
}
