import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { baselineOf } from "../studies/bench/baseline.js";
import { BENCH_ROWS, LARGEST_ROW } from "../studies/bench/bench-rows.js";
import { runBench } from "../studies/bench/run-bench.js";
import { paperRow } from "../studies/reproduce/paper-tables.js";
import { benchmarkMarkdown } from "../views/benchmark-markdown.js";
import { integer } from "./support/options.js";
import { checkOutputs, makeFolder, writeOutput } from "./support/output-files.js";
import { runProgram } from "./support/process.js";
import { print } from "./support/terminal.js";

// The script behind `npm run bench`. It is no command of the package.

interface BenchFlags {
  readonly tsplib?: string;
  readonly maxCities: number;
  readonly largest?: boolean;
  readonly output: string;
}

async function bench(
  words: string[],
  { tsplib, maxCities, largest, output }: BenchFlags,
  command: Command,
): Promise<void> {
  if (!tsplib) command.error("error: set TSPLIB_DIR, or --tsplib, to a folder of TSPLIB's files");
  const [markdown, json] = ["md", "json"].map((ending) => join(output, `benchmark.${ending}`));
  await makeFolder(output);
  await checkOutputs([markdown, json]);
  const benchmark = await runBench({
    main: fileURLToPath(new URL("main.js", import.meta.url)),
    tsplib,
    rows: [
      ...BENCH_ROWS.filter(({ instance }) => paperRow(instance).cities <= maxCities),
      ...(largest ? [LARGEST_ROW] : []),
    ],
    baseline: baselineOf(words),
    onRow: ({ instance, compress }) => process.stderr.write(`Timing ${instance}${compress ? ", compressed" : ""}\n`),
  });
  const text = benchmarkMarkdown(benchmark);
  await writeOutput(json, `${JSON.stringify(benchmark, null, 2)}\n`);
  await writeOutput(markdown, text);
  print(text);
}

await runProgram(
  new Command("bench")
    .description("Times the paper's method against a baseline.")
    .argument("[baseline...]", 'a command that takes FILE TRIALS and prints {"seconds": …}; default: the plain path')
    .addOption(new Option("--tsplib <folder>", "TSPLIB's files").env("TSPLIB_DIR"))
    .option("--max-cities <n>", "leave out the larger instances", integer(29), 1002)
    .option("--largest", "add one compressed trial of usa13509")
    .option("--output <folder>", "where to write benchmark.md and benchmark.json", "reports")
    .passThroughOptions()
    .action(bench),
);
