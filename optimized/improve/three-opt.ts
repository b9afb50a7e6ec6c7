import { seededRandom } from "../random.js";
import { kick } from "./kick.js";
import { MoveSearch } from "./move-search.js";
import type { Terrain } from "./terrain.js";
import { WorkingTour } from "./working-tour.js";

/** Keeps the kicks' random numbers apart from the networks'. */
const KICK_STREAM = 101;

/** How many cities are searched from between two reports of progress. */
const REPORT_EVERY = 1024;

export interface ThreeOptSettings {
  readonly C: number;
  /** How often to kick the local optimum, descend again, and keep the outcome if it is shorter. */
  readonly kicks: number;
  readonly seed: number;
  /** Called often, with the number of kicks made. It may throw. */
  readonly onProgress?: (kicks: number) => void;
}

/** A tour, no longer than the given one, that is 2-optimal and optimal in docs/theory/beyond-the-paper.md's neighbourhood. */
export function threeOpt(terrain: Terrain, start: Int32Array, settings: ThreeOptSettings): Int32Array {
  if (start.length < 4) return start;
  const tour = new WorkingTour(terrain.cities, start);
  const search = new MoveSearch(terrain, tour, settings.C);
  let kicks = 0;
  let searches = 0;

  function descend(wide: boolean): boolean {
    let moved = false;
    for (let city = tour.take(); city >= 0; city = tour.take()) {
      if (searches++ % REPORT_EVERY === 0) settings.onProgress?.(kicks);
      if (!search.improve(city, wide)) continue;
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
  const random = seededRandom(settings.seed, KICK_STREAM);
  for (; kicks < settings.kicks; kicks++) {
    tour.mark();
    kick(tour, terrain.fixed, random);
    descend(false);
    tour.keepIfShorter();
  }
  if (kicks > 0) finish();
  return tour.order.toArray();
}
