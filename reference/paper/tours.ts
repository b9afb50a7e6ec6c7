/**
 * The travelling salesman problem (Section 1.1.1): distances, tours, and the links and chains that tours are made of.
 *
 *     length(tour) = Σi d(tour[i], tour[i + 1]),    with positions counted modulo the number of cities
 */

import type { Decimal } from "decimal.js";
import type { Edge } from "../../model/instance.js";
import { type Matrix, type Real, type Tour, validateDistances } from "../../model/network.js";
import { EXACT_ORDER, exact, sum, tabulate, ZERO } from "../arithmetic.js";

/** The distances, checked and converted without rounding. The diagonal becomes 0. */
export function exactDistances(distances: Matrix<Real>): Matrix<Decimal> {
  validateDistances(distances, 0, EXACT_ORDER);
  const below = distances.map((row, x) => row.slice(0, x).map(exact));
  return distances.map((row, x) => row.map((_, y) => below[x][y] ?? below[y][x] ?? ZERO));
}

/** The `count` other cities nearest to x, or all of them if there are fewer. On a tie the lower index is nearer. */
export function nearest(d: Matrix<Decimal>, x: number, count: number): number[] {
  const others = [...d.keys()].filter((y) => y !== x);
  return others.sort((y, z) => d[x][y].cmp(d[x][z])).slice(0, count);
}

/** The links of a tour. Link i leaves position i, and the last one closes the tour. */
export function linksOf(tour: Tour): Edge[] {
  return tour.map((city, i) => [city, tour[(i + 1) % tour.length]]);
}

export function tourLength(d: Matrix<Decimal>, tour: Tour): Decimal {
  return sum(linksOf(tour).map(([x, y]) => d[x][y]));
}

/** Whether the link is one of `links`, in either direction. */
export function isAmong([a, b]: Edge, links: readonly Edge[]): boolean {
  return links.some(([x, y]) => (x === a && y === b) || (x === b && y === a));
}

/** The cities that the links join to x. */
export function joinedTo(x: number, links: readonly Edge[]): number[] {
  return links.filter((link) => link.includes(x)).map(([a, b]) => (a === x ? b : a));
}

/** Cities in a row. A chain of one is a lone city. */
export type Chain = readonly number[];

/** The links of a chain, which is not closed. */
export function linksWithin(chain: Chain): Edge[] {
  return linksOf(chain).slice(0, -1);
}

/**
 * The chains into which the links join n cities, each from its lower end, in the order of those ends. Cycles come
 * last, each opened at its lowest city.
 */
export function chainsOf(n: number, links: readonly Edge[]): Chain[] {
  const unvisited = new Set(tabulate(n, (x) => x));
  const follow = (x: number): Chain => {
    unvisited.delete(x);
    const next = joinedTo(x, links).find((y) => unvisited.has(y));
    return next === undefined ? [x] : [x, ...follow(next)];
  };
  const ends = [...unvisited].filter((x) => joinedTo(x, links).length < 2);
  return [...ends, ...unvisited].flatMap((x) => (unvisited.has(x) ? [follow(x)] : []));
}
