import type { Decimal } from "decimal.js";
import type { Matrix, Tour } from "../../model/network.js";
import { exact, sum } from "../../reference/arithmetic.js";
import { linksOf } from "../../reference/paper/tours.js";
import { broken, HELD, type Outcome } from "../outcome.js";
import type { FixedTour } from "../tour-operations.js";
import { checkTour } from "./check-tour.js";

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
