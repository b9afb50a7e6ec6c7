/** The multilevel scheme, which builds a tour of any size from the runs of many small networks. */

import type { Edge } from "../../model/instance.js";
import { Links } from "../instance/links.js";
import { type Random, seededRandom } from "../numerics/random.js";
import type { Scheme, SchemeInput } from "./classic.js";
import { chainNetwork, endsOf, type Piece } from "./classic.js";

/** The most chains and lone cities in one network, which so has at most twice as many cities. */
const MAX_GROUP = 8;

/** A level leaves at most three fifths of its pieces, so no instance needs this many. */
const MAX_LEVELS = 64;

/** Keeps the grouping's random numbers apart from the networks'. */
const GROUPING_STREAM = 102;

/**
 * Divide-and-conquer, level after level. The pieces are split into groups that lie close together, a network makes a
 * tour of each group, and the longer half of that tour's links is cut. That halves the pieces; the last few are closed.
 */
export function multilevel({ cities, fixed, C, settings }: SchemeInput): Scheme {
  const { count, distance } = cities;
  const chains = fixed.chains();
  const fixedEdges = chains.flatMap((chain) => chain.slice(1).map((city, k): Edge => [chain[k], city]));
  return (seed, observer) => {
    const random = seededRandom(seed, GROUPING_STREAM);
    const links = new Links(count, fixedEdges);
    let steps = 0;
    let joined = 0;

    function order(label: string, pieces: readonly Piece[]): Piece[] {
      observer?.progress?.("multilevel", joined / chains.length);
      const run = chainNetwork({ label, pieces, distance, C }, settings)(random() * 2 ** 32, observer);
      steps += run.steps;
      return run.visits;
    }

    function merge(group: readonly Piece[]): Piece[] {
      const visits = order("group", group);
      const after = (k: number): number => (k + 1) % visits.length;
      const lengths = visits.map(([, exit], k) => distance(exit, visits[after(k)][0]));
      const byLength = [...visits.keys()].sort((j, k) => lengths[j] - lengths[k]);
      const kept = byLength.slice(0, visits.length >> 1);
      for (const k of kept) links.add(visits[k][1], visits[after(k)][0]);
      joined += kept.length;
      const cuts = byLength.slice(kept.length);
      // A new piece runs from one cut to the next one round the tour.
      const inOrder = cuts.toSorted((j, k) => j - k);
      return cuts.map((cut) => [visits[after(cut)][0], visits[inOrder.find((k) => k > cut) ?? inOrder[0]][1]]);
    }

    let pieces = chains.map(endsOf);
    for (let level = 0; pieces.length > MAX_GROUP; level++) {
      if (level === MAX_LEVELS) throw new Error(`${level} levels left ${pieces.length} pieces unjoined`);
      // A chain is placed by one of its ends, either one, so that both get their turn.
      const turned = pieces.map(([a, b]): Piece => (random() < 0.5 ? [a, b] : [b, a]));
      pieces = bisect(turned, MAX_GROUP, (p, q) => distance(p[0], q[0]), random).flatMap(merge);
    }
    const tour = Int32Array.from(order("top level", pieces).flatMap(([entry]) => links.walk(entry)));
    return { tour, steps };
  };
}

/**
 * Splits items into groups of at most `size` that lie near each other, by halving: two items far apart are the poles,
 * and each half takes those nearer to its own. It needs distances only, about n·log n of them.
 */
export function bisect<Item>(
  items: readonly Item[],
  size: number,
  distance: (a: Item, b: Item) => number,
  random: Random,
): (readonly Item[])[] {
  if (items.length <= size) return [items];
  const from = (pole: Item): number[] => items.map((item) => distance(pole, item));
  const farthest = (distances: number[]): Item => items[distances.indexOf(distances.reduce((a, b) => Math.max(a, b)))];
  const north = from(farthest(from(items[Math.floor(random() * items.length)])));
  const south = from(farthest(north));
  const sorted = [...items.keys()].sort((a, b) => north[a] - south[a] - (north[b] - south[b])).map((k) => items[k]);
  // Halves are whole numbers of groups, so that groups come out nearly full.
  const groups = Math.ceil(items.length / size);
  const half = Math.round((items.length * Math.floor(groups / 2)) / groups);
  return [sorted.slice(0, half), sorted.slice(half)].flatMap((part) => bisect(part, size, distance, random));
}
