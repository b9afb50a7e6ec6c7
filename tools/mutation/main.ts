/** `npm run mutation`: measures the keys, and writes the report. */

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { Argument, Command, InvalidArgumentError } from "commander";
import { globSync } from "tinyglobby";
import writeFileAtomic from "write-file-atomic";
import { EQUIVALENTS } from "./equivalents.js";
import { kernel } from "./kernel.js";
import { MUTATION_KEYS } from "./keys.js";
import { fallsShort, measure, type Outcome, tryInTurns } from "./measure.js";
import { sampleOf, type TrialSettings } from "./mutants.js";
import { type KeyRun, mutationMarkdown, mutationReport, scoreText } from "./report.js";
import { stryker } from "./stryker.js";

interface Flags extends TrialSettings {
  readonly sample?: number | true;
  readonly seed: number;
  readonly report: boolean;
  readonly mutate?: string[];
  readonly tests?: string[];
}

const REPORT = "reports/mutation.json";
const DEFAULT_RUNS = 100;

const known = new Map<string, Outcome>();

async function runKey(name: string, flags: Flags): Promise<KeyRun> {
  const key = MUTATION_KEYS[name];
  const git = (...args: string[]): string => execFileSync("git", args, { encoding: "utf8" }).trim();
  const commit = git("rev-parse", "HEAD") + (git("status", "--porcelain", "--", ".", ":!reports") ? "-dirty" : "");
  const start = performance.now();

  const mutate = flags.mutate ?? key.mutate;
  const testSets = flags.tests ? [flags.tests] : key.testSets;
  const mutator = name === "kernel" ? kernel : stryker;
  const all = await mutator.list(filesOf(mutate));
  const chosen = sampleOf(all, flags.sample === true ? key.sample : (flags.sample ?? all.length), flags.seed);
  const tried = await tryInTurns(chosen, testSets, (some, tests) => mutator.trial(some, tests, flags), known);
  return {
    commit,
    seconds: Math.round((performance.now() - start) / 1000),
    concurrency: flags.concurrency,
    machine: `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`,
    mutate,
    tests: testSets.flat(),
    threshold: key.threshold,
    ...(chosen.length < all.length && { seed: flags.seed }),
    ...measure(tried, all, EQUIVALENTS),
  };
}

function filesOf(globs: readonly string[]): string[] {
  const empty = globs.find((glob) => !glob.startsWith("!") && globSync(glob).length === 0);
  if (empty !== undefined) throw new Error(`No file matches ${empty}`);
  return globSync(globs).sort();
}

function publish(key: string, run: KeyRun): void {
  const report = mutationReport(existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, "utf8")) : undefined, key, run);
  writeFileAtomic.sync(REPORT, `${JSON.stringify(report, null, 1)}\n`);
  writeFileAtomic.sync("reports/mutation.md", mutationMarkdown(report));
}

async function main(keys: string[], flags: Flags): Promise<void> {
  const isPartial = flags.mutate !== undefined || flags.tests !== undefined || flags.runs !== DEFAULT_RUNS;
  for (const key of keys.length > 0 ? keys : Object.keys(MUTATION_KEYS)) {
    // A key whose tests fail without a mutant does not keep the others from being measured.
    const run = await runKey(key, flags).catch((error: unknown) => console.error(`${key} was not measured: ${error}`));
    if (run === undefined) {
      process.exitCode = 1;
      continue;
    }
    if (flags.report && !isPartial) publish(key, run);
    else {
      for (const { file, line, outcome, original, replacement } of run.survivors) {
        console.log(`${file}:${line} ${outcome}: ${original.slice(0, 200)}  →  ${replacement.slice(0, 200)}`);
      }
    }
    console.log(`${key}: ${scoreText(run)}, from ${run.tried} of ${run.mutants} mutants in ${run.seconds} s`);
    console.log(JSON.stringify(run.counts));
    if (fallsShort(run, run.threshold)) {
      console.log(`${key} is below its threshold of ${run.threshold}.`);
      process.exitCode = 1;
    }
  }
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("This is a whole number from 1.");
}

await new Command("npm run mutation --")
  .description(
    "Measures what the tests catch. Exits with 1 if a score, or a sample's interval, is below its threshold.",
  )
  .addArgument(new Argument("[keys...]", "what to measure; by default, all").choices(Object.keys(MUTATION_KEYS)))
  .option("--sample [size]", "try a seeded sample of each key's mutants; by default, of the size in keys.ts", count)
  .option("--seed <n>", "the seed of the sample", count, 1)
  .option("--no-report", "leave reports/ alone, and list the survivors")
  .option("--mutate <globs...>", "mutate only these files; implies --no-report")
  .option("--tests <globs...>", "have Stryker run only these tests; implies --no-report")
  .option("--runs <n>", "the depth of the claims, as in certify; another implies --no-report", count, DEFAULT_RUNS)
  .option("--concurrency <n>", "mutants to try at once", count, availableParallelism())
  .option("--patience <n>", "multiply every time limit by this, for a busy machine", count, 1)
  .option("--cold", "start a thread for every test file, as npx stryker run does", false)
  .action(main)
  .parseAsync();
