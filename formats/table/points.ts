// Reads a table with a city in each row.
import { InputError } from "../../model/errors.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { cityCount, quoted } from "../input/messages.js";
import { parseNumber, usableNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { couldBeSigns, parseDegrees } from "./angles.js";
import { type Axes, findAxes } from "./axes.js";
import { columnName, columnsFor } from "./headings.js";
import {
  columnOf,
  columnsOf,
  countNumbers,
  headingsOf,
  isCounting,
  isNumeric,
  type Row,
  type Table,
  type TableCities,
  tableMark,
  widthOf,
} from "./rows.js";

export function readPoints(given: Table, reading: Reading): TableCities {
  const table = withRowNames(given);
  const { rows, separator } = table;
  checkLimit(rows.length, LIMITS.cities, "cities");
  checkLimit(rows.length * widthOf(rows), LIMITS.cells, "cells");
  if (!table.header || separator === " ") checkEvenRows(table);
  const { axes, isGeographic } = findAxes(table, reading);
  const used = axes.flatMap(({ columns }) => columns);
  checkOverlongRows(table, used);
  refuseTotal(rows[rows.length - 1]);
  const textsIn = (cells: readonly string[]): string[] => axes.map((axis) => axis.textIn(cells));
  const mark = isGeographic ? undefined : tableMark(rows, textsIn, separator, reading);
  const coordinates = new Float64Array(rows.length * axes.length);
  rows.forEach(({ cells, line }, city) => {
    textsIn(cells).forEach((text, axis) => {
      if (!text) throw new InputError(`the coordinate in column ${axes[axis].columns[0] + 1} is missing`, { line });
      const value = mark ? usableNumber(parseNumber(text, mark), text, line) : angle(text, axis === 0, line);
      coordinates[city * axes.length + axis] = value;
    });
  });
  const isFromMap = /geo|wkt|gps|POINT/i.test(
    used.map((at) => `${table.header?.cells[at]}${rows[0].cells[at]}`).join(),
  );
  if (!isGeographic && !reading.coordinates && axes.length === 2 && looksLikeDegrees(coordinates, isFromMap)) {
    reading.warn("took the coordinates for a plane; if they are degrees, give --coordinates lat-lon or lon-lat");
  }
  const unused = reading.columns ? [] : columnsOf(table).filter((at) => !used.includes(at));
  for (const column of isGeographic && !coordinates.some((value) => value < 0) ? unused : []) {
    if (!couldBeSigns(columnOf(rows, column))) continue;
    reading.warn(`${columnName(table, column)} is not used; give each hemisphere a column of N and S, or of E and W`);
  }
  const labels = labelsOf(table, used);
  return {
    cities: rows.length,
    metric: { kind: isGeographic ? "GREAT_CIRCLE" : "EUCLIDEAN", dimensions: axes.length as 2 | 3, coordinates },
    ...(labels && { labels }),
    readAs:
      describe(table, { axes, isGeographic }) +
      (mark === "comma" ? ", with decimal commas" : "") +
      unusedNumbers(table, unused),
  };
}

function describe(table: Table, { axes, isGeographic }: Axes): string {
  const names = isGeographic ? ["latitude", "longitude"] : ["x", "y", "z"];
  const sources = axes.map(
    ({ columns }, at) => `${names[at]} from ${columns.map((column) => columnName(table, column)).join(" and ")}`,
  );
  const place = isGeographic ? "on the globe" : axes.length === 3 ? "in space" : "in a plane";
  return `${cityCount(table.rows.length)} ${place}: ${sources.join(", ")}`;
}

/** Ends the sentence on how the table was read with the columns of numbers that play no part, ids aside. */
function unusedNumbers(table: Table, unused: readonly number[]): string {
  const ids = columnsFor("id", headingsOf(table));
  const isMeasure = (cells: string[]): boolean => isNumeric(cells) && !isCounting(cells);
  const columns = unused.filter((at) => !ids.includes(at) && isMeasure(columnOf(table.rows.slice(0, 100), at)));
  const names = columns.slice(0, 4).map((column) => columnName(table, column));
  return names.length === 0 ? "" : `; not used: ${names.join(", ")}${columns.length > 4 ? " and more" : ""}`;
}

/** Fractions within the range of degrees that come from a map, or lie in a patch away from the origin, as a country does. */
function looksLikeDegrees(coordinates: Float64Array, isFromMap: boolean): boolean {
  const isRound = coordinates.every((value) => Number.isInteger(isFromMap ? value : 20 * value));
  if (coordinates.length < 8 || isRound) return false;
  const ranges = [0, 1].map((axis) => {
    const sizes = coordinates.filter((_, at) => at % 2 === axis).map(Math.abs);
    return { near: sizes.reduce((a, b) => Math.min(a, b)), far: sizes.reduce((a, b) => Math.max(a, b)) };
  });
  const fits = ranges.every(({ far }) => far <= 180) && ranges.some(({ far }) => far <= 90);
  return fits && (isFromMap || ranges.some(({ near, far }) => near >= 10 && far < 2 * near));
}

/** R gives the column of row names no heading at all. */
function withRowNames(table: Table): Table {
  const { header, rows } = table;
  if (!header || rows.some((row) => widthOf([row]) !== header.cells.length + 1)) return table;
  const first = columnOf(rows, 0);
  const isHeaded = [...columnsFor("id", header.cells), ...columnsFor("name", header.cells)].includes(0);
  const areNames = isCounting(first) || countNumbers(first) === 0;
  return areNames && (!isHeaded || table.separator === " ")
    ? { ...table, header: { ...header, cells: ["", ...header.cells] } }
    : table;
}

/** With no header to go by, or no mark for an empty cell, a row of another length would be read askew. */
function checkEvenRows({ header, rows }: Table): void {
  const model = header ?? rows[0];
  const width = widthOf([model]);
  const odd = rows.find((row) => widthOf([row]) !== width && (header || row.cells.length !== model.cells.length));
  if (odd)
    throw new InputError(
      `expected ${width} values like the ${header ? "header" : "first row"}, found ${widthOf([odd])}`,
      odd,
    );
}

/** A separator too many, in a name or a number, pushes the later cells out of their columns. */
function checkOverlongRows({ header, rows }: Table, axes: readonly number[]): void {
  if (!header) return;
  const width = header.cells.length;
  // If the last column may be empty, an empty cell past it can be that column's.
  const mayHide = !axes.includes(width - 1) && rows.some(({ cells }) => cells.length <= width);
  const odd = rows.find((row) => (mayHide ? row.cells.length : widthOf([row])) > width);
  if (!odd) return;
  const cause = `${odd.cells.length} values under ${width} headings`;
  throw new InputError(`${cause}: a name or a number that holds the separator must be in quotes`, odd);
}

function refuseTotal({ cells, line }: Row): void {
  const total = cells.find((cell) => /^(total|sum|summe|gesamt):?$/i.test(cell));
  if (total) throw new InputError(`${quoted(total)} looks like a sum, not a city: remove or rename the row`, { line });
}

function angle(cell: string, isLatitude: boolean, line: number): number {
  const degrees = usableNumber(parseDegrees(cell, isLatitude ? "NS" : "EW"), cell, line);
  const [name, limit] = isLatitude ? ["latitude", 90] : ["longitude", 360];
  if (Math.abs(degrees) <= limit) return degrees;
  const advice = "if the columns are the other way round, or not degrees, give --columns and --coordinates";
  throw new InputError(`${name} ${degrees} is not between -${limit} and ${limit}: ${advice}`, { line });
}

/** The column headed as a name, or else the first of text, or else one of ids that are not just 1, 2, 3… */
function labelsOf(table: Table, axes: readonly number[]): string[] | undefined {
  const { rows } = table;
  const headings = headingsOf(table);
  const ids = columnsFor("id", headings);
  const isText = (cells: string[]): boolean => cells.every(Boolean) && countNumbers(cells) < cells.length;
  const texts = columnsOf(table).filter((at) => !axes.includes(at) && isText(columnOf(rows, at)));
  const column = [...columnsFor("name", headings).filter((at) => !ids.includes(at)), ...texts, ...ids].find(
    (at) => !axes.includes(at),
  );
  if (column === undefined) return undefined;
  const labels = columnOf(rows, column).map((label, city) => label || String(city + 1));
  return labels.every((label, city) => label === String(city + 1)) ? undefined : labels;
}
