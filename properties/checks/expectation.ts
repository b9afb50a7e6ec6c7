import type { Decimal } from "decimal.js";
import type { Network, Real } from "../../model/network.js";
import { allWithin, type Nested } from "../all-within.js";
import type { Scope } from "../claim.js";
import { diagnose } from "../mutants/diagnose.js";
import type { DenseSubject } from "../mutants/model-terms.js";
import type { Outcome } from "../outcome.js";

/** What an arithmetic operation must answer: the reference's values, each with its error bound. */
export interface Expectation {
  readonly values: Nested<Decimal>;
  bounds(scope: Pick<Scope, "precision" | "builtIn">): Nested<number>;
}

export interface Question {
  /** What the answer is called in a message. */
  readonly what: string;
  readonly network: Network;
  ask(subject: DenseSubject): Nested<Real>;
}

/** Judges an answer, and says what kind of program would have given a wrong one. */
export function judge(question: Question, actual: Nested<Real>, expectation: Expectation, scope: Scope): Outcome {
  const within = (bounds: Nested<number>): Outcome => allWithin(question.what, actual, expectation.values, bounds);
  const bounds = expectation.bounds(scope);
  const outcome = within(bounds);
  if (outcome.kind !== "broken") return outcome;

  const explain = (): string | undefined => {
    // The built-in solver's bounds: in single precision, those for any program can be too wide to tell anything.
    const single = within(expectation.bounds({ precision: "float32", builtIn: true }));
    return diagnose({ ...question, actual, bounds, likeFloat32: single.kind === "held" });
  };
  return { ...outcome, finding: { ...outcome.finding, diagnose: explain } };
}
