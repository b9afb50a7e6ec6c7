// Finds a table's header and data among its titles, comments and notes.
import { InputError } from "../../model/errors.js";
import { isNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { namesBoth, namesCoordinates } from "./headings.js";
import { countNumbers, isBlank, type Row, type Separator, shown, type Table, widthOf } from "./rows.js";
import { countValues, splitRows } from "./split.js";

const LONGEST_PREAMBLE = 50;
const MAX_WARNINGS = 10;

/** What might be a city is never dropped without a warning. */
export function findTable(text: string, reading: Reading): Table {
  const { rows: all, separator } = splitRows(text);
  const lines = withoutComments(all);
  const { headerAt, dataAt } = namedHeader(lines) ?? otherHeader(lines, separator);
  const header: Row | undefined = lines[headerAt];
  const headings = header?.cells.join().toLowerCase();
  // Files joined end to end repeat their header.
  const rows = lines.slice(dataAt).filter(({ cells }) => !header || cells.join().toLowerCase() !== headings);
  if (rows.length > 0 && isUnits(rows[0])) rows.shift();
  const notes: Row[] = [];
  while (rows.length > 1 && isNote(rows, header, separator)) notes.push(rows.pop() as Row);
  if (rows.length === 0) throw new InputError("found no cities: expected TSPLIB, JSON, or rows of numbers");
  if (!reading.header) rows.splice(0, sizeRows(rows));

  // A city that lacks its coordinates looks like a title, and one whose name begins with # like a comment.
  const [{ cells: firstCells, line: firstLine }] = rows;
  const isLikeCity = ({ cells, line }: Row): boolean =>
    separator !== " " && cells.length === firstCells.length && line >= (header ? header.line + 1 : firstLine - 1);
  const titles = lines
    .slice(0, dataAt)
    .filter((row) => row !== header && (countNumbers(row.cells) > 0 || isLikeCity(row)));
  const skipped = [...titles, ...all.filter(isComment).filter(isLikeCity), ...notes];
  for (const row of skipped.slice(0, MAX_WARNINGS)) {
    reading.warn(`skipped ${shown(row, separator)}, which is not a city`, row.line);
  }
  if (skipped.length > MAX_WARNINGS) reading.warn(`skipped ${skipped.length - MAX_WARNINGS} more such rows`);
  return { header, rows, separator };
}

interface Layout {
  /** −1 if there is none. */
  readonly headerAt: number;
  readonly dataAt: number;
}

/** "#2 Dock" may be a name, and #N/A or #REF! is a spreadsheet's failed formula. */
function isComment({ cells }: Row): boolean {
  if (/^(#|%|\/\/)($|[\s#])/.test(cells[0])) return true;
  return /^#(?!N\/?[AVD]$|\S+[!?]$)/.test(cells[0]) && countNumbers(cells) === 0;
}

/** NumPy and gnuplot write the header as a comment, so the last comment above the data stays if it could be one. */
function withoutComments(rows: readonly Row[]): Row[] {
  const kept = rows.filter((row) => !isComment(row));
  const above = rows[rows.indexOf(kept[0]) - 1];
  if (!above || countNumbers(kept[0].cells) === 0) return kept;
  const [first, ...others] = above.cells;
  const name = first.replace(/^[#%/\s]+/, "");
  // A lone # may also be the heading of the rows' numbers.
  const cells = name === "" && above.cells.length > kept[0].cells.length ? others : [name || first, ...others];
  const isHeader = cells.length === kept[0].cells.length && countNumbers(cells) === 0;
  return isHeader ? [{ cells, line: above.line }, ...kept] : kept;
}

/** A title may mention x and y, or from and to, as well, so the header is the last row above the data that does. */
function namedHeader(lines: readonly Row[]): Layout | undefined {
  let headerAt = -1;
  for (const [at, { cells }] of lines.slice(0, LONGEST_PREAMBLE).entries()) {
    const numbers = countNumbers(cells);
    if (numbers > 0 && headerAt >= 0) break;
    if ((numbers < 2 && namesCoordinates(cells)) || (numbers === 0 && namesBoth("from", "to", cells))) headerAt = at;
  }
  return headerAt < 0 ? undefined : { headerAt, dataAt: headerAt + 1 };
}

function otherHeader(lines: readonly Row[], separator: Separator): Layout {
  let dataAt = lines.findIndex(({ cells }) => countValues(cells) >= 2);
  if (dataAt < 0) dataAt = lines.findLastIndex(({ cells }) => countNumbers(cells) > 0);
  if (dataAt < 0) dataAt = lines.length;
  while (dataAt > 0 && isData(lines[dataAt - 1], lines[dataAt], separator)) dataAt--;
  const isOneCell = lines[dataAt]?.cells.length === 1 && countValues(lines[dataAt].cells) === 2;
  const headerAt = lines.slice(0, dataAt).findLastIndex(({ cells }) => isOneCell || cells.filter(Boolean).length >= 2);
  const header: Row | undefined = lines[headerAt];
  if (!header || countNumbers(header.cells) > 0) return { headerAt: -1, dataAt };
  // Between blanks, a title's words look like headings: these must fit the columns, and stand right above them.
  const spare = widthOf(lines.slice(dataAt)) - header.cells.length;
  const isTitle = separator === " " && (![0, 1].includes(spare) || lines[headerAt + 1]?.line !== header.line + 1);
  return isTitle ? { headerAt: -1, dataAt } : { headerAt, dataAt: headerAt + 1 };
}

/** A row with fewer than two numbers may still be a triangle's tip or a damaged city. But a title's words may hold one. */
function isData({ cells }: Row, below: Row | undefined, separator: Separator): boolean {
  if (cells.filter(Boolean).filter(isBlank).length >= 2) return true;
  if (countNumbers(cells) === 0) return false;
  const isLikeBelow = cells.length === below?.cells.length && countNumbers(below.cells) === 1;
  return separator !== " " || isNumber(cells[0]) || isLikeBelow || cells.length + 1 === below?.cells.length;
}

function isUnits({ cells }: Row): boolean {
  return countValues(cells) === 0 && cells.every((cell) => /^([([].*[)\]]|[kcm]?m|mi|deg|degrees|°|-|)$/.test(cell));
}

/** Whether the last row is a source or a remark, not a city without coordinates or the last name of a triangle. */
function isNote(rows: readonly Row[], header: Row | undefined, separator: Separator): boolean {
  const [above, { cells, line }] = rows.slice(-2);
  const filled = cells.filter(Boolean);
  if (countValues(cells) > 0 || filled.every(isBlank) || header?.cells.includes(filled[0])) return false;
  if (separator === " " || cells.length === 1) return true;
  return filled.length === 1 && (line > above.line + 1 || filled[0].includes(":"));
}

/** How many rows at the top give the size: they are narrower than the data, and the last counts its rows or its cities. */
function sizeRows(rows: readonly Row[]): number {
  const widths = rows.slice(0, 4).map((row) => widthOf([row]));
  const top = widths[0] === 1 && widths[1] === 1 && widths[2] > 1 ? 2 : 1;
  const [first, second, third] = widths.slice(top - 1);
  const sizes = rows.slice(0, top).flatMap(({ cells }) => cells.filter(Boolean));
  const count = rows.length - top;
  const pairCounts = (n: number): number[] => (second === 3 && third === 3 ? [(n * n - n) / 2, n * n - n, n * n] : []);
  const counts = sizes.map(Number).some((size) => [size, ...pairCounts(size)].includes(count));
  const isNarrow = first === 1 ? second > 0 : first === 2 && second > 2 && count > 2;
  const isTipOfTriangle = second === first + 1 && third === first + 2;
  return counts && sizes.every((size) => /^\d+$/.test(size)) && isNarrow && !isTipOfTriangle ? top : 0;
}
