import { beforeEach, expect, it, vi } from "vitest";
import { divideAndConquer, trial } from "../../../optimized/api.js";
import { fixedLinks } from "../../../optimized/instance/links.js";
import { prepareNetwork } from "../../../optimized/network/prepare.js";
import { shapeOf } from "../../../optimized/schemes/classic.js";
import { matrixOf, range, scattered } from "../../support/tour-cases.js";

// Each network here visits its pieces in the order given: what is tested is which networks a scheme asks for.
vi.mock("../../../optimized/network/prepare.js", () => ({ prepareNetwork: vi.fn() }));
const seeds = [];
beforeEach(() => {
  seeds.length = 0;
  prepareNetwork.mockReset().mockImplementation(({ size, chains }) => ({
    run: (seed) => seeds.push(seed) && { entered: range(size).filter((x) => x >= 2 * chains || x % 2 === 0), steps: 1 },
  }));
});

const cities = (count) => matrixOf(scattered(count, 1));

it("phase 1 is exact, and sparse unless links are fixed; phase 2 is as asked", () => {
  const settings = { integrator: "euler", activation: "linear", compress: true };
  divideAndConquer(cities(12), settings);
  divideAndConquer(cities(12), { ...settings, fixedEdges: [[0, 1]] });
  expect(prepareNetwork.mock.calls.map(([{ sparse }, given]) => [sparse !== undefined, given])).toEqual([
    [true, { ...settings, compress: false }],
    [false, settings],
    [false, { ...settings, compress: false }],
    [false, settings],
  ]);
});

it("multilevel gives each network a seed of its own, and needs only one for eight cities", () => {
  trial(cities(8), { scheme: "multilevel", improve: "none" });
  expect(seeds).toHaveLength(1);
  trial(cities(40), { scheme: "multilevel", improve: "none", seed: 2 });
  expect(new Set(seeds.map(Math.floor)).size).toBe(seeds.length);
});

it("multilevel enters a fixed chain from either end, by the seed", () => {
  const fixedEdges = range(9).map((k) => [2 * k, 2 * k + 1]);
  const distances = cities(18);
  const ends = range(12).flatMap((seed) => {
    prepareNetwork.mockClear();
    trial(distances, { scheme: "multilevel", improve: "none", fixedEdges, seed });
    const across = prepareNetwork.mock.calls[0][0].distance(0, 2);
    return distances.flatMap((row, a) => row.flatMap((d, b) => (d === across ? [(a % 2) + (b % 2)] : [])));
  });
  expect(new Set(ends)).toEqual(new Set([0, 1, 2]));
});

it("a chain has two cities in the network, however long it is", () => {
  const fixedEdges = range(3).map((k) => [k, k + 1]);
  expect(shapeOf(fixedLinks(9, fixedEdges))).toEqual({ size: 7, chains: 1 });
});
