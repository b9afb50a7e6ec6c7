import { join } from "node:path";
import { Command } from "commander";
import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { paperRow } from "../studies/reproduce/paper-row.js";
import { type PaperRow, TABLE_1 } from "../studies/reproduce/paper-tables.js";
import { type PlanOptions, planSeries } from "../studies/reproduce/plan-series.js";
import type { Reproduction } from "../studies/reproduce/reproduction.js";
import { counted } from "../views/text.js";
import { makeFolder } from "./support/make-folder.js";
import { examples, integer, listOf, shard } from "./support/options.js";
import { checkOutputs, writeOutput } from "./support/output-files.js";
import { DEFAULT_FOLDER, reproductionFiles } from "./support/reproduction-files.js";
import { print, printJson, warn } from "./support/terminal.js";

interface Flags extends PlanOptions {
  readonly instances?: readonly string[];
  readonly shard?: Reproduction["shard"];
  readonly threads?: number;
  readonly output: string;
  readonly json?: boolean;
}

export function reproduceCommand(): Command {
  return new Command("reproduce")
    .summary("run the paper's Tables 1 and 2, and set the results beside its own")
    .description(
      "Runs the paper's Tables 1 and 2 on TSPLIB's instances, and gives each row a verdict. " +
        "Trials are saved as they finish: after an interruption, the same command goes on where it stopped.",
    )
    .argument("[folder]", "where TSPLIB's .tsp or .tsp.gz files are (default: $TSPLIB_DIR)")
    .option("--instances <list>", "only these rows, with commas between them", listOf(String))
    .option(
      "--trials <n>",
      "trials a row, up to the paper's number (default: that number to 280 cities, then 20, 3, 1)",
      integer(1),
    )
    .option("--compress-from <cities>", "compress the distances of rows this large", integer(1), 1000)
    .option("--seed <n>", "the seed of each row's first trial", integer(0, 2 ** 31), 1)
    .option("--threads <n>", "how many threads to use (default: one a core)", integer(1, 1024))
    .option("--shard <I/N>", "run only part I of N, for `merge` to join", shard)
    .option("--output <folder>", "where the trials, tables and chart go", DEFAULT_FOLDER)
    .option("--json", "print the rows as JSON")
    .addHelpText(
      "after",
      examples("reproduce tsplib --instances gr24,att48 --trials 100", "reproduce tsplib --shard 1/4"),
    )
    .action(run);
}

async function run(folder: string | undefined, flags: Flags): Promise<void> {
  const { output, shard: part } = flags;
  const { rows, instances } = await findRows(folder ?? process.env.TSPLIB_DIR, flags.instances);
  const { beginReproduction } = await import("../studies/reproduce/begin-reproduction.js");
  const { loadSaved } = await import("../studies/reproduce/load-saved.js");
  const { reportReproduction } = await import("./support/report-reproduction.js");

  const files = part ? [join(output, `shard-${part.index}-of-${part.count}.json`)] : reproductionFiles(output);
  const [file] = files;
  await makeFolder(output);
  await checkOutputs(files);
  const begun = beginReproduction({ plan: planSeries(rows, flags), shard: part }, await loadSaved(file), file);
  const finished = await finish(begun, instances, file, flags.threads);
  if (part === undefined) await reportReproduction(finished, output, flags.json);
  else if (flags.json) printJson({ shard: part, file });
  else print(`Wrote ${file}. When every shard is done, join them with \`hopfield-tsp merge\`.`);
}

async function findRows(
  folder: string | undefined,
  names: readonly string[] | undefined,
): Promise<{ rows: PaperRow[]; instances: Map<string, Instance> }> {
  if (!folder) throw new InputError("name the folder of TSPLIB files, or set TSPLIB_DIR");
  const { loadRows } = await import("../studies/reproduce/load-rows.js");
  const named = names?.map(paperRow);
  const wanted = TABLE_1.filter((row) => named?.includes(row) ?? true);
  const instances = await loadRows(folder, wanted);
  const lacking = wanted.filter(({ instance }) => !instances.has(instance)).map(({ instance }) => `${instance}.tsp`);
  if (named && lacking.length > 0) throw new InputError(`there is no ${lacking.join(", ")}`, { file: folder });
  if (instances.size === 0)
    throw new InputError(`there is no instance of Table 1, such as ${lacking[0]}`, { file: folder });
  if (lacking.length > 0) warn(`${folder} has no ${lacking.join(", ")}: left out of the tables`);
  return { rows: wanted.filter(({ instance }) => instances.has(instance)), instances };
}

/** Runs the missing batches, and saves after each. */
async function finish(
  begun: Reproduction,
  instances: ReadonlyMap<string, Instance>,
  file: string,
  threads: number | undefined,
): Promise<Reproduction> {
  const { missingBatches } = await import("../studies/reproduce/batches-of.js");
  const { runBatch } = await import("../studies/reproduce/run-batch.js");
  const { writeReproduction } = await import("../studies/reproduce/write-reproduction.js");
  const progress = { ...begun, batches: [...begun.batches] };
  const missing = missingBatches(begun);
  await writeOutput(file, writeReproduction(progress));
  for (const [i, wanted] of missing.entries()) {
    const { instance, scheme, trials } = wanted;
    process.stderr.write(`[${i + 1}/${missing.length}] ${instance}, ${scheme}, ${counted(trials, "trial")}\n`);
    progress.batches.push(await runBatch(instances.get(instance) as Instance, wanted, threads));
    await writeOutput(file, writeReproduction(progress));
  }
  return progress;
}
