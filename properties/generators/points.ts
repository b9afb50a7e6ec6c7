/** Cities as points, under every metric. */

import type { CoordinateKind } from "../../model/instance.js";
import type { Matrix } from "../../model/network.js";
import { grid, mapGrid } from "../grid.js";
import type { Points } from "../tour-operations.js";
import type { Draws } from "./draws.js";

/** Every metric, with the dimensions that it can have. */
const DIMENSIONS: Record<CoordinateKind, readonly number[]> = {
  EUC_2D: [2],
  EUC_3D: [3],
  MAN_2D: [2],
  MAN_3D: [3],
  MAX_2D: [2],
  MAX_3D: [3],
  CEIL_2D: [2],
  ATT: [2],
  GEO: [2],
  EUCLIDEAN: [2, 3],
  GREAT_CIRCLE: [2],
};

export const COORDINATE_KINDS = Object.keys(DIMENSIONS) as readonly CoordinateKind[];

/** Points of any metric, laid out in the ways that mislead a neighbour search. */
export function drawPoints(draw: Draws, n: number, kind: CoordinateKind = draw.pick(COORDINATE_KINDS)): Points {
  const unit = drawLayout(draw, n, draw.pick(DIMENSIONS[kind]));
  if (kind === "GEO" || kind === "GREAT_CIRCLE") return { kind, points: onTheGlobe(draw, unit) };
  // In a small box, rounding makes most distances tie. Far from the origin, differences lose digits.
  const [side, corner] = [draw.pick([4, 20, 1000, 1e6]), draw.pick([0, 0, -500, 1e9])];
  return { kind, points: mapGrid(unit, (along) => corner + side * along) };
}

/** In the unit cube: scattered, on a lattice, on a line, or in clusters whose neighbour lists never leave them. */
function drawLayout(draw: Draws, n: number, dimensions: number): Matrix {
  const scattered = grid(n, dimensions, draw.real);
  const centres = grid(draw.whole(2, 3), dimensions, draw.real);
  return draw.pick([
    scattered,
    scattered,
    mapGrid(scattered, (along) => Math.floor(5 * along) / 4),
    mapGrid(scattered, (along, _, axis) => (axis === 0 ? along : 0)),
    mapGrid(scattered, (along, x, axis) => 0.95 * centres[x % centres.length][axis] + 0.05 * along),
  ]);
}

/** Over the whole globe, round a pole, across the date line, or in one town. */
function onTheGlobe(draw: Draws, unit: Matrix): Matrix {
  const [south, height, west, width] = draw.pick([
    [-90, 180, -180, 360],
    [85, 5, -180, 360],
    [-5, 10, 175, 10],
    [40, 0.1, -4, 0.1],
  ]);
  return unit.map(([up, along]) => [south + height * up, ((west + width * along + 180) % 360) - 180]);
}

/** The rounded distances of n cities scattered over a square. */
export function drawPlane(draw: Draws, n: number): Matrix {
  const points = grid(n, 2, () => draw.whole(0, 999));
  return points.map(([x, y]) => points.map(([a, b]) => Math.round(Math.sqrt((x - a) ** 2 + (y - b) ** 2))));
}

/** Distances from 1 to `longest` that are drawn one by one, so that no points have them. */
export function drawUnrelated(draw: Draws, n: number, longest = 99_999): Matrix {
  const drawn = grid(n, n, () => draw.whole(1, longest));
  return grid(n, n, (a, b) => (a === b ? 0 : drawn[Math.min(a, b)][Math.max(a, b)]));
}
