import { type Arbitrary, oneof } from "fast-check";
import { type Declaration, PAPER_FAMILY } from "../model/families.js";
import type { Operation, Operations } from "./operations.js";
import type { Outcome } from "./outcome.js";

/** The arithmetic whose rounding a subject is allowed. */
export type Precision = "float64" | "float32";

/** What a subject may be sent, and how it is judged. */
export interface Scope {
  readonly precision: Precision;
  readonly maxCities: number;
  readonly explicitParameters: boolean;
  /** Held to what the built-in solver promises beyond the protocol, such as deciding gains below rounding. */
  readonly builtIn: boolean;
  /** What a subject of protocol 2 says about itself. Without it, the paper's model is meant, with chains. */
  readonly declared?: Declaration;
}

/** One testable sentence about an implementation. Its input is plain JSON, so that a failure can be stored. */
export interface Claim<Input = unknown, Needs extends Operation = Operation> {
  readonly id: string;
  readonly statement: string;
  /** Where the paper says so, or the page of the docs that does. */
  readonly source: string;
  /**
   * The subjects that it is about: those of the paper's model, those of the `"textbook"` families, or all that have
   * `"declared"` themselves in protocol 2. Default: `"paper"`, or any subject for a claim that needs `twoOpt` alone.
   */
  readonly about?: "paper" | "textbook" | "declared";
  /** Why it does not apply to what a subject declares or accepts, if it does not. It is then skipped. */
  inapplicable?(scope: Scope): string | undefined;
  /** It is skipped for a subject that lacks one of these. */
  readonly needs: readonly Needs[];
  /** It is skipped for a subject whose `maxCities` is less. Default: 3. */
  readonly minCities?: number;
  /** A run of depth `runs` tries ceil(runs · weight) cases. Default: 1. */
  readonly weight?: number;
  given(scope: Scope): Arbitrary<Input>;
  /**
   * Cases that must not be left to chance, such as one of each size. They take the place of `given` and `weight`: case i
   * is drawn from entry i, and a run of depth 100 goes through the list once.
   */
  listed?(scope: Scope): readonly Arbitrary<Input>[];
  check(subject: Pick<Operations, Needs>, input: Input, scope: Scope): Promise<Outcome>;
}

/** Infers the input from the generator, and lets the check use only the operations that it names. */
export function claim<Input, Needs extends Operation>(definition: Claim<Input, Needs>): Claim<Input, Needs> {
  return definition;
}

/** The `listed` cases of a claim, with a `given` that draws any one of them. With none, it does not apply. */
export function listing<Input>(
  listed: (scope: Scope) => readonly Arbitrary<Input>[],
): Pick<Claim<Input>, "given" | "listed" | "inapplicable"> {
  return {
    listed,
    given: (scope) => oneof(...listed(scope)),
    inapplicable: (scope) => (listed(scope).length > 0 ? undefined : "the subject accepts none of its cases"),
  };
}

/** How many cases a run of depth `runs` tries, and the generator of each. Neither depends on the shard. */
export function casesOf<Input>(
  claim: Pick<Claim<Input>, "given" | "listed" | "weight">,
  scope: Scope,
  runs: number,
): { readonly count: number; given(index: number): Arbitrary<Input> } {
  const list = claim.listed?.(scope) ?? [claim.given(scope)];
  const count = runs * (claim.listed ? list.length / 100 : (claim.weight ?? 1));
  // 100 · 0.07 is 7.000000000000001.
  return { count: Math.ceil(Number(count.toPrecision(12))), given: (index) => list[index % list.length] };
}

/** Whether the claim is about subjects of this kind at all. A run of all the claims leaves out those that are not. */
export function concerns({ about = "paper", needs }: Pick<Claim, "about" | "needs">, { declared }: Scope): boolean {
  if (about === "declared") return declared !== undefined;
  if (needs.length === 1 && needs[0] === "twoOpt") return true;
  const family = declared === undefined ? PAPER_FAMILY : declared.model?.family;
  return family !== undefined && (family === PAPER_FAMILY) === (about === "paper");
}
