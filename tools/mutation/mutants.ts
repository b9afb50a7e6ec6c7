/** A mutant, its fate, and the seeded sample. */

import { createHash } from "node:crypto";
import type { Location, MutantResult } from "@stryker-mutator/api/core";

/** One small mistake: `replacement` stands in place of `original`. */
export interface Mutant {
  readonly file: string;
  /** Lines and columns count from 1. */
  readonly location: Location;
  /** The name of the mutator. */
  readonly kind: string;
  readonly original: string;
  readonly replacement: string;
}

export type Fate = Pick<MutantResult, "status" | "statusReason">;

/** A tool that makes mutants and tries them. */
export interface Mutator {
  /** Every mutant of the files, in the order of the source. */
  list(files: readonly string[]): Promise<Mutant[]>;
  /** The fate of each mutant under the tests. */
  trial(mutants: readonly Mutant[], tests: readonly string[], settings: TrialSettings): Promise<Fate[]>;
}

export interface TrialSettings {
  /** How many mutants are tried at once. */
  readonly concurrency: number;
  /** The depth of the claims, as in `certify --runs`. */
  readonly runs: number;
  /** Every time limit is multiplied by this. */
  readonly patience: number;
  /** Whether each test file starts a thread, as it does under `npx stryker run`. */
  readonly cold: boolean;
}

/** The mutant's place, as Stryker's `mutate` takes it: with columns counted from 0. */
export function rangeOf({ file, location: { start, end } }: Pick<Mutant, "file" | "location">): string {
  return `${file}:${start.line}:${start.column - 1}-${end.line}:${end.column - 1}`;
}

/** A text that no other mutant has. */
export function idOf(mutant: Pick<Mutant, "file" | "location" | "replacement">): string {
  return `${rangeOf(mutant)} ${mutant.replacement}`;
}

/**
 * A seeded sample of `size` mutants, in their own order. Each draws its lot from its file and its text, but not from
 * its line, so an edit elsewhere leaves the sample as it was. A larger sample holds every smaller one.
 */
export function sampleOf(mutants: readonly Mutant[], size: number, seed: number): Mutant[] {
  const seen = new Map<string, number>();
  const lots = mutants.map(({ file, original, replacement }) => {
    const text = JSON.stringify([file, original, replacement]);
    seen.set(text, (seen.get(text) ?? 0) + 1);
    return createHash("sha1")
      .update(`${seed} ${seen.get(text)} ${text}`)
      .digest("hex");
  });
  const drawn = new Set(lots.toSorted().slice(0, size));
  return mutants.filter((_, k) => drawn.has(lots[k]));
}
