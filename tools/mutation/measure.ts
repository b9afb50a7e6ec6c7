/** Tries mutants against sets of tests, and turns their fates into a score. */

import type { Equivalent } from "./equivalents.js";
import { type Fate, idOf, type Mutant } from "./mutants.js";
import { OVERRUN } from "./warm-worker.js";

/** An endless mutant ran 100 times as often as the original, which no load on the machine can cause. */
const CAUGHT = ["killed", "endless", "timedOut"] as const;
const MISSED = ["survived", "uncovered"] as const;
const OUTSIDE_THE_SCORE = ["excluded", "onImport", "errors"] as const;
/** The earlier of two outcomes is the one that counts. */
const OUTCOMES = [...CAUGHT, ...MISSED, ...OUTSIDE_THE_SCORE];
export type Outcome = (typeof OUTCOMES)[number];

export function outcomeOf({ status, statusReason = "" }: Fate): Outcome {
  if (status === "Killed") return statusReason.includes("Script execution timed out") ? "timedOut" : "killed";
  if (status === "Survived") return "survived";
  if (status === "NoCoverage") return "uncovered";
  if (status === "Timeout") return statusReason.startsWith("Hit limit") ? "endless" : "timedOut";
  // A "Stryker disable" comment would hide every mutant on its line, so those count as missed.
  if (status === "Ignored") return statusReason.startsWith("Static mutant") ? "onImport" : "uncovered";
  return statusReason.includes(OVERRUN) ? "timedOut" : "errors";
}

export interface TriedMutant extends Mutant {
  readonly outcome: Outcome;
}

/**
 * The sets of tests take turns, each on the mutants that are not yet caught. `known` holds the outcomes of earlier
 * turns, also those of other keys, and no turn is taken twice.
 */
export async function tryInTurns(
  mutants: readonly Mutant[],
  testSets: readonly (readonly string[])[],
  trial: (mutants: readonly Mutant[], tests: readonly string[]) => Promise<Fate[]>,
  known: Map<string, Outcome>,
): Promise<TriedMutant[]> {
  const turn = (mutant: Mutant, tests: readonly string[]): string => `${tests} ${idOf(mutant)}`;
  const had = (mutant: Mutant) => (outcome: Outcome) =>
    testSets.some((tests) => known.get(turn(mutant, tests)) === outcome);
  for (const tests of testSets) {
    const waiting = mutants.filter((mutant) => !known.has(turn(mutant, tests)) && !CAUGHT.some(had(mutant)));
    const fates = waiting.length > 0 ? await trial(waiting, tests) : [];
    for (const [k, fate] of fates.entries()) known.set(turn(waiting[k], tests), outcomeOf(fate));
  }
  return mutants.map((mutant) => ({ ...mutant, outcome: OUTCOMES.find(had(mutant)) ?? "errors" }));
}

/** A mutant as the report lists it, with its code on one line. */
export interface ListedMutant extends Omit<TriedMutant, "location"> {
  readonly line: number;
  /** Why an excluded mutant is equivalent. */
  readonly reason?: string;
}

export interface Measurement {
  /** The share, in percent, of the mutants in the score that were caught. */
  readonly score: number;
  /** The score if every mutant stopped by the clock had survived. */
  readonly scoreWithoutTimeouts: number;
  /** How many mutants the files hold, and how many of them were tried. */
  readonly mutants: number;
  readonly tried: number;
  /** Where only a sample was tried, the 95% interval for the score of all the mutants. */
  readonly interval?: readonly [number, number];
  readonly counts: Readonly<Record<Outcome, number>>;
  readonly survivors: readonly ListedMutant[];
  readonly excluded: readonly ListedMutant[];
}

/** Sums up the trial of some or all of the mutants. An equivalent one is tried like any other, and must survive. */
export function measure(
  tried: readonly TriedMutant[],
  all: readonly Mutant[],
  equivalents: readonly Equivalent[],
): Measurement {
  const reasons = reasonsById(all, equivalents);
  const listed = tried.map((mutant) => listing(mutant, reasons.get(idOf(mutant))));
  const having = (...outcomes: Outcome[]): ListedMutant[] => listed.filter(({ outcome }) => outcomes.includes(outcome));
  const [caught, scored] = [having(...CAUGHT).length, having(...CAUGHT, ...MISSED).length];
  // A score is rounded down, so that rounding never meets a threshold. A run that tried nothing scores nothing.
  const percent = (count: number): number => (scored === 0 ? 0 : Math.floor((10_000 * count) / scored) / 100);
  const counts = Object.fromEntries(OUTCOMES.map((outcome) => [outcome, having(outcome).length]));
  return {
    score: percent(caught),
    scoreWithoutTimeouts: percent(having("killed", "endless").length),
    mutants: all.length,
    tried: tried.length,
    ...(tried.length < all.length && scored > 0 && { interval: wilsonInterval(caught, scored) }),
    counts: counts as Measurement["counts"],
    survivors: having(...MISSED),
    excluded: having("excluded"),
  };
}

/** A sample falls short of a threshold only if its whole interval does. */
export function fallsShort({ score, interval }: Measurement, threshold: number): boolean {
  return (interval?.[1] ?? score) < threshold;
}

/** Wilson's 95% interval for a share, in percent, rounded outward. */
function wilsonInterval(successes: number, trials: number): [number, number] {
  const z = 1.96;
  const middle = successes + z ** 2 / 2;
  const half = z * Math.sqrt((successes * (trials - successes)) / trials + z ** 2 / 4);
  const [low, high] = [middle - half, middle + half].map((end) => (1000 * end) / (trials + z ** 2));
  return [Math.max(0, Math.floor(low) / 10), Math.min(100, Math.ceil(high) / 10)];
}

const onOneLine = (code: string): string => code.replace(/\s+/g, " ");

/** Throws unless each exclusion in these mutants' files names exactly one of them. */
function reasonsById(mutants: readonly Mutant[], equivalents: readonly Equivalent[]): Map<string, string> {
  const reasons = new Map<string, string>();
  for (const { file, original, replacement, nth, reason } of equivalents) {
    const inFile = mutants.filter((mutant) => mutant.file === file);
    const alike = inFile.filter((m) => onOneLine(m.original) === original && onOneLine(m.replacement) === replacement);
    const named = nth === undefined ? alike : alike.slice(nth - 1, nth);
    if (named.length === 1) reasons.set(idOf(named[0]), reason);
    else if (inFile.length > 0) {
      throw new Error(`An exclusion names ${named.length} mutants, and not one: ${file}: ${original} → ${replacement}`);
    }
  }
  return reasons;
}

function listing({ location, ...mutant }: TriedMutant, reason: string | undefined): ListedMutant {
  const [original, replacement] = [mutant.original, mutant.replacement].map(onOneLine);
  const listed = { ...mutant, line: location.start.line, original, replacement };
  if (reason === undefined) return listed;
  if (mutant.outcome === "killed") {
    throw new Error(`A test kills a mutant that is listed as equivalent: ${mutant.file}: ${original} → ${replacement}`);
  }
  return { ...listed, outcome: "excluded", reason };
}
