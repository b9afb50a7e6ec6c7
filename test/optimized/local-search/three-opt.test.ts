import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import type { Edge } from "../../../model/instance.js";
import { tourDefect } from "../../../model/network.js";
import { threeOpt } from "../../../optimized/api.js";
import { citiesOf } from "../../../optimized/distances/cities.js";
import { Links } from "../../../optimized/instance/links.js";
import { matrixInstance } from "../../../optimized/instance/problem.js";
import { Reconnection } from "../../../optimized/local-search/move-search.js";
import { SelectionNetwork } from "../../../optimized/local-search/selection-network.js";
import { kick } from "../../../optimized/local-search/three-opt.js";
import { WorkingTour } from "../../../optimized/local-search/working-tour.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import {
  below,
  byDistance,
  exactLength,
  exactTotal,
  holds,
  improvingSwaps,
  limitCalls,
  linkName,
  linksOf,
  MATRICES,
  range,
  shuffled,
  symmetric,
} from "../../support/tour-cases.js";

/** The neighbourhood as the docs define it, by brute force. */
function* improvingMoves(d: number[][], tour: number[], fixedEdges: Edge[]) {
  const links = linksOf(tour);
  const free = links.filter((link) => !fixedEdges.some((edge) => linkName(edge) === linkName(link)));
  const directed = free.flatMap(([a, b]): Edge[] => [
    [a, b],
    [b, a],
  ]);
  const nearest = d.map((_, city) => byDistance(d, city).slice(0, 10));
  for (const [t1, t2] of directed) {
    for (const [t3, t4] of directed.filter(([t3]) => t3 !== t2 && d[t2][t3] < d[t1][t2])) {
      for (const [t5, t6] of directed.filter(([t5]) => nearest[t4].includes(t5))) {
        const partial = [d[t1][t2], -d[t2][t3], d[t3][t4], -d[t4][t5]];
        if (exactTotal(partial) <= 0n || exactTotal([...partial, d[t5][t6], -d[t6][t1]]) <= 0n) continue;
        const move = [t1, t2, t3, t4, t5, t6];
        const cycle = linksOf(move);
        const removed = new Set(cycle.filter((_, k) => k % 2 === 0).map(linkName));
        if (removed.size < 3 || t6 === t1) continue;
        const after = [...links.filter((link) => !removed.has(linkName(link))), ...cycle.filter((_, k) => k % 2)];
        const distinct = new Set(after.map(linkName)).size === tour.length;
        if (distinct && new Links(tour.length, after).walk(0).length === tour.length) yield move;
      }
    }
  }
}

beforeEach(() => limitCalls(WorkingTour.prototype, "reverse", 20_000));
afterEach(() => vi.restoreAllMocks());

describe("3-opt", () => {
  it.each(Object.keys(MATRICES))("ends 2-optimal and optimal in its neighbourhood on distances that are %s", (kind) => {
    const random = seededRandom(6);
    for (const n of [3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 41]) {
      const d = MATRICES[kind](n, random);
      const start = shuffled(n, random);
      const fixedEdges = n % 2 === 0 ? linksOf(start).filter(() => below(random, 4) === 0) : [];
      const tour = threeOpt(d, start, { fixedEdges, kicks: n % 3 === 0 ? 10 : 0 });
      expect(tourDefect(tour, n)).toBeUndefined();
      expect(holds(tour, fixedEdges)).toBe(true);
      expect(exactLength(d, tour) <= exactLength(d, start)).toBe(true);
      expect(improvingSwaps(d, tour, fixedEdges)).toEqual([]);
      expect([...improvingMoves(d, tour, fixedEdges)]).toEqual([]);
    }
  });

  const d = MATRICES.planar(120, seededRandom(7));

  it("is checked by a search that does find moves in a bad tour", () => {
    expect(improvingMoves(d, range(120), []).next().done).toBe(false);
  });

  it("makes no move that the network does not end on", () => {
    vi.spyOn(SelectionNetwork.prototype, "select").mockReturnValue(0);
    expect(threeOpt(MATRICES.planar(15, seededRandom(7)), range(15))).toEqual(range(15));
  });

  it("uncrosses links between clusters, whose new ends are in no neighbour list", () => {
    const corners = [0, 2, 1, 3].flatMap((corner) => range(12).map(() => (corner * Math.PI) / 2));
    const clusters = symmetric(48, (a, b) => Math.abs(Math.sin((corners[a] - corners[b]) / 2)));
    expect(improvingSwaps(clusters, threeOpt(clusters, range(48)))).toEqual([]);
  });

  it("gets shorter with kicks, the same for the same seed", () => {
    const kicked = (seed?: number) => threeOpt(d, range(120), { kicks: 60, seed });
    expect(exactLength(d, kicked()) < exactLength(d, threeOpt(d, range(120)))).toBe(true);
    expect(kicked(1)).toEqual(kicked());
    expect(kicked(2)).not.toEqual(kicked());
  });

  it.each([-1, 0.5])("refuses %d kicks", (kicks) => {
    expect(() => threeOpt(d, range(120), { kicks })).toThrow(`kicks must be a whole number, not ${kicks}`);
  });
});

describe("a reconnection", () => {
  it.each([
    [0, 1, 2, 3, 4, 5],
    [0, 2, 1, 3, 4, 5],
    [0, 1, 2, 4, 3, 5],
    [0, 2, 1, 4, 3, 5],
    [0, 3, 4, 1, 2, 5],
    [0, 4, 3, 1, 2, 5],
    [0, 3, 4, 2, 1, 5],
    [0, 4, 3, 2, 1, 5],
  ])("reaches %d %d %d %d %d %d when that is the cheapest", (...best) => {
    const cities = citiesOf(matrixInstance(symmetric(6, (a, b) => (holds(best, [[a, b]]) ? 1 : 2))));
    const tour = new WorkingTour(cities, Int32Array.from(range(6)));
    expect(new Reconnection(cities, 1).apply(tour, 2, 0, 4)).toBe(best.join("") !== "012345");
    expect(holds([...tour.order.toArray()], linksOf(best))).toBe(true);
  });
});

describe("a kick", () => {
  it("turns P Q R into R Q P, and reverses none of them", () => {
    const tour = new WorkingTour(citiesOf(matrixInstance(symmetric(9, () => 1))), Int32Array.from(range(9)));
    const draws = [0];
    kick(tour, new Links(9), () => draws.pop() ?? 0.99);
    expect(holds([...tour.order.toArray()], linksOf([0, 5, 6, 3, 4, 1, 2, 7, 8]))).toBe(true);
  });

  it("changes up to four links, anywhere, and is taken back unless it gains", () => {
    const random = seededRandom(8);
    const tour = new WorkingTour(citiesOf(matrixInstance(symmetric(200, () => 0.1))), Int32Array.from(range(200)));
    const lost = () => linksOf(range(200)).filter(([a, b]) => ![1, 199].includes(tour.order.span(a, b)));
    const cuts = range(100).map(() => {
      tour.mark();
      kick(tour, new Links(200), random);
      const cut = lost();
      tour.keepIfShorter();
      expect(lost()).toEqual([]);
      return cut;
    });
    expect(Math.max(...cuts.map(({ length }) => length))).toBe(4);
    expect(new Set(cuts.flat().map(linkName)).size).toBeGreaterThan(160);
  });
});
