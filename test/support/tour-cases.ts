import { vi } from "vitest";
import type { CoordinateKind, Edge, Instance } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { type Random, seededRandom } from "../../optimized/numerics/random.js";

export const range = (n: number) => Array.from({ length: n }, (_, i) => i);

export const below = (random: Random, n: number) => Math.floor(random() * n);

export function shuffled(n: number, random: Random) {
  const keys = range(n).map(random);
  return range(n).sort((a, b) => keys[a] - keys[b]);
}

export function symmetric(n: number, entry: (a: number, b: number) => number) {
  const d = range(n).map(() => range(n).fill(0));
  for (let a = 0; a < n; a++) for (let b = 0; b < a; b++) d[a][b] = d[b][a] = entry(a, b);
  return d;
}

export function scattered(cities: number, seed: number, kind: CoordinateKind = "EUCLIDEAN", side = 1000): Instance {
  const random = seededRandom(seed);
  const dimensions = kind.endsWith("3D") ? 3 : 2;
  const coordinates = Float64Array.from({ length: cities * dimensions }, () => side * (random() - 0.5));
  return { name: "scattered", cities, metric: { kind, dimensions, coordinates }, fixedEdges: [] };
}

export const matrixOf = (instance: Instance) => symmetric(instance.cities, citiesOf(instance).distance);

/** Matrices that are hard in different ways. */
export const MATRICES: Record<string, (n: number, random: Random) => number[][]> = {
  planar: (n, random) => matrixOf(scattered(n, below(random, 1e9))),
  "non-metric": (n, random) => symmetric(n, () => random() ** 4),
  tied: (n, random) => symmetric(n, () => below(random, 4)),
  "a few ulps apart": (n, random) => symmetric(n, () => 1 + below(random, 6) * Number.EPSILON),
  tenths: (n, random) => symmetric(n, () => below(random, 8) / 10),
  "of all sizes": (n, random) => symmetric(n, () => (1 + below(random, 3)) * 10 ** (150 * (below(random, 3) - 1))),
  subnormal: (n, random) => symmetric(n, () => below(random, 9) * Number.MIN_VALUE),
};

/** The double as a whole number of 2⁻¹⁰⁷⁴. */
export function exact(value: number) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  return BigInt(Math.sign(value)) * (exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n));
}

export const exactTotal = (values: readonly number[]) => values.reduce((sum, value) => sum + exact(value), 0n);

export const linksOf = (tour: Tour): Edge[] => tour.map((city, i) => [city, tour[(i + 1) % tour.length]]);

export const linkName = ([a, b]: Edge) => `${Math.min(a, b)}-${Math.max(a, b)}`;

export const exactLength = (d: Matrix, tour: Tour) => exactTotal(linksOf(tour).map(([a, b]) => d[a][b]));

export function holds(tour: Tour, edges: readonly Edge[]) {
  const links = new Set(linksOf(tour).map(linkName));
  return edges.every((edge) => links.has(linkName(edge)));
}

/** Every swap that gains, in (i, j) order, by exact arithmetic. */
export function improvingSwaps(d: Matrix, tour: Tour, fixedEdges: readonly Edge[] = []) {
  const fixed = new Set(fixedEdges.map(linkName));
  const links = linksOf(tour);
  return links.flatMap(([a, b], i) =>
    links.flatMap(([c, e], j) => {
      if (j < i + 2 || e === a || fixed.has(linkName([a, b])) || fixed.has(linkName([c, e]))) return [];
      const gain = exactTotal([d[a][b], d[c][e], -d[a][c], -d[b][e]]);
      return gain > 0n ? [{ i, j, gain }] : [];
    }),
  );
}

/** The other cities, nearest first and then by index. */
export const byDistance = (d: Matrix, city: number) =>
  range(d.length)
    .filter((other) => other !== city)
    .sort((a, b) => d[city][a] - d[city][b]);

/** Makes a search that goes round in circles fail at once, by the number of its moves. Undone by `restoreAllMocks`. */
export function limitCalls(prototype: object, method: string, most: number) {
  const target = prototype as Record<string, (...args: unknown[]) => unknown>;
  const original = target[method];
  let calls = 0;
  vi.spyOn(target, method).mockImplementation(function (this: unknown, ...args) {
    if (++calls > most) throw new Error(`${method} was called more than ${most} times`);
    return original.apply(this, args);
  });
}
