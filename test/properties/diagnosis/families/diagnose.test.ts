import { describe, expect, it } from "vitest";
import { certify } from "../../../../properties/index.js";
import { textbookProgram, withParameters } from "../../../support/textbook-program.js";

const tank = { model: { family: "hopfield-tank" } };
const fixed = {
  model: { family: "hopfield-tank", parameters: { A: 500, B: 300, C: 200, D: 400, sigma: 5 } },
  dynamics: { u0: 0.02, tau: 1, dt: 1e-5 },
};
const ones = { model: { family: "sum-to-one" } };
const forward = { model: { family: "sum-to-one-forward" } };
const stepping = (dynamics) => ({ ...tank, dynamics });
const columnsByA = withParameters(({ A }) => ({ B: A }));
const noWrap = {
  sums: ({ n, next, previous }, { i }) => ({ next: i < n - 1 ? next : 0, previous: i > 0 ? previous : 0 }),
};
const sum = (values) => values.reduce((a, b) => a + b);
const digits = (count) => ({ answer: (value) => Number(value.toPrecision(count)) });

async function findingsOf(ops, hello, does) {
  const certificate = await certify(textbookProgram(ops, hello, does), { seed: 1, runs: 25 });
  expect(certificate.verdict).toBe("failed");
  return certificate.findings;
}

describe("a wrong program's cause is named", () => {
  it.each([
    [
      "columns weighted by A",
      ["field"],
      tank,
      columnsByA,
      "b",
      /column penalty .* is weighted by A, and should be by B\./,
    ],
    ["columns weighted by a fixed A", ["field"], fixed, columnsByA, "b", /by A \(500\), and should be by B \(300\)/],
    ["columns weighted by A, in sums to one", ["field"], ones, columnsByA, "b", /by A, and should be by B/],
    ["columns weighted by A, in a step", ["step"], tank, columnsByA, "b", /by A, and should be by B/],
    ["columns weighted by A, in T", ["weights"], tank, columnsByA, "b", /by A, and should be by B/],
    [
      "columns weighted by A, in the energy",
      ["energy"],
      tank,
      columnsByA,
      "b",
      /^In the energy, .*by A, and should be by B/,
    ],
    ["columns weighted by A, in the field and its step", ["field", "advance"], tank, columnsByA, "b", /by A, and/],
    ["columns weighted by A, in a sweep", ["advance"], stepping({ update: "by-city" }), columnsByA, "b", /by A, and/],
    [
      "columns weighted by A, under Runge–Kutta",
      ["advance"],
      stepping({ integrator: "runge-kutta" }),
      columnsByA,
      "b",
      /by A, and/,
    ],
    [
      "columns weighted by A, with declared digits",
      ["field"],
      { ...tank, digits: 8 },
      { ...columnsByA, ...digits(8) },
      "b",
      /by A, and/,
    ],
    ["a doubled C", ["field"], tank, withParameters(({ C }) => ({ C: 2 * C })), "c", /by 2·C, and should be by C/],
    [
      "a dropped sigma",
      ["field"],
      tank,
      withParameters(() => ({ sigma: 0 })),
      "beta",
      /is C·n, and should be C·sigma \+ C·n/,
    ],
    ["sums that count the neuron itself", ["field"], tank, { sums: () => ({ v: 0 }) }, "s", /missing, .* by A \+ B/],
    ["one link only", ["field"], tank, { sums: () => ({ previous: 0 }) }, "g", /previous position is missing/],
    ["a link of the wrong sign", ["field"], forward, { sums: ({ next }) => ({ next: -next }) }, "f", /wrong sign/],
    ["no wrap-around", ["field"], tank, noWrap, "wrap-around", /after the last position comes nothing/],
    [
      "no wrap-around, in a fixed step",
      ["advance"],
      fixed,
      noWrap,
      "wrap-around",
      /before the first position comes nothing/,
    ],
    [
      "a row sum of the wrong axis",
      ["field"],
      tank,
      { sums: (_, { V, i }) => ({ R: sum(V[i]) }) },
      "a",
      /uses R\[i\], .*keepdims/,
    ],
    ["a transposed state", ["field", "energy"], tank, { transposes: true }, "layout", /transposed/],
    [
      "undeclared normalising",
      ["field"],
      tank,
      { network: () => ({ normalise: "max" }) },
      "normalise",
      /"normalise": "max"/,
    ],
    ["a dropped leak", ["advance"], fixed, { dynamics: () => ({ tau: null }) }, "leak", /is missing/],
    [
      "a leak of the wrong sign",
      ["advance"],
      tank,
      { dynamics: ({ tau }) => ({ tau: -tau }) },
      "leak",
      /is u\/tau, and should be −u\/tau/,
    ],
    ["an undeclared leak", ["advance"], stepping({ tau: null }), { dynamics: () => ({ tau: 1 }) }, "leak", /is −u, /],
    [
      "the logistic for tanh",
      ["advance"],
      tank,
      { dynamics: () => ({ activation: "logistic" }) },
      "activation",
      /"logistic"/,
    ],
    [
      "tanh without its shift",
      ["advance"],
      fixed,
      { output: (u, u0) => Math.tanh(u / u0) },
      "activation",
      /from −1 to 1/,
    ],
    [
      "Euler for Heun",
      ["advance"],
      stepping({ integrator: "heun" }),
      { dynamics: () => ({ integrator: "euler" }) },
      "integrator",
      /by Euler's method/,
    ],
    [
      "two thirds of a step",
      ["advance"],
      stepping({ integrator: "runge-kutta" }),
      { weights: [1, 1, 1, 1] },
      "integrator",
      /two thirds/,
    ],
    ["an update in place", ["advance"], tank, { dynamics: () => ({ update: "by-city" }) }, "update", /city by city/],
    [
      "potentials that are cut off",
      ["advance"],
      tank,
      { answer: (u) => Math.min(0.1, Math.max(-0.1, u)) },
      "integrator",
      /cut off at ±0\.1 /,
    ],
    [
      "a step in the place of the potentials",
      ["advance"],
      tank,
      { stored: (u, before) => u - before },
      "integrator",
      /should be added/,
    ],
    [
      "one triangle of distances",
      ["field"],
      tank,
      { network: ({ distances }) => ({ distances: distances.map((row, x) => row.map((d, y) => d * (x < y))) }) },
      "other",
      /upper triangle/,
    ],
    ["six digits", ["field"], tank, digits(6), "other", /print 17 digits, or declare `digits`/],
    ["single precision", ["field"], tank, { answer: Math.fround }, "other", /single precision/],
    [
      "an energy without its halves",
      ["energy"],
      ones,
      { answer: (value) => 2 * value },
      "other",
      /every term is 2 times/,
    ],
    [
      "an energy whose distances are multiplied entry by entry",
      ["energy"],
      forward,
      {
        energySums: ({ n }, { V, d }) => ({
          L: sum(V.flatMap((row, x) => row.map((v, i) => v * d[x][i] * row[(i + 1) % n]))),
        }),
      },
      "f",
      /entry by entry/,
    ],
    [
      "a QUBO without its closing link",
      ["energy"],
      { model: { family: "qubo" } },
      {
        energySums: ({ n, L }, { V, d }) => ({
          L: L - sum(d.flatMap((row, x) => row.map((far, y) => far * V[x][n - 1] * V[y][0]))),
        }),
      },
      "wrap-around",
      /comes nothing/,
    ],
    [
      "a QUBO with half its penalty",
      ["energy"],
      { model: { family: "qubo" } },
      { energySums: ({ squares }) => ({ squares: { ...squares, R: (target) => squares.R(target) / 2 } }) },
      "a",
      /by penalty, and should be by 2·penalty/,
    ],
  ])("for %s", async (_, ops, hello, does, term, text) => {
    expect(await findingsOf(ops, hello, does)).toMatchObject([{ term, text: expect.stringMatching(text) }]);
  });

  it("for each of three mistakes at once", async () => {
    const does = { ...columnsByA, ...noWrap, dynamics: () => ({ activation: "logistic" }) };
    const terms = (await findingsOf(["advance"], tank, does)).map(({ term }) => term);
    expect(terms.sort()).toEqual(["activation", "b", "wrap-around"]);
  });
});

describe("no cause is named", () => {
  const stale = () => {
    const seen = [];
    return { network: ({ parameters }) => seen.push(parameters) && { parameters: seen[0] } };
  };
  it.each([
    ["a term that is not linear", { sums: ({ R }) => ({ R: R * R }) }],
    ["neurons that are frozen on the border", { sums: ({ v, next }) => ({ next: v === 0 ? 0 : next }) }],
    ["a fault at one size", { sums: ({ n, Z }) => ({ Z: n === 3 ? 0 : Z }) }],
    ["an error of a millionth that is not rounding", { answer: (value) => value * (1 + 1e-6 * Math.sin(value)) }],
    ["a wrong weight on some networks only", withParameters(({ A, B }) => ({ B: Math.max(A, B) }))],
  ])("for %s", async (_, does) => {
    expect(await findingsOf(["field"], tank, does)).toEqual([]);
  });

  it("wrongly for parameters that are kept from the first request", async () => {
    for (const { text } of await findingsOf(["field"], tank, stale())) expect(text).toMatch(/(by|is) [\d.]+/);
  });
});
