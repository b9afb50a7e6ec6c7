// Reads the distances of a full or triangular matrix.
import { InputError } from "../../model/errors.js";
import { cityCount } from "../input/messages.js";
import { parseNumber, usableNumber } from "../input/numbers.js";
import type { Reading } from "../input/reading.js";
import { symmetricMatrix } from "../input/symmetric-matrix.js";
import type { Grid } from "./grid.js";
import { isZero, type Separator, type TableCities, tableMark, widthOf } from "./rows.js";

export function readMatrix(grid: Grid, separator: Separator | undefined, reading: Reading): TableCities {
  const { rows } = grid;
  const labels = grid.labels?.map((label, city) => label || String(city + 1));
  const cities = rows.length;
  if (!grid.half && widthOf(rows) !== cities) {
    throw new InputError(`a matrix must be square, but this has ${cities} rows and ${widthOf(rows)} columns`);
  }
  const matrix = symmetricMatrix(cities, reading.warn, labels);
  const mark = tableMark(rows, (cells) => cells, separator, reading);
  const half = grid.half ?? halfBesideZeros(grid, reading);
  rows.forEach(({ cells, line }, a) => {
    for (let b = half === "upper" ? a : 0; b < (half === "lower" ? a : cities); b++) {
      if (a === b) continue;
      if (!cells[b]) throw new InputError(`the distance from city ${a + 1} to city ${b + 1} is missing`, { line });
      matrix.set(a, b, usableNumber(parseNumber(cells[b], mark), cells[b], line), line);
    }
  });
  const shape = half ? `the ${half} triangle of a distance matrix` : "a distance matrix";
  const readAs = `${shape} of ${cityCount(cities)}, ${labels ? "with" : "without"} labels`;
  return { cities, metric: matrix.finish(), ...(labels && { labels }), readAs };
}

/** Programs that fill in one triangle leave the other as zeros. */
function halfBesideZeros({ rows }: Grid, { warn }: Reading): Grid["half"] {
  const lowerIsZero = rows.every(({ cells }, a) => cells.slice(0, a).every(isZero));
  const upperIsZero = rows.every(({ cells }, a) => cells.slice(a + 1, rows.length).every(isZero));
  if (lowerIsZero === upperIsZero) return undefined;
  const half = lowerIsZero ? "upper" : "lower";
  warn(`one half of the matrix is all zeros, so only the ${half} triangle is read`);
  return half;
}
