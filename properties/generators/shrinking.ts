/**
 * How a failing case is made simpler: fewer cities first, then rounder numbers.
 */

import { Arbitrary, type Random, Stream, Value } from "fast-check";
import type { Matrix } from "../../model/network.js";
import { greatest, mapGrid } from "../grid.js";

/**
 * Generates like `source`, but shrinks the value itself, to those of its `candidates` that are shorter to write down.
 * Shrinking the draws behind a matrix would only give another matrix of long numbers.
 */
export function shrunkBy<Input>(
  source: Arbitrary<Input>,
  candidates: (input: Input) => Iterable<Input>,
): Arbitrary<Input> {
  function* simpler(input: Input): Generator<Value<Input>> {
    const written = JSON.stringify(input);
    for (const candidate of candidates(input)) {
      const text = JSON.stringify(candidate);
      if (text.length < written.length || (text.length === written.length && text < written)) {
        yield new Value(candidate, undefined);
      }
    }
  }
  return new (class extends Arbitrary<Input> {
    generate(random: Random, bias: number | undefined): Value<Input> {
      return new Value(source.generate(random, bias).value, undefined);
    }
    canShrinkWithoutContext(_value: unknown): _value is Input {
      return false;
    }
    shrink(input: Input): Stream<Value<Input>> {
      return new Stream(simpler(input));
    }
  })();
}

/** Larger matrices are only changed as a whole: there are too many entries to try one by one. */
const MAX_ROWS_EDITED = 12;

export function* simplerDistances(distances: Matrix): Generator<Matrix> {
  const hollow = mapGrid(distances, (d, x, y) => (x === y ? 0 : d));
  const longest = greatest(hollow) || 1;
  yield hollow;
  for (const levels of [1, 4, 9, 99]) yield mapGrid(distances, (d) => Math.round((levels * d) / longest));
  yield* edits(distances, (d) => [0, 1, 2, Math.round(d / 2)], true);
}

export function* simplerStates(state: Matrix): Generator<Matrix> {
  for (const levels of [1, 2, 8]) yield mapGrid(state, (v) => Math.round(levels * v) / levels);
  for (const cleared of state.keys()) yield mapGrid(state, (v, x) => (x === cleared ? 0 : v));
  yield* edits(state, (v) => [0, 1, 0.5, Math.round(8 * v) / 8], false);
}

function* edits(matrix: Matrix, simpler: (value: number) => number[], mirrored: boolean): Generator<Matrix> {
  if (matrix.length > MAX_ROWS_EDITED) return;
  for (const [r, row] of matrix.entries()) {
    for (let c = mirrored ? r : 0; c < row.length; c++) {
      const edited = (x: number, y: number): boolean => (x === r && y === c) || (mirrored && x === c && y === r);
      for (const value of simpler(row[c])) yield mapGrid(matrix, (old, x, y) => (edited(x, y) ? value : old));
    }
  }
}

/** The cities to keep: first parts of the whole, from the shortest, then all but one. */
export function* fewerCities(n: number, least: number): Generator<number[]> {
  const all = [...Array(n).keys()];
  for (let dropped = n - least; dropped > 0; dropped >>= 1) yield all.slice(0, -dropped);
  if (n > least && n <= MAX_ROWS_EDITED) for (const city of all) yield all.toSpliced(city, 1);
}

export function among(distances: Matrix, cities: readonly number[]): Matrix {
  return cities.map((x) => cities.map((y) => distances[x][y]));
}
