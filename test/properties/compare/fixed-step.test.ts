import { describe, expect, it } from "vitest";
import { BORDER } from "../../../model/dynamics.js";
import { activationBound, beforeSnap, fixedStepBound } from "../../../properties/compare/fixed-step.js";
import { matrix } from "../../reference/examples.js";
import { NET, near, U } from "./worked-example.js";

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
