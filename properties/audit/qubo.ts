/**
 * The audit of the QUBO E = penalty·(Σ(R − 1)² + Σ(S − 1)²) + L, on states of 0 and 1.
 *
 * Let Lₖ be the least length of a state that leaves out k cities and k positions, so that L₀ is the shortest tour. By
 * Theorem F of docs/theory/stability.md, every ground state is a shortest tour just when the penalty is above the
 * threshold, the greatest (L₀ − Lₖ)/2k. All lengths here are whole numbers of one unit, so nothing is rounded.
 */

import type { Matrix } from "../../model/network.js";
import { threeOpt } from "../../optimized/api.js";
import { tabulate } from "../../reference/arithmetic.js";
import { asDoubles, asFractions, total } from "../../reference/fractions.js";
import { type Verdict, vertex } from "./points.js";
import { ascending, greater, heldKarpPrices, treeBounds } from "./tree-bounds.js";

/** Up to this many cities the threshold is found exactly, in about 2ⁿ·n³ steps. */
const MAX_EXACT_CITIES = 12;
/** The bound that inserts missing cities beside their nearest is worked out for up to this many of them. */
const MAX_INSERTED = 12;

/** The city in each position, or `EMPTY`. No city appears twice. */
type Order = readonly number[];
const EMPTY = -1;

export interface Qubo {
  /** Every penalty above this is proved. It is the double nearest to the exact bound. */
  readonly threshold: number;
  /** Whether no penalty at or below the threshold would do. */
  readonly isExact: boolean;
  decide(penalty: number): Verdict;
}

/** What is known of the lengths L₀, L₁ and so on. */
interface Lengths {
  /** For each k from 1 to ⌈n/2⌉, an upper bound on L₀ − Lₖ. Beyond that, Lₖ stays 0. */
  readonly savings: readonly bigint[];
  /** A lower bound on L₀. */
  readonly shortest: bigint;
  /** Short states that are no tours. */
  readonly partialTours: readonly Order[];
}

export function analyseQubo(distances: Matrix, isExact: boolean = distances.length <= MAX_EXACT_CITIES): Qubo {
  const { numerators: d, denominator: unit } = asFractions(distances);
  const { savings, shortest, partialTours } = isExact ? exactLengths(d) : boundedLengths(d, distances);
  const approximately = (numerator: bigint, denominator: bigint): number =>
    asDoubles({ numerators: [[numerator]], denominator: denominator * unit })[0][0];
  const threshold = Math.max(...savings.map((saving, k) => approximately(saving, BigInt(2 * k + 2))));

  const decide = (penalty: number): Verdict => {
    // Energies are in units that make both the penalty and the lengths whole.
    const { numerators, denominator } = asFractions([[penalty]]);
    const fine = (missing: number): bigint => 2n * BigInt(missing) * numerators[0][0] * unit;
    const [limit, written] = [
      isExact ? "the threshold" : "the bound",
      (value: number): number => Number(value.toPrecision(7)),
    ];
    if (savings.every((saving, k) => fine(k + 1) > saving * denominator)) {
      const reason = `The penalty is above ${limit} ${written(threshold)}, so leaving out cities costs more than it saves (Theorem F).`;
      return { status: "proved", reason };
    }
    const energy = (order: Order): bigint =>
      fine(order.filter((x) => x === EMPTY).length) + lengthOf(d, order) * denominator;
    const lowest = partialTours.reduce((best, order) => (energy(order) < energy(best) ? order : best));
    if (energy(lowest) > shortest * denominator) {
      const reason = `The search found no witness, and Theorem F needs a penalty above ${written(threshold)}. The exact threshold is found only for up to ${MAX_EXACT_CITIES} cities.`;
      return { status: "undecided", reason };
    }
    const [low, tour] = [approximately(energy(lowest), denominator), approximately(shortest, 1n)].map(written);
    return {
      status: "refuted",
      reason: `This state is no tour, and has the energy ${low}. No tour has less than ${tour}.`,
      witness: vertex(lowest.flatMap((x, i) => (x === EMPTY ? [] : { x, i }))),
    };
  };
  return { threshold, isExact, decide };
}

function link(d: Matrix<bigint>, x: number, y: number): bigint {
  return x === EMPTY || y === EMPTY ? 0n : d[x][y];
}

function lengthOf(d: Matrix<bigint>, order: Order): bigint {
  return total(order.map((x, i) => link(d, x, order[(i + 1) % order.length])));
}

function exactLengths(d: Matrix<bigint>): Lengths {
  // A rotation changes no length, so a tour may start at city 0, and any other state at an empty position.
  const shortest = lengthOf(d, shortestOrders(d, 0, 0)[0]);
  const partialTours = shortestOrders(d, EMPTY, Math.ceil(d.length / 2)).slice(1);
  return { shortest, partialTours, savings: partialTours.map((order) => shortest - lengthOf(d, order)) };
}

/** For each number of empty positions up to `maxEmpty`, the shortest order that starts so: Held and Karp's method. */
function shortestOrders(d: Matrix<bigint>, first: number, maxEmpty: number): Order[] {
  interface Start {
    readonly last: number;
    readonly before: Start | undefined;
    /** The cities that it holds, as bits. */
    readonly visited: number;
    readonly empty: number;
    readonly length: bigint;
  }
  const n = d.length;
  const extend = (before: Start | undefined, last: number): Start => ({
    last,
    before,
    visited: (before?.visited ?? 0) | (last === EMPTY ? 0 : 1 << last),
    empty: (before?.empty ?? 0) + Number(last === EMPTY),
    length: before ? before.length + link(d, before.last, last) : 0n,
  });
  const keepShortest = (kept: Map<number, Start>, key: number, start: Start): void => {
    if (start.length < (kept.get(key)?.length ?? Infinity)) kept.set(key, start);
  };

  let starts = new Map([[0, extend(undefined, first)]]);
  for (let position = 1; position < n; position++) {
    const longer = new Map<number, Start>();
    for (const start of starts.values()) {
      for (let y = start.empty < maxEmpty ? EMPTY : 0; y < n; y++) {
        if (y !== EMPTY && start.visited & (1 << y)) continue;
        const next = extend(start, y);
        keepShortest(longer, next.visited * (n + 1) + y + 1, next);
      }
    }
    starts = longer;
  }
  const closed = new Map<number, Start>();
  for (const start of starts.values()) {
    keepShortest(closed, start.empty, { ...start, length: start.length + link(d, start.last, first) });
  }
  const orderOf = (start: Start | undefined): number[] => (start ? [...orderOf(start.before), start.last] : []);
  return tabulate(maxEmpty + 1, (empty) => orderOf(closed.get(empty)));
}

/** The three bounds of Theorem F, for an instance that is too large to solve. */
function boundedLengths(d: Matrix<bigint>, distances: Matrix): Lengths {
  const n = d.length;
  const nearest = distances.map((row, x) => [...row.keys()].filter((y) => y !== x).sort((y, z) => row[y] - row[z]));
  const [furthestTwo] = descending(nearest.map((others, x) => total(others.slice(-2).map((y) => d[x][y]))));
  const [longest] = descending(nearest.map((others, x) => d[x][others[n - 2]]));
  const tour = threeOpt(distances, [...d.keys()]);
  const tourLength = lengthOf(d, tour);
  const roughLength = tour.reduce((sum, x, i) => sum + distances[x][tour[(i + 1) % n]], 0);
  const trees = [distances.map(() => 0), heldKarpPrices(distances, roughLength)].map((prices) => treeBounds(d, prices));

  // For each city, the most that it costs to insert it after one of its k nearest.
  const detour = (x: number, y: number): bigint =>
    d[x][y] + nearest[x].reduce((most, z) => greater(most, d[x][z] - d[y][z]), 0n);
  let detours = d.map(() => 0n);
  const savings = tabulate(Math.ceil(n / 2), (index) => {
    const k = index + 1;
    const bounds = [BigInt(k) * furthestTwo, ...trees.map((each) => tourLength - each.leavingOut(k))];
    if (k <= MAX_INSERTED) {
      detours = detours.map((most, x) => greater(most, detour(x, nearest[x][index])));
      bounds.push(BigInt(k) * longest + total(descending(detours).slice(0, k)));
    }
    return ascending(bounds)[0];
  });
  const shortest = greater(trees[0].tour, trees[1].tour);
  return {
    savings,
    shortest,
    partialTours: [...thinned(distances, tour), tour.map((x, i) => (i % 2 === 0 ? EMPTY : x))],
  };
}

/** The tour with one city after another left out, each time in the way that saves most. */
function thinned(distances: Matrix, tour: Order): Order[] {
  const n = tour.length;
  const length = (x: number, y: number): number => (x === EMPTY || y === EMPTY ? 0 : distances[x][y]);
  const greatestAt = (values: readonly number[]): number => values.indexOf(Math.max(...values));
  const linksOf = (order: Order): number[] => order.map((x, i) => length(x, order[(i + 1) % order.length]));
  let order = tour;
  return tabulate(Math.ceil(n / 2), () => {
    const links = linksOf(order);
    const both = order.map((x, i) => (x === EMPTY ? -Infinity : links[i] + links[(i + n - 1) % n]));
    // A city's own position may be left empty. Or its neighbours are joined, and the longest link is cut in its place.
    const emptied = order.with(greatestAt(both), EMPTY);
    const joined = order.toSpliced(
      greatestAt(both.map((sum, i) => sum - length(order[(i + n - 1) % n], order[(i + 1) % n]))),
      1,
    );
    const cut = joined.toSpliced(greatestAt(linksOf(joined)) + 1, 0, EMPTY);
    const [first, second] = [emptied, cut].map((each) => linksOf(each).reduce((sum, link) => sum + link));
    order = first <= second ? emptied : cut;
    return order;
  });
}

function descending(values: readonly bigint[]): bigint[] {
  return ascending(values).reverse();
}
