import { expect, it } from "vitest";
import { FAST_TOLERANCES } from "../../../optimized/network/prepare.js";
import { prepareTrials } from "../../../optimized/trials/trial.js";
import { emptySeries, extender, pairedTrialsMarkdown } from "../../../tools/fast/paired-trials.js";
import { scattered } from "../../support/scattered.js";

it.each([false, true])("runs the trials that solve does, with fast set to %s", (fast) => {
  const instance = scattered(40);
  const series = emptySeries("scattered", fast ? FAST_TOLERANCES : undefined);
  const extend = extender({ instance }, series, 1);
  extend();
  extend();
  const trials = [1, 2].map((seed) => prepareTrials(instance, { scheme: "classic", improve: "2-opt", fast }).run(seed));
  expect(series.networkLengths).toEqual(trials.map(({ networkLength }) => networkLength));
  expect(series.lengths).toEqual(trials.map(({ length }) => length));
  expect(series.jumpError > 0).toBe(fast);
});

it("pairs trials by seed, and leaves out those that have no partner", () => {
  const series = (tolerances, ratios) => {
    const lengths = ratios.map((ratio) => 21282 * ratio);
    return { ...emptySeries("kroA100", tolerances), networkLengths: lengths, lengths, cpuSeconds: 1 };
  };
  const text = pairedTrialsMarkdown([series(undefined, [2, 4, 9]), series(FAST_TOLERANCES, [1.5, 3.5])], "a machine");
  expect(text.replace(/ +/g, " ")).toContain("| 2 | 3.000 | -0.5000 ± 0.0000 |");
});
