import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { chooseSettings, DEFAULT_TAU } from "../../../optimized/trials/settings.js";
import { studyAllSwaps } from "../../../studies/tours/study-all-swaps.js";
import { studyTau } from "../../../studies/tours/study-tau.js";
import { defaultsMarkdown } from "../../../views/tours/defaults-markdown.js";
import { tauMarkdown } from "../../../views/tours/tau-markdown.js";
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

it("the report on the defaults says which targets were missed", () => {
  const chosen = chooseSettings(solved.instance);
  const run = { chosen, cities: 100, networkLength: 150, length: 101, seconds: 1, cpuSeconds: 1, peakBytes: 1e8 };
  const verdicts = (change: object) =>
    defaultsMarkdown(
      {
        table: [{ ...run, name: "a", optimum: 100, unkickedLength: 110, ...change }],
        random: [run, { ...run, cities: 1000, ...change }].map((row) => ({ ...row, estimate: 100 })),
      },
      "a machine",
    ).match(/\| (met|MISSED) /g);
  expect(verdicts({})).toEqual(Array(6).fill("| met "));
  expect(verdicts({ length: 109, seconds: 600, cpuSeconds: 19, peakBytes: 2 ** 30 })).toEqual(
    Array(6).fill("| MISSED "),
  );
});
