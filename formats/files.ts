import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { gunzipSync } from "node:zlib";
import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { decodeText } from "./input/decode.js";
import { parseJson } from "./input/json-syntax.js";
import { checkLimit, LIMITS } from "./input/limits.js";
import type { ReadOptions, TextOptions } from "./input/reading.js";
import { inFile } from "./input/reading.js";

/** What messages call the file at `path`. */
export function fileAt(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The text of a file, or of standard input for `-`, whatever its encoding and line endings, gzipped or not. */
export async function loadText(path: string, options: TextOptions = {}): Promise<string> {
  const named = { ...options, file: fileAt(path) };
  const { bytes, size } = await readWithinLimit(path).catch((error: unknown) => {
    throw new InputError(`cannot be read: ${systemReason(error)}`, named);
  });
  return inFile(named, () => {
    checkLimit(size, LIMITS.bytes, "bytes");
    return decodeText(bytes.subarray(0, 2).toString("hex") === "1f8b" ? unpack(bytes) : bytes, named);
  });
}

/** Reads nothing of a file that is too large, and stops reading a pipe or a device once it is. */
async function readWithinLimit(path: string): Promise<{ bytes: Buffer; size: number }> {
  const tooLarge = { bytes: Buffer.alloc(0), size: Number.POSITIVE_INFINITY };
  const found = path === "-" ? undefined : await stat(path);
  if (found?.isFile() && found.size > LIMITS.bytes) return tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    if (size > LIMITS.bytes) return tooLarge;
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), size };
}

function unpack(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
  } catch (error) {
    if (error instanceof RangeError) checkLimit(Number.POSITIVE_INFINITY, LIMITS.bytes, "bytes, once unpacked");
    throw new InputError(`damaged gzip data: ${(error as Error).message}`);
  }
}

/** The JSON value in a file, however it was saved. Its shape is the caller's to check. */
export async function loadJson(path: string): Promise<unknown> {
  return parseJson(await loadText(path), fileAt(path));
}

/** Reads an instance from a file, which may be gzipped, or from standard input for `-`. */
export async function loadInstance(path: string, options: ReadOptions = {}): Promise<Instance> {
  // Every command loads this module at its start, and few of them need the readers.
  const { parseInstance } = await import("./instance.js");
  return parseInstance(await loadText(path, options), { ...options, file: fileAt(path) });
}

/** The cause of a failed system call in plain words, without Node's code, call and path. */
export function systemReason(error: unknown): string {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a directory";
  return getSystemErrorMap().get(errno as number)?.[1] ?? message;
}
