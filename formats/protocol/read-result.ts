import type { Matrix, Network, Real } from "../../model/network.js";
import { tourDefect } from "../../model/network.js";
import { excerpt } from "../input/messages.js";
import { DECIMAL_PATTERN, type DecimalLimits, exceeds } from "./decimal-pattern.js";

export const PROTOCOL_OPS = [
  "parameters",
  "weights",
  "field",
  "energy",
  "saddle",
  "step",
  "swap",
  "settle",
  "twoOpt",
] as const;
export type ProtocolOp = (typeof PROTOCOL_OPS)[number];

export function isProtocolOp(op: string): op is ProtocolOp {
  return (PROTOCOL_OPS as readonly string[]).includes(op);
}

/** Room for the whole decimal expansion of any double. */
const RESULT_DECIMALS: DecimalLimits = { length: 1500, exponent: 9999 };
const PARAMETER_NAMES = ["A", "B", "C", "D", "nPrime", "dL", "dU"] as const;

export class MisshapenResult extends Error {}

/** The part of a request that fixes the shape of its result. */
export type Shaping = { readonly network: Network<Real> } | { readonly distances: Matrix<Real> };

/**
 * A copy of `result` in plain arrays, which its maker can no longer change.
 * @throws MisshapenResult if a size is wrong, a value is not a finite number, or a tour is none.
 */
export function readResult(op: ProtocolOp, request: Shaping, result: unknown): unknown {
  const { distances, chains } = "network" in request ? request.network : { ...request, chains: 0 };
  const n = distances.length;
  const m = n - chains;
  switch (op) {
    case "parameters":
      return parameters(result);
    case "weights":
      return matrix(result, n * m, n * m, "one for each neuron", "one for each neuron");
    case "energy":
      return real(result, "result");
    case "saddle":
      return result === "singular" ? result : reals(result, "result", n, "one for each city");
    case "swap":
    case "twoOpt":
      return tour(result, n);
    default:
      return matrix(result, n, m, "one for each city", "one for each position");
  }
}

function real(value: unknown, at: string): Real {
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

function reals(value: unknown, at: string, length: number, each: string): Real[] {
  return list(value, at, length, each).map((item, i) => real(item, `${at}[${i}]`));
}

function matrix(value: unknown, rows: number, columns: number, eachRow: string, eachColumn: string): Real[][] {
  return list(value, "result", rows, eachRow).map((row, x) => reals(row, `result[${x}]`, columns, eachColumn));
}

function parameters(value: unknown): Record<string, Real> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new MisshapenResult(`result is ${excerpt(value, 40)}, not an object with ${PARAMETER_NAMES.join(", ")}`);
  }
  return Object.fromEntries(PARAMETER_NAMES.map((name) => [name, real(Reflect.get(value, name), `result.${name}`)]));
}

function tour(value: unknown, cities: number): number[] {
  const items = list(value, "result", cities, "one for each city");
  const stranger = items.findIndex((city) => !Number.isInteger(city));
  if (stranger >= 0) {
    throw new MisshapenResult(`result[${stranger}] is ${excerpt(items[stranger], 40)}, not the index of a city`);
  }
  const defect = tourDefect(items as number[], cities);
  if (defect !== undefined) throw new MisshapenResult(`result is not a tour: ${defect}`);
  return items as number[];
}
