/** The moves of 3-opt that the solver searches, by brute force. docs/theory/beyond-the-paper.md defines them. */

import type { Decimal } from "decimal.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { ZERO } from "../arithmetic.js";
import { chainsOf, isAmong, joinedTo, linksOf, nearest } from "../paper/tours.js";

/** Replacing t1–t2, t3–t4 and t5–t6 by t2–t3, t4–t5 and t6–t1 gives `tour`, which is shorter by `gain`. */
export interface Move {
  /** t1 to t6. */
  readonly cities: readonly number[];
  readonly gain: Decimal;
  readonly tour: Tour;
}

const NEIGHBOURS = 10;

/** The move of the greatest gain, or undefined if none gains. */
export function bestMove(d: Matrix<Decimal>, tour: Tour, fixedEdges: readonly Edge[]): Move | undefined {
  let best: Move | undefined;
  for (const { cities, gain } of sequences(d, tour, fixedEdges)) {
    if (gain.lte(best?.gain ?? ZERO)) continue;
    const reconnected = reconnect(tour, cities);
    if (reconnected !== undefined) best = { cities, gain, tour: reconnected };
  }
  return best;
}

/** Each t1, …, t6 that cuts no fixed link, has gained after each of the first two new links, and has t5 near t4. */
function* sequences(d: Matrix<Decimal>, tour: Tour, fixedEdges: readonly Edge[]): Generator<Omit<Move, "tour">> {
  const free = linksOf(tour).filter((link) => !isAmong(link, fixedEdges));
  const from = d.map((_, x) => joinedTo(x, free).map((y) => [x, y]));
  const near = d.map((_, x) => nearest(d, x, NEIGHBOURS));
  const links = from.flat();
  for (const [t1, t2] of links) {
    for (const [t3, t4] of links.filter(([x]) => d[t2][x].lt(d[t1][t2]))) {
      const saved = d[t1][t2].minus(d[t2][t3]).plus(d[t3][t4]);
      for (const [t5, t6] of near[t4].filter((x) => d[t4][x].lt(saved)).flatMap((x) => from[x])) {
        yield { cities: [t1, t2, t3, t4, t5, t6], gain: saved.minus(d[t4][t5]).plus(d[t5][t6]).minus(d[t6][t1]) };
      }
    }
  }
}

/** The new tour, if the three links are different and replacing them gives one cycle. */
function reconnect(tour: Tour, cities: readonly number[]): Tour | undefined {
  const [t1t2, t2t3, t3t4, t4t5, t5t6, t6t1] = linksOf(cities);
  const kept = linksOf(tour).filter((link) => !isAmong(link, [t1t2, t3t4, t5t6]));
  if (kept.length !== tour.length - 3) return undefined;
  const cycles = chainsOf(tour.length, [...kept, t2t3, t4t5, t6t1]);
  return cycles.length === 1 ? cycles[0] : undefined;
}
