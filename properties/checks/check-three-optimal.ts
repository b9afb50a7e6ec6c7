import type { Matrix, Tour } from "../../model/network.js";
import { bestMove } from "../../reference/extensions/three-opt.js";
import { exactDistances } from "../../reference/paper/tours.js";
import { swapsOf } from "../../reference/paper/two-opt.js";
import { broken, HELD, type Outcome } from "../outcome.js";
import type { FixedTour } from "../tour-operations.js";
import { checkImproved } from "./check-improved.js";

/** Whether `actual` improves on the given tour, and leaves no swap and no move of 3-opt's neighbourhood that gains. */
export function checkThreeOptimal(distances: Matrix, given: FixedTour, actual: Tour): Outcome {
  const improved = checkImproved(distances, given, actual);
  if (improved.kind === "broken") return improved;
  const d = exactDistances(distances);
  const swap = swapsOf(d, actual, given.fixedEdges).find(({ gain }) => gain.gt(0));
  if (swap !== undefined) {
    const message = `Reversing positions ${swap.i + 1} to ${swap.j} of the result gains ${Number(swap.gain)}.`;
    return broken(message, "a 2-optimal tour", actual);
  }
  const move = bestMove(d, actual, given.fixedEdges);
  if (move === undefined) return HELD;
  return broken(`The move through cities ${move.cities.join(", ")} gains ${Number(move.gain)}.`, move.tour, actual);
}
