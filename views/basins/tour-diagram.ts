// A small drawing of one tour of four cities in two chains, for the key of a figure of basins.
import type { Matrix } from "../../model/network.js";
import type { RenderedPlot } from "../figure.js";
import { markup } from "../markup.js";
import { PALETTE } from "../palette.js";

type Point = readonly [x: number, y: number];

const [WIDTH, HEIGHT] = [254, 110];
const [ROOM_ACROSS, ROOM_UP] = [160, 56];
/** As shares of the greatest distance: how wrong a drawn distance may be, and how near two cities may be drawn. */
const [MAX_MISFIT, MIN_GAP] = [0.03, 0.1];

/** Where to draw cities that no map shows well: each chain is a side of a rectangle. */
const SCHEMATIC: readonly Point[] = [
  [0, 0],
  [3, 0],
  [0, 1],
  [3, 1],
];

/** Points of the plane at these distances from one another, wider than high. Undefined if none fit, or they crowd. */
export function placeCities(distances: Matrix): readonly Point[] | undefined {
  const greatest = Math.max(...distances.flat());
  const d = distances.map((row) => row.map((distance) => distance / greatest));
  const above = (city: number): Point => {
    const x = (d[0][city] ** 2 - d[1][city] ** 2 + d[0][1] ** 2) / (2 * d[0][1]);
    return [x, Math.sqrt(Math.max(0, d[0][city] ** 2 - x ** 2))];
  };
  const [x, y] = above(3);
  const fits = (points: readonly Point[]): boolean =>
    points.every((p, a) =>
      points.slice(0, a).every((q, b) => {
        const drawn = Math.hypot(p[0] - q[0], p[1] - q[1]);
        return drawn >= MIN_GAP && Math.abs(drawn - d[a][b]) <= MAX_MISFIT;
      }),
    );
  const points = [y, -y].map((side): Point[] => [[0, 0], [d[0][1], 0], above(2), [x, side]]).find(fits);
  if (points === undefined) return undefined;
  const [across, up] = [0, 1].map((axis) => extent(points, axis).size);
  if (Math.min(across, up) < MIN_GAP) return undefined;
  return across >= up ? points : points.map(([a, b]) => [b, a]);
}

/** `order` is the tour, whose first two cities are a chain. */
export function tourDiagram(
  names: readonly string[],
  order: readonly number[],
  ground: string,
  places: readonly Point[] = SCHEMATIC,
): RenderedPlot {
  const [across, up] = [0, 1].map((axis) => extent(places, axis));
  const scale = Math.min(ROOM_ACROSS / across.size, ROOM_UP / up.size);
  const points = places.map(([x, y]) => [
    Math.round(WIDTH / 2 + scale * (x - across.middle)),
    Math.round(HEIGHT / 2 + scale * (y - up.middle)),
  ]);
  const links = order.map((city, i) => {
    const ends = [points[city], points[order[(i + 1) % order.length]]].join("L");
    return markup`<path d="M${ends}" stroke="${PALETTE.ink}" stroke-width="${i % 2 === 0 ? 4 : 1.2}"/>`;
  });
  const cities = points.map(
    ([x, y], city) =>
      markup`<circle cx="${x}" cy="${y}" r="4" fill="${PALETTE.paper}" stroke="${PALETTE.ink}"/><text x="${x}" y="${y < HEIGHT / 2 ? y - 9 : y + 18}" text-anchor="middle">${names[city]}</text>`,
  );
  const svg = markup`<svg width="${WIDTH}" height="${HEIGHT}" aria-label="tour"><rect width="${WIDTH}" height="${HEIGHT}" rx="4" fill="${ground}"/>${links}${cities}</svg>`;
  return { svg, width: WIDTH, height: HEIGHT };
}

function extent(points: readonly Point[], axis: number): { size: number; middle: number } {
  const values = points.map((point) => point[axis]);
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  return { size: greatest - least, middle: (least + greatest) / 2 };
}
