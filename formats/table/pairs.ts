// Reads distances in long form, also called an edge list: a row for each pair of cities.
import { InputError } from "../../model/errors.js";
import { cityCount } from "../input/messages.js";
import { parseNumber, usableNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { symmetricMatrix } from "../input/symmetric-matrix.js";
import { askedColumns, columnName, columnsFor, namesBoth } from "./headings.js";
import {
  columnOf,
  columnsOf,
  headingsOf,
  isCounting,
  isNumeric,
  type Table,
  type TableCities,
  tableMark,
  widthOf,
} from "./rows.js";

/** The distances, if the table lists pairs. */
export function readPairs(given: Table, reading: Reading): TableCities | undefined {
  const table = !given.header && (reading.header ?? hasNumberedHeader(given)) ? belowFirstRow(given) : given;
  const columns = table.rows.length > 0 ? pairColumns(table, reading) : undefined;
  return columns && readColumns(table, columns, reading);
}

/** The header 0,1,2 is no edge if there is no city 0 below it, or if the edge from 0 to 1 follows. */
function hasNumberedHeader({ rows: [top, ...rows] }: Table): boolean {
  if (top.cells.join() !== "0,1,2") return false;
  const atZero = rows.filter(({ cells }) => cells[0] === "0" || cells[1] === "0");
  return atZero.length === 0 || atZero.some(({ cells }) => cells[1] === "1");
}

function belowFirstRow(table: Table): Table {
  return { ...table, rows: table.rows.slice(1) };
}

/** The columns of the two cities and of their distance. */
function pairColumns(table: Table, reading: Reading): number[] | undefined {
  if (reading.columns) {
    const asked = askedColumns(reading.columns, table);
    if (new Set(asked).size === 3 && asked.length === 3) return asked;
    throw new InputError("with --table pairs, --columns takes three columns: from, to and the distance");
  }
  const headings = headingsOf(table);
  if (namesBoth("from", "to", headings)) {
    return withDistance(table, [columnsFor("from", headings)[0], columnsFor("to", headings)[0]], reading);
  }
  const ends = endsOfAllPairs(table) ?? (reading.table === "pairs" ? [0, 1] : undefined);
  if (ends && !table.header && !reading.table && isNumeric(columnOf(table.rows, ends[0]))) {
    reading.warn("took the rows for pairs of cities with their distances; if they are points, give --table points");
  }
  return ends && withDistance(table, ends, reading);
}

function withDistance(table: Table, ends: readonly number[], { warn }: Reading): number[] {
  const headings = table.header?.cells;
  const headed = columnsOf(table).filter((column) => !ends.includes(column) && (!headings || headings[column]));
  const others = headed.length > 1 ? measuresBeside(table, ends) : headed;
  const named = columnsFor("distance", headingsOf(table)).filter((column) => others.includes(column));
  const [distance, rival] = named.length === 1 ? named : others;
  if (distance === undefined || rival !== undefined) {
    const advice = "name them with --table pairs and --columns";
    throw new InputError(`a list of pairs needs three columns, from, to and a distance: ${advice}`, table.header);
  }
  if (others.length > 1) {
    warn(`took ${columnName(table, distance)} for the distance; --table pairs with --columns chooses another`);
  }
  return [...ends, distance];
}

/** The other columns of numbers, but for those that count the rows. */
function measuresBeside(table: Table, ends: readonly number[]): number[] {
  const isMeasure = (cells: string[]): boolean => isNumeric(cells) && !isCounting(cells);
  return columnsOf(table).filter((column) => !ends.includes(column) && isMeasure(columnOf(table.rows, column)));
}

/** Whatever their headings, two columns list pairs if nearly every pair of their values occurs, and none twice. */
export function endsOfAllPairs(table: Table): number[] | undefined {
  const first = columnsOf(table).slice(0, 5);
  const candidates = first.flatMap((a) => first.slice(a + 1).map((b) => [a, b]));
  return candidates.find((ends) => holdsAllPairs(table, ends) && hasDistances(table, ends));
}

function holdsAllPairs({ rows }: Table, ends: readonly number[]): boolean {
  const most = Math.ceil(Math.sqrt(2.5 * rows.length)) + 1;
  const cityOf = new Map<string, number>();
  const seen = new Uint8Array(most * most);
  let pairs = 0;
  for (const { cells } of rows) {
    for (const end of ends) if (!cityOf.has(cells[end])) cityOf.set(cells[end], cityOf.size);
    const [a, b] = ends.map((end) => cityOf.get(cells[end]) as number);
    if (cityOf.size > most || seen[a * most + b]++ > 0) return false;
    if (a !== b && seen[b * most + a] === 0) pairs++;
  }
  const cities = cityOf.size;
  const isNumbered = isCounting(columnOf(rows, ends[0]));
  return cities >= (isNumbered ? 4 : 3) && pairs >= 0.4 * cities * (cities - 1);
}

/** The points of a lattice hold every pair too. But a city's distance to itself is one value, and unlike the others. */
function hasDistances(table: Table, [from, to]: readonly number[]): boolean {
  return measuresBeside(table, [from, to]).some((column) => {
    const loops = table.rows.filter(({ cells }) => cells[from] === cells[to]);
    const diagonal = new Set(columnOf(loops, column));
    const alike = table.rows.filter(({ cells }) => diagonal.has(cells[column])).length - loops.length;
    return diagonal.size <= 1 && 2 * alike < table.rows.length - loops.length;
  });
}

function readColumns(table: Table, columns: readonly number[], reading: Reading): TableCities {
  const [from, to, distance] = columns;
  const { rows } = table;
  const width = table.header?.cells.length ?? widthOf(rows.slice(0, 1));
  const names = new Set<string>();
  for (const row of rows) {
    const { cells } = row;
    const isWhole = cells[from] && cells[to] && (cells[distance] || cells[from] === cells[to]);
    if (!isWhole || widthOf([row]) > width) throw new InputError("expected two cities and their distance", row);
    names.add(cells[from]).add(cells[to]);
  }
  const labels = [...names];
  // Cities that are numbered keep their numbers in a tour.
  if (labels.every((label) => /^\d+$/.test(label))) labels.sort((a, b) => Number(a) - Number(b));
  const cityOf = new Map(labels.map((label, city) => [label, city]));
  const matrix = symmetricMatrix(labels.length, reading.warn, labels);
  const mark = tableMark(rows, (cells) => [cells[distance] ?? ""], table.separator, reading);
  for (const { cells, line } of rows) {
    const [a, b] = [cityOf.get(cells[from]), cityOf.get(cells[to])] as number[];
    if (a !== b) matrix.set(a, b, usableNumber(parseNumber(cells[distance], mark), cells[distance], line), line);
  }
  const [first, second, third] = columns.map((column) => columnName(table, column));
  const readAs = `pairs of ${cityCount(labels.length)}, from ${first} to ${second}, with the distance in ${third}`;
  return { cities: labels.length, metric: matrix.finish(), labels, readAs };
}
