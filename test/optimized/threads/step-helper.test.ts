import { beforeEach, describe, expect, it, vi } from "vitest";

// The script that a helper runs, here run on the test's own thread.
const thread = vi.hoisted(() => ({ workerData: undefined }));
const parts = vi.hoisted(() => ({ instantiate: vi.fn(), configure: vi.fn() }));
vi.mock("node:worker_threads", () => thread);
vi.mock("../../../optimized/kernel/kernel.js", () => parts);

beforeEach(() => {
  vi.resetModules();
  vi.resetAllMocks();
});

describe("a step helper", () => {
  /** Whenever the helper finishes, the leader announces the next of `passes`, and at last tells it to leave. */
  async function help(passes, runBlock) {
    const { LEAVE, Signals } = await import("../../../optimized/threads/signals.js");
    const [leader, failures] = [new Signals(), []];
    const next = () => leader.announce(passes[failures.length] ?? LEAVE, 0.5, 1);
    const waits = vi.spyOn(Signals.prototype, "awaitRound");
    vi.spyOn(Signals.prototype, "finish").mockImplementation((failed) => failures.push(failed) && next());
    parts.instantiate.mockReturnValue({ runBlock });
    thread.workerData = { signals: leader.buffer, thread: 1, blocks: 2, settings: { cities: 9 } };
    next();
    const error = await import("../../../optimized/threads/step-helper.js").then(() => {}, String);
    return { failures, error, rounds: waits.mock.calls.flat() };
  }

  it("does its block of each round until it is told to leave", async () => {
    const runBlock = vi.fn();
    expect(await help([1, 3], runBlock)).toEqual({ failures: [false, false], rounds: [0, 1, 2] });
    expect(parts.configure).toHaveBeenCalledWith({ runBlock }, { cities: 9 });
    expect(runBlock.mock.calls).toEqual([1, 3].map((pass) => [pass, 1, 0.5]));
  });

  it("tells the leader when the kernel traps", async () => {
    const { failures, error } = await help([2, 3], () => JSON.parse(""));
    expect([failures, error]).toEqual([[true], expect.stringContaining("SyntaxError")]);
  });
});
