/**
 * The mutants of the WebAssembly kernel, which Stryker cannot instrument. Each is compiled, and put to the claims in a
 * process of its own.
 */

import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { readSources } from "../../assembly/compile.js";
import { mutantsOf, withMutant } from "./kernel-mutants.js";
import type { Fate, Mutant, Mutator, TrialSettings } from "./mutants.js";

export const kernel: Mutator = {
  list: async (files) => files.flatMap((file) => mutantsOf(file, readFileSync(file, "utf8"))),
  trial: (mutants, _, settings) => trial(mutants, settings),
};

/** What kernel-trial.ts reads from its standard input. */
export interface Job extends TrialSettings {
  readonly sources: Readonly<Record<string, string>>;
  /** Where the answers of the unmutated kernel are recorded. */
  readonly folder: string;
}

const TRIAL = fileURLToPath(new URL("kernel-trial.ts", import.meta.url));

async function trial(mutants: readonly Mutant[], settings: TrialSettings): Promise<Fate[]> {
  const sources: Job["sources"] = readSources();
  const folder = mkdtempSync(join(tmpdir(), "hopfield-tsp-kernel-"));
  try {
    const began = performance.now();
    const { status, statusReason } = await fateOf({ ...settings, sources, folder }, 0);
    if (status !== "Survived") throw new Error(`The kernel fails without a mutant: ${statusReason}`);
    const timeout = Math.ceil(2 * settings.patience * (performance.now() - began));

    const fates: Fate[] = [];
    const waiting = mutants.entries();
    const work = async (): Promise<void> => {
      for (const [k, mutant] of waiting) {
        const name = basename(mutant.file);
        const mutated = { ...sources, [name]: withMutant(sources[name], mutant) };
        fates[k] = await fateOf({ ...settings, sources: mutated, folder }, timeout);
        console.error(
          `${k + 1} of ${mutants.length}, ${mutant.file}:${mutant.location.start.line}: ${fates[k].status}`,
        );
      }
    };
    await Promise.all(Array.from({ length: settings.concurrency }, work));
    return fates;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function fateOf(job: Job, timeout: number): Promise<Fate> {
  return new Promise((resolve) => {
    const options = { timeout, killSignal: "SIGKILL" as const };
    const child = execFile(process.execPath, ["--import", "tsx", TRIAL], options, (error, fate, stderr) => {
      if (error?.killed) resolve({ status: "Timeout" });
      else resolve(error ? { status: "RuntimeError", statusReason: stderr } : JSON.parse(fate));
    });
    child.stdin?.end(JSON.stringify(job));
  });
}
