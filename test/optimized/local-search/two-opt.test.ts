import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import type { Edge } from "../../../model/instance.js";
import { twoOpt } from "../../../optimized/api.js";
import { citiesOf } from "../../../optimized/distances/cities.js";
import { Neighbours } from "../../../optimized/distances/neighbours.js";
import { Links } from "../../../optimized/instance/links.js";
import { matrixInstance } from "../../../optimized/instance/problem.js";
import { FourCityNetwork } from "../../../optimized/local-search/selection-network.js";
import { isTwoOptimal, SwapSearch, twoOpt as twoOptInPlace } from "../../../optimized/local-search/two-opt.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import {
  below,
  improvingSwaps,
  limitCalls,
  linksOf,
  MATRICES,
  range,
  scattered,
  shuffled,
  symmetric,
} from "../../support/tour-cases.js";

function algorithm1(d: number[][], tour: number[], fixedEdges: Edge[]): number[] {
  const swaps = improvingSwaps(d, tour, fixedEdges);
  if (swaps.length === 0) return tour;
  const { i, j } = swaps.reduce((best, swap) => (swap.gain > best.gain ? swap : best));
  return algorithm1(d, tour.toSpliced(i + 1, j - i, ...tour.slice(i + 1, j + 1).reverse()), fixedEdges);
}

beforeEach(() => limitCalls(SwapSearch.prototype, "swap", 1000));
afterEach(() => vi.restoreAllMocks());

describe.each(Object.keys(MATRICES))("on distances that are %s", (kind) => {
  it("both modes give Algorithm 1's tour, and only such tours are 2-optimal", () => {
    const random = seededRandom(4);
    for (const n of [1, 2, 3, 4, 4, 5, 5, 6, 7, 8, 9, 11, 12, 14, 17, 20, 24]) {
      const d = MATRICES[kind](n, random);
      const start = shuffled(n, random);
      const fixedEdges = n % 2 === 0 && n > 2 ? linksOf(start).filter(() => below(random, 4) === 0) : [];
      const expected = algorithm1(d, start, fixedEdges);
      expect(twoOpt(d, start, { fixedEdges })).toEqual(expected);
      expect(twoOpt(d, start, { fixedEdges, everyPair: true, C: 10 })).toEqual(expected);
      const cities = citiesOf(matrixInstance(d));
      expect(isTwoOptimal(cities, expected, fixedEdges)).toBe(true);
      for (const tour of [start, expected]) {
        expect(isTwoOptimal(cities, tour)).toBe(improvingSwaps(d, tour).length === 0);
      }
    }
  });
});

describe("2-opt", () => {
  const d = MATRICES.planar(12, seededRandom(5));

  it("makes no swap that the network refuses, and asks about every pair only when told to", () => {
    const swaps = vi.spyOn(FourCityNetwork.prototype, "swaps").mockReturnValue(false);
    expect(twoOpt(d, range(12))).toEqual(range(12));
    expect(swaps).toHaveBeenCalledTimes(1);
    swaps.mockClear();
    expect(twoOpt(d, range(12), { everyPair: true })).toEqual(range(12));
    expect(swaps).toHaveBeenCalledTimes((12 * 9) / 2 + 1);
  });

  it("ignores the diagonal", () => {
    const marked = d.map((row, city) => row.with(city, 1e308));
    expect(twoOpt(marked, range(12))).toEqual(twoOpt(d, range(12)));
  });

  it("names what is wrong with its input", () => {
    expect(() => twoOpt([], [])).toThrow("there are no cities");
    expect(() => twoOpt(d, range(11))).toThrow("not a tour: city 11 is never visited");
    expect(() => twoOpt(d, range(12), { C: 0 })).toThrow("C is out of range");
    expect(() => twoOpt(d, range(12), { fixedEdges: [[0, 2]] })).toThrow("the tour lacks the fixed edge 0–2");
    expect(() => twoOpt(d.with(0, range(12)), range(12))).toThrow("symmetric");
    const huge = symmetric(4, () => 1e308);
    expect(() => twoOpt(huge, range(4))).toThrow("too large");
  });
});

afterEach(() => vi.restoreAllMocks());

const cities = citiesOf(scattered(30, 3));
const context = { cities, neighbours: new Neighbours(cities), fixed: new Links(30) };
const start = () => Int32Array.from(range(30));

function visits(search, way) {
  const seen = [];
  search[way]((i, j, ab, cd, ac, bd) =>
    seen.push({ pair: `${i} ${j}`, halves: [ab - ac, cd - bd, ab - bd, cd - ac], gain: ab + cd - ac - bd }),
  );
  return seen;
}

it("offers each pair of links that share no city once", () => {
  const pairs = visits(new SwapSearch(context, start()), "everyPair").map(({ pair }) => pair);
  expect([pairs.length, new Set(pairs).size]).toEqual([405, 405]);
});

it.each([0, 400, 900])(
  "offers every swap that gains over %i, and only those in which a city gains half that",
  (floor) => {
    const search = new SwapSearch(context, start());
    search.swap(3, 17);
    search.floor = floor;
    const [all, promising] = ["everyPair", "promising"].map((way) => visits(search, way));
    const wanted = all.filter(({ gain }) => gain > floor).map(({ pair }) => pair);
    expect(wanted.length).toBeGreaterThan(0);
    expect(promising.map(({ pair }) => pair)).toEqual(expect.arrayContaining(wanted));
    expect(promising.filter(({ halves }) => !halves.some((half) => half > 0 && half >= floor / 2))).toEqual([]);
  },
);

it("lets 2-opt count its swaps, and measure far fewer distances than a scan", () => {
  const work = (everyPair) => {
    const [distance, onPass] = [vi.fn(cities.distance), vi.fn()];
    const swaps = twoOptInPlace({ ...context, cities: { ...cities, distance } }, start(), { C: 1, everyPair, onPass });
    expect(onPass).toHaveBeenCalledTimes(swaps);
    return distance.mock.calls.length;
  };
  vi.spyOn(FourCityNetwork.prototype, "swaps").mockImplementation((ab, cd, ac, bd) => ab + cd > ac + bd);
  expect(work(false) / work(true)).toBeLessThan(0.25);
});
