import type { MutantResult } from "@stryker-mutator/api/core";
import { OVERRUN } from "./file-clock.js";

export interface Counts {
  readonly killed: number;
  /** Stopped by Stryker's count of how often the mutated code ran, which no load on the machine can sway. */
  readonly endless: number;
  /** Stopped by the clock. */
  readonly timedOut: number;
  readonly survived: number;
  readonly uncovered: number;
  /** The rest are not part of the score. */
  readonly excluded: number;
  readonly onImport: number;
  readonly errors: number;
}

export interface ListedMutant {
  readonly file: string;
  readonly line: number;
  /** Stryker's name for the mutator. */
  readonly kind: string;
  readonly outcome: keyof Counts;
  readonly original: string;
  readonly replacement: string;
  /** Of an excluded mutant: why it is equivalent. */
  readonly reason?: string;
}

export interface Measurement {
  /** In percent: mutants that were killed, endless or timed out, of those and the ones that survived or are uncovered. */
  readonly score: number;
  /** The score if every mutant stopped by the clock had survived. */
  readonly scoreWithoutTimeouts: number;
  readonly counts: Counts;
  readonly survivors: readonly ListedMutant[];
  readonly excluded: readonly ListedMutant[];
}

/** Sums up a run. `sourceOf` gives the text of the file that a mutant names. */
export function measure(mutants: readonly MutantResult[], sourceOf: (file: string) => string): Measurement {
  const counts = { killed: 0, endless: 0, timedOut: 0, survived: 0, uncovered: 0, excluded: 0, onImport: 0, errors: 0 };
  for (const mutant of mutants) counts[outcomeOf(mutant)]++;
  const caught = counts.killed + counts.endless;
  const scored = caught + counts.timedOut + counts.survived + counts.uncovered;
  // Rounded down, so that rounding never meets a threshold; and a run that tried nothing scores nothing.
  const percent = (count: number): number => (scored === 0 ? 0 : Math.floor((10_000 * count) / scored) / 100);
  const list = (...outcomes: (keyof Counts)[]): ListedMutant[] =>
    mutants
      .filter((mutant) => outcomes.includes(outcomeOf(mutant)))
      .map((mutant) => listed(mutant, sourceOf(mutant.fileName)))
      .sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  return {
    score: percent(caught + counts.timedOut),
    scoreWithoutTimeouts: percent(caught),
    counts,
    survivors: list("survived", "uncovered"),
    excluded: list("excluded"),
  };
}

export function outcomeOf({ status, statusReason = "" }: MutantResult): keyof Counts {
  if (status === "Killed") return statusReason.includes("Script execution timed out") ? "timedOut" : "killed";
  if (status === "Survived") return "survived";
  if (status === "NoCoverage") return "uncovered";
  if (status === "Timeout") return statusReason.startsWith("Hit limit") ? "endless" : "timedOut";
  if (status === "Ignored") return statusReason.startsWith("Static mutant") ? "onImport" : "excluded";
  return statusReason.includes(OVERRUN) ? "timedOut" : "errors";
}

function listed(mutant: MutantResult, source: string): ListedMutant {
  const { start, end } = mutant.location;
  const lines = source.split("\n").slice(start.line - 1, end.line);
  lines[lines.length - 1] = lines[lines.length - 1].slice(0, end.column - 1);
  const outcome = outcomeOf(mutant);
  return {
    file: mutant.fileName,
    line: start.line,
    kind: mutant.mutatorName,
    outcome,
    original: lines
      .join(" ")
      .slice(start.column - 1)
      .replace(/\s+/g, " "),
    replacement: mutant.replacement.replace(/\s+/g, " "),
    ...(outcome === "excluded" && { reason: mutant.statusReason }),
  };
}
