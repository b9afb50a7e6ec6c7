// The asking side of the protocol: a program is started, greeted, and sent one request at a time.
import { once } from "node:events";
import { describeIssue, excerpt } from "../formats/input/messages.js";
import { InputError } from "../model/errors.js";
import { declarationOf, type Hello, helloSchema } from "./hello.js";
import { type Line, MAX_LINE, type ReadReply, readReply, splitLines } from "./lines.js";
import { type ProcessGroup, startProcessGroup, within } from "./process.js";
import { errorSchema } from "./values.js";

/** The seconds that a program has for each reply, its start included. */
const DEFAULT_TIMEOUT = 20;
/** How long a program whose input was closed may take to end, in milliseconds. */
const GRACE = 1000;
const STDERR_TAIL = { characters: 2000, lines: 20 };

/** The subject gave no answer that a claim could judge. */
export class SubjectFault extends Error {
  override readonly name: string = "SubjectFault";

  constructor(
    readonly kind: "error" | "malformed" | "crash" | "timeout",
    message: string,
    /** `stderr` is there, if only as "", whenever the fault ended a program, which must now be started again. */
    readonly details: { readonly actual?: unknown; readonly stderr?: string } = {},
  ) {
    super(message);
  }
}

/** A program that has answered hello. After a crash, or after `stop`, the next request starts it again. */
export interface Client {
  readonly hello: Hello;
  /**
   * The result as the program gave it, or `"singular"`.
   * @throws SubjectFault if the program gives none.
   */
  ask(op: string, request: object): Promise<unknown>;
  /** Ends the process, and gives the tail of its standard error. */
  stop(): Promise<string>;
}

/**
 * Starts a program, given with its arguments. The caller must `stop` it.
 * @throws InputError if it cannot be started, and SubjectFault if it does not answer hello.
 */
export async function connect(command: readonly string[], timeout = DEFAULT_TIMEOUT): Promise<Client> {
  const first = await greet(command, timeout);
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

  return { hello: first.hello, ask: (op, request) => inTurn(() => ask(op, request)), stop: () => inTurn(stop) };
}

async function greet(
  command: readonly string[],
  timeout: number,
): Promise<{ conversation: Conversation; hello: Hello }> {
  const conversation = new Conversation(await startProcessGroup(command), timeout);
  const reply = await conversation.ask("hello", {});
  if ("error" in reply) {
    throw new SubjectFault("error", refusal("hello", reply.error), { stderr: await conversation.end() });
  }
  const { data: hello, error } = helloSchema.safeParse(reply.result);
  const defect = error ? describeIssue(error) : contradictionIn(hello);
  if (hello !== undefined && defect === undefined) return { conversation, hello };
  const details = { actual: reply.result, stderr: await conversation.end() };
  throw new SubjectFault("malformed", `The answer to hello is malformed: ${defect}.`, details);
}

function contradictionIn(hello: Hello): string | undefined {
  try {
    declarationOf(hello);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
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

type Answered = Exclude<ReadReply, { defect: string }>;

/** One run of a program, from its start to its end. Any fault ends it. */
class Conversation {
  private readonly lines: AsyncGenerator<Line, void>;
  private readonly exited: Promise<string>;
  private readonly stderrClosed: Promise<unknown>;
  private stderr = "";
  private requests = 0;

  constructor(
    private readonly group: ProcessGroup,
    private readonly seconds: number,
  ) {
    const { child } = group;
    this.lines = splitLines(child.stdout);
    // A write to a program that has ended fails. Its end is what gets reported.
    child.stdin.on("error", () => {});
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.stderr = (this.stderr + text).slice(-STDERR_TAIL.characters);
    });
    this.stderrClosed = once(child.stderr, "close");
    this.exited = once(child, "exit").then(([status, signal]) => {
      // Its children would hold the pipes open.
      group.kill();
      return signal === null ? `ended with status ${status}` : `was killed by ${signal}`;
    });
  }

  /** @throws SubjectFault if the program does anything but reply. */
  async ask(op: string, request: object): Promise<Answered> {
    const id = ++this.requests;
    this.group.child.stdin.write(`${JSON.stringify({ id, op, ...request })}\n`);
    const coming = this.lines.next().then(
      ({ value }) => value ?? undefined,
      () => undefined,
    );
    const line = await within(this.seconds * 1000, coming);
    if (line === "late") throw await this.fault("timeout", op, await this.whyLate(coming));
    if (line === undefined) {
      const end = await within(GRACE, this.exited);
      throw await this.fault("crash", op, `${end === "late" ? "closed its standard output" : end} without answering.`);
    }
    if (line === "too-long") {
      throw await this.fault("malformed", op, `wrote more than ${MAX_LINE} characters without ending the line.`);
    }
    const reply = readReply(line.text, id);
    if (!("defect" in reply)) return reply;
    const end = line.ended ? "late" : await within(GRACE, this.exited);
    if (end !== "late") throw await this.fault("crash", op, `${end} in the middle of a line.`);
    throw await this.fault("malformed", op, reply.defect);
  }

  /** Closes the program's input, kills what is left after `grace` milliseconds, and gives the tail of its stderr. */
  async end(grace = GRACE): Promise<string> {
    const { stdin, stdout, stderr } = this.group.child;
    stdin.end();
    await within(grace, this.exited);
    this.group.kill();
    await within(GRACE, Promise.all([this.exited, this.stderrClosed]));
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
    return this.stderr.trimEnd().split(/\r?\n/).slice(-STDERR_TAIL.lines).join("\n");
  }

  /** A program that holds its reply in a buffer gives it up when its input ends. One that hangs does not. */
  private async whyLate(coming: Promise<Line | undefined>): Promise<string> {
    this.group.child.stdin.end();
    const line = await within(GRACE, coming);
    const late = `gave no answer within ${this.seconds} s`;
    if (typeof line !== "object") return `${late}. It hangs, or it needs a longer --timeout.`;
    if (!line.ended) return `${late}: what it wrote has no newline. End each reply with one, and flush.`;
    return (
      `${late}, but answered once its input was closed. Flush standard output after each reply, and read one line at ` +
      "a time. If it was merely slow, give a longer --timeout."
    );
  }

  private async fault(kind: SubjectFault["kind"], op: string, what: string): Promise<SubjectFault> {
    const stderr = await this.end(kind === "timeout" ? 0 : GRACE / 10);
    return new SubjectFault(kind, `Asked for ${op}, the program ${what}`, { stderr });
  }
}
