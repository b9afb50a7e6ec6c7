import type { Network, Real } from "../../model/network.js";
import type { Scope } from "../claim.js";
import type { Expectation } from "../compare/within.js";
import { allWithin, type Nested } from "../compare/within.js";
import { diagnose } from "../mutants/diagnose.js";
import type { DenseSubject } from "../mutants/model-terms.js";
import type { Outcome } from "../outcome.js";

export interface Question {
  /** What the answer is called in a message. */
  readonly what: string;
  readonly network: Network;
  ask(subject: DenseSubject): Nested<Real>;
}

/** Compares an answer with the expected one, and says what kind of program would have given a wrong one. */
export function compareWithReference(
  question: Question,
  actual: Nested<Real>,
  expectation: Expectation,
  scope: Scope,
): Outcome {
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
