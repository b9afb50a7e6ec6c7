import { expect, it } from "vitest";
import { benchmarkMarkdown, growthExponent } from "../../../tools/bench/report.js";

const usage = (seconds) => ({ seconds, cpuSeconds: 2 * seconds, peakBytes: 2 ** 27 });
const row = (instance, cities, seconds, more) => ({
  instance,
  cities,
  trials: 2,
  steps: 9,
  matrices: 5,
  ...usage(seconds),
  ...more,
});

it("fits the exponent of a power law", () => {
  expect(growthExponent([10, 20, 70].map((n) => [n, 5 * n ** 2.5]))).toBeCloseTo(2.5, 12);
});

it("gives each speed as a ratio, and each baseline's time once", () => {
  const text = benchmarkMarkdown({
    machine: "a machine",
    commit: "new",
    baseline: { description: "NumPy", seconds: { small: 0.75, large: 77 } },
    solve: [row("small", 100, 0.25), row("large", 1000, 25), row("large", 1000, 7, { fast: true })],
    products: [],
    certify: [15, 60].map((seconds, k) => ({ checkout: ["new", "old"][k], claims: 1, cases: 2, ...usage(seconds) })),
    oracle: [],
  }).replace(/ +/g, " ");
  expect(text).toContain("| large | 2 | 9 | 25 | 77 | 3.08 |\n| large --fast | 2 | 9 | 7 | | 11 |");
  expect(text).toContain("an exact trial grows as n^2.00");
  expect(text).toContain("takes 0.25 times the wall time of old");
  expect(text).not.toContain("## The exact oracle");
});
