// A command whose arguments are a program and that program's own arguments.
import { Command, type ParseOptionsResult } from "commander";
import { warn } from "./terminal.js";

/** PowerShell swallows `--`, so COMMAND may come without it. Any option after it that is not ours is then its own. */
export class ProgramCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    if (operands.length === 0) return { operands, unknown };
    const program = [...operands, ...unknown];
    const words = args.filter((word) => word !== "--");
    if (words.slice(-program.length).some((word, k) => word !== program[k]) && !program.includes("--")) {
      warn(
        `${this.name()} took an option after ${program[0]} as its own. To pass it on, put -- before the command ('--' in PowerShell)`,
      );
    }
    return { operands: program, unknown: [] };
  }
}
