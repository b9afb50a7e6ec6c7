import { describeIssue } from "../../formats/describe-issue.js";
import { requestSchema } from "../../formats/protocol/messages.js";
import { isProtocolOp } from "../../formats/protocol/read-result.js";
import { InputError } from "../../model/errors.js";
import type { State } from "../../model/network.js";
import { FLOAT64, validateState } from "../../model/network.js";
import type { Operations } from "../operations.js";

/** The same operations, refusing a request that breaks the protocol before the subject can be blamed for refusing it. */
export function guardRequests(operations: Operations): Operations {
  const guarded = Object.entries(operations).map(([op, ask]) => [
    op,
    (request: object) => {
      if (isProtocolOp(op)) validate({ op, ...request });
      return ask(request);
    },
  ]);
  return Object.fromEntries(guarded);
}

function validate(message: object): void {
  const { data: request, error } = requestSchema.safeParse(message);
  if (error) throw new InputError(describeIssue(error));
  if (!("state" in request)) return;
  const { distances, chains } = request.network;
  validateState(request.state as State, distances.length, distances.length - chains, FLOAT64);
}
