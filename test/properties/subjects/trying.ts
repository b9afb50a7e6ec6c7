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
  const askable = among.filter(
    ({ needs, minCities = 3 }) => needs.every((op) => subject[op]) && minCities <= scope.maxCities,
  );
  const cases = askable.map(({ weight = 1 }) => Math.ceil(DEFAULT_RUNS * weight));
  for (let index = 0; index < Math.max(...cases); index++) {
    for (const claim of askable.filter((_, k) => index < cases[k])) {
      const { value } = generateCase(claim.given(scope), seed, claim.id, index);
      const result = await tryCase(subject, claim, value, scope);
      if (result.kind === "failed") return { claim: claim.id, ...result.failure };
    }
  }
  return undefined;
}
