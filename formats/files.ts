// Reads files and standard input. This is the only module of the folder that needs Node.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { getSystemErrorMap } from "node:util";
import { getHeapStatistics } from "node:v8";
import { gunzipSync } from "node:zlib";
import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { decodeText } from "./input/decode.js";
import { parseJson } from "./input/json-syntax.js";
import { LIMITS, tooLarge } from "./input/limits.js";
import { inFile, type ReadOptions, type TextOptions } from "./input/reading.js";
import type { SizeOptions } from "./size.js";
import type { TourFile } from "./tour.js";

// Every command loads this module at its start, so the readers are imported only when they are called for.

/** Reads an instance from a file, which may be gzipped, or from standard input for `-`. */
export async function loadInstance(path: string, options: ReadOptions = {}): Promise<Instance> {
  const { parseInstance } = await import("./instance.js");
  return parseInstance(await loadBytes(path), { ...options, ...sizeOptions(path) });
}

export async function loadTour(path: string, instance: Instance, options: TextOptions = {}): Promise<TourFile> {
  const { parseTour } = await import("./tour.js");
  return parseTour(await loadBytes(path), instance, { ...options, ...sizeOptions(path) });
}

/** The JSON value in a file, however it was saved. Its shape is the caller's to check. */
export async function loadJson(path: string): Promise<unknown> {
  const { textWithinLimits } = await import("./size.js");
  return parseJson(textWithinLimits(await loadBytes(path), sizeOptions(path)), fileAt(path));
}

/** The text of a file, or of standard input for `-`, whatever its encoding and line endings, gzipped or not. */
export async function loadText(path: string, options: TextOptions = {}): Promise<string> {
  return decodeText(await loadBytes(path), { ...options, file: fileAt(path) });
}

/** What messages call the file at `path`. */
export function fileAt(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The cause of a failed system call in plain words, without Node's code, call and path. */
export function systemReason(error: unknown): string {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "it is a directory";
  return getSystemErrorMap().get(errno as number)?.[1] ?? message;
}

/** A fifth of the heap is left for the young generation and for garbage. */
function sizeOptions(path: string): SizeOptions {
  return { file: fileAt(path), heap: 0.8 * getHeapStatistics().heap_size_limit };
}

async function loadBytes(path: string): Promise<Buffer> {
  const file = fileAt(path);
  const bytes = await readWithinLimit(path).catch((error: unknown) => {
    throw new InputError(`cannot be read: ${systemReason(error)}`, { file });
  });
  return inFile({ file }, () => {
    if (bytes === undefined) throw tooLarge(LIMITS.bytes, "bytes");
    return bytes.subarray(0, 2).toString("hex") === "1f8b" ? unpack(bytes) : bytes;
  });
}

/** Reads nothing of a file that is too large, and stops reading a pipe or a device once it is. */
async function readWithinLimit(path: string): Promise<Buffer | undefined> {
  const found = path === "-" ? undefined : await stat(path);
  if (found?.isFile() && found.size > LIMITS.bytes) return undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    if (size > LIMITS.bytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function unpack(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(LIMITS.bytes, "bytes, once unpacked");
    throw new InputError(`damaged gzip data: ${(error as Error).message}`);
  }
}
