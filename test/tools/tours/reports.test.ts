import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { chooseSettings, DEFAULT_TAU } from "../../../optimized/trials/settings.js";
import { studyAllSwaps } from "../../../tools/tours/all-swaps.js";
import { defaultsMarkdown } from "../../../tools/tours/defaults.js";
import { studyTau, tauMarkdown } from "../../../tools/tours/tau.js";
import { scattered } from "../../support/tour-cases.js";

const solved = { name: "ten", instance: scattered(10, 1), optimum: 1000 };

it("the default τ is the one that its report names", () => {
  const report = readFileSync(new URL("../../../reports/tau.md", import.meta.url), "utf8");
  expect(report).toContain(`**τ = ${DEFAULT_TAU}**`);
});

it("the study of τ names the least mean", () => {
  const study = studyTau([solved], 2);
  const means = study.columns.slice(0, -1).map(({ overall }) => overall.mean);
  expect(tauMarkdown(study)).toContain(`**τ = ${study.columns[means.indexOf(Math.min(...means))].tau}**`);
});

it("all swaps at once is measured in rounds of several swaps, against rounds of one", () => {
  const { oneAtATime, allAtOnce, difference } = studyAllSwaps({ ...solved, instance: scattered(30, 1) }, 2);
  expect(oneAtATime.rounds).toBe(oneAtATime.swaps);
  expect(allAtOnce.rounds).toBeLessThan(allAtOnce.swaps);
  expect(difference.mean).toBeCloseTo(allAtOnce.ratio - oneAtATime.ratio, 12);
});

it("the report on the defaults gives the mean ratio and names the worst instance", () => {
  const chosen = chooseSettings(solved.instance);
  const run = { chosen, cities: 100, networkLength: 150, length: 101, seconds: 1, cpuSeconds: 1, peakBytes: 1e8 };
  const table = [101, 109, 102].map((length, k) => ({
    ...run,
    name: "abc"[k],
    optimum: 100,
    unkickedLength: 110,
    length,
  }));
  const random = [run, { ...run, cities: 1000, cpuSeconds: 30 }].map((row) => ({ ...row, estimate: 100 }));
  const report = defaultsMarkdown({ table, random }, "a machine");
  expect(report).toContain("the mean ratio to the optimum is 1.0400. The highest is 1.0900, on b.");
  expect(report).toMatch(/1,000 .* 2\.00 \|/);
});
