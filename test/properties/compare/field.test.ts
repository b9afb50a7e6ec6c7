import { describe, expect, it } from "vitest";
import { energyBound } from "../../../properties/compare/energy.js";
import {
  cachedFieldBounds,
  checkEveryEntry,
  checkNormalisedParameters,
  expectWeights,
  fieldBound,
  weightBound,
} from "../../../properties/compare/field.js";
import { denseInhibition, floatField, floatNetwork } from "../../../properties/compare/float-network.js";
import { mapGrid } from "../../../properties/grid.js";
import { parameters, weights } from "../../../reference/api.js";
import { structuredField } from "../../../reference/extensions/structured.js";
import { asDoubles } from "../../../reference/fractions.js";
import { irregular, matrix, scattered, WORKED } from "../../reference/examples.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";
import { beyondRounding, said } from "./falsifying.js";
import { NET, near, TOUR, U } from "./worked-example.js";

describe("the bounds of the arithmetic, on the worked example", () => {
  it("the field, weights and energy have the documented bounds", () => {
    near(fieldBound(NET, TOUR)[0][0], 24 * U * 24.625);
    near(fieldBound(NET, TOUR, "float32")[0][0], 24 * 2 ** -24 * 24.625, 5);
    near(weightBound(NET, "float64"), 16 * U * 37.75);
    near(energyBound(NET, TOUR, BUILT_IN), 20 * U * 29.625);
    const three = TOUR.with(1, [0, 1e-30]);
    near(energyBound(floatNetwork({ ...WORKED, C: 3 }), three, OUTSIDE), 41 * U * (31.625 + 18 + 27));
  });

  it("a cached field gathers the bounds on both sides of each step since it was fresh", () => {
    const empty = matrix(4, 2, () => 0);
    const frames = [TOUR, empty, TOUR, empty].map((state, k) => ({ state, fieldAge: [5, 1, 2, 0][k] }));
    const bounds = cachedFieldBounds(NET, frames).map((bound) => Math.round((8 * bound[0][0]) / (24 * U)) / 8);
    expect(bounds).toEqual([24.625, 54.25, 83.875, 5]);
  });
});

describe.each([20, 40])("checking every entry of a field of %d cities", (n) => {
  const network = irregular(n, 3);
  const [net, state] = [floatNetwork(network), scattered(network)];
  const exact = asDoubles(structuredField(network, state));
  const check = (change, bound = (x) => (x < 5 ? 1 : 1e-9)) =>
    checkEveryEntry(net, state, {
      what: "field",
      actual: mapGrid(exact, change),
      bounds: mapGrid(exact, (_, x) => bound(x)),
    });

  it("finds one wrong entry among greater errors that are within their bounds", () => {
    const noisy = (h, x) => (x < 5 ? h + 0.5 : h);
    expect(check(noisy).share).toBeCloseTo(0.5, 9);
    for (const fault of [1e-8, Number.NaN]) {
      expect(check((h, x, i) => noisy(h, x) + (x === 11 && i === 6 ? fault : 0)).finding.entry.at).toBe("[11][6]");
    }
  });

  it("finds an error just beyond the bound, and counts one just within it", () => {
    const off = (error) =>
      check(
        (h, x, i) => h + (x === 7 && i === 2 ? error : 0),
        () => 2 ** -34,
      );
    for (const sign of [1, -1]) {
      expect(off(sign * (2 ** -34 + 2 ** -42)).kind).toBe("broken");
      expect(off(sign * (2 ** -34 - 2 ** -42)).share).toBeCloseTo(1 - 2 ** -8, 9);
    }
  });

  it("names the worst of several wrong entries", () => {
    const errors = { 6: 1e-8, 9: 1e-6, 12: 1e-7 };
    expect(check((h, x, i) => h + (i === 3 ? (errors[x] ?? 0) : 0)).finding.entry.at).toBe("[9][3]");
  });

  it("goes on past an entry that only the reference could pass", () => {
    const nearly = (h, x, i) => h + (i === 3 && x === 6 ? 2 ** -34 - 2 ** -42 : 0);
    expect(check(nearly, (x) => (x === 7 ? 0 : 2 ** -34)).share).toBeCloseTo(1 - 2 ** -8, 9);
  });

  it("gives the reference's verdict where doubles cannot tell", () => {
    const noneInRow7 = (x) => (x === 7 ? 0 : 1);
    expect(floatField(net, state)[7]).not.toEqual(exact[7]);
    expect(check((h) => h, noneInRow7).kind).toBe("held");
    expect(check((_, x, i) => floatField(net, state)[x][i], noneInRow7).kind).toBe("broken");
  });
});

it.each([WORKED, irregular(5, 1), irregular(5, 0)])("the expected T is the reference's: %#", (network) => {
  const T = weights(network, 20);
  expect(mapGrid(expectWeights({ network }).values, String)).toEqual(T);
  expect(denseInhibition(floatNetwork(network))).toEqual(mapGrid(T, (weight) => expect.closeTo(-weight, 12)));
});

describe("the parameters of a program that normalises its distances", () => {
  const given = { ...parameters(WORKED), D: 1, dU: 1, dL: 3 / 8 };
  const outcome = (changes, scope = OUTSIDE) => checkNormalisedParameters(WORKED, { ...given, ...changes }, scope);

  it("may be in any unit", () => {
    expect([outcome({}).kind, outcome({ D: 0.5, dU: 2, dL: 0.75 }).kind]).toEqual(["held", "held"]);
  });

  it.each([
    ["A", "A"],
    ["nPrime", "nPrime"],
    ["dU", "D·dU"],
    ["dL", "D·dL"],
  ])("must have the right %s", (name, shown) => {
    expect(said(outcome({ [name]: 7 }))).toBe(beyondRounding(`parameters.${shown}`));
  });

  it("are allowed the rounding and the printing of two numbers", () => {
    near(outcome({ dU: 7 }).finding.entry.bound, 20 * U);
    near(outcome({ dU: 7 }, { ...OUTSIDE, declared: { digits: 2 } }).finding.entry.bound, 1.05 ** 2 - 1);
  });
});
