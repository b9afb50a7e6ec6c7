/**
 * The distances between points, written from TSPLIB's definitions and not from the solver. TSPLIB defines them in
 * doubles, so they are compared to the last bit. Only the great circle, which has many formulas, needs a bound.
 */

import type { CoordinateKind } from "../../model/instance.js";
import type { Matrix } from "../../model/network.js";
import { total } from "../grid.js";
import type { Outcome } from "../outcome.js";
import type { Points } from "../tour-operations.js";
import { allWithin, gamma } from "./within.js";

type Point = readonly number[];
type Metric = (p: Point, q: Point) => number;

/** The IUGG's mean radius of the Earth, in kilometres. */
const EARTH_RADIUS = 6371.0088;

/**
 * An angle of up to 2π is rounded three times on its way to radians, which moves its point by under 19 units of
 * roundoff. Four angles do so, and the sines, products and arctangent add under 24 more. That holds on both sides.
 */
const GREAT_CIRCLE_BOUND = EARTH_RADIUS * gamma(2 * (4 * 19 + 24));

const nint = (x: number): number => Math.trunc(x + 0.5);
const gaps = (p: Point, q: Point): number[] => p.map((along, axis) => Math.abs(along - q[axis]));
const squared: Metric = (p, q) => total(gaps(p, q).map((gap) => gap * gap));
const euclidean: Metric = (p, q) => nint(Math.sqrt(squared(p, q)));
const manhattan: Metric = (p, q) => nint(total(gaps(p, q)));
const maximum: Metric = (p, q) => Math.max(...gaps(p, q).map(nint));

const METRICS: Record<CoordinateKind, Metric> = {
  EUCLIDEAN: (p, q) => Math.sqrt(squared(p, q)),
  EUC_2D: euclidean,
  EUC_3D: euclidean,
  MAN_2D: manhattan,
  MAN_3D: manhattan,
  MAX_2D: maximum,
  MAX_3D: maximum,
  CEIL_2D: (p, q) => Math.ceil(Math.sqrt(squared(p, q))),
  ATT(p, q) {
    const r = Math.sqrt(squared(p, q) / 10);
    return nint(r) < r ? nint(r) + 1 : nint(r);
  },
  GEO(p, q) {
    // TSPLIB's angles are degrees.minutes, and its π has six decimals.
    const radians = (angle: number): number => (Number("3.141592") * (Math.trunc(angle) + (5 * (angle % 1)) / 3)) / 180;
    const [[latitude1, longitude1], [latitude2, longitude2]] = [p.map(radians), q.map(radians)];
    const [q1, q2, q3] = [longitude1 - longitude2, latitude1 - latitude2, latitude1 + latitude2].map(Math.cos);
    const cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
    return Math.trunc(6378.388 * Math.acos(Math.min(Math.max(cosine, -1), 1)) + 1);
  },
  // Vincenty's formula for the sphere.
  GREAT_CIRCLE(p, q) {
    const angles = [p[0], q[0], q[1] - p[1]].map((degrees) => (degrees * Math.PI) / 180);
    const [[sin1, sin2, sinEast], [cos1, cos2, cosEast]] = [angles.map(Math.sin), angles.map(Math.cos)];
    const sine = Math.hypot(cos2 * sinEast, cos1 * sin2 - sin1 * cos2 * cosEast);
    return EARTH_RADIUS * Math.atan2(sine, sin1 * sin2 + cos1 * cos2 * cosEast);
  },
};

/** Whether `actual` holds the distances between the points. */
export function checkDistances({ kind, points }: Points, actual: Matrix): Outcome {
  const expected = points.map((p, x) => points.map((q, y) => (x === y ? 0 : METRICS[kind](p, q))));
  return allWithin(`The ${kind} distance`, actual, expected, kind === "GREAT_CIRCLE" ? GREAT_CIRCLE_BOUND : 0);
}
