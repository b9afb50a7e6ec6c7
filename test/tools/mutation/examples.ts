/** A mutant of `a || b` on the given line, with its outcome. */
export const mutant = (outcome: string, line = 2, replacement = "a && b") => ({
  outcome,
  file: "a.ts",
  kind: "LogicalOperator",
  original: "a ||\n  b",
  replacement,
  location: { start: { line, column: 5 }, end: { line: line + 1, column: 4 } },
});

export const TRIED = ["killed", "killed", "survived", "uncovered", "timedOut", "errors", "endless", "onImport"].map(
  (outcome, line) => mutant(outcome, line),
);
