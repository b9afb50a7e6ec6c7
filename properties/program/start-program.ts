import { describeIssue } from "../../formats/describe-issue.js";
import { excerpt } from "../../formats/excerpt.js";
import { errorSchema, type Hello, resultSchemas } from "../../formats/protocol/messages.js";
import { isProtocolOp } from "../../formats/protocol/read-result.js";
import type { Program } from "../runner/program.js";
import { SubjectFault } from "../runner/subject-fault.js";
import { type Answered, Conversation } from "./conversation.js";

/** The seconds that a program has for each reply, its start included. */
const DEFAULT_TIMEOUT = 20;

/**
 * An outside program as a subject, with the operations that its hello lists. After a crash it is started again.
 * The caller must `stop` it.
 * @throws InputError if it cannot be started, and SubjectFault if it does not answer hello.
 */
export async function startProgram(command: readonly string[], timeout = DEFAULT_TIMEOUT): Promise<Program> {
  const first = await greet(command, timeout);
  const { name, ops, features, maxCities } = first.hello;
  let conversation: Conversation | undefined = first.conversation;
  let turn: Promise<unknown> = Promise.resolve();

  /** A claim may ask two things at once, and the protocol takes one at a time. */
  function inTurn<Value>(act: () => Promise<Value>): Promise<Value> {
    const done = turn.then(act);
    turn = done.catch(() => {});
    return done;
  }

  async function ask(op: string, request: object): Promise<unknown> {
    const current = conversation ?? (await greet(command, timeout)).conversation;
    conversation = undefined;
    const reply = await current.ask(op, request);
    conversation = current;
    if ("result" in reply) return reply.result;
    if (op === "saddle" && reply.error.code === "singular") return "singular";
    throw new SubjectFault("error", refusal(op, reply.error));
  }

  async function stop(): Promise<string> {
    const current = conversation;
    conversation = undefined;
    return (await current?.end()) ?? "";
  }

  const operations = ops.filter(isProtocolOp).map((op) => [op, (request: object) => inTurn(() => ask(op, request))]);
  return {
    ...Object.fromEntries(operations),
    name,
    features: features ?? undefined,
    maxCities: maxCities ?? undefined,
    command,
    stop: () => inTurn(stop),
  };
}

async function greet(
  command: readonly string[],
  timeout: number,
): Promise<{ conversation: Conversation; hello: Hello }> {
  const conversation = await Conversation.start(command, timeout);
  const reply = await conversation.ask("hello", {});
  if ("error" in reply) {
    throw new SubjectFault("error", refusal("hello", reply.error), { stderr: await conversation.end() });
  }
  const { data: hello, error } = resultSchemas.hello.safeParse(reply.result);
  if (hello !== undefined) return { conversation, hello };
  const details = { actual: reply.result, stderr: await conversation.end() };
  throw new SubjectFault("malformed", `The answer to hello is malformed: ${describeIssue(error)}.`, details);
}

const ADVICE: Readonly<Record<string, string>> = {
  invalid: "The request is valid.",
  singular: "Only saddle may answer so.",
  unsupported: "Its hello lists the operation: one that it does not offer in full must be left out of ops.",
  "too-large": "The request is within its maxCities: if it takes fewer cities, its hello must say so.",
};

function refusal(op: string, { code, message }: Extract<Answered, { error: unknown }>["error"]): string {
  const said = `Asked for ${op}, the program answered the error ${excerpt(code)}`;
  const detail = message === undefined ? "" : ` (${excerpt(message, 300)})`;
  if (op === "hello") return `${said}${detail}. Every program must answer hello.`;
  const known = errorSchema.shape.code.safeParse(code).data;
  return `${said}${detail}. ${known ? ADVICE[known] : `The codes are ${errorSchema.shape.code.options.join(", ")}.`}`;
}
