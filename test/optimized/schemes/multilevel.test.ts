import { expect, it } from "vitest";
import { tourDefect } from "../../../model/network.js";
import { trial } from "../../../optimized/api.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import type { NetworkInfo } from "../../../optimized/schemes/classic.js";
import { bisect } from "../../../optimized/schemes/multilevel.js";
import { prepareTrials } from "../../../optimized/trials/trial.js";
import { MATRICES, matrixOf, range, scattered, shuffled } from "../../support/tour-cases.js";

const settings = { scheme: "multilevel", improve: "none" } as const;

it("halves points on a line into runs of nearly equal size", () => {
  const random = seededRandom(12);
  const groups = bisect(shuffled(37, random), 8, (a, b) => Math.abs(a - b), random);
  expect(groups.map(({ length }) => length).sort()).toEqual([7, 7, 7, 8, 8]);
  expect(groups.flat().sort((a, b) => a - b)).toEqual(range(37));
  for (const group of groups) expect(Math.max(...group) - Math.min(...group)).toBe(group.length - 1);
});

it.each(["planar", "non-metric", "tied"])("gives a tour of distances that are %s", (kind) => {
  for (const n of [4, 8, 9, 17, 33]) {
    expect(tourDefect(trial(MATRICES[kind](n, seededRandom(n)), settings).tour, n)).toBeUndefined();
  }
});

it("runs only small networks, counts their steps, and comes within 60% of an optimal tour's expected length", () => {
  const networks: NetworkInfo[] = [];
  const fractions: number[] = [];
  let steps = 0;
  const outcome = prepareTrials(scattered(200, 13), settings).run(1, {
    network(info) {
      networks.push(info);
      return (view) => {
        if (view.step > 0 && !view.nudged) steps++;
      };
    },
    progress: (stage, fraction) => stage === "multilevel" && fractions.push(fraction as number),
  });
  expect(networks.map(({ label }) => label)).toEqual([...Array(networks.length - 1).fill("group"), "top level"]);
  expect(networks[0]).toEqual({ label: "group", cities: 8, positions: 8 });
  expect(Math.max(...networks.map(({ positions }) => positions))).toBe(8);
  expect(networks.length).toBeLessThan(60);
  expect(outcome.steps).toBe(steps);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeCloseTo(0.98, 1);
  expect(outcome.length).toBeLessThan(1.6 * 0.76 * 1000 * Math.sqrt(200));
});

it("needs no observer of progress", () => {
  const { run } = prepareTrials(scattered(9, 1), settings);
  expect(run(1, {}).tour).toEqual(run(1).tour);
});

it("treats coordinates and their matrix alike", () => {
  const instance = scattered(40, 14, "GEO", 100);
  expect(prepareTrials(instance, settings).run(5).tour).toEqual(
    trial(matrixOf(instance), { ...settings, seed: 5 }).tour,
  );
});
