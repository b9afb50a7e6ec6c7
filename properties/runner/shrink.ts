// What is done with a failing case before it is reported: it is made small, and repeated.
import type { Arbitrary, Value } from "fast-check";
import { type CaseResult, ClaimError, type Failure } from "./case.js";
import type { Program } from "./program.js";

/** What an attempt costs when a program has to be started again after it. Any other costs 1. */
const RESTART_COST = 25;
/** What it costs to pass over an input that was tried before, so that a shrinker that only repeats itself ends too. */
const REPEAT_COST = 1 / 64;

export interface Shrunk {
  readonly failure: Failure;
  /** A time-out, in the first failure or on the way. Nothing is tried after one. */
  readonly hang?: Failure;
}

/**
 * Follows fast-check's shrinker for as long as the failure stays of the same kind. The budget is a count and not a
 * time, so every machine ends on the same counterexample.
 */
export async function shrinkFailure(
  given: Arbitrary<unknown>,
  start: Value<unknown>,
  first: Failure,
  attempt: (input: unknown) => Promise<CaseResult>,
  budget: number,
): Promise<Shrunk> {
  if (first.kind === "timeout") return { failure: first, hang: first };
  const tried = new Map<string, Failure | undefined>([[JSON.stringify(start.value), first]]);
  let failure = first;
  let candidates = given.shrink(start.value_, start.context);
  for (let left = budget; left > 0; ) {
    const { done, value: candidate } = candidates.next();
    if (done) break;
    const key = JSON.stringify(candidate.value);
    if (tried.has(key)) left -= REPEAT_COST;
    else {
      const fresh = await failureOf(attempt(candidate.value));
      if (fresh?.kind === "timeout") return { failure, hang: fresh };
      left -= fresh?.stderr === undefined ? 1 : RESTART_COST;
      tried.set(key, fresh);
    }
    const found = tried.get(key);
    if (found?.kind !== first.kind) continue;
    failure = found;
    candidates = given.shrink(candidate.value_, candidate.context);
  }
  return { failure };
}

/**
 * Puts a failing input to a fresh process. Its standard error is then about that input alone, and the same in every
 * shard; and a failure that needs earlier requests is known as such.
 */
export async function repeatAfresh(
  program: Program,
  failure: Failure,
  attempt: (input: unknown) => Promise<CaseResult>,
): Promise<Shrunk> {
  const earlierStderr = await program.stop();
  const again = await failureOf(attempt(failure.input));
  const stderr = await program.stop();
  if (again?.kind === failure.kind) return { failure: { ...again, stderr: again.stderr ?? stderr } };
  const note = "A fresh process did not do the same on this input: it depends on earlier requests, or on chance.";
  return {
    failure: {
      ...failure,
      finding: { ...failure.finding, message: `${failure.finding.message} ${note}` },
      stderr: failure.stderr ?? earlierStderr,
      unrepeatable: true,
    },
    hang: again?.kind === "timeout" ? again : undefined,
  };
}

/** A smaller input on which the claim itself throws is no counterexample, and must not hide the one in hand. */
export async function failureOf(attempt: Promise<CaseResult>): Promise<Failure | undefined> {
  try {
    const result = await attempt;
    return result.kind === "failed" ? result.failure : undefined;
  } catch (error) {
    if (error instanceof ClaimError) return undefined;
    throw error;
  }
}
