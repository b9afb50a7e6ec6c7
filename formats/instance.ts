import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { decodeText } from "./input/decode.js";
import { isJson } from "./input/json-syntax.js";
import type { Reading, ReadOptions } from "./input/reading.js";
import { inFile } from "./input/reading.js";
import { readJson } from "./json.js";
import { findTable } from "./table/find-table.js";
import { readTable } from "./table/read-table.js";
import { isTsplib } from "./tsplib/entries.js";
import { readTsplib } from "./tsplib/instance.js";

/** Reads TSPLIB, a table or JSON. The content decides the format, never the file's name. Throws `InputError`. */
export function parseInstance(input: Uint8Array | string, options: ReadOptions = {}): Instance {
  const text = decodeText(input, options);
  return inFile(options, (warn) => {
    if (text.trim() === "") throw new InputError("the file is empty");
    const instance = readAny(text, { ...options, warn });
    return { ...instance, name: instance.name || nameOf(options.file ?? "instance") };
  });
}

function readAny(text: string, reading: Reading): Instance {
  if (isJson(text)) return readJson(text, reading);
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
