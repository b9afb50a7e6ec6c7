import { chmodSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { installedCommand } from "../support/installed-command.js";
import { scientificPython } from "../support/requirements.js";
import { hasTsplib } from "../support/tsplib.js";

const PAGES = ["README.md", "docs/how-to/solve.md", "docs/reference/library.md", "docs/how-to/reproduce.md"];
/** Blocks in these languages show output or data. Every other block must run. */
const SHOWN = ["text", "json", "csv", "yaml", "mermaid", "math"];

const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const runs = Object.keys(scripts).map((name) => `"run ${name}"`);

/**
 * Stands in for npm. `npm start` really runs. Installing is what .ci/run and .ci/check-package do for real, and the
 * other scripts are this very suite or take up to an hour, so of those it checks only that they exist.
 */
const NPM = `
case "$1 $2" in
  "start "*) ${scripts.start} ;;
  "ci "* | "install "* | "link "* | "pack "* | "test "* | ${runs.join(" | ")}) ;;
  *) echo "unknown: npm $*" >&2; exit 1 ;;
esac`;

function blocksToRun(page) {
  const text = readFileSync(page, "utf8");
  return Array.from(
    text.matchAll(/^ *```(\S*).*\n([\s\S]*?)^ *```/gm),
    ({ 0: whole, 1: language, 2: code, index }) => ({
      language,
      code,
      line: text.slice(0, index).split("\n").length,
      failure: /^\s*```text\n(FAILED[\s\S]*?)```/.exec(text.slice(index + whole.length))?.[1],
    }),
  ).filter(({ language }) => !SHOWN.includes(language));
}

/** Runs a block in a built checkout of its own, with the command on its PATH. */
function run({ language, code }) {
  const { file, shell } = installedCommand();
  for (const name of ["package.json", "examples"]) cpSync(name, file(name), { recursive: true });
  cpSync("examples/vitest/my-solver.ts", file("my-solver.ts"));
  for (const name of ["dist", "node_modules"]) symlinkSync(resolve(name), file(name));
  for (const [name, body] of Object.entries({ npm: NPM, npx: 'PATH=$PATH:node_modules/.bin; exec "$@"' })) {
    chmodSync(file(name, `#!/bin/sh\n${body}\n`), 0o755);
  }
  // `set -e` overlooks a failure to the left of &&, so each command becomes one of its own.
  if (language === "sh") return shell(`set -o pipefail\n${code.replaceAll(" && ", "; ")}`);
  if (language !== "js" && language !== "ts") throw new Error(`no way to run a block of "${language}"`);
  file("snippet.test.mjs", transformSync(code, { loader: language }).code);
  return shell(`${code.includes('"vitest"') ? "npx vitest run" : "node"} snippet.test.mjs`);
}

describe.each(PAGES)("%s", (page) => {
  test.for(blocksToRun(page))("the $language block at line $line runs", (block, { skip }) => {
    skip(block.code.includes("TSPLIB_DIR") && !hasTsplib, "TSPLIB_DIR is not set");
    skip(block.code.includes("examples/tutorial") && !scientificPython(), "Python with NumPy is not installed");
    const { status, stdout, stderr } = run(block);
    expect(status, stdout + stderr).toBe(block.failure === undefined ? 0 : 1);
    for (const part of block.failure?.split("…") ?? []) expect(stdout).toContain(part.trim());
  });
});

test.for([
  ["sh", "hopfield-tsp solve missing.tsp && true\ntrue"],
  ["sh", "npm run missing"],
  ["ts", 'import { missing } from "hopfield-tsp"; missing(1 as number);'],
])("a broken %s block would be noticed: %j", ([language, code]) => {
  expect(run({ language, code }).status).toBeGreaterThan(0);
});

test("every documented certify that this suite runs has a seed", () => {
  const lines = PAGES.flatMap(blocksToRun).flatMap(({ code }) => code.replaceAll("\\\n", " ").split("\n"));
  const certifying = lines.filter((line) => /(tsp|--) certify\b|\b(certify|assertCertified)\(/.test(line));
  expect(certifying.length).toBeGreaterThan(0);
  expect(certifying.filter((line) => !/seed|--replay|--list/.test(line))).toEqual([]);
});

test("CI runs the README's own test command", () => {
  const [command] = readFileSync("README.md", "utf8").match(/^npm .*npm test/m);
  expect(readFileSync(".ci/run", "utf8")).toContain(`\n${command} || exit\n`);
});
