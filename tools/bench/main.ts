// The script behind `npm run bench`.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { integer } from "../../cli/support/options.js";
import { checkOutputs, makeFolder, writeOutput } from "../../cli/support/output-files.js";
import { runProgram } from "../../cli/support/process.js";
import { print } from "../../cli/support/terminal.js";
import { InputError } from "../../model/errors.js";
import { thisMachine } from "../../studies/measurements.js";
import { paperRow } from "../../studies/reproduce/paper-tables.js";
import { baselineOf } from "./baseline.js";
import {
  BASELINE_TRIALS,
  flagsOf,
  LARGEST_ROW,
  ORACLE_ROWS,
  SOLVE_ROWS,
  type SolveTiming,
  timeCertify,
  timeOracle,
  timeProduct,
  timeSolve,
} from "./measurements.js";
import { type Benchmark, benchmarkMarkdown } from "./report.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

interface Flags {
  readonly tsplib?: string;
  readonly against?: string;
  readonly only?: "solve" | "certify" | "oracle";
  readonly maxCities: number;
  readonly largest?: boolean;
  readonly output: string;
}

async function bench(command: string[], flags: Flags): Promise<void> {
  const { against, only, maxCities, output } = flags;
  const wanted = (part: Flags["only"]): boolean => only === undefined || only === part;
  const checkouts = [ROOT, ...(against === undefined ? [] : [against])].map(checkoutAt);
  const [{ main, commit }] = checkouts;
  const [markdown, json] = ["md", "json"].map((ending) => join(output, `benchmark.${ending}`));
  await makeFolder(output);
  await checkOutputs([markdown, json]);
  const benchmark: Benchmark = {
    format: "hopfield-tsp/benchmark",
    formatVersion: 2,
    machine: thisMachine(),
    commit,
    ...(wanted("solve") ? await timeTheMethod(main, command, flags) : { solve: [], products: [] }),
    certify: wanted("certify") ? timeCertificates(checkouts) : [],
    oracle: (wanted("oracle") ? ORACLE_ROWS : []).map(({ op, cities }) =>
      announced(`the oracle's ${op}`, () => timeOracle(main, { op, cities: Math.min(cities, maxCities) })),
    ),
  };
  const text = benchmarkMarkdown(benchmark);
  await writeOutput(json, `${JSON.stringify(benchmark, null, 2)}\n`);
  await writeOutput(markdown, text);
  print(text);
}

/** A shared machine's speed drifts by a fifth within minutes, so the checkouts take turns, and each gets its middle time. */
function timeCertificates(checkouts: readonly { main: string; commit: string }[]): Benchmark["certify"] {
  const rounds = [1, 2, 3].map((round) =>
    checkouts.map(({ main, commit }) =>
      announced(`certify at ${commit}, round ${round}`, () => timeCertify(main, commit)),
    ),
  );
  return checkouts.map((_, k) => rounds.map((timings) => timings[k]).sort((a, b) => a.seconds - b.seconds)[1]);
}

function checkoutAt(folder: string): { main: string; commit: string } {
  const main = join(folder, "dist/cli/main.js");
  if (!existsSync(main)) throw new InputError("is no built checkout: run npm ci there", { file: folder });
  const { stdout } = spawnSync("git", ["-C", folder, "rev-parse", "--short=7", "HEAD"], { encoding: "utf8" });
  return { main, commit: stdout?.trim() || "unknown" };
}

async function timeTheMethod(
  main: string,
  command: readonly string[],
  { tsplib, maxCities, largest }: Flags,
): Promise<Pick<Benchmark, "baseline" | "solve" | "products">> {
  if (!tsplib) throw new InputError("set TSPLIB_DIR, or --tsplib, to a folder of TSPLIB's files");
  const rows = SOLVE_ROWS.filter(({ instance }) => paperRow(instance).cities <= maxCities);
  if (largest) rows.push(LARGEST_ROW);
  const fileOf = (instance: string): string => join(tsplib, `${instance}.tsp`);
  const missing = rows.find(({ instance }) => !existsSync(fileOf(instance)));
  if (missing) throw new InputError(`holds no ${missing.instance}.tsp`, { file: tsplib });

  const baseline = baselineOf(command);
  const seconds: Record<string, number> = {};
  const solve: SolveTiming[] = [];
  for (const row of rows) {
    const { instance } = row;
    if (instance in BASELINE_TRIALS) {
      seconds[instance] ??= await announced(`the baseline on ${instance}`, () =>
        baseline.seconds(fileOf(instance), BASELINE_TRIALS[instance]),
      );
    }
    solve.push(announced([instance, ...flagsOf(row)].join(" "), () => timeSolve(main, fileOf(instance), row)));
  }
  const products = solve.filter((row) => flagsOf(row).length === 0).map(({ cities }) => timeProduct(cities));
  return { baseline: { description: baseline.description, seconds }, solve, products };
}

function announced<Result>(what: string, work: () => Result): Result {
  process.stderr.write(`Timing ${what}\n`);
  return work();
}

await runProgram(
  new Command("bench")
    .description("Times the paper's method against a baseline, a default certificate, and the exact oracle.")
    .argument("[baseline...]", 'a command that takes FILE TRIALS and prints {"seconds": …} (default: baseline.py)')
    .addOption(new Option("--tsplib <folder>", "TSPLIB's files").env("TSPLIB_DIR"))
    .option("--against <folder>", "another checkout, built, whose certify is timed too")
    .addOption(new Option("--only <part>", "time nothing else").choices(["solve", "certify", "oracle"]))
    .option("--max-cities <n>", "time nothing larger", integer(29), 1002)
    .option("--largest", "add one compressed trial of usa13509")
    .option("--output <folder>", "where to write benchmark.md and benchmark.json", "reports")
    .passThroughOptions()
    .action(bench),
);
