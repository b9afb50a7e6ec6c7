import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { openCheckpoint } from "../../../cli/solve/checkpoint.js";
import { loadInstance } from "../../../formats/files.js";
import { InputError } from "../../../model/errors.js";
import { solveInstance } from "../../../optimized/solve.js";
import { chooseSettings } from "../../../optimized/trials/settings.js";
import { scratch } from "../../support/scratch.js";

// Written by: solve examples/rings.tsp --scheme classic --improve 2-opt --trials 3 --seed 4 --checkpoint FILE
const FIXTURE = readFileSync(new URL("fixtures/checkpoint-1.json", import.meta.url), "utf8");
const SETTINGS = { scheme: "classic", improve: "2-opt" };
const instance = await loadInstance("examples/rings.tsp");
const RUN = { instance, chosen: chooseSettings(instance, SETTINGS), seed: 4, trials: 4 };

function edited(edit) {
  const json = JSON.parse(FIXTURE);
  edit(json);
  return JSON.stringify(json);
}

async function refusal(content, run = RUN) {
  const file = scratch()("run.json", content);
  const error = await openCheckpoint(file, run).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.file).toBe(file);
  expect(readFileSync(file, "utf8")).toBe(content);
  return error.reason;
}

test("a checkpoint of format 1 resumes, also after an editor has saved it, and grows by the missing trial", async () => {
  const file = scratch()("run.json", `\ufeff${JSON.stringify(JSON.parse(FIXTURE), null, 2).replaceAll("\n", "\r\n")}`);
  const { tally, close } = await openCheckpoint(file, { ...RUN, instance: { ...instance, name: "renamed" } });
  const { trials } = await solveInstance(instance, { ...SETTINGS, seed: 4, trials: 4 }, { tally });
  await close();
  expect(trials).toEqual([...JSON.parse(FIXTURE).trials, expect.objectContaining({ seed: 7 })]);
  expect(JSON.parse(readFileSync(file, "utf8"))).toMatchObject({ formatVersion: 1, trials });
});

test("an empty file is a fresh start, and failed trials are saved too", async () => {
  const file = scratch()("run.json", "");
  const { tally, close } = await openCheckpoint(file, RUN);
  tally.add({ type: "failed", failure: { seed: 5, reason: "it stalled" } });
  await close();
  expect((await openCheckpoint(file, RUN)).tally.finished()).toEqual({
    trials: [],
    failures: [{ seed: 5, reason: "it stalled" }],
  });
});

test("another version of the package gets a warning", async () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  await openCheckpoint(scratch()("run.json", JSON.stringify({ ...JSON.parse(FIXTURE), version: "0.0.1" })), RUN);
  expect(write).toHaveBeenCalledWith(expect.stringContaining("is from hopfield-tsp 0.0.1"));
  write.mockRestore();
});

const moved = { ...instance.metric, coordinates: instance.metric.coordinates.with(7, 1) };

test.for([
  [{ instance: { ...instance, metric: moved } }, "of another instance (rings)"],
  [{ instance: { ...instance, fixedEdges: [[0, 1]] } }, "of another instance"],
  [{ chosen: { ...RUN.chosen, C: 1 } }, "has C 0.00001, not 1"],
  [{ seed: 1 }, "has seed 4, not 1"],
  [{ trials: 2 }, "resume it with --trials 3 or more"],
])("another run is refused: %#", async ([change, cause]) => {
  expect(await refusal(FIXTURE, { ...RUN, ...change })).toContain(cause);
});

test.for([
  ["another kind of file", '{"verdict": "passed"}', "checkpoint"],
  ["cut short", FIXTURE.slice(0, 200), "JSON"],
  ["from the future", edited((json) => json.formatVersion++), "version 2"],
  ["without trials", edited((json) => delete json.trials), "trials"],
  ["with a city twice", edited((json) => json.best.tour.fill(0, 0, 2)), "damaged"],
  ["with a wrong length", edited((json) => json.best.networkLength--), "damaged"],
  [
    "with a trial better than the best",
    edited((json) => json.trials.push({ ...json.trials[0], seed: 7, length: 1 })),
    "damaged",
  ],
  ["without its best tour", edited((json) => delete json.best), "damaged"],
  ["with a stray seed", edited((json) => json.failures.push({ seed: 3, reason: "" })), "damaged"],
])("a file %s is refused, and left alone", async ([, content, cause]) => {
  expect(await refusal(content)).toContain(cause);
});
