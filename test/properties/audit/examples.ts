import type { Edge, Instance } from "../../../model/instance.js";
import type { Matrix } from "../../../model/network.js";
import type { Draws } from "../../../properties/generators/draws.js";
import { grid } from "../../../properties/grid.js";

export function matrixInstance(d: Matrix, fixedEdges: Edge[] = []): Instance {
  const metric = { kind: "EXPLICIT", distances: Float64Array.from(d.flat()) } as const;
  return { name: "m", cities: d.length, fixedEdges, metric };
}

/** Whole distances from one of several ranges, so that ties, zeros and broken triangle inequalities are all common. */
export function wholeDistances(draw: Draws, n: number): number[][] {
  const [least, most] = draw.pick([
    [0, 1],
    [0, 3],
    [1, 2],
    [1, 9],
    [0, 99],
  ]);
  const upper = grid(n, n, () => draw.whole(least, most));
  return grid(n, n, (x, y) => (x === y ? 0 : upper[Math.min(x, y)][Math.max(x, y)]));
}

export function planeDistances(draw: Draws, n: number): number[][] {
  const points = grid(n, 2, () => draw.real());
  return grid(n, n, (x, y) => Math.hypot(points[x][0] - points[y][0], points[x][1] - points[y][1]));
}

/** The sums that the families' energies are made of, straight from their definitions. */
export function sumsOf(d: Matrix, v: Matrix) {
  const n = d.length;
  const add = (values) => values.reduce((a, b) => a + b, 0);
  const rows = add(v.map((row) => (add(row) - 1) ** 2));
  const columns = add(v.map((_, i) => (add(v.map((row) => row[i])) - 1) ** 2));
  let length = 0;
  for (let x = 0; x < n; x++) {
    for (let i = 0; i < n; i++)
      for (let y = 0; v[x][i] !== 0 && y < n; y++) length += d[x][y] * v[x][i] * v[y][(i + 1) % n];
  }
  return { rows, columns, length, count: add(v.flat()), between: add(v.flat().map((output) => output * (1 - output))) };
}

export function denseState(n: number, { active, denominator }): number[][] {
  const v = grid(n, n, () => 0);
  for (const { x, i, value } of active) v[x][i] = Number(value.times("1e30").divToInt(denominator)) / 1e30;
  return v;
}
