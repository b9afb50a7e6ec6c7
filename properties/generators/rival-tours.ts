/** Pairs of tours that differ in one place, for runs that start between the two. */

import type { Network } from "../../model/network.js";
import type { Draws } from "./draws.js";
import { arrangement, drawKeys, type Keys } from "./states.js";

/** A tour, and its rival, which exchanges two positions or turns the chain in one round. It fits a shrunk network too. */
export interface RivalTours {
  readonly keys: Keys;
  readonly positions: readonly [number, number];
}

/** Each chain, from where it is entered, or lone city, in the order of a tour. */
type Parts = readonly (readonly number[])[];

export function bothTours(network: Network, { keys, positions }: RivalTours): [tour: Parts, rival: Parts] {
  const parts = arrangement(network, keys);
  const [i, given] = positions.map((position) => position % parts.length);
  if (i === given && parts[i].length === 2) return [parts, parts.with(i, parts[i].toReversed())];
  const j = i === given ? (i + 1) % parts.length : given;
  return [parts, parts.with(i, parts[j]).with(j, parts[i])];
}

const CANDIDATES = 16;

/**
 * The best of several pairs. One tour should be much the shorter, so that it wins from behind. Half the time, each
 * tour's two neurons should also have links of about the same length, which brings the two trapping regions close.
 */
export function drawRivalTours(draw: Draws, network: Network): RivalTours {
  const m = network.distances.length - network.chains;
  // The ends come often, as their links wrap around.
  const first = draw.pick([0, m - 1, draw.whole(0, m - 1), draw.whole(0, m - 1)]);
  const turnsAChain = network.chains > 0 && draw.pick([true, false]);
  const evenness = draw.pick([0, 4]);
  const candidates = Array.from({ length: CANDIDATES }, (): RivalTours => {
    const second = turnsAChain ? first : (first + draw.whole(1, m - 1)) % m;
    return { keys: drawKeys(draw, network), positions: [first, second] };
  });
  const scores = candidates.map((candidate) => {
    const [tour, rival] = bothTours(network, candidate);
    const [own, theirs] = [linksWhereTheyDiffer(network, tour, rival), linksWhereTheyDiffer(network, rival, tour)];
    const lead = Math.max(Math.min(...theirs) - Math.max(...own), Math.min(...own) - Math.max(...theirs));
    const spread = (links: readonly number[]): number => Math.max(...links) - Math.min(...links);
    return lead - evenness * (spread(own) + spread(theirs));
  });
  return candidates[scores.indexOf(Math.max(...scores))];
}

/** For each position in which `other` differs, the length of the tour's two links there. */
function linksWhereTheyDiffer({ distances: d }: Network, tour: Parts, other: Parts): number[] {
  const link = (i: number): number => d[tour.at(i - 1)?.at(-1) ?? 0][tour[i % tour.length][0]];
  return [...tour.keys()].filter((i) => tour[i][0] !== other[i][0]).map((i) => link(i) + link(i + 1));
}
