// A place in the source can hold several mutants. This plugin keeps Stryker to those that were asked for, since it
// does not try a mutant that a checker has turned down.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { declareFactoryPlugin, PluginKind } from "@stryker-mutator/api/plugin";

function checker() {
  const id = (file, { start, end }, first, replacement) =>
    [resolve(file), ...[start.line, start.column, end.line, end.column].map((at) => at - first), replacement].join();
  const mutants = JSON.parse(readFileSync(JSON.parse(process.env.MUTATION_RUN).chosen, "utf8"));
  const chosen = new Set(mutants.map(({ file, location, replacement }) => id(file, location, 1, replacement)));
  const verdict = ({ fileName, location, replacement }) =>
    chosen.has(id(fileName, location, 0, replacement)) ? { status: "passed" } : { status: "compileError", reason: "" };
  return {
    init: async () => {},
    group: async (all) => (all.length > 0 ? [all.map((mutant) => mutant.id)] : []),
    check: async (all) => Object.fromEntries(all.map((mutant) => [mutant.id, verdict(mutant)])),
  };
}

export const strykerPlugins = [declareFactoryPlugin(PluginKind.Checker, "chosen", checker)];
