// Words and numbers as every view writes them.
import type { Family } from "../model/families.js";

/** A user's text on one line of a terminal: control characters, and those that reorder text, are spelled out. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A tour's length: whole numbers in full, others to ten digits. */
export function formatLength(length: number): string {
  return String(Number.isInteger(length) ? length : Number(length.toPrecision(10)));
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.9995) return `${Number((1000 * seconds).toPrecision(seconds < 0.01 ? 2 : 3))} ms`;
  if (seconds < 99.5) return `${Number(seconds.toPrecision(2))} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** "1 trial", "1,000 trials". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;
}

/** The columns of a terminal that text is fitted to. */
export const WIDTH = 100;

/** Lines are broken between words, so a longer word stays whole. */
export function wrapped(text: string, width: number = WIDTH): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g");
  return text.split("\n").flatMap((part) => printable(part).match(line) ?? []);
}

export const NETWORK_NAMES: Readonly<Record<Family, string>> = {
  "hopfield-tank": "a Hopfield–Tank network",
  "sum-to-one": "a sum-to-one network",
  "sum-to-one-forward": "a forward sum-to-one network",
  qubo: "a QUBO",
  general: "a network with eight given coefficients",
  "talavan-yanez": "a Talaván–Yáñez network",
};
