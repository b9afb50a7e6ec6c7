import { access, constants, mkdir, realpath, stat, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { systemReason } from "../../formats/files.js";
import { InputError } from "../../model/errors.js";

type Paths = readonly (string | undefined)[];

/** To call before the work: refuses an output that cannot be written, is named twice, or is one of the `inputs`. */
export async function checkOutputs(outputs: Paths, inputs: Paths = []): Promise<void> {
  const read = await Promise.all(inputs.filter((path) => path !== undefined).map(canonical));
  const written: string[] = [];
  for (const path of outputs) {
    if (path === undefined) continue;
    if (path === "") throw new InputError("the name of an output file is empty");
    const existing = await stat(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") throw unwritable(path, systemReason(error));
    });
    if (existing?.isDirectory() || /[\\/]$/.test(path)) throw unwritable(path, "it is a directory");
    if (existing && !existing.isFile()) continue;
    const target = await canonical(path);
    if (read.includes(target)) throw unwritable(path, "it is also an input");
    if (written.includes(target)) throw unwritable(path, "it is named for two outputs");
    written.push(target);
    try {
      if (existing) await access(target, constants.W_OK);
      await access(dirname(target), constants.W_OK);
    } catch (error) {
      const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
      throw unwritable(path, isMissing ? `there is no directory ${dirname(path)}` : systemReason(error));
    }
  }
}

/** Writes a file whole or not at all. A device or a pipe, such as /dev/stdout, is written to and never replaced. */
export async function writeOutput(path: string, data: string | Uint8Array): Promise<void> {
  const { default: writeFileAtomic } = await import("write-file-atomic");
  const existing = await stat(path).catch(() => undefined);
  try {
    await (existing && !existing.isFile() ? writeFile(path, data) : writeFileAtomic(path, Buffer.from(data)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw unwritable(path, systemReason(error));
  }
}

/** Makes the folder for a command's output, unless it is there. */
export async function makeFolder(path: string): Promise<void> {
  if (path === "") throw new InputError("the name of the output folder is empty");
  await mkdir(path, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EEXIST" ? "it is a file" : systemReason(error);
    throw new InputError(`cannot be made a folder: ${reason}`, { file: path });
  });
}

function canonical(path: string): Promise<string> {
  return realpath(path).catch(() => resolve(path));
}

function unwritable(file: string, reason: string): InputError {
  return new InputError(`cannot be written: ${reason}`, { file });
}
