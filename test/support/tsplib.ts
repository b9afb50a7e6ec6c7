import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";
import { loadInstance } from "../../formats/files.js";

const directory = process.env.TSPLIB_DIR ?? "";

export const hasTsplib = directory !== "";

/** `describe`, for tests that need TSPLIB. Without TSPLIB_DIR they are skipped, and their title says why. */
export function describeWithTsplib(title: string, tests: () => void) {
  if (hasTsplib) describe(title, tests);
  else describe.skip(`${title} (skipped: TSPLIB_DIR is not set)`, tests);
}

export const tsplibPath = (file: string) => join(directory, file);

export const loadTsplib = (name: string) => loadInstance(tsplibPath(`${name}.tsp`));

/** Each instance's optimum by its name; empty without TSPLIB. */
export function tsplibOptima(): Map<string, number> {
  if (!hasTsplib) return new Map();
  const rows = readFileSync(tsplibPath("optima.csv"), "utf8").trim().split("\n").slice(1);
  return new Map(rows.map((row) => [row.split(",")[0], Number(row.split(",")[1])]));
}
