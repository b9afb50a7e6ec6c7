/** 2-opt (Algorithm 1 of the paper), the test of 2-optimality, and the search over swaps that both use. */

import type { Edge } from "../../model/instance.js";
import type { Cities } from "../distances/cities.js";
import { Links } from "../instance/links.js";
import {
  exactSum,
  ROUNDING,
  type SearchContext,
  type SearchObserver,
  searchContext,
  swapGain,
  validateMoveCount,
} from "./search.js";
import { FourCityNetwork } from "./selection-network.js";

export interface TwoOptSettings {
  readonly C: number;
  /** Ask the network about every pair of links, as the paper does. The tour is the same. */
  readonly everyPair?: boolean;
  /** Called after each pass. It may throw. */
  readonly onPass?: () => void;
  readonly observer?: SearchObserver;
}

/**
 * Algorithm 1, in place: the swap of greatest exact gain, the first of them on a tie, until none gains. No swap is made
 * unless the four-city network ends on it. Returns the number of swaps.
 */
export function twoOpt(context: SearchContext, tour: Int32Array, settings: TwoOptSettings): number {
  const { C, everyPair, onPass, observer } = settings;
  const network = new FourCityNetwork(C, observer?.selection);
  const search = new SwapSearch(context, tour);
  const best = new BestSwap();
  const ask: SwapVisitor = (i, j, ab, cd, ac, bd) => {
    if (network.swaps(ab, cd, ac, bd)) best.offer(i, j, ab, cd, ac, bd);
  };
  // By Theorem 1 the network refuses every swap that does not gain, so only the best need be put to it.
  const rank: SwapVisitor = (i, j, ab, cd, ac, bd) => {
    const gain = swapGain(ab, cd, ac, bd);
    if (gain <= 0 || gain < search.floor) return;
    best.offer(i, j, ab, cd, ac, bd);
    search.floor = Math.max(search.floor, gain * (1 - ROUNDING));
  };
  for (let swaps = 0; ; swaps++) {
    validateMoveCount(swaps, tour.length);
    best.clear();
    search.floor = 0;
    if (everyPair) search.everyPair(ask);
    else search.promising(rank);
    if (!network.swaps(best.ab, best.cd, best.ac, best.bd)) return swaps;
    search.swap(best.i, best.j);
    observer?.change?.("move", tour);
    onPass?.();
  }
}

/** Whether no swap of two links that are not fixed shortens the tour, decided exactly. The tour holds the fixed edges. */
export function isTwoOptimal(cities: Cities, tour: ArrayLike<number>, fixedEdges: readonly Edge[] = []): boolean {
  const context = searchContext(cities, new Links(cities.count, fixedEdges));
  const search = new SwapSearch(context, Int32Array.from(tour));
  search.promising((_i, _j, ab, cd, ac, bd) => {
    if (swapGain(ab, cd, ac, bd) > 0) search.floor = Infinity;
  });
  return search.floor === 0;
}

/** Takes the positions i < j of two links a–b and c–d, then the lengths of those and of a–c and b–d. */
type SwapVisitor = (i: number, j: number, ab: number, cd: number, ac: number, bd: number) => void;

/** A tour as Algorithm 1 sees it, with two ways to go through its swaps. Neither offers to remove a fixed link. */
export class SwapSearch {
  /** `promising` may leave out swaps that gain less than this. A visitor may raise it; Infinity ends the search. */
  floor = 0;
  private readonly positions: Int32Array;
  /** Link i joins positions i and i + 1. */
  private readonly links: Float64Array;

  constructor(
    private readonly context: SearchContext,
    readonly tour: Int32Array,
  ) {
    this.positions = new Int32Array(tour.length);
    this.links = new Float64Array(tour.length);
    for (let i = 0; i < tour.length; i++) {
      this.positions[tour[i]] = i;
      this.measure(i);
    }
  }

  everyPair(visit: SwapVisitor): void {
    for (let i = 0; i < this.tour.length; i++) {
      for (let j = i + 2; j < this.tour.length; j++) this.offer(i, j, visit);
    }
  }

  /**
   * Visits, once or more, every swap with a positive gain of at least `floor`. The gain is (ab − ac) + (cd − bd), so
   * one of its halves is at least half of it: some city gets a link that much shorter than the one that it loses.
   */
  promising(visit: SwapVisitor): void {
    const { tour, links, positions } = this;
    const { neighbours } = this.context;
    const { found, distances, width } = neighbours;
    const n = tour.length;
    for (let i = 0; i < n; i++) {
      const link = links[i];
      const radius = Math.min(link, link * (1 + ROUNDING) - this.floor / 2 + Number.MIN_VALUE);
      for (let end = 0; end < 2; end++) {
        const city = tour[i + end === n ? 0 : i + end];
        if (distances[city * width] >= radius) continue;
        for (let k = neighbours.within(city, radius) - 1; k >= 0; k--) {
          const j = (positions[found[k]] - end + n) % n;
          this.offer(Math.min(i, j), Math.max(i, j), visit);
        }
      }
    }
  }

  /** Reverses positions i + 1 to j. */
  swap(i: number, j: number): void {
    this.tour.subarray(i + 1, j + 1).reverse();
    this.links.subarray(i + 1, j).reverse();
    for (let k = i + 1; k <= j; k++) this.positions[this.tour[k]] = k;
    this.measure(i);
    this.measure(j);
  }

  private measure(i: number): void {
    this.links[i] = this.context.cities.distance(this.tour[i], this.tour[(i + 1) % this.tour.length]);
  }

  private offer(i: number, j: number, visit: SwapVisitor): void {
    const { tour, links } = this;
    const { cities, fixed } = this.context;
    const a = tour[i];
    const b = tour[i + 1];
    const c = tour[j];
    const d = tour[j + 1 === tour.length ? 0 : j + 1];
    if (b === c || d === a || fixed.has(a, b) || fixed.has(c, d)) return;
    visit(i, j, links[i], links[j], cities.distance(a, c), cities.distance(b, d));
  }
}

/** The best swap offered so far. When cleared, it is one that gains nothing. */
class BestSwap {
  i = 0;
  j = 0;
  ab = 0;
  cd = 0;
  ac = 0;
  bd = 0;
  private readonly terms = new Float64Array(8);

  clear(): void {
    this.ab = this.cd = this.ac = this.bd = 0;
  }

  offer(i: number, j: number, ab: number, cd: number, ac: number, bd: number): void {
    this.terms.set([ab, cd, -ac, -bd, -this.ab, -this.cd, this.ac, this.bd]);
    if ((exactSum(this.terms, 8) || this.i - i || this.j - j) <= 0) return;
    this.i = i;
    this.j = j;
    this.ab = ab;
    this.cd = cd;
    this.ac = ac;
    this.bd = bd;
  }
}
