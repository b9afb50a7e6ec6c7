// The ways into a run: for a subject in this process, for a test, and for a program.

import type { FamilyNetwork, Model } from "../../model/families.js";
import type { Instance } from "../../model/instance.js";
import { SubjectFault } from "../../protocol/client.js";
import type { InspectableSubject } from "../operations.js";
import type { Subject } from "../subject.js";
import { type Certificate, finishCertificate, HELLO } from "./certificate.js";
import { counterexampleOf, explainFailure } from "./explanation.js";
import { type InstanceOptions, planInstance } from "./instance.js";
import { type CertifyOptions, type Plan, planRun } from "./plan.js";
import { type Program, startProgram } from "./program.js";
import { planReplay, type ReplayFile } from "./replay.js";
import { describeSubject, runPlan } from "./run.js";
import { failedResult } from "./tally.js";

/** Puts the claims to a subject. A claim that fails is reported in the certificate, and not thrown. */
export function certify(
  subject: Subject<FamilyNetwork> & { readonly model: Model },
  options?: CertifyOptions,
): Promise<Certificate>;
export function certify(subject: InspectableSubject, options?: CertifyOptions): Promise<Certificate>;
export async function certify(subject: object, options: CertifyOptions = {}): Promise<Certificate> {
  return runPlan(subject as InspectableSubject, planRun(options));
}

/** `certify` for a test: unless the subject passes, it throws an error that explains each failure and gives the seed. */
export function assertCertified(
  subject: Subject<FamilyNetwork> & { readonly model: Model },
  options?: Omit<CertifyOptions, "shard">,
): Promise<Certificate>;
export function assertCertified(
  subject: InspectableSubject,
  options?: Omit<CertifyOptions, "shard">,
): Promise<Certificate>;
export async function assertCertified(
  subject: object,
  options: Omit<CertifyOptions, "shard"> = {},
): Promise<Certificate> {
  const certificate = await certify(subject as InspectableSubject, options);
  const { verdict, seed, claims } = certificate;
  if (verdict === "passed") return certificate;
  const failures = claims.flatMap(({ id, statement, counterexample }) =>
    counterexample
      ? ["", `${id}: ${statement}`, ...explainFailure(counterexample).map((line) => line && `  ${line}`)]
      : [],
  );
  const skips = claims.map(({ id, skipped }) => `${id}: ${skipped?.reason}`);
  const reasons = failures.length > 0 ? failures : ["Nothing was checked.", ...skips];
  throw new Error([`${certificate.subject.name} is not certified (seed: ${seed}).`, ...reasons].join("\n"));
}

/** All that a plan is made from, as plain data, so that each thread can make the same one. */
export interface PlanSource
  extends Pick<CertifyOptions, "seed" | "runs" | "precision" | "shard">,
    Pick<InstanceOptions, "C" | "builtIn"> {
  readonly claims?: readonly string[];
  readonly instance?: Instance;
  readonly replay?: ReplayFile;
}

export function planFrom({ instance, replay, ...options }: PlanSource): Plan {
  if (instance !== undefined) return planInstance(instance, options);
  return replay === undefined ? planRun(options) : planReplay(replay, options);
}

/**
 * `runPlan` for a program that speaks the protocol, given with its arguments. It is never left running.
 * `timeout` is the seconds that it has for each reply, its start included.
 */
export async function runPlanOnProgram(command: readonly string[], plan: Plan, timeout?: number): Promise<Certificate> {
  let program: Program;
  try {
    program = await startProgram(command, timeout);
  } catch (error) {
    if (!(error instanceof SubjectFault)) throw error;
    const { kind, message, details } = error;
    const finding = { message, expected: null, actual: details.actual };
    const failure = { kind, finding, request: { id: 1, op: "hello" }, input: null, stderr: details.stderr };
    const subject = { ...describeSubject({ name: command.join(" ") }), command: [...command] };
    return finishCertificate({ ...plan, subject, claims: [failedResult(HELLO, 0, counterexampleOf(failure))] });
  }
  try {
    return await runPlan(program, plan);
  } finally {
    await program.stop();
  }
}
