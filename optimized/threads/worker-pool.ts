// The threads that share the steps of one run, on Node. ../no-threads/ stands in for this folder elsewhere.
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Kernel, PoolPlan, WorkerPool } from "../kernel/kernel.js";
import { LEAVE, Signals } from "./signals.js";
import type { HelperData } from "./step-helper.js";

export const HAS_THREADS: boolean = true;

/** A run blocks its thread, so no event could tell it that a helper has died. A block takes seconds at most. */
const MAX_SILENT_SECONDS = 120;

export function startWorkerPool(kernel: Kernel, { module, memory, blocks, helpers }: PoolPlan): WorkerPool {
  const signals = new Signals();
  const script = createRequire(import.meta.url).resolve("#threads/step-helper");
  for (const [index, settings] of helpers.entries()) {
    const workerData: HelperData = { module, memory, blocks, settings, thread: index + 1, signals: signals.buffer };
    new Worker(script, { workerData, execArgv: [] }).unref();
  }
  return {
    run(pass: number, dt: number): void {
      signals.announce(pass, dt, helpers.length);
      signals.work(kernel, 0, blocks);
      if (!signals.awaitHelpers(MAX_SILENT_SECONDS)) throw new Error("a thread failed to do its share of a step");
    },
    close: () => signals.announce(LEAVE, 0, 0),
  };
}
