// What `certify` and `merge` show and write: the progress of a run, its certificate, and the files asked for.
import type { Command } from "commander";
import { InputError } from "../../model/errors.js";
import type { Certificate } from "../../properties/runner/certificate.js";
import type { Progress } from "../../properties/runner/plan.js";
import { printable } from "../../views/text.js";
import { checkOutputs, writeOutput } from "./output-files.js";
import { colorsFor, print, printJson, warn } from "./terminal.js";

export interface CertificateFlags {
  readonly json?: boolean;
  readonly html?: string;
  readonly junit?: string;
  readonly markdown?: string;
  readonly saveReplay?: string;
}

export function addCertificateFlags(command: Command): Command {
  return command
    .option("--json", "print the result as JSON")
    .option("--html <file>", "also write it as one self-contained page")
    .option("--junit <file>", "also write it as JUnit XML")
    .option("--markdown <file>", "also write it as Markdown")
    .option("--save-replay <file>", "where failing inputs are stored (default: hopfield-tsp-replay-SEED.json)");
}

export function certificateOutputs({ html, junit, markdown, saveReplay }: CertificateFlags): (string | undefined)[] {
  return [html, junit, markdown, saveReplay];
}

/** To call before the work, with the files that it reads. */
export function checkCertificateOutputs(
  flags: CertificateFlags,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  return checkOutputs([flags.json ? "-" : undefined, ...certificateOutputs(flags)], inputs);
}

/** What a run knows beside its certificate. */
export interface RunRecord {
  /** The file that it replayed. */
  readonly replay?: string;
  readonly seconds?: ReadonlyMap<string, number>;
}

/** Prints the certificate, writes the files asked for and the replay of a failure, and sets the exit status. */
export async function outputCertificate(
  certificate: Certificate,
  flags: CertificateFlags,
  { replay, seconds }: RunRecord = {},
): Promise<void> {
  if (certificate.verdict === "failed") process.exitCode = 1;
  const options = { replayFile: (await saveReplay(certificate, flags)) ?? replay, seconds };
  if (flags.json) printJson(certificate);
  else {
    const { certificateText } = await import("../../views/certificate/text.js");
    print(certificateText(certificate, colorsFor(process.stdout), options));
  }
  if (flags.html !== undefined) {
    const { certificateHtml } = await import("../../views/certificate/html.js");
    await writeOutput(flags.html, certificateHtml(certificate, options));
  }
  if (flags.junit !== undefined) {
    const { certificateJunit } = await import("../../views/certificate/junit.js");
    await writeOutput(flags.junit, certificateJunit(certificate, options));
  }
  if (flags.markdown !== undefined) {
    const { certificateMarkdown } = await import("../../views/certificate/markdown.js");
    await writeOutput(flags.markdown, certificateMarkdown(certificate, options));
  }
}

/** Gives the path, if there was something to save and it could be saved. */
async function saveReplay(certificate: Certificate, flags: CertificateFlags): Promise<string | undefined> {
  const { seed, shard, selection, subject } = certificate;
  const { replayFileOf } = await import("../../properties/runner/replay.js");
  const { commandLine } = await import("../../views/certificate/summary.js");
  const replay = replayFileOf(certificate);
  if (replay === undefined || (selection === "replay" && flags.saveReplay === undefined)) return undefined;
  const path = flags.saveReplay ?? `hopfield-tsp-replay-${seed}${shard ? `-${shard.index}of${shard.count}` : ""}.json`;
  try {
    await writeOutput(path, `${JSON.stringify(replay)}\n`);
  } catch (error) {
    // A folder that cannot be written to must not turn a failed claim into a usage error.
    if (!(error instanceof InputError)) throw error;
    warn(`${error.message}. Name another place for the replay with --save-replay.`);
    return undefined;
  }
  const again = ["hopfield-tsp", "certify", "--replay", path, ...(subject.command ? ["--", ...subject.command] : [])];
  if (path === "-") return undefined;
  // The other views give the command themselves.
  if (flags.json)
    process.stderr.write(`The failing inputs are saved. To run them again:\n  ${printable(commandLine(again))}\n`);
  return path;
}

const CLEAR_LINE = "\r\u001b[K";
const REDRAW_MILLISECONDS = 100;

export interface ClaimProgress {
  show(progress: Progress): void;
  clear(): void;
}

/** One line that is redrawn, on a terminal only. */
export function claimProgress(stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">): ClaimProgress {
  if (!stream.isTTY || process.env.TERM === "dumb") return { show: () => {}, clear: () => {} };
  let drawn = { claim: "", at: 0 };
  return {
    show({ claim, claimNumber, claims, caseNumber, cases }: Progress): void {
      if (claim === drawn.claim && Date.now() - drawn.at < REDRAW_MILLISECONDS) return;
      drawn = { claim, at: Date.now() };
      const line = `claim ${claimNumber}/${claims}, case ${caseNumber}/${cases}: ${claim}`;
      stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
    },
    clear: () => void stream.write(CLEAR_LINE),
  };
}
