import { describe, expect, it } from "vitest";
import type { Edge } from "../../../model/instance.js";
import { tourDefect } from "../../../model/network.js";
import { cut, divideAndConquer, tauDistances, trial } from "../../../optimized/api.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { holds, linksOf, MATRICES, range, symmetric } from "../../support/tour-cases.js";

const onLine = (...places: number[]) => symmetric(places.length, (a, b) => Math.abs(places[a] - places[b]));
const chainLinks = (chains: number[][]) => chains.flatMap((chain) => linksOf(chain).slice(0, -1));
const ring = symmetric(8, (a, b) => Math.min(a - b, 8 - a + b) ** 2);

describe("τ-distances", () => {
  it("keep a pair that is near from either side, and give a tie to the lower index", () => {
    expect(tauDistances(onLine(0, 1, 3, 5, 6), 1)).toEqual([
      [0, 1, 6, 6, 6],
      [1, 0, 2, 6, 6],
      [6, 2, 0, 6, 6],
      [6, 6, 6, 0, 1],
      [6, 6, 6, 1, 0],
    ]);
  });

  it("are the true distances when τ reaches every city", () => {
    expect(tauDistances(ring, 7)).toEqual(ring);
    expect(tauDistances(ring, 1e9)).toEqual(ring);
  });

  it.each([0, 1.5])("refuse τ = %d", (tau) => {
    expect(() => tauDistances(ring, tau)).toThrow(`tau must be a whole number from 1, not ${tau}`);
  });
});

describe("the cut", () => {
  const d = onLine(0, 1, 3, 5, 6);

  it("leaves chains and lone cities, across the end of the tour too", () => {
    expect(cut(d, [1, 2, 4, 3, 0], 1)).toEqual([
      [0, 1, 2],
      [3, 4],
    ]);
    expect(cut(d, [0, 3, 1, 4, 2], 1)).toEqual([[0], [1], [2], [3], [4]]);
  });

  it("cuts a near pair that is dU apart, and spares a fixed link", () => {
    expect(cut(d, [2, 3, 4, 0, 1], 4)).toEqual([[0, 1, 2, 3, 4]]);
    expect(cut(d, [2, 3, 4, 0, 1], 4, [[0, 4]])).toEqual([[2, 3, 4, 0, 1]]);
  });

  it("needs a tour", () => {
    expect(() => cut(d, [0, 0, 1, 2, 3], 1)).toThrow("not a tour: city 0 is visited twice");
  });
});

describe("divide-and-conquer", () => {
  it.each(["planar", "non-metric", "tied"])("holds phase 1's chains whole on distances that are %s", (kind) => {
    const random = seededRandom(10);
    for (const n of [4, 5, 6, 9, 14, 20]) {
      const d = MATRICES[kind](n, random);
      const fixedEdges: Edge[] = n % 2 ? [[0, 3]] : [];
      const options = { tau: 1 + (n % 3), seed: n, fixedEdges };
      const { firstTour, chains, tour } = divideAndConquer(d, options);
      expect(chains).toEqual(cut(d, firstTour, options.tau, fixedEdges));
      expect(tourDefect(tour, n)).toBeUndefined();
      expect(holds(tour, [...chainLinks(chains), ...fixedEdges])).toBe(true);
      expect(trial(d, { ...options, improve: "none" }).tour).toEqual(tour);
    }
  });

  it("stops after phase 1 when no link is cut, or only one", () => {
    const d = MATRICES.planar(5, seededRandom(11));
    const longest = symmetric(5, (a, b) => (a === 1 ? 1e4 : d[a][b]));
    const star = symmetric(4, (a, b) => (b === 0 && a > 1 ? 9 : 1));
    for (const distances of [longest, star]) {
      const { firstTour, chains, tour } = divideAndConquer(distances, { tau: 4 });
      expect(chains.map(({ length }) => length)).toEqual([distances.length]);
      expect(tour).toEqual(firstTour);
    }
  });

  it("runs the classic network when every link is cut", () => {
    const d = symmetric(6, () => 2);
    const { chains, tour } = divideAndConquer(d);
    expect(chains).toEqual(range(6).map((city) => [city]));
    expect(tour).toEqual(trial(d, { scheme: "classic", improve: "none" }).tour);
  });

  it("gives three cities their only tour", () => {
    const tour = [0, 1, 2];
    expect(divideAndConquer(onLine(0, 1, 3))).toEqual({ firstTour: tour, chains: [tour], tour });
  });
});
