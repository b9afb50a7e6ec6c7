import { describe, expect, it } from "vitest";
import { extendRun } from "../../../tools/mutation/extend-run.js";
import { OVERRUN } from "../../../tools/mutation/file-clock.js";
import { measure } from "../../../tools/mutation/measure.js";
import { mutationMarkdown } from "../../../tools/mutation/mutation-markdown.js";
import { mutationReport } from "../../../tools/mutation/mutation-report.js";

const mutant = (status: string, statusReason?: string) => ({
  status,
  statusReason,
  fileName: "a.ts",
  mutatorName: "LogicalOperator",
  replacement: "a && b",
  location: { start: { line: 2, column: 5 }, end: { line: 3, column: 4 } },
});
const measured = () =>
  measure(
    [
      ...["Killed", "Killed", "Survived", "NoCoverage", "Timeout", "RuntimeError"].map((status) => mutant(status)),
      mutant("Timeout", "Hit limit reached (101/100)"),
      mutant("Ignored", 'Static mutant (and "ignoreStatic" was enabled)'),
      mutant("Ignored", "b is never false"),
    ] as never,
    () => "\nif (a ||\n  b) go();",
  );

describe("the mutation report", () => {
  it("counts time-outs apart, and rounds the score down", () => {
    expect(measured()).toMatchObject({
      score: 66.66,
      scoreWithoutTimeouts: 50,
      counts: { killed: 2, endless: 1, timedOut: 1, survived: 1, uncovered: 1, excluded: 1, onImport: 1, errors: 1 },
      survivors: [{ line: 2, original: "a || b" }, { outcome: "uncovered" }],
      excluded: [{ reason: "b is never false" }],
    });
    expect(measure([], String).score).toBe(0);
    const stopped = mutant("Killed", "Script execution timed out after 2000ms");
    expect(measure([stopped] as never, String).counts).toMatchObject({ killed: 0, timedOut: 1 });
    const overran = mutant("RuntimeError", `Error: ${OVERRUN}`);
    expect(measure([overran] as never, String).counts).toMatchObject({ errors: 0, timedOut: 1 });
  });

  it("keeps each key's own run, and shows a key that has none", () => {
    const run = (commit: string) => ({
      ...measured(),
      commit,
      seconds: 90,
      concurrency: 1,
      machine: "m",
      mutate: [],
      tests: [],
      threshold: 90,
    });
    const report = mutationReport(
      mutationReport(undefined, "formats", run("aaaaaaaaa")),
      "reference",
      run("bbbbbbbbb-dirty"),
    );
    expect(report).toMatchObject({ commit: "bbbbbbbbb-dirty", scores: { formats: 66.66, optimized: null } });
    const markdown = mutationMarkdown(report);
    expect(markdown).toContain("| `formats` | 66.66 (too low) | 90 | 50.00 | 2 | 1 | 1 | 1 | 1 | 1.5 | aaaaaaa |");
    expect(markdown).toContain("| bbbbbbb-dirty |");
    expect(markdown).toContain("| `optimized` | not measured |");
    expect(markdown).toContain("| a.ts:2 | LogicalOperator | `a \\|\\| b` | `a && b` | yes |");
  });
});

it("extends a run by the other files, and by the other tests of what it missed", async () => {
  const one = (replacement, status, fileName = "a.ts") => ({ ...mutant(status), replacement, fileName });
  const base = { tests: ["claims"], mutants: [one("p", "Killed"), one("q", "Survived"), one("r", "Survived")] };
  const answers = [
    [one("s", "Survived", "b.ts")],
    [one("p", "Survived"), one("q", "Killed"), one("r", "NoCoverage")],
    [one("s", "Killed", "b.ts")],
  ];
  const asked = [];
  const mutants = await extendRun({ mutate: ["*.ts"], tests: ["units", "claims"] }, base, async (settings) => {
    return answers[asked.push(settings) - 1];
  });
  expect(asked).toEqual([
    { mutate: ["*.ts", "!a.ts"], tests: ["units"] },
    { mutate: ["a.ts:2:4-3:3"], tests: ["units"] },
    { mutate: ["b.ts:2:4-3:3"], tests: ["claims"] },
  ]);
  expect(mutants.map(({ replacement, status }) => replacement + status)).toEqual([
    "pKilled",
    "qKilled",
    "rSurvived",
    "sKilled",
  ]);
});
