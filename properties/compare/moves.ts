/**
 * Checks each change that a watched local search made to its tour. A move must come from a run of a network that was
 * given the true lengths of the move's candidates, and must be the candidate on which that run ended.
 */

import type { Decimal } from "decimal.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { tourDefect } from "../../model/network.js";
import { exact, sum, ZERO } from "../../reference/arithmetic.js";
import { isAmong, linksOf } from "../../reference/paper/tours.js";
import { greatest, grid } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import type { Decision, WatchedChange } from "../tour-operations.js";
import { checkCostsRun, checkSwapRun } from "./swaps.js";
import { checkImproved, exactLength } from "./tours.js";
import type { Watched } from "./wiring.js";
import { checkSame } from "./within.js";

/** The solver undoes a kick unless it gains more than this share of the lengths cut, for each term of the sums. */
const UNSURE_GAIN = 1e-14;

/** Whether the changes lead from the scheme's tour to the trial's, each as the chosen improvement defines it. */
export function checkChanges(trial: Watched, from: Tour, to: Tour): Outcome {
  const { distances, changes, settings } = trial;
  const converted = new Map<number, Decimal>();
  const cost: Cost = (lengths) =>
    sum(lengths.map((length) => converted.get(length) ?? converted.set(length, exact(length)).get(length) ?? ZERO));
  const gain = (before: Tour, after: Tour): Decimal =>
    cost(lengthsOf(distances, linksLost(before, after))).minus(cost(lengthsOf(distances, linksLost(after, before))));
  const dU = greatest(distances);

  let [tour, unkicked, unmerged, kickedAt] = [from, from, from, 0];
  for (const [k, event] of changes.entries()) {
    const { change, tour: next } = event;
    const checks: Record<WatchedChange["change"], () => Outcome> = {
      move: () => checkMove(trial, tour, event, cost),
      kick: () => checkKick(tour, next, trial.fixedEdges),
      kept: () =>
        gain(unkicked, tour).gt(0)
          ? checkSameTour(tour, next)
          : broken("A kick that does not gain is kept.", unkicked, next),
      undone() {
        // A kick makes 4 reversals and a move at most 3. Each cuts two links, and counts for three terms.
        const reversals = 4 + 3 * (k - kickedAt);
        const unsure = 2 * reversals * dU * (3 * reversals + 1) * UNSURE_GAIN;
        return gain(unkicked, tour).gt(unsure)
          ? broken("A kick that gains is undone.", tour, next)
          : checkSameTour(unkicked, next);
      },
      merged: () => checkMerged(distances, tour, next),
      spread: () => checkSpread(trial, unmerged, tour, next),
    };
    const outcome = checks[change]();
    if (outcome.kind === "broken") return outcome;
    if (change === "kick") [unkicked, kickedAt] = [tour, k];
    if (change === "merged") unmerged = tour;
    tour = next;
  }
  return allOf([
    checkSameTour(tour, to),
    settings.improve === "none"
      ? checkSame("The tour was changed, with no improvement asked for.", 0, changes.length)
      : HELD,
    checkKicks(trial),
    checkPlacesAreMerged(trial),
    checkSomeRuns(trial),
  ]);
}

/** The exact sum of some lengths. */
type Cost = (lengths: readonly number[]) => Decimal;

function lengthsOf(distances: Matrix, links: readonly Edge[]): number[] {
  return links.map(([a, b]) => distances[a][b]);
}

/** The city after each city. */
function successors(tour: Tour): number[] {
  const next: number[] = [];
  for (let i = 0; i < tour.length; i++) next[tour[i]] = tour[(i + 1) % tour.length];
  return next;
}

/** The links of one tour that the other lacks, in the order of the first. */
function linksLost(tour: Tour, other: Tour): Edge[] {
  const next = successors(other);
  return linksOf(tour).filter(([a, b]) => next[a] !== b && next[b] !== a);
}

function checkSameTour(expected: Tour, actual: Tour): Outcome {
  const isSame = expected.length === actual.length && linksLost(expected, actual).length === 0;
  return isSame ? HELD : broken("The tour changed without a move that a network decided.", expected, actual);
}

function checkMove(
  { distances, fixedEdges, settings }: Watched,
  before: Tour,
  event: WatchedChange,
  cost: Cost,
): Outcome {
  const { tour: after, decisions } = event;
  const decision = decisions.at(-1);
  if (decision === undefined) return broken("A move was made, and no network was asked.", before, after);
  const free = linksOf(before).filter((link) => !isAmong(link, fixedEdges));
  if (settings.improve === "2-opt") {
    const pairs = free.flatMap((link, i) => free.slice(0, i).filter((other) => !other.some((x) => link.includes(x))));
    const runs = settings.everyPair ? pairs.length + 1 : 1;
    if (decisions.length !== runs)
      return broken("A pass of 2-opt asked its network too seldom or too often.", runs, decisions.length);
  }

  const [cut, added] = [linksLost(before, after), linksLost(after, before)];
  const candidates = candidatesOf(decision);
  const size = candidates[0].length;
  // Where a reconnection of three chains restores one link, any other link may have been the third that was cut.
  const cuts =
    cut.length === size ? [cut] : free.map((third) => free.filter((link) => link === third || isAmong(link, cut)));
  const given = signature(candidates);
  const isTrue = (links: readonly Edge[]): boolean =>
    links.length === size && signature(reconnections(links).map((way) => lengthsOf(distances, way))) === given;
  if (cut.length > size || (settings.improve === "2-opt" && size !== 2) || !cuts.some(isTrue)) {
    return broken("The network was not given the lengths of the move's candidates.", { cut, added }, candidates);
  }

  const costs = candidates.map(cost);
  const neurons = costs.filter((each, k) => costs.findIndex((other) => other.eq(each)) === k);
  const cheapest = neurons.reduce((least, each) => (each.lt(least) ? each : least));
  const end = decision.path[decision.path.length - 1];
  if (end.length !== neurons.length || neurons.some((each, k) => end[k] !== Number(each === cheapest))) {
    return broken("The network did not end on its cheapest candidate.", candidates, end);
  }
  const gain = cost(lengthsOf(distances, cut)).minus(cost(lengthsOf(distances, added)));
  return gain.gt(0) && gain.eq(costs[0].minus(cheapest))
    ? HELD
    : broken("The move is not the one on which its network ended.", candidates, { cut, added });
}

/** The four-city network has 2 candidates of 2 lengths, and a reconnection of three chains has 8 of 3. */
function candidatesOf({ lengths }: Decision): Matrix {
  const size = lengths.length === 4 ? 2 : 3;
  return grid(lengths.length / size, size, (k, link) => lengths[size * k + link]);
}

/** Every way to join the chains that are left when these two or three links, in the tour's order, are cut. */
function reconnections(cut: readonly Edge[]): Edge[][] {
  const chains = cut.slice(1).map(([end], k): Edge => [cut[k][1], end]);
  const from = (city: number, left: readonly Edge[]): Edge[][] =>
    left.length === 0
      ? [[[city, cut[cut.length - 1][1]]]]
      : left.flatMap((chain, k) =>
          [0, 1].flatMap((end) =>
            from(chain[1 - end], left.toSpliced(k, 1)).map((rest): Edge[] => [[city, chain[end]], ...rest]),
          ),
        );
  return from(cut[0][0], chains);
}

/** The same text for the same candidates in any order. */
function signature(candidates: Matrix): string {
  return `${candidates.map((lengths) => `${lengths.toSorted((a, b) => a - b)}`).sort()}`;
}

/** The links that a kick cut. It turns no segment round, so in the right direction all the other links are as they were. */
function linksKicked(before: Tour, after: Tour): Edge[] | undefined {
  return [after, after.toReversed()]
    .map(successors)
    .map((next) => linksOf(before).filter(([a, b]) => next[a] !== b))
    .find(({ length }) => length === 4);
}

function checkKick(before: Tour, after: Tour, fixedEdges: readonly Edge[]): Outcome {
  // A kick that would cut a fixed link does nothing.
  const isKick =
    linksKicked(before, after) !== undefined || (fixedEdges.length > 0 && linksLost(before, after).length === 0);
  return isKick ? HELD : broken("A kick is not a double bridge.", before, after);
}

/** Whether there were as many kicks as were reported, all round the tour, with 3-opt after them. */
function checkKicks({ changes, settings, fixedEdges }: Watched): Outcome {
  const kicks = [...changes.keys()].filter((k) => changes[k].change === "kick");
  // Three places have only one tour.
  const isSettled = changes.some(({ change, tour }) => change === "merged" && tour.length < 4);
  const counted = checkSame(
    "The number of kicks is not the documented one.",
    isSettled ? 0 : (settings.kicks ?? 0),
    kicks.length,
  );
  if (counted.kind === "broken" || kicks.length === 0) return counted;
  if (!kicks.some((k) => changes[k + 1]?.change === "move"))
    return broken("No kick is followed by a move.", "moves", 0);
  if (fixedEdges.length > 0) return HELD;
  // With ten kicks for each city, the chance that a given city is at no cut is below e⁻²⁰.
  const touched = new Set(
    kicks.flatMap((k) => (k === 0 ? [] : linksKicked(changes[k - 1].tour, changes[k].tour))?.flat()),
  );
  const missed = changes[kicks[0]].tour.filter((city) => !touched.has(city));
  return checkSame("No kick cut a link of these cities.", [], missed);
}

/** Whether the kicks were made on a tour of the places, just when one city in a hundred or more repeats a place. */
function checkPlacesAreMerged({ distances: d, changes, settings, fixedEdges }: Watched): Outcome {
  const free = [...d.keys()].filter((city) => !fixedEdges.flat().includes(city));
  const repeats = free.filter((a) => free.some((b) => b < a && isSamePlace(d, a, b))).length;
  const isMerged = settings.kicks !== undefined && 100 * repeats >= d.length;
  const places = changes.find(({ change }) => change === "merged")?.tour.length ?? d.length;
  return checkSame("The kicks did not see each place as one city.", d.length - (isMerged ? repeats : 0), places);
}

/** Whether the tour of the places is the tour of the cities, less some that are in the same place as one that is left. */
function checkMerged(d: Matrix, cities: Tour, places: Tour): Outcome {
  const lost = cities.find((city) => !places.some((other) => isSamePlace(d, city, other)));
  if (lost !== undefined) return broken(`City ${lost} was merged with a city in another place.`, cities, places);
  return checkSameTour(
    cities.filter((city) => places.includes(city)),
    places,
  );
}

function isSamePlace(d: Matrix, a: number, b: number): boolean {
  return d.every((row) => row[a] === row[b]);
}

/** Whether all the cities came back, in a tour that is no longer than before and that has the gains of the kicks. */
function checkSpread({ distances, fixedEdges }: Watched, unmerged: Tour, places: Tour, actual: Tour): Outcome {
  if (tourDefect(actual, distances.length) !== undefined) return broken("Merged cities were lost.", unmerged, actual);
  const spread = Number(exactLength(distances, places));
  const isShort = exactLength(distances, actual).lte(spread * (1 + 2 * actual.length * UNSURE_GAIN));
  return allOf([
    checkImproved(distances, { tour: unmerged, fixedEdges }, actual),
    isShort ? HELD : broken("The tour of the places was shorter, and was not used.", places, actual),
  ]);
}

/** The reference repeats each step of the first run of each kind of network. That shows the value of C that it had. */
function checkSomeRuns({ changes, settings: { C } }: Watched): Outcome {
  const decisions = changes.flatMap(({ change, decisions }) => (change === "move" ? decisions.slice(-1) : []));
  const swap = decisions.find(({ lengths }) => lengths.length === 4);
  const reconnection = decisions.find(({ lengths }) => lengths.length > 4);
  return allOf([
    swap ? checkSwapRun({ distances: fourCities(swap.lengths), chains: 2, C }, swap.path) : HELD,
    reconnection ? checkCostsRun(candidatesOf(reconnection), C, reconnection.path) : HELD,
  ]);
}

function fourCities([d12, d03, d13, d02]: readonly number[]): Matrix {
  return [
    [0, 0, d02, d03],
    [0, 0, d12, d13],
    [d02, d12, 0, 0],
    [d03, d13, 0, 0],
  ];
}
