import { describe, expect, it } from "vitest";
import { exact } from "../../../reference/arithmetic.js";
import {
  coefficientsOf,
  exactFamily,
  exactParameters,
  exactState,
  familyEnergy,
  familyField,
  familyWeights,
  scaledFamilyEnergy,
  scaledFamilyField,
} from "../../../reference/extensions/families.js";
import { entering, equidistant, furthest, line, matrix, scattered, TEXTBOOK, textbook } from "../examples.js";

const FAMILIES = Object.keys(TEXTBOOK);
const STATE = scattered(textbook("general"));
const fieldAt = (net, state) => familyField(net, exactState(net, state), 40);
const written = (rows) => rows.map((row) => row.map(String));

it.each([
  ["hopfield-tank", [5, 7, 2, 12, 3, 3, 3, 2]],
  ["sum-to-one", [5, 7, 2, 0.75, 3, 3, 11.625, 2]],
  ["sum-to-one-forward", [5, 5, 0, 0, 3, 0, 10, 0]],
  ["qubo", [22, 22, 0, 44, 1, 1, 22, 0]],
  ["general", [5, 7, 2, 13, 3, 0.5, 17, 1.25]],
])("the coefficients of %s are those worked out by hand", (family, expected) => {
  const { a, b, c, s, f, g, beta, betaPerCity } = coefficientsOf(family, exactParameters(TEXTBOOK[family]));
  expect([a, b, c, s, f, g, beta, betaPerCity].map(Number)).toEqual(expected);
});

describe("the energy", () => {
  const distances = line(0, 1, 4);
  // R = (1, 2, 0), S = (2, 1, 0), Z = Q = 3, and L = d(0,1) = 1.
  const state = [
    [1, 0, 0],
    [1, 1, 0],
    [0, 0, 0],
  ];

  it.each([
    ["hopfield-tank", 5 + 7 + 2.25 + 3],
    ["sum-to-one", 5 + 7 + 3],
    ["sum-to-one-forward", 10 + 1.5],
    ["qubo", 44 + 1],
    ["general", 12.5 + 17.5 + 9 - 19.5 + 1.75 - 62.25],
  ])("of %s on three cities is the one worked out by hand", (family, expected) => {
    const net = exactFamily({ ...textbook(family), distances });
    expect(Number(familyEnergy(net, exactState(net, state), 40))).toBe(expected);
  });

  it.each([
    [undefined, 8],
    ["none", 8],
    ["max", 2],
    [16, 0.5],
  ])("of a qubo on a tour is its length, with the distances normalised by %s", (normalise, expected) => {
    const net = exactFamily({ ...textbook("qubo"), distances, normalise });
    expect(Number(familyEnergy(net, exactState(net, entering(3, [1, 0, 2])), 40))).toBe(expected);
  });

  it("of any other family is defined between 0 and 1", () => {
    const net = exactFamily({ ...textbook("sum-to-one"), distances: equidistant(3, 0) });
    const balanced = exactState(net, [
      ["0.5", "0.25", "0.25"],
      ["0.25", "0.5", "0.25"],
      ["0.25", "0.25", "0.5"],
    ]);
    // Only F/2·Σv·(1 − v) is left.
    expect(Number(familyEnergy(net, balanced, 40))).toBe((0.75 / 2) * 1.875);
  });

  it("of a qubo is refused when even one output is neither 0 nor 1", () => {
    const net = exactFamily({ ...textbook("qubo"), distances });
    expect(() => familyEnergy(net, exactState(net, state.with(2, [0, 0.5, 0])), 40)).toThrow("0 and 1 only");
  });
});

describe("the field", () => {
  it.each(["hopfield-tank", "sum-to-one"])("of %s is exactly minus the gradient of the energy", (family) => {
    const net = exactFamily(textbook(family, 4, "max"));
    const v = exactState(net, STATE);
    const energyAt = (x, i, by) => scaledFamilyEnergy(net, v.with(x, v[x].with(i, v[x][i].plus(by))));
    // A central difference is exact for a quadratic.
    const slopes = matrix(4, 4, (x, i) => energyAt(x, i, -0.5).minus(energyAt(x, i, 0.5)));
    expect(written(scaledFamilyField(net, v))).toEqual(written(slopes));
  });

  it("weighs the next position by f and the previous one by g", () => {
    const parameters = { ...TEXTBOOK.general, a: 0, b: 0, c: 0, s: 0, beta: 0, betaPerCity: 0 };
    const net = exactFamily({ ...textbook("general"), parameters, distances: line(0, 1, 4, 6) });
    const state = matrix(4, 4, (x, i) => Number(x === 0 && i === 0));
    expect(furthest([fieldAt(net, state)[2]], [[0, -2, 0, -12]])).toBe(0);
  });

  it.each(FAMILIES)("of %s is the same in BigInt as term by term", (family) => {
    const net = exactFamily(textbook(family));
    const v = exactState(net, STATE);
    expect(written(familyField(net, v, 500))).toEqual(written(scaledFamilyField(net, v)));
  });

  it.each(FAMILIES)("of %s is T·v plus the field at 0", (family) => {
    const net = exactFamily(textbook(family, 4, "max"));
    const [T, bias] = [familyWeights(net, 20), fieldAt(net, equidistant(4, 0))];
    const input = (row) => row.reduce((total, weight, k) => total + weight * STATE[k % 4][Math.floor(k / 4)], 0);
    const expected = matrix(4, 4, (x, i) => input(T[i * 4 + x]) + Number(bias[x][i]));
    expect(furthest(fieldAt(net, STATE), expected)).toBeLessThan(1e-12);
  });
});

it("does not normalise distances that are all 0", () => {
  expect(exactFamily({ ...textbook("qubo", 3, "max"), distances: equidistant(3, 0) }).scale).toEqual(exact(1));
});
