/**
 * Matrices as arrays of rows: states, fields and distances.
 */

import type { Matrix } from "../model/network.js";

export function grid<Value>(rows: number, columns: number, entry: (x: number, i: number) => Value): Value[][] {
  // Plain loops, as `Array.from` takes several times as long, and a large case is mostly grids.
  const matrix: Value[][] = [];
  for (let x = 0; x < rows; x++) {
    const row: Value[] = [];
    for (let i = 0; i < columns; i++) row.push(entry(x, i));
    matrix.push(row);
  }
  return matrix;
}

export function mapGrid<From, To>(matrix: Matrix<From>, entry: (value: From, x: number, i: number) => To): To[][] {
  return matrix.map((row, x) => row.map((value, i) => entry(value, x, i)));
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

export function totalOver<Value>(matrix: Matrix<Value>, term: (value: Value, x: number, i: number) => number): number {
  return total(mapGrid(matrix, term).map(total));
}

export function greatest(matrix: Matrix): number {
  return Math.max(...matrix.map((row) => Math.max(...row)));
}

/** The greatest difference between two entries in the same place. */
export function furthest(a: Matrix, b: Matrix): number {
  return greatest(mapGrid(a, (value, x, i) => Math.abs(value - b[x][i])));
}
