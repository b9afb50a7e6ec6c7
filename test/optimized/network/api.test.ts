import { describe, expect, it } from "vitest";
import { energy, field, parameters, saddle, settle, step } from "../../../optimized/network/api.js";
import { enteredCities } from "../../../optimized/network/run.js";
import { furthest, grid } from "../../../properties/grid.js";
import { twoChains } from "../../reference/examples.js";
import { networkOf, planarSource } from "./sources.js";

const equidistant = (n, C, d = 1) => ({ distances: grid(n, n, (x, y) => (x === y ? 0 : d)), chains: 0, C });
const isTour = (state, chains = 0) =>
  enteredCities(
    state[0].map((_, i) => Float64Array.from(state, (row) => row[i])),
    chains,
  ) !== undefined;

describe("the worked example", () => {
  const network = twoChains(3, 8, 5, 4);

  it("has its parameters, saddle and energy", () => {
    expect(parameters(network)).toEqual({ A: 4, B: 35 / 8, C: 1, D: 1 / 8, nPrime: 5, dL: 3, dU: 8 });
    for (const value of saddle(network)) expect(value).toBeCloseTo(40 / 253, 15);
    expect(
      energy(network, [
        [1, 0],
        [0, 0],
        [0, 0],
        [0, 1],
      ]),
    ).toBe(-57 / 8);
  });

  it("stays on a tour, in a step of no length", () => {
    const tour = [
      [1, 0],
      [0, 0],
      [0, 0],
      [0, 1],
    ];
    expect(step(network, tour)).toEqual({ state: tour, dt: 0 });
    expect(settle(network, tour)).toEqual({ state: tour, steps: 0, nudges: 0 });
  });
});

describe("the saddle", () => {
  it.each([
    ["where the two ends of a chain agree", equidistant(3, 1)],
    ["where they differ", twoChains(6, 9, 9, 6)],
  ])("is singular %s, yet a run still starts and ends on a tour", (_, network) => {
    expect(() => saddle(network)).toThrow(expect.objectContaining({ code: "singular" }));
    expect(isTour(settle(network).state, network.chains)).toBe(true);
  });

  it("is singular across the couples alone when two chains of three attract", () => {
    const parameters = { A: 9, B: 2, D: 1, nPrime: 3 };
    const distances = grid(6, 6, (x, y) => (x < 4 && y < 4 && x >> 1 !== y >> 1 && (x + y) % 2 === 1 ? 1 : 0));
    expect(() => saddle({ distances, chains: 3, C: 1, parameters })).toThrow(/no single saddle/);
    expect(saddle({ distances, chains: 3, C: 1, parameters: { ...parameters, B: 2.001 } })).toHaveLength(6);
  });

  it.each([
    [4, 0],
    [5, 2],
    [40, 0],
    [40, 13],
  ])("is at rest with %i cities and %i chains", (size, chains) => {
    const network = networkOf(planarSource(size, { chains, C: 0.1 }));
    const column = saddle(network);
    const h = field(
      network,
      grid(size, size - chains, (x) => column[x]),
    );
    expect(Math.max(...h.flat().map(Math.abs))).toBeLessThan(1e-13);
  });
});

describe("settle", () => {
  const pairs = grid(4, 4, (x, y) => (x === y ? 0 : x >> 1 === y >> 1 ? 1 : 9));

  it.each([
    ["all neurons off", equidistant(5, 1e-10, 0), grid(5, 5, () => 0)],
    ["all neurons on", equidistant(5, 1e4), grid(5, 5, () => 1)],
    ["all neurons equal", equidistant(6, 1e-5, 1e150), grid(6, 6, () => 0.5)],
    [
      "a flat valley",
      { distances: pairs, chains: 0, C: 1e-5 },
      [
        [1, 0, 0, 0],
        [0, 0, 1, 0],
        [0.5, 0, 0, 0],
        [0, 0, 0.5, 0],
      ],
    ],
  ])("leaves %s by nudges, none of which puts a neuron on the border", (_, network, start) => {
    const frames = [];
    const observe = (view) => frames.push({ nudged: view.nudged, dt: view.dt, state: view.state().flat() });
    const { state, steps, nudges } = settle(network, start, { observe });
    expect(isTour(state)).toBe(true);
    expect(nudges).toBeGreaterThan(0);
    expect(frames).toHaveLength(1 + steps + nudges);
    const nudged = [...frames.keys()].filter((k) => frames[k].nudged);
    expect(nudged).toHaveLength(nudges);
    for (const k of nudged) {
      expect(frames[k].dt).toBe(0);
      expect(frames[k].state.filter((v, j) => v !== frames[k - 1].state[j] && !(v > 0 && v < 1))).toEqual([]);
    }
  });

  it("gives the same run for a seed, and another for another", () => {
    const run = (seed) => settle(equidistant(7, 0.1), undefined, { seed }).state;
    expect(run(5)).toEqual(run(5));
    expect(run(6)).not.toEqual(run(5));
    expect(run(undefined)).toEqual(run(1));
  });

  it.each([
    ["euler", "tanh"],
    ["euler", "linear"],
    ["runge-kutta", "tanh"],
    ["runge-kutta", "linear"],
  ])("ends on a tour by %s with %s", (integrator, activation) => {
    const network = networkOf(planarSource(7, { chains: 2, C: 0.1 }));
    const { state, nudges } = settle(network, undefined, { integrator, activation });
    expect([isTour(state, 2), nudges]).toEqual([true, 0]);
  });

  it("returns a stable point that is no tour when the parameters are explicit", () => {
    const network = { ...equidistant(3, 1e6), parameters: { A: 1, B: 1, D: 1, nPrime: 20 } };
    expect(settle(network).state).toEqual(grid(3, 3, () => 1));
  });

  it("says so when a step is too long to settle", () => {
    const settings = { integrator: "euler", activation: "linear", dt: 5 };
    expect(() => settle(equidistant(6, 1), undefined, settings)).toThrow(
      expect.objectContaining({ code: "not-settled", message: expect.stringMatching(/nudges: the adaptive/) }),
    );
  });
});

it("refuses bad input", () => {
  const network = equidistant(3, 0.1);
  const state = grid(3, 3, () => 0.5);
  expect(() => parameters({ ...network, C: 1e-11 })).toThrow(/C is out of range/);
  expect(parameters({ ...network, C: 1e6, parameters: { A: 1, B: 1, D: 1, nPrime: 3 } }).C).toBe(1e6);
  expect(() => parameters({ ...network, chains: 2 })).toThrow(/too many chains/);
  expect(() => field(network, state.slice(1))).toThrow(/3 rows of 3/);
  expect(() => step(network, state, { activation: "linear" })).toThrow(/tanh only/);
  expect(() => settle(network, state, { u0: 0 })).toThrow(/u0 must be/);
});

it.each([
  ["euler", "tanh"],
  ["runge-kutta", "tanh"],
  ["runge-kutta", "linear"],
])("a run by %s with %s takes the steps that are taken one by one", (integrator, activation) => {
  const [network, settings] = [networkOf(planarSource(4, { C: 0.1 })), { integrator, activation }];
  const states = [];
  settle(
    network,
    grid(4, 4, (x, i) => (1 + x + 2 * i) / 30),
    { ...settings, observe: (view) => states.push(view.state()) },
  );
  for (const k of [1, 2, 50])
    expect(furthest(step(network, states[k], settings).state, states[k + 1])).toBeLessThan(1e-12);
});
