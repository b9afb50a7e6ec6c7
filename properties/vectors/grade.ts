// Grading a file of a program's replies against the vectors.
import { excerpt } from "../../formats/input/messages.js";
import { type ReadReply, readReply, replyId } from "../../protocol/lines.js";
import { PROTOCOL_OPS, type ProtocolOp, readResult } from "../../protocol/operations.js";
import { MisshapenResult } from "../../protocol/results.js";
import type { Cause, Diagnosis, Exchange } from "../cause.js";
import { explainBehaviour, explainFamily } from "../diagnosis/known-mutants.js";
import { explainAnswers } from "../diagnosis/paper.js";
import { broken, type Finding, type Outcome } from "../outcome.js";
import type { Counterexample } from "../runner/certificate.js";
import { counterexampleOf } from "../runner/explanation.js";
import type { VectorFile } from "./file.js";
import { checkAnswer, type TestVector } from "./vector.js";

/** A diagnosis is sought in this many of an operation's failures. */
const MAX_DIAGNOSED = 8;

export interface OperationGrade {
  readonly op: ProtocolOp;
  /** `skipped`: no vector was answered, other than with `unsupported`. */
  readonly status: "passed" | "failed" | "skipped";
  readonly vectors: number;
  readonly passed: number;
  /** The ids of the vectors with a wrong answer, and of those with none. Both are empty if it is skipped. */
  readonly wrong: readonly number[];
  readonly missing: readonly number[];
  /** One wrong answer, explained. */
  readonly example?: Pick<TestVector, "id" | "hunts"> & Omit<Counterexample, "input">;
}

export interface Grade {
  /** `passed` needs an operation that passed, none that failed, and no stray line. */
  readonly verdict: "passed" | "failed";
  readonly precision: VectorFile["precision"];
  readonly operations: readonly OperationGrade[];
  readonly strays: readonly StrayLine[];
}

/** Grades the text of a file of protocol replies. */
export function gradeAnswers({ vectors, precision, declared }: VectorFile, answers: string): Grade {
  const { replies, strays } = readAnswers(answers, new Set(vectors.map(({ id }) => id)));
  // The answers to the other vectors are the fresh inputs that a diagnosis has to predict.
  const exchanges = vectors.map((vector) => exchangeOf(vector, replies));
  let explained: Diagnosis[] | undefined;
  const diagnosis: Diagnosis = (failure) => {
    explained ??= declared
      ? [explainFamily(exchanges, declared, precision)]
      : [explainAnswers(exchanges, { precision }), explainBehaviour(exchanges)];
    return explained.flatMap((each) => each(failure));
  };
  const operations = PROTOCOL_OPS.flatMap((op) => {
    const own = vectors.filter(({ request }) => request.op === op);
    return own.length === 0 ? [] : gradeOperation(op, own, replies, diagnosis);
  });
  const any = (wanted: OperationGrade["status"]): boolean => operations.some(({ status }) => status === wanted);
  const verdict = any("passed") && !any("failed") && strays.length === 0 ? "passed" : "failed";
  return { verdict, precision, operations, strays };
}

interface Wrong {
  readonly vector: TestVector;
  readonly finding: Finding;
}

function gradeOperation(
  op: ProtocolOp,
  vectors: readonly TestVector[],
  replies: ReadonlyMap<number, ReadReply>,
  diagnosis: Diagnosis,
): OperationGrade {
  const missing: number[] = [];
  const answerTo = (wanted: number): unknown =>
    vectors.filter(({ id }) => id === wanted).map((vector) => exchangeOf(vector, replies).answer)[0];
  const failures: Wrong[] = [];
  for (const vector of vectors) {
    const reply = replies.get(vector.id);
    const outcome = !isAnswer(reply)
      ? undefined
      : checkReply(vector, reply, vector.rule === "difference" ? answerTo(vector.from) : undefined);
    if (outcome === undefined) missing.push(vector.id);
    else if (outcome.kind === "broken") failures.push({ vector, finding: outcome.finding });
  }
  const passed = vectors.length - missing.length - failures.length;
  const counts = { vectors: vectors.length, passed, wrong: failures.map(({ vector }) => vector.id) };
  if (!vectors.some(({ id }) => isAnswer(replies.get(id)))) return { op, status: "skipped", ...counts, missing: [] };

  const causesOf = ({ vector }: Wrong): Cause[] => diagnosis([exchangeOf(vector, replies)]);
  const shown = failures.slice(0, MAX_DIAGNOSED).find((wrong) => causesOf(wrong).length > 0) ?? failures.at(0);
  const example = shown && exampleOf(shown, causesOf(shown));
  return { op, status: passed === vectors.length ? "passed" : "failed", ...counts, missing, example };
}

function exampleOf(
  { vector: { id, hunts, request }, finding }: Wrong,
  causes: readonly Cause[],
): OperationGrade["example"] {
  const failure = { kind: "wrong-answer", finding, request: { id, ...request }, input: undefined } as const;
  return { id, hunts, ...counterexampleOf(failure, causes) };
}

function isAnswer(reply: ReadReply | undefined): reply is ReadReply {
  return reply !== undefined && !("error" in reply && reply.error.code === "unsupported");
}

/** Undefined for a difference from a vector that has no well-formed answer: it counts as unanswered. */
function checkReply(vector: TestVector, reply: ReadReply, other: unknown): Outcome | undefined {
  if (!("result" in reply)) {
    const what = "error" in reply ? `answered with the error ${excerpt(reply.error, 200)}.` : reply.defect;
    return broken(`Asked for ${vector.request.op}, the program ${what}`, vector.expected, null);
  }
  const outcome = checkAnswer(vector, reply.result, other ?? 0);
  const isMalformed = outcome.kind === "broken" && outcome.finding.entry === undefined;
  return vector.rule === "difference" && other === undefined && !isMalformed ? undefined : outcome;
}

function exchangeOf({ id, request }: TestVector, replies: ReadonlyMap<number, ReadReply>): Exchange {
  try {
    return { request, answer: readResult(request.op, request, Object(replies.get(id)).result) };
  } catch (error) {
    if (error instanceof MisshapenResult) return { request };
    throw error;
  }
}

/** A line that answers no vector, or one that was already answered. */
export interface StrayLine {
  /** From 1. */
  readonly line: number;
  readonly reason: string;
}

interface Answers {
  readonly replies: ReadonlyMap<number, ReadReply>;
  readonly strays: readonly StrayLine[];
}

/** A program's replies, one a line, in any order. Blank lines are passed over. */
function readAnswers(text: string, ids: ReadonlySet<number>): Answers {
  const replies = new Map<number, ReadReply>();
  const strays: StrayLine[] = [];
  for (const [at, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    const id = replyId(line);
    if (typeof id === "number" && ids.has(id) && !replies.has(id)) {
      replies.set(id, readReply(line, id));
      continue;
    }
    strays.push({ line: at + 1, reason: whyStray(line, id, typeof id === "number" && ids.has(id)) });
  }
  return { replies, strays };
}

function whyStray(line: string, id: unknown, known: boolean): string {
  if (known) return `a second answer to vector ${id}`;
  return id === undefined ? `not a reply with an id: ${excerpt(line, 60)}` : `no vector has the id ${excerpt(id, 40)}`;
}
