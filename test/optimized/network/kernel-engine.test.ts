import { afterEach, describe, expect, it, vi } from "vitest";
import { kernelModulesOf } from "../../../optimized/kernel/kernel.js";
import { noticingFallback, prepareEngine } from "../../../optimized/network/kernel-engine.js";
import { compressWeights, implicitWeights } from "../../../optimized/network/weights.js";
import { startWorkerPool as startAlone } from "../../../optimized/no-threads/worker-pool.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { startWorkerPool } from "../../../optimized/threads/worker-pool.js";
import { planarSource } from "../network/sources.js";

vi.mock("../../../optimized/threads/worker-pool.js", () => ({ HAS_THREADS: true, startWorkerPool: vi.fn() }));
afterEach(() => vi.resetAllMocks());

const kernel = kernelModulesOf(["unfused"]);
const engineFor = (weights, choice = {}) => prepareEngine(weights, { u0: 0.3, kernel, ...choice });
const memoryOf = (engine) => engine.state[0].buffer;

/** A third of the positions start at rest. */
function twoSteps(engine) {
  const random = seededRandom(1);
  for (const [i, column] of engine.state.entries()) {
    column.set(column.map((_, x) => (i % 3 === 0 ? Number(x === i) : (2 * random()) / column.length)));
  }
  engine.refresh();
  const seen = [1, 2].flatMap(() => [...Object.values(engine.measure()), engine.advance(1e-3)]);
  engine.measure();
  return [...seen, ...[...engine.field, ...engine.state].flatMap((column) => [...column])];
}

const ring = (size) => ({
  ...planarSource(size),
  distance: (a, b) => (a === b ? 0 : [1, size - 1].includes(Math.abs(a - b)) ? 1 + Math.min(a, b) : 50),
  sparse: { far: 50, neighbours: Array.from({ length: size }, (_, a) => [(a + 1) % size, (a + size - 1) % size]) },
});

describe.each([
  ["dense", () => implicitWeights(planarSource(21, { chains: 4 }))],
  ["sparse", () => implicitWeights(ring(19))],
  ["compressed", () => compressWeights(implicitWeights(planarSource(35)))],
])("the kernel on %s distances", (_, weights) => {
  it("steps as the JavaScript engine does, whatever the workspace held before", () => {
    const js = engineFor(weights(), { kernel: "js" })(twoSteps);
    engineFor(implicitWeights(planarSource(40)))((engine) =>
      new Float64Array(memoryOf(engine), 8192, 40_000).fill(Number.NaN),
    );
    const found = engineFor(weights(), { blockSize: 6 })(twoSteps);
    expect(found).toHaveLength(js.length);
    expect(found.filter((value, k) => !(Math.abs(value - js[k]) <= 1e-9 * Math.max(1, Math.abs(value))))).toEqual([]);
  });
});

it("gives small networks one workspace in turn, but never two at once", () => {
  const [first, second] = [5, 9].map((size) => engineFor(implicitWeights(planarSource(size))));
  expect(first(memoryOf) === second(memoryOf)).toBe(true);
  expect(first((engine) => memoryOf(engine) === second(memoryOf))).toBe(false);
});

it("keeps a large network's own workspace, and reads its distances into it once", () => {
  const row = vi.fn(() => new Float64Array(400));
  const small = implicitWeights(planarSource(5));
  const large = { ...small, cities: 400, positions: 400, distances: { kind: "dense", row } };
  const withEngine = engineFor(large);
  expect(new Set([withEngine(memoryOf), withEngine(memoryOf)]).size).toBe(1);
  expect(row).toHaveBeenCalledTimes(400);
  expect(withEngine(memoryOf) === engineFor(small)(memoryOf)).toBe(false);
  const saved = withEngine(memoryOf).byteLength - engineFor(large, { integrator: "euler" })(memoryOf).byteLength;
  expect(saved / (8 * 400 ** 2)).toBeCloseTo(1, 1);
});

it("plans a helper for each further thread, and closes them even if the run fails", () => {
  const weights = implicitWeights(planarSource(12));
  const close = vi.fn();
  startWorkerPool.mockImplementation((own, plan) => ({ ...startAlone(own, plan), close }));
  expect(engineFor(weights, { threads: 3, blockSize: 4 })(twoSteps)).toEqual(
    engineFor(weights, { blockSize: 4 })(twoSteps),
  );
  const [[, { helpers, memory, blocks }], ...later] = startWorkerPool.mock.calls;
  expect([blocks, memory.buffer instanceof SharedArrayBuffer, later]).toEqual([3, true, []]);
  expect(helpers).toMatchObject([{ cities: 12 }, { cities: 12, state: helpers[0].state }]);
  expect(helpers[0].scratch).not.toBe(helpers[1].scratch);
  expect(() => engineFor(weights, { threads: 2 })(() => JSON.parse(""))).toThrow(SyntaxError);
  expect(close).toHaveBeenCalledTimes(2);
});

it("says that SIMD is missing when no build of the kernel compiles", () => {
  const withEngine = engineFor(implicitWeights(planarSource(5)), { kernel: () => undefined });
  expect(noticingFallback(() => withEngine(() => 1))).toEqual([1, "WebAssembly with SIMD is not available here"]);
});

it("does not take another failure for a refused memory", () => {
  const memory = vi.spyOn(WebAssembly, "Memory").mockImplementation(function fail() {
    throw new TypeError("a fault");
  });
  expect(() => engineFor(implicitWeights(planarSource(5)), { ownMemory: true })(twoSteps)).toThrow("a fault");
  memory.mockRestore();
});

it("gives a network a memory of its own when that is asked for", () => {
  const memoryFor = (choice) => engineFor(implicitWeights(planarSource(5)), choice)(memoryOf);
  const common = memoryFor({});
  expect([{}, { ownMemory: true }].map((choice) => memoryFor(choice) === common)).toEqual([true, false]);
});

it("approximates no product with distances that are all 0", () => {
  const weights = implicitWeights(planarSource(5, { distance: () => 0 }));
  const approximate = { modes: [new Float64Array(5)], kappa: 0 };
  expect(engineFor(weights, { approximate })((engine) => twoSteps(engine) && engine.drift)).toBeUndefined();
});

it("falls back to the JavaScript engine, says why, and does not ask again, when a memory is refused", async () => {
  vi.resetModules();
  const fresh = await import("../../../optimized/network/kernel-engine.js");
  const memory = vi.spyOn(WebAssembly, "Memory").mockImplementation(function refuse() {
    throw new RangeError("could not allocate memory");
  });
  const weights = implicitWeights(planarSource(12));
  const run = () => fresh.noticingFallback(() => fresh.prepareEngine(weights, { u0: 0.3, kernel })(twoSteps));
  const expected = [engineFor(weights, { kernel: "js" })(twoSteps), "WebAssembly could not reserve its memory"];
  expect([run(), run()]).toEqual([expected, expected]);
  expect(memory).toHaveBeenCalledTimes(1);
  memory.mockRestore();
  expect(fresh.noticingFallback(() => 1)).toEqual([1, undefined]);
});
