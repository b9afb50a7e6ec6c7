// The files that a command writes. Each is checked before the work and written whole; `-` is standard output.
import { type BigIntStats, fstatSync } from "node:fs";
import { access, constants, mkdir, realpath, stat, writeFile } from "node:fs/promises";
import { delimiter, dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { systemReason } from "../../formats/files.js";
import { InputError } from "../../model/errors.js";
import { divertText } from "./terminal.js";

type Paths = readonly (string | undefined)[];

/** No command writes such a file, and a program can use one without naming it, as in `python -m solver`. */
const SOURCE_CODE = /\.(py|ipynb|m|[ch](pp)?|cc|f(90)?|jl|r|rs|go|java|[cm]?[jt]s|sh|bat|cmd|ps1|exe)$/i;

/**
 * To call before the work: refuses an output that cannot be written, is named twice, is one of the `inputs` under any
 * name, or would replace source code. `--json` uses standard output, so with it pass `-` as one more output.
 */
export async function checkOutputs(outputs: Paths, inputs: Paths = []): Promise<void> {
  const read = await Promise.all(inputs.filter((path) => path !== undefined).map(identityOf));
  const written: string[] = [];
  for (const path of outputs) {
    if (path === undefined) continue;
    if (path === "") throw new InputError("the name of an output file is empty");
    if (path === "-") {
      if (written.includes(path)) throw new InputError("only one of --json and the files can go to standard output");
      written.push(path);
      divertText();
      continue;
    }
    const existing = await stat(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") throw unwritable(path, systemReason(error));
    });
    if (existing?.isDirectory() || /[\\/]$/.test(path)) throw unwritable(path, "it is a directory");
    if (existing && !existing.isFile()) continue;
    const identity = await identityOf(path);
    if (read.includes(identity)) throw unwritable(path, "it is also an input");
    if (written.includes(identity)) throw unwritable(path, "it is named for two outputs");
    if (existing && SOURCE_CODE.test(path)) throw unwritable(path, "it is a program, and would be overwritten");
    written.push(identity);
    try {
      if (existing) await access(path, constants.W_OK);
      await access(dirname(existing ? await realpath(path) : path), constants.W_OK);
    } catch (error) {
      const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
      throw unwritable(path, isMissing ? `there is no directory ${dirname(path)}` : systemReason(error));
    }
  }
}

/** The files that a command line may use, as inputs for `checkOutputs`: its program, and any word of any argument. */
export function filesNamedBy(command: readonly string[]): string[] {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command[0] ?? ""));
  const words = command.flatMap((argument) => argument.split(/[\s="'(),;<>|&]+/));
  return [...onPath, ...command, ...words].filter((word) => word !== "" && word !== "-");
}

/** Writes a file whole or not at all, gzipped if its name ends in .gz. A device or a pipe is never replaced. */
export async function writeOutput(path: string, data: string | Uint8Array): Promise<void> {
  if (path === "-") return void process.stdout.write(data);
  const { default: writeFileAtomic } = await import("write-file-atomic");
  const bytes = /\.gz$/i.test(path) ? gzipSync(data) : Buffer.from(data);
  const existing = await stat(path).catch(() => undefined);
  try {
    await (existing && !existing.isFile() ? writeFile(path, bytes) : writeFileAtomic(path, bytes));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw unwritable(path, systemReason(error));
  }
}

/** Makes the folder for a command's output, unless it is there. */
export async function makeFolder(path: string): Promise<void> {
  if (path === "") throw new InputError("the name of the output folder is empty");
  if (path === "-") throw new InputError("this command writes several files, so its output must be a folder, not -");
  await mkdir(path, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EEXIST" ? "it is a file" : systemReason(error);
    throw new InputError(`cannot be made a folder: ${reason}`, { file: path });
  });
}

/** The same for every name of one file: a link, another letter case, or `-` when standard input comes from it. */
async function identityOf(path: string): Promise<string> {
  const find = async (): Promise<BigIntStats> =>
    path === "-" ? fstatSync(0, { bigint: true }) : stat(path, { bigint: true });
  const found = await find().catch(() => undefined);
  // Some network drives number no file.
  return found?.ino ? `${found.dev}:${found.ino}` : resolve(path);
}

function unwritable(file: string, reason: string): InputError {
  return new InputError(`cannot be written: ${reason}`, { file });
}
