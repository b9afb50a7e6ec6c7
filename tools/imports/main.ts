// The lint rule that imports run one way between folders, at every level.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { circularImports } from "./circles.js";

const files = ts.sys.readDirectory(".", [".ts"], ["node_modules", "dist", "test", "examples", ".stryker-tmp"]);
const sources = files.map((file) => [file.replace(/^\.\//, ""), readFileSync(file, "utf8")]);
const problems = circularImports(Object.fromEntries(sources));
if (problems.length > 0) {
  console.error(["Imports must run one way between folders, and these lie on a circle:", ...problems].join("\n  "));
  process.exitCode = 1;
}
