import type { ReadOptions } from "../../formats/input/reading.js";
import { parseInstance } from "../../formats/instance.js";
import { InputError } from "../../model/errors.js";

/** An instance as plain values: points and matrices in rows, and the warnings given on the way. */
export function read(input: string | Uint8Array, options: ReadOptions = {}) {
  const warnings: string[] = [];
  const instance = parseInstance(input, { ...options, onWarning: (warning) => warnings.push(warning) });
  const { metric, cities } = instance;
  const flat = metric.kind === "EXPLICIT" ? metric.distances : metric.coordinates;
  const width = metric.kind === "EXPLICIT" ? cities : metric.dimensions;
  if (flat.length !== cities * width) throw new Error(`${flat.length} values for ${cities} cities`);
  const rows = Array.from({ length: cities }, (_, city) => [...flat.subarray(city * width, (city + 1) * width)]);
  return { ...instance, kind: metric.kind, rows, labels: instance.labels, warnings };
}

/** The message of the `InputError` that `action` throws, after its code unless that is "invalid". */
export function refusalOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.code === "invalid" ? error.message : `[${error.code}] ${error.message}`;
  }
  throw new Error("it was not refused");
}

export const refusal = (input: string | Uint8Array, options?: ReadOptions) => refusalOf(() => read(input, options));

/** TSPLIB's nine layouts, each written from its definition. */
export const LAYOUTS: Record<string, (i: number, j: number) => boolean> = {
  FULL_MATRIX: () => true,
  UPPER_ROW: (i, j) => i < j,
  LOWER_ROW: (i, j) => i > j,
  UPPER_DIAG_ROW: (i, j) => i <= j,
  LOWER_DIAG_ROW: (i, j) => i >= j,
  UPPER_COL: (i, j) => i < j,
  LOWER_COL: (i, j) => i > j,
  UPPER_DIAG_COL: (i, j) => i <= j,
  LOWER_DIAG_COL: (i, j) => i >= j,
};

export function tsplibMatrix(matrix: number[][], layout: string, perLine = 3): string {
  const cities = [...matrix.keys()];
  const pairs = cities.flatMap((outer) =>
    cities.map((inner) => (layout.endsWith("COL") ? [inner, outer] : [outer, inner])),
  );
  const numbers = pairs.filter(([i, j]) => LAYOUTS[layout](i, j)).map(([i, j]) => matrix[i][j]);
  const data = numbers.map((value, at) => `${value}${(at + 1) % perLine ? " " : "\n"}`).join("");
  return `DIMENSION: ${matrix.length}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\nEDGE_WEIGHT_SECTION\n${data}\nEOF\n`;
}

export function tsplibPoints(points: number[][], kind = "EUC_2D"): string {
  const nodes = points.map((point, city) => `${city + 1} ${point.join(" ")}\n`).join("");
  return `NAME: sample\nTYPE: TSP\nDIMENSION: ${points.length}\nEDGE_WEIGHT_TYPE: ${kind}\nNODE_COORD_SECTION\n${nodes}EOF\n`;
}

/** Rows of numbers from "1 2 / 3 4". */
export const rowsOf = (text: string) => text.split("/").map((row) => row.trim().split(" ").map(Number));

/** The sentence that says how an instance was read, without its first words and its full stop. */
export function readAs(input: string, options: ReadOptions = {}): string {
  let said = "";
  parseInstance(input, { ...options, onRead: (sentence) => (said = sentence) });
  return said.replace(/^Read the input as (.*)\.$/, "$1");
}
