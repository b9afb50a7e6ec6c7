import { DEFAULT_C } from "../../model/dynamics.js";
import type { Tour } from "../../model/network.js";
import { exactDistances, tourLength } from "../../reference/paper/tours.js";
import { bestSwap } from "../../reference/paper/two-opt.js";
import { gainResolution, lengthResolution } from "../bounds/gain-resolution.js";
import type { Precision, Scope } from "../claim.js";
import { floatNetwork } from "../compare/float-network.js";
import type { TourCase } from "../generators/tours.js";
import { greatest, grid } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import { GAIN_BELOW_ROUNDING } from "./check-swap.js";

/** Whether `actual` is 2-optimal and no longer than the given tour, by exact sums. */
export function checkTwoOptimal({ distances, tour }: TourCase, actual: Tour, scope: Scope): Outcome {
  const d = exactDistances(distances);
  const unseen = scope.builtIn ? 0 : resolution(tour.length, scope.precision) * greatest(distances);
  const blame = (excess: number, message: string, expected: string): Outcome => {
    if (excess <= 0) return HELD;
    return excess <= unseen ? GAIN_BELOW_ROUNDING : broken(message, expected, actual);
  };
  const longer = Number(tourLength(d, actual).minus(tourLength(d, tour)));
  const swap = bestSwap(d, actual);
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

/** A program may decide a swap by comparing whole tours, or by the four-city network. */
function resolution(cities: number, precision: Precision): number {
  const fourCities = floatNetwork({ distances: grid(4, 4, () => 1), chains: 2, C: DEFAULT_C });
  return Math.max(lengthResolution(cities, precision), gainResolution(fourCities, precision));
}
