/**
 * Tours that just one swap shortens, built so that a search which cuts corners misses it. Random tours do not test such
 * a search, because they have so many swaps that gain.
 *
 * The two links that the swap cuts are long, and all the tour's other links are short. Every other pair of cities is
 * nearer than the pairs that the swap joins, but too far apart for any other swap to gain.
 */

import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { grid } from "../grid.js";
import type { Draws } from "./draws.js";

const SHORT = 1;
const LONG = 100;

/** No distance is greater than this, before scaling. */
export const LONGEST_DISTANCE: number = 2 * LONG;

/** The greatest gain for which both new links stay longer than every decoy. */
export const CLEAR_GAIN = 16;

export interface HiddenSwap {
  readonly cities: number;
  /** The swap cuts the closing link and the link after this position, which is from 1 to n − 3. */
  readonly cut: number;
  /** The length of one of the two new links, from 80 to 100. Below 100, the other is longer than the links cut. */
  readonly newLink: number;
  readonly gain: number;
  /** A power of two that multiplies every distance. */
  readonly scale: number;
  /** Whether making the swap opens a second one, among cities that the first does not touch. It needs 12 cities. */
  readonly opensAnother?: boolean;
}

export function drawHiddenSwap(draw: Draws, swap: HiddenSwap): { distances: Matrix; tour: Tour } {
  const { cities: n, cut, newLink, gain, scale, opensAnother } = swap;
  const tour = draw.shuffled([...Array(n).keys()]);
  const distances = grid(n, n, () => 0);
  const set = ([i, j]: Edge, length: number): void => {
    distances[tour[i % n]][tour[j % n]] = distances[tour[j % n]][tour[i % n]] = length * scale;
  };
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) set([i, j], draw.whole(51, 79));
  }
  // The second swap cuts one link inside the stretch that the first reverses, and one outside it.
  const second = opensAnother ? [draw.whole(1, cut - 2), draw.whole(cut + 2, n - 3)] : [];
  const cuts = [n - 1, cut, ...second];
  const ends = cuts.flatMap((i) => [i, i + 1]);
  for (const [k, i] of ends.entries()) {
    if (opensAnother) for (const j of ends.slice(0, k)) set([i, j], LONGEST_DISTANCE);
  }
  for (let i = 0; i < n; i++) set([i, i + 1], cuts.includes(i) ? LONG : SHORT);
  set([n - 1, cut], newLink);
  set([0, cut + 1], 2 * LONG - newLink - gain);
  if (opensAnother) {
    set([second[0], second[1] + 1], LONG - gain);
    set([second[0] + 1, second[1]], LONG);
  }
  return { distances, tour };
}
