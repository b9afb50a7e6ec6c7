// The syntax of TSPLIB, which instances and tours share: keywords with values, and sections of numbers.
import { InputError } from "../../model/errors.js";
import { checkLimit, LIMITS, tooLarge } from "../input/limits.js";
import { lineBreaks, quoted } from "../input/messages.js";
import { type Cell, type DecimalMark, decimalMark, parseNumber, usableNumber } from "../input/numbers.js";

/** A keyword's value, or a section's data. */
export interface Entry {
  readonly keyword: string;
  readonly text: string;
  /** The keyword's line, on which the text begins. */
  readonly line: number;
}

export type Entries = ReadonlyMap<string, Entry>;

/** Whether `text` has a line that only a TSPLIB file would have. */
export function isTsplib(text: string): boolean {
  return /^[^\S\n]*([a-z_]+_section\b[^\S\n]*([:\d]|$)|edge_weight_type\b|dimension[^\S\n]*:\s*\d+\b)/im.test(text);
}

/** Cuts a TSPLIB file into its keywords and sections, which may come in any order and any letter case. */
export function splitEntries(file: string): Entries {
  const text = file.replace(/^[^\S\n]*(#|%|\/\/).*/gm, "");
  const entries = new Map<string, Entry>();
  const keywords =
    /^[^\S\n]*(?:(\w+_section|eof)\b[^\S\n]*:?|([a-z]\w*)[^\S\n]*[:=]|(name|type|comment|dimension|\w+_(?:type|format))\b)/gim;
  let line = 1;
  let inData = false;
  for (let found = keywords.exec(text), start = 0; found; ) {
    const keyword = (found[1] ?? found[2] ?? found[3]).toUpperCase();
    if (keyword === "EOF") break;
    line += lineBreaks(text, start, found.index);
    start = found.index;
    const from = keywords.lastIndex;
    found = keywords.exec(text);
    const body = text.slice(from, found?.index);
    const isSection = keyword.endsWith("_SECTION");
    inData ||= isSection;
    // A comment in the header may run over several lines. Anywhere else, more lines would be data gone astray.
    if (keyword === "COMMENT" && !inData) continue;
    const entry = { keyword, text: isSection ? body : valueIn(body, line), line };
    if (keyword !== "COMMENT" && (entries.get(keyword) ?? entry).text !== entry.text) {
      throw new InputError(`${keyword} is given twice`, { line });
    }
    entries.set(keyword, entry);
  }
  return entries;
}

function valueIn(body: string, line: number): string {
  const [value] = body.split("\n", 1);
  const stray = /\S.*/.exec(body.slice(value.length));
  if (!stray) return value.trim();
  throw new InputError(`${quoted(stray[0])} is neither a keyword nor part of a section`, {
    line: line + lineBreaks(body, 0, value.length + stray.index),
  });
}

/** The first word of a keyword's value, in capitals: some files add remarks after it. */
export function wordOf(entry: Entry): string {
  return entry.text.split(/[\s(;,]/)[0].toUpperCase();
}

/** The number of cities that a file declares, if it does. */
export function readDimension(entries: Entries): number | undefined {
  const entry = entries.get("DIMENSION");
  if (!entry) return undefined;
  const cities = parseNumber(entry.text.split(/\s(?=\D)/)[0], "point");
  if (!Number.isInteger(cities) || cities < 1) {
    throw new InputError(`DIMENSION must be a whole number from 1, not ${quoted(entry.text)}`, entry);
  }
  checkLimit(cities, LIMITS.cities, `cities, and DIMENSION is ${cities}`, entry.line);
  return cities;
}

export interface SectionNumbers {
  readonly values: Float64Array;
  /** The line of each value. */
  readonly lines: Uint32Array;
}

/** A section of more than `count` numbers is refused for holding more than `limit` of `things`. */
interface SectionLimit {
  readonly count: number;
  readonly limit: number;
  readonly things: string;
}

/** The numbers of a section. Their room is bounded by the section's own length, whatever DIMENSION promises. */
export function sectionNumbers(section: Entry, most: SectionLimit, decimal?: DecimalMark): SectionNumbers {
  const { text } = section;
  // Where blanks separate the numbers, a comma between two digits is part of one.
  const commaInNumbers = /\d,\d/.test(text) && /\d(?:[^\S\n]|;)+[-+\d]/.test(text);
  const token = commaInNumbers ? /\n|[^\s;]+/g : /\n|[^\s;,]+/g;
  const mark = decimal ?? (commaInNumbers ? decimalMark(cellsOf(section, token), []) : "point");
  const values = new Float64Array(Math.min(most.count, Math.ceil(text.length / 2)));
  const lines = new Uint32Array(values.length);
  let count = 0;
  for (const cell of cellsOf(section, token)) {
    if (count === most.count) throw tooLarge(most.limit, most.things);
    values[count] = usableNumber(parseNumber(cell.text, mark), cell.text, cell.line);
    lines[count++] = cell.line;
  }
  return { values: values.subarray(0, count), lines: lines.subarray(0, count) };
}

function* cellsOf(section: Entry, token: RegExp): Generator<Required<Cell>> {
  let { line } = section;
  for (const [text] of section.text.matchAll(token)) {
    if (text === "\n") line++;
    else yield { text, line };
  }
}
