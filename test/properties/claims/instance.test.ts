import { describe, expect, it } from "vitest";
import { loadInstance } from "../../../formats/files.js";
import type { Instance } from "../../../model/instance.js";
import { cachedFieldBounds } from "../../../properties/compare/field.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { cachedBound } from "../../../properties/compare/sampled-step.js";
import { drawsFrom } from "../../../properties/generators/draws.js";
import { instanceCase, networkOf } from "../../../properties/generators/instance-case.js";
import { grid, mapGrid } from "../../../properties/grid.js";
import type { Sample, SampleOperations } from "../../../properties/run-operations.js";
import { planInstance } from "../../../properties/runner/instance.js";
import { planReplay, replayFileOf, replaySchema } from "../../../properties/runner/replay.js";
import { runPlan } from "../../../properties/runner/run.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { referenceSubject } from "../../../properties/subjects/reference-subject.js";

function scattered(cities: number): Instance {
  const coordinates = Float64Array.from({ length: 2 * cities }, drawsFrom(cities).real);
  return { name: "scattered", cities, fixedEdges: [], metric: { kind: "EUCLIDEAN", dimensions: 2, coordinates } };
}

const withSamples =
  (change: (sample: Sample) => Sample): SampleOperations["sampleRun"] =>
  async (request) => {
    const { samples, end } = await optimizedSubject.sampleRun(request);
    return { samples: samples.map(change), end };
  };

it.each([1e-10, 1e-5, 100])("passes the solver on an instance with fixed edges, at C = %d", async (C) => {
  const instance: Instance = {
    ...scattered(14),
    fixedEdges: [
      [3, 9],
      [9, 4],
      [0, 7],
    ],
  };
  const { verdict, claims } = await runPlan(optimizedSubject, planInstance(instance, { seed: 1, C, builtIn: true }));
  expect([verdict, ...claims.map(({ status }) => status)]).toEqual(Array(10).fill("passed"));
});

it("bounds the cached field as if it had every frame", async () => {
  const network = networkOf(instanceCase(scattered(8), 1e-5, 1), "float64");
  const net = floatNetwork(network);
  const whole = cachedFieldBounds(net, await optimizedSubject.trace({ network, settings: {}, seed: 1 }));
  const { samples } = await optimizedSubject.sampleRun({ network, seed: 1, every: 8 });
  expect(samples.length).toBeGreaterThan(5);
  for (const sample of samples)
    expect(cachedBound(net, sample)[2][3] / whole[sample.before.step][2][3]).toBeCloseTo(1, 9);
});

it.each([
  [
    "one distance that is off by a millionth",
    (request) => {
      const distances = mapGrid(request.network.distances, (d, x, y) => (x * y === 77 ? d * (1 + 1e-6) : d));
      return optimizedSubject.sampleRun({ ...request, network: { ...request.network, distances } });
    },
    /cached field/,
  ],
  [
    "steps of half the length",
    withSamples((s) => ({ ...s, after: { ...s.after, dt: s.after.dt / 2 } })),
    /wrong length|the state/,
  ],
  ["a step that is far too long", withSamples((s) => ({ ...s, after: { ...s.after, dt: 1e30 } })), /wrong length/],
  [
    "one neuron that does not move",
    withSamples((s) => ({
      ...s,
      after: {
        ...s.after,
        state: mapGrid(s.after.state, (v, x, i) => (x === 5 && i === 6 ? s.before.state[x][i] : v)),
      },
    })),
    /the state/,
  ],
  [
    "an end that is no tour",
    async (request) => ({ ...(await optimizedSubject.sampleRun(request)), end: grid(12, 12, () => 0) }),
    /not end on a tour/,
  ],
] as [string, SampleOperations["sampleRun"], RegExp][])("catches %s", async (_, sampleRun, said) => {
  const plan = planInstance(scattered(12), { seed: 1, builtIn: true, claims: ["instance-run-agrees"] });
  const { claims } = await runPlan({ ...optimizedSubject, sampleRun }, plan);
  expect(claims[0].counterexample?.message).toMatch(said);
});

it("keeps a failure on a large instance small, and replays it", async () => {
  const parameters: typeof optimizedSubject.parameters = async (request) => ({
    ...(await optimizedSubject.parameters(request)),
    dL: 0,
  });
  const faulty = { name: "faulty", maxCities: 400, parameters };
  const certificate = await runPlan(faulty, planInstance(scattered(310), { seed: 1, builtIn: false }));
  expect(JSON.stringify(certificate).length).toBeLessThan(20_000);
  const replay = replaySchema.parse(replayFileOf(certificate));
  expect((await runPlan(faulty, planReplay(replay, { builtIn: false }))).claims[0].status).toBe("failed");
  expect((await runPlan(optimizedSubject, planReplay(replay))).verdict).toBe("passed");
});

it("checks a program that takes the size, and passes none that does not", async () => {
  const { field, step, energy } = optimizedSubject;
  const plan = planInstance(await loadInstance("examples/rings.tsp"), { seed: 1, builtIn: false });
  const large = await runPlan({ name: "large", maxCities: 30, field, step, energy }, plan);
  expect(large.claims.filter(({ status }) => status === "passed")).toHaveLength(4);
  const small = await runPlan({ name: "small", field }, plan);
  expect([small.verdict, small.claims[1].skipped?.reason]).toEqual([
    "failed",
    expect.stringMatching(/needs 30 cities/),
  ]);
});

it("stores a matrix as a triangle, and refuses too many cities", () => {
  const d = grid(4, 4, (x, y) => (x === y ? 0 : 2 ** x + 2 ** y));
  const instance: Instance = { ...scattered(4), metric: { kind: "EXPLICIT", distances: Float64Array.from(d.flat()) } };
  expect(networkOf(instanceCase(instance, 1, 1), "float64").distances).toEqual(d);
  expect(() => planInstance(scattered(1201), { builtIn: true })).toThrow(/limit is 1,200 cities/);
});

describe("on an instance of 20 cities, a fault that no tour shows is caught:", () => {
  const { energy, field, step, settle } = optimizedSubject;
  const squared = (state) => mapGrid(state, (v) => v * v);
  it.each([
    ["an energy that takes v² for v", { energy: ({ network, state }) => energy({ network, state: squared(state) }) }],
    [
      "a field that skips neurons on the border",
      { field: (request) => mapGrid(field(request), (h, x, i) => (request.state[x][i] === 0 ? Math.min(h, 0) : h)) },
    ],
    ["a step that stops short of 1", { step: (request) => mapGrid(step(request), (v) => Math.min(v, 1 - 1e-9)) }],
    ["a step that stops short of 0", { step: (request) => mapGrid(step(request), (v) => Math.max(v, 1e-9)) }],
    [
      "a run that prefers long links",
      {
        settle: ({ network, state }) =>
          settle({ network: { ...network, distances: mapGrid(network.distances, (d) => 2 - d) }, state }),
      },
    ],
  ])("%s", async (_, operations) => {
    for (const seed of [1, 2, 3]) {
      const plan = planInstance(scattered(20), { seed, builtIn: false });
      const { claims } = await runPlan({ name: "wrong", maxCities: 20, ...operations }, plan);
      expect(claims.filter(({ status }) => status === "failed").length, `seed ${seed}`).toBeGreaterThan(0);
    }
  });
});

describe("a program of a textbook family", () => {
  const { field, energy, step, advance } = referenceSubject(20);
  const sound = {
    name: "textbook",
    model: { family: "hopfield-tank", normalise: "max" },
    field,
    energy,
    step,
    advance,
  };
  const statuses = async (subject) => {
    const { claims } = await runPlan(subject, planInstance(scattered(14), { seed: 1, builtIn: false }));
    return Object.fromEntries(claims.map(({ id, status, skipped }) => [id.slice(9), skipped?.reason ?? status]));
  };

  it.each(["distances", "coordinates"])("that takes %s gets the claims about its family alone", async (input) => {
    expect(await statuses({ ...sound, accepts: { maxCities: 14, input } })).toEqual({
      "family-field-agrees": "passed",
      "family-energy-agrees": "passed",
      "family-step-agrees": "passed",
      "advance-agrees": "passed",
      "two-opt-is-two-optimal": "the subject does not offer twoOpt",
    });
  });

  it("fails if one entry of its field is wrong at that size", async () => {
    const wrong = (request) => mapGrid(field(request), (h, x, i) => Number(h) * (x * i === 169 ? 1 + 1e-9 : 1));
    const found = await statuses({ ...sound, accepts: { maxCities: 14 }, field: wrong });
    expect(found["family-field-agrees"]).toBe("failed");
  });

  it("is not sent distances that it does not take", async () => {
    const found = await statuses({ ...sound, accepts: { maxCities: 14, input: "integers" } });
    expect(found["family-field-agrees"]).toBe("the subject does not accept distances that are not whole numbers");
  });
});
