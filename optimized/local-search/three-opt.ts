/** 3-opt and iterated 3-opt: the order in which cities are searched from, and the kicks. */

import type { Links } from "../instance/links.js";
import { type Random, seededRandom } from "../numerics/random.js";
import { MoveSearch } from "./move-search.js";
import { type SearchContext, type SearchObserver, validateMoveCount } from "./search.js";
import { WorkingTour } from "./working-tour.js";

/** Keeps the kicks' random numbers apart from the networks'. */
const KICK_STREAM = 101;

/** How many cities are searched from between two reports of progress. */
const REPORT_EVERY = 1024;

/** The most cities in a segment that a kick moves. */
const MAX_SEGMENT = 50;

export interface ThreeOptSettings {
  readonly C: number;
  /** How often to kick the local optimum, descend again, and keep the outcome if it is shorter. */
  readonly kicks: number;
  readonly seed: number;
  /** Called often, with the number of kicks made. It may throw. */
  readonly onProgress?: (kicks: number) => void;
  readonly observer?: SearchObserver;
}

/** A tour, no longer than the given one, that is 2-optimal and optimal in docs/theory/beyond-the-paper.md's neighbourhood. */
export function threeOpt(context: SearchContext, start: Int32Array, settings: ThreeOptSettings): Int32Array {
  if (start.length < 4) return start;
  const { C, seed, onProgress, observer } = settings;
  const tour = new WorkingTour(context.cities, start);
  const search = new MoveSearch(context, tour, C, observer?.selection);
  let kicks = 0;
  let searches = 0;
  let movesSinceKick = 0;

  function descend(wide: boolean): boolean {
    let moved = false;
    for (let city = tour.take(); city >= 0; city = tour.take()) {
      if (searches++ % REPORT_EVERY === 0) onProgress?.(kicks);
      if (!search.improve(city, wide)) continue;
      validateMoveCount(++movesSinceKick, start.length);
      observer?.change?.("move", tour.order.toArray());
      tour.wake(city);
      moved = true;
    }
    return moved;
  }

  function sweep(wide: boolean): boolean {
    tour.mark();
    for (const city of tour.order.toArray()) tour.wake(city);
    return descend(wide);
  }

  // A move can open another far away, so only a sweep of every city that finds nothing proves a local optimum.
  function finish(): void {
    while (sweep(true));
  }

  sweep(false);
  finish();
  const random = seededRandom(seed, KICK_STREAM);
  for (; kicks < settings.kicks; kicks++) {
    tour.mark();
    kick(tour, context.fixed, random);
    movesSinceKick = 0;
    observer?.change?.("kick", tour.order.toArray());
    descend(false);
    const outcome = tour.keepIfShorter();
    observer?.change?.(outcome, tour.order.toArray());
  }
  if (kicks > 0) finish();
  return tour.order.toArray();
}

/**
 * A double bridge at a random place: three short segments in a row, P Q R, become R Q P. No single 3-opt move undoes
 * it. It does nothing where it would cut a fixed link. No network is involved.
 */
export function kick(tour: WorkingTour, fixed: Links, random: Random): void {
  const { order } = tour;
  const longest = Math.min(MAX_SEGMENT, Math.floor((order.size - 1) / 3));
  const ends: number[] = [];
  let city = Math.floor(random() * order.size);
  for (let cut = 0; cut < 4; cut++) {
    const next = order.beside(city, true);
    if (fixed.has(city, next)) return;
    ends.push(city, next);
    for (let steps = Math.floor(random() * longest); steps >= 0; steps--) city = order.beside(city, true);
  }
  const [before, p1, p2, q1, q2, r1, r2, after] = ends;
  tour.reverse(before, p1, r2, after);
  tour.reverse(before, r2, r1, q2);
  tour.reverse(r2, q2, q1, p2);
  tour.reverse(q2, p2, p1, after);
}
