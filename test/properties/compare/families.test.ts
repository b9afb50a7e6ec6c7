// Each bound is held to a value worked out by hand, on a network whose eight coefficients are all different.

import { expect, it } from "vitest";
import {
  asPrinted,
  checkEntries,
  familyEnergyBound,
  familyFieldBound,
  familyStepBound,
  familyWeightBound,
  floatFamily,
  ifDecisive,
} from "../../../properties/compare/families.js";
import { OUTSIDE } from "../subjects/trying.js";
import { near, U } from "./worked-example.js";

const network = {
  distances: [
    [0, 1, 2],
    [1, 0, 4],
    [2, 4, 0],
  ],
  chains: 0,
  family: "general",
  parameters: { a: 2, b: 3, c: 5, s: -7, f: 11, g: 13, beta: -17, betaPerCity: 19 },
};
const state = [
  [1, 0.5, 0],
  [0, 0.25, 0],
  [0, 0, 2 ** -3],
];
// At neuron (0, 0) the row holds 1.5, the column 1 and all 1.875. The next position is 0.25 away, and so is the last.
const MAGNITUDE = 2 * 1.5 + 3 * 1 + 5 * 1.875 + (2 + 3 + 7) * 1 + 11 * 0.25 + 13 * 0.25;
const BIAS = 2 + 3 + 7 + 17 + 19 * 3;
const FIELD_ROUNDINGS = 9 + 12 + 16;

it("gives the field, and the sum of the magnitudes of its terms", () => {
  const field = floatFamily(network);
  expect(field.value(state)(0, 0)).toBe(-2 * 1.5 - 3 - 5 * 1.875 - 7 - 11 * 0.25 - 13 * 0.25 - 17 + 57);
  expect(field.value(state)(2, 1)).toBe(-2 * 0.125 - 3 * 0.75 - 5 * 1.875 - 13 * 2 - 17 + 57);
  expect([field.magnitude(state)(0, 0), field.bias]).toEqual([MAGNITUDE, BIAS]);
});

it("bounds an entry of the field", () => {
  near(familyFieldBound(floatFamily(network), state, "float64")[0][0], FIELD_ROUNDINGS * U * (MAGNITUDE + BIAS));
});

it("bounds a weight", () => {
  near(familyWeightBound(network, "float64"), 16 * U * (4 + 6 + 5 + 7 + 44 + 52 + 2 * BIAS));
});

it("bounds a step", () => {
  const moved = (0.3 / (2 * 5)) * (MAGNITUDE + BIAS);
  const bound = familyStepBound({ network, state, dt: 0.3, u0: 5 }, "float64")[0][0];
  near(bound, U * (FIELD_ROUNDINGS * moved + 16 * (1 + moved)));
});

it("bounds an energy, with the program's own constant", () => {
  const one = state.map((row, x) => row.map((_, i) => (x + i === 0 ? 0.5 : 0)));
  const terms = 0.5 * ((0.5 * (2 + 3 + 5 + 12)) / 2 + BIAS) + 3 * BIAS + 1000;
  near(familyEnergyBound(network, one, -1000, OUTSIDE), (1 + 12 + 32) * U * terms);
});

it("widens a bound by half a unit in the last declared digit", () => {
  near(asPrinted(0, "-200", { declared: { digits: 6 } }), 200 * 5e-6);
  expect(asPrinted(3, 200, {})).toBe(3);
});

it("counts a case that held only if its bound is at most a tenth of its signal", () => {
  const undecided = { kind: "undecided", reason: "rounding could hide a wrong term" };
  expect([1, 1.01].map((bound) => ifDecisive({ kind: "held" }, bound, 10))).toEqual([{ kind: "held" }, undecided]);
  expect(checkEntries("v", [[10]], [[10]], [[0.5]], OUTSIDE).kind).toBe("held");
  expect(checkEntries("v", [[10]], [[10]], [[0.5]], OUTSIDE, [[9]])).toEqual(undecided);
  expect(checkEntries("v", [[11]], [[10]], [[0.5]], OUTSIDE, [[9]]).kind).toBe("broken");
});
