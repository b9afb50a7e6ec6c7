import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { MutantResult } from "@stryker-mutator/api/core";
import { Argument, Command } from "commander";
import writeFileAtomic from "write-file-atomic";
import { extendRun } from "./extend-run.js";
import { measure } from "./measure.js";
import { MUTATION_KEYS } from "./mutation-keys.js";
import { differing, mutationMarkdown } from "./mutation-markdown.js";
import { type KeyRun, type MutationReport, mutationReport } from "./mutation-report.js";
import { runStryker } from "./run-stryker.js";

interface Flags {
  readonly concurrency: number;
  readonly cold: boolean;
  readonly report: boolean;
  readonly mutate?: string[];
  readonly tests?: string[];
}

const REPORT = "reports/mutation.json";

const finished = new Map<string | undefined, { tests: readonly string[]; mutants: MutantResult[] }>();

function isPartial({ mutate, tests }: Flags): boolean {
  return mutate !== undefined || tests !== undefined;
}

async function runKey(key: string, flags: Flags): Promise<KeyRun> {
  const chosen = MUTATION_KEYS[key];
  const settings = { ...chosen, mutate: flags.mutate ?? chosen.mutate, tests: flags.tests ?? chosen.tests };
  const git = (...args: string[]): string => execFileSync("git", args, { encoding: "utf8" }).trim();
  const commit = git("rev-parse", "HEAD") + (git("status", "--porcelain", "--", ".", ":!reports") ? "-dirty" : "");
  // Read now: the files may be edited while Stryker works on its copy.
  const files = git("ls-files", "--cached", "--others", "--exclude-standard", "*.ts").split("\n").filter(existsSync);
  const sources = new Map(files.map((file) => [file, readFileSync(file, "utf8")]));
  const start = performance.now();
  const base = isPartial(flags) ? undefined : finished.get(chosen.extends);
  const mutants = await (base
    ? extendRun(settings, base, (part) => runStryker(part, flags))
    : runStryker(settings, flags));
  finished.set(key, { tests: settings.tests, mutants });
  return {
    commit,
    seconds: Math.round((performance.now() - start) / 1000),
    concurrency: flags.concurrency,
    machine: `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`,
    ...settings,
    ...measure(mutants, (file) => sources.get(file) ?? readFileSync(file, "utf8")),
  };
}

function publish(key: string, run: KeyRun): void {
  const earlier: MutationReport | undefined = existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, "utf8")) : undefined;
  if (earlier && earlier.formatVersion !== 1) throw new Error(`${REPORT} is not of format version 1: delete it`);
  const report = mutationReport(earlier, key, run);
  mkdirSync("reports", { recursive: true });
  writeFileAtomic.sync(REPORT, `${JSON.stringify(report, null, 1)}\n`);
  writeFileAtomic.sync("reports/mutation.md", mutationMarkdown(report));
}

async function main(keys: string[], flags: Flags): Promise<void> {
  for (const key of keys.length > 0 ? keys : Object.keys(MUTATION_KEYS)) {
    const run = await runKey(key, flags);
    if (flags.report && !isPartial(flags)) publish(key, run);
    else {
      for (const { file, line, outcome, original, replacement } of run.survivors) {
        console.log(`${file}:${line} ${outcome}: ${differing(original, replacement).join("  →  ")}`);
      }
    }
    const isEnough = run.score >= run.threshold;
    const verdict = `${run.score}% ${isEnough ? "meets" : "is below"} the threshold of ${run.threshold}%`;
    console.log(`${key}: ${verdict} (${run.seconds} s) ${JSON.stringify(run.counts)}`);
    if (!isEnough) process.exitCode = 1;
  }
}

await new Command("npm run mutation --")
  .description("Measures what the tests catch, with Stryker. Exits 1 if a score is below its threshold.")
  .addArgument(new Argument("[keys...]", "what to measure; by default, all").choices(Object.keys(MUTATION_KEYS)))
  .option("--concurrency <n>", "mutants to try at once", Number, availableParallelism())
  .option("--no-report", "leave reports/ alone, and list the survivors")
  .option("--mutate <globs...>", "mutate only these files, or file:from-to lines; implies --no-report")
  .option("--tests <globs...>", "run only these tests; implies --no-report")
  .option("--cold", "start a thread for every test file", false)
  .action(main)
  .parseAsync();
