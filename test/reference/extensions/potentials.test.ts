import { describe, expect, it } from "vitest";
import { field } from "../../../reference/api.js";
import { exact } from "../../../reference/arithmetic.js";
import {
  advance,
  exactPotentials,
  runFrom,
  stepPotentials,
  vectorField,
} from "../../../reference/extensions/potentials.js";
import { equidistant, furthest, irregular, matrix, numbers, scattered, TEXTBOOK, textbook } from "../examples.js";

const DYNAMICS = { activation: "tanh", integrator: "euler", update: "synchronous", u0: 0.3, tau: 0.7, dt: 0.01 };
const NETWORKS = {
  "a textbook family": textbook("general", 4, "max"),
  "the paper's model": irregular(4, 0),
  "the paper's model with a chain": irregular(4, 1),
};

const ACTIVATIONS = {
  tanh: (r) => (1 + Math.tanh(r)) / 2,
  logistic: (r) => 1 / (1 + Math.exp(-r)),
  linear: (r) => Math.min(1, Math.max(0, (1 + r) / 2)),
  threshold: (r) => Number(r > 0),
};

/** Butcher's tables. Each row weighs the slopes so far, and the last makes the step. */
const TABLES = {
  euler: [[1]],
  midpoint: [[0.5], [0, 1]],
  heun: [[1], [0.5, 0.5]],
  "runge-kutta": [[0.5], [0, 0.5], [0, 0, 1], [1 / 6, 1 / 3, 1 / 3, 1 / 6]],
};

const each = (rows, entry) => rows.map((row, x) => row.map((value, i) => entry(value, x, i)));

/** The same step in doubles. */
function stepInDoubles(network, start, { activation, integrator, update, u0, tau, dt }) {
  const slope = (u) => {
    const outputs = each(u, (potential) => ACTIVATIONS[activation](potential / u0));
    return each(field(network, outputs, 20), (h, x, i) => h - u[x][i] / (tau ?? Infinity));
  };
  let u = each(start, Number);
  if (update === "synchronous") {
    const slopes = [];
    for (const weights of TABLES[integrator]) {
      slopes.push(slope(u));
      u = each(start, (from, x, i) => weights.reduce((total, w, k) => total + dt * w * slopes[k][x][i], from));
    }
    return u;
  }
  const neurons = each(start, (_, x, i) => [x, i]).flat();
  for (const [x, i] of update === "by-city" ? neurons : neurons.toSorted((p, q) => p[1] - q[1])) {
    u[x][i] += dt * slope(u)[x][i];
  }
  return u;
}

function advanced(network, u, dynamics, digits = 20) {
  const vector = vectorField(network);
  return advance(vector, exactPotentials(vector, u), { ...DYNAMICS, ...dynamics }, digits);
}

/** Three cities whose field is `beta`, plus `s` times the neuron's own output. */
function uncoupled(beta, s = 0) {
  const parameters = { ...TEXTBOOK.general, a: 0, b: 0, c: 0, betaPerCity: 0, s, beta };
  return { ...textbook("general"), distances: equidistant(3, 0), parameters };
}
const everywhere = (value) => matrix(3, 3, () => value);

describe.each(Object.entries(NETWORKS))("a step of %s is the one taken in doubles", (_, network) => {
  const u = each(scattered(network), (v, x, i) => (x === 1 && i === 2 ? 0 : 2 * v - 0.5));
  it.each([
    ...Object.keys(ACTIVATIONS).map((activation) => ({ activation })),
    ...Object.keys(TABLES).map((integrator) => ({ integrator, tau: null })),
    { integrator: "heun" },
    { update: "by-city" },
    { update: "by-position" },
  ])("with %j", (dynamics) => {
    const expected = stepInDoubles(network, u, { ...DYNAMICS, ...dynamics });
    expect(furthest(advanced(network, u, dynamics), expected)).toBeLessThan(1e-13);
  });
});

describe("the digits of a step", () => {
  it("are right when a steep activation magnifies the rounding of a stage", () => {
    const settings = { ...DYNAMICS, integrator: "midpoint", activation: "linear", u0: "1e-30", tau: "3", dt: 2 };
    // The middle stage is at u + h(u) − u/3, which cancels to less than u0 for this u alone.
    const u = everywhere(5).with(1, [5, "-1.4999999999999999999999999999999999999999", 5]);
    const vector = vectorField(uncoupled(1, 1));
    const fine = stepPotentials(vector, exactPotentials(vector, u), settings, 300);
    const expected = each(fine, (value) => `${value.toSignificantDigits(25)}`);
    expect(each(advanced(uncoupled(1, 1), u, settings, 25), String)).toEqual(expected);
  });

  const answering = (...fields) => ({ n: 1, m: 1, scale: exact(1), everywhere: () => [[exact(fields.shift())]] });
  const stepOf = (field, digits) =>
    `${advance(field, [[exact(0)]], { ...DYNAMICS, activation: "threshold", dt: 1, tau: null }, digits)}`;

  it("are trusted only once two results agree to two digits more", () => {
    expect(stepOf(answering("1.00004", "1.000049", "1.0000499", "2"), 4)).toBe("1");
    expect(stepOf(answering("1.00004", "1.000049", "2", "2"), 4)).toBe("2");
  });

  it("can be as many as 1,980", () => {
    expect(stepOf(answering(3, 3), 1980)).toBe("3");
  });

  it("are refused if no number of digits makes two results agree", () => {
    let calls = 0;
    const restless = { n: 1, m: 1, scale: exact(1), everywhere: () => [[exact(++calls)]] };
    expect(() => advance(restless, [[exact(0)]], { ...DYNAMICS, activation: "threshold" }, 80)).toThrow(
      expect.objectContaining({ code: "too-large", message: expect.stringContaining("more than 2000 digits") }),
    );
    // It carries 10 digits beyond those asked for, and then 20, 40, and so on up to 1,280.
    expect(calls).toBe(8);
  });
});

it.each([
  ["a row too few", everywhere(0).slice(1)],
  ["one row too short", everywhere(0).with(1, [0, 0])],
  ["one value that is no number", everywhere(0).with(1, [0, Number.NaN, 0])],
])("potentials with %s are refused", (_, u) => {
  expect(() => exactPotentials(vectorField(uncoupled(0)), u)).toThrow("3 rows of 3 finite numbers");
});

describe("a run", () => {
  const run = (network, seed, dynamics) =>
    numbers(runFrom(vectorField(network), seed, { ...DYNAMICS, activation: "linear", tau: null, ...dynamics }));

  it("starts within a tenth of u0 of 0, with the noise of Park and Miller's generator", () => {
    // Each step doubles the potential, and the outputs keep the signs of the noise.
    const doubling = (seed) => run(uncoupled(-1, 2), seed, { dt: 0.3 }).flat();
    const signs = (first) => {
      let random = first;
      return Array.from({ length: 9 }, () => {
        random = (random * 48271) % 2147483647;
        return Number(random % 20001 > 10000);
      });
    };
    expect([doubling(5), doubling(-5), doubling(2147483646 + 9)]).toEqual([signs(6), signs(6), signs(10)]);
  });

  it("ends at the first step after which every output is within 1e-3 of the border", () => {
    const ends = run(uncoupled(1), 1, { activation: "logistic", dt: 0.03 }).flat();
    expect(Math.min(...ends)).toBeGreaterThanOrEqual(0.999);
    expect(Math.min(...ends)).toBeLessThan(1 - 1e-3 * Math.exp(-0.1));
  });

  it("does not end while a potential is on its way back, and ends after 2,000 steps at the latest", () => {
    let steps = 0;
    // The potential starts above 0, leaps far below it in the first step, and then creeps back.
    const leaping = { n: 1, m: 1, scale: exact(1), everywhere: () => [[exact(steps++ === 0 ? -1e6 : 1)]] };
    runFrom(leaping, 1, { ...DYNAMICS, activation: "threshold", tau: null });
    expect(steps).toBe(2000);
  });
});
