import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { scientificPython } from "./requirements.js";
import { CLI } from "./run-cli.js";
import { scratch } from "./scratch.js";

/** A scratch folder, and a shell in it that has `hopfield-tsp` on its PATH, for running the docs' commands as printed. */
export function installedCommand() {
  const file = scratch();
  const command = file("hopfield-tsp", `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
  chmodSync(command, 0o755);
  if (scientificPython()) chmodSync(file("python3", `#!/bin/sh\nexec "${scientificPython()}" "$@"\n`), 0o755);
  const cwd = dirname(command);
  const env = { ...process.env, PATH: `${cwd}${delimiter}${process.env.PATH}`, FORCE_COLOR: undefined };
  return { file, shell: (script: string) => spawnSync("bash", ["-ec", script], { cwd, env, encoding: "utf8" }) };
}

/** The fenced blocks of one language on a page. */
export const blocksOf = (page: string, language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms"))].map(([, block]) => block);
