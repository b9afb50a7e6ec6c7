/** reports/mutation.json, which also lists the survivors, and its summary in reports/mutation.md. */

import { type Column, markdownTable } from "../../views/markdown.js";
import { MUTATION_KEYS } from "./keys.js";
import type { Measurement } from "./measure.js";

export interface KeyRun extends Measurement {
  /** It ends in "-dirty" if files outside reports/ differed from the commit. */
  readonly commit: string;
  readonly seconds: number;
  readonly concurrency: number;
  readonly machine: string;
  readonly mutate: readonly string[];
  readonly tests: readonly string[];
  readonly threshold: number;
  /** The seed of the sample, if only a sample was tried. */
  readonly seed?: number;
}

/** A key that has not been measured is null. */
export interface MutationReport {
  readonly format: "hopfield-tsp-mutation";
  readonly formatVersion: 1;
  /** The commit of the latest run. Each key has its own as well. */
  readonly commit: string;
  readonly scores: Readonly<Record<string, number | null>>;
  readonly keys: Readonly<Record<string, KeyRun | null>>;
}

/** The `earlier` report, with `run` in place of what it had for `key`. */
export function mutationReport(earlier: MutationReport | undefined, key: string, run: KeyRun): MutationReport {
  if (earlier && earlier.formatVersion !== 1) throw new Error("The earlier report is not of format version 1");
  const runs = Object.keys(MUTATION_KEYS).map(
    (name) => [name, name === key ? run : (earlier?.keys[name] ?? null)] as const,
  );
  return {
    format: "hopfield-tsp-mutation",
    formatVersion: 1,
    commit: run.commit,
    scores: Object.fromEntries(runs.map(([name, measured]) => [name, measured?.score ?? null])),
    keys: Object.fromEntries(runs),
  };
}

const INTRODUCTION = `# Mutation scores

\`npm run mutation\` plants one small mistake at a time, and counts how many of them the tests catch. The score is that
share, in percent. [mutation.json](mutation.json) lists each mutant that was missed or excluded.`;

const EXPLANATION = `A mutant is caught when a test fails, when it runs without end, or when it runs out of time. A busy machine can cause a
time-out, so the score is also given with those counted as missed. A mutant is missed when every test passes, or when no
test reaches it. With \`--sample\`, only a seeded sample of the mutants is tried. The score is then an estimate, and
Wilson's 95% interval for the score of all the mutants stands beside it.`;

export function scoreText({ score, interval }: Measurement): string {
  return score.toFixed(2) + (interval ? ` (${interval.map((end) => end.toFixed(1)).join(" to ")})` : "");
}

const COLUMNS: readonly Column<KeyRun & { readonly key: string }>[] = [
  { heading: "Key", cell: ({ key }) => key, align: "left" },
  { heading: "Score", cell: scoreText },
  { heading: "Target", cell: ({ threshold, score }) => `${threshold}${score < threshold ? " (not met)" : ""}` },
  { heading: "Without time-outs", cell: (run) => run.scoreWithoutTimeouts.toFixed(2) },
  { heading: "Mutants tried", cell: ({ tried, mutants }) => triedText(tried, mutants) },
  { heading: "Missed", cell: ({ survivors }) => `${survivors.length}` },
];

function triedText(tried: number, mutants: number): string {
  return tried < mutants ? `a sample of ${tried} of ${mutants}` : "all";
}

export function mutationMarkdown({ keys }: MutationReport): string {
  const rows = Object.entries(keys).flatMap(([key, run]) => (run ? [{ ...run, key }] : []));
  const sections = Object.entries(keys).map(([key, run]) => `## ${key}\n\n${run ? method(run) : "Not measured."}`);
  return `${[INTRODUCTION, markdownTable(rows, COLUMNS), EXPLANATION, ...sections].join("\n\n")}\n`;
}

function method({ mutate, tests, counts, commit, seconds, concurrency, machine, seed }: KeyRun): string {
  const list = (globs: readonly string[]): string => globs.map((glob) => `\`${glob}\``).join(", ");
  return [
    `- Mutated: ${list(mutate)}.`,
    `- Tested by: ${list(tests)}.`,
    ...(seed === undefined ? [] : [`- The sample was drawn with the seed ${seed}.`]),
    `- Outside the score: ${counts.excluded} equivalent, ${counts.onImport} in code that runs only on import, and ${counts.errors} that could not be compiled or run.`,
    `- Measured at ${commit.replace(/(?<=^\w{7})\w+/, "")} in ${(seconds / 60).toFixed(1)} minutes, ${concurrency} at a time, on ${machine}.`,
  ].join("\n");
}
