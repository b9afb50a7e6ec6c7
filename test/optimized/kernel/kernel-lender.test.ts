import { afterEach, describe, expect, it, vi } from "vitest";
import { kernelModulesOf } from "../../../optimized/kernel/kernel-modules.js";
import { compressStructure } from "../../../optimized/network/compress-structure.js";
import { engineLender } from "../../../optimized/network/engine-lender.js";
import { structureOf } from "../../../optimized/network/structure-of.js";
import { startTeam as startAlone } from "../../../optimized/no-threads/start-team.js";
import { seededRandom } from "../../../optimized/random.js";
import { startTeam } from "../../../optimized/threads/start-team.js";
import { planarSource } from "../network/sources.js";

vi.mock("../../../optimized/threads/start-team.js", () => ({ HAS_THREADS: true, startTeam: vi.fn() }));
afterEach(() => vi.resetAllMocks());

const kernel = kernelModulesOf(["unfused"]);
const lender = (structure, choice = {}) => engineLender(structure, { u0: 0.3, kernel, ...choice });
const memoryOf = (engine) => engine.state[0].buffer;

/** A third of the positions start at rest. */
function twoSteps(engine) {
  const random = seededRandom(1);
  for (const [i, column] of engine.state.entries()) {
    column.set(column.map((_, x) => (i % 3 === 0 ? Number(x === i) : (2 * random()) / column.length)));
  }
  engine.refresh();
  const seen = [1, 2].flatMap(() => [...Object.values(engine.survey()), engine.advance(1e-3)]);
  engine.survey();
  return [...seen, ...[...engine.field, ...engine.state].flatMap((column) => [...column])];
}

const ring = (size) => ({
  ...planarSource(size),
  distance: (a, b) => (a === b ? 0 : [1, size - 1].includes(Math.abs(a - b)) ? 1 + Math.min(a, b) : 50),
  sparse: { far: 50, neighbours: Array.from({ length: size }, (_, a) => [(a + 1) % size, (a + size - 1) % size]) },
});

describe.each([
  ["dense", () => structureOf(planarSource(21, { chains: 4 }))],
  ["sparse", () => structureOf(ring(19))],
  ["compressed", () => compressStructure(structureOf(planarSource(35)))],
])("the kernel on %s distances", (_, structure) => {
  it("steps as its twin does, whatever the workspace held before", () => {
    const twin = lender(structure(), { kernel: "plain" })(twoSteps);
    lender(structureOf(planarSource(40)))((engine) =>
      new Float64Array(memoryOf(engine), 8192, 40_000).fill(Number.NaN),
    );
    const found = lender(structure(), { blockSize: 6 })(twoSteps);
    expect(found).toHaveLength(twin.length);
    expect(found.filter((value, k) => !(Math.abs(value - twin[k]) <= 1e-9 * Math.max(1, Math.abs(value))))).toEqual([]);
  });
});

it("lends small networks one workspace in turn, but never two at once", () => {
  const [first, second] = [5, 9].map((size) => lender(structureOf(planarSource(size))));
  expect(first(memoryOf) === second(memoryOf)).toBe(true);
  expect(first((engine) => memoryOf(engine) === second(memoryOf))).toBe(false);
});

it("keeps a large network's own workspace, and reads its distances into it once", () => {
  const row = vi.fn(() => new Float64Array(400));
  const small = structureOf(planarSource(5));
  const large = { ...small, cities: 400, positions: 400, distances: { kind: "dense", row } };
  const lend = lender(large);
  expect(new Set([lend(memoryOf), lend(memoryOf)]).size).toBe(1);
  expect(row).toHaveBeenCalledTimes(400);
  expect(lend(memoryOf) === lender(small)(memoryOf)).toBe(false);
  const saved = lend(memoryOf).byteLength - lender(large, { integrator: "euler" })(memoryOf).byteLength;
  expect(saved / (8 * 400 ** 2)).toBeCloseTo(1, 1);
});

it("plans a helper for each further thread, and disbands them even if the run fails", () => {
  const structure = structureOf(planarSource(12));
  const disband = vi.fn();
  startTeam.mockImplementation((own, plan) => ({ ...startAlone(own, plan), disband }));
  expect(lender(structure, { threads: 3, blockSize: 4 })(twoSteps)).toEqual(
    lender(structure, { blockSize: 4 })(twoSteps),
  );
  const [[, { helpers, memory, blocks }], ...later] = startTeam.mock.calls;
  expect([blocks, memory.buffer instanceof SharedArrayBuffer, later]).toEqual([3, true, []]);
  expect(helpers).toMatchObject([{ cities: 12 }, { cities: 12, state: helpers[0].state }]);
  expect(helpers[0].scratch).not.toBe(helpers[1].scratch);
  expect(() => lender(structure, { threads: 2 })(() => JSON.parse(""))).toThrow(SyntaxError);
  expect(disband).toHaveBeenCalledTimes(2);
});
