import type { Certificate } from "../runner/certificate.js";
import { counterexampleOf } from "../runner/counterexample-of.js";
import { describeSubject } from "../runner/describe-subject.js";
import type { Plan } from "../runner/plan-run.js";
import type { Program } from "../runner/program.js";
import { runPlan } from "../runner/run-plan.js";
import { sealCertificate } from "../runner/seal-certificate.js";
import { SubjectFault } from "../runner/subject-fault.js";
import { failedResult, HELLO } from "../runner/tally.js";
import { startProgram } from "./start-program.js";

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
    return sealCertificate({ ...plan, subject, claims: [failedResult(HELLO, 0, counterexampleOf(failure))] });
  }
  try {
    return await runPlan(program, plan);
  } finally {
    await program.stop();
  }
}
