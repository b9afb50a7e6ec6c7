import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { tourDefect } from "../model/network.js";
import { decodeText } from "./input/decode.js";
import { isJson, parseJson } from "./input/json-syntax.js";
import { checkLimit, LIMITS } from "./input/limits.js";
import type { Reading, TextOptions } from "./input/reading.js";
import { inFile } from "./input/reading.js";
import { isObject } from "./json.js";
import { type Entry, isTsplib, readDimension, sectionNumbers, splitEntries } from "./tsplib/entries.js";

export interface TourFile {
  /** Cities counted from 0. */
  readonly tour: readonly number[];
  /** Why this is not a tour of the instance, if it is not. */
  readonly defect?: string;
}

type Cities = Pick<Instance, "cities" | "fixedEdges" | "labels">;

/** Reads a TSPLIB tour, a plain list, Concorde's .sol or JSON. Only a file that lists no tour is an `InputError`. */
export function parseTour(input: Uint8Array | string, instance: Cities, options: TextOptions = {}): TourFile {
  const text = decodeText(input, options);
  return inFile(options, (warn) => {
    const { ids, declared } =
      isJson(text) || !isTsplib(text) ? { ids: fromList(text, instance.cities, warn) } : fromTsplib(text);
    if (ids.length === 0) throw new InputError("the file lists no cities");
    const tour = byOwnNumbers(ids, instance) ?? ids.map((id) => id - 1);
    const defect =
      declared !== undefined && declared !== instance.cities
        ? `its DIMENSION is ${declared}, but the instance has ${instance.cities} cities`
        : (tourDefect(tour, instance.cities, 1) ?? missingEdge(tour, instance));
    return { tour, defect };
  });
}

function fromTsplib(text: string): { ids: number[]; declared?: number } {
  const entries = splitEntries(text);
  const section = entries.get("TOUR_SECTION");
  if (!section) throw new InputError("TOUR_SECTION is missing: this is not a tour file");
  return { ids: idsIn(section), declared: readDimension(entries) };
}

function idsIn(section: Entry): number[] {
  // Cities have whole numbers, so a comma always separates.
  const { values, lines } = sectionNumbers({ ...section, text: section.text.replaceAll(",", " ") });
  checkLimit(values.length, 2 * LIMITS.cities, "numbers in a tour");
  const end = values.includes(-1) ? values.indexOf(-1) : values.length;
  values.forEach((id, at) => {
    if (!Number.isInteger(id)) throw new InputError(`${id} is not a city's number`, { line: lines[at] });
    if (at > end && id !== -1) throw new InputError("a second tour follows the first: give one", { line: lines[at] });
  });
  return Array.from(values.subarray(0, end));
}

/** No format binds a plain list, so it may count from 0, return to its start, or begin with its length as Concorde's do. */
function fromList(text: string, cities: number, warn: Reading["warn"]): number[] {
  const numbers = text
    .replace(/^[^\S\n]*#.*/gm, "")
    .replace(/^(\s*)\p{L}[\p{L} _]*(?=\n)/u, "$1")
    .replace(/->|→/g, " ");
  const ids = isJson(text) ? fromJson(parseJson(text)) : idsIn({ keyword: "", text: numbers, line: 1 });
  const isFromZero = ids.includes(0);
  if (ids.length === cities + 1) {
    if (isFromZero && ids[0] === cities) ids.shift();
    else if (ids[0] === ids[cities]) ids.pop();
  }
  if (!isFromZero || ids.includes(cities)) return ids;
  warn("the list counts cities from 0; messages count them from 1");
  return ids.map((id) => id + 1);
}

function fromJson(value: unknown): number[] {
  const ids = isObject(value) ? value.tour : value;
  if (Array.isArray(ids) && ids.every(Number.isInteger)) return ids;
  throw new InputError('expected a list of the cities\' numbers, or an object whose "tour" is one');
}

/** An instance may number its cities from 0, or with gaps. A tour in those numbers counts, unless it is one in ours. */
function byOwnNumbers(ids: readonly number[], { cities, labels }: Cities): number[] | undefined {
  if (!labels || ids.every((id) => id >= 1 && id <= cities)) return undefined;
  const cityOf = new Map(labels.map((label, city) => [label, city]));
  const tour = ids.map((id) => cityOf.get(String(id)));
  return tour.includes(undefined) ? undefined : (tour as number[]);
}

function missingEdge(tour: readonly number[], { cities, fixedEdges }: Cities): string | undefined {
  const next = new Int32Array(cities);
  tour.forEach((city, at) => {
    next[city] = tour[(at + 1) % cities];
  });
  const missing = fixedEdges.find(([a, b]) => next[a] !== b && next[b] !== a);
  return missing && `the fixed edge between cities ${missing[0] + 1} and ${missing[1] + 1} is missing`;
}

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
