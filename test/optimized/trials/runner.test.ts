import { afterEach, expect, test, vi } from "vitest";
import { fromFirstCity, trialRunner } from "../../../optimized/trials/runner.js";
import { scattered } from "../../support/scattered.js";

afterEach(() => vi.restoreAllMocks());

/** The clock gains 60 ms whenever it is read. */
function reportsOf(cities, settings, record = false) {
  let now = 1e6;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 60));
  const reports = [];
  trialRunner({ instance: scattered(cities), settings, record }, (report) => reports.push(report))(1);
  const beats = reports.slice(0, -1).map(({ trial }) => trial);
  return { beats, last: reports.at(-1), seconds: (now - 1e6) / 1000 };
}

test.for([
  ["adaptive", true],
  ["euler", false],
])("with the %s step, whether a network guesses its time left is %s", ([integrator, guesses]) => {
  const { beats, last, seconds } = reportsOf(4, { integrator, improve: "none", C: 1 });
  expect(beats.some(({ secondsLeftInStage }) => secondsLeftInStage > 0)).toBe(guesses);
  expect(Math.abs(last.trial.seconds - seconds)).toBeLessThan(0.5);
  expect(Math.abs(beats.at(-1).seconds - seconds)).toBeLessThan(0.5);
});

test("a recorded trial still tells its stages, and keeps the falling energy of one network a label", () => {
  const { beats, last } = reportsOf(20, { scheme: "multilevel", improve: "none" }, true);
  expect(new Set(beats.map(({ stage }) => stage))).toEqual(new Set(["multilevel"]));
  expect(last.recordings.map(({ label }) => label)).toEqual(["group", "top level"]);
  const [{ curve, frames, positions }] = last.recordings;
  expect(curve.at(-1).energy).toBeLessThan(curve[0].energy);
  expect(frames.at(-1).outputs.filter((output) => output === 1)).toHaveLength(positions);
});

test("a cycle reads alike from any city and in either direction", () => {
  const cycle = [0, 2, 4, 1, 3];
  const turns = cycle.map((_, k) => [...cycle.slice(k), ...cycle.slice(0, k)]);
  for (const turn of turns) expect([turn, turn.toReversed()].map(fromFirstCity)).toEqual([cycle, cycle]);
});
