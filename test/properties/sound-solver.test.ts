import { expect, it } from "vitest";
import { generateCase, tryCase } from "../../properties/runner/case.js";
import { optimizedSubject } from "../../properties/subjects/optimized-subject.js";
import { BUILT_IN, claimCalled } from "./subjects/trying.js";

// A bound that is too tight shows only on a sound subject. certified.slow.test.ts does this at full depth.
it.each([
  ["parameters-agree", 5],
  ["weights-agree", 3],
  ["step-agrees", 5],
  ["saddle-agrees", 10],
  ["tour-energy-gives-length", 10],
  ["stable-points-are-tours", 3],
  ["euler-step-agrees", 20],
  ["runge-kutta-step-agrees", 8],
  ["adaptive-step-agrees", 40],
  ["stalls-are-nudged", 30],
  ["face-run-follows-the-field", 30],
  ["selection-is-simulated", 20],
  ["swap-is-simulated", 10],
  ["trials-are-sound", 10],
])("%s holds on its first cases", async (id, cases) => {
  const claim = claimCalled(id);
  const scope = { ...BUILT_IN, maxCities: 6 };
  const results = [];
  for (let index = 0; index < cases; index++) {
    results.push(await tryCase(optimizedSubject, claim, generateCase(claim.given(scope), 1, id, index).value, scope));
  }
  expect(results.filter(({ kind }) => kind === "failed")).toEqual([]);
  expect(results.filter(({ kind }) => kind === "held").length).toBeGreaterThan(cases / 2);
});
