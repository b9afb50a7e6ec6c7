/** The mutants of TypeScript, which Stryker lists and tries with the settings of stryker.config.mjs. */

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import type { Location, Position } from "@stryker-mutator/api/core";
import type { Logger } from "@stryker-mutator/api/logging";
import { Stryker } from "@stryker-mutator/core";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import config from "../../stryker.config.mjs";
import { type Fate, idOf, type Mutant, type Mutator, rangeOf, type TrialSettings } from "./mutants.js";

export const stryker: Mutator = { list, trial };

const SILENT = new Proxy({}, { get: () => () => false }) as Logger;

async function list(files: readonly string[]): Promise<Mutant[]> {
  const sources = new Map(files.map((name) => [name, readFileSync(name, "utf8")]));
  const { mutants } = await new Instrumenter(SILENT).instrument(
    [...sources].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const fromOne = ({ line, column }: Position): Position => ({ line: line + 1, column: column + 1 });
  return mutants.map(({ fileName, location, mutatorName, replacement }) => ({
    file: fileName,
    location: { start: fromOne(location.start), end: fromOne(location.end) },
    kind: mutatorName,
    original: textAt(sources.get(fileName) ?? "", location),
    replacement,
  }));
}

/** Lines and columns count from 0 here. */
function textAt(source: string, { start, end }: Location): string {
  const lines = source.split("\n").slice(start.line, end.line + 1);
  return lines
    .with(-1, lines[lines.length - 1].slice(0, end.column))
    .join("\n")
    .slice(start.column);
}

/** Stryker matches each place against every file of the project, so beyond this many a file is instrumented whole. */
const MAX_PLACES_IN_A_FILE = 15;

/** What Stryker instruments. The rest of the code runs at its own speed. */
function placesOf(mutants: readonly Mutant[]): string[] {
  const isCrowded = ({ file }: Mutant): boolean =>
    mutants.filter((other) => other.file === file).length > MAX_PLACES_IN_A_FILE;
  return [...new Set(mutants.map((mutant) => (isCrowded(mutant) ? mutant.file : rangeOf(mutant))))];
}

async function trial(mutants: readonly Mutant[], tests: readonly string[], settings: TrialSettings): Promise<Fate[]> {
  const folder = mkdtempSync(join(tmpdir(), "hopfield-tsp-mutants-"));
  const chosen = join(folder, "chosen.json");
  writeFileSync(chosen, JSON.stringify(mutants));
  const mutated = [...new Set(mutants.map(({ file }) => file.split("/")[0]))];
  // vitest.config.mjs, chosen.mjs and the claims read this, in Stryker's own processes.
  process.env.MUTATION_RUN = JSON.stringify({ ...settings, tests, mutated, chosen });
  try {
    const results = await new Stryker({
      configFile: "stryker.config.mjs",
      mutate: placesOf(mutants),
      concurrency: settings.concurrency,
      timeoutFactor: config.timeoutFactor * settings.patience,
      timeoutMS: config.timeoutMS * settings.patience,
      appendPlugins: ["./tools/mutation/chosen.mjs"],
      checkers: ["chosen"],
      reporters: [process.stdout.isTTY ? "progress" : "progress-append-only"],
    }).runMutationTest();
    const fates = new Map(
      results.map(({ fileName, location, replacement = "", status, statusReason }) => [
        idOf({ file: relative(".", fileName).replaceAll("\\", "/"), location, replacement }),
        { status, statusReason },
      ]),
    );
    return mutants.map((mutant) => {
      const fate = fates.get(idOf(mutant));
      if (fate === undefined) throw new Error(`Stryker did not make ${idOf(mutant)}. Has the file changed?`);
      return fate;
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
