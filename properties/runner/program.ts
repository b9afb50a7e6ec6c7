// A program in a process of its own, as a subject.

import { asFamilyNetwork } from "../../model/families.js";
import type { Network } from "../../model/network.js";
import { connect } from "../../protocol/client.js";
import { isProtocolOp } from "../../protocol/operations.js";
import type { Subject } from "../subject.js";

/** A subject that runs in a process of its own. */
export interface Program extends Subject {
  readonly command: readonly string[];
  /** Ends the process, and gives the tail of its standard error. A further request starts a new one. */
  stop(): Promise<string>;
}

export function isProgram(subject: Subject): subject is Program {
  return "stop" in subject && "command" in subject && Array.isArray(subject.command);
}

/**
 * Starts a program, which then offers the operations that its hello lists. The caller must `stop` it.
 * `timeout` is the seconds that it has for each reply, its start included.
 * @throws InputError if it cannot be started, and SubjectFault if it does not answer hello.
 */
export async function startProgram(command: readonly string[], timeout?: number): Promise<Program> {
  const { hello, ask, stop } = await connect(command, timeout);
  // The claims about the paper's model speak protocol 1, whose networks name no family.
  const model = hello.protocol === 2 ? hello.model : undefined;
  const inItsForm = (request: { network?: Network }): object =>
    model && request.network && !("family" in request.network)
      ? { ...request, network: { ...asFamilyNetwork(request.network), normalise: model.normalise ?? "none" } }
      : request;
  const { ops, limits: _limits, ...self } = hello;
  const operations = ops.filter(isProtocolOp).map((op) => [op, (request: object) => ask(op, inItsForm(request))]);
  return { ...Object.fromEntries(operations), ...self, command, stop };
}
