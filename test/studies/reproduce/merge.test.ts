import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { batchesOf, missingBatches, planSeries } from "../../../studies/reproduce/batches.js";
import { compareWithPaper } from "../../../studies/reproduce/comparison.js";
import { beginReproduction, mergeReproductions } from "../../../studies/reproduce/merge.js";
import { TABLE_1 } from "../../../studies/reproduce/paper-tables.js";
import { keyOf, readReproduction, writeReproduction } from "../../../studies/reproduce/reproduction.js";
import { reproductionSvg } from "../../../views/reproduce/figure.js";
import { reproductionMarkdown } from "../../../views/reproduce/markdown.js";

function fixture(index: number, changes = {}) {
  const file = `shard-${index}-of-2.json`;
  const json = JSON.parse(readFileSync(new URL(`fixtures/${file}`, import.meta.url), "utf8"));
  return { file, run: readReproduction({ ...json, ...changes }, file) };
}
const merged = () => mergeReproductions([fixture(2), fixture(1)]);
const defaultPlan = () => planSeries(TABLE_1, { seed: 1, compressFrom: 1000 });

describe("the plan", () => {
  it("has the paper's trials up to a280, and compresses only the four largest rows", () => {
    const classic = defaultPlan().filter(({ scheme }) => scheme === "classic");
    expect(classic.map(({ trials }) => trials)).toEqual([...Array(19).fill(1000), 500, 500, 20, 20, 20, 20, 3, 1, 1]);
    expect(classic.filter(({ compress }) => compress).map(({ instance }) => instance)).toEqual([
      "pr1002",
      "pr2392",
      "pla7397",
      "usa13509",
    ]);
  });

  it("runs the classic network of pr1002 and pr2392 with fast, unless compression is asked for", () => {
    const named = (plan, flag) =>
      plan.filter((series) => series[flag]).map(({ instance, scheme }) => `${instance} ${scheme}`);
    const plan = planSeries(TABLE_1, { seed: 1 });
    expect(named(plan, "fast")).toEqual(["pr1002 classic", "pr2392 classic"]);
    expect(named(plan, "compress")).toEqual(["pr1002 divide-and-conquer", "pla7397 classic", "usa13509 classic"]);
    expect(named(defaultPlan(), "fast")).toEqual([]);
  });

  it("never has more trials than the paper", () => {
    expect(
      planSeries(TABLE_1.slice(-3), { seed: 1, trials: 100, compressFrom: 1 }).map(({ trials }) => trials),
    ).toEqual([25, 5, 5]);
  });

  it("cuts a series into batches that hold each seed once", () => {
    const batches = batchesOf({ instance: "a280", scheme: "classic", compress: false, seed: 7, trials: 500 });
    const seeds = batches.flatMap(({ seed, trials }) => Array.from({ length: trials }, (_, k) => seed + k));
    expect(batches.length).toBeGreaterThan(1);
    expect(seeds).toEqual(Array.from({ length: 500 }, (_, k) => 7 + k));
  });

  it.each([1, 4, 300])("deals each batch to exactly one of %d shards", (count) => {
    const run = { plan: defaultPlan().slice(-14), batches: [] };
    const shards = Array.from({ length: count }, (_, i) => missingBatches({ ...run, shard: { index: i + 1, count } }));
    expect(shards.flat().map(keyOf).sort()).toEqual(missingBatches(run).map(keyOf).sort());
    if (count > 1) expect(shards[0].map(({ instance }) => instance)).toEqual(["usa13509"]);
  });
});

describe("a saved run", () => {
  it("reads back as it was written", () => {
    const run = merged();
    expect(readReproduction(JSON.parse(writeReproduction(run)), "file")).toEqual(run);
  });

  it("keeps the batches that a smaller plan does not need", () => {
    const saved = { ...merged(), version: beginReproduction({ plan: [] }, undefined, "file").version };
    const run = beginReproduction({ plan: saved.plan.slice(0, 1) }, saved, "file");
    expect([run.batches.length, missingBatches(run), run.machines]).toEqual([4, [], saved.machines]);
  });

  it("is not continued by another version", () => {
    expect(() => beginReproduction(merged(), { ...merged(), version: "0.0.1" }, "file")).toThrow("do not mix");
  });

  it.each([
    [{ formatVersion: 2 }, "version 2"],
    [{ plan: [] }, "damaged"],
    [{ batches: [{ ...fixture(1).run.batches[0], lengths: [1] }] }, "two lengths"],
  ])("is refused with %j", (changes, message) => {
    expect(() => fixture(1, changes)).toThrow(message);
  });
});

describe("merging", () => {
  it("gives each row its ratios", () => {
    const [, bays29] = compareWithPaper(merged());
    expect(bays29.classic).toMatchObject({ trials: 6, failures: 0, cpuSeconds: 0.102 / 6 });
    expect(bays29.classic.network.minimum).toBe(2637 / 2020);
    expect(bays29.classic.twoOpt.mean).toBeCloseTo(12417 / 6 / 2020, 12);
    expect(bays29.divideAndConquer.trials).toBe(5);
  });

  it.each([
    ["shard 1/2 is missing", () => [fixture(2)]],
    ["is also in", () => [fixture(1), fixture(2), fixture(1)]],
    ["shard 2/2 is unfinished", () => [fixture(1), fixture(2, { batches: [] })]],
    ["not a shard of the same run", () => [fixture(1), fixture(2, { plan: fixture(2).run.plan.slice(1) })]],
    ["not a shard of the same run", () => [fixture(1), fixture(2, { shard: { index: 2, count: 3 } })]],
    ["a whole run", () => [fixture(1, { shard: undefined })]],
  ])("says: %s", (message, shards) => {
    expect(() => mergeReproductions(shards())).toThrow(message);
  });
});

describe("the report", () => {
  it("shows failed trials, and lets no row with one agree", () => {
    const run = merged();
    run.batches[2].lengths[0] = run.batches[2].networkLengths[0] = null;
    run.batches[0].lengths.fill(null);
    run.batches[0].networkLengths.fill(null);
    const rows = compareWithPaper(run);
    const page = reproductionMarkdown(run, rows, "means.svg");
    expect(page).toMatch(/bays29 .* 6, 1 failed .* differs/);
    expect(page).toContain("0 of 2 rows. Different: gr24, bays29.");
    expect(page + reproductionSvg(rows)).not.toContain("NaN");
  });
});
