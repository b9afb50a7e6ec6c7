// One case of a claim: how its input is drawn, and who is to blame when its check does not hold.

import { type Arbitrary, Random, type Value } from "fast-check";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { HopfieldError, InputError } from "../../model/errors.js";
import { SubjectFault } from "../../protocol/client.js";
import { isProtocolOp, type ProtocolOp, readResult, type Shaping } from "../../protocol/operations.js";
import { MisshapenResult } from "../../protocol/results.js";
import type { Exchange } from "../cause.js";
import type { Claim, Scope } from "../claim.js";
import { whyNotAccepted } from "../generators/accepted.js";
import type { InspectableSubject, Operation, Operations } from "../operations.js";
import type { Finding, Outcome } from "../outcome.js";
import type { Counterexample } from "./certificate.js";

/** Case `index` of a claim depends on nothing but the seed, the claim's id and the index, so any shard can make it. */
export function generateCase<Input>(given: Arbitrary<Input>, seed: number, claim: string, index: number): Value<Input> {
  const state = [0, 1, 2, 3].map((word) => hash(`${word} ${seed} ${claim} ${index}`));
  // fast-check's own schedule: one draw in `bias` leans to small and edge values, most often in the first cases.
  const bias = 1 + String(index + 1).length;
  return given.generate(new Random(xoroshiro128plusFromState(state)), bias);
}

/** MurmurHash's mixing, a character at a time. */
function hash(text: string): number {
  let h = 0x9e3779b9;
  for (const character of text) {
    h = Math.imul(h ^ character.charCodeAt(0), 0x85ebca6b);
    h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
    h ^= h >>> 16;
  }
  return h;
}

export interface Failure {
  readonly kind: Counterexample["kind"];
  readonly finding: Finding;
  readonly request: Record<string, unknown>;
  readonly input: unknown;
  /** What the subject was asked in the protocol during the case, and what it answered. */
  readonly exchanges: readonly Exchange[];
  readonly stderr?: string;
  /** Whether a fresh process did otherwise on the same input. */
  readonly unrepeatable?: true;
}

export type CaseResult = Exclude<Outcome, { kind: "broken" }> | { readonly kind: "failed"; readonly failure: Failure };

/** A claim's own code threw. That says nothing about the subject, so the run ends without a verdict. */
export class ClaimError extends Error {
  override readonly name: string = "ClaimError";

  constructor(
    readonly claim: string,
    readonly input: unknown,
    cause: unknown,
  ) {
    super(
      `the claim ${claim} could not be checked, which is a fault of the claim and not of the subject: ${cause}\n` +
        `Its input was ${JSON.stringify(input)}`,
      { cause },
    );
  }
}

const SHORTAGE =
  /allocation failed|could not allocate|cannot allocate|out of memory|\b(ERR_WORKER_(OUT_OF_MEMORY|INIT_FAILED)|ENOMEM|EAGAIN|EMFILE)\b/i;

/** The refusal to give in place of an error that only says that this machine has run short. */
export function lackOfResources(error: unknown): HopfieldError | undefined {
  if (!(error instanceof Error) || error instanceof SubjectFault) return undefined;
  if (!SHORTAGE.test(`${Object(error).code} ${error.message}`)) return undefined;
  const reason = `certify ran short of memory or threads, so there is no verdict (${error.message})`;
  return new InputError(`${reason}. Try fewer --threads, or a higher limit`, { code: "too-large" });
}

/** @throws ClaimError if the claim's own code throws, and HopfieldError if this process lacks the resources. */
export async function tryCase(
  subject: InspectableSubject,
  claim: Claim,
  input: unknown,
  scope: Scope,
): Promise<CaseResult> {
  const watch = watchSubject(subject, claim.needs, scope);
  const { exchanges } = watch;
  const blame = (error: unknown): CaseResult => {
    const request = watch.thrown.get(error) ?? watch.request;
    const { kind, message, details } = error instanceof SubjectFault ? error : asFault(error, request.op);
    const finding = { message, expected: null, actual: details.actual };
    return { kind: "failed", failure: { kind, finding, request, input, exchanges, stderr: details.stderr } };
  };
  let outcome: Outcome;
  try {
    outcome = await claim.check(watch.operations, input, scope);
  } catch (error) {
    if (error instanceof NotAccepted) return { kind: "undecided", reason: error.message };
    const lack = lackOfResources(error);
    if (lack !== undefined) throw lack;
    if (watch.thrown.has(error)) return blame(error);
    throw new ClaimError(claim.id, input, error);
  }
  // A claim may catch a refusal that it expects, but never a crash, a hang or a malformed answer.
  const hidden = [...watch.thrown.keys()].find((error) => error instanceof SubjectFault && error.kind !== "error");
  if (hidden !== undefined) return blame(hidden);
  if (outcome.kind === "broken") {
    return {
      kind: "failed",
      failure: { kind: "wrong-answer", finding: outcome.finding, request: watch.request, input, exchanges },
    };
  }
  if (outcome.kind === "held" && !((outcome.share ?? 0) <= 1)) {
    throw new ClaimError(claim.id, input, `it held with an error of ${outcome.share} times its bound`);
  }
  return outcome;
}

function asFault(error: unknown, op: unknown): SubjectFault {
  const what = error instanceof HopfieldError ? `refused with "${error.code}": ${error.message}` : `threw ${error}`;
  return new SubjectFault("error", `Asked for ${op}, the subject ${what}`);
}

/** A request that the subject has declared it does not take, as a shrunk or a stored input may make. It is not sent. */
class NotAccepted extends Error {}

/** A subject as a claim sees it during one case, and what passed between them. */
interface Watch {
  readonly operations: Operations;
  /** The last request, as a protocol message. */
  request: Record<string, unknown>;
  readonly exchanges: Exchange[];
  /** What the subject has thrown, with the request that made it: a claim may expect a refusal, and catch it. */
  readonly thrown: Map<unknown, Record<string, unknown>>;
}

function watchSubject(subject: InspectableSubject, needs: readonly Operation[], scope: Scope): Watch {
  const watched = (op: string) => async (request: object) => {
    const refusal = whyNotAccepted(scope, request);
    if (refusal !== undefined) throw new NotAccepted(refusal);
    const message = { id: 1, op, ...request };
    watch.request = message;
    try {
      if (!isProtocolOp(op)) return await Reflect.get(subject, op).call(subject, request);
      const exchange = { request: { op, ...request }, answer: undefined as unknown };
      watch.exchanges.push(exchange);
      exchange.answer = await askInProtocol(subject, op, request);
      return exchange.answer;
    } catch (error) {
      watch.thrown.set(error, message);
      throw error;
    }
  };
  const operations = Object.fromEntries(needs.map((op) => [op, watched(op)])) as unknown as Operations;
  const watch: Watch = { operations, request: {}, exchanges: [], thrown: new Map() };
  return watch;
}

/** @throws SubjectFault if the answer is malformed, and whatever the subject throws. */
export async function askInProtocol(subject: InspectableSubject, op: ProtocolOp, request: object): Promise<unknown> {
  // The subject gets a copy: if it worked in place, the reference would be asked about another input.
  const result = await (subject[op] as (given: object) => unknown).call(subject, copyOf(request));
  try {
    return readResult(op, request as Shaping, result);
  } catch (error) {
    if (!(error instanceof MisshapenResult)) throw error;
    throw new SubjectFault("malformed", `The answer to ${op} is malformed: ${error.message}.`, { actual: result });
  }
}

/** A copy of plain JSON. On a large matrix it is several times as quick as `structuredClone`. */
function copyOf<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return (typeof value[0] === "number" ? value.slice() : value.map(copyOf)) as Value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, copyOf(part)])) as Value;
}
