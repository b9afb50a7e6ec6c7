import { spawnSync } from "node:child_process";
import type { Compression } from "../../optimized/distances/compression.js";
import type { Trial } from "../../optimized/trials/tally.js";
import type { BenchRow } from "./bench-rows.js";

export interface SolveTiming {
  /** The wall time of the whole process, Node's start included, divided by the trials. */
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
  /** Means over the trials. */
  readonly steps: number;
  readonly networkLength: number;
  readonly length: number;
  readonly compression?: Compression;
}

/** Runs the paper's method with the command whose script is `main`, as a user would. */
export function timeSolve(main: string, file: string, { trials, compress }: BenchRow): SolveTiming {
  const preload = new URL("../tours/report-usage.js", import.meta.url).href;
  const flags = `--scheme classic --improve 2-opt -C 1e-5 --trials ${trials} --json${compress ? " --compress" : ""}`;
  const began = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", preload, main, "solve", file, ...flags.split(" ")],
    {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`solve ${file} failed: ${output[2]}`);
  const printed: { trials: Trial[]; compression?: Compression } = JSON.parse(String(output[1]));
  if (printed.trials.length !== trials) throw new Error(`not every trial of ${file} ended on a tour`);
  const usage: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  const mean = (name: keyof Trial): number => printed.trials.reduce((sum, trial) => sum + trial[name], 0) / trials;
  return {
    seconds: seconds / trials,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6 / trials,
    peakBytes: 1024 * usage.maxRSS,
    steps: mean("steps"),
    networkLength: mean("networkLength"),
    length: mean("length"),
    compression: printed.compression,
  };
}
