import { beforeEach, expect, it, vi } from "vitest";
import { Signals } from "../../../optimized/threads/signals.js";
import { startWorkerPool } from "../../../optimized/threads/worker-pool.js";

const started = vi.hoisted(() => []);
vi.mock("node:worker_threads", () => ({
  Worker: class {
    unref = vi.fn();
    constructor(script, options) {
      started.push({ script, ...options, unref: this.unref });
    }
  },
}));
beforeEach(() => started.splice(0));

/** The helpers finish while the leader does its own block. */
function pool(failed) {
  const helpers = () => started.map(({ workerData }) => new Signals(workerData.signals));
  const runBlock = vi.fn(() => helpers().map((helper) => helper.finish(failed)));
  return { runBlock, helpers, ...startWorkerPool({ runBlock }, { blocks: 3, helpers: [{ spare: 8 }, { spare: 16 }] }) };
}

it("starts a thread for each helper, with none of the caller's flags, that does not keep the process alive", () => {
  pool(false);
  expect(started).toMatchObject([
    { script: expect.stringContaining("step-helper"), execArgv: [], workerData: { thread: 1, settings: { spare: 8 } } },
    { workerData: { thread: 2, blocks: 3, settings: { spare: 16 } } },
  ]);
  for (const { unref } of started) expect(unref).toHaveBeenCalledOnce();
});

it("does its own share of a pass, and tells the helpers when to leave", () => {
  const { run, runBlock, close, helpers } = pool(false);
  run(4, 0.25);
  expect(runBlock.mock.calls).toEqual([[4, 0, 0.25]]);
  expect(helpers()[0].awaitRound(0)).toBe(true);
  close();
  expect(helpers()[0].awaitRound(0)).toBe(false);
});

it("fails when a helper does", () => {
  expect(() => pool(true).run(0, 0)).toThrow("a thread failed to do its share of a step");
});
