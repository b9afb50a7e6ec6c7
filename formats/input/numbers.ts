// Numbers as people and spreadsheets spell them, and which decimal mark a file uses.
import { InputError } from "../../model/errors.js";
import { LIMITS } from "./limits.js";
import { quoted } from "./messages.js";

export type DecimalMark = "point" | "comma";

/** The number that `typed` spells with this decimal mark, or NaN. Thousands may be grouped; hexadecimal is no number. */
export function parseNumber(typed: string, mark: DecimalMark): number {
  if (mark === "point" && isPlain(typed)) return Number(typed);
  // East Asian keyboards type digits and signs in full width.
  const text = typed.replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"));
  // A comma at the end separates: it is never a decimal mark.
  if (text.endsWith(",")) return Number.NaN;
  // With the two marks exchanged, a comma's spelling is a point's.
  const spelling = mark === "point" ? text : text.replace(/[.,]/g, (found) => (found === "." ? "," : "."));

  // Spreadsheets put ' before a number kept as text, typesetters have their own minus, and Fortran writes 1.5D+02.
  const plain = spelling
    .replace(/^'/, "")
    .replace(/[−–]/g, "-")
    .replace(/d(?=[+-])/i, "e");
  if (isPlain(plain)) return Number(plain);
  const grouped = /^[+-]?[1-9]\d{0,2}([,'’\s])(\d{2,3}\1)*\d{3}(\.\d*)?$/.exec(plain);
  return grouped ? Number(plain.replaceAll(grouped[1], "")) : Number.NaN;
}

function isPlain(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}

/** Whether `text` is a number with either decimal mark. */
export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text, "point")) || !Number.isNaN(parseNumber(text, "comma"));
}

/** `value`, which was read from `text`, if it can serve as a coordinate or a distance. */
export function usableNumber(value: number, text: string, line?: number): number {
  if (Math.abs(value) <= LIMITS.magnitude) return value;
  if (!Number.isNaN(value))
    throw new InputError(`${quoted(text)} is too large: the limit is ${LIMITS.magnitude}`, { line });
  const cause = isNumber(text) ? "does not have the decimal mark of the other numbers" : "is not a finite number";
  throw new InputError(`${quoted(text)} ${cause}`, { line });
}

export interface Cell {
  readonly text: string;
  readonly line?: number;
}

/**
 * The decimal mark of a file's numbers. One number that can be read only one way decides for all. Where there is none,
 * as in 1,234 and 5,678, the mark is taken for a decimal one only if the file is `trusted` to use it so.
 */
export function decimalMark(cells: Iterable<Cell>, trusted: readonly DecimalMark[]): DecimalMark {
  const doubtful: Partial<Record<DecimalMark, Cell>> = {};
  for (const cell of cells) {
    if (!/[.,]/.test(cell.text)) continue;
    const withPoint = !Number.isNaN(parseNumber(cell.text, "point"));
    const withComma = !Number.isNaN(parseNumber(cell.text, "comma"));
    if (withPoint !== withComma) return withPoint ? "point" : "comma";
    if (withPoint) doubtful[cell.text.includes(",") ? "comma" : "point"] ??= cell;
  }
  const { point, comma } = doubtful;
  if (!comma && (!point || trusted.includes("point"))) return "point";
  if (!point && trusted.includes("comma")) return "comma";
  const { text, line } = (comma ?? point) as Cell;
  throw new InputError(
    `${quoted(text)} may hold a decimal mark or a thousands separator: give --decimal point or --decimal comma`,
    { line },
  );
}
