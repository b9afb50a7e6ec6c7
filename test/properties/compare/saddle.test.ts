import { describe, expect, it } from "vitest";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { saddleBound } from "../../../properties/compare/saddle.js";
import { equidistant } from "../../reference/examples.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";
import { near, U } from "./worked-example.js";

describe("the saddle's bound", () => {
  // With no distances X = 7·11ᵀ + 4·I for n = 3, and T's other eigenvalues are 8 and −4.
  const flat = (n, C = 1) => floatNetwork({ distances: equidistant(n, 0), chains: 0, C });

  it("is γ·κ·‖X⁻¹‖·bias for the built-in solver", () => {
    near(saddleBound(flat(3), BUILT_IN), 25 * U * 41 * 0.32 ** 2 * 6);
    const rough = 25 * 2 ** -24 * 41 * 0.32;
    near(saddleBound(flat(3), { ...BUILT_IN, precision: "float32" }), rough * (1 + rough) * 0.32 * 6, 5);
  });

  it("takes T for another program, as far as 12 cities", () => {
    const wider = (n) => saddleBound(flat(n), OUTSIDE) / saddleBound(flat(n), BUILT_IN);
    expect(wider(3)).toBeGreaterThanOrEqual(43 / 25);
    expect(wider(12)).toBeGreaterThanOrEqual(448 / 52);
    expect(wider(13)).toBe(1);
  });

  it("is infinite when X is singular, or within rounding of it", () => {
    for (const C of [1, 1 + 2 ** -50]) {
      expect(saddleBound(floatNetwork({ distances: equidistant(3), chains: 0, C }), BUILT_IN)).toBe(Infinity);
    }
  });
});
