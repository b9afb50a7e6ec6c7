import type { ProtocolOp, ProtocolOperations } from "../../protocol/operations.js";

/** A program with one known mistake. Vectors are chosen to catch it, and a diagnosis compares answers with its own. */
export interface Mutant {
  readonly id: string;
  /** Completes "This is the answer of a program in which …". */
  readonly description: string;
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
