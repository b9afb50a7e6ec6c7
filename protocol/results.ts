/**
 * Reading what a program answered. Each reader gives a copy in plain arrays, which its maker can no longer change, or
 * throws a `MisshapenResult` that says which part has the wrong size or is not a finite number.
 */

import { excerpt } from "../formats/input/messages.js";
import { type Real, type State, type Tour, tourDefect } from "../model/network.js";
import { DECIMAL_PATTERN, type DecimalLimits, exceeds } from "./values.js";

/** Room for the whole decimal expansion of any double. */
const RESULT_DECIMALS: DecimalLimits = { length: 1500, exponent: 9999 };
const PARAMETER_NAMES = ["A", "B", "C", "D", "nPrime", "dL", "dU"] as const;

export class MisshapenResult extends Error {}

/** The numbers of cities and of positions in the request. */
export interface Sizes {
  readonly n: number;
  readonly m: number;
}

/** How a whole run ended: in a state, or on a tour of some length, or, with a `tour` of null, on none. */
export type RunResult =
  { readonly state: State<Real> } | { readonly tour: Tour; readonly length: Real } | { readonly tour: null };

export function readState(value: unknown, { n, m }: Sizes, at = "result"): Real[][] {
  return readMatrix(value, n, m, "one for each city", "one for each position", at);
}

/** Whether its cities make a tour is left to the claim, which can say what a run that failed should answer. */
export function readRun(value: unknown, sizes: Sizes): RunResult {
  const { state, tour, length } = Object(value);
  const end = state === undefined ? undefined : { state: readState(state, sizes, "result.state") };
  if (tour !== undefined && tour !== null) {
    const cities = list(tour, "result.tour", Object(tour).length ?? sizes.n, "one for each city") as number[];
    return { ...end, tour: cities, length: readReal(length, "result.length") };
  }
  if (end !== undefined || tour === null) return end ?? { tour };
  throw new MisshapenResult(
    `result is ${excerpt(value, 40)}, not an object with a state, or with a tour and its length`,
  );
}

export function readReal(value: unknown, at: string): Real {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (typeof value === "string" && DECIMAL_PATTERN.test(value)) {
    if (!exceeds(value, RESULT_DECIMALS)) return value;
    throw new MisshapenResult(`${at} has too many digits, or too large an exponent: ${excerpt(value, 40)}`);
  }
  const hint = value === null ? " (many JSON writers turn NaN and infinity into null)" : "";
  throw new MisshapenResult(`${at} is ${excerpt(value, 40)}, not a finite number${hint}`);
}

function list(value: unknown, at: string, length: number, each: string): unknown[] {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    throw new MisshapenResult(`${at} is ${excerpt(value, 40)}, not a list of ${length}, ${each}`);
  }
  const items = Array.from(value as ArrayLike<unknown>);
  if (items.length !== length) throw new MisshapenResult(`${at} has length ${items.length}, not ${length}, ${each}`);
  return items;
}

export function readReals(value: unknown, at: string, length: number, each: string): Real[] {
  const items = list(value, at, length, each);
  return items.every(Number.isFinite) ? (items as number[]) : items.map((item, i) => readReal(item, `${at}[${i}]`));
}

export function readMatrix(
  value: unknown,
  rows: number,
  columns: number,
  eachRow: string,
  eachColumn: string,
  at = "result",
): Real[][] {
  return list(value, at, rows, eachRow).map((row, x) => readReals(row, `${at}[${x}]`, columns, eachColumn));
}

export function readParameters(value: unknown): Record<string, Real> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new MisshapenResult(`result is ${excerpt(value, 40)}, not an object with ${PARAMETER_NAMES.join(", ")}`);
  }
  return Object.fromEntries(
    PARAMETER_NAMES.map((name) => [name, readReal(Reflect.get(value, name), `result.${name}`)]),
  );
}

export function readCities(value: unknown, cities: number, at = "result"): number[] {
  const items = list(value, at, cities, "one for each city");
  const stranger = items.findIndex((city) => !Number.isInteger(city));
  if (stranger >= 0) {
    throw new MisshapenResult(`${at}[${stranger}] is ${excerpt(items[stranger], 40)}, not the index of a city`);
  }
  const defect = tourDefect(items as number[], cities);
  if (defect !== undefined) throw new MisshapenResult(`${at} is not a tour: ${defect}`);
  return items as number[];
}
