/** The script of a worker thread: it runs trials until the queue of seeds is empty. */

import { parentPort, workerData } from "node:worker_threads";
import { HopfieldError } from "../../model/errors.js";
import type { WorkerMessage } from "./node-host.js";
import { trialRunner } from "./runner.js";
import { takeSeed, type WorkerOrders } from "./schedule.js";

const { job, queue, first }: WorkerOrders = workerData;
const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

try {
  // Preparing comes first: a seed taken now would wait, while a thread that is ready could have run it.
  const run = trialRunner(job, send);
  for (let seed = first ?? takeSeed(queue); seed !== undefined; seed = takeSeed(queue)) run(seed);
  send({ type: "done" });
} catch (error) {
  if (!(error instanceof HopfieldError)) throw error;
  send({ type: "refused", code: error.code, message: error.message });
}
