import { InputError } from "../../model/errors.js";

/** What the readers accept. docs/reference/formats.md gives the reasons. */
export const LIMITS = {
  /** Of a file, once decompressed. */
  bytes: 268_435_456,
  cities: 2_000_000,
  matrixCities: 10_000,
  /** Of a table, which may list pairs of cities. */
  rows: 4_000_000,
  /** Of a table or a JSON value, which are held cell by cell. */
  cells: 30_000_000,
  /** Of lists and objects in JSON. */
  nesting: 100,
  /** Of a coordinate or a distance, so that squares and sums stay finite. */
  magnitude: 1e100,
} as const;

/** Refuses `count` of `things` if that is more than `limit`. */
export function checkLimit(count: number, limit: number, things: string, line?: number): void {
  if (count > limit) throw tooLarge(limit, things, line);
}

export function tooLarge(limit: number, things: string, line?: number): InputError {
  return new InputError(`too large: the limit is ${limit.toLocaleString("en")} ${things}`, { code: "too-large", line });
}
