// The pieces of which messages about a user's input are made.
import type { ZodError } from "zod";

const LONGEST = 40;

/** A piece of the user's text for a message: in quotes, on one line, and short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
}

export function cityCount(cities: number): string {
  return `${cities.toLocaleString("en")} ${cities === 1 ? "city" : "cities"}`;
}

/** A value as short text for a message: JSON where it has any, cut at `length` characters. */
export function excerpt(value: unknown, length = 120): string {
  const text = asText(value);
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function asText(value: unknown): string {
  if (typeof value === "number") return String(value);
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return String(value);
  }
}

/** The first thing that a schema objects to, as `network.distances[1][2]: expected …`. */
export function describeIssue({ issues: [{ path, message }] }: ZodError): string {
  const at = path.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i > 0 ? "." : ""}${String(key)}`));
  const reason = message.replace(/^Invalid input: /, "").replace(/^(expected .*), received undefined$/, "missing ($1)");
  return at.length === 0 ? reason : `${at.join("")}: ${reason}`;
}

/** How many lines end between two offsets of `text`. */
export function lineBreaks(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (text[at] === "\n") count++;
  return count;
}
