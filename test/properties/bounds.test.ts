import { describe, expect, it } from "vitest";
import { BORDER } from "../../model/dynamics.js";
import { tourMargin, trapRadius } from "../../properties/compare/end-of-run.js";
import { energyBound } from "../../properties/compare/energy.js";
import { cachedFieldBounds, fieldBound, weightBound } from "../../properties/compare/field.js";
import { activationBound, beforeSnap, fixedStepBound } from "../../properties/compare/fixed-step.js";
import {
  floatEnergy,
  floatField,
  floatNetwork,
  inhibition,
  magnitudes,
  weightNorm,
} from "../../properties/compare/float-network.js";
import { saddleBound } from "../../properties/compare/saddle.js";
import { adaptiveMoveBound, rateInterval } from "../../properties/compare/step.js";
import { gainResolution, lengthResolution } from "../../properties/compare/swaps.js";
import { gamma } from "../../properties/compare/within.js";
import { mapGrid } from "../../properties/grid.js";
import { energy, field, step } from "../../reference/index.js";
import {
  entering,
  equidistant,
  irregular,
  matrix,
  SHAPES,
  scattered,
  twoChains,
  WORKED,
} from "../reference/examples.js";

// A bound that is too wide passes wrong programs, and no sound subject would show it. So each is held to a value worked
// out by hand from docs/theory/bounds.md, or to the effect of a real perturbation.

const U = 2 ** -53;
const NET = floatNetwork(WORKED);
const TOUR = entering(4, [0, 3]);
const near = (actual, expected, digits = 9) => expect(actual / expected).toBeCloseTo(1, digits);
const BUILT_IN = { precision: "float64", builtIn: true };
const OUTSIDE = { precision: "float64", builtIn: false };

it("γ counts roundings, in either precision, until they lose every digit", () => {
  near(gamma(3), 3 * U);
  expect([gamma(2 ** 23, "float32"), gamma(2 ** 25, "float32")]).toEqual([1, Infinity]);
});

it.each(SHAPES)("the model in doubles is the reference's for n = %i, K = %i", (n, K) => {
  const network = irregular(n, K);
  const [net, state] = [floatNetwork(network), scattered(network)];
  mapGrid(field(network, state), (h, x, i) => expect(floatField(net, state)[x][i]).toBeCloseTo(Number(h), 12));
  expect(floatEnergy(net, state)).toBeCloseTo(Number(energy(network, state)), 12);
});

describe("on the worked example", () => {
  it("a magnitude counts a neuron's own part twice, where the field leaves it out", () => {
    // 2C and the links of 7/8; then 2A and 2B more.
    expect([inhibition(NET, TOUR)[0][0], magnitudes(NET, TOUR)[0][0], magnitudes(NET, TOUR)[1][0]]).toEqual([
      2.875, 19.625, 16,
    ]);
    // 6A + 5B + 8C + 20/8.
    expect(weightNorm(NET)).toBe(56.375);
  });

  it("the field, weights and energy have the documented bounds", () => {
    near(fieldBound(NET, TOUR)[0][0], 24 * U * 24.625);
    near(fieldBound(NET, TOUR, "float32")[0][0], 24 * 2 ** -24 * 24.625, 5);
    near(weightBound(NET, "float64"), 16 * U * 37.75);
    near(energyBound(NET, TOUR, BUILT_IN), 20 * U * 29.625);
    const three = TOUR.with(1, [0, 1e-30]);
    near(energyBound(floatNetwork({ ...WORKED, C: 3 }), three, OUTSIDE), 41 * U * (31.625 + 18 + 27));
  });

  it("a kept field gathers the bounds on both sides of each step since it was fresh", () => {
    const empty = matrix(4, 2, () => 0);
    const frames = [TOUR, empty, TOUR, empty].map((state, k) => ({ state, fieldAge: [5, 1, 2, 0][k] }));
    const bounds = cachedFieldBounds(NET, frames).map((bound) => Math.round((8 * bound[0][0]) / (24 * U)) / 8);
    expect(bounds).toEqual([24.625, 54.25, 83.875, 5]);
  });

  it("a gain must exceed two fields' rounding and what ε hides", () => {
    near(gainResolution(NET, "float64"), 2 * (24 * U * 61.375 + BORDER * 56.375));
    near(lengthResolution(10, "float64"), 200 * U);
  });

  it("a tour's margin is 1, or as thin as C + dL/dU with chains", () => {
    const networks = [WORKED, twoChains(1, 4, 4, 4, 0.125), irregular(4, 0, 1e-9)];
    expect(networks.map((network) => tourMargin(floatNetwork(network)))).toEqual([1, 0.375, 1]);
    near(trapRadius(NET), 1 / 112.75);
    expect(field(twoChains(0, 0, 0, 0, 0.125), TOUR)[1][0]).toBe("-0.125");
  });
});

describe("the saddle's bound", () => {
  // With no distances X = 7·11ᵀ + 4·I for n = 3, and T's other eigenvalues are 8 and −4.
  const flat = (n, C = 1) => floatNetwork({ distances: equidistant(n, 0), chains: 0, C });

  it("is γ·κ·‖X⁻¹‖·bias for the built-in solver", () => {
    near(saddleBound(flat(3), BUILT_IN), 25 * U * 41 * 0.32 ** 2 * 6);
    const rough = 25 * 2 ** -24 * 41 * 0.32;
    near(saddleBound(flat(3), { ...BUILT_IN, precision: "float32" }), rough * (1 + rough) * 0.32 * 6, 5);
  });

  it("takes T for another program, as far as 12 cities", () => {
    const wider = (n) => saddleBound(flat(n), OUTSIDE) / saddleBound(flat(n), BUILT_IN);
    expect(wider(3)).toBeGreaterThanOrEqual(43 / 25);
    expect(wider(12)).toBeGreaterThanOrEqual(448 / 52);
    expect(wider(13)).toBe(1);
  });

  it("is infinite when X is singular, or within rounding of it", () => {
    for (const C of [1, 1 + 2 ** -50]) {
      expect(saddleBound(floatNetwork({ distances: equidistant(3), chains: 0, C }), BUILT_IN)).toBe(Infinity);
    }
  });
});

describe("an activation's bound", () => {
  const tanh = (z) => (1 + Math.tanh(z)) / 2;

  it("is half the error in the rise, and the roundings, when it is linear", () => {
    near(activationBound("linear", 0.5, 0, 1e-3), 5e-4);
    near(activationBound("linear", 0.5, -6, 0), 32 * U);
  });

  it.each([
    [0.5, 0],
    [0.9, 1],
    [0.9, -3],
    [0, 12],
    [1, -12],
  ])("is what an error in the rise does to tanh from %d, by %d", (v, rise) => {
    const z = Math.atanh(2 * Math.min(Math.max(v, BORDER), 1 - BORDER) - 1) + rise;
    const effect = Math.max(tanh(z + 0.05) - tanh(z), tanh(z) - tanh(z - 0.05));
    expect(activationBound("tanh", v, rise, 0.05) / effect).toBeGreaterThanOrEqual(1);
    expect(activationBound("tanh", v, rise, 0.05) / effect).toBeLessThan(1.2);
  });

  it("is the documented roundings when the rise is exact", () => {
    // From 3/4 back to 1/2, where the slope is ½.
    const z = Math.atanh(0.5);
    near(activationBound("tanh", 0.75, -z, 0), 8 * U * (1 + (2 * z + 8 / 3) / 2));
  });

  it("lets an output on the border stand for ε only against one that is within its bound of ε", () => {
    const cases = [
      [0, 1.25e-13],
      [1, 1 - 1.25e-13],
      [0, 2e-13],
      [0, 1e-14],
      [0, 0],
      [1.25e-13, 0],
      [1e-14, 1.25e-13],
    ];
    expect(cases.map(([v, other]) => beforeSnap(v, other, 5e-14))).toEqual([
      BORDER,
      1 - BORDER,
      0,
      0,
      0,
      1.25e-13,
      1e-14,
    ]);
    expect([beforeSnap(0, 0, 1), beforeSnap(0, 2 * BORDER, BORDER)]).toEqual([0, BORDER]);
  });
});

describe("a fixed step's bound", () => {
  const half = matrix(4, 2, () => 0.5);
  const everywhere = (value) => matrix(4, 2, () => value);
  const bound = (state, count, activation, error, slope = 0) =>
    fixedStepBound(
      NET,
      Array(count).fill({ state, field: everywhere(slope) }),
      { activation, dt: 0.125, u0: 0.25 },
      everywhere(error),
    )[0][0];

  it("carries the field's error through Euler's step", () => {
    near(bound(half, 1, "linear", 1e-3), 2.5e-4);
    near(bound(half, 1, "linear", 0, 12), 32 * U);
  });

  it("carries it through the four stages of Runge–Kutta", () => {
    // Each stage turns a field error e into a state error of share·e/4, and that into a field error 56.375 times as great.
    const g = 56.375 / 4;
    near(bound(half, 4, "linear", 1), (1 + 2 * (g / 2) + 2 * (g / 2) ** 2 + g * (g / 2) ** 2) / 6 / 4);
  });

  it("allows under tanh for a neuron on the border that stands for ε", () => {
    const oneInside = (border) => matrix(4, 2, (x, i) => (x + i === 0 ? 0.5 : border));
    const others = 56.375 - 2 * 4 - 2 * 4.375 - 1;
    for (const border of [0, 1]) near(bound(oneInside(border), 1, "tanh", 0), (others * BORDER) / 4 + 16 * U);
    near(bound(oneInside(BORDER), 1, "tanh", 0), 16 * U);
    near(bound(oneInside(0), 1, "linear", 0), 8 * U);
  });
});

describe("the adaptive step's bounds", () => {
  const rivals = (a, b) => entering(4, [0, -1]).with(2, [0, a]).with(3, [0, b]);
  const SITUATIONS = [
    ["the line search", WORKED, matrix(4, 2, () => 0.2)],
    ["a neuron that reaches 0", WORKED, matrix(4, 2, () => 0.9)],
    ["a neuron that reaches 1", WORKED, rivals(0, 0.9)],
    ["a careful step", { ...WORKED, C: 0.01 }, rivals(0.3, 0.55)],
    ["a release from 0", WORKED, rivals(0, 0)],
    ["a release from 1", WORKED, matrix(4, 2, () => 1)],
  ];
  const startOf = (network, state, error) => ({
    state,
    field: floatField(floatNetwork(network), state),
    fieldError: mapGrid(state, () => error),
    u0: 0.3,
  });

  describe.each(SITUATIONS)("for %s", (_, network, state) => {
    const net = floatNetwork(network);
    const rateWith = (shift, stepNumber) => {
      const { A, B, D, nPrime } = net;
      return (
        1 / step({ ...network, parameters: { A, B, D, nPrime: nPrime + shift / net.C } }, state, { stepNumber }, 17).dt
      );
    };

    it.each([1, 20])("close in on the exact rate of step %i", (stepNumber) => {
      const [low, high] = rateInterval(net, startOf(network, state, 0), stepNumber < 20);
      expect(low).toBeLessThan(high);
      for (const end of [low, high]) near(end, rateWith(0, stepNumber), 10);
    });

    it("hold the rates that a shifted field gives, and little more", () => {
      const [low, high] = rateInterval(net, startOf(network, state, 1e-4), true);
      for (const shift of [-0.99e-4, 0.99e-4])
        expect([low < rateWith(shift, 1), rateWith(shift, 1) < high]).toEqual([true, true]);
      expect(high / low).toBeLessThan(1.01);
    });
  });

  it("leave the rate free at an equilibrium, up to T's Rayleigh quotient", () => {
    const [low, high] = rateInterval(
      NET,
      startOf(
        WORKED,
        matrix(4, 2, () => 40 / 253),
        1e-9,
      ),
      true,
    );
    expect(low).toBe(0);
    near(high, (56.375 * 2 * 40 * 213) / 253 ** 2 / 0.3);
  });

  it("allow a move what the field's error does to it, and a held neuron nothing", () => {
    const start = {
      state: [[0.25, 0, 0, 1, 1]],
      field: [[-2, 28, -2, -28, 2]],
      fieldError: [Array(5).fill(0.1)],
      u0: 0.5,
    };
    const [bounds] = adaptiveMoveBound(start, 0.25);
    near(bounds[0], 0.375 * 0.05);
    for (const released of [1, 3]) near(bounds[released], activationBound("tanh", 0, 14, 0.05), 2);
    expect([bounds[2], bounds[4]]).toEqual([0, 0]);
    near(adaptiveMoveBound({ ...start, fieldError: [Array(5).fill(0)] }, 1)[0][0], (0.375 * 8 * 4 + 1) * U);
    expect(adaptiveMoveBound({ ...start, fieldError: [Array(5).fill(3)] }, 0.25)[0][2]).toBeGreaterThan(0);
  });
});
