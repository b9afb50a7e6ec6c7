import { type Command, Option } from "commander";
import { loadInstance } from "../../formats/files.js";
import type { ReadOptions } from "../../formats/input/reading.js";
import type { Instance } from "../../model/instance.js";
import { listOf } from "./options.js";
import { printAboveResult, warn } from "./terminal.js";

export type InputFlags = Omit<ReadOptions, "file" | "onWarning" | "onRead">;

/** Adds the flags of every command that reads an instance. */
export function addInputFlags(command: Command): Command {
  const options = [
    new Option("--table <kind>", "what the rows of a table are").choices(["points", "matrix", "pairs"]),
    new Option("--header", "a first row of numbers is a header"),
    new Option("--no-header", "a first row of numbers is a city"),
    new Option("--columns <list>", "the columns to read, by name or number").argParser(listOf(String)),
    new Option("--coordinates <kind>", "what the coordinates are").choices(["xy", "lat-lon", "lon-lat"]),
    new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]),
    new Option("--encoding <name>", "the text's encoding, such as windows-1250"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Input, where the file leaves it open:"));
  return command;
}

/** Warnings go to standard error at once, and the line that says how a file was read goes above the result. */
export const READ_REPORTS = { onWarning: warn, onRead: printAboveResult };

/** Reads the instance at `path`, or on standard input for `-`. */
export function instanceFrom(path: string, flags: InputFlags): Promise<Instance> {
  const { table, header, columns, coordinates, decimal, encoding } = flags;
  return loadInstance(path, { table, header, columns, coordinates, decimal, encoding, ...READ_REPORTS });
}
