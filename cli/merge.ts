import { Command } from "commander";
import { InputError } from "../model/errors.js";
import { DEFAULT_FOLDER } from "./reproduce.js";
import {
  addCertificateFlags,
  type CertificateFlags,
  certificateOutputs,
  checkCertificateOutputs,
  outputCertificate,
} from "./support/certificate-output.js";
import { examples } from "./support/options.js";

interface Flags extends CertificateFlags {
  readonly output?: string;
}

interface Loaded {
  readonly file: string;
  readonly json: unknown;
}

/** By the `format` of the first file. Each merger checks all the files. */
const MERGERS = new Map<unknown, (files: readonly Loaded[], flags: Flags) => Promise<void>>([
  ["hopfield-tsp/certificate", mergeCertificateFiles],
  ["hopfield-tsp/reproduction", mergeReproductionFiles],
]);

export function mergeCommand(): Command {
  const command = new Command("merge")
    .summary("join the results of runs made with --shard")
    .description(
      "Join the shards of `certify --shard I/N --json`, or of `reproduce --shard I/N`, into the result of the whole run.",
    )
    .argument("<SHARD...>", "the JSON of each shard, in any order");
  return addCertificateFlags(command)
    .option("--output <folder>", `for shards of reproduce: where the tables go (default: "${DEFAULT_FOLDER}")`)
    .addHelpText("after", examples("merge shard-*.json --html certificate.html", "merge reproduction/shard-*.json"))
    .action(merge);
}

async function merge(paths: readonly string[], flags: Flags): Promise<void> {
  await checkCertificateOutputs(flags, paths);
  const { loadJson } = await import("../formats/files.js");
  const files: Loaded[] = [];
  for (const file of paths) files.push({ file, json: await loadJson(file) });
  const merger = MERGERS.get(Object(files[0].json).format);
  if (merger === undefined) throw new InputError("not the output of a run with --shard I/N --json", { file: paths[0] });
  await merger(files, flags);
}

async function mergeCertificateFiles(files: readonly Loaded[], flags: Flags): Promise<void> {
  if (flags.output !== undefined)
    throw new InputError("--output is for shards of reproduce, and these are certificates");
  const { readVersioned } = await import("../formats/versioned.js");
  const { CERTIFICATE_FORMAT, certificateSchema } = await import("../properties/runner/certificate.js");
  const { mergeCertificates } = await import("../properties/runner/merge.js");
  const shards = files.map(({ file, json }) => ({
    file,
    certificate: readVersioned(json, file, CERTIFICATE_FORMAT, certificateSchema),
  }));
  await outputCertificate(mergeCertificates(shards), flags);
}

async function mergeReproductionFiles(files: readonly Loaded[], flags: Flags): Promise<void> {
  if (certificateOutputs(flags).some((path) => path !== undefined)) {
    throw new InputError("these are shards of reproduce, which take only --output and --json");
  }
  const { mergeReproductionShards } = await import("./support/reproduction.js");
  await mergeReproductionShards(files, flags.output ?? DEFAULT_FOLDER, flags.json);
}
