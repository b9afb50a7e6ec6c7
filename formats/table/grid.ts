// Sees a table as a matrix: parts its labels from its numbers, and puts these where a full matrix has them.
import { InputError } from "../../model/errors.js";
import { isNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { withNumberedHeader } from "./first-row.js";
import { columnsFor } from "./headings.js";
import { columnOf, columnsOf, isBlank, isCounting, isFiller, isZero, type Row, type Table, widthOf } from "./rows.js";

export interface Grid {
  /** Without their labels. Cell j of row i is the distance from city i to city j. */
  readonly rows: readonly Row[];
  readonly labels?: readonly string[];
  /** Only the triangle below or above the diagonal is given. */
  readonly half?: "lower" | "upper";
  /** The rows and the columns bear the same labels, as those of points never do. */
  readonly isLabelledTwice?: boolean;
}

/** The result need not be square. */
export function findGrid(table: Table, reading: Reading): Grid {
  const { header, rows } = withOneLabelColumn(withNumberedHeader(withoutMargin(table), reading));
  const first = columnOf(rows, 0);
  const headings = header?.cells.filter(Boolean) ?? [];
  const columnLabels = headings.slice(-rows.length);
  const isLabelledTwice = rows.length > 1 && areSame(columnLabels, first);
  const hasLabels = isLabelledTwice || areNames(first) || (isCounting(first) && widthOf(rows) === rows.length + 1);
  const block = hasLabels ? rows.map(({ cells, line }) => ({ cells: cells.slice(1), line })) : rows;
  const triangle = asTriangle(block, isLabelledTwice);
  const cities = (triangle?.rows ?? block).length;
  // A road atlas leaves out the row and the column that would be empty, so each list lacks one name.
  const atlas = triangle?.half === "lower" ? [columnLabels[0], ...first] : [...first, ...columnLabels.slice(-1)];
  const candidates = hasLabels ? [first, header ? atlas : []] : [headings];
  const grid = { labels: candidates.find((names) => names.length === cities), isLabelledTwice };
  if (triangle) return { ...grid, ...triangle };
  const isShuffled = isLabelledTwice && columnLabels.some((label, at) => label !== first[at]);
  if (!isShuffled) return { ...grid, rows: block };
  const order = first.map((label) => columnLabels.indexOf(label));
  return { ...grid, rows: block.map(({ cells, line }) => ({ cells: order.map((at) => cells[at] ?? ""), line })) };
}

function areSame(some: readonly string[], others: readonly string[]): boolean {
  return some.toSorted().join("\n") === others.toSorted().join("\n");
}

function isName(cell: string): boolean {
  return !isNumber(cell) && !isFiller(cell);
}

function areNames(cells: readonly string[]): boolean {
  return 2 * cells.filter(isName).length > cells.length;
}

/** A sheet's table need not start in its first column. */
function withoutMargin(table: Table): Table {
  const { rows } = table;
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Number.POSITIVE_INFINITY);
  return margin > 0 ? { ...table, rows: rows.map(({ cells, line }) => ({ cells: cells.slice(margin), line })) } : table;
}

/** Any number of columns may label the rows, on either side of the square. The most telling one is put first. */
function withOneLabelColumn(table: Table): Table {
  const { header, rows } = table;
  const width = widthOf(rows);
  let end = width;
  while (end > rows.length && areNames(columnOf(rows, end - 1))) end--;
  const start = end - rows.length;
  if (rows.length < 2 || (start < 2 && end === width)) return table;
  const headings = header?.cells.slice(0, end) ?? [];
  const above = headings.filter(Boolean).slice(-rows.length);
  const outside = columnsOf(table).filter((column) => column < start || column >= end);
  const ids = columnsFor("id", headings);
  const tests = [(cells: string[]) => areSame(cells, above), areNames, isCounting];
  const ranked = tests.flatMap((fits) => outside.filter((column) => fits(columnOf(rows, column))));
  if (outside.some((column) => !ranked.includes(column) && !ids.includes(column))) return table;
  const [label] = [...ranked, ...outside];
  return {
    header: header && { ...header, cells: above },
    rows: rows.map(({ cells, line }) => ({ cells: [cells[label] ?? "", ...cells.slice(start, end)], line })),
  };
}

/** The rows as one half of a matrix, if each holds one value more than the last, or each one fewer. */
function asTriangle(block: readonly Row[], hasRowForEachCity: boolean): Grid | undefined {
  if (block.length < (hasRowForEachCity ? 2 : 3)) return undefined;
  const pack = ({ cells, line }: Row): Row => ({ cells: cells.filter((cell) => !isBlank(cell)), line });
  const half = pack(block[0]).cells.length < pack(block[1]).cells.length ? "lower" : "upper";
  const ordered = half === "lower" ? block : block.toReversed();
  const tip = pack(ordered[0]).cells.length;
  if (tip > 1) return undefined;
  const growing = ordered.map(pack);
  if (growing.some(({ cells }, i) => cells.length !== tip + i)) return undefined;

  if (tip === 1 && !hasRowForEachCity && !endsInDiagonal(growing, half)) {
    growing.unshift({ cells: [], line: growing[0].line });
  }
  if (half === "lower") return { rows: growing, half };
  const padded = ({ cells, line }: Row): Row => ({
    cells: [...Array<string>(growing.length - cells.length).fill(""), ...cells],
    line,
  });
  return { rows: growing.toReversed().map(padded), half };
}

function isOnDiagonal(cell: string): boolean {
  return isFiller(cell) || isZero(cell);
}

function endsInDiagonal(rows: readonly Row[], half: Grid["half"]): boolean {
  const edge = rows.map(({ cells }) => cells.at(half === "lower" ? -1 : 0) as string);
  if (edge.every(isOnDiagonal)) return true;
  if (new Set(edge).size > 1) return false;
  const doubt = `every row of the triangle ${half === "lower" ? "ends" : "begins"} with ${edge[0]}`;
  throw new InputError(`${doubt}, which may or may not be its diagonal: write the diagonal as 0`, rows[0]);
}

/** A matrix whose line breaks mean nothing, perhaps after its size. Its diagonal of zeros shows its layout. */
export function unwrappedGrid({ header, rows }: Table, reading: Reading): Grid | undefined {
  if (!reading.table && !rows.slice(0, 2).some(({ cells }) => cells.slice(0, 2).some(isOnDiagonal))) return undefined;
  const names: string[] = [];
  const [values, lines]: [string[], number[]] = [[], []];
  for (const { cells, line } of rows) {
    cells.forEach((cell, column) => {
      if (column === 0 && isName(cell)) names.push(cell);
      else if (cell !== "") lines[values.push(cell) - 1] = line;
    });
  }
  const layOut = (half: Grid["half"], first: number): Grid | undefined => {
    const count = values.length - first;
    const size = half ? (Math.sqrt(8 * count + 1) - 1) / 2 : Math.sqrt(count);
    if (!Number.isInteger(size) || size < 2 || (first > 0 && Number(values[0]) !== size)) return undefined;
    let next = first;
    const rowAt = (_: unknown, row: number): Row => {
      const [from, to, start] = [half === "upper" ? row : 0, half === "lower" ? row + 1 : size, next];
      next += to - from;
      return { cells: Array<string>(from).fill("").concat(values.slice(start, next)), line: lines[start] };
    };
    const labels = [names, header?.cells.filter(Boolean)].find((list) => list?.length === size);
    return names.length > 0 && labels !== names
      ? undefined
      : { rows: Array.from({ length: size }, rowAt), half, labels };
  };
  const grids = ([undefined, "lower", "upper"] as const).flatMap((half) => layOut(half, 0) ?? layOut(half, 1) ?? []);
  const hollow = grids.find((grid) =>
    grid.rows.every(({ cells }, a) => isOnDiagonal(cells[a]) && (a === 0 || !isOnDiagonal(cells[a - 1] || "1"))),
  );
  if (reading.table) return hollow ?? grids.find(({ half }) => !half);
  if (!hollow || hollow.rows.length < 4) return undefined;
  reading.warn("took the numbers for a matrix whose rows run over several lines; --table matrix or points decides");
  return hollow;
}
