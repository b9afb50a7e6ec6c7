/** Generators of the requests that the claims about `solve`'s wiring watch. */

import type { Arbitrary } from "fast-check";
import { ACTIVATIONS, INTEGRATORS } from "../../model/dynamics.js";
import { linksOf } from "../../reference/paper/tours.js";
import { grid } from "../grid.js";
import type { GivenCities, SolveSettings, WatchRequest } from "../tour-operations.js";
import { type Draws, draws } from "./draws.js";
import { drawC } from "./networks.js";
import { drawUnrelated } from "./points.js";
import { among } from "./shrinking.js";

/** What a case must have. Its cities, its fixed links, its seed and its C are drawn. */
export interface TrialShape {
  readonly cities: number;
  /** How many links are fixed. Default: 0. */
  readonly fixed?: number;
  /** How many different places the cities are at. Default: as many as there are cities. */
  readonly places?: number;
  /** Default: points in the plane, or their distances. */
  readonly given?: "points" | "unrelated distances" | "tied distances";
  readonly options?: SolveSettings;
  readonly startOnly?: boolean;
}

/** Each integrator of a fixed step and each activation, in as few pairs as hold them all. */
export const FIXED_STEP_SHAPES: readonly SolveSettings[] = ((): SolveSettings[] => {
  const integrators = INTEGRATORS.filter((integrator) => integrator !== "adaptive");
  return Array.from({ length: Math.max(integrators.length, ACTIVATIONS.length) }, (_, k) => ({
    integrator: integrators[k % integrators.length],
    activation: ACTIVATIONS[k % ACTIVATIONS.length],
  }));
})();

/** A fixed step can creep for 1/C steps, and it shortens as C grows. */
const C_FOR_FIXED_STEPS = { min: 0.3, max: 3 };

/** The bound on a field grows with C and with the size, so on a large network a large C would hide a wrong distance. */
const C_FOR_LARGE_NETWORKS = { min: 1e-6, max: 1e-3 };

export function watchedTrials(shape: TrialShape): Arbitrary<WatchRequest> {
  const { cities, fixed = 0, options, startOnly } = shape;
  return draws().map((draw) => {
    const tour = draw.shuffled([...Array(cities).keys()]);
    const C = drawC(draw, options?.integrator ? C_FOR_FIXED_STEPS : startOnly ? C_FOR_LARGE_NETWORKS : undefined);
    return {
      ...drawCities(draw, shape),
      fixedEdges: draw.shuffled(linksOf(tour)).slice(0, fixed),
      options: { C, seed: draw.whole(2, 999), threads: 1, ...options },
      ...(startOnly && { startOnly }),
    };
  });
}

/** Unless ties are asked for, the distances nearly all differ, so that a wrong one is seen. */
function drawCities(draw: Draws, { cities, places = cities, given }: TrialShape): GivenCities {
  const distinct = grid(places, 2, () => draw.whole(0, 99_999));
  const placeOf = draw.shuffled([...Array(cities).keys()]).map((city) => city % places);
  if (given === "unrelated distances") return { distances: among(drawUnrelated(draw, places), placeOf) };
  if (given === "tied distances") return { distances: among(drawUnrelated(draw, places, 2), placeOf) };
  if (given === "points" || cities > 64 || draw.pick([true, false]))
    return { kind: "EUC_2D", points: placeOf.map((place) => distinct[place]) };
  const distances = distinct.map(([x, y]) => distinct.map(([a, b]) => Math.sqrt((x - a) ** 2 + (y - b) ** 2)));
  return { distances: among(distances, placeOf) };
}
