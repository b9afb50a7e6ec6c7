import type { Matrix, Network, State } from "../../model/network.js";
import { greatest, mapGrid } from "../grid.js";

/** The triangle inequality costs n³ to test, so a larger case is labelled by the distances of its first cities. */
const LABELLED_CITIES = 12;

export interface Coverage {
  readonly labels: string[];
  /** 0 for an input that holds no distances and no points. */
  readonly cities: number;
}

/** What kind of case an input is, read from its values and not from how it was drawn. */
export function coverageOf(input: unknown): Coverage {
  const given: { network?: Network; distances?: Matrix; state?: State; points?: Matrix; kind?: string } = Object(input);
  const { network, state, distances = network?.distances } = given;
  if (Array.isArray(given.points)) return { labels: [`${given.kind} coordinates`], cities: given.points.length };
  if (!Array.isArray(distances)) return { labels: [], cities: "instance" in given ? Object(input).cities : 0 };
  const labels = [
    ...distanceLabels(distances),
    ...(network ? networkLabels(network) : []),
    ...(state ? [place(state)] : []),
  ];
  return { labels, cities: distances.length };
}

function distanceLabels(all: Matrix): string[] {
  const given = all.slice(0, LABELLED_CITIES).map((row) => row.slice(0, LABELLED_CITIES));
  const pairs = given.flatMap((row, x) => row.slice(0, x));
  const longest = greatest(mapGrid(given, (d, x, y) => (x === y ? 0 : d)));
  if (longest === 0) return ["all-zero"];
  const d = mapGrid(given, (distance, x, y) => (x === y ? 0 : distance / longest));
  return holding({
    planar: isPlanar(d),
    "non-metric": d.some((row, x) => row.some((direct, y) => d[x].some((via, z) => direct > via + d[z][y] + 1e-6))),
    tied: new Set(pairs).size < pairs.length,
    "duplicate-city": d.some((row, x) => d.slice(0, x).some((other) => other.every((value, y) => value === row[y]))),
    huge: longest > 1e9,
    tiny: longest < 1e-9,
    "filled diagonal": given.some((row, x) => row[x] !== 0),
  });
}

/** Places the cities in the plane from their distances to the two furthest apart, to six digits. */
function isPlanar(d: Matrix): boolean {
  const a = d.findIndex((row) => row.includes(1));
  const b = d[a].indexOf(1);
  const along = d.map((row) => (row[a] ** 2 - row[b] ** 2 + 1) / 2);
  const across = d.map((row, x) => Math.sqrt(Math.max(0, row[a] ** 2 - along[x] ** 2)));
  const fits = (distance: number, x: number, y: number): boolean =>
    [1, -1].some((side) => Math.abs(Math.hypot(along[x] - along[y], across[x] + side * across[y]) - distance) < 1e-6);
  return mapGrid(d, fits).every((row) => row.every(Boolean));
}

function networkLabels({ distances, chains, C, parameters }: Network): string[] {
  return holding({
    "no chains": chains === 0,
    "chains and lone cities": chains > 0 && 2 * chains < distances.length,
    "only chains": 2 * chains === distances.length,
    "m = 2": distances.length - chains === 2,
    "C < 1e-6": C < 1e-6,
    "C > 100": C > 100,
    "explicit parameters": parameters !== undefined,
  });
}

function place(state: State): string {
  if (state.every((row) => row.every(Number.isInteger))) return "state at a vertex";
  return state.some((row) => row.some(Number.isInteger)) ? "state on a face" : "state inside";
}

function holding(conditions: Record<string, boolean>): string[] {
  return Object.keys(conditions).filter((label) => conditions[label]);
}
