import { describe, expect, it } from "vitest";
import { verdictOf } from "../../../studies/reproduce/comparison.js";
import { paperRow } from "../../../studies/reproduce/paper-tables.js";

describe("verdictOf, where the paper has 1.80 and 1.04", () => {
  it.each([
    [[1.889, 0.5], [1.059, 0.5], 0, "agrees"],
    [[1.711, null], [1.021, null], 0, "agrees"],
    [[1.9, 0.02], [1.04, 0], 0, "inconclusive"],
    [[1.8, 0], [1.07, 0.02], 0, "inconclusive"],
    [[1.9, 0.005], [1.07, 0.02], 0, "differs"],
    [[1.7, null], [1.04, null], 0, "differs"],
    [[1.8, 0], [1.01, 0.005], 0, "differs"],
    [[1.8, 0], [1.04, 0], 1, "differs"],
  ])("%j and %j with %d failures %s", (before, after, failures, verdict) => {
    const [network, twoOpt] = [before, after].map(([mean, margin]) => ({ mean, margin }));
    expect(verdictOf({ failures, network, twoOpt }, paperRow("att48"))).toBe(verdict);
  });
});
