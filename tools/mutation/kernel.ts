/**
 * The mutants of the WebAssembly kernel, which Stryker cannot instrument. Each is compiled, and put to the claims in a
 * process of its own.
 */

import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile, readSources } from "../../assembly/compile.js";
import { mutantsOf, withMutant } from "./kernel-mutants.js";
import type { Fate, Mutant, Mutator, TrialSettings } from "./mutants.js";

export const kernel: Mutator = {
  list: async (files) => files.flatMap((file) => mutantsOf(file, readFileSync(file, "utf8"))),
  trial: (mutants, _, settings) => trial(mutants, settings),
};

/** What kernel-trial.ts reads from its standard input. */
export interface Job extends TrialSettings {
  readonly binaries: { readonly alone: string; readonly shared: string };
  /** Where the answers of the unmutated kernel are recorded. */
  readonly folder: string;
}

type Sources = Readonly<Record<string, string>>;

const TRIAL = fileURLToPath(new URL("kernel-trial.ts", import.meta.url));

async function trial(mutants: readonly Mutant[], settings: TrialSettings): Promise<Fate[]> {
  const sources: Sources = readSources();
  const folder = mkdtempSync(join(tmpdir(), "hopfield-tsp-kernel-"));
  try {
    const began = performance.now();
    const { status, statusReason } = await fateOf(sources, { ...settings, folder }, 0);
    if (status !== "Survived") throw new Error(`The kernel fails without a mutant: ${statusReason}`);
    const timeout = Math.ceil(2 * settings.patience * (performance.now() - began));

    const fates: Fate[] = [];
    const waiting = mutants.entries();
    const work = async (): Promise<void> => {
      for (const [k, mutant] of waiting) {
        const name = basename(mutant.file);
        const mutated = { ...sources, [name]: withMutant(sources[name], mutant) };
        fates[k] = await fateOf(mutated, { ...settings, folder }, timeout);
        const place = `${mutant.file}:${mutant.location.start.line}`;
        const reason = fates[k].statusReason?.slice(0, 80) ?? "";
        console.error(`${k + 1} of ${mutants.length}, ${place}: ${fates[k].status} ${reason}`);
      }
    };
    await Promise.all(Array.from({ length: settings.concurrency }, work));
    return fates;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The compiler is slow to warm up, and is not written for two compilations at once. So they all queue here. */
let compiling: Promise<unknown> = Promise.resolve();

async function fateOf(sources: Sources, job: Omit<Job, "binaries">, timeout: number): Promise<Fate> {
  const base64 = async (shared: boolean): Promise<string> =>
    Buffer.from(await compile(sources, { shared, fused: true, optimize: false })).toString("base64");
  const compiled = compiling
    .then(async () => ({ alone: await base64(false), shared: await base64(true) }))
    .catch(String);
  compiling = compiled;
  const binaries = await compiled;
  if (typeof binaries === "string") return { status: "CompileError", statusReason: binaries };

  return new Promise((resolve) => {
    const options = { timeout, killSignal: "SIGKILL" as const };
    const child = execFile(process.execPath, ["--import", "tsx", TRIAL], options, (error, fate, stderr) => {
      if (error?.killed) resolve({ status: "Timeout" });
      else resolve(error ? { status: "RuntimeError", statusReason: stderr } : JSON.parse(fate));
    });
    child.stdin?.end(JSON.stringify({ ...job, binaries }));
  });
}
