import { type Command, Option } from "commander";
import type { ReadOptions } from "../../formats/input/reading.js";
import type { Instance } from "../../model/instance.js";
import { listOf } from "./options.js";
import { warn } from "./terminal.js";

export type InputFlags = Omit<ReadOptions, "file" | "onWarning">;

/** Adds the flags of every command that reads an instance. */
export function addInputFlags(command: Command): Command {
  const options = [
    new Option("--table <kind>", "what the rows of a table are").choices(["points", "matrix"]),
    new Option("--columns <list>", "the columns of the coordinates, by name or number").argParser(listOf(String)),
    new Option("--coordinates <kind>", "what the coordinates are").choices(["xy", "lat-lon", "lon-lat"]),
    new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]),
    new Option("--encoding <name>", "the text's encoding, such as windows-1250"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Input, where the file leaves it open:"));
  return command;
}

/** Reads the instance at `path`, or on standard input for `-`. Warnings go to standard error. */
export async function instanceFrom(path: string, flags: InputFlags): Promise<Instance> {
  const { loadInstance } = await import("../../formats/files.js");
  const { table, columns, coordinates, decimal, encoding } = flags;
  return loadInstance(path, { table, columns, coordinates, decimal, encoding, onWarning: warn });
}
