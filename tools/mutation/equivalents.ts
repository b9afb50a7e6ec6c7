/**
 * The mutants that are left out of the scores, because they give the same result as the original for every input. Each
 * entry names one mutant. It is still tried, and the run fails if a test kills it.
 */

export interface Equivalent {
  readonly file: string;
  /** The code and its mutant, as `npm run mutation -- --no-report` prints them. */
  readonly original: string;
  readonly replacement: string;
  readonly reason: string;
}

export const EQUIVALENTS: readonly Equivalent[] = [];
