import { describe, expect, it } from "vitest";
import { BORDER } from "../../../model/dynamics.js";
import { fieldBound } from "../../../properties/compare/field.js";
import { activationBound } from "../../../properties/compare/fixed-step.js";
import { floatField, floatNetwork } from "../../../properties/compare/float-network.js";
import { adaptiveMoveBound, checkStep, rateInterval } from "../../../properties/compare/step.js";
import { mapGrid } from "../../../properties/grid.js";
import { optimizedSubject as sound } from "../../../properties/subjects/optimized-subject.js";
import { step } from "../../../reference/index.js";
import { entering, irregular, matrix, scattered, WORKED } from "../../reference/examples.js";
import { NET, near, U } from "./worked-example.js";

describe("a step", () => {
  const network = irregular(4, 1);
  const net = floatNetwork(network);
  const before = scattered(network);
  const judged = (integrator, change) => {
    const settings = { integrator, activation: "tanh", u0: 0.3, dt: 0.01, stepNumber: 20 };
    const { state: after, dt } = sound.integrate({ network, state: before, settings });
    const taken = { before, fieldError: fieldBound(net, before), settings, after, dt };
    return checkStep(net, { ...taken, ...change(taken) }).finding?.message.replace(/(\[| is further).*/, "");
  };

  it.each([
    ["adaptive", "1/dt"],
    ["euler", "dt"],
    ["runge-kutta", "dt"],
  ])("of %s is faulted for its length or for its state, whichever is wrong", (integrator, length) => {
    expect(judged(integrator, () => ({}))).toBeUndefined();
    expect(judged(integrator, () => ({ dt: Number.NaN }))).toBe(length);
    for (const factor of [1 - 1e-10, 1 + 1e-10]) {
      expect(judged(integrator, ({ dt }) => ({ dt: dt * factor }))).toBe(length);
      expect(judged(integrator, ({ after }) => ({ after: mapGrid(after, (v) => v * factor) }))).toBe(
        "After step 20, the state",
      );
    }
  });
});

describe("a step from the border", () => {
  const judged = (before, settings, change = (_) => ({})) => {
    const all = { integrator: "adaptive", activation: "tanh", u0: 0.3, dt: 0.01, stepNumber: 20, ...settings };
    const { state: after, dt } = sound.integrate({ network: WORKED, state: before, settings: all });
    const taken = { before, fieldError: fieldBound(NET, before), settings: all, after, dt };
    return checkStep(NET, { ...taken, ...change(taken) });
  };

  it("has the length 0 on a tour", () => {
    expect(judged(entering(4, [0, 3]), {}).kind).toBe("held");
  });

  it.each([19, 20])("has a tight bound on the length of step %i", (stepNumber) => {
    const empty = matrix(4, 2, () => 0);
    for (const factor of [0.9, 1.1]) {
      expect(judged(empty, { stepNumber }, ({ dt }) => ({ dt: factor * dt })).finding.entry.bound).toBeLessThan(1e-12);
    }
  });

  it.each([
    ["tanh", "held"],
    ["linear", "broken"],
  ])("under %s, may leave an output at ε where the reference has 0: %s", (activation, expected) => {
    const tour = entering(4, [0, 3]);
    const unsnapped = ({ after }) => ({ after: after.with(1, [BORDER, 0]) });
    expect(judged(tour, { integrator: "euler", activation }, unsnapped).kind).toBe(expected);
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
