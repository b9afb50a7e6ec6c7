/** A problem as a caller writes it, in plain arrays, and its conversion to a checked instance. */

import { validateChoice } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import type { CoordinateMetric, Edge, Instance } from "../../model/instance.js";
import type { Matrix } from "../../model/network.js";
import { FLOAT64, validateDistances } from "../../model/network.js";
import { validateSummable } from "../distances/cities.js";

interface Chained {
  /** Runs of cities, counted from 0, that the tour must visit one after another, in either direction. */
  readonly chains?: readonly (readonly number[])[];
}

/** Cities given by the distances between them. */
export interface DistanceProblem extends Chained {
  /** Square, symmetric, finite and non-negative. The diagonal is ignored. */
  readonly distances: readonly ArrayLike<number>[];
}

/** Cities given as points. Distances are not rounded. */
export interface CoordinateProblem extends Chained {
  /** Two or three numbers a city; for `"great-circle"`, the latitude and the longitude in degrees. */
  readonly coordinates: readonly ArrayLike<number>[];
  /** Default: `"euclidean"`. Great-circle distances are in kilometres. */
  readonly metric?: "euclidean" | "great-circle";
}

/** The cities to visit, given by their distances or by their coordinates. */
export type Problem = DistanceProblem | CoordinateProblem;

/** Keeps the squares of differences finite. */
const MAX_COORDINATE = 1e100;

/** Checks a caller's arrays, and copies them. */
export function instanceOf(problem: Problem): Instance {
  const { distances, coordinates, metric, chains = [] }: Partial<DistanceProblem & CoordinateProblem> = problem ?? {};
  if ((distances === undefined) === (coordinates === undefined)) {
    throw new InputError("give the cities as either { distances } or { coordinates }");
  }
  const rows = distances === undefined ? rowsOf("coordinates", coordinates) : rowsOf("distances", distances);
  if (rows.length === 0) throw new InputError("there are no cities");
  const fixedEdges = edgesOf(rowsOf("chains", chains), rows.length);
  if (distances !== undefined) return matrixInstance(rows, fixedEdges);
  return { name: "", cities: rows.length, metric: coordinateMetric(rows, metric), fixedEdges };
}

/** A distance matrix in plain arrays, checked, as an instance. */
export function matrixInstance(matrix: Matrix, fixedEdges: readonly Edge[] = []): Instance {
  const cities = matrix.length;
  if (cities === 0) throw new InputError("there are no cities");
  validateDistances(matrix, 0, FLOAT64);
  const distances = new Float64Array(cities * cities);
  for (const [x, row] of matrix.entries()) {
    distances.set(row, x * cities);
    distances[x * cities + x] = 0;
  }
  validateSummable(distances);
  return { name: "", cities, metric: { kind: "EXPLICIT", distances }, fixedEdges };
}

function rowsOf(name: string, rows: unknown): Matrix {
  if (!Array.isArray(rows)) throw new InputError(`${name} must be an array of arrays of numbers`);
  for (const [x, row] of rows.entries()) {
    if (!Array.isArray(row) && !ArrayBuffer.isView(row)) throw new InputError(`${name}[${x}] is not an array`);
    const y = (row as unknown[]).findIndex((value) => typeof value !== "number");
    if (y >= 0) throw new InputError(`${name}[${x}][${y}] is not a number: ${shown((row as unknown[])[y])}`);
  }
  return rows;
}

function shown(value: unknown): string {
  return typeof value === "string" ? `"${value}"` : String(value);
}

function coordinateMetric(rows: Matrix, metric: CoordinateProblem["metric"]): CoordinateMetric {
  validateChoice("the metric", metric, ["euclidean", "great-circle"]);
  const onSphere = metric === "great-circle";
  const dimensions = !onSphere && rows[0].length === 3 ? 3 : 2;
  for (const [x, row] of rows.entries()) {
    if (row.length !== dimensions) {
      throw new InputError(`coordinates[${x}] must hold ${dimensions} numbers, not ${row.length}`);
    }
    if (!row.every((value) => Math.abs(value) <= MAX_COORDINATE)) {
      throw new InputError(`coordinates[${x}] must be finite and within ±${MAX_COORDINATE}, not ${row.join(", ")}`);
    }
    if (onSphere && Math.abs(row[0]) > 90) {
      throw new InputError(`coordinates[${x}] starts with ${row[0]}, which is no latitude: that comes first`);
    }
  }
  const coordinates = Float64Array.from(rows.flatMap((row) => [...row]));
  return { kind: onSphere ? "GREAT_CIRCLE" : "EUCLIDEAN", dimensions, coordinates };
}

function edgesOf(chains: Matrix, cities: number): Edge[] {
  const seen = new Set<number>();
  for (const [k, chain] of chains.entries()) {
    for (const city of chain) {
      if (!Number.isInteger(city) || city < 0 || city >= cities) {
        throw new InputError(`chains[${k}] holds ${city}, but the cities run from 0 to ${cities - 1}`);
      }
      if (seen.has(city)) throw new InputError(`chains[${k}] holds city ${city}, which is in a chain already`);
      seen.add(city);
    }
  }
  return chains.flatMap((chain) => Array.from(chain.slice(1), (city, i): Edge => [chain[i], city]));
}
