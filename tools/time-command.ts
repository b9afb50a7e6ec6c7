// Runs the `hopfield-tsp` command as a user would, and measures its whole process.
import { spawnSync } from "node:child_process";

/** Of the whole process, from Node's start to its exit. */
export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

/** Node cannot ask for a child's peak memory, so the child, with this preloaded, tells it on descriptor 3. */
const REPORT_USAGE = `
import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** `main` is the command's script. It must succeed, and print one JSON value. */
export function timeCommand<Printed>(
  main: string,
  words: readonly string[],
  input = "",
): { printed: Printed; usage: Usage } {
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const began = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", preload, main, ...words], {
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`${words.join(" ")} failed: ${output[2] || `status ${status}`}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  return {
    printed: JSON.parse(String(output[1])),
    usage: { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakBytes: 1024 * maxRSS },
  };
}
