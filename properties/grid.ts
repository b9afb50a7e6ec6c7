/**
 * Matrices as arrays of rows: states, fields and distances. A large case spends most of its time here, so these
 * are plain loops.
 */

import type { Matrix } from "../model/network.js";

export function grid<Value>(rows: number, columns: number, entry: (x: number, i: number) => Value): Value[][] {
  const matrix: Value[][] = [];
  for (let x = 0; x < rows; x++) matrix.push(columns === 0 ? [] : rowOf(x, columns, entry));
  return matrix;
}

/**
 * V8 stores doubles in an array unboxed only if the line that made the array has never made one of anything else. So
 * rows of numbers have a loop of their own, which makes every later pass over them several times as quick.
 */
function rowOf<Value>(x: number, columns: number, entry: (x: number, i: number) => Value): Value[] {
  const first = entry(x, 0);
  if (typeof first !== "number") return Array.from({ length: columns }, (_, i) => (i === 0 ? first : entry(x, i)));
  const row = new Array<Value>(columns);
  row[0] = first;
  for (let i = 1; i < columns; i++) row[i] = entry(x, i);
  return row;
}

export function mapGrid<From, To>(matrix: Matrix<From>, entry: (value: From, x: number, i: number) => To): To[][] {
  return matrix.map((row, x) => row.map((value, i) => entry(value, x, i)));
}

export function total(values: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum;
}

export function totalOver<Value>(matrix: Matrix<Value>, term: (value: Value, x: number, i: number) => number): number {
  let sum = 0;
  for (const [x, row] of matrix.entries()) {
    let rowSum = 0;
    for (let i = 0; i < row.length; i++) rowSum += term(row[i], x, i);
    sum += rowSum;
  }
  return sum;
}

export function greatest(matrix: Matrix): number {
  let most = -Infinity;
  for (const row of matrix) for (let i = 0; i < row.length; i++) most = Math.max(most, row[i]);
  return most;
}

/** The greatest difference between two entries in the same place. */
export function furthest(a: Matrix, b: Matrix): number {
  return greatest(mapGrid(a, (value, x, i) => Math.abs(value - b[x][i])));
}
