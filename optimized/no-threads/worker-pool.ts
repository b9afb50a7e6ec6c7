import { type Kernel, oneThread, type PoolPlan, type WorkerPool } from "../kernel/kernel.js";

export const HAS_THREADS: boolean = false;

export function startWorkerPool(kernel: Kernel, { blocks }: PoolPlan): WorkerPool {
  return oneThread(kernel, blocks);
}
