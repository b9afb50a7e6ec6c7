import { describe, expect, it } from "vitest";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { checkSaddleIsAtRest, decisiveSaddleBound, saddleBound } from "../../../properties/compare/saddle.js";
import { equidistant } from "../../reference/examples.js";
import { BUILT_IN, OUTSIDE } from "../subjects/trying.js";
import { said } from "./falsifying.js";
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

describe("a saddle at rest", () => {
  const flat = floatNetwork({ distances: equidistant(3, 0), chains: 0, C: 1 });
  const nearlySingular = (by) => floatNetwork({ distances: equidistant(3), chains: 0, C: 1 + by });
  const offBy = (error, scope = BUILT_IN) => checkSaddleIsAtRest(flat, [0.24 + error, 0.24, 0.24], scope);

  it("is decisive while its bound is below a tenth of an output", () => {
    const at = (by) => [saddleBound(nearlySingular(by), BUILT_IN), decisiveSaddleBound(nearlySingular(by), BUILT_IN)];
    const [[wide, none], [narrow, same]] = [at(4e-6), at(2e-5)];
    expect([wide > 0.1 / 3 && wide < 0.3, none, same]).toEqual([true, undefined, narrow]);
  });

  it("may be off by ‖T‖ times the saddle's bound", () => {
    expect([said(offBy(0)), said(offBy(2e-13))]).toEqual(["held", "held"]);
    near(offBy(1e-9).finding.entry.bound, 41 * saddleBound(flat, BUILT_IN) + 19 * U * 12, 6);
  });

  it("may be off by its last printed digit", () => {
    expect(said(offBy(4e-7, { ...OUTSIDE, declared: { digits: 6 } }))).toBe("held");
  });

  it("may be missing, or anything, only where the matrix is nearly singular", () => {
    expect(checkSaddleIsAtRest(flat, "singular", BUILT_IN).finding).toEqual({
      message: "Proposition 1's matrix is far from singular.",
      expected: "a saddle",
      actual: "singular",
    });
    for (const answer of ["singular", [1, 2, 3]])
      expect(said(checkSaddleIsAtRest(nearlySingular(0), answer, BUILT_IN))).toBe("undecided");
  });
});
