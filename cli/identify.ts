import type { Command } from "commander";
import { InputError } from "../model/errors.js";
import { examples, positiveNumber } from "./support/options.js";
import { ProgramCommand } from "./support/program-command.js";
import { print, printJson } from "./support/terminal.js";

interface Flags {
  readonly timeout?: number;
  readonly json?: boolean;
}

export function identifyCommand(): Command {
  return new ProgramCommand("identify")
    .summary("find out which model your own program computes")
    .description(
      "Print the equation that the program COMMAND computes, its family and parameters, and the model to declare. " +
        "It certifies nothing. The status is 0 if a model fits, and 1 if none does.",
    )
    .usage("[options] [--] COMMAND...")
    .argument("<COMMAND...>", "a program that speaks the protocol, with its arguments; no shell is used")
    .option("--timeout <seconds>", "how long COMMAND may take over one reply (default: 20)", positiveNumber)
    .option("--json", "print JSON")
    .addHelpText("after", examples("identify -- python3 adapter.py"))
    .action(identify);
}

async function identify(command: string[], { timeout, json }: Flags): Promise<void> {
  const { SubjectFault } = await import("../protocol/client.js");
  const { startProgram } = await import("../properties/runner/program.js");
  const { identifySubject } = await import("../properties/runner/identify.js");
  const { identificationText } = await import("../views/identification-text.js");
  const program = await startProgram(command, timeout).catch((error) => {
    if (!(error instanceof SubjectFault)) throw error;
    throw new InputError([error.message, error.details.stderr].filter(Boolean).join("\n"));
  });
  const identified = await identifySubject(program).finally(program.stop);
  if (json) printJson(identified);
  else print(identificationText(identified));
  if (!identified.fits) process.exitCode = 1;
}
