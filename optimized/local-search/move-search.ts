/** One move of 3-opt: a search finds the links to cut, and a network decides how the chains are joined again. */

import type { Cities } from "../distances/cities.js";
import type { SearchContext, SelectionObserver } from "./search.js";
import { exactSum, ROUNDING, swapGain } from "./search.js";
import { FourCityNetwork, SelectionNetwork } from "./selection-network.js";
import type { WorkingTour } from "./working-tour.js";

/**
 * Looks for a move that removes t1–t2, t3–t4 and perhaps t5–t6, and adds t2–t3, t4–t5 and a link back to t1, with a
 * gain at every stage. It only finds links worth cutting: a network decides how they are joined again.
 */
export class MoveSearch {
  private readonly swap: FourCityNetwork;
  private readonly reconnection: Reconnection;
  private readonly terms = new Float64Array(6);
  /** Whether t2 comes after t1. "Next" and "between" are meant in that direction. */
  private forwards = true;
  private t1 = 0;
  private t2 = 0;
  private d12 = 0;

  constructor(
    private readonly context: SearchContext,
    private readonly tour: WorkingTour,
    C: number,
    observe?: SelectionObserver,
  ) {
    this.swap = new FourCityNetwork(C, observe);
    this.reconnection = new Reconnection(context.cities, C, observe);
  }

  /** Makes the first move found from t2, if any. t3 is one of t2's listed neighbours or, when `wide`, any city. */
  improve(t2: number, wide: boolean): boolean {
    return this.fromLink(t2, true, wide) || this.fromLink(t2, false, wide);
  }

  private fromLink(t2: number, forwards: boolean, wide: boolean): boolean {
    const { cities, neighbours, fixed } = this.context;
    const t1 = this.tour.order.beside(t2, !forwards);
    if (fixed.has(t1, t2)) return false;
    this.forwards = forwards;
    this.t1 = t1;
    this.t2 = t2;
    this.d12 = cities.distance(t1, t2);
    const next = this.tour.order.beside(t2, forwards);
    const count = wide ? neighbours.within(t2, this.d12) : neighbours.listedWithin(t2, this.d12);
    for (let k = 0; k < count; k++) {
      const t3 = neighbours.found[k];
      const d23 = neighbours.foundDistances[k];
      if (t3 !== next && (this.fromSecondLink(t3, d23, false) || this.fromSecondLink(t3, d23, true))) return true;
    }
    return false;
  }

  /** When t4 is `beyond` t3, t2…t3 has become a cycle, which the third cut must open. */
  private fromSecondLink(t3: number, d23: number, beyond: boolean): boolean {
    const { t1, t2, d12, forwards, tour } = this;
    const { cities, neighbours, fixed } = this.context;
    const t4 = tour.order.beside(t3, forwards === beyond);
    if (fixed.has(t3, t4)) return false;
    const d34 = cities.distance(t3, t4);
    if (!beyond) {
      const d41 = cities.distance(t4, t1);
      if (swapGain(d12, d34, d23, d41) > 0 && this.swap.swaps(d12, d34, d23, d41)) {
        tour.reverse(t1, t2, t4, t3);
        return true;
      }
    }
    const radius = (d12 + d34) * (1 + ROUNDING) - d23;
    const { width, nearest, distances } = neighbours;
    const toT3 = this.fromT2(t3);
    for (let at = t4 * width; at < (t4 + 1) * width && distances[at] < radius; at++) {
      const t5 = nearest[at];
      if (t5 === t3) continue;
      const between = this.fromT2(t5) < toT3;
      if (between && this.close(t3, t4, t5, true, d23, d34, distances[at])) return true;
      if (between === beyond && t5 !== t2 && this.close(t3, t4, t5, false, d23, d34, distances[at])) return true;
    }
    return false;
  }

  private close(t3: number, t4: number, t5: number, beyond: boolean, d23: number, d34: number, d45: number): boolean {
    const { t1, t2, d12, terms, tour } = this;
    const { cities, fixed } = this.context;
    const t6 = tour.order.beside(t5, this.forwards === beyond);
    const d56 = cities.distance(t5, t6);
    const d61 = cities.distance(t6, t1);
    if ((d12 + d34 + d56) * (1 + ROUNDING) < d23 + d45 + d61 || fixed.has(t5, t6)) return false;
    terms[0] = d12;
    terms[1] = d34;
    terms[2] = d56;
    terms[3] = -d23;
    terms[4] = -d45;
    terms[5] = -d61;
    if (exactSum(terms, 6) <= 0) return false;
    return this.reconnection.apply(tour, this.earlier(t1, t2), this.earlier(t3, t4), this.earlier(t5, t6));
  }

  private fromT2(city: number): number {
    return this.forwards ? this.tour.order.span(this.t2, city) : this.tour.order.span(city, this.t2);
  }

  private earlier(a: number, b: number): number {
    return this.tour.order.beside(a, true) === b ? a : b;
  }
}

/**
 * Cutting a–b, c–d and e–f leaves the chains b…c, d…e and f…a. These are the eight orders in which a tour can leave a,
 * pass the first two and reach f, as indices of (a, b, c, d, e, f). The first is the tour as it stands.
 */
const ORDERS = [
  [0, 1, 2, 3, 4, 5],
  [0, 2, 1, 3, 4, 5],
  [0, 1, 2, 4, 3, 5],
  [0, 2, 1, 4, 3, 5],
  [0, 3, 4, 1, 2, 5],
  [0, 4, 3, 1, 2, 5],
  [0, 3, 4, 2, 1, 5],
  [0, 4, 3, 2, 1, 5],
];

/** Puts the eight ways of joining three chains to the selection network. */
export class Reconnection {
  private readonly network: SelectionNetwork;
  private readonly ends = new Int32Array(6);

  constructor(
    private readonly cities: Cities,
    C: number,
    observe?: SelectionObserver,
  ) {
    this.network = new SelectionNetwork(ORDERS.length, 3, C, observe);
  }

  /** Cuts the links after three different cities and joins the chains as the network says. True if that is a change. */
  apply(tour: WorkingTour, x: number, y: number, z: number): boolean {
    const { ends, network } = this;
    const inOrder = tour.order.span(x, y) < tour.order.span(x, z);
    ends[0] = x;
    ends[2] = inOrder ? y : z;
    ends[4] = inOrder ? z : y;
    for (let end = 0; end < 6; end += 2) ends[end + 1] = tour.order.beside(ends[end], true);
    for (let k = 0; k < ORDERS.length; k++) {
      for (let link = 0; link < 3; link++) {
        network.lengths[3 * k + link] = this.cities.distance(ends[ORDERS[k][2 * link]], ends[ORDERS[k][2 * link + 1]]);
      }
    }
    const winner = network.select();
    this.rearrange(tour, ORDERS[winner]);
    return winner !== 0;
  }

  private rearrange(tour: WorkingTour, order: readonly number[]): void {
    const { ends } = this;
    const [a, f] = [ends[0], ends[5]];
    const exchanged = order[1] > 2;
    if (exchanged) tour.reverse(a, ends[1], ends[4], f);
    const [b, c, d, e] = exchanged ? [ends[4], ends[3], ends[2], ends[1]] : [ends[1], ends[2], ends[3], ends[4]];
    if (ends[order[1]] !== b) tour.reverse(a, b, c, d);
    if (ends[order[3]] !== d) tour.reverse(ends[order[2]], d, e, f);
  }
}
