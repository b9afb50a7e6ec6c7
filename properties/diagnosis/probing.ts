// Asking a program that has failed a claim about fresh inputs.
import type { Cause, Exchange } from "../cause.js";
import type { Scope } from "../claim.js";

/** A subject as a diagnosis sees it. */
export interface Probed {
  /** The operations that it offers. */
  readonly ops: readonly string[];
  /**
   * Its answers, in order. A request is sent once in a run, however often it is made. The list is cut short if the
   * first few get no answer.
   */
  answersTo(requests: readonly Exchange["request"][]): Promise<Exchange[]>;
}

/** The confirmed causes of the answers in one failing case. It gives none unless they explain all of those answers. */
export type Diagnoser = (subject: Probed, scope: Scope, failure: readonly Exchange[]) => Promise<Cause[]>;

/** A program may have to be started again after each request that it does not answer. */
const MAX_UNANSWERED_AT_FIRST = 3;

/** `ask` gives undefined where the subject gives no well-formed answer. */
export function probed(ops: readonly string[], ask: (request: Exchange["request"]) => Promise<unknown>): Probed {
  const known = new Map<string, unknown>();
  async function answersTo(requests: readonly Exchange["request"][]): Promise<Exchange[]> {
    const exchanges: Exchange[] = [];
    for (const request of requests) {
      if (exchanges.length === MAX_UNANSWERED_AT_FIRST && exchanges.every(({ answer }) => answer === undefined)) break;
      const key = JSON.stringify(request);
      if (!known.has(key)) known.set(key, await ask(request));
      exchanges.push({ request, answer: known.get(key) });
    }
    return exchanges;
  }
  return { ops, answersTo };
}
