// The work of `reproduce`, and of `merge` on its shards: running what is missing, and writing the folder of results.
import { basename, join } from "node:path";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import {
  APPROXIMATE_FROM,
  missingBatches,
  type PlanOptions,
  planSeries,
  runBatch,
} from "../../studies/reproduce/batches.js";
import { compareWithPaper } from "../../studies/reproduce/comparison.js";
import { beginReproduction, keepSaved, mergeReproductions } from "../../studies/reproduce/merge.js";
import { loadRows, type PaperRow, paperRow, TABLE_1 } from "../../studies/reproduce/paper-tables.js";
import {
  loadSaved,
  type Reproduction,
  readReproduction,
  writeReproduction,
} from "../../studies/reproduce/reproduction.js";
import { reproductionMarkdown, verdictsMarkdown } from "../../views/reproduce/markdown.js";
import { counted } from "../../views/text.js";
import { checkOutputs, makeFolder, writeOutput } from "./output-files.js";
import { print, printJson, warn } from "./terminal.js";

export interface ReproduceFlags extends PlanOptions {
  readonly instances?: readonly string[];
  readonly shard?: Reproduction["shard"];
  readonly threads?: number;
  readonly output: string;
  readonly json?: boolean;
}

export async function runReproduction(folder: string | undefined, flags: ReproduceFlags): Promise<void> {
  const { output, shard: part } = flags;
  const { rows, instances } = await findRows(folder ?? process.env.TSPLIB_DIR, flags.instances);

  const files = part ? [join(output, `shard-${part.index}-of-${part.count}.json`)] : reproductionFiles(output);
  const [file] = files;
  await makeFolder(output);
  await checkOutputs(files);
  const saved = await loadSaved(file);
  const plan = planSeries(rows, { ...flags, compressFrom: flags.compressFrom ?? compressionUnderWay(saved) });
  const begun = beginReproduction({ plan, shard: part }, saved, file);
  const finished = await finish(begun, instances, file, flags.threads);
  if (part === undefined) await reportReproduction(finished, output, flags.json);
  else if (flags.json) printJson({ shard: part, file });
  else print(`Wrote ${file}. When every shard is done, join them with \`hopfield-tsp merge\`.`);
}

/** A shard, or an unfinished run, that compresses the rows which are now run with `fast` goes on as it began. */
function compressionUnderWay(saved: Reproduction | undefined): number | undefined {
  if (saved === undefined || (saved.shard === undefined && missingBatches(saved).length === 0)) return undefined;
  const compresses = saved.plan.some(({ scheme, compress }) => scheme === "classic" && compress);
  return compresses && !saved.plan.some(({ fast }) => fast) ? APPROXIMATE_FROM : undefined;
}

async function findRows(
  folder: string | undefined,
  names: readonly string[] | undefined,
): Promise<{ rows: PaperRow[]; instances: Map<string, Instance> }> {
  if (!folder) throw new InputError("name the folder of TSPLIB files, or set TSPLIB_DIR");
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

/** Joins shards, each the JSON of a file, and reports the whole run in the folder `output`. */
export async function mergeReproductionShards(
  shards: readonly { readonly file: string; readonly json: unknown }[],
  output: string,
  json?: boolean,
): Promise<void> {
  const whole = mergeReproductions(shards.map(({ file, json }) => ({ file, run: readReproduction(json, file) })));
  const files = reproductionFiles(output);
  await makeFolder(output);
  await checkOutputs(
    files,
    shards.map(({ file }) => file),
  );
  await reportReproduction(keepSaved(whole, await loadSaved(files[0]), files[0]), output, json);
}

/** Writes a finished run's files into `folder`, and prints its verdicts. */
async function reportReproduction(run: Reproduction, folder: string, json = false): Promise<void> {
  // Plotting is slow to load, and a shard never needs it.
  const { reproductionSvg } = await import("../../views/reproduce/figure.js");
  const rows = compareWithPaper(run);
  const [trials, tables, picture] = reproductionFiles(folder);
  await writeOutput(trials, writeReproduction(run));
  await writeOutput(tables, reproductionMarkdown(run, rows, basename(picture)));
  await writeOutput(picture, reproductionSvg(rows));
  if (json) printJson({ rows });
  else print(`${verdictsMarkdown(rows)}\n\nWrote ${tables}, ${picture}, ${trials}`);
}

function reproductionFiles(folder: string): [trials: string, tables: string, picture: string] {
  return [join(folder, "trials.json"), join(folder, "tables.md"), join(folder, "means.svg")];
}
