import type { ProtocolOp, ProtocolOperations } from "../../protocol/operations.js";
import type { Cause, Term } from "../cause.js";
import type { ModelTerms } from "./model-terms.js";

/** A program with one known mistake. Vectors are chosen to catch it, and a diagnosis compares answers with its own. */
export interface Mutant {
  readonly id: string;
  /** Completes "This is the answer of a program in which …". */
  readonly description: string;
  /** What a finding calls it. Default: `other`. */
  readonly term?: Term;
  /** The operations in which the mistake can show. */
  readonly ops: readonly ProtocolOp[];
  readonly subject: Partial<ProtocolOperations>;
  readonly constraints?: InputConstraints;
}

/** What a mistake needs of a request in order to show. */
export interface InputConstraints {
  readonly cities?: readonly number[];
  readonly explicit?: boolean;
  readonly start?: "near-a-tour" | "even" | "anywhere";
}

/** The answer of a subject that answers at once. */
export function answerOf(subject: Partial<ProtocolOperations>, request: { readonly op: string }): unknown {
  return Reflect.get(subject, request.op)?.(request as never);
}

/** One thing that is wrong with a program: the terms that it has in place of the model's. */
export interface Mistake extends Pick<Mutant, "description"> {
  readonly term: Term;
  readonly changes: Partial<ModelTerms>;
}

export function causeOf({ term, description }: Omit<Mistake, "changes">): Cause {
  const start = /^(dL|u0)\b/.test(description) ? description[0] : description[0].toUpperCase();
  return { term, text: `${start}${description.slice(1)}.` };
}
