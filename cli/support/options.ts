// The parts from which a command is declared: parsers of its options' values, and the examples in its help.
import { relative } from "node:path";
import { InvalidArgumentError } from "commander";
import { packageFile } from "./process.js";

/** Parses an option's value as a whole number from `min` to `max`. `1e3` is one; `3x` and `0x10` are not. */
export function integer(min: number, max: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = max === Number.MAX_SAFE_INTEGER ? `, ${min} or more` : ` from ${min} to ${max}`;
  return numberThat((value) => Number.isInteger(value) && value >= min && value <= max, `a whole number${range}`);
}

export const finiteNumber: (text: string) => number = numberThat(() => true, "a number");

export const positiveNumber: (text: string) => number = numberThat((value) => value > 0, "a number above 0");

/** Parses an option's value as a finite decimal number that `holds`; a refusal says that `wanted` was expected. */
export function numberThat(holds: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
    if (Number.isFinite(value) && holds(value)) return value;
    throw new InvalidArgumentError(`Expected ${wanted}.`);
  };
}

/** Parses an option's value as a list with commas between its items. */
export function listOf<T>(parseItem: (text: string) => T): (text: string) => T[] {
  return (text) => text.split(",").map((item) => parseItem(item.trim()));
}

/** Parses `--shard I/N`. */
export function shard(text: string): { index: number; count: number } {
  const [, index, count] = (/^(\d{1,15})\/(\d{1,15})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Expected I/N, with I from 1 to N.");
}

/**
 * The end of a command's help: `.addHelpText("after", examples("verify a.tsp a.tour"))`. A path that starts with
 * `examples/` is shown as the path to that file of the package, so that the line can be pasted wherever the user is.
 */
export function examples(...commandLines: readonly string[]): () => string {
  return () => {
    const lines = commandLines.map((line) => `  $ hopfield-tsp ${line.replace(/(?<= )examples\/\S+/g, pathFromHere)}`);
    return [`\nExample${lines.length > 1 ? "s" : ""}:`, ...lines].join("\n");
  };
}

function pathFromHere(example: string): string {
  const whole = packageFile(example);
  const near = relative(process.cwd(), whole);
  const path = near.startsWith("..") ? whole : near;
  if (process.platform === "win32") return /[^\w.:\\-]/.test(path) ? `"${path}"` : path;
  return /[^\w./@-]/.test(path) ? `'${path.replaceAll("'", "'\\''")}'` : path;
}
