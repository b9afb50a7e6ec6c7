// The script behind `npm run study:fast`. An exact trial of pr1002 takes most of a minute, so the trials are stored, and a
// run adds those that are missing.
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Command, Option } from "commander";
import { z } from "zod";
import { integer } from "../../cli/support/options.js";
import { writeOutput } from "../../cli/support/output-files.js";
import { runProgram } from "../../cli/support/process.js";
import { print } from "../../cli/support/terminal.js";
import { readVersioned } from "../../formats/versioned.js";
import { thisMachine } from "../../studies/measurements.js";
import { loadNamed } from "../../studies/reproduce/paper-tables.js";
import { emptySeries, extender, PLAN, pairedTrialsMarkdown, type Series, seriesSchema } from "./paired-trials.js";

const FORMAT = "hopfield-tsp/paired-trials";
const [TRIALS, REPORT] = ["reports/fast.json", "reports/fast.md"];
const SAVE_EVERY_MS = 5000;

interface Flags {
  readonly tsplib?: string;
  readonly only?: string;
  readonly exactOnly?: boolean;
  readonly pairs?: number;
  readonly again?: "approximate" | "all";
  readonly threads: number;
}

function storedSeries(): Series[] {
  if (!existsSync(TRIALS)) return [];
  const contents = z.object({ formatVersion: z.literal(1), series: z.array(seriesSchema) });
  return readVersioned(JSON.parse(readFileSync(TRIALS, "utf8")), TRIALS, FORMAT, contents).series;
}

async function save(all: readonly Series[]): Promise<void> {
  const lines = all.map((series) => JSON.stringify(series)).join(",\n");
  await writeOutput(TRIALS, `{"format":"${FORMAT}","formatVersion":1,"series":[\n${lines}\n]}\n`);
  await writeOutput(REPORT, pairedTrialsMarkdown(all, thisMachine()));
}

async function study({ tsplib, only, exactOnly, pairs: most, again, threads }: Flags, command: Command): Promise<void> {
  if (!tsplib) command.error("error: set TSPLIB_DIR, or --tsplib, to a folder of TSPLIB's files");
  const kept = storedSeries().filter(({ tolerances }) => again !== "all" && !(again && tolerances));
  const keyOf = ({ instance, tolerances }: Series): string => [instance, tolerances?.eta, tolerances?.kappa].join();
  const all = PLAN.flatMap(({ instance, tolerances }) =>
    [undefined, ...tolerances]
      .map((each) => emptySeries(instance, each))
      .map((empty) => kept.find((series) => keyOf(series) === keyOf(empty)) ?? empty),
  );
  let saved = performance.now();
  for (const { instance, pairs } of PLAN.filter(({ instance }) => instance === (only ?? instance))) {
    const [solved] = await loadNamed(tsplib, [instance]);
    for (const series of all.filter((each) => each.instance === instance && !(exactOnly && each.tolerances))) {
      const extend = extender(solved, series, threads);
      while (series.lengths.length < Math.min(pairs, most ?? pairs)) {
        extend();
        if (performance.now() - saved < SAVE_EVERY_MS) continue;
        await save(all);
        saved = performance.now();
      }
    }
  }
  await save(all);
  print(pairedTrialsMarkdown(all, thisMachine()));
}

await runProgram(
  new Command("study:fast")
    .description(`Adds the missing paired trials to ${TRIALS}, and writes ${REPORT}.`)
    .addOption(new Option("--tsplib <folder>", "TSPLIB's files").env("TSPLIB_DIR"))
    .addOption(new Option("--only <instance>", "run no other").choices(PLAN.map(({ instance }) => instance)))
    .option("--exact-only", "run no approximate trial")
    .option("--pairs <n>", "stop each instance at this many pairs", integer(1))
    .addOption(
      new Option("--again <trials>", "forget these, after a change to the solver").choices(["approximate", "all"]),
    )
    .option("--threads <n>", "how many may share a step", integer(1, 1024), availableParallelism())
    .action(study),
);
