// The pool, with threads that the test plays. threads.e2e.test.ts has real ones.
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { ClaimError, generateCase } from "../../../properties/runner/case.js";
import { runInThreads } from "../../../properties/runner/threads.js";
import { BUILT_IN, claimCalled } from "../subjects/trying.js";

const machine = vi.hoisted(() => ({ cores: 2, workers: [], play: undefined, watched: new Map(), stops: 0 }));

vi.mock("node:os", async (original) => ({ ...(await original()), availableParallelism: () => machine.cores }));
vi.mock("node:worker_threads", async (original) => {
  const { EventEmitter } = await import("node:events");
  class Worker extends EventEmitter {
    tasks = [];
    ended = false;
    constructor(script, options) {
      super();
      machine.workers.push(Object.assign(this, { script, options }));
    }
    postMessage(task) {
      this.tasks.push(task);
      setImmediate(() => this.ended || machine.play(task, this));
    }
    async terminate() {
      this.ended = true;
    }
  }
  return { ...(await original()), Worker };
});
vi.mock("../../../properties/runner/watchdog.js", () => ({
  Watchdog: class {
    constructor(seconds) {
      machine.timeout = seconds;
    }
    watch = (worker, cities, onHang) => machine.watched.set(worker, { cities, onHang });
    release = (worker) => machine.watched.delete(worker);
    stop = () => machine.stops++;
  },
}));

const THREE = ["parameters-agree", "field-agrees", "energy-agrees"];
const run = (claims, options = {}, rest = {}) => runInThreads({ seed: 1, runs: 100, claims, ...rest }, options);
const tasks = () => machine.workers.flatMap((worker) => worker.tasks);
const EIGHT = [...THREE, "weights-agree", "step-agrees", "saddle-agrees", "large-field-agrees", "tours-attract"];
const claimsTaken = () => machine.workers.map((worker) => worker.tasks.map(({ claim }) => claim));
const shards = () =>
  tasks()
    .map(({ shard }) => `${shard.index}/${shard.count}`)
    .sort();

function pass(_, worker) {
  const result = { id: "played", statement: "", source: "", status: "passed", cases: 3 };
  worker.emit("message", { kind: "done", run: { result, hang: false, seconds: 2 } });
}

beforeEach(() => {
  Object.assign(machine, { cores: 2, workers: [], play: pass, watched: new Map(), stops: 0 });
});

afterEach(() => {
  vi.restoreAllMocks();
  expect(machine.workers.filter(({ ended }) => !ended)).toEqual([]);
  expect(machine.stops).toBe(1);
});

describe("the threads", () => {
  it.each([
    [3, undefined, 3],
    [64, undefined, 8],
    [3, 10, 10],
  ])("on %i cores, when %s are asked for, are %i", async (cores, threads, expected) => {
    machine.cores = cores;
    await run(THREE, { threads });
    expect(machine.workers).toHaveLength(expected);
  });

  it("are no more than the cases", async () => {
    await run(["field-agrees"], { threads: 8 }, { runs: 3 });
    expect([machine.workers.length, shards()]).toEqual([3, ["1/3", "2/3", "3/3"]]);
  });

  it("are given the seed that the run has drawn, and limits on their memory", async () => {
    const { seed } = await run(THREE, { threads: 1, timeout: 7 }, { seed: undefined });
    const [{ script, options }] = machine.workers;
    expect([`${script}`.split("/").at(-1), machine.timeout]).toEqual(["worker.js", 7]);
    expect(options).toEqual({
      workerData: { seed, runs: 100, claims: THREE },
      resourceLimits: { codeRangeSizeMb: 64, maxYoungGenerationSizeMb: 192 },
    });
  });
});

describe("the tasks", () => {
  it("split a claim into shards until each thread has four", async () => {
    await run(THREE, { threads: 4 });
    expect(shards()).toEqual(["1/4", "2/4", "3/4", "4/4"].flatMap((shard) => Array(3).fill(shard)));
  });

  it("are whole claims when there are enough of those", async () => {
    const symmetric = ["field", "energy", "saddle"].map((what) => `${what}-is-symmetric`);
    await run([...THREE, ...symmetric, "step-agrees", "saddle-agrees"], { threads: 2 });
    expect(shards()).toEqual(Array(8).fill("1/1"));
  });

  it("share out the cases of a shard", async () => {
    await run(["field-agrees"], { threads: 8 }, { runs: 6, shard: { index: 2, count: 3 } });
    expect(shards()).toEqual(["2/6", "5/6"]);
  });

  it("are taken from the two ends of the plan", async () => {
    await run(EIGHT, { threads: 2 });
    expect(claimsTaken()).toEqual([
      [0, 1, 2, 3],
      [7, 6, 5, 4],
    ]);
  });

  it("leave out a claim that is skipped", async () => {
    const { claims } = await run(["field-agrees", "advance-agrees"], { threads: 1 });
    expect([tasks().length, ...claims.map(({ status }) => status)]).toEqual([1, "passed", "skipped"]);
  });

  it("add up to each claim's cases and seconds", async () => {
    const onClaim = vi.fn();
    const { claims } = await run(THREE, { threads: 2, onClaim });
    expect(claims.map(({ cases }) => cases)).toEqual([6, 6, 6]);
    expect(onClaim.mock.calls).toEqual(THREE.map((id) => [id, 4]));
    expect(machine.watched.size).toBe(0);
  });

  it("report their progress", async () => {
    machine.play = (task, worker) => {
      worker.emit("message", { kind: "trying", index: 4 });
      pass(task, worker);
    };
    const onProgress = vi.fn();
    await run(["field-agrees", "energy-agrees"], { threads: 1, onProgress });
    expect(onProgress.mock.calls.flat()).toEqual([
      { claim: "field-agrees", claimNumber: 1, claims: 2, caseNumber: 5, cases: 100 },
      { claim: "energy-agrees", claimNumber: 2, claims: 2, caseNumber: 5, cases: 100 },
    ]);
    expect(machine.watched.size).toBe(0);
  });
});

describe("a case that hangs", () => {
  const hanging = (place, report) => (task, worker) => {
    if (task.claim !== place) return pass(task, worker);
    worker.emit("message", { kind: "trying", index: 4, ...report });
    const { cities, onHang } = machine.watched.get(worker);
    machine.cities = cities();
    onHang("It hangs.");
  };

  it("fails its claim on the input that the seed gives, and halts the later claims", async () => {
    machine.play = hanging(0);
    const now = vi.spyOn(performance, "now").mockReturnValueOnce(1000).mockReturnValue(4000);
    const onClaim = vi.fn();
    const { claims } = await run(["field-agrees", "energy-agrees"], { threads: 1, onClaim });
    now.mockRestore();
    const input = generateCase(claimCalled("field-agrees").given(BUILT_IN), 1, "field-agrees", 4).value;
    expect(claims).toMatchObject([{ status: "failed", cases: 5 }, { skipped: { kind: "halted" } }]);
    expect(claims[0].counterexample).toEqual({
      kind: "timeout",
      message: "It hangs.",
      request: {},
      expected: null,
      actual: null,
      input: JSON.parse(JSON.stringify(input)),
    });
    expect([machine.cities, ...onClaim.mock.calls]).toEqual([input.network.distances.length, ["field-agrees", 3]]);
  });

  it("is reported with the input that was being tried, if that was a shrunk one", async () => {
    machine.play = hanging(0, { input: { distances: [[0]] } });
    const { claims } = await run(["field-agrees"], { threads: 1 });
    expect([claims[0].counterexample.input, machine.cities]).toEqual([{ distances: [[0]] }, 1]);
  });

  it("halts the run although the claim's other shard ended well", async () => {
    const hang = hanging(0);
    machine.play = (task, worker) => (task.shard.index === 2 ? hang : pass)(task, worker);
    const { claims } = await run(["field-agrees", "energy-agrees"], { threads: 2 });
    expect(claims.map(({ status }) => status)).toEqual(["failed", "skipped"]);
  });

  it("loses its thread, and a new one takes the earlier claims in their order", async () => {
    const hang = hanging(7);
    const ended = [];
    machine.play = (task, worker) => {
      ended.push(machine.workers[1].ended);
      hang(task, worker);
    };
    await run(EIGHT, { threads: 2 });
    const [front, back, replacement] = claimsTaken();
    expect([back, ended[0], ended.at(-1)]).toEqual([[7], false, true]);
    expect([front, replacement]).toEqual([front.toSorted(), replacement.toSorted()]);
    expect(replacement[0]).toBeLessThan(6);
  });
});

describe("the run ends without a verdict if a thread", () => {
  const after = (...event) => {
    machine.play = (_, worker) => worker.emit(...event);
    return run(["field-agrees"], { threads: 1 });
  };

  it("finds a fault in a claim", async () => {
    const error = await after("message", { kind: "claim-error", input: 7, cause: "why" }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ClaimError);
    expect(error).toMatchObject({ claim: "field-agrees", input: 7, cause: "why" });
  });

  it("refuses the work", async () => {
    const refusal = { code: "too-large", message: "too many cities" };
    await expect(after("message", { kind: "refusal", ...refusal })).rejects.toMatchObject(refusal);
  });

  it("runs out of memory", async () => {
    await expect(after("error", new Error("out of memory"))).rejects.toMatchObject({ code: "too-large" });
  });

  it("throws", async () => {
    const error = new Error("a fault");
    await expect(after("error", error)).rejects.toBe(error);
  });

  it("exits", async () => {
    await expect(after("exit", 3)).rejects.toThrow("a thread ended with status 3 during field-agrees");
  });
});

it("a thread has one listener of each kind, however many tasks it has had", async () => {
  await run(THREE, { threads: 1 });
  expect(["message", "error", "exit"].map((event) => machine.workers[0].listenerCount(event))).toEqual([1, 1, 1]);
});
