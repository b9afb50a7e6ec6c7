import { beforeEach, describe, expect, it, vi } from "vitest";

// The script that a worker runs, here run on the test's own thread.
const thread = vi.hoisted(() => ({ workerData: undefined, parentPort: { postMessage: vi.fn() } }));
const parts = vi.hoisted(() => ({ trialRunner: vi.fn() }));
vi.mock("node:worker_threads", async (original) => Object.assign(thread, { ...(await original()), ...thread }));
vi.mock("../../../optimized/trials/runner.js", () => parts);

beforeEach(() => {
  vi.resetModules();
  vi.resetAllMocks();
});

describe("a trial worker", () => {
  async function messages(run, first) {
    thread.workerData = { job: {}, queue: { seeds: Float64Array.of(7, 8), taken: new Int32Array(1) }, first };
    parts.trialRunner.mockImplementation((_, send) => (seed) => send(run(seed)));
    await import("../../../optimized/trials/node-worker.js");
    return thread.parentPort.postMessage.mock.calls.flat();
  }
  const throwing = (error) => () => {
    throw error;
  };

  it.for([
    [undefined, [7, 8]],
    [0, [0, 7, 8]],
  ])("given the first seed %s reports %j, and then that it is done", async ([first, seeds]) => {
    expect(await messages(Number, first)).toEqual([...seeds, { type: "done" }]);
  });

  it("sends a refusal as data", async () => {
    const { HopfieldError } = await import("../../../model/errors.js");
    const sent = await messages(throwing(new HopfieldError("singular", "why")));
    expect(sent).toEqual([{ type: "refused", code: "singular", message: "why" }]);
  });

  it("dies of any other error", async () => {
    await expect(messages(throwing(new TypeError("a bug")))).rejects.toThrow("a bug");
  });
});
