import type { Decimal } from "decimal.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { sum } from "../../reference/arithmetic.js";
import type { Vector } from "../../reference/paper/energy.js";
import { linksOf, tourLength } from "../../reference/paper/tours.js";
import type { Swap } from "../../reference/paper/two-opt.js";
import { broken, HELD, type Outcome } from "../outcome.js";
import { checkTour } from "./check-tour.js";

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
