import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

export const OVERRUN = "A test file ran out of time";

/** In Stryker's copy of the project, which all its processes share. */
const FOLDER = ".durations";
const [SLOWER, SPARE_MILLISECONDS] = [2, 3000];

const noteOf = (testFile: string): string => join(FOLDER, encodeURIComponent(relative(".", testFile)));

/** Notes how long a test file took without a mutant. */
export function noteDuration(testFile: string, milliseconds: number): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(noteOf(testFile), String(milliseconds));
}

/** Stryker's own rule, for one file. It applies that to all of a mutant's files together, so a hang costs minutes. */
export function timeLimit(testFile: string): number | undefined {
  const note = noteOf(testFile);
  return existsSync(note) ? SLOWER * Number(readFileSync(note, "utf8")) + SPARE_MILLISECONDS : undefined;
}
