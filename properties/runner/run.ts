// A run: each claim of a plan is put to a subject, case by case, unless it has to be skipped.

import { DEFAULT_MAX_CITIES, declarationOf } from "../../protocol/hello.js";
import { isProtocolOp } from "../../protocol/operations.js";
import { type Claim, casesOf, concerns, type Precision, type Scope } from "../claim.js";
import type { InspectableSubject } from "../operations.js";
import { offeredOps } from "../subject.js";
import { optimizedSubject } from "../subjects/optimized-subject.js";
import { type CaseResult, type Failure, generateCase, tryCase } from "./case.js";
import { type Certificate, type ClaimResult, finishCertificate, type Skip } from "./certificate.js";
import { counterexampleOf } from "./explanation.js";
import type { Plan, PlannedClaim } from "./plan.js";
import { isProgram } from "./program.js";
import { failureOf, repeatAfresh, seekDiagnosis, shrinkFailure } from "./shrink.js";
import { addTallies, caseTally, failedResult, skippedResult, type Tally, tallyResult } from "./tally.js";

/** The attempts spent on shrinking a failure of a claim of weight 1. A lighter or a listed claim is costly, and gets fewer. */
const SHRINK_BUDGET = 2000;
const MIN_SHRINK_BUDGET = 100;

export async function runPlan(subject: InspectableSubject, plan: Plan): Promise<Certificate> {
  const described = describeSubject(subject);
  const scope = scopeOf(described, plan.precision);
  const results: ClaimResult[] = [];
  let halted: Skip | undefined;
  const claims = plan.claims.filter((claim) => plan.selection !== "all" || concerns(claim, scope));
  for (const claim of claims) {
    const skipped = whySkipped(subject, claim, scope) ?? halted;
    if (skipped !== undefined) {
      results.push(skippedResult(claim, skipped));
      continue;
    }
    const place = { claim: claim.id, claimNumber: results.length + 1, claims: claims.length };
    const { result, hang } = await runClaim(subject, claim, scope, plan, (index, cases) =>
      plan.onProgress?.({ ...place, caseNumber: index + 1, cases }),
    );
    results.push(result);
    // After one time-out nothing more is asked, or a subject that always hangs would cost a time-out for every claim.
    if (hang !== undefined)
      halted = { kind: "halted", reason: `the run stopped when the subject hung during ${claim.id}` };
  }
  return finishCertificate({ ...plan, subject: described, claims: results });
}

export function describeSubject(subject: InspectableSubject): Certificate["subject"] {
  const declared = declarationOf(subject);
  return {
    name: subject.name,
    builtIn: subject === optimizedSubject,
    command: isProgram(subject) ? [...subject.command] : undefined,
    ops: offeredOps(subject),
    features: [...(subject.features ?? [])],
    maxCities: declared?.accepts.maxCities ?? subject.maxCities ?? DEFAULT_MAX_CITIES,
    declared,
  };
}

export function scopeOf(
  { builtIn, features, maxCities, declared }: Certificate["subject"],
  precision: Precision,
): Scope {
  return { precision, maxCities, explicitParameters: features.includes("explicitParameters"), builtIn, declared };
}

/** Why the claim cannot be put to this subject, or undefined if it can. */
function whySkipped(subject: InspectableSubject, claim: PlannedClaim, scope: Scope): Skip | undefined {
  if (!concerns(claim, scope)) return { kind: "inapplicable", reason: "it is about another model than the subject's" };
  const missing = claim.needs.filter((op) => typeof subject[op] !== "function");
  if (!missing.every(isProtocolOp)) {
    return { kind: "outside-protocol", reason: "it looks inside a solver, which the protocol cannot" };
  }
  if (missing.length > 0) return { kind: "not-offered", reason: `the subject does not offer ${missing.join(", ")}` };
  if (claim.explicitParameters && !scope.explicitParameters) {
    return { kind: "not-offered", reason: "the subject does not offer explicitParameters" };
  }
  const reason = claim.inapplicable?.(scope);
  if (reason !== undefined) return { kind: "inapplicable", reason };
  const { minCities = 3 } = claim;
  if (scope.maxCities >= minCities) return undefined;
  return {
    kind: "too-small",
    reason: `it needs ${minCities} cities, and the subject's maxCities is ${scope.maxCities}`,
  };
}

interface ClaimRun {
  readonly result: ClaimResult;
  /** The time-out that ended it, if one did. */
  readonly hang?: Failure;
}

/** Tries this shard's cases in order, as far as the first that fails. */
async function runClaim(
  subject: InspectableSubject,
  claim: Claim,
  scope: Scope,
  { seed, runs, shard = { index: 1, count: 1 } }: Plan,
  onCase: (index: number, count: number) => void,
): Promise<ClaimRun> {
  const { count, given } = casesOf(claim, scope, runs);
  const attempt = (input: unknown): Promise<CaseResult> => tryCase(subject, claim, input, scope);
  let tally: Tally = { cases: 0 };
  for (let index = shard.index - 1; index < count; index += shard.count) {
    onCase(index, count);
    const generated = generateCase(given(index), seed, claim.id, index);
    const result = await attempt(generated.value);
    if (result.kind === "failed") {
      const later = (offset: number): unknown => generateCase(given(index), seed, claim.id, index + offset).value;
      const budget = Math.max(MIN_SHRINK_BUDGET, SHRINK_BUDGET * Math.min(1, claim.listed ? 0 : (claim.weight ?? 1)));
      const shrunk = await shrinkFailure(given(index), generated, result.failure, attempt, budget);
      const repeatable = isProgram(subject) && shrunk.hang === undefined;
      let { failure, hang } = repeatable ? await repeatAfresh(subject, shrunk.failure, attempt) : shrunk;
      const diagnosis = await seekDiagnosis(result.failure, failure, async (offset) => {
        const found = hang ?? (await failureOf(attempt(later(offset))));
        if (found?.kind === "timeout") hang = found;
        return found;
      });
      return { result: failedResult(claim, index, counterexampleOf(failure, diagnosis)), hang };
    }
    tally = addTallies(tally, caseTally(generated.value, result));
  }
  return { result: tallyResult(claim, tally) };
}
