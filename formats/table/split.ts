// Cuts text into rows of cells.
import Papa from "papaparse";
import { InputError } from "../../model/errors.js";
import { lineBreaks } from "../input/messages.js";
import { isNumber } from "../input/numbers.js";
import { isCoordinate } from "./angles.js";
import { countNumbers, isFiller, type Row, type Separator } from "./rows.js";

const SAMPLE_LENGTH = 20_000;

/** Excel's way to name the separator, on the first line. */
const DECLARATION = /^"?sep=([\t;|,]).*/i;

/** As NumPy prints a matrix: brackets with no commas. */
export function isPrintedArray(text: string): boolean {
  return /^\s*\[\[\s*[-+\d.e]+\s+[-\d]/.test(text);
}

/** Python's ways to print numbers: NumPy wraps a row in brackets, and NetworkX a weight in a dictionary. */
function withoutBrackets(text: string): string {
  if (!isPrintedArray(text)) return text.replace(/ \{'\w+': (?:np\.\w+\()?([-+.\de]+)\)?\}$/gm, " $1");
  return text.replace(/\[\[?([^[\]]*)\]+/g, (_, row: string) => row.replaceAll("\n", "") + row.replace(/[^\n]+/g, ""));
}

export function splitRows(text: string): { rows: Row[]; separator: Separator } {
  const file = withoutBrackets(text);
  const separator = separatorOf(file);
  const rows: Row[] = [];
  eachRow(file.slice(DECLARATION.exec(file)?.[0].length), separator, (row, isBroken) => {
    if (isBroken) throw new InputError("a cell's opening quote has no matching closing quote", row);
    rows.push(row);
  });
  return { rows: separator === "\t" ? withoutAlignment(rows) : rows, separator };
}

/** The two coordinates in a cell that holds both, as "48.1, 11.6", "(3; 4)" and "POINT (3 4)" do. */
export function pointIn(cell: string): string[] | undefined {
  if (cell.length > 100 || !/\d.*[ ,;].*\d/.test(cell)) return undefined;
  const inner = cell.replace(/^(SRID=\d+;)?(POINT ?|geo:)?[([]?\s*|\s*[)\]]$/gi, "");
  return [/ *; */, /, +/, /(?<=[NS]) +/, / +/, /,/]
    .map((gap) => inner.split(gap))
    .find((parts) => parts.length === 2 && parts.every(isCoordinate));
}

/** How many numbers and angles the cells hold. */
export function countValues(cells: readonly string[]): number {
  const isMarked = (cell: string): boolean => isNumber(cell) || (/[°º]/.test(cell) && isCoordinate(cell));
  return cells.reduce((count, cell) => count + (isMarked(cell) ? 1 : pointIn(cell) ? 2 : 0), 0);
}

/** The separator that the text names, or else the one that brings out most numbers. */
export function separatorOf(text: string): Separator {
  const declared = DECLARATION.exec(text)?.[1];
  if (declared) return declared as Separator;
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  // In this order on a tie: the later ones may also stand inside a name or a number.
  const separators: Separator[] = ["\t", ";", "|", " ", ","];
  // Names such as "Aisle 1" hold numbers too, so blanks separate only if they stand between two numbers somewhere.
  const hasSpacedNumbers = /\d[^\S\t\n]+[-+−.]*\d/.test(sample);
  const scores = separators.map((separator) => {
    if (separator === " " && !hasSpacedNumbers) return 0;
    let score = 0;
    eachRow(sample, separator, ({ cells }) => {
      score += separator === " " ? scoreOfWords(cells) : scoreOfCells(cells, separator);
    });
    return score;
  });
  const best = Math.max(...scores);
  return best === 0 ? " " : separators[scores.indexOf(best)];
}

/** One row with two numbers outweighs any count of rows without, as a sample has fewer rows than characters. */
function scoreOfCells(cells: readonly string[], separator: Separator): number {
  if (cells.filter(isCoordinate).length >= 2) return SAMPLE_LENGTH;
  // Any line of two numbers could pass for one cell that holds both.
  const isCell = cells.filter(Boolean).length > 1 || separator === "," || /[)\]]$/.test(cells[0]);
  if (isCell && cells.some((cell) => !isNumber(cell) && pointIn(cell))) return SAMPLE_LENGTH - 1;
  return cells.length >= 2 ? 1 : 0;
}

/** Blanks are everywhere, so they count in full only where no comma or semicolon is left unexplained. */
function scoreOfWords(cells: readonly string[]): number {
  if (countNumbers(cells) < 2) return 0;
  return cells.some((cell) => /[,;]/.test(cell) && !isNumber(cell)) ? 2 : SAMPLE_LENGTH;
}

function eachRow(text: string, separator: Separator, visit: (row: Row, isBroken?: boolean) => void): void {
  let line = 1;
  let start = 0;
  const emit = (cells: string[], end: number, isBroken?: boolean): void => {
    // A row of nothing but rules, as under the header of a Markdown or SQL table, is as good as empty.
    if (!cells.every((cell) => /^([-=+:]{3,})?$/.test(cell))) visit({ cells, line }, isBroken);
    line += lineBreaks(text, start, end);
    start = end;
  };
  if (separator === " ") {
    // Where most lines have one number, the words are the two cities of a pair, and not one name.
    const sample = text.trimStart().slice(0, SAMPLE_LENGTH).split("\n");
    const joinsWords = 2 * sample.filter((line) => countNumbers(line.split(/\s+/)) === 1).length <= sample.length;
    for (const found of text.matchAll(/[^\n]+\n*|\n+/g))
      emit(words(found[0], joinsWords), found.index + found[0].length);
    return;
  }
  // A quote opens a cell only at its very start, and people put blanks around it: these are moved inside.
  const cell = new RegExp(`(^|[${separator}])( *)"([^"]*(?:""[^"]*)*)"( *)`, "gm");
  const tight = / "|" /.test(text) ? text.replace(cell, '$1"$2$3$4"') : text;
  Papa.parse<string[]>(tight, {
    delimiter: separator,
    newline: "\n",
    fastMode: false,
    step: ({ data, errors, meta }) => emit(data.map(trimmed), meta.cursor, errors.length > 0),
  });
}

function trimmed(cell: string): string {
  return cell.trim().replace(/^="(.*)"$/, "$1");
}

/** Between blanks, the words of a name stay together, and so does a heading with its unit. */
function words(line: string, joinsWords: boolean): string[] {
  const tokens = line.match(/"[^"]*"|[\S\u00a0\u202f]+/g) ?? [];
  const isData = tokens.some(isNumber);
  const isWord = (token: string): boolean => !isNumber(token) && !isFiller(token) && !/^["#]/.test(token);
  const cells: string[] = [];
  tokens.forEach((token, i) => {
    const continues = i > 0 && (isData ? joinsWords && isWord(token) && isWord(tokens[i - 1]) : /^[([]/.test(token));
    if (continues) cells[cells.length - 1] += ` ${token}`;
    else cells.push(token.replace(/^"(.*)"$/, "$1").trim());
  });
  // An array that has grown keeps spare room, which counts when there are millions.
  return cells.slice();
}

/** People line columns up with as many tabs as it takes: then rows differ in length, but not in what they hold. */
function withoutAlignment(rows: Row[]): Row[] {
  const isEven = (lengthOf: (row: Row) => number): boolean => rows.every((row) => lengthOf(row) === lengthOf(rows[0]));
  const isAligned = !isEven(({ cells }) => cells.length) && isEven(({ cells }) => cells.filter(Boolean).length);
  return isAligned ? rows.map(({ cells, line }) => ({ cells: cells.filter(Boolean), line })) : rows;
}
