import { Command, Option } from "commander";
import { InputError } from "../model/errors.js";
import type { Precision } from "../properties/claim.js";
import type { Certificate, Shard } from "../properties/runner/certificate.js";
import type { Plan } from "../properties/runner/plan.js";
import {
  addCertificateFlags,
  type CertificateFlags,
  certificateOutputs,
  claimProgress,
  outputCertificate,
} from "./support/certificate-output.js";
import { addInputFlags, type InputFlags, instanceFrom } from "./support/input-flags.js";
import { examples, integer, positiveNumber, shard } from "./support/options.js";
import { checkOutputs } from "./support/output-files.js";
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
  readonly list?: boolean;
}

export function certifyCommand(): Command {
  const command = new Command("certify")
    .summary("test the solver, or your own program, against the reference")
    .description(
      "Test the built-in solver, or the program COMMAND, against the exact reference and the paper's claims.",
    )
    .usage("[options] [-- COMMAND...]")
    .argument("[COMMAND...]", "a program that speaks the protocol, with its arguments; no shell is used")
    .option("--seed <n>", "the same seed gives the same certificate (default: a random one)", integer(0))
    .option("--runs <n>", "the depth: cases for each claim, fewer for costly ones (default: 100)", integer(1))
    .option("--claim <id>", "try this claim only; repeat it, or use commas, for several", collectIds)
    .option("--list", "list the claims, and try none")
    .addOption(
      new Option("--precision <type>", "the rounding allowed (default: float64)").choices(["float64", "float32"]),
    )
    .option("--timeout <seconds>", "how long COMMAND may take over one reply (default: 20)", positiveNumber)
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
        "certify --html certificate.html -- python3 subject.py",
        "certify --instance examples/rings.tsp",
        "certify --seed 1 --runs 5000 --shard 2/8 --json > shard-2.json",
      ),
    )
    .action((program: string[], flags: Flags) => (flags.list ? listClaims(flags) : certify(program, flags)));
}

async function certify(program: readonly string[], flags: Flags): Promise<void> {
  // As from `-- $UNSET`: the built-in solver's pass would be taken for the program's.
  if (program.length === 0 && process.argv.at(-1) === "--") throw new InputError("there is no COMMAND after --");
  if (flags.C !== undefined && flags.instance === undefined) throw new InputError("-C is for --instance only");
  await checkOutputs(certificateOutputs(flags), [flags.replay, flags.instance]);
  const certificate =
    flags.replay === undefined
      ? await run(program, await planOf(program, flags), flags)
      : await replay(program, flags.replay, flags);
  await outputCertificate(certificate, flags);
}

async function planOf(program: readonly string[], flags: Flags): Promise<Plan> {
  const options = { ...flags, claims: flags.claim };
  if (flags.instance === undefined) return (await import("../properties/runner/plan.js")).planRun(options);
  const instance = await instanceFrom(flags.instance, flags);
  const { planInstance } = await import("../properties/runner/instance.js");
  return planInstance(instance, { ...options, builtIn: program.length === 0 });
}

async function run(program: readonly string[], plan: Plan, { timeout }: Flags): Promise<Certificate> {
  const progress = claimProgress(process.stderr);
  const watched = { ...plan, onProgress: progress.show };
  try {
    if (program.length > 0) {
      const { runPlanOnProgram } = await import("../properties/runner/certify.js");
      return await runPlanOnProgram(program, watched, timeout);
    }
    const { runPlan } = await import("../properties/runner/run.js");
    const { optimizedSubject } = await import("../properties/subjects/optimized-subject.js");
    return await runPlan(optimizedSubject, watched);
  } finally {
    progress.clear();
  }
}

async function replay(program: readonly string[], file: string, flags: Flags): Promise<Certificate> {
  const { loadJson } = await import("../formats/files.js");
  const { readVersioned } = await import("../formats/versioned.js");
  const { inFile } = await import("../formats/input/reading.js");
  const { ClaimError } = await import("../properties/runner/case.js");
  const { planReplay, REPLAY_FORMAT, replaySchema } = await import("../properties/runner/replay.js");
  const stored = readVersioned(await loadJson(file), file, REPLAY_FORMAT, replaySchema);
  const plan = inFile({ file }, () =>
    planReplay(stored, { precision: flags.precision, claims: flags.claim, builtIn: program.length === 0 }),
  );
  if (stored.subject.command && program.length === 0) {
    warn(`${stored.subject.name} failed on these inputs, but the built-in solver gets them: put the program after --`);
  }
  return run(program, plan, flags).catch((error: unknown) => {
    if (!(error instanceof ClaimError)) throw error;
    throw new InputError(`this is no input of the claim ${error.claim}: ${Object(error.cause).message}`, { file });
  });
}

async function listClaims(flags: Flags): Promise<void> {
  const { claims } = await planOf([], { ...flags, shard: undefined });
  if (flags.json) printJson(claims.map(({ id, statement, source, needs }) => ({ id, statement, source, needs })));
  else print(claims.map(({ id, statement, source }) => `${id}\n    ${statement} (${source})`).join("\n"));
}

function collectIds(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((id) => id.trim())];
}
