// What a diagnosis starts from, and what it ends in.

/** The parts of a program that a cause can name: a coefficient of the field, `beta` for the whole bias, or one of the rest. */
export const TERMS = [
  ...(["a", "b", "c", "s", "f", "g", "beta"] as const),
  ...(["wrap-around", "layout", "normalise", "leak", "activation", "integrator", "update", "other"] as const),
] as const;
export type Term = (typeof TERMS)[number];

/** A mistake that has predicted a program's answers. Failures with the same `text` are reported as one. */
export interface Cause {
  readonly term: Term;
  /** Whole sentences. */
  readonly text: string;
}

/** A request of the protocol, and what the subject answered. */
export interface Exchange {
  readonly request: { readonly op: string } & Readonly<Record<string, unknown>>;
  /** Undefined if it gave no answer, or a malformed one. */
  readonly answer?: unknown;
}

/** The confirmed causes of the answers in one failure: none, unless all of those answers are explained. */
export type Diagnosis = (failure: readonly Exchange[]) => Cause[];
