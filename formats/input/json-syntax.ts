import { InputError } from "../../model/errors.js";
import { lineBreaks } from "./messages.js";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `JSON.parse`, with a typed error that names the file and, where the engine tells the position, the line. */
export function parseJson(text: string, file?: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [cause, position] = (error as SyntaxError).message.split(/(?: in JSON)? at position /);
    const line = position === undefined ? undefined : 1 + lineBreaks(text, 0, Number.parseInt(position, 10));
    throw new InputError(`not valid JSON: ${cause.replace(/\s+/g, " ")}`, { file, line });
  }
}

/** Whether `text` begins as a JSON object or array does, stray comments aside. A title such as "[draft]" does not. */
export function isJson(text: string): boolean {
  return /^\s*((\/\/|```).*\n\s*)*(\{|\[\s*[-\d"[\]{])/.test(text);
}
