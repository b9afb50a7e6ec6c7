import { relative } from "node:path";
import type { MutantResult } from "@stryker-mutator/api/core";
import { Stryker } from "@stryker-mutator/core";
import type { MutationKey } from "./mutation-keys.js";

export interface StrykerSettings {
  /** How many mutants are tried at once. */
  readonly concurrency: number;
  /** Start a thread for every test file, as vitest does by itself: slower, and a check on the warm one. */
  readonly cold: boolean;
}

/** A full run, never an incremental one: that would miss a change to a helper. */
export async function runStryker(
  { mutate, tests }: Pick<MutationKey, "mutate" | "tests">,
  { concurrency, cold }: StrykerSettings,
): Promise<MutantResult[]> {
  const mutated = mutate.map((glob) => glob.split("/")[0]);
  process.env.MUTATION_RUN = JSON.stringify({ tests, mutated, cold });
  const options = {
    testRunner: "vitest",
    plugins: ["@stryker-mutator/vitest-runner"],
    // Coverage already tells which tests reach a mutant, so vitest need not trace imports for each.
    vitest: { configFile: "tools/mutation/vitest.config.mjs", related: false },
    mutate: [...mutate],
    concurrency,
    // Code that runs only on import cannot be tied to a test. The report counts these mutants apart.
    ignoreStatic: true,
    disableTypeChecks: false,
    timeoutFactor: 2,
    timeoutMS: 3000,
    dryRunTimeoutMinutes: 20,
    ignorePatterns: ["/reports", "*.tsbuildinfo"],
    cleanTempDir: "always" as const,
    reporters: [process.stdout.isTTY ? "progress" : "progress-append-only"],
  };
  const mutants = await new Stryker(options).runMutationTest();
  return mutants.map((mutant) => ({ ...mutant, fileName: relative(".", mutant.fileName).replaceAll("\\", "/") }));
}
