/** Checks of tours, by exact sums: that they are tours, that they are no longer, and that no move shortens them. */

import type { Decimal } from "decimal.js";
import { DEFAULT_C } from "../../model/dynamics.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { tourDefect } from "../../model/network.js";
import { exact, sum } from "../../reference/arithmetic.js";
import { bestMove } from "../../reference/extensions/three-opt.js";
import type { Vector } from "../../reference/paper/energy.js";
import { exactDistances, isAmong, linksOf, tourLength } from "../../reference/paper/tours.js";
import type { Swap } from "../../reference/paper/two-opt.js";
import type { Scope } from "../claim.js";
import type { TourCase } from "../generators/tours.js";
import { greatest, grid } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import type { FixedTour, GivenCities, TourOperations, Trial, TrialSettings } from "../tour-operations.js";
import { floatNetwork } from "./float-network.js";
import { GAIN_BELOW_ROUNDING, gainResolution, lengthResolution } from "./swaps.js";

/** Whether `actual` visits each city once and holds all the links. `what` begins a sentence. */
export function checkTour(what: string, actual: Tour, cities: number, links: readonly Edge[]): Outcome {
  const defect = tourDefect(actual, cities);
  if (defect !== undefined) return broken(`${what} is no tour: ${defect}.`, "a tour", actual);
  const held = linksOf(actual);
  const lost = links.find((link) => !isAmong(link, held));
  return lost === undefined ? HELD : broken(`${what} lacks the link ${lost.join("–")}.`, links, actual);
}

/** Converts n distances only, so it serves instances of any size. */
export function exactLength(distances: Matrix, tour: Tour): Decimal {
  return sum(linksOf(tour).map(([a, b]) => exact(distances[a][b])));
}

/** Whether `actual` is a tour that holds the fixed edges and, by exact sums, is no longer than the given one. */
export function checkImproved(distances: Matrix, { tour, fixedEdges }: FixedTour, actual: Tour): Outcome {
  const valid = checkTour("The improved tour", actual, distances.length, fixedEdges);
  if (valid.kind === "broken") return valid;
  const longer = exactLength(distances, actual).minus(exactLength(distances, tour));
  if (longer.lte(0)) return HELD;
  return broken(`Improvement lengthened the tour by ${Number(longer)}.`, "a tour that is no longer", actual);
}

/** Whether `actual` is 2-optimal and no longer than the given tour, by exact sums. */
export function checkTwoOptimal({ distances, tour }: TourCase, actual: Tour, scope: Scope): Outcome {
  const unseen = leastVisibleGain(tour.length, scope) * greatest(distances);
  const blame = (excess: number, message: string, expected: string): Outcome => {
    if (excess <= 0) return HELD;
    return excess <= unseen ? GAIN_BELOW_ROUNDING : broken(message, expected, actual);
  };
  const longer = Number(exactLength(distances, actual).minus(exactLength(distances, tour)));
  const swap = greatestGain(distances, actual, []);
  const left = Number(swap?.gain ?? 0);
  return allOf([
    blame(longer, `The result is longer than the given tour, by ${longer}.`, "a tour that is no longer"),
    blame(
      left,
      `Reversing positions ${Number(swap?.i) + 1} to ${swap?.j} of the result gains ${left}.`,
      "a 2-optimal tour",
    ),
  ]);
}

/**
 * The swap that gains most, as the reference's `bestSwap` finds it. Rounding keeps order, so a swap whose rounded sums
 * show a loss does lose, and only the others need exact sums.
 */
export function greatestGain(distances: Matrix, tour: Tour, fixedEdges: readonly Edge[]): Swap | undefined {
  const free = linksOf(tour).map((link) => !isAmong(link, fixedEdges));
  let best: Swap | undefined;
  for (let i = 0; i < tour.length; i++) {
    for (let j = i + 2; j < tour.length; j++) {
      const next = (j + 1) % tour.length;
      if (!free[i] || !free[j] || next === i) continue;
      const ab = distances[tour[i]][tour[i + 1]];
      const cd = distances[tour[j]][tour[next]];
      const ac = distances[tour[i]][tour[j]];
      const bd = distances[tour[i + 1]][tour[next]];
      if (ab + cd < ac + bd || (ab === ac && cd === bd) || (ab === bd && cd === ac)) continue;
      const gain = sum([ab, cd, -ac, -bd].map(exact));
      if (gain.gt(best?.gain ?? 0)) best = { i, j, gain };
    }
  }
  return best;
}

/**
 * The least gain, as a share of dU, that a subject must see. A program may decide a swap by comparing whole tours, or by
 * the four-city network. The built-in solver must see every gain.
 */
export function leastVisibleGain(cities: number, { precision, builtIn }: Scope): number {
  if (builtIn) return 0;
  const fourCities = floatNetwork({ distances: grid(4, 4, () => 1), chains: 2, C: DEFAULT_C });
  return Math.max(lengthResolution(cities, precision), gainResolution(fourCities, precision));
}

/** Whether `actual` improves on the given tour, and leaves no swap and no move of 3-opt's neighbourhood that gains. */
export function checkThreeOptimal(distances: Matrix, given: FixedTour, actual: Tour): Outcome {
  const improved = checkImproved(distances, given, actual);
  if (improved.kind === "broken") return improved;
  const swap = greatestGain(distances, actual, given.fixedEdges);
  if (swap !== undefined) {
    const message = `Reversing positions ${swap.i + 1} to ${swap.j} of the result gains ${Number(swap.gain)}.`;
    return broken(message, "a 2-optimal tour", actual);
  }
  const move = bestMove(exactDistances(distances), actual, given.fixedEdges);
  if (move === undefined) return HELD;
  return broken(`The move through cities ${move.cities.join(", ")} gains ${Number(move.gain)}.`, move.tour, actual);
}

/**
 * Whether v is a set of the improving `swaps` that go together, and `after` is the tour that they give. It does not use
 * the network's idea of a conflict: each swap must cut and add just the links that it would alone.
 */
export function checkSetOfSwaps(
  d: Matrix<Decimal>,
  tour: Tour,
  swaps: readonly Swap[],
  v: Vector,
  after: Tour,
): Outcome {
  const state = v.map(Number);
  if (!v.every((output) => output.isInteger())) return broken("A stable point is no vertex.", "0s and 1s", state);
  const made = swaps.filter((_, k) => v[k].eq(1));
  if (made.length === 0 && swaps.length > 0) return broken("A stable point makes no swap.", "a shorter tour", state);

  const links = linksOf(tour);
  const kept = links.filter((_, k) => !made.some(({ i, j }) => k === i || k === j));
  const added = made.flatMap(({ i, j }) => [0, 1].map((end): Edge => [links[i][end], links[j][end]]));
  const together = checkTour("The tour after the swaps", after, tour.length, [...kept, ...added]);
  if (together.kind === "broken") return together;

  const [promised, gained] = [sum(made.map(({ gain }) => gain)), tourLength(d, tour).minus(tourLength(d, after))];
  return gained.eq(promised) ? HELD : broken("The swaps' gains do not add up.", Number(promised), Number(gained));
}

/** The matrix of an instance. That of points comes from the solver, and the claim `distances-agree` checks it. */
export async function distancesOf(subject: Pick<TourOperations, "measure">, places: GivenCities): Promise<Matrix> {
  return "distances" in places ? places.distances : subject.measure(places);
}

/** Runs a trial, and hands it to `check` with the instance's distances, once both its tours hold the fixed edges. */
export async function runTrial(
  subject: Pick<TourOperations, "measure" | "trial">,
  { tour: _, ...request }: GivenCities & FixedTour & TrialSettings,
  check: (trial: Trial, distances: Matrix) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const distances = await distancesOf(subject, request);
  const trial = await subject.trial(request);
  const tours = allOf([
    checkTour("The scheme's result", trial.networkTour, distances.length, request.fixedEdges),
    checkTour("The improved tour", trial.tour, distances.length, request.fixedEdges),
  ]);
  return tours.kind === "broken" ? tours : check(trial, distances);
}
