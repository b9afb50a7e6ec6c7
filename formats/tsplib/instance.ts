// Reads a symmetric TSPLIB instance: its coordinates or its matrix, and its fixed edges.
import { InputError } from "../../model/errors.js";
import type { CoordinateKind, CoordinateMetric, Edge, Instance, MatrixMetric, Metric } from "../../model/instance.js";
import { checkFixedEdges, type GivenEdge } from "../input/fixed-edges.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { cityCount, quoted } from "../input/messages.js";
import type { Described, Reading } from "../input/reading.js";
import { symmetricMatrix } from "../input/symmetric-matrix.js";
import { type Entries, type Entry, readDimension, sectionNumbers, splitEntries, wordOf } from "./entries.js";

interface Measured {
  readonly metric: Metric;
  /** The number that the file gives each city. */
  readonly ids: Float64Array;
}

/** Reads a symmetric TSPLIB instance. Its name is empty if the file gives none. */
export function readTsplib(text: string, reading: Reading): Described<Instance> {
  const entries = splitEntries(text);
  refuseOtherProblems(entries);
  const type = required(entries, "EDGE_WEIGHT_TYPE");
  const isExplicit = wordOf(type) === "EXPLICIT";
  const { metric, ids } = isExplicit ? fromWeights(entries, reading) : fromCoordinates(entries, type, reading);
  const cities = ids.length;
  const fixed = entries.get("FIXED_EDGES_SECTION");
  const drawn = entries.get("DISPLAY_DATA_SECTION") ?? (isExplicit ? planarNodes(entries) : undefined);
  const isRenumbered = ids.some((id, city) => id !== city + 1);
  if (isRenumbered) {
    reading.warn(`the cities are numbered from ${ids[0]} to ${ids[cities - 1]}; tours number them from 1 to ${cities}`);
  }
  const edges = fixed ? ", and fixed edges" : "";
  return {
    readAs: `TSPLIB with ${cityCount(cities)} and ${metric.kind} distances${edges}`,
    name: entries.get("NAME")?.text ?? "",
    cities,
    metric,
    fixedEdges: fixed ? readFixedEdges(fixed, ids) : [],
    ...(isRenumbered && { labels: Array.from(ids, String) }),
    ...(drawn && { display: readNodes(drawn, 2, cities, reading).coordinates }),
  };
}

function fromWeights(entries: Entries, reading: Reading): Measured {
  required(entries, "DIMENSION");
  const cities = readDimension(entries) as number;
  const format = required(entries, "EDGE_WEIGHT_FORMAT");
  const metric = readWeights(required(entries, "EDGE_WEIGHT_SECTION"), format, cities, reading);
  return { metric, ids: Float64Array.from({ length: cities }, (_, city) => city + 1) };
}

function fromCoordinates(entries: Entries, type: Entry, reading: Reading): Measured {
  const kinds: CoordinateKind[] = ["EUC_2D", "EUC_3D", "MAN_2D", "MAN_3D", "MAX_2D", "MAX_3D", "CEIL_2D", "ATT", "GEO"];
  const kind = kinds.find((known) => known === wordOf(type));
  if (!kind) {
    const reason = `EDGE_WEIGHT_TYPE ${quoted(type.text)} is not supported: use ${kinds.join(", ")} or EXPLICIT`;
    throw new InputError(reason, { code: "unsupported", line: type.line });
  }
  const weights = entries.get("EDGE_WEIGHT_SECTION");
  if (weights) throw new InputError(`EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE EXPLICIT, not ${kind}`, weights);
  const dimensions = kind.endsWith("3D") ? 3 : 2;
  const section = required(entries, "NODE_COORD_SECTION");
  const { coordinates, ids } = readNodes(section, dimensions, readDimension(entries), reading);
  const metric = { kind, dimensions, coordinates } as const;
  warnOfRounding(metric, reading);
  return { metric, ids };
}

/** Beside a matrix, coordinates serve only for drawing. */
function planarNodes(entries: Entries): Entry | undefined {
  const type = entries.get("NODE_COORD_TYPE");
  return type && wordOf(type) === "THREED_COORDS" ? undefined : entries.get("NODE_COORD_SECTION");
}

function required(entries: Entries, keyword: string): Entry {
  const entry = entries.get(keyword);
  if (!entry) throw new InputError(`${keyword} is missing`);
  return entry;
}

/** Refuses, by name, a file that is not a symmetric TSP or that adds constraints to one. */
export function refuseOtherProblems(entries: Entries): void {
  const type = entries.get("TYPE");
  if (type && !["TSP", "STSP"].includes(wordOf(type))) {
    const reason = `TYPE ${quoted(type.text)} is ${problemOf(wordOf(type))}: only the symmetric TSP is supported`;
    throw new InputError(reason, { code: "unsupported", line: type.line });
  }
  for (const { keyword, line } of entries.values()) {
    const isRouting = ["CAPACITY", "DEMAND_SECTION", "DEPOT_SECTION"].includes(keyword);
    const isRead = ["NODE_COORD", "EDGE_WEIGHT", "DISPLAY_DATA", "FIXED_EDGES"].includes(keyword.slice(0, -8));
    if (isRouting || (keyword.endsWith("_SECTION") && !isRead)) {
      const part = isRouting ? "belongs to a vehicle-routing problem" : "is not part of a symmetric TSP";
      throw new InputError(`${keyword} ${part}, and is not supported`, { code: "unsupported", line });
    }
  }
}

function problemOf(type: string): string {
  if (type.includes("VRP")) return "a vehicle-routing problem";
  if (type === "ATSP") return "an asymmetric problem";
  if (type === "SOP") return "a sequential ordering problem";
  if (type === "HCP") return "a Hamiltonian cycle problem";
  return type === "TOUR" ? "a tour, not an instance" : "unknown";
}

export interface Nodes {
  readonly coordinates: Float64Array;
  /** The number that the file gives each city. */
  readonly ids: Float64Array;
}

/** Reads lines of a city's number and its coordinates. The cities come out in the order of their numbers. */
export function readNodes(section: Entry, axes: number, declared: number | undefined, reading: Reading): Nodes {
  const width = axes + 1;
  const most = { count: width * LIMITS.cities, limit: LIMITS.cities, things: "cities" };
  const { values, lines } = sectionNumbers(section, most, reading.decimal);
  for (let start = 0, end = 0; start < values.length; start = end) {
    while (lines[end] === lines[start]) end++;
    const line = lines[start];
    if (end - start !== width) {
      throw new InputError(`expected a city's number and ${axes} coordinates, found ${end - start} values`, { line });
    }
    if (!Number.isInteger(values[start])) throw new InputError(`${values[start]} is not a city's number`, { line });
  }
  const cities = values.length / width;
  if (cities !== (declared ?? cities)) {
    throw new InputError(`DIMENSION is ${declared}, but ${section.keyword} holds ${cities} cities`, section);
  }
  if (cities === 0) throw new InputError(`${section.keyword} holds no cities`, section);

  const starts = Array.from({ length: cities }, (_, row) => row * width).sort((a, b) => values[a] - values[b]);
  const ids = Float64Array.from(starts, (start) => values[start]);
  const coordinates = new Float64Array(cities * axes);
  starts.forEach((start, city) => {
    if (ids[city] === ids[city - 1]) throw new InputError(`city ${ids[city]} is given twice`, { line: lines[start] });
    coordinates.set(values.subarray(start + 1, start + width), city * axes);
  });
  return { coordinates, ids };
}

/** TSPLIB's distances are whole numbers, so they say little about cities that lie about a unit apart, or less. */
export function warnOfRounding({ kind, dimensions, coordinates }: CoordinateMetric, { warn }: Reading): void {
  // Whole coordinates were chosen with the rounding in mind, and GEO's unit is the kilometre.
  if (kind === "GEO" || coordinates.every(Number.isInteger)) return;
  let extent = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const values = coordinates.filter((_, i) => i % dimensions === axis).sort();
    extent = Math.max(extent, values[values.length - 1] - values[0]);
  }
  const spacing = extent / (coordinates.length / dimensions) ** (1 / dimensions);
  if (extent === 0 || spacing >= 2) return;
  warn(
    `${kind} rounds every distance to a whole number, which flattens coordinates that span only ` +
      `${Number(extent.toPrecision(3))}: scale them up, or give them as CSV, whose distances stay real`,
  );
}

/** The columns that row `row` of `n` holds: from the first, up to but without the second. */
type Span = (row: number, n: number) => readonly [number, number];

/** The matrix is symmetric, so one triangle by columns is the other by rows. */
function spanOf(layout: string): Span | undefined {
  switch (layout) {
    case "FULL_MATRIX":
      return (_, n) => [0, n];
    case "UPPER_ROW":
    case "LOWER_COL":
      return (row, n) => [row + 1, n];
    case "UPPER_DIAG_ROW":
    case "LOWER_DIAG_COL":
      return (row, n) => [row, n];
    case "LOWER_ROW":
    case "UPPER_COL":
      return (row) => [0, row];
    case "LOWER_DIAG_ROW":
    case "UPPER_DIAG_COL":
      return (row) => [0, row + 1];
  }
  return undefined;
}

/** Reads EDGE_WEIGHT_SECTION in any of the nine layouts. Line breaks mean nothing. */
export function readWeights(section: Entry, format: Entry, cities: number, reading: Reading): MatrixMetric {
  const layout = wordOf(format);
  const span = spanOf(layout);
  if (!span) {
    const reason = `EDGE_WEIGHT_FORMAT ${quoted(format.text)} is not the layout of a matrix`;
    throw new InputError(reason, { code: "unsupported", line: format.line });
  }
  checkLimit(cities, LIMITS.matrixCities, `cities in a distance matrix, and DIMENSION is ${cities}`);
  const spans = Array.from({ length: cities }, (_, row) => span(row, cities));
  const needed = spans.reduce((sum, [from, to]) => sum + to - from, 0);
  // A wrong DIMENSION or layout is told by the exact count, but a vast surplus is not worth counting.
  const most = 4 * needed + 1e6;
  const things = `numbers where DIMENSION is ${cities}`;
  const { values, lines } = sectionNumbers(section, { count: most, limit: most, things }, reading.decimal);
  if (values.length !== needed) {
    const promise = `DIMENSION is ${cities}, so ${layout} needs ${needed} numbers`;
    throw new InputError(`${promise}, but ${section.keyword} holds ${values.length}`, section);
  }
  const matrix = symmetricMatrix(cities, reading.warn);
  let next = 0;
  spans.forEach(([from, to], row) => {
    for (let column = from; column < to; column++, next++) matrix.set(row, column, values[next], lines[next]);
  });
  return matrix.finish();
}

/** Reads pairs of cities, which −1 may close. `ids` are the cities' numbers in the file. */
export function readFixedEdges(section: Entry, ids: ArrayLike<number>): Edge[] {
  const most = { count: 2 * LIMITS.cities + 2, limit: LIMITS.cities, things: "fixed edges" };
  const { values, lines } = sectionNumbers(section, most);
  let count = values.length;
  while (values[count - 1] === -1) count--;
  if (count % 2 === 1) throw new InputError("a fixed edge needs two cities", { line: lines[count - 1] });
  const given: GivenEdge[] = [];
  for (let i = 0; i < count; i += 2) given.push({ ends: [values[i], values[i + 1]], line: lines[i] });
  return checkFixedEdges(given, ids);
}
