// A first row of numbers may be data or a header. Where both fit, the likelier is taken with a warning, and --header decides.
import { isNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { columnOf, countNumbers, isCounting, isFiller, type Row, shown, type Table, widthOf } from "./rows.js";

/** Above points, a header may number the columns, as pandas' 0,1 does, or count the rows. */
export function withoutNumberedHeader(table: Table, reading: Reading): Table {
  const [top, rows] = [table.rows[0], table.rows.slice(1)];
  if (table.header || rows.length === 0) return table;
  return (reading.header ?? headsPoints(top, { ...table, rows }, reading)) ? { ...table, rows } : table;
}

function headsPoints(top: Row, { rows, separator }: Table, reading: Reading): boolean {
  const cells = top.cells.slice(0, widthOf([top]));
  // pandas writes nothing above its index, or "Unnamed: 0" once it has read that back.
  const hasIndex = /^(Unnamed: 0)?$/.test(cells[0]) && rows.every((row) => row.cells[0] !== "");
  if (hasIndex && cells[1] === "0" && isCounting(cells.slice(1))) return true;
  if (separator === undefined || rows.length < 3) return false;
  if (!cells.every((cell) => /^\d+$/.test(cell))) {
    return cells.length === 2 && isCounting(cells) && guessed(false, top, "the columns' numbers", separator, reading);
  }

  // Whole numbers do not belong above a column of names or decimals, nor small ones above a column of large ones.
  const columns = cells.map((_, column) => columnOf(rows, column));
  const isOdd = columns.some((column) => column.every((cell) => !/^-?\d+$/.test(cell)));
  const isSmall = columns.some((column) => column.some((cell) => Math.abs(Number.parseFloat(cell)) > 20));
  const isNumbered = cells.length > 2 && isCounting([cells[0], ...columns[0]]);
  if (isCounting(cells) && !(isNumbered && cells[0] === "1")) {
    return guessed(isOdd || (isSmall && cells[0] === "0"), top, "the columns' numbers", separator, reading);
  }
  const others = cells.filter((cell) => Number(cell) !== rows.length);
  const countsRows = others.length < cells.length && (Number(cells[0]) === rows.length || Number(cells[0]) <= 3);
  if (isNumbered || !countsRows || rows.length <= 3) return false;
  const isHeader = isOdd || (isSmall && others.every((cell) => Number(cell) <= 3));
  return guessed(isHeader, top, "a count of the rows", separator, reading);
}

/** Above a matrix, a header may label the cities by numbers. */
export function withNumberedHeader(table: Table, reading: Reading): Table {
  const [top, rows] = [table.rows[0], table.rows.slice(1)];
  if (table.header || rows.length < 2) return table;
  return (reading.header ?? headsMatrix(top, { ...table, rows }, reading)) ? { header: top, rows } : table;
}

function headsMatrix(top: Row, { rows, separator }: Table, reading: Reading): boolean {
  const cells = top.cells.slice(0, widthOf([top]));
  const [corner, labels] = [cells.slice(0, -rows.length), cells.slice(-rows.length)];
  if (labels.length < rows.length || countNumbers(corner) > 0) return false;
  if (corner.length === 0) return rows.length > 2 && isCounting(labels);
  // Whatever word fills the rest of a diagonal is the first cell of that diagonal too.
  if (corner[0] !== "" && rows.every((row, at) => row.cells[at + 1] === corner[0])) return false;
  const isRepeated = corner.some((_, column) => columnOf(rows, column).join() === labels.join());
  if (isCounting(labels) && (isRepeated || corner.length > 1 || !isFiller(corner[0]))) return true;
  if (!isRepeated || corner.length > 1 || !isFiller(corner[0])) return isRepeated;

  // What is left is also a matrix without labels whose first diagonal cell is empty, since it is symmetric.
  const areIds = labels.every((label) => /^\d+$/.test(label)) && new Set(labels).size === labels.length;
  if (corner[0] !== "" || !areIds || !isNumber(rows[0].cells[1] ?? "")) return false;
  return guessed(!couldBeDistances(labels.map(Number), rows), top, "the cities' labels", separator, reading);
}

/** Distances to one more city obey the triangle inequality, and differ from each other. Ids seldom do both. */
function couldBeDistances(values: readonly number[], rows: readonly Row[]): boolean {
  let [pairs, triangles, sum, longest] = [0, 0, 0, 0];
  const sample = values.slice(0, 100);
  sample.forEach((a, i) => {
    sample.slice(0, i).forEach((b, j) => {
      const between = Number.parseFloat(rows[i].cells[j + 1] || rows[j].cells[i + 1]);
      if (Math.abs(a - b) <= 1.1 * between && between <= 1.1 * (a + b)) triangles++;
      [pairs, sum, longest] = [pairs + 1, sum + between, Math.max(longest, between)];
    });
  });
  const [least, most] = [Math.min(...sample), Math.max(...sample)];
  const isSerial = most - least === sample.length - 1 || (least > longest && most - least < sum / pairs / 2);
  return 3 * triangles > pairs && !isSerial;
}

function guessed(isHeader: boolean, row: Row, what: string, separator: Table["separator"], { warn }: Reading): boolean {
  const [taken, other, flag] = isHeader ? [what, "a city", "--no-header"] : ["a city", what, "--header"];
  warn(`took ${shown(row, separator)} for ${taken}; if it is ${other}, give ${flag}`, row.line);
  return isHeader;
}
