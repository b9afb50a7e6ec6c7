import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const MISBEHAVE = fileURLToPath(new URL("../properties/runner/fixtures/misbehave.mjs", import.meta.url));

export const pidsIn = (file: string) => (existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : []);

/** Those of the processes listed in a file that still run. An orphan may stay a zombie where nothing reaps it. */
export function stillRunning(file: string) {
  const { stdout } = spawnSync("ps", ["-o", "stat=,pid=", "-p", pidsIn(file).join(",")], { encoding: "utf8" });
  return stdout.split("\n").filter((line) => /^\s*[^Z\s]/.test(line));
}
