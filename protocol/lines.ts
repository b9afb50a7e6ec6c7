/** The lines of the protocol: how a stream is cut into them, and how one is read as a reply. */

import { excerpt } from "../formats/input/messages.js";

/** The longest line of the protocol, in characters. */
export const MAX_LINE = 32 * 2 ** 20;

export type Line =
  /** `ended` is false for text that the stream's end cut off before a newline. */
  | { readonly text: string; readonly ended: boolean }
  /** Given as soon as the limit is passed. The rest of that line is dropped. */
  | "too-long";

/** The lines of a UTF-8 stream that are not blank, without a byte-order mark, a carriage return or other padding. */
export async function* splitLines(chunks: AsyncIterable<Uint8Array>, limit = MAX_LINE): AsyncGenerator<Line, void> {
  const decoder = new TextDecoder();
  let pending: string | undefined = "";
  for await (const chunk of chunks) {
    const pieces = decoder.decode(chunk, { stream: true }).split("\n");
    for (const [i, piece] of pieces.entries()) {
      if (pending !== undefined) pending += piece;
      if (pending !== undefined && pending.length > limit) {
        pending = undefined;
        yield "too-long";
      }
      if (i === pieces.length - 1) break;
      if (pending?.trim()) yield { text: pending.trim(), ended: true };
      pending = "";
    }
  }
  if (pending?.trim()) yield { text: pending.trim(), ended: false };
}

export type ReadReply =
  | { readonly result: unknown }
  | { readonly error: { readonly code: unknown; readonly message?: unknown } }
  /** The line is no reply to this request: the rest of a sentence that starts "Asked for OP, the program". */
  | { readonly defect: string };

/** A JSON string, which stays, or a bare NaN or infinity as Python, C and MATLAB print them. */
const NON_FINITE = /"(?:[^"\\]|\\.)*"|([+-]?\b(?:nan|inf|infinity)\b)/gi;

/** Reads a program's line as the reply to request `id`. The result's shape is left to `readResult`. */
export function readReply(line: string, id: number): ReadReply {
  const reply = parseLeniently(line);
  if (reply === undefined || !("id" in reply || "result" in reply || "error" in reply)) {
    return { defect: `printed a line that is not a reply: ${quoted(line)}. ${adviceOn(line)}` };
  }
  if (reply.id !== id) {
    const given = "id" in reply ? `the id ${excerpt(reply.id)}` : "no id";
    return {
      defect: `replied with ${given} to request ${id}: ${quoted(line)}. Each request gets one reply, with its id.`,
    };
  }
  if (reply.error !== undefined && reply.error !== null) {
    return { error: typeof reply.error === "object" ? { code: undefined, ...reply.error } : { code: reply.error } };
  }
  if ("result" in reply) return { result: reply.result };
  return { defect: `replied with neither "result" nor "error": ${quoted(line)}.` };
}

/** The id that a line gives, if it is JSON and gives one. */
export function replyId(line: string): unknown {
  return parseLeniently(line)?.id;
}

/** Quoting a NaN lets the check of the result say at which entry it stands. */
function parseLeniently(line: string): Record<string, unknown> | undefined {
  return parse(line) ?? parse(line.replace(NON_FINITE, (text, bare) => (bare ? `"${text}"` : text)));
}

function parse(line: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(line));
  } catch {
    return undefined;
  }
}

function quoted(line: string): string {
  return `\`${line.length > 120 ? `${line.slice(0, 120)}…` : line}\``;
}

function adviceOn(line: string): string {
  if (line === "{") return "A reply must stand on one line: do not indent the JSON.";
  if (line.startsWith("{'")) return "JSON has double quotes: in Python, print json.dumps(reply).";
  if (line.includes("\0")) return "Replies are UTF-8, and this looks like UTF-16.";
  if (/^{\s*"(id|result|error)"/.test(line)) return "It is not valid JSON.";
  return "Standard output is for replies alone: print anything else to standard error.";
}
