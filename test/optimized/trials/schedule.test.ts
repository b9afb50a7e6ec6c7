import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { HopfieldError } from "../../../model/errors.js";
import { solveInstance } from "../../../optimized/solve.js";
import { host as browser } from "../../../optimized/trials/browser-host.js";
import { host } from "../../../optimized/trials/node-host.js";
import { runTrials, takeSeed } from "../../../optimized/trials/schedule.js";
import { scattered } from "../../support/scattered.js";

// Trials here are scripted and the clock is by hand, so what is tested is who runs which seed.
const script = vi.hoisted(() => ({ now: 0, milliseconds: (_seed) => 1, ran: [] }));

vi.mock("../../../optimized/trials/trial.js", () => ({
  prepareTrials: () => ({
    chosen: {},
    run(seed, observer) {
      for (let left = script.milliseconds(seed); left > 0; left -= 100) {
        script.now += Math.min(left, 100);
        observer.progress("working");
      }
      script.ran.push(seed);
      return { seed, tour: [0, 1, 2], networkTour: [0, 1, 2], steps: 1, seconds: 1 };
    },
  }),
}));

beforeEach(() => {
  Object.assign(script, { now: 0, milliseconds: () => 1, ran: [] });
  vi.spyOn(performance, "now").mockImplementation(() => script.now);
});
afterEach(() => vi.restoreAllMocks());

function emptyTheQueue({ queue, first }, report) {
  for (let seed = first ?? takeSeed(queue); seed !== undefined; seed = takeSeed(queue)) {
    report({ type: "finished", trial: { seed } });
  }
}

function start({ trials, cities = 3, lanes = 3, responsive = true, signal, worker = emptyTheQueue, platform }) {
  const [workers, reported] = [[], []];
  const pause = vi.fn(browser.pause);
  const startWorker = (orders, report) => {
    const finished = browser.pause().then(() => worker(orders, report));
    workers.push({ first: orders.first, finished, stop: vi.fn() });
    return workers.at(-1);
  };
  const seeds = Array.from({ length: trials }, (_, k) => k + 1);
  const onReport = ({ type, trial }) => type === "finished" && reported.push(trial.seed);
  const job = { instance: scattered(cities), settings: {}, record: false };
  const done = runTrials(
    { job, seeds, lanes, responsive, signal, onReport },
    platform ?? { ...browser, pause, startWorker },
  );
  return { done, workers, pause, reported, seeds };
}

async function finish(options) {
  const run = start(options);
  await run.done;
  expect(run.reported.toSorted((a, b) => a - b)).toEqual(run.seeds);
  for (const { stop } of run.workers) expect(stop).toHaveBeenCalledOnce();
  return run;
}

test("a little work starts no worker, even if the first trial was slow, and pauses now and then", async () => {
  script.milliseconds = (seed) => (seed === 1 ? 90 : 1);
  const { workers, pause } = await finish({ trials: 101 });
  expect(workers).toEqual([]);
  expect(pause).toHaveBeenCalledTimes(5);
});

test.for([
  [250, 1],
  [5000, 2],
])("%i short trials call in %i workers, and the main thread works too", async ([trials, count]) => {
  const { workers } = await finish({ trials });
  expect(workers).toHaveLength(count);
  expect(script.ran.length).toBeGreaterThan(2);
  expect(script.ran.length).toBeLessThan(trials);
});

test("a trial that turns out long starts again in a worker, and the main thread retires", async () => {
  script.milliseconds = (seed) => (seed === 2 ? 1e6 : 250);
  const { workers } = await finish({ trials: 5, lanes: 2 });
  expect(workers.map(({ first }) => first)).toEqual([2, undefined]);
  expect(script.ran).toEqual([1]);
  expect(script.now).toBeLessThan(1000);
});

test("a large instance goes to workers at once", async () => {
  expect((await finish({ trials: 4, cities: 201 })).workers).toHaveLength(3);
  expect(script.ran).toEqual([]);
});

test("with no signal or callback to serve, the main thread takes long trials too", async () => {
  script.milliseconds = () => 1000;
  expect((await finish({ trials: 4, cities: 201, responsive: false })).workers).toHaveLength(2);
  expect(script.ran[0]).toBe(1);
});

test("without workers, the one thread runs everything", async () => {
  script.milliseconds = () => 1000;
  await finish({ trials: 3, cities: 201, platform: browser });
  expect(script.ran).toEqual([1, 2, 3]);
});

test("without workers, an abort ends the trial at its next heartbeat", async () => {
  const controller = new AbortController();
  script.milliseconds = () => controller.abort("stop") ?? 1e6;
  await expect(start({ trials: 3, signal: controller.signal, platform: browser }).done).rejects.toBe("stop");
  expect(script).toMatchObject({ ran: [], now: 100 });
});

test("a worker's death rejects the run and stops the others", async () => {
  const worker = vi.fn(() => new Promise(() => {})).mockRejectedValueOnce(new Error("died"));
  const { done, workers } = start({ trials: 4, cities: 201, worker });
  await expect(done).rejects.toThrow("died");
  expect(workers.map(({ stop }) => stop.mock.calls.length)).toEqual([1, 1, 1]);
});

test("a finished run leaves no listener on the signal", async () => {
  const { signal } = new AbortController();
  const [add, remove] = [vi.spyOn(signal, "addEventListener"), vi.spyOn(signal, "removeEventListener")];
  await finish({ trials: 1, signal });
  expect(remove.mock.calls).toEqual(add.mock.calls);
});

const failing = (isFailing, error) => (seed) => {
  if (isFailing(seed)) throw error;
  return 1;
};

test("a trial that does not settle is listed as failed, and the others go on", async () => {
  script.milliseconds = failing((seed) => seed % 2, new HopfieldError("not-settled", "it stalled"));
  const { trials, failures, seed } = await solveInstance(scattered(3), { trials: 4, threads: 1 });
  expect([seed, trials.map(({ seed }) => seed)]).toEqual([2, [2, 4]]);
  expect(failures).toEqual([1, 3].map((seed) => ({ seed, reason: "it stalled" })));
});

test("if every trial fails there is no tour", async () => {
  script.milliseconds = failing(() => true, new HopfieldError("not-settled", "it stalled"));
  await expect(solveInstance(scattered(3), { trials: 2 })).rejects.toMatchObject({
    code: "not-settled",
    message: "no trial ended on a tour; with seed 1, it stalled",
  });
});

test.for([new TypeError("a bug"), new HopfieldError("singular", "no saddle")])(
  "%s is no failed trial",
  async (error) => {
    script.milliseconds = failing((seed) => seed === 2, error);
    await expect(solveInstance(scattered(3), { trials: 3, threads: 1 })).rejects.toBe(error);
  },
);

test("a failed trial tells how long it took", async () => {
  script.now = 5000;
  script.milliseconds = () => {
    script.now += 250;
    throw new HopfieldError("not-settled", "it stalled");
  };
  const onProgress = vi.fn();
  await solveInstance(scattered(3), { trials: 2, threads: 1, onProgress }).catch(String);
  expect(onProgress.mock.calls[0][0].secondsLeft).toBe(0.25);
});

test.for([
  ["nothing", {}, 0],
  ["a signal", { signal: new AbortController().signal }, 1],
  ["a callback", { onProgress() {} }, 1],
])("solving 201 cities on one thread, with %s to serve", async ([, options, workers]) => {
  const startWorker = vi.spyOn(host, "startWorker").mockImplementation(() => {
    throw new Error("a worker");
  });
  await solveInstance(scattered(201), { threads: 1, ...options }).catch(String);
  expect([startWorker.mock.calls.length, script.ran.length]).toEqual([workers, 1 - workers]);
});

test("the main thread keeps 200 cities, and a trial of 300 ms, however long it has been up", async () => {
  Object.assign(script, { now: 1e6, milliseconds: () => 300 });
  expect((await finish({ trials: 1, cities: 200 })).workers).toEqual([]);
});

test("nothing is reported once a run has failed", async () => {
  const worker = (_, report) => {
    setTimeout(() => report({ type: "finished", trial: { seed: 1 } }));
    throw new Error("died");
  };
  const { done, reported } = start({ trials: 1, lanes: 1, cities: 201, worker });
  await expect(done).rejects.toThrow("died");
  await browser.pause();
  expect(reported).toEqual([]);
});
