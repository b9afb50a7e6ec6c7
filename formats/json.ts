import { InputError } from "../model/errors.js";
import type { Edge, Instance } from "../model/instance.js";
import { checkFixedEdges } from "./input/fixed-edges.js";
import { parseJson } from "./input/json-syntax.js";
import { checkLimit, LIMITS } from "./input/limits.js";
import type { Reading } from "./input/reading.js";
import { namesCoordinates } from "./table/headings.js";
import { readTable } from "./table/read-table.js";
import type { Table, TableCities } from "./table/rows.js";

/** Reads points or a matrix from JSON, GeoJSON or JSON Lines. Its name is empty if the file gives none. */
export function readJson(text: string, reading: Reading): Instance {
  let values = 0;
  for (const boundary = /[,[{]/g; boundary.test(text); ) checkLimit(++values, LIMITS.cells, "values");
  const value = parseValues(text);
  const fields = isObject(value) ? value : {};
  const found = readItems(value, reading);
  const labels = found.labels ?? labelsIn(fields, found.cities);
  const name = fieldLike(fields, "name");
  return {
    ...found,
    ...(labels && { labels }),
    name: typeof name === "string" ? name : "",
    fixedEdges: fixedEdgesIn(fields, found.cities),
  };
}

function parseValues(text: string): unknown {
  // Only in JSON Lines does one value follow another with no comma between.
  const isLines = /[\]}][^\S\n]*\n\s*[[{]/.test(text) && /^.*[\]}]\s*$/.test(text.trimStart().split("\n", 1)[0]);
  return parseJson(isLines ? `[${text.replace(/([\]}])(?=[^\S\n]*\n\s*[[{])/g, "$1,")}]` : text);
}

/** JSON's lines mean nothing, so a message names the item instead. */
function readItems(value: unknown, reading: Reading): TableCities {
  try {
    const [table, kind] = isObject(value) ? tableIn(value, reading) : [jsonTable(value as unknown[])];
    return readTable(table, { ...reading, table: kind ?? reading.table, warn: (reason) => reading.warn(reason) });
  } catch (error) {
    if (!(error instanceof InputError) || error.line === undefined) throw error;
    throw new InputError(`item ${error.line}: ${error.reason}`);
  }
}

function tableIn(fields: JsonObject, reading: Reading): [Table, Reading["table"]?] {
  const places = geojsonPoints(fields);
  if (places) return [jsonTable(places)];
  const matrix = fieldLike(fields, "distances distance matrix distancematrix distmatrix costmatrix", hasItems);
  const points = fieldLike(fields, "points coordinates coords cities nodes locations stops places", hasItems);
  if (matrix && !(points && reading.table === "points")) return [tableOf(matrix), "matrix"];
  if (points) return [tableOf(points), "points"];
  const columns = Object.entries(fields).filter(([, column]) => Array.isArray(column)) as [string, unknown[]][];
  const headings = columns.map(([heading]) => heading);
  if (namesCoordinates(headings) && !columns.some(([, column]) => hasItems(column))) {
    const length = columns.reduce((most, [, column]) => Math.max(most, column.length), 0);
    checkLimit(length * columns.length, LIMITS.cells, "cells");
    const record = (_: unknown, at: number): JsonObject =>
      Object.fromEntries(columns.map(([key, all]) => [key, all[at]]));
    return [jsonTable(Array.from({ length }, record))];
  }
  const edges = fieldLike(fields, "fixededges");
  const others = Object.values(fields).filter((field) => field !== edges);
  const lists = others.filter((field) => Array.isArray(field) && hasItems(field));
  if (lists.length === 1) return [tableOf(lists[0])];
  if (others.length > 1 && others.every((field) => field instanceof Object)) return [tableOf(fields)];
  throw new InputError('found no cities: expected a list of them, or an object with "points" or "distances"');
}

/** Whether `value` is a list, or a map from names, of arrays or objects. */
function hasItems(value: unknown): boolean {
  return value instanceof Object && Object.values(value)[0] instanceof Object;
}

function tableOf(items: unknown): Table {
  return Array.isArray(items)
    ? jsonTable(items)
    : jsonTable(Object.values(items as object), Object.keys(items as object));
}

/** The first field whose key, in lower case and with letters only, is one of the words of `keys`. */
function fieldLike(fields: JsonObject, keys: string, fits: (value: unknown) => boolean = () => true): unknown {
  return Object.entries(fields).find(
    ([name, value]) => keys.split(" ").includes(name.toLowerCase().replace(/[\W_]/g, "")) && fits(value),
  )?.[1];
}

function labelsIn(fields: JsonObject, cities: number): string[] | undefined {
  const areNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === "string");
  const labels = fieldLike(fields, "labels names cities", areNames) as string[] | undefined;
  if (!labels || labels.length === cities) return labels;
  throw new InputError(`there are ${labels.length} names for ${cities} cities`);
}

function fixedEdgesIn(fields: JsonObject, cities: number): Edge[] {
  const edges = fieldLike(fields, "fixededges") ?? [];
  const isPair = (edge: unknown): boolean => Array.isArray(edge) && edge.length === 2 && edge.every(Number.isInteger);
  if (!Array.isArray(edges) || !edges.every(isPair)) {
    throw new InputError('"fixedEdges" must be a list of pairs of cities, numbered from 1');
  }
  const ids = Array.from({ length: cities }, (_, city) => city + 1);
  return checkFixedEdges(
    edges.map((ends: Edge) => ({ ends })),
    ids,
  );
}

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A list of arrays or of objects as a table, so that JSON is read as CSV is. A row's `line` is its place in the list. */
export function jsonTable(items: readonly unknown[], names?: readonly string[]): Table {
  if (items.length === 0) throw new InputError("the list of cities is empty");
  const named = (cells: string[], at: number): string[] => (names ? [names[at], ...cells] : cells);
  const odd = items.findIndex((item) => (isObject(items[0]) ? !isObject(item) : !Array.isArray(item)));
  if (odd >= 0) throw new InputError("expected each item to be an array, or each to be an object", { line: odd + 1 });
  if (Array.isArray(items[0])) {
    const cellsOf = (item: unknown): string[] => (item as unknown[]).flat().map(cellOf);
    return { rows: items.map((item, at) => ({ cells: named(cellsOf(item), at), line: at + 1 })) };
  }
  const records = items.map((item) => new Map(flatFields(item as JsonObject)));
  const keys = new Set<string>();
  for (const record of records) for (const key of record.keys()) keys.add(key);
  checkLimit(keys.size * records.length, LIMITS.cells, "cells");
  const headings = [...keys];
  const cellsOf = (record: Map<string, unknown>): string[] => headings.map((key) => cellOf(record.get(key)));
  return {
    header: { cells: names ? ["name", ...headings] : headings, line: 1 },
    rows: records.map((record, at) => ({ cells: named(cellsOf(record), at), line: at + 1 })),
  };
}

/** An object's fields, and those one level down: `{"location": {"lat": 1}}` has "location.lat". */
function flatFields(item: JsonObject): [string, unknown][] {
  return Object.entries(item).flatMap(([key, value]): [string, unknown][] =>
    value instanceof Object ? Object.entries(value).map(([inner, part]) => [`${key}.${inner}`, part]) : [[key, value]],
  );
}

function cellOf(value: unknown): string {
  return value instanceof Object ? "(nested)" : String(value ?? "").trim();
}

/** The points of a GeoJSON value as records, or undefined if it is not GeoJSON. A position is longitude first. */
export function geojsonPoints(value: JsonObject): JsonObject[] | undefined {
  if (value.type === "FeatureCollection" && Array.isArray(value.features)) {
    return value.features.map((feature: unknown, at) => {
      const { geometry, properties } = fieldsOf(feature);
      const { type, coordinates } = fieldsOf(geometry);
      if (type !== "Point") throw new InputError("expected a feature whose geometry is a Point", { line: at + 1 });
      const { name, Name, NAME, title } = fieldsOf(properties);
      return { name: name ?? Name ?? NAME ?? title, ...placeAt(coordinates) };
    });
  }
  if (value.type === "Feature") return geojsonPoints(fieldsOf(value.geometry));
  const isList = value.type === "MultiPoint" || value.type === "LineString";
  return isList && Array.isArray(value.coordinates) ? value.coordinates.map(placeAt) : undefined;
}

function fieldsOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

function placeAt(position: unknown): JsonObject {
  const [longitude, latitude] = Array.isArray(position) ? position : [];
  return { longitude, latitude };
}
