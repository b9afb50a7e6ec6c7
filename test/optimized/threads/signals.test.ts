import { expect, it, vi } from "vitest";
import { LEAVE, Signals } from "../../../optimized/threads/signals.js";

function blocksDone(signals, thread, blocks) {
  const calls = [];
  signals.work({ runBlock: (...call) => calls.push(call) }, thread, blocks);
  return calls;
}

it("gives each thread its own block, and every other block to exactly one", () => {
  const leader = new Signals();
  const helper = new Signals(leader.buffer);
  leader.announce(4, 0.25, 1);
  expect(helper.awaitRound(0)).toBe(true);
  expect(blocksDone(helper, 1, 4)).toEqual([1, 2, 3].map((block) => [4, block, 0.25]));
  expect(blocksDone(leader, 0, 4)).toEqual([[4, 0, 0.25]]);
  helper.finish(false);
  expect(leader.awaitHelpers(0)).toBe(true);
  leader.announce(LEAVE, 0, 0);
  expect(helper.awaitRound(1)).toBe(false);
});

it("notices a helper that fails or stays silent", () => {
  const signals = new Signals();
  signals.announce(0, 0, 1);
  expect(signals.awaitHelpers(0)).toBe(false);
  signals.finish(true);
  expect(signals.awaitHelpers(0)).toBe(false);
});

it("sleeps a second at a time once it has spun in vain, and is woken by what it waits for", () => {
  const signals = new Signals();
  const [wait, notify] = [vi.spyOn(Atomics, "wait").mockReturnValue("timed-out"), vi.spyOn(Atomics, "notify")];
  signals.announce(0, 0, 1);
  expect(signals.awaitHelpers(3)).toBe(false);
  expect(wait.mock.calls.map((call) => call.at(-1))).toEqual([1000, 1000, 1000]);
  wait.mockImplementationOnce(() => signals.finish(false));
  expect(signals.awaitHelpers(3)).toBe(true);
  expect(notify.mock.lastCall[1]).toBe(wait.mock.lastCall[1]);
  wait.mockImplementationOnce(() => signals.announce(1, 0, 1));
  expect(signals.awaitRound(1)).toBe(true);
  expect(notify.mock.lastCall[1]).toBe(wait.mock.lastCall[1]);
  vi.restoreAllMocks();
});
