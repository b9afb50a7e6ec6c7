// A table as rows of text cells, and what can be said of its cells and columns.
import type { Instance } from "../../model/instance.js";
import { quoted } from "../input/messages.js";
import { type Cell, type DecimalMark, decimalMark, isNumber } from "../input/numbers.js";
import type { Described, Reading } from "../input/reading.js";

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
export type TableCities = Described<Pick<Instance, "cities" | "metric" | "labels">>;

/** A JSON value as a cell. */
export function cellOf(value: unknown): string {
  return value instanceof Object ? "(nested)" : String(value ?? "").trim();
}

/** A row as a message shows it. */
export function shown({ cells }: Row, separator: Separator | undefined): string {
  return quoted(cells.join(separator));
}

/** The numbers of the table's columns, from 0. */
export function columnsOf({ rows }: Table): number[] {
  return [...Array(widthOf(rows)).keys()];
}

/** The header's cells, or none. */
export function headingsOf({ header }: Table): readonly string[] {
  return header?.cells ?? [];
}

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

/** Half will do: a damaged cell must be reported, not make its column text. */
export function isNumeric(cells: readonly string[]): boolean {
  return 2 * countNumbers(cells) >= cells.length;
}

export function isZero(cell: string): boolean {
  return /^(0+([.,]0*)?|[.,]0+)(e[+-]?0+)?$/i.test(cell);
}

/** Whether the cells count up from 0 or 1, as the numbers of rows do. NumPy writes these as 1.0e+00. */
export function isCounting(cells: readonly string[]): boolean {
  const first = isZero(cells[0]) ? 0 : 1;
  return cells.every((cell, i) => Number(cell) === first + i);
}

/** Whether a cell says that it holds nothing. */
export function isBlank(cell: string): boolean {
  return /^([-–—]*|#?n\/?a|nan|null|none)$/i.test(cell);
}

/** Whether a cell is a word that people put on a matrix's diagonal, rather than a name or a number. */
export function isFiller(cell: string): boolean {
  return isBlank(cell) || /^(x|\*|∞|inf|infinity)$/i.test(cell);
}

/**
 * The decimal mark of a table's numbers, which `numbersIn` picks from each row. Spreadsheets separate by semicolons
 * where the comma is the decimal mark. They also group thousands, so that in their files 1.234 beside 987 may well be
 * the larger number.
 */
export function tableMark(
  rows: readonly Row[],
  numbersIn: (cells: readonly string[]) => readonly string[],
  separator: Separator | undefined,
  { decimal }: Reading,
): DecimalMark {
  function* numbers(): Generator<Cell> {
    for (const { cells, line } of rows) for (const text of numbersIn(cells)) yield { text, line };
  }
  const isSheet = separator === ";" || separator === "\t";
  const mayGroup = isSheet && rows.some(({ cells }) => numbersIn(cells).some((cell) => /^-?\d{3}$/.test(cell)));
  return decimal ?? decimalMark(numbers(), mayGroup ? [] : separator === ";" ? ["point", "comma"] : ["point"]);
}
