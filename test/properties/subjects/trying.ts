import { casesOf, concerns } from "../../../properties/claim.js";
import { claims } from "../../../properties/claims/index.js";
import { generateCase, tryCase } from "../../../properties/runner/case.js";
import { DEFAULT_RUNS } from "../../../properties/runner/plan.js";
import { describeSubject, scopeOf } from "../../../properties/runner/run.js";

export const BUILT_IN = { precision: "float64", maxCities: 300, explicitParameters: true, builtIn: true };
export const OUTSIDE = { precision: "float64", maxCities: 12, explicitParameters: false, builtIn: false };

export const claimCalled = (id) => claims.find((claim) => claim.id === id);

/**
 * A failure among the cases of a default run, or undefined. It takes the claims' cases in turn and does not shrink,
 * which finds one far sooner than `certify` does.
 */
export async function firstFailure(
  subject,
  seed,
  among = claims,
  scope = scopeOf(describeSubject(subject), "float64"),
) {
  const askable = among
    .filter((claim) => concerns(claim, scope))
    .filter(({ needs, minCities = 3 }) => needs.every((op) => subject[op]) && minCities <= scope.maxCities);
  const cases = askable.map((claim) => ({ claim, ...casesOf(claim, scope, DEFAULT_RUNS) }));
  for (let index = 0; index < Math.max(...cases.map(({ count }) => count)); index++) {
    for (const { claim, given } of cases.filter(({ count }) => index < count)) {
      const { value } = generateCase(given(index), seed, claim.id, index);
      const result = await tryCase(subject, claim, value, scope);
      if (result.kind === "failed") return { claim: claim.id, ...result.failure };
    }
  }
  return undefined;
}
