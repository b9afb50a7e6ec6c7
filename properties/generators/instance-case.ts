/**
 * A user's own instance as the input of a claim.
 */

import { z } from "zod";
import type { Instance } from "../../model/instance.js";
import type { Network } from "../../model/network.js";
import type { Precision, Scope } from "../claim.js";
import { mapGrid } from "../grid.js";
import { fixedC, placesAt } from "./accepted.js";
import { representable } from "./draws.js";
import { chainNetworkOf } from "./instance-network.js";
import { STATE_KINDS } from "./states.js";

/** Every entry of a field is checked, which costs n³. */
export const MAX_INSTANCE_CITIES = 1200;

const KINDS = ["EUC_2D", "EUC_3D", "MAN_2D", "MAN_3D", "MAX_2D", "MAX_3D", "CEIL_2D", "ATT", "GEO"] as const;

/** A claim's input. It holds the instance, and no matrix that can be made from it, so that a replay file is small. */
export const instanceCaseSchema = z.object({
  instance: z.string(),
  cities: z.int(),
  kind: z.enum([...KINDS, "EUCLIDEAN", "GREAT_CIRCLE", "EXPLICIT"]),
  /** For each city, its coordinates, or under `EXPLICIT` its distances from the cities before it. */
  rows: z.array(z.array(z.number())),
  fixedEdges: z.array(z.tuple([z.int(), z.int()])),
  C: z.number(),
  seed: z.int(),
  /** The kind of state to try, for a claim that takes one. Default: `interior`. */
  state: z.enum(STATE_KINDS).optional(),
});

export type InstanceCase = z.infer<typeof instanceCaseSchema>;

export function instanceCase({ name, cities, metric, fixedEdges }: Instance, C: number, seed: number): InstanceCase {
  const rows = Array.from({ length: cities }, (_, x) =>
    Array.from(
      metric.kind === "EXPLICIT"
        ? metric.distances.subarray(x * cities, x * cities + x)
        : metric.coordinates.subarray(x * metric.dimensions, (x + 1) * metric.dimensions),
    ),
  );
  return { instance: name, cities, kind: metric.kind, rows, fixedEdges: fixedEdges.map(([a, b]) => [a, b]), C, seed };
}

export function networkOf({ instance: name, kind, rows, fixedEdges, C }: InstanceCase, precision: Precision): Network {
  const whole = (): number[] => rows.flatMap((row, x) => rows.map((other, y) => (x === y ? 0 : (row[y] ?? other[x]))));
  const metric: Instance["metric"] =
    kind === "EXPLICIT"
      ? { kind, distances: Float64Array.from(whole()) }
      : { kind, dimensions: rows[0]?.length === 3 ? 3 : 2, coordinates: Float64Array.from(rows.flat()) };
  const { distances, chains } = chainNetworkOf({ name, cities: rows.length, metric, fixedEdges }, MAX_INSTANCE_CITIES);
  const fit = (value: number): number => representable(value, precision);
  return { distances: mapGrid(distances, fit), chains, C: fit(C) };
}

/** The network as a subject takes it: with its own C, and with unrounded distances if its input is coordinates. */
export function networkFor(scope: Scope, instance: InstanceCase): Network {
  const { kind, rows, fixedEdges } = instance;
  const network = networkOf(instance, scope.precision);
  const C = fixedC(scope) ?? network.C;
  const isPlanar = ["EUC_2D", "CEIL_2D", "EUCLIDEAN"].includes(kind) && rows[0].length === 2 && fixedEdges.length === 0;
  if (!isPlanar || scope.declared?.accepts.input !== "coordinates") return { ...network, C };
  const points = mapGrid(rows, (value) => representable(value, scope.precision));
  return { ...network, ...placesAt(points, scope.precision), C };
}
