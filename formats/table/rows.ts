import type { Instance } from "../../model/instance.js";
import { type Cell, type DecimalMark, decimalMark, isNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";

export interface Row {
  /** Trimmed. */
  readonly cells: readonly string[];
  readonly line: number;
}

/** A blank stands for any run of white space. */
export type Separator = "\t" | ";" | "|" | " " | ",";

/** A table's data, without titles, comments or empty rows. It has at least one row. */
export interface Table {
  readonly header?: Row;
  readonly rows: readonly Row[];
  /** None for JSON. */
  readonly separator?: Separator;
}

/** As much of an instance as a table can say. */
export type TableCities = Pick<Instance, "cities" | "metric" | "labels">;

export function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "");
}

/** How many columns the rows use. Empty cells at the end of a row do not count. */
export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.findLastIndex(Boolean) + 1), 0);
}

export function countNumbers(cells: readonly string[]): number {
  return cells.filter(isNumber).length;
}

/** Whether the cells count up from 0 or 1, as the numbers of rows do. */
export function isCounting(cells: readonly string[]): boolean {
  const first = cells[0] === "0" ? 0 : 1;
  return cells.every((cell, i) => cell === String(first + i));
}

/** Whether a cell says that it holds nothing. */
export function isBlank(cell: string): boolean {
  return /^([-–—]*|n\/?a|nan|null)$/i.test(cell);
}

/** Whether a cell is a word that people put on a matrix's diagonal, rather than a name or a number. */
export function isFiller(cell: string): boolean {
  return isBlank(cell) || /^(x|\*|∞|inf|infinity)$/i.test(cell);
}

/** The decimal mark of a table's numbers, which are all the cells of `rows`. */
export function tableMark(rows: readonly Row[], separator: Separator | undefined, reading: Reading): DecimalMark {
  return reading.decimal ?? decimalMark(cellsOf(rows), trustedMarks(rows, separator));
}

/**
 * Spreadsheets separate by semicolons where the comma is the decimal mark. They also group thousands, so that in
 * their files 1.234 beside 987 may well be the larger number.
 */
function trustedMarks(rows: readonly Row[], separator: Separator | undefined): DecimalMark[] {
  if (separator !== ";" && separator !== "\t") return ["point"];
  if (rows.some(({ cells }) => cells.some((cell) => /^-?\d{3}$/.test(cell)))) return [];
  return separator === ";" ? ["point", "comma"] : ["point"];
}

function* cellsOf(rows: readonly Row[]): Generator<Cell> {
  for (const { cells, line } of rows) for (const text of cells) yield { text, line };
}
