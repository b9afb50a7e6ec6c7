/** A record of what a subject was asked and what it answered, from which a mutant's answers can be told to be the same. */

import { createHash } from "node:crypto";

export type Operations = Readonly<Record<string, (request: unknown) => unknown>>;

export interface Exchange {
  readonly op: string;
  readonly milliseconds: number;
  /** These are missing if the exchange cannot be repeated, because it holds a function or a promise. */
  readonly request?: unknown;
  readonly digest?: string;
}

/** A digest of every bit of an answer. */
export function digestOf(answer: unknown): string {
  const numbers: number[] = [];
  const words: (string | number)[] = [];
  const visit = (value: unknown): void => {
    if (typeof value === "number") numbers.push(value);
    else if (typeof value !== "object" || value === null) words.push(numbers.length, String(value));
    else if (Symbol.iterator in value) {
      for (const entry of value as Iterable<unknown>) visit(entry);
      words.push(numbers.length, "end");
    } else {
      for (const [key, entry] of Object.entries(value)) {
        words.push(key);
        visit(entry);
      }
    }
  };
  visit(answer);
  return createHash("sha1").update(Float64Array.from(numbers)).update(words.join()).digest("hex");
}

function outcomeOf(subject: Operations, op: string, request: unknown): { answer?: unknown; error?: unknown } {
  try {
    return { answer: subject[op](request) };
  } catch (error) {
    return { error };
  }
}

function digestOfOutcome({ answer, error }: { answer?: unknown; error?: unknown }): string {
  return error ? `${Reflect.get(error, "code")}: ${error}` : digestOf(answer);
}

function copyOf(request: unknown): unknown {
  try {
    return structuredClone(request);
  } catch {
    return undefined;
  }
}

/** The subject's operations, each of which notes in `transcript` what it was asked and what it answered. */
export function recording(subject: Operations, ops: readonly string[], transcript: Exchange[]): Operations {
  const recorded = (op: string) => (request: unknown) => {
    const [copy, began] = [copyOf(request), performance.now()];
    const outcome = outcomeOf(subject, op, request);
    const milliseconds = performance.now() - began;
    const repeatable = copy !== undefined && !(outcome.answer instanceof Promise);
    transcript.push({ op, milliseconds, ...(repeatable && { request: copy, digest: digestOfOutcome(outcome) }) });
    if (outcome.error) throw outcome.error;
    return outcome.answer;
  };
  return Object.fromEntries(ops.map((op) => [op, recorded(op)]));
}

export function answersAsBefore(subject: Operations, transcript: readonly Exchange[]): boolean {
  return transcript.every(
    ({ op, request, digest }) => digest !== undefined && digestOfOutcome(outcomeOf(subject, op, request)) === digest,
  );
}
