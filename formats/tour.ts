// Tour files. What cannot be read as a list of cities is an error, and is never called an invalid tour.
import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { tourDefect } from "../model/network.js";
import { isJson, isObject, parseJson } from "./input/json-syntax.js";
import { LIMITS } from "./input/limits.js";
import { type Described, inFile, reportReading, type TextOptions, type Warn } from "./input/reading.js";
import { textWithinLimits } from "./size.js";
import { columnName, columnsFor, namesBoth } from "./table/headings.js";
import { columnOf, isCounting, type Row, widthOf } from "./table/rows.js";
import { splitRows } from "./table/split.js";
import { isTsplib, readDimension, type SectionNumbers, sectionNumbers, splitEntries } from "./tsplib/entries.js";

export interface NamedTour {
  /** The instance's name. */
  readonly name: string;
  /** Cities counted from 0. */
  readonly tour: ArrayLike<number>;
  readonly length: number;
}

/** A TSPLIB tour file, laid out as LKH writes one. */
export function writeTour({ name, tour, length }: NamedTour): string {
  return [
    `NAME : ${name.replace(/[\s\p{Cc}]+/gu, " ")}.tour`,
    `COMMENT : Length = ${length}`,
    "TYPE : TOUR",
    `DIMENSION : ${tour.length}`,
    "TOUR_SECTION",
    ...Array.from(tour, (city) => city + 1),
    "-1",
    "EOF\n",
  ].join("\n");
}

export interface TourFile {
  /** Cities counted from 0. */
  readonly tour: readonly number[];
  /** Why this is not a tour of the instance, if it is not. */
  readonly defect?: string;
}

type Cities = Pick<Instance, "cities" | "fixedEdges" | "labels">;

/** The cities' numbers as a file lists them, from 1, and any defect that only its format shows. */
type Listing = Described<{ readonly ids: readonly number[]; readonly defect?: string }>;

/** Reads a TSPLIB tour, JSON, a table with headings, a list of edges, or a plain list of numbers or names. */
export function parseTour(input: Uint8Array | string, instance: Cities, options: TextOptions = {}): TourFile {
  const text = textWithinLimits(input, options);
  const { ids, defect, readAs } = inFile(options, (warn) => {
    const listing = readAny(text, instance, warn);
    if (listing.ids.length === 0 && !listing.defect) throw new InputError("the file lists no cities");
    return listing;
  });
  reportReading(options, readAs);
  const tour = byOwnNumbers(ids, instance) ?? ids.map((id) => id - 1);
  return { tour, defect: defect ?? tourDefect(tour, instance.cities, 1) ?? missingEdge(tour, instance) };
}

function readAny(text: string, instance: Cities, warn: Warn): Listing {
  if (isJson(text)) return fromJson(parseJson(text), instance, warn);
  if (isTsplib(text)) return fromTsplib(text, instance);
  const bare = text.replace(/^[^\S\n]*#.*/gm, "");
  const worded = /\p{L}/u.test(bare) && (fromTable(bare, instance, warn) ?? fromNames(bare, instance, warn));
  if (worded) return worded;
  const numbers = numbersIn(bare.replace(/^(\s*)\p{L}[\p{L} _]*(?=\n)/u, "$1").replace(/->|→/g, " "), 1);
  return fromEdgeRows(numbers, instance, warn) ?? fromNumbers(numbers, instance, warn);
}

/** Cities have whole numbers, so a comma always separates. */
function numbersIn(text: string, line: number): SectionNumbers {
  const section = { keyword: "", text: text.replaceAll(",", " "), line };
  return sectionNumbers(section, { count: 3 * LIMITS.cities + 2, limit: LIMITS.cities, things: "cities" });
}

/** The numbers up to the −1 that may close them. */
function idsIn({ values, lines }: SectionNumbers): number[] {
  const end = values.includes(-1) ? values.indexOf(-1) : values.length;
  values.forEach((id, at) => {
    if (!Number.isInteger(id)) throw new InputError(`${id} is not a city's number`, { line: lines[at] });
    if (at > end && id !== -1) throw new InputError("a second tour follows the first: give one", { line: lines[at] });
  });
  return Array.from(values.subarray(0, end));
}

function fromTsplib(text: string, { cities }: Cities): Listing {
  const entries = splitEntries(text);
  const section = entries.get("TOUR_SECTION");
  if (!section) throw new InputError("TOUR_SECTION is missing: this is not a tour file");
  const declared = readDimension(entries) ?? cities;
  const defect =
    declared === cities ? undefined : `its DIMENSION is ${declared}, but the instance has ${cities} cities`;
  return { ids: idsIn(numbersIn(section.text, section.line)), defect, readAs: "a TSPLIB tour" };
}

function fromJson(value: unknown, instance: Cities, warn: Warn): Listing {
  const list = isObject(value) ? value.tour : value;
  const ids = Array.isArray(list) && (list.every(Number.isInteger) ? list : idsOfNames(list, instance));
  if (ids) return { ids: fromOne(ids, instance, warn), readAs: "a JSON list of cities" };
  throw new InputError('expected a list of the cities\' numbers, or an object whose "tour" is one');
}

/** A table such as `solve --output` writes, with a row a stop; or one with a row an edge. */
function fromTable(text: string, instance: Cities, warn: Warn): Listing | undefined {
  const { rows: all } = splitRows(text);
  const width = widthOf(all.slice(-1));
  const headerAt = all.findIndex((row) => widthOf([row]) >= width);
  if (width < 2 || headerAt === all.length - 1) return undefined;
  const header = all[headerAt];
  const [position] = columnsFor("position", header.cells);
  const order = (row: Row): number => Number(row.cells[position]) || 0;
  const rows = all.slice(headerAt + 1).sort((a, b) => order(a) - order(b));
  const idsAt = (column: number): number[] | undefined => {
    const cells = columnOf(rows, column);
    return cells.every((cell) => /^\d+$/.test(cell)) ? cells.map(Number) : idsOfNames(cells, instance);
  };
  if (namesBoth("from", "to", header.cells)) {
    const [from, to] = (["from", "to"] as const).map((role) => idsAt(columnsFor(role, header.cells)[0]));
    if (from && to) return fromEdges(from, to, instance, warn);
    throw new InputError("the edges must give the cities' numbers, or names that each belong to one city", header);
  }
  const named = [...columnsFor("name", header.cells), ...columnsFor("id", header.cells)];
  const columns = named.filter((column) => column !== position && idsAt(column));
  const isCities = (column: number): boolean => !isCounting(columnOf(rows, column));
  const column = columns.find((at) => /^city$/i.test(header.cells[at])) ?? columns.find(isCities) ?? columns[0];
  if (column === undefined) return undefined;
  const readAs = `a table with the cities in ${columnName({ header, rows }, column)}`;
  return { ids: fromOne(idsAt(column) as number[], instance, warn), readAs };
}

function fromNames(text: string, instance: Cities, warn: Warn): Listing | undefined {
  for (const gap of [/\n|->|→/, /[\n,;\t]/, /\s/]) {
    const names = text.split(gap, 2 * instance.cities + 4).map((name) => name.trim());
    const ids = idsOfNames(names.filter(Boolean), instance);
    if (ids) return { ids: fromOne(ids, instance, warn), readAs: "a list of the cities' names" };
  }
  return undefined;
}

function idsOfNames(names: readonly unknown[], { labels = [] }: Cities): number[] | undefined {
  const idOf = new Map<unknown, number>(labels.map((label, city) => [label, city + 1]));
  if (idOf.size < labels.length || !names.every((name) => idOf.has(name))) return undefined;
  return names.map((name) => idOf.get(name) as number);
}

/** A line for each edge, with or without its length. linkern puts the counts of cities and of edges above them. */
function fromEdgeRows({ values, lines }: SectionNumbers, instance: Cities, warn: Warn): Listing | undefined {
  const width = values.length - lines.indexOf(lines[lines.length - 1]);
  const top = lines.lastIndexOf(lines[0]) + 1;
  const isCounted =
    top <= 2 && values[top - 1] === (values.length - top) / width && (top < width || values[0] === values[1]);
  const first = isCounted ? top : 0;
  const startsRow = (at: number): boolean => lines[at] !== lines[at - 1];
  const isEven = lines.every((_, at) => at < first || startsRow(at) === ((at - first) % width === 0));
  if (width < 2 || width > 3 || !isEven || values.length - first <= instance.cities + 2) return undefined;
  const [from, to] = [0, 1].map((end) => [...values.subarray(first).filter((_, at) => at % width === end)]);
  const listing = fromEdges(from, to, instance, warn);
  if (isCounted) return listing;
  if (listing.defect || listing.ids.length !== instance.cities) {
    const advice = 'head its columns "from" and "to", or "position" and "city"';
    throw new InputError(`cannot tell whether these ${from.length} rows are edges or stops: ${advice}`);
  }
  if ([from, to].some((ids) => isCounting(ids.map(String)))) {
    warn('took the rows for edges; if they are stops, head their columns "position" and "city"');
  }
  return listing;
}

/** Edges may come in any order, and either way round. */
function fromEdges(from: readonly number[], to: readonly number[], instance: Cities, warn: Warn): Listing {
  const readAs = "a list of edges";
  const neighbours = new Map<number, number[]>();
  from.forEach((a, at) => {
    neighbours.set(a, [...(neighbours.get(a) ?? []).slice(0, 2), to[at]]);
    neighbours.set(to[at], [...(neighbours.get(to[at]) ?? []).slice(0, 2), a]);
  });
  for (const [id, { length }] of neighbours) {
    const defect = `the city that it numbers ${id} lies on ${length > 2 ? "more than two edges" : "one edge only"}`;
    if (length !== 2) return { ids: [], defect, readAs };
  }
  const ids = [from[0]];
  for (let next = to[0]; next !== ids[0]; ) {
    const [a, b] = neighbours.get(next) as number[];
    ids.push(next);
    next = a === ids[ids.length - 2] ? b : a;
  }
  if (ids.length < neighbours.size) return { ids: [], defect: "its edges form more than one cycle", readAs };
  return { ids: fromOne(ids, instance, warn), readAs };
}

/** A plain list may begin with its length on a line of its own, as Concorde's .sol does. */
function fromNumbers(numbers: SectionNumbers, instance: Cities, warn: Warn): Listing {
  const { cities } = instance;
  const { lines } = numbers;
  const listed = idsIn(numbers);
  const standsApart = lines[0] !== lines[1] && lines[1] === lines[2];
  if (listed[0] === cities && listed.length === cities + 1 && standsApart) listed.shift();
  const ids = fromOne(listed, instance, warn);
  const isOtherTour = new Set(ids).size === ids.length && ids.every((id) => id >= 1 && id <= ids.length);
  const holdsMore = ids.length >= 2 * cities || ids.some((id) => id < 0 || id > ids.length);
  if (ids.length > cities && !isOtherTour && holdsMore) {
    throw new InputError(`found ${ids.length} numbers for ${cities} cities, in a layout that is not known`);
  }
  return { ids, readAs: "a list of cities" };
}

/** No format binds a list, so it may count from 0, and it may return to its start. */
function fromOne(listed: readonly number[], { cities }: Cities, warn: Warn): number[] {
  const ids = [...listed];
  const isFromZero = ids.includes(0);
  if (ids.length === cities + 1) {
    if (isFromZero && ids[0] === cities) ids.shift();
    else if (ids[0] === ids[cities]) ids.pop();
  }
  if (!isFromZero || ids.includes(cities)) return ids;
  warn("the list counts cities from 0; messages count them from 1");
  return ids.map((id) => id + 1);
}

/** An instance may number its cities from 0, or with gaps. A tour in those numbers counts, unless it is one in ours. */
function byOwnNumbers(ids: readonly number[], instance: Cities): number[] | undefined {
  if (ids.every((id) => id >= 1 && id <= instance.cities)) return undefined;
  return idsOfNames(ids.map(String), instance)?.map((id) => id - 1);
}

function missingEdge(tour: readonly number[], { cities, fixedEdges }: Cities): string | undefined {
  const next = new Int32Array(cities);
  tour.forEach((city, at) => {
    next[city] = tour[(at + 1) % cities];
  });
  const missing = fixedEdges.find(([a, b]) => next[a] !== b && next[b] !== a);
  return missing && `the fixed edge between cities ${missing[0] + 1} and ${missing[1] + 1} is missing`;
}
