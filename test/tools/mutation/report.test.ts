import { describe, expect, it } from "vitest";
import { measure } from "../../../tools/mutation/measure.js";
import { mutationMarkdown, mutationReport } from "../../../tools/mutation/report.js";
import { mutant, TRIED } from "./examples.js";

describe("the mutation report", () => {
  const run = (commit, all = TRIED) => ({
    ...measure(TRIED, all, []),
    commit,
    seconds: 90,
    concurrency: 1,
    machine: "m",
    mutate: [],
    tests: [],
    threshold: 90,
  });
  const markdownOf = (report) => mutationMarkdown(report).replace(/ +/g, " ");

  it("keeps each key's own run, and shows a key that has none", () => {
    const earlier = mutationReport(undefined, "formats", run("aaaaaaaaa"));
    const report = mutationReport(earlier, "reference", run("bbbbbbbbb-dirty"));
    expect(report).toMatchObject({ commit: "bbbbbbbbb-dirty", scores: { formats: 66.66, optimized: null } });
    expect(markdownOf(report)).toContain("| formats | 66.66 | 90 (not met) | 50.00 | all | 2 |");
    expect(markdownOf(report)).toContain("Measured at bbbbbbb-dirty in 1.5 minutes");
    expect(markdownOf(report)).toContain("## optimized\n\nNot measured.");
  });

  it("says that a score comes from a sample, and how far it can be trusted", () => {
    const report = mutationReport(undefined, "kernel", run("a", [...TRIED, mutant("killed", 20)]));
    expect(markdownOf(report)).toContain(
      "| kernel | 66.66 (29.9 to 90.4) | 90 (not met) | 50.00 | a sample of 8 of 9 |",
    );
  });
});
