import { describe, expect, it } from "vitest";
import type { Edge, Instance } from "../../../model/instance.js";
import { tourDefect } from "../../../model/network.js";
import { threeOpt, twoOpt } from "../../../optimized/api.js";
import { citiesOf, tourLength } from "../../../optimized/distances/cities.js";
import { matrixInstance } from "../../../optimized/instance/problem.js";
import { chooseSettings, IMPROVEMENTS, SCHEMES } from "../../../optimized/trials/settings.js";
import { prepareTrials } from "../../../optimized/trials/trial.js";
import { holds, linksOf, matrixOf, scattered, symmetric } from "../../support/tour-cases.js";

const fixing = (instance: Instance, fixedEdges: Edge[]): Instance => ({ ...instance, fixedEdges });

describe.each(SCHEMES)("the scheme %s", (scheme) => {
  const fixedEdges: Edge[] = [...linksOf([3, 11, 0, 7]).slice(0, -1), [5, 2]];
  const instance = fixing(scattered(18, 15), fixedEdges);
  const d = matrixOf(instance);

  it.each(IMPROVEMENTS)("keeps fixed edges, then applies %s to the network's tour", (improve) => {
    const trials = prepareTrials(instance, { scheme, improve });
    const { seed, networkTour, networkLength, tour, length, steps, seconds } = trials.run(7);
    expect(tourDefect(networkTour, 18)).toBeUndefined();
    expect(holds(networkTour, fixedEdges) && holds(tour, fixedEdges)).toBe(true);
    const improved = {
      none: () => networkTour,
      "2-opt": () => twoOpt(d, networkTour, { fixedEdges }),
      "3-opt": () => threeOpt(d, networkTour, { fixedEdges }),
      "iterated-3-opt": () => threeOpt(d, networkTour, { fixedEdges, kicks: 180, seed: 7 }),
    };
    expect(tour).toEqual(improved[improve]());
    expect([networkLength, length]).toEqual([networkTour, tour].map((t) => tourLength(citiesOf(instance), t)));
    expect(seed).toBe(7);
    expect(Math.min(steps, seconds)).toBeGreaterThan(0);
    expect(trials.run(8).networkTour).not.toEqual(networkTour);
    expect(trials.run(7).tour).toEqual(tour);
  });

  it("joins one chain and one lone city", () => {
    const edges = linksOf([2, 0, 3]).slice(0, -1);
    const { tour, steps } = prepareTrials(fixing(scattered(4, 16), edges), { scheme }).run(1);
    expect(holds(tour, linksOf([2, 0, 3, 1]))).toBe(true);
    expect(steps).toBeGreaterThan(0);
  });
});

it.each([
  ["one city", scattered(1, 1), [0]],
  ["two cities", fixing(scattered(2, 1), [[1, 0]]), [0, 1]],
  ["three cities", scattered(3, 1), [0, 1, 2]],
  ["cities in one place", fixing(scattered(5, 1, "GEO", 0), [[0, 3]]), [0, 3, 1, 2, 4]],
  ["a matrix of zeros", matrixInstance(symmetric(4, () => 0)), [0, 1, 2, 3]],
  ["a fixed path", fixing(scattered(4, 1), linksOf([3, 0, 2, 1]).slice(0, -1)), [1, 2, 0, 3]],
  ["a fixed cycle", fixing(scattered(4, 1), linksOf([0, 2, 1, 3])), [0, 2, 1, 3]],
])("runs no network for %s", (_, instance, tour) => {
  const trials = prepareTrials(instance, { scheme: "classic", improve: "2-opt" });
  expect(trials.chosen).toMatchObject({ scheme: "trivial", improve: "none" });
  expect(trials.run(1)).toMatchObject({ tour, networkTour: tour, steps: 0 });
});

it("does run one where only some cities coincide, or lie on one line", () => {
  const onLine = { kind: "EUCLIDEAN", dimensions: 2, coordinates: Float64Array.of(1, 2, 1, 2, 1, 2, 1, 3) };
  expect(chooseSettings({ cities: 4, metric: onLine, fixedEdges: [] }).scheme).toBe("classic");
  const inOnePlace = { ...onLine, coordinates: onLine.coordinates.with(7, 2) };
  expect(chooseSettings({ cities: 4, metric: inOnePlace, fixedEdges: [] }).scheme).toBe("trivial");
});

it.each([
  [{ scheme: "classic", improve: "2-opt" }, ["classic", "2-opt"]],
  [{ tau: 1, improve: "3-opt" }, ["phase 1", "phase 2", "3-opt"]],
  [{}, ["classic", "iterated-3-opt"]],
] as const)("tells an observer of each stage of %o", (settings, stages) => {
  const seen = new Set<string>();
  let steps = 0;
  const outcome = prepareTrials(scattered(20, 17), settings).run(1, {
    network({ label }) {
      seen.add(label);
      return (view) => {
        if (view.step > 0 && !view.nudged) steps++;
      };
    },
    progress(stage, fraction) {
      seen.add(stage);
      expect(stage === "iterated-3-opt" ? fraction >= 0 && fraction <= 1 : fraction === undefined).toBe(true);
    },
  });
  expect([...seen]).toEqual(stages);
  expect(outcome.steps).toBe(steps);
  expect(prepareTrials(scattered(20, 17), settings).run(1, {}).tour).toEqual(outcome.tour);
});

it.each([
  [11_000, { scheme: "classic" }],
  [11_000, { scheme: "divide-and-conquer" }],
  [13_000, { scheme: "divide-and-conquer", compress: true }],
] as const)("refuses %d cities under %o before any work", (cities, settings) => {
  expect(() => prepareTrials(scattered(cities, 1), settings)).toThrow(expect.objectContaining({ code: "too-large" }));
});

it("passes its settings to the network, and reports compression only where it was used", () => {
  const run = (cities, settings) => prepareTrials(scattered(cities, 1), { improve: "none", ...settings }).run(1);
  expect(run(34, { compress: true }).compression.rank).toBe(16);
  expect(run(8, {})).not.toHaveProperty("compression");
  expect(run(5, { integrator: "euler" }).steps).toBeGreaterThan(run(5, {}).steps);
});

it("says nothing of the engine when the kernel ran, and merges no places where there are no kicks", () => {
  const distances = symmetric(8, (a, b) => Math.abs((a >> 1) - (b >> 1)));
  const changes = [];
  const outcome = prepareTrials(matrixInstance(distances), { improve: "3-opt" }).run(1, {
    change: (kind) => changes.push(kind),
  });
  expect("whyJavaScript" in outcome).toBe(false);
  expect(changes).not.toContain("merged");
});
