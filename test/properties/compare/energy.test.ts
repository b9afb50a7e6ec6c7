import { describe, expect, it } from "vitest";
import { checkFall } from "../../../properties/compare/energy.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { energy, step } from "../../../reference/index.js";
import { entering, matrix, WORKED } from "../../reference/examples.js";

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

  it("does rise in an adaptive step that releases neurons", () => {
    const empty = matrix(4, 2, () => 0);
    expect(Number(energy(WORKED, step(WORKED, empty).state))).toBeGreaterThan(Number(energy(WORKED, empty)));
  });
});
