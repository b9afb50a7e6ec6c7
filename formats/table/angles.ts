// Latitudes and longitudes as people write them: in one cell, or over columns of degrees, minutes and hemispheres.
import { type DecimalMark, isNumber, parseNumber } from "../input/numbers.js";
import { columnOf, columnsOf, type Table } from "./rows.js";

/** The positive hemisphere, then the negative. */
export type Hemispheres = "NS" | "EW";

/** Each hemisphere's names. A lone O is east in German and Dutch, and west in French, Spanish and Italian. */
const NAMES = {
  N: /^(n|north|nord|norte)\.?$/i,
  S: /^(s|south|süd|sud|sur)\.?$/i,
  E: /^(e|east|est|este|ost)\.?$/i,
  W: /^(w|west|ouest|oeste|ovest)\.?$/i,
};

/** An angle in degrees, or NaN: 48.14, 48.14° N, S 33.9 or 48°8′24″N. */
export function parseDegrees(text: string, hemispheres: Hemispheres): number {
  // No angle has thousands, so either mark is a decimal one.
  const number = (part: string): number => parseNumber(part, markIn(part));
  const side = hemispheres === "NS" ? /^[NS]|[NS]$/i : /^[EW]|[EW]$/i;
  const hemisphere = side.exec(text)?.[0].toUpperCase();
  const angle = text.replace(side, "").trim();
  const parts = /^([^°º]+)[°º] ?(?:([\d.,]+)['′’] ?(?:([\d.,]+)(?:["″”]|''))?)?$/.exec(angle) ?? [angle, angle];
  const [degrees, minutes, seconds] = [parts[1].trimEnd(), parts[2] ?? "0", parts[3] ?? "0"].map(number);
  const isSigned = degrees < 0 || Object.is(degrees, -0);
  if (minutes >= 60 || seconds >= 60 || (isSigned && hemisphere)) return Number.NaN;
  const size = Math.abs(degrees) + minutes / 60 + seconds / 3600;
  return isSigned || hemisphere === hemispheres[1] ? -size : size;
}

function markIn(text: string): DecimalMark {
  return text.includes(",") ? "comma" : "point";
}

/** Whether a cell holds one coordinate: a number or an angle. */
export function isCoordinate(cell: string): boolean {
  return isNumber(cell) || [parseDegrees(cell, "NS"), parseDegrees(cell, "EW")].some(Number.isFinite);
}

export interface HemisphereColumn {
  readonly column: number;
  /** N, S, E or W; or the cell itself if it is none of them. */
  letterIn(cells: readonly string[]): string;
}

/** The column that names these hemispheres. Most of its cells will do: a damaged one must be reported, not ignored. */
export function hemisphereColumn(table: Table, hemispheres: Hemispheres): HemisphereColumn | undefined {
  const letters = [...hemispheres] as (keyof typeof NAMES)[];
  for (const column of columnsOf(table)) {
    if (columnOf(table.rows.slice(0, 10), column).every(isNumber)) continue;
    const filled = columnOf(table.rows, column).filter(Boolean);
    const letterOfO =
      filled.some((cell) => NAMES.E.test(cell)) || /^e\W?o$/i.test(table.header?.cells[column] ?? "") ? "W" : "E";
    const letterOf = (cell = ""): string =>
      letters.find((letter) => NAMES[letter].test(/^o\.?$/i.test(cell) ? letterOfO : cell)) ?? cell;
    const named = filled.filter((cell) => cell.length < 7 && (letters as string[]).includes(letterOf(cell)));
    if (3 * named.length > 2 * filled.length) return { column, letterIn: (cells) => letterOf(cells[column]) };
  }
  return undefined;
}

/** Whether the cells look like signs or compass points, and not all like the same one. */
export function couldBeSigns(cells: readonly string[]): boolean {
  return cells.every((cell) => /^([NS]\W*[EWO]|[+-]1?|1|)$/i.test(cell)) && cells.some((cell) => /^-|[SW]/i.test(cell));
}

/** Whether the columns' headings call them an angle's degrees, minutes and perhaps seconds, as LatD, LatM, LatS do. */
export function areDegreesAndMinutes(headings: readonly string[]): boolean {
  const units = [/d(eg\w*)?\W*$|^deg/i, /m(in\w*)?\W*$|^min/i, /s(ec\w*)?\W*$|^sec/i];
  return headings.length <= units.length && headings.every((heading, at) => units[at].test(heading));
}

/** The parts of an angle as one cell would hold them. A minus sign may repeat what the hemisphere says. */
export function joinAngle([degrees, minutes, seconds]: readonly string[], letter = ""): string {
  const angle = minutes ? `${degrees}°${minutes}'${seconds ? `${seconds}"` : ""}` : degrees;
  const isSaid = /^[-−–]/.test(degrees) ? /^[SW]?$/ : /^[NE]?$/;
  return !degrees || isSaid.test(letter) ? angle : `${angle} ${letter}`;
}
