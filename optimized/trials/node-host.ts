/** What a run takes from Node: its cores, its memory, and worker threads. */

import { createRequire } from "node:module";
import { availableParallelism, totalmem } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { type ErrorCode, HopfieldError, InputError } from "../../model/errors.js";
import type { Platform, TrialWorker, WorkerOrders } from "./schedule.js";
import type { Report } from "./tally.js";

export const host: Platform = {
  cores: availableParallelism,
  // The second is a container's limit; without one it is 0, undefined or huge, by the version of Node.
  memory: () => Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY),
  counter: () => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
  pause: () => setImmediate(),
  startWorker: startTrialWorker,
};

/** An error loses its class on the way between threads, so those thrown on purpose travel as data. */
export type WorkerMessage =
  Report | { readonly type: "done" } | { readonly type: "refused"; readonly code: ErrorCode; readonly message: string };

export function startTrialWorker(
  orders: WorkerOrders,
  onReport: (report: Report) => void,
  script: string | URL = createRequire(import.meta.url).resolve("#trials/worker"),
): TrialWorker {
  // Some of the caller's flags, such as --input-type, would stop a worker from starting.
  const worker = new Worker(script, { workerData: orders, execArgv: [] });
  const finished = new Promise<void>((resolve, reject) => {
    worker.on("message", (message: WorkerMessage) => {
      if (message.type === "done") resolve();
      else if (message.type === "refused") reject(errorOf(message.code, message.message));
      else onReport(message);
    });
    worker.on("error", reject);
    worker.on("exit", (status) => reject(new Error(`a worker thread died during a trial, with status ${status}`)));
  });
  return { finished, stop: () => worker.terminate() };
}

function errorOf(code: ErrorCode, message: string): HopfieldError {
  return code === "singular" || code === "not-settled"
    ? new HopfieldError(code, message)
    : new InputError(message, { code });
}
