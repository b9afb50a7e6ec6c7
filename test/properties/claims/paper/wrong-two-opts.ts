/** A first-improvement 2-opt, and ways of cutting its corners, each with the claim that must catch it. */

import { linksOf, range } from "../../../support/tour-cases.js";

interface Swap {
  readonly d: number[][];
  readonly i: number;
  readonly j: number;
  /** The swap cuts a–b and c–e, and joins a–c and b–e. */
  readonly ends: readonly [a: number, b: number, c: number, e: number];
  readonly gain: number;
  readonly made: readonly Swap[];
}

/** Makes every swap that gains, unless `skips` it. */
export function twoOptThat(skips: (swap: Swap) => boolean) {
  return ({ distances: d, tour: start }) => {
    const made: Swap[] = [];
    const improved = (tour: number[]) => {
      const links = linksOf(tour);
      for (const [i, [a, b]] of links.entries()) {
        for (let j = i + 2; j < tour.length; j++) {
          const [c, e] = links[j];
          const gain = d[a][b] + d[c][e] - (d[a][c] + d[b][e]);
          const swap = { d, i, j, ends: [a, b, c, e] as const, gain, made };
          if (gain <= 0 || skips(swap)) continue;
          made.push(swap);
          return improved(tour.toSpliced(i + 1, j - i, ...tour.slice(i + 1, j + 1).reverse()));
        }
      }
      return tour;
    };
    return improved(start);
  };
}

const rank = (d: number[][], from: number, to: number) =>
  range(d.length).filter((x) => d[from][x] < d[from][to]).length;
const beyond =
  (nearest: number) =>
  ({ d, ends: [a, b, c, e] }: Swap) =>
    Math.min(rank(d, a, c), rank(d, c, a), rank(d, b, e), rank(d, e, b)) > nearest;

const HIDDEN = "two-opt-finds-hidden-swaps";
const EVERY_SIZE = "two-opt-finds-hidden-swaps-at-every-size";

export const WRONG_TWO_OPTS: [claim: string, fault: string, maxCities: number, skips: (swap: Swap) => boolean][] = [
  [HIDDEN, "looks only at the 5 nearest neighbours", 12, beyond(5)],
  [HIDDEN, "never cuts the closing link", 12, ({ d, j }) => j === d.length - 1],
  [HIDDEN, "never reverses just two cities", 12, ({ i, j }) => j === i + 2],
  [HIDDEN, "takes a gain of 1e-9 for a tie", 12, ({ gain }) => gain < 1e-9],
  [HIDDEN, "takes 1e-10 of a link for a tie", 12, ({ d, ends: [a, b], gain }) => gain < 1e-10 * d[a][b]],
  [
    HIDDEN,
    "needs both new links to be shorter",
    12,
    ({ d, ends: [a, b, c, e] }) => d[a][c] > d[a][b] || d[b][e] > d[c][e],
  ],
  [
    HIDDEN,
    "looks again only at the cities that it has touched",
    12,
    ({ ends, made }) => made.length > 0 && !made.some((swap) => swap.ends.some((city) => ends.includes(city))),
  ],
  [EVERY_SIZE, "looks only at the 40 nearest neighbours", 64, beyond(40)],
  [EVERY_SIZE, "looks only at the 100 nearest neighbours", 130, beyond(100)],
  [EVERY_SIZE, "misses the closing link at 48 cities", 64, ({ d, j }) => d.length === 48 && j === 47],
  [EVERY_SIZE, "misses the closing link at 129 cities", 200, ({ d, j }) => d.length === 129 && j === 128],
  ["two-opt-is-two-optimal-at-every-size", "stops after 30 swaps", 64, ({ made }) => made.length >= 30],
  ["two-opt-is-two-optimal-at-every-size", "does nothing at 37 cities", 40, ({ d }) => d.length === 37],
];
