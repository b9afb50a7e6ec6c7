// Reads an instance from JSON. Whatever its shape, the cities become a table, which is then read as CSV is.
import { InputError } from "../model/errors.js";
import type { Edge, Instance } from "../model/instance.js";
import { geojsonTable } from "./geojson.js";
import { checkFixedEdges } from "./input/fixed-edges.js";
import { isObject, type JsonObject, parseJson } from "./input/json-syntax.js";
import { checkLimit, LIMITS } from "./input/limits.js";
import { quoted } from "./input/messages.js";
import type { Described, Reading } from "./input/reading.js";
import { namesCoordinates } from "./table/headings.js";
import { readTable } from "./table/read-table.js";
import { cellOf, isCounting, type Table, type TableCities } from "./table/rows.js";

/** A table, and what the key above it says that it holds. A row's `line` is its place in the list. */
type KeyedTable = Table & { readonly kind?: Reading["table"] };

/** The keys that say what their value holds. Of several, the first kind is read. */
const KEYS = {
  matrix: "distances distance matrix distancematrix distmatrix costmatrix",
  points: "points coordinates coords cities nodes locations stops places",
  pairs: "edges links",
};
const KINDS = ["matrix", "points", "pairs"] as const;

/** Reads points or distances from JSON, GeoJSON or JSON Lines. Its name is empty if the file gives none. */
export function readJson(text: string, reading: Reading): Described<Instance> {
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
    readAs: `JSON with ${found.readAs}`,
  };
}

/** In JSON Lines, and in what jq prints, one value follows another with no comma between. */
function parseValues(text: string): unknown {
  const isLines = /[\]}][^\S\n]*\n\s*[[{]/.test(text) && /^\s*\S.*[\]}][^\S\n]*\n|\n[\]}]\n[[{]/.test(text);
  return parseJson(isLines ? `[${text.replace(/(?<=[\]}])(?=[^\S\n]*\n\s*[[{])/g, ",")}]` : text);
}

/** JSON's lines mean nothing, so a message names the item instead. */
function readItems(value: unknown, options: Reading): TableCities {
  const reading = { ...options, warn: (reason: string) => options.warn(reason) };
  try {
    const table = tableIn(value, reading);
    return readTable(table, { ...reading, table: table.kind ?? reading.table });
  } catch (error) {
    if (!(error instanceof InputError) || error.line === undefined) throw error;
    throw new InputError(`item ${error.line}: ${error.reason}`);
  }
}

function tableIn(value: unknown, reading: Reading, isNested = false): KeyedTable {
  const places = geojsonTable(value, reading.warn);
  if (places) return { ...places, kind: "points" };
  if (Array.isArray(value)) return tableOf(value);
  const fields = value as JsonObject;
  const under = (part: unknown): KeyedTable => {
    const table = tableIn(part, reading, true);
    warnOfUnusedFields(fields, part, table, reading);
    return table;
  };
  const keyed = (kind: keyof typeof KEYS): unknown => fieldLike(fields, KEYS[kind], hasItems);
  // A graph's nodes may be mere ids, with the distances on its edges.
  const areIds = (nodes: unknown): boolean => Array.isArray(nodes) && Object.keys(nodes[0] ?? {}).length < 2;
  const kinds = KINDS.filter((kind) => keyed(kind) && !(kind === "points" && keyed("pairs") && areIds(keyed(kind))));
  const kind = kinds.find((each) => each === reading.table) ?? kinds.at(0);
  if (kind) return { ...under(keyed(kind)), kind };
  const frame = splitFrame(fields) ?? columnFrame(fields);
  if (frame) return frame;
  const edges = fieldLike(fields, "fixededges");
  const others = Object.values(fields).filter((field) => field !== edges);
  const nested = others.filter(hasItems);
  const lists = nested.filter(Array.isArray);
  if (lists.length === 1) return under(lists[0]);
  const isMap = others.every((field) => field instanceof Object) && !(others.length === 1 && nested.length === 1);
  if (isMap && others.length > (isNested ? 0 : 1)) return tableOf(Object.values(fields), Object.keys(fields));
  if (nested.length === 1) return under(nested[0]);
  throw new InputError('found no cities: expected a list of them, or an object with "points" or "distances"');
}

/** Another list as long as the one that was read, weighted edges, or a single place such as a depot could change the tour. */
function warnOfUnusedFields(fields: JsonObject, used: unknown, { rows }: Table, { warn, table }: Reading): void {
  for (const [key, field] of Object.entries(fields)) {
    if (field === used || !(field instanceof Object) || isLike(key, "fixededges")) continue;
    const isPlace = namesCoordinates(Object.keys(field).slice(0, 50)) || isLike(key, "depot start home");
    const isList = hasItems(field) && Object.keys(field).length === rows.length;
    const kind = hasItems(field) && KINDS.find((each) => isLike(key, KEYS[each]));
    const isRival =
      kind && kind !== "points" && !table && Object.values(field).some((item) => Object.keys(item ?? {}).length > 2);
    if (isPlace || isList || isRival)
      warn(`${quoted(key)} is not used${kind ? `; --table ${kind} reads it instead` : ""}`);
  }
}

/** pandas' orient="split". */
function splitFrame({ columns, index, data }: JsonObject): Table | undefined {
  if (!Array.isArray(columns) || !Array.isArray(data) || !Array.isArray(data[0])) return undefined;
  const names = Array.isArray(index) ? rowNames(index.map(cellOf)) : undefined;
  const headings = columns.map(cellOf);
  return { ...tableOf(data, names), header: { cells: names ? ["name", ...headings] : headings, line: 1 } };
}

/** An object of columns, each a list or, as pandas writes by default, a map from the rows' names. */
function columnFrame(fields: JsonObject): Table | undefined {
  const columns = Object.entries(fields).filter((entry): entry is [string, JsonObject] => entry[1] instanceof Object);
  const isList = columns.some(([, column]) => Array.isArray(column));
  const kept = columns.filter(([key, column]) => Array.isArray(column) === isList && !isLike(key, "fixededges"));
  if (kept.length < 2 || kept.some(([, column]) => hasItems(column))) return undefined;
  const headings = kept.map(([heading]) => heading);
  const lengths = kept.map(([, column]) => (Array.isArray(column) ? column : Object.keys(column)).length);
  const longest = lengths.reduce((a, b) => Math.max(a, b));
  const keys = Object.keys(kept[lengths.indexOf(longest)][1]);
  const isTall = lengths.every((length) => length === longest) && longest > Math.max(3, kept.length);
  if (!namesCoordinates(headings) && (!isTall || namesCoordinates(keys.slice(0, 50)))) return undefined;
  checkLimit(longest * kept.length, LIMITS.cells, "cells");
  const rows = keys.map((key) => kept.map(([, column]) => column[key]));
  return splitFrame({ columns: headings, index: keys, data: rows });
}

/** An index that only counts the rows names nothing. */
function rowNames(index: string[]): string[] | undefined {
  return isCounting(index) ? undefined : index;
}

/** A list of arrays or of objects, with the name of each if it came from a map. */
function tableOf(items: readonly unknown[], names?: readonly string[]): Table {
  if (items.length === 0) throw new InputError("the list of cities is empty");
  const odd = items.findIndex((item) => (isObject(items[0]) ? !isObject(item) : !Array.isArray(item)));
  if (odd >= 0) throw new InputError("expected each item to be an array, or each to be an object", { line: odd + 1 });
  const rowsOf = (valuesOf: (item: unknown) => unknown[]): Table["rows"] =>
    items.map((item, at) => ({ cells: (names ? [names[at]] : []).concat(valuesOf(item).map(cellOf)), line: at + 1 }));
  if (Array.isArray(items[0])) return { rows: rowsOf((item) => (item as unknown[]).flat()) };
  const keys = new Set<string>();
  for (const item of items) for (const key of flatFields(item as JsonObject).keys()) keys.add(key);
  checkLimit(keys.size * items.length, LIMITS.cells, "cells");
  const headings = [...keys];
  return {
    header: { cells: names ? ["name", ...headings] : headings, line: 1 },
    rows: rowsOf((item) => {
      const fields = flatFields(item as JsonObject);
      return headings.map((key) => fields.get(key));
    }),
  };
}

/** An object's fields, and those one level down: `{"location": {"lat": 1}}` has "location.lat". */
function flatFields(item: JsonObject): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const [key, value] of Object.entries(item)) {
    if (!(value instanceof Object)) fields.set(key, value);
    else for (const [inner, part] of Object.entries(value)) fields.set(`${key}.${inner}`, part);
  }
  return fields;
}

/** Whether `value` is a list or an object that holds lists or objects. */
function hasItems(value: unknown): boolean {
  return value instanceof Object && Object.values(value).some((item) => item instanceof Object);
}

/** Whether `key`, in lower case and with letters only, is one of `words`. */
function isLike(key: string, words: string): boolean {
  return words.split(" ").includes(key.toLowerCase().replace(/[\W_]/g, ""));
}

function fieldLike(fields: JsonObject, words: string, fits: (value: unknown) => boolean = () => true): unknown {
  return Object.entries(fields).find(([key, value]) => isLike(key, words) && fits(value))?.[1];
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
  if (edges.length === 0) return [];
  const ids = Array.from({ length: cities }, (_, city) => city + 1);
  return checkFixedEdges(
    edges.map((ends: Edge) => ({ ends })),
    ids,
  );
}
