import { InputError } from "../../model/errors.js";
import { parseNumber, usableNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { symmetricMatrix } from "../input/symmetric-matrix.js";
import { columnsFor } from "./headings.js";
import type { Row, Table, TableCities } from "./rows.js";
import { tableMark, widthOf } from "./rows.js";

/** Reads a matrix in long form: a row for each pair, headed from, to and its distance. */
export function readPairs({ rows, separator }: Table, header: Row, reading: Reading): TableCities {
  const ends = [columnsFor("from", header.cells)[0], columnsFor("to", header.cells)[0]];
  const others = [...header.cells.keys()].filter((column) => header.cells[column] && !ends.includes(column));
  if (others.length !== 1) throw new InputError("a list of pairs needs three columns: from, to and a distance", header);
  const pairs = rows.map((row) => {
    const cells = [...ends, ...others].map((column) => row.cells[column]);
    if (cells.every(Boolean) && widthOf([row]) <= header.cells.length) return { cells, line: row.line };
    throw new InputError("expected two cities and their distance", row);
  });
  const labels = [...new Set(pairs.flatMap(({ cells }) => cells.slice(0, 2)))];
  // Cities that are numbered keep their numbers in a tour.
  if (labels.every((label) => /^\d+$/.test(label))) labels.sort((a, b) => Number(a) - Number(b));
  const cityOf = new Map(labels.map((label, city) => [label, city]));
  const matrix = symmetricMatrix(labels.length, labels);
  const distances = pairs.map(({ cells, line }) => ({ cells: cells.slice(2), line }));
  const mark = tableMark(distances, separator, reading);
  for (const { cells, line } of pairs) {
    const [a, b] = cells.map((label) => cityOf.get(label) as number);
    matrix.set(a, b, usableNumber(parseNumber(cells[2], mark), cells[2], line), line);
  }
  return { cities: labels.length, metric: matrix.finish(), labels };
}
