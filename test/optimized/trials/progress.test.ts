import { expect, test } from "vitest";
import { Estimator, Heartbeat } from "../../../optimized/trials/progress.js";
import { Tally } from "../../../optimized/trials/tally.js";

function watched(adaptive = true) {
  const clock = { now: 5000 };
  const beats = [];
  return {
    clock,
    beats,
    heartbeat: new Heartbeat(
      7,
      adaptive,
      (beat) => beats.push(beat),
      () => clock.now,
    ),
  };
}

/** A step takes 10 ms. */
function runNetwork({ clock, heartbeat }, label, steps, moving = () => 2560) {
  const observe = heartbeat.network({ label });
  for (let step = 0; step <= steps; step++) {
    if (step > 0) clock.now += 10;
    observe({ step, moving: moving(step), cities: 256, positions: 10 });
  }
}

test("a trial beats ten times a second, and adds up its networks' steps", () => {
  const trial = watched(false);
  runNetwork(trial, "phase 1", 15);
  runNetwork(trial, "phase 2", 9);
  expect(trial.beats).toEqual([
    { seed: 7, seconds: 0.1, stage: "phase 1", steps: 10 },
    { seed: 7, seconds: 0.2, stage: "phase 2", steps: 20 },
  ]);
});

test("an adaptive run of 256 cities is expected to take 360 full steps, and to end soon once neurons stop", () => {
  const trial = watched();
  runNetwork(trial, "classic", 100);
  expect(trial.beats.at(-1).secondsLeftInStage).toBeCloseTo(2.6);
  runNetwork(trial, "longer than usual", 600);
  expect(trial.beats.at(-1).secondsLeftInStage).toBeCloseTo(1.2);
  runNetwork(trial, "half at rest", 100, (step) => (step < 100 ? 2560 : 1280));
  expect(trial.beats.at(-1).secondsLeftInStage).toBeCloseTo(0.3);
});

test("a stage that tells its own progress is believed over its networks", () => {
  const trial = watched();
  trial.clock.now += 50;
  trial.heartbeat.progress("multilevel", 0.25);
  runNetwork(trial, "group", 5);
  expect(trial.beats).toMatchObject([{ stage: "multilevel", steps: 5, secondsLeftInStage: expect.closeTo(0.15) }]);
});

test("the time left follows the mean trial, the lanes, and the trials under way", () => {
  const estimator = new Estimator(6, 2);
  const run = (seed, seconds) => estimator.add({ type: "running", trial: { seed, seconds } });
  const finish = (seed, seconds) => estimator.add({ type: "finished", trial: { seed, seconds } });
  run(1, 5);
  expect(estimator.secondsLeft()).toBeUndefined();
  finish(1, 8);
  estimator.add({ type: "failed", failure: { seed: 2 }, seconds: 12 });
  expect([estimator.secondsLeft(), estimator.running()]).toEqual([20, []]);
  run(3, 4);
  run(4, 50);
  expect(estimator.secondsLeft()).toBe(13);
  for (const seed of [3, 4, 5]) finish(seed, 10);
  expect(estimator.secondsLeft()).toBe(10);
});

test.for([[[1, 2, 3, 10]], [[10, 3, 2, 1]], [[3, 1, 10, 2]]])("a tally is the same in the order %j", ([seeds]) => {
  const tally = new Tally();
  for (const seed of seeds) {
    const trial = { seed, length: seed === 1 ? 9 : 5 };
    tally.add({ type: "finished", trial, found: trial });
  }
  expect(tally.finished()).toMatchObject({ best: { seed: 2 }, trials: [1, 2, 3, 10].map((seed) => ({ seed })) });
});
