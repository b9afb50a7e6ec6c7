/** The answering side of the protocol: each line gets one reply, whatever it holds. */

import { excerpt } from "../formats/input/messages.js";
import { HopfieldError, InputError } from "../model/errors.js";
import type { Hello } from "./hello.js";
import { type Line, MAX_LINE } from "./lines.js";
import { isProtocolOp, PROTOCOL_OPS, type ProtocolOp, parseRequest, type Request, readResult } from "./operations.js";
import { DECIMAL_PATTERN, type DecimalLimits, type ErrorReply, exceeds } from "./values.js";

/** A request's decimals may be as long as the longest answer of the reference, and span the range of a double. */
const REQUEST_DECIMALS: DecimalLimits = { length: 256, exponent: 400 };

export type Question = Exclude<Request, { op: "hello" }>;

/** What stands behind a server of the protocol. */
export interface OracleBackend {
  readonly name: string;
  readonly features: readonly string[];
  readonly maxCities: number;
  /** The operations that it answers, each with the most cities that it takes. */
  readonly limits: Readonly<Partial<Record<ProtocolOp, number>>>;
  /** The result, or `"singular"`. */
  answer(question: Question): unknown;
}

export type Reply = { readonly id: Request["id"] } & ({ readonly result: unknown } | { readonly error: ErrorReply });

/** The reply to one line, whatever it holds. */
export async function answerLine(backend: OracleBackend, line: Line): Promise<Reply> {
  let id: Request["id"] = null;
  try {
    const message = parseObject(line);
    if (typeof message.id === "string" || typeof message.id === "number") id = message.id;
    return { id, result: await answer(backend, message) };
  } catch (error) {
    if (!(error instanceof HopfieldError)) {
      return { id, error: { code: "unsupported", message: `the engine could not answer: ${error}` } };
    }
    return { id, error: { code: error.code === "not-settled" ? "unsupported" : error.code, message: error.message } };
  }
}

function parseObject(line: Line): Record<string, unknown> {
  if (line === "too-long") throw new InputError(`a line may have ${MAX_LINE} characters`, { code: "too-large" });
  let message: unknown;
  try {
    message = JSON.parse(line.text);
  } catch {
    throw new InputError(`this line is not JSON: ${excerpt(line.text, 60)}`);
  }
  if (typeof message === "object" && message !== null && !Array.isArray(message)) return { ...message };
  throw new InputError("a request must be a JSON object");
}

async function answer(backend: OracleBackend, message: Record<string, unknown>): Promise<unknown> {
  const { op } = message;
  if (typeof op !== "string") throw new InputError('a request needs an "op"');
  const limit = isProtocolOp(op) ? backend.limits[op] : undefined;
  if (limit !== undefined) requireSize(message, op, limit);
  else if (op !== "hello") {
    const reason = `there is no operation ${excerpt(op, 40)}: they are hello, ${helloOf(backend).ops.join(", ")}`;
    throw new InputError(reason, { code: "unsupported" });
  }
  const request = parseRequest(message);
  if (request.op === "hello") return helloOf(backend);
  requireShortDecimals({ ...request, id: undefined, op: undefined });
  const result = await backend.answer(request);
  if (result === "singular") throw new HopfieldError("singular", "Proposition 1's matrix is singular");
  return readResult(request.op, request, result);
}

/** It says protocol 1, as it has no one model to declare: it answers each request in the form in which it comes. */
function helloOf({ name, features, maxCities, limits }: OracleBackend): Hello {
  return {
    name,
    protocol: 1,
    ops: PROTOCOL_OPS.filter((op) => op in limits),
    features: [...features],
    maxCities,
    limits,
  };
}

/** Before the schema, which would read every entry first. */
function requireSize(message: Record<string, unknown>, op: string, limit: number): void {
  const { distances } = Object(op === "twoOpt" ? message : message.network);
  if (!Array.isArray(distances)) return;
  if (op === "swap" && distances.length !== 4) throw new InputError(`swap takes 4 cities, not ${distances.length}`);
  if (distances.length > limit) {
    throw new InputError(`${op} takes at most ${limit} cities, not ${distances.length}`, { code: "too-large" });
  }
}

function requireShortDecimals(value: unknown): void {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(requireShortDecimals);
  else if (typeof value === "string" && DECIMAL_PATTERN.test(value) && exceeds(value, REQUEST_DECIMALS)) {
    const { length, exponent } = REQUEST_DECIMALS;
    const reason = `a decimal may have ${length} characters and an exponent of ±${exponent}: ${excerpt(value, 40)}`;
    throw new InputError(reason, { code: "too-large" });
  }
}
