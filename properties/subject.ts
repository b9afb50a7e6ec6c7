/** The code under test, as a claim sees it. */

import type { Network } from "../model/network.js";
import { declarationOf, type SelfDescription } from "../protocol/hello.js";
import { PAPER_OPS, PROTOCOL_OPS, type ProtocolOp, type ProtocolOperations } from "../protocol/operations.js";

/**
 * An implementation under test. It may offer any of the operations, and claims about the others are skipped. One whose
 * `model` is a textbook family is a `Subject<FamilyNetwork>`.
 */
export interface Subject<Net = Network> extends Partial<ProtocolOperations<Net>>, SelfDescription {
  /** What the certificate calls it. */
  readonly name: string;
  /** The largest network that it is sent. Default: 12. */
  readonly maxCities?: number;
  /** `"explicitParameters"` and `"nudge"`, as in the protocol's hello. */
  readonly features?: readonly string[];
}

/** The operations that the subject offers, among those of its version of the protocol. */
export function offeredOps(subject: Subject): ProtocolOp[] {
  return (declarationOf(subject) ? PROTOCOL_OPS : PAPER_OPS).filter((op) => typeof subject[op] === "function");
}
