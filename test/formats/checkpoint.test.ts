import { expect, it } from "vitest";
import { readCheckpoint, writeCheckpoint } from "../../formats/checkpoint.js";
import { refusalOf } from "./support.js";

const CHECKPOINT = {
  version: "0.1.0",
  instance: { name: "square", sha256: "ab" },
  settings: { scheme: "classic", C: 0.5, fast: true },
  best: {
    seed: 1,
    length: 4,
    tour: [0, 1, 2, 3],
    networkLength: 4.8,
    networkTour: [0, 2, 1, 3],
    compression: { rank: 2, maxError: 0.2, rmsError: 0.1 },
    approximation: { jumpedSteps: 7, jumpError: 0.01, productError: 0.001 },
  },
  trials: [{ seed: 1, networkLength: 4.8, length: 4, steps: 30, seconds: 0.5 }],
  failures: [{ seed: 2, reason: "no tour" }],
};

it("is one line that names its format, and is read again whole", () => {
  const text = writeCheckpoint(CHECKPOINT);
  expect(text).toMatch(/^\{"format":"hopfield-tsp\/checkpoint","formatVersion":1,.*\}\n$/);
  expect(readCheckpoint(JSON.parse(text), "c")).toEqual({ formatVersion: 1, ...CHECKPOINT });
});

it("is refused if a trial lacks a field", () => {
  const json = { ...JSON.parse(writeCheckpoint(CHECKPOINT)), trials: [{ seed: 1 }] };
  expect(refusalOf(() => readCheckpoint(json, "c"))).toBe(
    "c: a damaged hopfield-tsp/checkpoint file: trials[0].networkLength: missing (expected number)",
  );
});

it("is unsupported, and not damaged, if a later release wrote it", () => {
  const json = { ...JSON.parse(writeCheckpoint(CHECKPOINT)), formatVersion: 2 };
  expect(refusalOf(() => readCheckpoint(json, "c"))).toMatch(/^\[unsupported\] c: its format has version 2/);
});
