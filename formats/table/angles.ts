// Latitudes and longitudes as people write them: in one cell, or over columns of degrees, minutes and hemispheres.
import { type DecimalMark, isNumber, parseNumber } from "../input/numbers.js";
import { columnsOf, type Table } from "./rows.js";

/** The positive hemisphere, then the negative. */
export type Hemispheres = "NS" | "EW";

const HEMISPHERE_WORDS = { NS: /^(n|s|north|south|nord|süd|sud)$/i, EW: /^(e|w|east|west|est|ost|ouest)$/i };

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

/** The column that holds nothing but the names of these hemispheres. */
export function hemisphereColumn(table: Table, hemispheres: Hemispheres): number | undefined {
  const isNamed = (cell = ""): boolean => HEMISPHERE_WORDS[hemispheres].test(cell);
  return columnsOf(table).find(
    (column) =>
      table.rows.every(({ cells }) => !cells[column] || isNamed(cells[column])) &&
      table.rows.some(({ cells }) => cells[column]),
  );
}

/** Whether the columns' headings call them an angle's degrees, minutes and perhaps seconds, as LatD, LatM, LatS do. */
export function areDegreesAndMinutes(headings: readonly string[]): boolean {
  const units = [/d(eg\w*)?\W*$|^deg/i, /m(in\w*)?\W*$|^min/i, /s(ec\w*)?\W*$|^sec/i];
  return headings.length <= units.length && headings.every((heading, at) => units[at].test(heading));
}

/** The parts of an angle as one cell would hold them. A minus sign may repeat what the hemisphere says. */
export function joinAngle([degrees, minutes, seconds]: readonly string[], hemisphere = ""): string {
  const letter = /^(s|w|ouest)/i.test(hemisphere) ? (/^s/i.test(hemisphere) ? "S" : "W") : "";
  const isSigned = /^[-−–]/.test(degrees);
  const angle = minutes ? `${degrees}°${minutes}'${seconds ? `${seconds}"` : ""}` : degrees;
  if (isSigned) return letter || !hemisphere ? angle : `${angle} ${hemisphere}`;
  return degrees && letter ? `${angle} ${letter}` : angle;
}
