// Reads an instance in whichever format its content shows.
import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { isJson } from "./input/json-syntax.js";
import { type Described, inFile, type Reading, type ReadOptions, reportReading } from "./input/reading.js";
import { readJson } from "./json.js";
import { textWithinLimits } from "./size.js";
import { findTable } from "./table/find-table.js";
import { readTable } from "./table/read-table.js";
import { isPrintedArray } from "./table/split.js";
import { isTsplib } from "./tsplib/entries.js";
import { readTsplib } from "./tsplib/instance.js";

/** Reads TSPLIB, a table or JSON. The content decides the format, never the file's name. Throws `InputError`. */
export function parseInstance(input: Uint8Array | string, options: ReadOptions = {}): Instance {
  const text = textWithinLimits(input, options);
  const { readAs, ...instance } = inFile(options, (warn) => readAny(text, { ...options, warn }));
  reportReading(options, readAs);
  return { ...instance, name: instance.name || nameOf(options.file ?? "instance") };
}

function readAny(text: string, reading: Reading): Described<Instance> {
  if (text.trim() === "") throw new InputError("the file is empty");
  if (isJson(text) && !isPrintedArray(text)) return readJson(text, reading);
  if (/^\s*<[?!a-z]/i.test(text) && text.trimEnd().endsWith(">")) {
    throw new InputError("this is XML or HTML: expected TSPLIB, JSON, or rows of numbers", { code: "unsupported" });
  }
  if (!isTsplib(text)) return { name: "", fixedEdges: [], ...readTable(findTable(text, reading), reading) };
  if (reading.table || reading.columns || reading.coordinates) {
    throw new InputError("a TSPLIB file says what it holds: --table, --columns and --coordinates do not apply");
  }
  return readTsplib(text, reading);
}

function nameOf(file: string): string {
  return file.replace(/^.*[\\/]/, "").replace(/(?<=.)\.\w+(\.gz)?$/i, "");
}
