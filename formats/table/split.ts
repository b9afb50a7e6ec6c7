import Papa from "papaparse";
import { InputError } from "../../model/errors.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { lineBreaks } from "../input/messages.js";
import { isNumber } from "../input/numbers.js";
import { parseDegrees } from "./angles.js";
import type { Row, Separator } from "./rows.js";
import { countNumbers, isFiller } from "./rows.js";

const SAMPLE_LENGTH = 20_000;

/** Cuts text into rows of cells, at the separator that Excel's `sep=` line names or that brings out most numbers. */
export function splitRows(file: string): { rows: Row[]; separator: Separator } {
  const declared = /^"?sep=([\t;|,]).*/i.exec(file);
  const text = file.slice(declared?.[0].length);
  const separator = (declared?.[1] as Separator | undefined) ?? guessSeparator(text);
  // Counted before any cell is made, so that a table too large to hold is refused at once.
  const boundary = separator === " " ? /\s+/g : new RegExp(`[${separator}\n]`, "g");
  let cells = 0;
  while (boundary.test(text)) checkLimit(++cells, LIMITS.cells, "cells");
  const rows: Row[] = [];
  eachRow(text, separator, (row, isBroken) => {
    if (isBroken) throw new InputError("a cell's opening quote has no matching closing quote", row);
    checkLimit(rows.push(row), 2 * LIMITS.cities, "rows");
  });
  return { rows: separator === "\t" ? withoutAlignment(rows) : rows, separator };
}

function guessSeparator(text: string): Separator {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  // In this order on a tie: the later ones may also stand inside a name or a number.
  const separators: Separator[] = ["\t", ";", "|", " ", ","];
  // Names such as "Aisle 1" hold numbers too, so blanks separate only if they stand between two numbers somewhere.
  const hasSpacedNumbers = /\d[^\S\t\n]+[-+−.]*\d/.test(sample);
  const scores = separators.map((separator) => {
    if (separator === " " && !hasSpacedNumbers) return 0;
    let score = 0;
    eachRow(sample, separator, ({ cells }) => {
      score += separator === " " ? scoreOfWords(cells) : scoreOfCells(cells);
    });
    return score;
  });
  const best = Math.max(...scores);
  return best === 0 ? " " : separators[scores.indexOf(best)];
}

/** One row with two numbers outweighs any count of rows without, as a sample has fewer rows than characters. */
function scoreOfCells(cells: readonly string[]): number {
  const isAngle = (cell: string): boolean => [parseDegrees(cell, "NS"), parseDegrees(cell, "EW")].some(Number.isFinite);
  if (cells.filter((cell) => isNumber(cell) || isAngle(cell)).length >= 2) return SAMPLE_LENGTH;
  return cells.length >= 2 ? 1 : 0;
}

/** Blanks are everywhere, so they count in full only where no comma or semicolon is left unexplained. */
function scoreOfWords(cells: readonly string[]): number {
  if (countNumbers(cells) < 2) return 0;
  return cells.some((cell) => /[,;]/.test(cell) && !isNumber(cell)) ? 2 : SAMPLE_LENGTH;
}

function eachRow(text: string, separator: Separator, visit: (row: Row, isBroken?: boolean) => void): void {
  let line = 1;
  let start = 0;
  const emit = (cells: string[], end: number, isBroken?: boolean): void => {
    // A row of nothing but rules, as under the header of a Markdown or SQL table, is as good as empty.
    if (!cells.every((cell) => /^([-=+:]{3,})?$/.test(cell))) visit({ cells, line }, isBroken);
    line += lineBreaks(text, start, end);
    start = end;
  };
  if (separator === " ") {
    for (const found of text.matchAll(/[^\n]+\n*|\n+/g)) emit(words(found[0]), found.index + found[0].length);
    return;
  }
  // A quote opens a cell only at its very start, and people put blanks around it: these are moved inside.
  const tight = text.replace(new RegExp(`(^|[${separator}])( *)"([^"]*(?:""[^"]*)*)"( *)`, "gm"), '$1"$2$3$4"');
  Papa.parse<string[]>(tight, {
    delimiter: separator,
    newline: "\n",
    fastMode: false,
    step: ({ data, errors, meta }) => emit(data.map(trimmed), meta.cursor, errors.length > 0),
  });
}

function trimmed(cell: string): string {
  return cell.trim().replace(/^="(.*)"$/, "$1");
}

/** Between blanks, the words of a name stay together, and so does a heading with its unit. */
function words(line: string): string[] {
  const tokens = line.match(/"[^"]*"|[\S\u00a0\u202f]+/g) ?? [];
  const isData = tokens.some(isNumber);
  const isWord = (token: string): boolean => !isNumber(token) && !isFiller(token) && !/^["#]/.test(token);
  const cells: string[] = [];
  tokens.forEach((token, i) => {
    const continues = i > 0 && (isData ? isWord(token) && isWord(tokens[i - 1]) : /^[([]/.test(token));
    if (continues) cells[cells.length - 1] += ` ${token}`;
    else cells.push(token.replace(/^"(.*)"$/, "$1").trim());
  });
  return cells;
}

/** People line columns up with as many tabs as it takes: then rows differ in length, but not in what they hold. */
function withoutAlignment(rows: Row[]): Row[] {
  const packed = rows.map(({ cells, line }) => ({ cells: cells.filter(Boolean), line }));
  const isEven = (some: Row[]): boolean => some.every(({ cells }) => cells.length === some[0].cells.length);
  return !isEven(rows) && isEven(packed) ? packed : rows;
}
