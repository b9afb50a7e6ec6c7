import type { ZodType } from "zod";
import { InputError } from "../model/errors.js";
import { describeIssue, excerpt } from "./input/messages.js";

/** Checks the JSON of a file that we wrote: its format, then that its version is at most `newest`, then its shape. */
export function readVersioned<Value>(
  json: unknown,
  file: string,
  format: string,
  schema: ZodType<Value>,
  newest = 1,
): Value {
  const { format: found, formatVersion } = Object(json);
  if (found !== format) {
    const instead = found === undefined ? "it names no format" : `its format is ${excerpt(found, 40)}`;
    throw new InputError(`not a ${format} file: ${instead}`, { file });
  }
  if (typeof formatVersion === "number" && formatVersion > newest) {
    const reason = `its format has version ${formatVersion}, and this hopfield-tsp reads version ${newest}: upgrade it`;
    throw new InputError(reason, { file, code: "unsupported" });
  }
  const parsed = schema.safeParse(json);
  if (!parsed.success) throw new InputError(`a damaged ${format} file: ${describeIssue(parsed.error)}`, { file });
  return parsed.data;
}
