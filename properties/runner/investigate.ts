// What is found out about a failure beyond its smallest example: its causes, and where the errors lie.
import { SubjectFault } from "../../protocol/client.js";
import type { ProtocolOp } from "../../protocol/operations.js";
import type { Cause } from "../cause.js";
import type { Scope } from "../claim.js";
import { diagnose } from "../diagnosis/diagnose.js";
import { type Probed, probed } from "../diagnosis/probing.js";
import type { InspectableSubject } from "../operations.js";
import { offeredOps } from "../subject.js";
import { askInProtocol, type Failure, lackOfResources } from "./case.js";

/** A run has one scope, and the probes' answers are kept for as long. */
const probedIn = new WeakMap<Scope, Probed>();

/** The confirmed causes of a failure, or `"hang"` if the subject did not answer a probe in time. */
export async function causesOf(subject: InspectableSubject, scope: Scope, failure: Failure): Promise<Cause[] | "hang"> {
  if (failure.unrepeatable || failure.exchanges.length === 0) return [];
  const asked = probedIn.get(scope) ?? probe(subject);
  probedIn.set(scope, asked);
  try {
    return await diagnose(asked, scope, failure.exchanges);
  } catch (error) {
    if (isTimeout(error)) return "hang";
    throw error;
  }
}

function probe(subject: InspectableSubject): Probed {
  return probed(offeredOps(subject), ({ op, ...request }) =>
    askInProtocol(subject, op as ProtocolOp, request).catch((error) => {
      const fatal = isTimeout(error) ? error : lackOfResources(error);
      if (fatal !== undefined) throw fatal;
    }),
  );
}

function isTimeout(error: unknown): boolean {
  return error instanceof SubjectFault && error.kind === "timeout";
}

/** A larger map does not fit a phone. */
const MAX_MAPPED_ROWS = 40;
/** The operations whose answers have an entry for each neuron, or for each pair of them. */
const MAPPED_OPS: readonly unknown[] = ["field", "step", "advance", "weights"] satisfies ProtocolOp[];

/** Each entry of a wrong matrix less the right one, to three digits, and 0 where that is within its bound. */
export function errorsOf({ request, finding: { expected, actual, bounds } }: Failure): number[][] | undefined {
  if (!MAPPED_OPS.includes(request.op) || bounds === undefined) return undefined;
  if (!Array.isArray(expected) || !expected.every(Array.isArray) || expected.length > MAX_MAPPED_ROWS) return undefined;
  const entry = (whole: unknown, x: number, i: number): number =>
    [x, i].reduce<number>((part, k) => (Array.isArray(part) ? part[k] : part), whole as number);
  const errors = expected.map((row, x) =>
    row.map((right, i) => {
      const error = Number(entry(actual, x, i)) - Number(right);
      return Math.abs(error) <= Number(entry(bounds, x, i)) ? 0 : Number(error.toPrecision(3));
    }),
  );
  return errors.flat().every(Number.isFinite) && errors.flat().some(Boolean) ? errors : undefined;
}

/** The map with the most wrong entries. On a sparse state, or on a few cities, a mistake shows only a part of its pattern. */
export function clearestErrors(failures: readonly Failure[]): number[][] | undefined {
  const wrong = (errors: number[][]): number => errors.flat().filter(Boolean).length;
  return failures
    .map(errorsOf)
    .filter((errors) => errors !== undefined)
    .sort((a, b) => wrong(b) - wrong(a))[0];
}
