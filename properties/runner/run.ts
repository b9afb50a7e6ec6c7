// A run: each claim of a plan is put to a subject, case by case, unless it has to be skipped.

import type { Arbitrary, Value } from "fast-check";
import { InputError } from "../../model/errors.js";
import { DEFAULT_MAX_CITIES, declarationOf } from "../../protocol/hello.js";
import { isProtocolOp } from "../../protocol/operations.js";
import { type Claim, casesOf, concerns, type Precision, type Scope } from "../claim.js";
import { coverageOf } from "../generators/coverage.js";
import type { InspectableSubject } from "../operations.js";
import { offeredOps } from "../subject.js";
import { optimizedSubject } from "../subjects/optimized-subject.js";
import { type CaseResult, type Failure, generateCase, tryCase } from "./case.js";
import {
  type Certificate,
  type ClaimResult,
  type Counterexample,
  finishCertificate,
  type Skip,
} from "./certificate.js";
import { counterexampleOf } from "./explanation.js";
import { causesOf, clearestErrors, errorsOf } from "./investigate.js";
import type { Plan, PlannedClaim } from "./plan.js";
import { isProgram } from "./program.js";
import { failureOf, repeatAfresh, shrinkFailure } from "./shrink.js";
import { addTallies, caseTally, failedResult, skippedResult, type Tally, tallyResult } from "./tally.js";

/** The attempts spent on shrinking a failure of a claim of weight 1. A lighter or a listed claim is costly, and gets fewer. */
const SHRINK_BUDGET = 2000;
const MIN_SHRINK_BUDGET = 100;
/** The further cases that are tried in search of a clear map of the errors, for as long as they are small. */
const FURTHER_CASES = 12;
const MAX_FURTHER_CITIES = 12;

/** `resultOf` tries a claim that is not skipped. By default that is done here, one case after another. */
export async function runPlan(
  subject: InspectableSubject,
  plan: Plan,
  resultOf?: (claim: PlannedClaim) => Promise<ClaimRun>,
): Promise<Certificate> {
  const described = describeSubject(subject);
  const scope = scopeOf(described, plan.precision);
  requireModel(described);
  const results: ClaimResult[] = [];
  let halted: Skip | undefined;
  const { wholeList = plan.selection === "all" } = plan;
  const claims = plan.claims.filter((claim) => !wholeList || concerns(claim, scope));
  for (const claim of claims) {
    const skipped = whySkipped(subject, claim, scope) ?? halted;
    if (skipped !== undefined) {
      results.push(skippedResult(claim, skipped));
      continue;
    }
    const place = { claim: claim.id, claimNumber: results.length + 1, claims: claims.length };
    const onCase = (index: number, cases: number): void =>
      plan.onProgress?.({ ...place, caseNumber: index + 1, cases });
    const { result, hang, seconds } = await (resultOf?.(claim) ?? runClaim(subject, claim, scope, plan, { onCase }));
    results.push(result);
    plan.onClaim?.(claim.id, seconds);
    // After one time-out nothing more is asked, or a subject that always hangs would cost a time-out for every claim.
    if (hang) halted = { kind: "halted", reason: `the run stopped when the subject hung during ${claim.id}` };
  }
  return finishCertificate({ ...plan, subject: described, claims: results });
}

/** A pass on the few claims that need no model would be taken for a pass of the arithmetic. */
function requireModel({ name, declared, ops }: Certificate["subject"]): void {
  const unjudged = ops.filter((op) => op !== "run" && op !== "twoOpt");
  if (declared === undefined || declared.model !== undefined || unjudged.length === 0) return;
  throw new InputError(
    `${name} declares no model, so there is nothing to hold its ${unjudged.join(" and ")} to. ` +
      "Run identify in the place of certify: it finds the model, and prints what to declare.",
  );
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
export function whySkipped(subject: InspectableSubject, claim: PlannedClaim, scope: Scope): Skip | undefined {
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

export interface ClaimRun {
  readonly result: ClaimResult;
  /** Whether a time-out ended it. */
  readonly hang: boolean;
  readonly seconds: number;
}

export interface ClaimHooks {
  /** Called before each case. */
  onCase?(index: number, count: number): void;
  /** Called before each further input that is tried once that case has failed. */
  onAttempt?(index: number, input: unknown): void;
}

/** Tries this shard's cases in order, as far as the first that fails. */
export async function runClaim(
  subject: InspectableSubject,
  claim: Claim,
  scope: Scope,
  { seed, runs, shard = { index: 1, count: 1 } }: Plan,
  hooks: ClaimHooks,
): Promise<ClaimRun> {
  const started = performance.now();
  const ended = (result: ClaimResult, hang = false): ClaimRun => ({
    result,
    hang,
    seconds: (performance.now() - started) / 1000,
  });
  const { count, given } = casesOf(claim, scope, runs);
  let tally: Tally = { cases: 0 };
  for (let index = shard.index - 1; index < count; index += shard.count) {
    hooks.onCase?.(index, count);
    const draw = (offset: number): Value<unknown> =>
      generateCase(given(index + offset), seed, claim.id, index + offset);
    const attempt = (input: unknown): Promise<CaseResult> => {
      hooks.onAttempt?.(index, input);
      return tryCase(subject, claim, input, scope);
    };
    const drawn = draw(0);
    const result = await tryCase(subject, claim, drawn.value, scope);
    if (result.kind === "failed") {
      const failing = { claim, given: given(index), drawn, first: result.failure, draw, attempt };
      const { counterexample, hang } = await investigate(subject, scope, failing);
      return ended(failedResult(claim, index, counterexample, drawn.value), hang);
    }
    tally = addTallies(tally, caseTally(drawn.value, result));
  }
  return ended(tallyResult(claim, tally));
}

interface FailingCase {
  readonly claim: Claim;
  readonly given: Arbitrary<unknown>;
  readonly drawn: Value<unknown>;
  readonly first: Failure;
  /** The case that comes this many after it. */
  draw(offset: number): Value<unknown>;
  attempt(input: unknown): Promise<CaseResult>;
}

/** Shrinks a failure, repeats it, maps its errors and seeks its causes. Nothing is asked after a time-out. */
async function investigate(
  subject: InspectableSubject,
  scope: Scope,
  { claim, given, drawn, first, draw, attempt }: FailingCase,
): Promise<{ counterexample: Counterexample; hang: boolean }> {
  const effort = claim.listed ? 0 : Math.min(1, claim.weight ?? 1);
  const shrunk = await shrinkFailure(given, drawn, first, attempt, Math.max(MIN_SHRINK_BUDGET, SHRINK_BUDGET * effort));
  const repeatable = isProgram(subject) && shrunk.hang === undefined;
  const { failure, hang } = repeatable ? await repeatAfresh(subject, shrunk.failure, attempt) : shrunk;
  const failures = [failure, first];
  const hung = (): boolean => hang !== undefined || failures.some(({ kind }) => kind === "timeout");
  const further = errorsOf(failure) === undefined ? 0 : FURTHER_CASES;
  for (let k = 1; k <= further && !hung(); k++) {
    // A listed claim has several cases of each size, and the smallest come first.
    const { value } = draw(3 * k);
    if (coverageOf(value).cities > MAX_FURTHER_CITIES) break;
    const later = await failureOf(attempt(value));
    if (later !== undefined) failures.push(later);
  }
  const causes = hung() ? "hang" : await causesOf(subject, scope, failure);
  const counterexample = counterexampleOf(failure, causes === "hang" ? [] : causes, clearestErrors(failures));
  return { counterexample, hang: causes === "hang" };
}
