import type { CoordinateMetric } from "../model/instance.js";

/** TSPLIB's published optima depend on this value, digit for digit. */
const TSPLIB_PI = 3141592 / 1e6;

/** Latitudes and longitudes in radians. Those of `GEO` are given as degrees.minutes. */
export function radiansOf({ kind, coordinates }: CoordinateMetric): Float64Array {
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
