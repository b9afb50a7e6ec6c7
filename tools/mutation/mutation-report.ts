import type { Measurement } from "./measure.js";
import { MUTATION_KEYS, type MutationKey } from "./mutation-keys.js";

export interface KeyRun extends Measurement, MutationKey {
  /** With "-dirty" if files outside reports/ differed from it. */
  readonly commit: string;
  readonly seconds: number;
  readonly concurrency: number;
  readonly machine: string;
}

/** reports/mutation.json. A key that has not been measured is null. */
export interface MutationReport {
  readonly format: "hopfield-tsp-mutation";
  readonly formatVersion: 1;
  /** Of the latest run. Each key has its own as well. */
  readonly commit: string;
  readonly scores: Readonly<Record<string, number | null>>;
  readonly keys: Readonly<Record<string, KeyRun | null>>;
}

/** The `earlier` report, with `run` in place of what it had for `key`. */
export function mutationReport(earlier: MutationReport | undefined, key: string, run: KeyRun): MutationReport {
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
