import { HopfieldError, InputError } from "../../model/errors.js";
import { describeIssue, excerpt } from "../input/messages.js";
import { type DecimalLimits, exceeds } from "./decimal-pattern.js";
import { type ErrorReply, type Hello, type Request, requestSchema } from "./messages.js";
import { isProtocolOp, PROTOCOL_OPS, type ProtocolOp, readResult } from "./read-result.js";
import { type Line, MAX_LINE } from "./split-lines.js";

/** A request's decimals may be as long as the longest answer of the reference, and span the range of a double. */
const REQUEST_DECIMALS: DecimalLimits = { length: 256, exponent: 400 };

export type Question = Exclude<Request, { op: "hello" }>;

/** What stands behind a server of the protocol. */
export interface Engine {
  readonly name: string;
  readonly features: readonly string[];
  readonly maxCities: number;
  /** The most cities that each operation takes. A swap has four. */
  readonly limits: Readonly<Record<Exclude<ProtocolOp, "swap">, number>>;
  /** The result, or `"singular"`. */
  answer(question: Question): unknown;
}

export type Reply = { readonly id: Request["id"] } & ({ readonly result: unknown } | { readonly error: ErrorReply });

/** The reply to one line, whatever it holds. */
export async function answerLine(engine: Engine, line: Line): Promise<Reply> {
  let id: Request["id"] = null;
  try {
    const message = parseObject(line);
    if (typeof message.id === "string" || typeof message.id === "number") id = message.id;
    return { id, result: await answer(engine, message) };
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

async function answer(engine: Engine, message: Record<string, unknown>): Promise<unknown> {
  const { op } = message;
  if (typeof op !== "string") throw new InputError('a request needs an "op"');
  if (isProtocolOp(op)) requireSize(message, op, engine.limits);
  else if (op !== "hello") {
    const reason = `there is no operation ${excerpt(op, 40)}: they are hello, ${PROTOCOL_OPS.join(", ")}`;
    throw new InputError(reason, { code: "unsupported" });
  }
  const { data: request, error } = requestSchema.safeParse(message);
  if (error) throw new InputError(describeIssue(error));
  if (request.op === "hello") return helloOf(engine);
  requireShortDecimals({ ...request, id: undefined, op: undefined });
  const result = await engine.answer(request);
  if (result === "singular") throw new HopfieldError("singular", "Proposition 1's matrix is singular");
  return readResult(request.op, request, result);
}

function helloOf({ name, features, maxCities, limits }: Engine): Hello {
  return { name, protocol: 1, ops: [...PROTOCOL_OPS], features: [...features], maxCities, limits };
}

/** Before the schema, which would read every entry first. */
function requireSize(message: Record<string, unknown>, op: ProtocolOp, limits: Engine["limits"]): void {
  const { distances } = Object(op === "twoOpt" ? message : message.network);
  if (!Array.isArray(distances)) return;
  if (op === "swap") {
    if (distances.length !== 4) throw new InputError(`swap takes 4 cities, not ${distances.length}`);
  } else if (distances.length > limits[op]) {
    throw new InputError(`${op} takes at most ${limits[op]} cities, not ${distances.length}`, { code: "too-large" });
  }
}

function requireShortDecimals(value: unknown): void {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(requireShortDecimals);
  else if (typeof value === "string" && exceeds(value, REQUEST_DECIMALS)) {
    const { length, exponent } = REQUEST_DECIMALS;
    const reason = `a decimal may have ${length} characters and an exponent of ±${exponent}: ${excerpt(value, 40)}`;
    throw new InputError(reason, { code: "too-large" });
  }
}
