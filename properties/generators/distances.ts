import type { Matrix } from "../../model/network.js";
import type { Precision } from "../claim.js";
import { grid, mapGrid } from "../grid.js";
import { type Draws, representable } from "./draws.js";

/** As far from 1 as distances can be while their squares, and the products in the field, stay in range. */
const EXTREME: Record<Precision, number> = { float64: 1e150, float32: 1e12 };

export interface DistanceOptions {
  /** Never huge or tiny. Default: false. */
  readonly ordinaryScale?: boolean;
  /** Only planar distances, in general position and of ordinary size. Default: false. */
  readonly general?: boolean;
}

/** Symmetric distances of one of the kinds that break solvers. */
export function drawDistances(
  draw: Draws,
  n: number,
  precision: Precision,
  { ordinaryScale = false, general = false }: DistanceOptions = {},
): Matrix {
  const planar = (places: number): Matrix => {
    const points = grid(places, 2, draw.real);
    const [cities] = grid(1, n, (_, x) => points[x] ?? draw.pick(points));
    return independent((x, y) => (x < y ? Math.hypot(cities[x][0] - cities[y][0], cities[x][1] - cities[y][1]) : 0));
  };
  const independent = (distance: (x: number, y: number) => number): Matrix => {
    const d = grid(n, n, distance);
    for (const [x, row] of d.entries()) {
      for (let y = 0; y < x; y++) row[y] = d[y][x];
      row[x] = 0;
    }
    return d;
  };
  const kinds: (() => Matrix)[] = [
    () => planar(n),
    () => planar(n),
    () => planar(n),
    () => mapGrid(planar(n), (d) => Math.round(100 * d)),
    () => planar(draw.whole(2, n - 1)),
    () => independent(draw.real),
    () => independent(draw.real),
    () => independent(() => draw.whole(1, 99)),
    () => independent(() => draw.whole(0, 3)),
    () => independent(() => draw.real() * 10 ** -draw.whole(0, 12)),
    () => draw.pick([independent(() => 1), independent((x, y) => (x + y) % 2)]),
    () => independent(() => 0),
  ];
  const extreme = EXTREME[precision];
  const scale = draw.pick(ordinaryScale || general ? [1] : [1, 1, 1, 1, 1, 1000, extreme, 1 / extreme]);
  const drawn = general ? planar(n) : draw.pick(kinds)();
  return scale === 1 && precision === "float64" ? drawn : mapGrid(drawn, (d) => representable(d * scale, precision));
}
