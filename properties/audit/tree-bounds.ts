/**
 * Lower bounds on the length of a tour, and of a state that leaves out some cities, from spanning trees.
 *
 * Held and Karp give each city a price, and add it to each of the city's links. That adds the same to every tour, but
 * not to every tree, so good prices raise the bound. They are found in doubles. The bounds hold for any prices, and
 * are worked out in whole numbers.
 */

import type { Matrix } from "../../model/network.js";
import { total } from "../../reference/fractions.js";
import { greatest, mapGrid } from "../grid.js";

/** The search for prices visits about this many pairs of cities, in at most `MAX_ROUNDS` rounds. */
const PAIR_BUDGET = 100_000_000;
const MAX_ROUNDS = 300;
/** A price is a whole number of these parts of the longest distance. */
const PARTS = 2 ** 20;

export interface TreeBounds {
  /** No tour is shorter. */
  readonly tour: bigint;
  /** No state is shorter that leaves out k cities and k positions. */
  leavingOut(k: number): bigint;
}

/** `d` holds the distances as whole numbers of some unit. `prices` are shares of the longest distance. */
export function treeBounds(d: Matrix<bigint>, prices: readonly number[]): TreeBounds {
  const n = d.length;
  const longest = d.flat().reduce(greater);
  const parts = BigInt(PARTS);
  const whole = prices.map((price) => BigInt(Math.round(price * PARTS)) * longest);
  const priced = mapGrid(d, (length, x, y) => length * parts + whole[x] + whole[y]);
  const lengthsOf = (links: readonly Link[]): bigint[] => ascending(links.map(([x, y]) => priced[x][y]));
  // A length is whole, so a bound on it rounds up.
  const unpriced = (sum: bigint): bigint =>
    sum > 2n * total(whole) ? (sum - 2n * total(whole) + parts - 1n) / parts : 0n;

  // The j shortest links of a minimum spanning tree are a least forest of j links.
  const [tree, cheapest] = [lengthsOf(spanningTree(priced, 0)), ascending(whole)];
  return {
    tour: unpriced(total(lengthsOf(oneTree(priced)))),
    // Any n − 2k of the state's links are a forest. It lacks 4k of a tour's ends of links, at most two at each city.
    leavingOut: (k) =>
      2 * k < n ? unpriced(total(tree.slice(0, n - 2 * k)) + 2n * total(cheapest.slice(0, 2 * k))) : 0n,
  };
}

/** Prices that make the least 1-tree nearly a tour. `tourLength` is the length of a short tour. */
export function heldKarpPrices(distances: Matrix, tourLength: number): number[] {
  const [n, longest] = [distances.length, greatest(distances) || 1];
  const rounds = Math.min(MAX_ROUNDS, Math.ceil(PAIR_BUDGET / (n * n)));
  const priced = distances.map(() => new Float64Array(n));
  let prices = distances.map(() => 0);
  let best = { prices, bound: 0 };
  for (let round = 0; round < rounds; round++) {
    for (const [x, row] of priced.entries()) {
      for (let y = 0; y < n; y++) row[y] = distances[x][y] / longest + prices[x] + prices[y];
    }
    const excess = prices.map(() => -2);
    let bound = -2 * prices.reduce((sum, price) => sum + price);
    for (const [x, y] of oneTree(priced)) {
      bound += priced[x][y];
      excess[x]++;
      excess[y]++;
    }
    if (bound > best.bound) best = { prices, bound };
    const squares = excess.reduce((sum, links) => sum + links * links, 0);
    if (squares === 0) break;
    // A city with more than two links becomes dearer, by steps that shrink.
    const step = (2 * 0.01 ** (round / rounds) * (tourLength / longest - bound)) / squares;
    prices = prices.map((price, x) => price + step * excess[x]);
  }
  return best.prices;
}

type Link = readonly [number, number];
type Lengths = readonly ArrayLike<number | bigint>[];

/** A minimum spanning tree of the cities from 1 on, with the two shortest links of city 0. Every tour is such a tree. */
function oneTree(d: Lengths): Link[] {
  const nearest = [...d.keys()].slice(1).sort((y, z) => Number(d[0][y] > d[0][z]) - Number(d[0][y] < d[0][z]));
  return [...spanningTree(d, 1), [0, nearest[0]], [0, nearest[1]]];
}

/** A minimum spanning tree of the cities from `first` on, by Prim's method. */
function spanningTree(d: Lengths, first: number): Link[] {
  const outside = [...d.keys()].slice(first + 1);
  const nearest = d.map(() => first);
  const reach = Array.from(d[first]);
  const links: Link[] = [];
  while (outside.length > 0) {
    const x = outside.reduce((best, y) => (reach[y] < reach[best] ? y : best));
    outside.splice(outside.indexOf(x), 1);
    links.push([nearest[x], x]);
    for (const y of outside) {
      if (d[x][y] >= reach[y]) continue;
      nearest[y] = x;
      reach[y] = d[x][y];
    }
  }
  return links;
}

export function ascending(values: readonly bigint[]): bigint[] {
  return values.toSorted((a, b) => Number(a - b));
}

export function greater(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}
