import { HopfieldError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { solveInstance } from "../../optimized/solve.js";
import type { Batch, Series } from "./reproduction.js";

/** The paper's value, for both tables. */
const PAPER_C = 1e-5;

/** Runs the trials as `solve` would. Nothing else may run in the process meanwhile, or it counts as their CPU time. */
export async function runBatch(instance: Instance, batch: Series, threads?: number): Promise<Batch> {
  const { scheme, compress, seed, trials } = batch;
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  const options = { scheme, improve: "2-opt", C: PAPER_C, compress, seed, trials, threads } as const;
  const solution = await solveInstance(instance, options).catch((error: unknown) => {
    if (!(error instanceof HopfieldError && error.code === "not-settled")) throw error;
    return undefined;
  });
  const { user, system } = process.cpuUsage(cpuBefore);
  const bySeed = Array.from({ length: trials }, (_, k) => solution?.trials.find((trial) => trial.seed === seed + k));
  return {
    ...batch,
    networkLengths: bySeed.map((trial) => trial?.networkLength ?? null),
    lengths: bySeed.map((trial) => trial?.length ?? null),
    seconds: Math.round(performance.now() - began) / 1000,
    cpuSeconds: Math.round((user + system) / 1000) / 1000,
    compression: solution?.compression,
  };
}
