import type { MutantResult } from "@stryker-mutator/api/core";
import { outcomeOf } from "./measure.js";
import type { MutationKey } from "./mutation-keys.js";

type Settings = Pick<MutationKey, "mutate" | "tests">;
type Run = (settings: Settings) => Promise<MutantResult[]>;

/**
 * The mutants of `key`, given those of a run with some of its files and some of its tests. The two sets of tests take
 * turns, each on what the other has missed: together, an endless mutant would wait for the time limit of both.
 */
export async function extendRun(
  key: Settings,
  base: { readonly tests: readonly string[]; readonly mutants: readonly MutantResult[] },
  run: Run,
): Promise<MutantResult[]> {
  const tests = key.tests.filter((glob) => !base.tests.includes(glob));
  const done = new Set(base.mutants.map(({ fileName }) => `!${fileName}`));
  const others = await run({ mutate: [...key.mutate, ...done], tests });
  return [...(await retry(base.mutants, tests, run)), ...(await retry(others, base.tests, run))];
}

async function retry(mutants: readonly MutantResult[], tests: readonly string[], run: Run): Promise<MutantResult[]> {
  const missed = mutants.filter(({ status }) => status === "Survived" || status === "NoCoverage");
  const again = missed.length === 0 ? [] : await run({ mutate: [...new Set(missed.map(rangeOf))], tests });
  const second = (first: MutantResult): MutantResult => {
    const found = again.find(
      (mutant) => rangeOf(mutant) === rangeOf(first) && mutant.replacement === first.replacement,
    );
    return found && ["killed", "endless", "timedOut", "survived"].includes(outcomeOf(found)) ? found : first;
  };
  return mutants.map((mutant) => (missed.includes(mutant) ? second(mutant) : mutant));
}

/** Stryker reports columns from 1, and takes them from 0. */
function rangeOf({ fileName, location: { start, end } }: MutantResult): string {
  return `${fileName}:${start.line}:${start.column - 1}-${end.line}:${end.column - 1}`;
}
