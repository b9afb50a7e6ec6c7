import type { CoordinateMetric } from "../../model/instance.js";
import { onSphere } from "../sphere.js";

/** Points such that two cities whose points differ by g along any axis are at least scale·g − slack apart. */
export interface Embedding {
  readonly dimensions: number;
  readonly points: Float64Array;
  readonly scale: number;
  readonly slack: number;
}

/** Less than the Earth's radius in either metric, in kilometres. An arc is longer than its chord. */
const RADIUS = 6350;

export function embed(metric: CoordinateMetric): Embedding {
  const { kind, dimensions, coordinates } = metric;
  if (kind === "GEO" || kind === "GREAT_CIRCLE") {
    const points = Float64Array.from(onSphere(metric).flat());
    return { dimensions: 3, points, scale: RADIUS, slack: 1e-3 };
  }
  // TSPLIB rounds down by up to a half; an unrounded distance can only vanish when its square underflows.
  const slack = kind === "EUCLIDEAN" ? 1e-150 : 0.5;
  return { dimensions, points: coordinates, scale: (kind === "ATT" ? Math.sqrt(0.1) : 1) * (1 - 1e-9), slack };
}
