/**
 * The distances between an instance's cities: looked up in a matrix, or worked out from coordinates by TSPLIB's
 * functions, the Euclidean norm or the great circle.
 */

import { InputError } from "../../model/errors.js";
import type { CoordinateMetric, Instance, Metric } from "../../model/instance.js";

export type Distance = (a: number, b: number) => number;

/** An instance's distances, worked out on demand: coordinates never become a matrix. */
export interface Cities {
  readonly count: number;
  readonly metric: Metric;
  /** Symmetric to the last bit, and 0 from a city to itself. Needs no `this`. */
  readonly distance: Distance;
}

/** TSPLIB's published optima depend on these two values, digit for digit. */
const TSPLIB_PI = 3141592 / 1e6;
const TSPLIB_EARTH_RADIUS = 6378.388;
/** The IUGG's mean radius, in kilometres. */
const EARTH_RADIUS = 6371.0088;

/** The greatest distance of which the dozen or so terms of a move can be added without overflow. */
const MAX_DISTANCE = 1e307;

export function citiesOf({ cities: count, metric }: Pick<Instance, "cities" | "metric">): Cities {
  if (metric.kind !== "EXPLICIT") return { count, metric, distance: distanceIn(metric) };
  const { distances } = metric;
  return { count, metric, distance: (a, b) => distances[a * count + b] };
}

/** The length of the closed tour, its cities counted from 0. */
export function tourLength({ distance }: Pick<Cities, "distance">, tour: ArrayLike<number>): number {
  let length = 0;
  for (let i = 0; i < tour.length; i++) length += distance(tour[i], tour[(i + 1) % tour.length]);
  return length;
}

/** Refuses distances whose sums could overflow. */
export function validateSummable(distances: Iterable<number>): void {
  for (const distance of distances) {
    if (distance > MAX_DISTANCE) {
      throw new InputError(`a distance of ${distance} is too large: sums overflow beyond ${MAX_DISTANCE}`, {
        code: "too-large",
      });
    }
  }
}

function distanceIn(metric: CoordinateMetric): Distance {
  const { kind, dimensions, coordinates } = metric;
  const squared = dimensions === 2 ? squaredInPlane(coordinates) : squaredInSpace(coordinates);
  switch (kind) {
    case "EUCLIDEAN":
      return (a, b) => Math.sqrt(squared(a, b));
    case "EUC_2D":
    case "EUC_3D":
      return (a, b) => Math.floor(Math.sqrt(squared(a, b)) + 0.5);
    case "CEIL_2D":
      return (a, b) => Math.ceil(Math.sqrt(squared(a, b)));
    case "ATT":
      // TSPLIB rounds to the nearest integer and adds 1 if that fell short, which is the ceiling.
      return (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10));
    case "MAN_2D":
    case "MAN_3D":
      return roundedOverAxes(coordinates, dimensions, (sum, gap) => sum + gap);
    case "MAX_2D":
    case "MAX_3D":
      return roundedOverAxes(coordinates, dimensions, Math.max);
    case "GEO":
      return geo(radiansOf(metric));
    case "GREAT_CIRCLE":
      return greatCircle(metric);
  }
}

function squaredInPlane(points: Float64Array): Distance {
  return (a, b) => {
    const dx = points[2 * a] - points[2 * b];
    const dy = points[2 * a + 1] - points[2 * b + 1];
    return dx * dx + dy * dy;
  };
}

function squaredInSpace(points: Float64Array): Distance {
  return (a, b) => {
    const dx = points[3 * a] - points[3 * b];
    const dy = points[3 * a + 1] - points[3 * b + 1];
    const dz = points[3 * a + 2] - points[3 * b + 2];
    return dx * dx + dy * dy + dz * dz;
  };
}

function roundedOverAxes(points: Float64Array, axes: number, join: (sofar: number, gap: number) => number): Distance {
  return (a, b) => {
    let joined = 0;
    for (let k = 0; k < axes; k++) joined = join(joined, Math.abs(points[axes * a + k] - points[axes * b + k]));
    return Math.floor(joined + 0.5);
  };
}

/** The formula puts two cities in one place 1 apart. */
function geo(radians: Float64Array): Distance {
  return (a, b) => {
    if (a === b) return 0;
    const q1 = Math.cos(radians[2 * a + 1] - radians[2 * b + 1]);
    const q2 = Math.cos(radians[2 * a] - radians[2 * b]);
    const q3 = Math.cos(radians[2 * a] + radians[2 * b]);
    const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return Math.floor(TSPLIB_EARTH_RADIUS * Math.acos(cosine) + 1);
  };
}

/** The angle between unit vectors p and q is 2·atan2(|p − q|, |p + q|), accurate for neighbours and antipodes alike. */
function greatCircle(metric: CoordinateMetric): Distance {
  // Point 2c is city c, and point 2c + 1 its antipode.
  const squared = squaredInSpace(Float64Array.from(onSphere(metric).flatMap(([x, y, z]) => [x, y, z, -x, -y, -z])));
  return (a, b) =>
    2 * EARTH_RADIUS * Math.atan2(Math.sqrt(squared(2 * a, 2 * b)), Math.sqrt(squared(2 * a, 2 * b + 1)));
}

/** Latitudes and longitudes in radians. Those of `GEO` are given as degrees.minutes. */
function radiansOf({ kind, coordinates }: CoordinateMetric): Float64Array {
  if (kind !== "GEO") return coordinates.map((degrees) => (degrees * Math.PI) / 180);
  return coordinates.map((angle) => {
    const degrees = Math.trunc(angle);
    return (TSPLIB_PI * (degrees + (5 * (angle - degrees)) / 3)) / 180;
  });
}

/** Each city as a unit vector. */
export function onSphere(metric: CoordinateMetric): [x: number, y: number, z: number][] {
  const radians = radiansOf(metric);
  return Array.from({ length: radians.length / 2 }, (_, city) => {
    const [latitude, longitude] = [radians[2 * city], radians[2 * city + 1]];
    const ring = Math.cos(latitude);
    return [ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude)];
  });
}
