import { setFlagsFromString } from "node:v8";
import { type Command, Option } from "commander";
import { InputError } from "../model/errors.js";
import type { Precision } from "../properties/claim.js";
import type { Certificate, Shard } from "../properties/runner/certificate.js";
import type { PlanSource } from "../properties/runner/certify.js";
import {
  addCertificateFlags,
  type CertificateFlags,
  checkCertificateOutputs,
  claimProgress,
  outputCertificate,
} from "./support/certificate-output.js";
import { addInputFlags, type InputFlags, instanceFrom } from "./support/input-flags.js";
import { examples, integer, positiveNumber, shard } from "./support/options.js";
import { filesNamedBy } from "./support/output-files.js";
import { ProgramCommand } from "./support/program-command.js";
import { print, printJson, warn } from "./support/terminal.js";

interface Flags extends CertificateFlags, InputFlags {
  readonly instance?: string;
  readonly C?: number;
  readonly seed?: number;
  readonly runs?: number;
  readonly claim?: string[];
  readonly precision?: Precision;
  readonly shard?: Shard;
  readonly replay?: string;
  readonly timeout?: number;
  readonly threads?: number;
  readonly list?: boolean;
}

export function certifyCommand(): Command {
  const command = new ProgramCommand("certify")
    .summary("test the solver, or your own program, against the reference")
    .description(
      "Test the built-in solver, or the program COMMAND, against the exact reference and the paper's claims.",
    )
    .usage("[options] [[--] COMMAND...]")
    .argument("[COMMAND...]", "a program that speaks the protocol, with its arguments; no shell is used")
    .option("--seed <n>", "the same seed gives the same certificate (default: a random one)", integer(0))
    .option("--runs <n>", "the depth: cases for each claim, fewer for costly ones (default: 100)", integer(1))
    .option("--claim <id>", "try this claim only; repeat it, or use commas, for several", collectIds)
    .option("--list", "list the claims, and try none")
    .addOption(
      new Option("--precision <type>", "the rounding allowed (default: float64)").choices(["float64", "float32"]),
    )
    .option(
      "--timeout <seconds>",
      "how long COMMAND may take over one reply (default: 20), or the built-in solver may compute for one case (default: 60)",
      positiveNumber,
    )
    .option(
      "--threads <n>",
      "threads for the built-in solver's claims (default: one for each core, up to 8)",
      integer(1, 256),
    )
    .option("--shard <I/N>", "try the I-th of N shares of the cases, for `merge`; needs --seed", shard)
    .addOption(
      new Option("--replay <file>", "try the inputs that a failed run stored").conflicts(["seed", "runs", "shard"]),
    )
    .addOption(
      new Option("--instance <file>", "spot-check on this instance, at full size").conflicts([
        "runs",
        "shard",
        "replay",
      ]),
    )
    .option("-C <x>", "the free parameter, for --instance (default: 1e-5)", positiveNumber);
  return addInputFlags(addCertificateFlags(command))
    .addHelpText(
      "after",
      examples(
        "certify",
        "certify --html certificate.html -- python3 adapter.py",
        "certify --instance cities.tsp",
        "certify --seed 1 --runs 5000 --shard 2/8 --json > shard-2.json",
      ),
    )
    .action((program: string[], flags: Flags) => (flags.list ? listClaims(flags) : certify(program, flags)));
}

async function certify(program: readonly string[], flags: Flags): Promise<void> {
  // As from `-- $UNSET`: the built-in solver's pass would be taken for the program's.
  if (program.length === 0 && process.argv.at(-1) === "--") throw new InputError("there is no COMMAND after --");
  if (flags.C !== undefined && flags.instance === undefined) throw new InputError("-C is for --instance only");
  if (flags.threads !== undefined && program.length > 0) {
    throw new InputError("--threads is for the built-in solver: spread a program's cases with --shard");
  }
  await checkCertificateOutputs(flags, [flags.replay, flags.instance, ...filesNamedBy(program)]);
  const seconds = new Map<string, number>();
  const certificate = await run(program, await sourceOf(program, flags), flags, seconds);
  await outputCertificate(certificate, flags, { replay: flags.replay, seconds });
}

async function sourceOf(program: readonly string[], flags: Flags): Promise<PlanSource> {
  const { seed, runs, precision, shard, claim: claims, C, replay: file } = flags;
  const options = { seed, runs, precision, shard, claims, C, builtIn: program.length === 0 };
  if (flags.instance !== undefined) return { ...options, instance: await instanceFrom(flags.instance, flags) };
  if (file === undefined) return options;
  const { loadJson } = await import("../formats/files.js");
  const { readVersioned } = await import("../formats/versioned.js");
  const { inFile } = await import("../formats/input/reading.js");
  const { planReplay, REPLAY_FORMAT, replaySchema } = await import("../properties/runner/replay.js");
  const replay = readVersioned(await loadJson(file), file, REPLAY_FORMAT, replaySchema);
  // What is wrong with the stored inputs is said here, where the file's name is known.
  inFile({ file }, () => planReplay(replay, options));
  if (replay.subject.command && program.length === 0) {
    warn(`${replay.subject.name} failed on these inputs, but the built-in solver gets them: put the program after --`);
  }
  return { ...options, replay };
}

async function run(
  program: readonly string[],
  source: PlanSource,
  { threads, timeout, replay: file }: Flags,
  seconds: Map<string, number>,
): Promise<Certificate> {
  const { ClaimError } = await import("../properties/runner/case.js");
  const { planFrom, runPlanOnProgram } = await import("../properties/runner/certify.js");
  const { runInThreads } = await import("../properties/runner/threads.js");
  if (program.length === 0) tuneV8();
  const progress = claimProgress(process.stderr);
  const hooks = { onProgress: progress.show, onClaim: (id: string, taken: number) => void seconds.set(id, taken) };
  try {
    return await (program.length > 0
      ? runPlanOnProgram(program, { ...planFrom(source), ...hooks }, timeout)
      : runInThreads(source, { ...hooks, threads, timeout }));
  } catch (error) {
    if (file === undefined || !(error instanceof ClaimError)) throw error;
    throw new InputError(`this is no input of the claim ${error.claim}: ${Object(error.cause).message}`, { file });
  } finally {
    progress.clear();
  }
}

/**
 * Each claim runs for a fraction of a second, and by default V8 spends a third of the run optimising code that is
 * nearly finished. And as the claims keep the cores busy, a thread that shares out the collection of its garbage only
 * waits for its helpers. These flags belong to the V8 of Node 20. They change no result, and the library never sets them.
 */
function tuneV8(): void {
  if (!process.versions.node.startsWith("20.") || process.env.HOPFIELD_TSP_NO_V8_FLAGS) return;
  setFlagsFromString("--interrupt-budget=1000000 --max-inlined-bytecode-size-cumulative=100 --no-turbo-loop-peeling");
  setFlagsFromString("--no-parallel-scavenge");
}

async function listClaims(flags: Flags): Promise<void> {
  const { planFrom } = await import("../properties/runner/certify.js");
  const { claims } = planFrom(await sourceOf([], { ...flags, shard: undefined, replay: undefined }));
  if (flags.json) printJson(claims.map(({ id, statement, source, needs }) => ({ id, statement, source, needs })));
  else print(claims.map(({ id, statement, source }) => `${id}\n    ${statement} (${source})`).join("\n"));
}

function collectIds(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((id) => id.trim())];
}
