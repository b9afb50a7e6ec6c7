import { InputError } from "../../model/errors.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { quoted } from "../input/messages.js";
import { parseNumber, usableNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { parseDegrees } from "./angles.js";
import { columnsFor, namesBoth, type Role } from "./headings.js";
import type { Row, Table, TableCities } from "./rows.js";
import { columnOf, countNumbers, isCounting, tableMark, widthOf } from "./rows.js";

/** Reads a table with a city in each row. */
export function readPoints(given: Table, reading: Reading): TableCities {
  const table = withRowNames(given);
  checkLimit(table.rows.length, LIMITS.cities, "cities");
  checkLimit(table.rows.length * widthOf(table.rows), LIMITS.cells, "cells");
  if (!table.header || table.separator === " ") checkEvenRows(table);
  const { axes, isGeographic } = pointColumns(table, reading);
  checkOverlongRows(table, axes);
  refuseTotal(table.rows[table.rows.length - 1]);
  const points = table.rows.map(({ cells, line }) => {
    const missing = axes.find((column) => !cells[column]);
    if (missing === undefined) return { cells: axes.map((column) => cells[column]), line };
    throw new InputError(`the coordinate in column ${missing + 1} is missing`, { line });
  });
  const mark = isGeographic ? undefined : tableMark(points, table.separator, reading);
  const coordinates = new Float64Array(points.length * axes.length);
  points.forEach(({ cells, line }, city) => {
    cells.forEach((cell, axis) => {
      const value = mark ? usableNumber(parseNumber(cell, mark), cell, line) : angle(cell, axis === 0, line);
      coordinates[city * axes.length + axis] = value;
    });
  });
  const labels = labelsOf(table, axes);
  return {
    cities: points.length,
    metric: { kind: isGeographic ? "GREAT_CIRCLE" : "EUCLIDEAN", dimensions: axes.length as 2 | 3, coordinates },
    ...(labels && { labels }),
  };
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
function labelsOf({ header, rows }: Table, axes: readonly number[]): string[] | undefined {
  const headings = header?.cells ?? [];
  const ids = columnsFor("id", headings);
  const isText = (cells: string[]): boolean => cells.every(Boolean) && countNumbers(cells) < cells.length;
  const texts = [...Array(widthOf(rows)).keys()].filter((at) => !axes.includes(at) && isText(columnOf(rows, at)));
  const column = [...columnsFor("name", headings).filter((at) => !ids.includes(at)), ...texts, ...ids].find(
    (at) => !axes.includes(at),
  );
  if (column === undefined) return undefined;
  const labels = columnOf(rows, column).map((label, city) => label || String(city + 1));
  return labels.every((label, city) => label === String(city + 1)) ? undefined : labels;
}

export interface PointColumns {
  /** x, y and perhaps z; or the latitude, then the longitude. */
  readonly axes: readonly number[];
  readonly isGeographic: boolean;
}

/** Which columns hold the coordinates: those asked for, those that the header names, or the only ones that can. */
export function pointColumns(table: Table, reading: Reading): PointColumns {
  const headings = table.header?.cells ?? [];
  const asked = reading.columns && askedColumns(reading.columns, table);
  if (asked && reading.coordinates) return inOrder(asked, reading);
  const offered = asked ? headings.map((heading, column) => (asked.includes(column) ? heading : "")) : headings;
  const only = (role: Role): number[] => {
    const columns = columnsFor(role, offered);
    if (columns.length <= 1) return columns;
    const names = columns.map((column) => quoted(headings[column])).join(" and ");
    throw new InputError(`${names} could each be ${role}: name the coordinates with --columns`, table.header);
  };
  const hasPlane = namesBoth("x", "y", offered);
  if (namesBoth("latitude", "longitude", offered) && !(hasPlane && reading.coordinates === "xy")) {
    if (hasPlane && !reading.coordinates) {
      throw new InputError("there are both x, y and latitude, longitude: choose with --columns", table.header);
    }
    const axes = [...only("latitude"), ...only("longitude")];
    return reading.coordinates === "xy" ? { axes: axes.reverse(), isGeographic: false } : { axes, isGeographic: true };
  }
  if (asked) return inOrder(asked, reading);
  if (!hasPlane) return inOrder(numericColumns(table, reading), reading);
  const isFlat = reading.coordinates === "lat-lon" || reading.coordinates === "lon-lat";
  return inOrder([...only("x"), ...only("y"), ...(isFlat ? [] : only("z"))], reading);
}

function inOrder(axes: number[], { coordinates = "xy" }: Reading): PointColumns {
  if (coordinates === "xy") return { axes, isGeographic: false };
  if (axes.length > 2) throw new InputError(`${coordinates} needs two columns, not three: name them with --columns`);
  return { axes: coordinates === "lat-lon" ? axes : axes.reverse(), isGeographic: true };
}

function askedColumns(names: readonly string[], { header, rows }: Table): number[] {
  const width = widthOf(rows);
  const columns = names.map((name) => {
    const folded = (text: string): string => text.normalize().toLowerCase();
    const named = header?.cells.map(folded).indexOf(folded(name)) ?? -1;
    if (named >= 0) return named;
    if (/^[1-9]\d*$/.test(name) && Number(name) <= width) return Number(name) - 1;
    const known = header ? header.cells.slice(0, 20).map(quoted).join(", ") : `numbered from 1 to ${width}`;
    throw new InputError(`there is no column ${quoted(name)}: the columns are ${known}`, header);
  });
  if (new Set(columns).size === columns.length && [2, 3].includes(columns.length)) return columns;
  throw new InputError("--columns takes two or three different columns");
}

function numericColumns({ header, rows }: Table, { warn }: Reading): number[] {
  const all = Array.from({ length: widthOf(rows) }, (_, column) => column);
  const ids = columnsFor("id", header?.cells ?? []);
  // Half will do: a damaged cell must be reported, not make its column text.
  const columns = all.filter((at) => !ids.includes(at) && 2 * countNumbers(columnOf(rows, at)) >= rows.length);
  const first = columnOf(rows, columns[0]);
  if (columns.length > 2 && isCounting(first.toSorted((a, b) => Number(a) - Number(b)))) columns.shift();
  else if (columns.length === 3 && first.every((cell, i) => /^\d+$/.test(cell) && !(+cell <= +first[i - 1]))) {
    const choices = `--columns ${listed(columns.slice(1))} or --columns ${listed(columns)}`;
    throw new InputError(`column ${columns[0] + 1} could number the cities or be a coordinate: give ${choices}`);
  }
  if (columns.length < 2) {
    throw new InputError(`expected at least two columns of numbers, found ${columns.length}`, rows[0]);
  }
  if (columns.length > (header ? 2 : 3)) {
    const shape = `${rows.length} rows with ${columns.length} columns of numbers`;
    throw new InputError(
      `${shape} are no matrix, which is square but for labels at its top and left: name the coordinates with --columns`,
    );
  }
  if (columns.length === 3) warn(`took columns ${listed(columns)} for x, y and z; --columns chooses others`);
  else if (header) warn(`took columns ${listed(columns)} for the coordinates; --columns chooses others`, header.line);
  return columns;
}

function listed(columns: readonly number[]): string {
  return columns.map((column) => column + 1).join();
}
