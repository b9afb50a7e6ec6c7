import { afterEach, expect, it, vi } from "vitest";
import { citiesOf } from "../../../optimized/cities.js";
import { FourCityNetwork } from "../../../optimized/improve/four-city-network.js";
import { SwapSearch } from "../../../optimized/improve/swap-search.js";
import { twoOpt } from "../../../optimized/improve/two-opt.js";
import { Links } from "../../../optimized/links.js";
import { Neighbours } from "../../../optimized/neighbours/neighbours.js";
import { range, scattered } from "../../support/tour-cases.js";

afterEach(() => vi.restoreAllMocks());

const cities = citiesOf(scattered(30, 3));
const terrain = { cities, neighbours: new Neighbours(cities), fixed: new Links(30) };
const start = () => Int32Array.from(range(30));

function visits(search, way) {
  const seen = [];
  search[way]((i, j, ab, cd, ac, bd) =>
    seen.push({ pair: `${i} ${j}`, halves: [ab - ac, cd - bd, ab - bd, cd - ac], gain: ab + cd - ac - bd }),
  );
  return seen;
}

it("offers each pair of links that share no city once", () => {
  const pairs = visits(new SwapSearch(terrain, start()), "everyPair").map(({ pair }) => pair);
  expect([pairs.length, new Set(pairs).size]).toEqual([405, 405]);
});

it.each([0, 400, 900])(
  "offers every swap that gains over %i, and only those in which a city gains half that",
  (floor) => {
    const search = new SwapSearch(terrain, start());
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
    const swaps = twoOpt({ ...terrain, cities: { ...cities, distance } }, start(), { C: 1, everyPair, onPass });
    expect(onPass).toHaveBeenCalledTimes(swaps);
    return distance.mock.calls.length;
  };
  vi.spyOn(FourCityNetwork.prototype, "swaps").mockImplementation((ab, cd, ac, bd) => ab + cd > ac + bd);
  expect(work(false) / work(true)).toBeLessThan(0.25);
});
