import { describe, expect, it } from "vitest";
import { chooseSettings, DEFAULT_TAU, memoryNeeded } from "../../../optimized/trials/settings.js";
import { linksOf, scattered } from "../../support/tour-cases.js";

const fixing = (instance, fixedEdges) => ({ ...instance, fixedEdges });

describe("the settings", () => {
  const plain = { C: 1e-5, integrator: "adaptive", activation: "tanh", compress: false, everyPair: false };
  const choose = (cities: number, settings = {}) => chooseSettings(scattered(cities, 1), settings);

  it("default by size", () => {
    expect(choose(100)).toStrictEqual({ ...plain, scheme: "classic", improve: "iterated-3-opt", kicks: 1000 });
    expect(choose(101).scheme).toBe("multilevel");
    expect([500, 3000].map((cities) => choose(cities).kicks)).toEqual([2000, 3000]);
  });

  it("follow from a setting that only one choice uses", () => {
    expect(choose(500, { tau: 5 })).toMatchObject({ scheme: "divide-and-conquer", tau: 5 });
    expect(choose(9, { everyPair: true })).toMatchObject({ improve: "2-opt", everyPair: true });
    expect(choose(9, { improve: "2-opt" }).everyPair).toBe(false);
    expect(choose(9, { scheme: "divide-and-conquer" }).tau).toBe(DEFAULT_TAU);
  });

  it("report only what plays a part", () => {
    const all = { tau: 2, compress: true, everyPair: true, improve: "3-opt" };
    expect(choose(9, { ...all, scheme: "multilevel" })).toStrictEqual({
      ...plain,
      scheme: "multilevel",
      improve: "3-opt",
    });
    for (const scheme of ["classic", "divide-and-conquer"]) expect(choose(9, { ...all, scheme }).compress).toBe(true);
  });

  it.each([
    [{ scheme: "best" }, "the scheme must be one of auto, classic, divide-and-conquer, multilevel, not best"],
    [{ improve: "4-opt" }, "the improvement must be one of none, 2-opt, 3-opt, iterated-3-opt, not 4-opt"],
    [{ C: 1e5 }, "C is out of range"],
    [{ activation: "linear" }, "tanh only"],
  ])("refuse %o", (settings, message) => {
    expect(() => choose(9, settings)).toThrow(message);
  });
});

it("needs memory in proportion to n for multilevel, and to the network's size otherwise", () => {
  const [small, large] = [scattered(4000, 1), scattered(8000, 1)];
  expect(memoryNeeded(large)).toBe(2 * memoryNeeded(small));
  const classic = memoryNeeded(large, { scheme: "classic" });
  expect(classic / (8 * 8000 ** 2)).toBeGreaterThan(2);
  expect(classic / (8 * 8000 ** 2)).toBeLessThan(6.1);
  expect(memoryNeeded(large, { tau: 3 })).toBeGreaterThanOrEqual(classic);
  const halfFixed = fixing(large, linksOf([...Array(4002).keys()]).slice(0, -1));
  expect(memoryNeeded(halfFixed, { scheme: "classic" }) / classic).toBeCloseTo(0.25, 1);
});

it("counts τ's lists, and phase 1 beside phase 2, in the memory needed", () => {
  const instance = scattered(4000, 1);
  const matrices = (settings, given = instance) => memoryNeeded(given, settings) / (8 * 4000 ** 2);
  const classic = matrices({ scheme: "classic" });
  expect(matrices({ tau: 3 }) - classic).toBeCloseTo(4.1, 1);
  expect(matrices({ tau: 3 }, fixing(instance, [[0, 1]])) - classic).toBeCloseTo(5.1, 1);
  expect(matrices({ tau: 3 }) - matrices({ tau: 3, compress: true })).toBeCloseTo(3, 1);
  expect(matrices({ tau: 4000 }) - matrices({ tau: 3 })).toBeGreaterThan(1);
  expect(matrices({ tau: 1e9 })).toBe(matrices({ tau: 4000 }));
  expect(memoryNeeded(scattered(4000, 1, "EUC_2D", 0), { scheme: "classic" })).toBe(memoryNeeded(instance));
  expect(memoryNeeded(instance)).toBeGreaterThan(4000 * 10 * 12);
});
