// A thread of `runInThreads`. It makes the same plan as the main thread, and tries the cases that it is sent.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { HopfieldError } from "../../model/errors.js";
import { optimizedSubject } from "../subjects/optimized-subject.js";
import { ClaimError } from "./case.js";
import { planFrom } from "./certify.js";
import { describeSubject, runClaim, scopeOf } from "./run.js";
import type { Report, Task } from "./threads.js";

const port = parentPort as MessagePort;
const plan = planFrom(workerData);
const scope = scopeOf(describeSubject(optimizedSubject), plan.precision);
const report = (message: Report): void => port.postMessage(message);

port.on("message", async ({ claim, shard }: Task) => {
  const onCase = (index: number): void => report({ kind: "trying", index });
  const onAttempt = (index: number, input: unknown): void => report({ kind: "trying", index, input });
  try {
    report({
      kind: "done",
      run: await runClaim(optimizedSubject, plan.claims[claim], scope, { ...plan, shard }, { onCase, onAttempt }),
    });
  } catch (error) {
    // An error loses its class on the way.
    if (error instanceof ClaimError) report({ kind: "claim-error", input: error.input, cause: error.cause });
    else if (error instanceof HopfieldError) report({ kind: "refusal", code: error.code, message: error.message });
    else throw error;
  }
});
