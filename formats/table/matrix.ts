import { InputError } from "../../model/errors.js";
import { checkLimit, LIMITS } from "../input/limits.js";
import { isNumber, parseNumber, usableNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { symmetricMatrix } from "../input/symmetric-matrix.js";
import type { Row, Separator, Table, TableCities } from "./rows.js";
import { columnOf, isBlank, isCounting, isFiller, tableMark, widthOf } from "./rows.js";

/** A table seen as a matrix. */
export interface Grid {
  /** Without their labels. Cell j of row i is the distance from city i to city j. */
  readonly rows: readonly Row[];
  readonly labels?: readonly string[];
  /** Only the triangle below or above the diagonal is given. */
  readonly half?: "lower" | "upper";
  /** The rows and the columns bear the same labels, as those of points never do. */
  readonly isLabelledTwice: boolean;
}

/** Parts a table's labels from its numbers, and puts these where a full matrix has them. It need not come out square. */
export function findGrid(table: Table): Grid {
  const { header, rows } = withNumberedHeader(withoutMargin(table));
  const first = columnOf(rows, 0);
  const headings = header?.cells.filter(Boolean) ?? [];
  const columnLabels = headings.slice(-rows.length);
  const isLabelledTwice = rows.length > 1 && columnLabels.toSorted().join("\n") === first.toSorted().join("\n");
  const hasLabels =
    isLabelledTwice ||
    2 * first.filter((cell) => !isNumber(cell) && !isFiller(cell)).length > rows.length ||
    (isCounting(first) && widthOf(rows) === rows.length + 1);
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
  checkLimit(cities, LIMITS.matrixCities, "cities in a distance matrix");
  const order = first.map((label) => columnLabels.indexOf(label));
  return { ...grid, rows: block.map(({ cells, line }) => ({ cells: order.map((at) => cells[at] ?? ""), line })) };
}

/** A sheet's table need not start in its first column. */
function withoutMargin({ header, rows }: Table): Table {
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Number.POSITIVE_INFINITY);
  const shifted = ({ cells, line }: Row): Row => ({ cells: cells.slice(margin), line });
  return { header, rows: margin > 0 ? rows.map(shifted) : rows };
}

/** Cities may be labelled by numbers, which makes the header look like data. */
function withNumberedHeader(table: Table): Table {
  const [top, ...rows] = table.rows;
  if (table.header || rows.length < 2) return table;
  const [corner, ...others] = top.cells.slice(0, widthOf([top]));
  // A matrix's first row repeats its first column anyway, but then its diagonal is all numbers, or has none.
  const repeatsLabels = !isNumber(corner) && others.join() === columnOf(rows, 0).join();
  const labelsBoth = repeatsLabels && (isCounting(others) || isNumber(rows[0].cells[1] ?? ""));
  const countsColumns = rows.length > 2 && rows.length === others.length + 1 && isCounting([corner, ...others]);
  return labelsBoth || countsColumns ? { header: top, rows } : table;
}

export interface Triangle {
  /** One for each city, with each distance in its column of the full matrix. */
  readonly rows: readonly Row[];
  readonly half: "lower" | "upper";
}

/** The rows as one half of a matrix, if each holds one value more than the last, or each one fewer. */
export function asTriangle(block: readonly Row[], hasRowForEachCity: boolean): Triangle | undefined {
  if (block.length < (hasRowForEachCity ? 2 : 3)) return undefined;
  const packed = block.map(({ cells, line }) => ({ cells: cells.filter((cell) => !isBlank(cell)), line }));
  const half = packed[0].cells.length < packed[1].cells.length ? "lower" : "upper";
  const growing = half === "lower" ? packed : packed.toReversed();
  const tip = growing[0].cells.length;
  if (tip > 1 || growing.some(({ cells }, i) => cells.length !== tip + i)) return undefined;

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

function endsInDiagonal(rows: readonly Row[], half: Triangle["half"]): boolean {
  const edge = rows.map(({ cells }) => cells.at(half === "lower" ? -1 : 0) as string);
  if (edge.every((cell) => isFiller(cell) || /^[0.,]+$/.test(cell))) return true;
  if (new Set(edge).size > 1) return false;
  const doubt = `every row of the triangle ${half === "lower" ? "ends" : "begins"} with ${edge[0]}`;
  throw new InputError(`${doubt}, which may or may not be its diagonal: write the diagonal as 0`, rows[0]);
}

/** Reads the distances of a full or triangular matrix. */
export function readGrid(grid: Grid, separator: Separator | undefined, reading: Reading): TableCities {
  const { rows, labels } = grid;
  const cities = rows.length;
  if (!grid.half && widthOf(rows) !== cities) {
    throw new InputError(`a matrix must be square, but this has ${cities} rows and ${widthOf(rows)} columns`);
  }
  const matrix = symmetricMatrix(cities, labels);
  const mark = tableMark(rows, separator, reading);
  const half = grid.half ?? halfBesideZeros(grid, reading);
  rows.forEach(({ cells, line }, a) => {
    for (let b = half === "upper" ? a : 0; b < (half === "lower" ? a : cities); b++) {
      if (a === b) continue;
      if (!cells[b]) throw new InputError(`the distance from city ${a + 1} to city ${b + 1} is missing`, { line });
      matrix.set(a, b, usableNumber(parseNumber(cells[b], mark), cells[b], line), line);
    }
  });
  return { cities, metric: matrix.finish(), ...(labels && { labels }) };
}

/** Programs that fill in one triangle leave the other as zeros. */
function halfBesideZeros({ rows }: Grid, { warn }: Reading): Grid["half"] {
  const isZero = (cell: string): boolean => /^0([.,]0*)?(e\+00)?$/.test(cell);
  const lowerIsZero = rows.every(({ cells }, a) => cells.slice(0, a).every(isZero));
  const upperIsZero = rows.every(({ cells }, a) => cells.slice(a + 1, rows.length).every(isZero));
  if (lowerIsZero === upperIsZero) return undefined;
  const half = lowerIsZero ? "upper" : "lower";
  warn(`one half of the matrix is all zeros, so only the ${half} triangle is read`);
  return half;
}
