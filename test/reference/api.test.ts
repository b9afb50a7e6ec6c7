import { describe, expect, it } from "vitest";
import { InputError } from "../../model/errors.js";
import { energy, field, fieldEntry, parameters, saddle, step } from "../../reference/index.js";
import { entering, equidistant, matrix, twoChains, WORKED } from "./examples.js";

describe("bad input", () => {
  const state = entering(4, [0, 2]);

  it.each([
    [() => parameters(twoChains(3, 8, 5, "x")), /not a finite number/],
    [
      () => parameters({ ...WORKED, distances: WORKED.distances.with(0, [0, 0, "3.0000000000000000000001", 8]) }),
      /symmetric/,
    ],
    [() => parameters(WORKED, 0), /digits must be a whole number from 1 to 900/],
    [() => parameters(WORKED, 901), /digits/],
    [() => parameters(WORKED, 1.5), /digits/],
    [() => field(WORKED, [[0]]), /4 rows of 2/],
    [() => fieldEntry(WORKED, [[0]], 0, 0), /4 rows of 2/],
    [() => fieldEntry(WORKED, state, 4, 0), /no neuron \(4, 0\)/],
    [() => fieldEntry(WORKED, state, 0, 2), /no neuron/],
  ])("is refused with its cause (%#)", (call, cause) => {
    expect(call).toThrow(InputError);
    expect(call).toThrow(cause);
  });

  it("does not include the ends of the range of digits", () => {
    expect([1, 900].map((digits) => saddle(WORKED, digits)[0].length)).toEqual([3, 902]);
  });
});

describe("a network too large for T", () => {
  const network = { distances: equidistant(60), chains: 0, C: 1 };
  const tour = entering(60, [...Array(60).keys()]);

  it("has a field, in which a neuron that is on has 3 less its two links", () => {
    expect(field(network, tour)[7].slice(5, 9)).toEqual(["-6", "-5", "1", "-5"]);
  });

  it("has the energy D·L − 3m − C·m²/2 on a tour", () => {
    expect(energy(network, tour)).toBe("-1920");
  });

  it("takes a linear Euler step", () => {
    const settings = { integrator: "euler", activation: "linear", dt: "0.1", u0: 1 };
    const { state, dt } = step(network, tour.with(0, tour[0].with(0, 0.5)), settings);
    expect([state[0][0], dt]).toEqual(["0.575", "0.1"]);
  });

  it.each([
    ["euler", "tanh"],
    ["runge-kutta", "linear"],
  ])("does not take the linear Euler step in place of %s with %s", (integrator, activation) => {
    const small = { distances: equidistant(13), chains: 6, C: 1 };
    const after = (settings) =>
      step(
        small,
        matrix(13, 7, () => 0.0625),
        settings,
        5,
      ).state[0][0];
    expect(after({ integrator, activation })).not.toBe(after({ integrator: "euler", activation: "linear" }));
  });
});
