// The command as a process: its version and files, its exit status, and how it stops on a signal.
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { type Command, CommanderError } from "commander";
import { systemReason } from "../../formats/files.js";
import { HopfieldError } from "../../model/errors.js";
import { printable } from "../../views/text.js";
import { printError } from "./terminal.js";

const require = createRequire(import.meta.url);

export const { version } = require("hopfield-tsp/package.json") as { version: string };

/** The path of a file that comes with the package, wherever that is installed. */
export function packageFile(...names: readonly string[]): string {
  return join(dirname(require.resolve("hopfield-tsp/package.json")), ...names);
}

const FAILED = 1;
const BAD_INPUT = 2;
/** sysexits.h's EX_SOFTWARE. A bug must not look like a failed claim. */
const BUG = 70;

/** Runs the command line, and turns what is thrown into a message and an exit status. A command sets status 1 itself. */
export async function runProgram(program: Command): Promise<void> {
  // When the reader of a pipe has gone, the command still ends with its own status: `certify | head` must not pass.
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    printError(`standard output cannot be written: ${systemReason(error)}`);
    process.exit(BAD_INPUT);
  });
  throwOnMisuse(program);
  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = report(error);
  }
}

function throwOnMisuse(command: Command): void {
  command.exitOverride().configureOutput({
    outputError: (message, write) => write(message.split("\n").map(printable).join("\n")),
  });
  command.commands.forEach(throwOnMisuse);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof HopfieldError) {
    printError(error.message);
    return error.code === "not-settled" ? FAILED : BAD_INPUT;
  }
  printError(`this is a bug in hopfield-tsp; please report it.\n${error instanceof Error ? error.stack : error}`);
  return BUG;
}

export interface Interruption {
  /** Aborts on Ctrl-C or SIGTERM. */
  readonly signal: AbortSignal;
  /** Gives both signals their usual effect again. */
  release(): void;
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Under npx one Ctrl-C arrives twice, from the terminal and from npm; a later one ends the process at once. */
const ECHO = 1000;

/** Lets a command finish tidily when it is told to stop, with the exit status that a shell gives that signal. */
export function interruption(): Interruption {
  const controller = new AbortController();
  const release = (): void => {
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  const interrupt = (name: NodeJS.Signals): void => {
    process.exitCode = 128 + constants.signals[name];
    controller.abort();
    setTimeout(release, ECHO).unref();
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  return { signal: controller.signal, release };
}
