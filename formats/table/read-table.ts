import { InputError } from "../../model/errors.js";
import { parseNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { namesBoth, namesCoordinates } from "./headings.js";
import { findGrid, type Grid, readGrid } from "./matrix.js";
import { readPairs } from "./pairs.js";
import { readPoints } from "./points.js";
import type { Table, TableCities } from "./rows.js";
import { isCounting, isFiller, widthOf } from "./rows.js";

/** Reads a table as points or as distances, whichever it can be. */
export function readTable(table: Table, reading: Reading): TableCities {
  const asksForPoints = reading.columns !== undefined || reading.coordinates !== undefined;
  if (reading.table === "matrix" && asksForPoints) {
    throw new InputError("a distance matrix has no coordinates: --columns and --coordinates do not apply");
  }
  if (reading.table === "points" || asksForPoints) return readPoints(withPandasHeader(table), reading);
  const { header } = table;
  const hasCoordinates = header !== undefined && namesCoordinates(header.cells);
  const grid = findGrid(table);
  if (!grid.isLabelledTwice && !hasCoordinates && header && namesBoth("from", "to", header.cells)) {
    return readPairs(table, header, reading);
  }
  const isMatrix = reading.table === "matrix" || grid.isLabelledTwice || (!hasCoordinates && isShapedAsMatrix(grid));
  return isMatrix ? readGrid(grid, table.separator, reading) : readPoints(withPandasHeader(table), reading);
}

function isShapedAsMatrix({ rows, half }: Grid): boolean {
  const size = rows.length;
  if (half) return true;
  if (size !== widthOf(rows) || size === 1) return false;
  if (size > 3) return true;
  const at = (a: number, b: number): string => rows[a].cells[b] ?? "";
  const value = (cell: string): number => (isFiller(cell) ? 0 : parseNumber(cell.replace(",", "."), "point"));
  const everywhere = (holds: (a: number, b: number) => boolean): boolean =>
    rows.every((_, a) => rows.every((_, b) => holds(a, b)));
  const isSymmetric = everywhere((a, b) => value(at(a, b)) === value(at(b, a)) && value(at(a, b)) >= 0);
  const isHollow = everywhere((a, b) => (a === b ? value(at(a, b)) === 0 : value(at(a, b)) > 0));
  if (!isSymmetric && !isHollow) return false;
  throw new InputError(
    `a ${size} × ${size} table is ambiguous, as it could be points or a distance matrix: give --table points or --table matrix`,
  );
}

/** pandas heads unnamed columns 0, 1, 2, with nothing above the index. */
function withPandasHeader(table: Table): Table {
  const [top, ...rows] = table.rows;
  const isHeader = !table.header && rows.length > 0 && top.cells[0] === "" && top.cells[1] === "0";
  const isIndexed = rows.every(({ cells }) => cells[0] !== "");
  return isHeader && isIndexed && isCounting(top.cells.slice(1)) ? { ...table, rows } : table;
}
