/** What went wrong in one case. The runner adds the input and the last request sent. */
export interface Finding {
  /** One plain sentence. */
  readonly message: string;
  readonly expected: unknown;
  readonly actual: unknown;
  /** The entry that is furthest out, for a comparison of numbers. */
  readonly entry?: {
    /** Its indices or name, such as `[2][0]` or `.nPrime`; empty for a single value. */
    readonly at: string;
    readonly expected: string;
    readonly actual: string;
    readonly bound: number;
  };
  /** For a comparison of numbers: the bound of each entry, or one for them all. */
  readonly bounds?: unknown;
}

/** How one case of a claim came out. */
export type Outcome =
  /** `share` is the worst error as a share of its bound, where the claim has one. A `label` is counted in the coverage. */
  | { readonly kind: "held"; readonly share?: number; readonly label?: string }
  /** The precision cannot settle this case, so it counts neither for nor against the subject. */
  | { readonly kind: "undecided"; readonly reason: string }
  | { readonly kind: "broken"; readonly finding: Finding };

/** The outcome of a case in which the claim held. */
export const HELD: Outcome = { kind: "held" };

/** The outcome of a case that the precision cannot settle. It counts neither for nor against the subject. */
export function undecided(reason: string): Outcome {
  return { kind: "undecided", reason };
}

/** The outcome of a case in which the claim failed, with one sentence that says how. */
export function broken(message: string, expected: unknown, actual: unknown): Outcome {
  return { kind: "broken", finding: { message, expected, actual } };
}

/** The first that is broken, else the first that is undecided, else held with the worst share. */
export function allOf(outcomes: readonly Outcome[]): Outcome {
  const doubt = outcomes.find(({ kind }) => kind === "broken") ?? outcomes.find(({ kind }) => kind === "undecided");
  if (doubt !== undefined) return doubt;
  const shares = outcomes.flatMap((outcome) => (outcome.kind === "held" ? (outcome.share ?? []) : []));
  return shares.length === 0 ? HELD : { kind: "held", share: shares.reduce((a, b) => Math.max(a, b)) };
}
