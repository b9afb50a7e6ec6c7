import { totalmem } from "node:os";
import { afterEach, describe, expect, test, vi } from "vitest";
import { HopfieldError, InputError } from "../../../model/errors.js";
import { host as browser } from "../../../optimized/trials/browser-host.js";
import { host, startTrialWorker } from "../../../optimized/trials/node-host.js";
import { scattered } from "../../support/scattered.js";

const orders = (settings = {}) => ({
  job: { instance: scattered(6), settings, record: false },
  queue: { seeds: Float64Array.of(7, 8), taken: host.counter() },
  first: 3,
});

const running = (code) => startTrialWorker(orders(), () => {}, new URL(`data:text/javascript,${code}`));

test("a worker runs its first seed, then takes from the queue that it shares", async () => {
  const [given, seeds] = [orders(), []];
  await startTrialWorker(given, ({ type, trial }) => type === "finished" && seeds.push(trial.seed)).finished;
  expect(seeds).toEqual([3, 7, 8]);
  expect(given.queue.taken[0]).toBe(3);
});

test("bad input found in a worker is still an InputError", async () => {
  const error = await startTrialWorker(orders({ C: -1 }), () => {}).finished.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/^C is out of range/);
});

test.for([
  ["singular", "HopfieldError"],
  ["not-settled", "HopfieldError"],
  ["too-large", "InputError"],
])("the code %s crosses threads", async ([code, name]) => {
  const message = JSON.stringify({ type: "refused", code, message: "why" });
  const { finished } = running(`import { parentPort } from "node:worker_threads"; parentPort.postMessage(${message})`);
  await expect(finished).rejects.toBeInstanceOf(HopfieldError);
  await expect(finished).rejects.toMatchObject({ code, name, message: "why" });
});

test.for([
  ['throw new Error("a bug")', "a bug"],
  ["process.exit(9)", "a worker thread died during a trial, with status 9"],
  ["process.exit(0)", "died"],
])("a worker that does %s is reported", async ([code, message]) => {
  await expect(running(code).finished).rejects.toThrow(message);
});

test("a worker in an endless loop can be stopped", async () => {
  const worker = running("for (;;);");
  await Promise.all([expect(worker.finished).rejects.toThrow("died"), worker.stop()]);
});

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["Node", host],
  ["a browser", browser],
])("%s", (_, platform) => {
  test("lets other work in during a pause", async () => {
    const pause = platform.pause();
    expect(pause).toBeInstanceOf(Promise);
    expect(await Promise.race([pause, Promise.resolve().then(() => "still paused")])).toBe("still paused");
    await pause;
  });

  test("has a core, memory, and a counter at 0", () => {
    expect(platform.cores()).toBeGreaterThanOrEqual(1);
    expect(platform.memory()).toBeGreaterThan(2 ** 20);
    expect([...platform.counter()]).toEqual([0]);
  });
});

test.each([
  [1e6, 1e6],
  [0, totalmem()],
  [undefined, totalmem()],
  [2 ** 64, totalmem()],
])("with a container's limit of %s, Node has %s bytes", (limit, bytes) => {
  vi.spyOn(process, "constrainedMemory").mockReturnValue(limit);
  expect(host.memory()).toBe(bytes);
});
