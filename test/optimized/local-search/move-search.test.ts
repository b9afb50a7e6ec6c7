import { afterEach, describe, expect, it, vi } from "vitest";
import { citiesOf } from "../../../optimized/distances/cities.js";
import { Neighbours } from "../../../optimized/distances/neighbours.js";
import { Links } from "../../../optimized/instance/links.js";
import { matrixInstance } from "../../../optimized/instance/problem.js";
import { MoveSearch, Reconnection } from "../../../optimized/local-search/move-search.js";
import { FourCityNetwork } from "../../../optimized/local-search/selection-network.js";
import { threeOpt } from "../../../optimized/local-search/three-opt.js";
import { WorkingTour } from "../../../optimized/local-search/working-tour.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { holds, limitCalls, linksOf, MATRICES, range, symmetric } from "../../support/tour-cases.js";

afterEach(() => vi.restoreAllMocks());

function prepared(distances) {
  const cities = citiesOf(matrixInstance(distances));
  const context = { cities, neighbours: new Neighbours(cities), fixed: new Links(cities.count) };
  return { context, start: Int32Array.from(range(cities.count)) };
}

it.each([
  ["reverses a path", [0, 1, 2, 5, 4, 3, 6, 7, 8]],
  ["exchanges two paths", [0, 1, 2, 6, 7, 8, 3, 4, 5]],
  ["reverses two paths", [0, 1, 2, 5, 4, 3, 8, 7, 6]],
])("one search finds the only move that gains, which %s", (_, best) => {
  const { context, start } = prepared(
    symmetric(9, (a, b) => (holds(best, [[a, b]]) ? 1 : holds(range(9), [[a, b]]) ? 2 : 99)),
  );
  const tour = new WorkingTour(context.cities, start);
  const search = new MoveSearch(context, tour, 1);
  expect(range(9).some((city) => search.improve(city, false))).toBe(true);
  expect(holds([...tour.order.toArray()], linksOf(best))).toBe(true);
});

describe.each(["planar", "tied"])("on distances that are %s, 3-opt", (kind) => {
  function run(settings) {
    limitCalls(WorkingTour.prototype, "reverse", 5000);
    const { context, start } = prepared(MATRICES[kind](30, seededRandom(3)));
    threeOpt(context, start, { C: 1, seed: 1, ...settings });
  }

  it("troubles its networks only with moves that gain", () => {
    const asked = [vi.spyOn(FourCityNetwork.prototype, "swaps"), vi.spyOn(Reconnection.prototype, "apply")];
    run({ kicks: 10 });
    for (const { mock } of asked) expect(new Set(mock.results.map(({ value }) => value))).toEqual(new Set([true]));
  });

  it("makes the kicks asked for, reports now and then, and ends with a wide sweep that finds nothing", () => {
    const [searches, kicks] = [
      vi.spyOn(MoveSearch.prototype, "improve"),
      vi.spyOn(WorkingTour.prototype, "keepIfShorter"),
    ];
    const onProgress = vi.fn();
    run({ kicks: 70, onProgress });
    expect(kicks).toHaveBeenCalledTimes(70);
    expect(onProgress).toHaveBeenCalledTimes(Math.ceil(searches.mock.calls.length / 1024));
    expect(searches.mock.calls.slice(-30).toSorted(([a], [b]) => a - b)).toEqual(range(30).map((city) => [city, true]));
    expect(searches.mock.results.slice(-30).some(({ value }) => value)).toBe(false);
  });
});

it("sweeps again after any wide sweep that made a move, and not otherwise", () => {
  let moves = 2;
  const improve = vi.spyOn(MoveSearch.prototype, "improve");
  improve.mockImplementation(() => improve.mock.calls.length % 6 === 4 && improve.mock.lastCall[1] && moves-- > 0);
  const { context, start } = prepared(symmetric(5, () => 1));
  threeOpt(context, start, { C: 1, seed: 1, kicks: 0 });
  expect(improve.mock.calls.filter(([, wide]) => wide)).toHaveLength(6 + 6 + 5);
});
