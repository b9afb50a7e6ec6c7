import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import { BORDER } from "../../../model/dynamics.js";
import { exact } from "../../../reference/arithmetic.js";
import { field, step, weights } from "../../../reference/index.js";
import { eulerStep, rungeKuttaStep } from "../../../reference/paper/dynamics.js";
import { entering, equidistant, exactly, irregular, matrix, scattered, WORKED } from "../examples.js";

// The integrators as a textbook writes them, in potentials and with decimal.js's own tanh, at 90 digits.
const Wide = Decimal.clone({ precision: 90 });
const wide = (value) => new Wide(exact(value));
const each = (rows, entry) => rows.map((row, x) => row.map((value, i) => entry(value, x, i)));
const U0 = wide(0.3);
const EDGE = U0.times(wide(1).minus(wide(BORDER).times(2)).atanh());
const TEXTBOOK = {
  tanh: {
    g: (u) => u.div(U0).tanh().plus(1).div(2),
    inverse: (v) => U0.times(v.times(2).minus(1).atanh()).clamp(EDGE.neg(), EDGE),
  },
  linear: { g: (u) => u.div(U0).plus(1).div(2).clamp(0, 1), inverse: (v) => U0.times(v.times(2).minus(1)) },
};
const snapped = (v) => (v.lte(wide(BORDER)) ? wide(0) : v.gte(wide(1).minus(wide(BORDER))) ? wide(1) : v);
const fieldAt = (network, v) => each(field(network, each(v, String), 90), wide);
const written = (v) => each(v, (value) => `${value.toSignificantDigits(40)}`);

function textbookFixedStep(network, state, { integrator, activation, dt }) {
  const { g, inverse } = TEXTBOOK[activation];
  const u = each(state, (v) => inverse(wide(v)));
  const after = (slope, share) => each(u, (start, x, i) => g(start.plus(wide(dt).times(share).times(slope[x][i]))));
  const k = [fieldAt(network, each(state, wide))];
  if (integrator === "runge-kutta") for (const share of [0.5, 0.5, 1]) k.push(fieldAt(network, after(k.at(-1), share)));
  const mean = each(u, (_, x, i) =>
    k.length === 1 ? k[0][x][i] : Wide.sum(...[0, 1, 1, 2, 2, 3].map((s) => k[s][x][i])).div(6),
  );
  return written(each(after(mean, 1), activation === "tanh" ? snapped : (v) => v));
}

function textbookAdaptiveStep(network, state, stepNumber) {
  const v = each(state, wide);
  const h = fieldAt(network, v);
  const w = each(v, (output, x, i) => output.times(wide(1).minus(output)).times(h[x][i]).times(2).div(U0));
  const released = (x, i) => (state[x][i] === 0 && h[x][i].gt(0)) || (state[x][i] === 1 && h[x][i].lt(0));
  const times = each(w, (speed, x, i) => {
    if (released(x, i)) return EDGE.times(2).div(h[x][i].abs());
    return speed.isZero()
      ? wide("Infinity")
      : wide(Number(speed.gt(0)))
          .minus(v[x][i])
          .div(speed);
  });
  const flat = (rows) => matrix(rows[0].length, rows.length, (i, x) => rows[x][i]).flat();
  const [ws, hs] = [flat(w), flat(h)];
  const S1 = Wide.sum(...ws.map((speed, k) => speed.times(hs[k])));
  const S2 = Wide.sum(...each(weights(network, 90), (weight, r, c) => ws[r].times(ws[c]).times(weight)).flat()).neg();
  const toBorder = Wide.min(...times.flat());
  const dt = S2.gt(0) ? Wide.min(toBorder, S1.div(S2)) : toBorder.times(stepNumber < 20 ? "0.8" : 1);
  const moved = each(v, (output, x, i) =>
    released(x, i)
      ? TEXTBOOK.tanh.g(TEXTBOOK.tanh.inverse(output).plus(dt.times(h[x][i])))
      : output.plus(dt.times(w[x][i])),
  );
  return { state: written(each(moved, snapped)), dt: `${dt.toSignificantDigits(40)}` };
}

const NETWORK = irregular(3, 1);
const ON_THE_BORDER = [
  [0, 1],
  [1e-14, 0.25],
  [0, 1 - 1e-12],
];

describe.each(["euler", "runge-kutta"])("a step of %s", (integrator) => {
  it.each(["tanh", "linear"])("with %s is the textbook's, to 40 digits", (activation) => {
    for (const state of [scattered(NETWORK), ON_THE_BORDER]) {
      for (const dt of [0.01, 0.5]) {
        const settings = { integrator, activation, dt };
        expect(step(NETWORK, state, settings).state).toEqual(textbookFixedStep(NETWORK, state, settings));
      }
    }
  });
});

describe("the adaptive step", () => {
  const rivals = [
    [1, 0],
    [0, 0],
    [0, 0.3],
    [0, 0.35],
  ];

  it.each([
    ["stops at the least energy on its line", NETWORK, matrix(3, 2, () => 0.2), 1],
    ["stops at the border", NETWORK, matrix(3, 2, () => 0.9), 1],
    ["stops at 1", WORKED, rivals.with(2, [0, 0]).with(3, [0, 0.9]), 30],
    ["is careful in step 19 where the energy curves down", { ...WORKED, C: 0.01 }, rivals.with(3, [0, 0.55]), 19],
    ["is no longer careful in step 20", { ...WORKED, C: 0.01 }, rivals.with(3, [0, 0.55]), 20],
    ["releases neurons at 0", NETWORK, entering(3, [0, -1]), 1],
    ["releases neurons at 1", NETWORK, matrix(3, 2, () => 1), 20],
    ["releases some while others move", NETWORK, ON_THE_BORDER, 1],
  ])("%s, as the textbook's does", (_, network, state, stepNumber) => {
    expect(step(network, state, { stepNumber })).toEqual(textbookAdaptiveStep(network, state, stepNumber));
  });

  it("has the length 0 on a tour, and where a border neuron has no field", () => {
    const tour = entering(4, [0, 3]);
    expect(step(WORKED, tour)).toEqual({ state: each(tour, String), dt: "0" });
    const level = { ...WORKED, parameters: { A: 0, B: 0, D: 0, nPrime: 2 } };
    expect(step(level, tour)).toEqual({ state: each(tour, String), dt: "0" });
  });
});

describe("digits", () => {
  const stiff = { distances: equidistant(3), chains: 0, C: "1e12" };
  const balanced = matrix(3, 3, (x, i) =>
    x + i === 0 ? "0.3333333333333333333333333333333333333333" : "0.33333333333333333333333333333333333333333333333333",
  );
  const cases = [
    [NETWORK, scattered(NETWORK), {}],
    [NETWORK, ON_THE_BORDER, {}],
    [NETWORK, scattered(NETWORK), { integrator: "euler", dt: 2.5 }],
    [NETWORK, scattered(NETWORK), { integrator: "runge-kutta", dt: "1e-30" }],
    [
      { ...stiff, parameters: { A: 0, B: 0, D: 0, nPrime: 3 } },
      balanced,
      { integrator: "runge-kutta", activation: "linear", dt: "0.007" },
    ],
  ];

  it.each(cases)("are those of a run at far higher precision (%#)", (network, state, settings) => {
    const finer = step(network, state, settings, 200);
    for (const digits of [5, 40]) {
      const rounded = (value) => `${exact(value).toSignificantDigits(digits)}`;
      expect(step(network, state, settings, digits)).toEqual({
        state: each(finer.state, rounded),
        dt: rounded(finer.dt),
      });
    }
  });

  it("are right where a linear step cancels almost wholly", () => {
    const network = { distances: equidistant(3), chains: 1, C: 1, parameters: { A: 0, B: 0, D: 0, nPrime: 0 } };
    const state = entering(3, [0, -1]);
    const settings = { integrator: "euler", activation: "linear", u0: "1.5", dt: `2.${"9".repeat(99)}` };
    expect(step(network, state, settings, 4).state[0][0]).toBe("3.333e-100");
  });
});

describe("settings", () => {
  it("default to a tanh step of 0.01", () => {
    const state = scattered(NETWORK);
    const explicit = { integrator: "euler", activation: "tanh", dt: 0.01, u0: 0.3 };
    expect(step(NETWORK, state, { integrator: "euler" })).toEqual(step(NETWORK, state, explicit));
  });

  it.each([
    [{ dt: 0 }, /dt must be a positive number, not 0/],
    [{ u0: "x" }, /u0 must be a positive/],
    [{ activation: "linear" }, /tanh only/],
  ])("are refused when they make no sense (%#)", (settings, cause) => {
    expect(() => step(NETWORK, scattered(NETWORK), settings)).toThrow(cause);
  });
});

it("gives the states at which a fixed step took the field", () => {
  const [net, v] = exactly(WORKED, scattered(WORKED));
  const settings = { activation: "linear", u0: exact(0.5), dt: exact(2 ** -7) };
  const half = eulerStep(net, v, { ...settings, dt: exact(2 ** -8) }, 60);
  const { stages } = rungeKuttaStep(net, v, settings, 20);
  expect(half.stages.map(({ state }) => state)).toEqual([v]);
  expect(stages).toHaveLength(4);
  expect(stages[1].state.map(Number)).toEqual(half.state.map(Number));
});
