import { describe, expect, it } from "vitest";
import { checkEnergy, checkFall, energyBound } from "../../../properties/compare/energy.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { energy, step } from "../../../reference/index.js";
import { entering, irregular, matrix, scattered, WORKED } from "../../reference/examples.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";
import { beyondRounding } from "./falsifying.js";
import { near, TOUR } from "./worked-example.js";

describe("the energy", () => {
  const fall = (from, to, fieldError = 0, displaced = 0) => {
    const [before, after] = [from, to].map((v) => entering(4, [0, 3]).with(0, [v, 0]));
    const onFirst = (value) => matrix(4, 2, (x, i) => (x + i === 0 ? value : 0));
    return checkFall(floatNetwork(WORKED), before, after, onFirst(fieldError), onFirst(displaced));
  };

  it("may rise only by what the errors explain", () => {
    // The field of that neuron is 3.125 − v, so this rise is 1.1875.
    expect([fall(0.5, 1), fall(1, 0.5).kind, fall(1, 1 - 1e-12).kind]).toEqual([
      { kind: "held", share: 0 },
      "broken",
      "broken",
    ]);
    expect(fall(1, 1 - 2e-14).kind).toBe("held");
    expect(fall(1, 0.5, 4.75).share).toBeCloseTo(0.5, 9);
    expect(fall(1, 0.5, 0, 0.5).share).toBeCloseTo(1.1875 / (0.5 * (2.625 + 0.5 * 17.75)), 9);
  });

  it("is said to have risen", () => {
    const [from, to] = [1, 0.5].map((v) => Number(energy(WORKED, TOUR.with(0, [v, 0]))));
    expect(fall(1, 0.5).finding).toEqual({ message: "The energy rose.", expected: `at most ${from}`, actual: to });
  });

  it.each([
    [32, 0],
    [33, 1],
  ])("of %i cities is allowed the rounding of %i computations beside the subject's", (n, own) => {
    const network = irregular(n, 2);
    const [net, state] = [floatNetwork(network), scattered(network)];
    const right = Number(energy(network, state));
    expect(checkEnergy(net, state, right, OUTSIDE).kind).toBe("held");
    const { message, entry } = checkEnergy(net, state, right * 1.001, OUTSIDE).finding;
    expect(message).toBe(beyondRounding("energy"));
    near(entry.bound, energyBound(net, state, OUTSIDE) + own * energyBound(net, state, BUILT_IN));
  });

  it("is undecided where rounding could be a tenth of it", () => {
    // In single precision, the bound on a tour is about 2e-5/C, and the energy is about −5.
    const at = (C) => checkEnergy(floatNetwork({ ...WORKED, C }), TOUR, 0, { ...OUTSIDE, precision: "float32" });
    expect(at(3e-5)).toEqual({ kind: "undecided", reason: "the energy's rounding could be a tenth of the energy" });
    expect(at(5e-5).kind).toBe("broken");
  });

  it("does rise in an adaptive step that releases neurons", () => {
    const empty = matrix(4, 2, () => 0);
    expect(Number(energy(WORKED, step(WORKED, empty).state))).toBeGreaterThan(Number(energy(WORKED, empty)));
  });
});
