// Decides whether a table holds points, a distance matrix, or pairs of cities with their distances.
import { InputError } from "../../model/errors.js";
import { LIMITS } from "../input/limits.js";
import { parseNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { withoutNumberedHeader } from "./first-row.js";
import { findGrid, type Grid, unwrappedGrid } from "./grid.js";
import { namesCoordinates } from "./headings.js";
import { readMatrix } from "./matrix.js";
import { endsOfAllPairs, readPairs } from "./pairs.js";
import { readPoints } from "./points.js";
import { headingsOf, isFiller, type Table, type TableCities, widthOf } from "./rows.js";

export function readTable(table: Table, reading: Reading): TableCities {
  const asksForPoints = reading.coordinates !== undefined || (reading.columns && reading.table !== "pairs");
  const kind = reading.table ?? (asksForPoints ? "points" : undefined);
  if (kind !== "points" && asksForPoints) {
    throw new InputError("a distance matrix has no coordinates: --columns and --coordinates do not apply");
  }
  const distances = kind === "points" ? undefined : readDistances(table, reading);
  return distances ?? readPoints(withoutNumberedHeader(table, reading), reading);
}

function readDistances(table: Table, reading: Reading): TableCities | undefined {
  const asMatrix = (grid: Grid): TableCities => readMatrix(grid, table.separator, reading);
  const hasCoordinates = !reading.table && namesCoordinates(headingsOf(table));
  const mayBeGrid = reading.table !== "pairs" && table.rows.length <= LIMITS.matrixCities + 1;
  const grid = mayBeGrid ? findGrid(table, reading) : undefined;
  if (grid?.isLabelledTwice) return asMatrix(grid);
  if (hasCoordinates) {
    if (endsOfAllPairs(table))
      reading.warn("took the rows for points; if they are pairs of cities, give --table pairs");
    return undefined;
  }
  const pairs = readPairs(table, reading);
  if (pairs) return pairs;
  const isSquare = grid && (grid.half !== undefined || grid.rows.length === widthOf(grid.rows));
  const isWhole = isSquare && (grid.half !== undefined || widthOf(grid.rows.slice(-1)) === grid.rows.length);
  const unwrapped = isWhole ? undefined : unwrappedGrid(table, reading);
  if (unwrapped || reading.table) return asMatrix(unwrapped ?? grid ?? { rows: table.rows });
  return isSquare && isMatrix(grid) ? asMatrix(grid) : undefined;
}

/** A square of two or three rows is as likely to be points, so it is refused if it could be a matrix. */
function isMatrix({ rows, half }: Grid): boolean {
  const size = rows.length;
  if (half || size > 3) return true;
  if (size === 1) return false;
  const at = (a: number, b: number): number => {
    const cell = rows[a].cells[b] ?? "";
    return isFiller(cell) ? 0 : parseNumber(cell.replace(",", "."), "point");
  };
  const everywhere = (holds: (a: number, b: number) => boolean): boolean =>
    rows.every((_, a) => rows.every((_, b) => holds(a, b)));
  const isSymmetric = everywhere((a, b) => at(a, b) === at(b, a) && at(a, b) >= 0);
  const isHollow = everywhere((a, b) => (a === b ? at(a, b) === 0 : at(a, b) > 0));
  if (!isSymmetric && !isHollow) return false;
  const doubt = `a ${size} × ${size} table is ambiguous, as it could be points or a distance matrix`;
  throw new InputError(`${doubt}: give --table points or --table matrix`);
}
