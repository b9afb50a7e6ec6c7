// What a command writes: results to standard output, and warnings, errors and progress to standard error.
import picocolors from "picocolors";
import { printable } from "../../views/text.js";

/** Colours for a terminal, and none for a pipe or under NO_COLOR. picocolors alone would colour any pipe under CI. */
export function colorsFor(stream: { readonly isTTY?: boolean }): ReturnType<typeof picocolors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY === true && TERM !== "dumb";
  return picocolors.createColors(wanted && !NO_COLOR);
}

const preface: string[] = [];
let isDiverted = false;

/** Writes a result to standard output, ending in one line break. Users' text in it must have been made `printable`. */
export function print(text: string): void {
  const lines = [...preface.splice(0), text.endsWith("\n") ? text : `${text}\n`];
  (isDiverted ? process.stderr : process.stdout).write(lines.join("\n"));
}

/** Puts a line above the next text that is printed. JSON has no place for it, and an error drops it. */
export function printAboveResult(line: string): void {
  preface.push(printable(line));
}

/** Sends printed text to standard error from now on, because a file is to be written to standard output. */
export function divertText(): void {
  isDiverted = true;
}

/** Writes one JSON value to standard output. The escapes that make it harmless to a terminal are JSON's own. */
export function printJson(value: unknown): void {
  process.stdout.write(`${printable(JSON.stringify(value))}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`${colorsFor(process.stderr).yellow("warning:")} ${printable(message)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${colorsFor(process.stderr).red("error:")} ${message.split("\n").map(printable).join("\n")}\n`);
}

export interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const REDRAW_EVERY = 200;
const ERASE_LINE = "\r\u001b[K";

/**
 * Keeps a line of progress up to date on a terminal, and writes nothing anywhere else. A short run never shows it.
 * The result erases it for good: call that before printing anything.
 */
export function statusLine(text: () => string, terminal: Terminal = process.stderr): () => void {
  if (!terminal.isTTY || process.env.TERM === "dumb") return () => {};
  // A line that wrapped could not be erased.
  const draw = (): unknown => terminal.write(ERASE_LINE + text().slice(0, (terminal.columns || 80) - 1));
  const timer = setInterval(draw, REDRAW_EVERY).unref();
  return () => {
    clearInterval(timer);
    terminal.write(ERASE_LINE);
  };
}
