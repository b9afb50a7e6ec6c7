import type { Matrix, Network, State } from "../../model/network.js";
import { grid } from "../grid.js";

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
  const n = Math.min(all.length, LABELLED_CITIES);
  const pairs: number[] = [];
  for (let x = 0; x < n; x++) for (let y = 0; y < x; y++) pairs.push(all[x][y]);
  const longest = Math.max(0, ...pairs);
  if (longest === 0) return ["all-zero"];
  const d = grid(n, n, (x, y) => (x === y ? 0 : all[x][y] / longest));
  return holding({
    planar: isPlanar(d),
    "non-metric": hasShortcut(d),
    tied: new Set(pairs).size < pairs.length,
    "duplicate-city": somePair(n, (x, y) => d[x][y] === 0 && d[x].every((value, z) => value === d[y][z])),
    huge: longest > 1e9,
    tiny: longest < 1e-9,
    "filled diagonal": d.some((_, x) => all[x][x] !== 0),
  });
}

function somePair(cities: number, holds: (x: number, y: number) => boolean): boolean {
  for (let x = 0; x < cities; x++) for (let y = 0; y < x; y++) if (holds(x, y)) return true;
  return false;
}

function hasShortcut(d: Matrix): boolean {
  return somePair(d.length, (x, y) => {
    const [from, to] = [d[x], d[y]];
    for (let z = 0; z < d.length; z++) if (from[y] > from[z] + to[z] + 1e-6) return true;
    return false;
  });
}

/** Places the cities in the plane from their distances to the two furthest apart, to six digits. */
function isPlanar(d: Matrix): boolean {
  const a = d.findIndex((row) => row.includes(1));
  const b = d[a].indexOf(1);
  const along = d.map((row) => (row[a] ** 2 - row[b] ** 2 + 1) / 2);
  const across = d.map((row, x) => Math.sqrt(Math.max(0, row[a] ** 2 - along[x] ** 2)));
  const fits = (x: number, y: number, side: number): boolean =>
    Math.abs(Math.sqrt((along[x] - along[y]) ** 2 + (across[x] + side * across[y]) ** 2) - d[x][y]) < 1e-6;
  return !somePair(d.length, (x, y) => !fits(x, y, 1) && !fits(x, y, -1));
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
