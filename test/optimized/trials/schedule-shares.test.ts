import { expect, test, vi } from "vitest";
import { instanceOf } from "../../../optimized/instance/problem.js";
import { shareThreads } from "../../../optimized/trials/schedule.js";
import { scattered } from "../../support/scattered.js";

const GIB = 2 ** 30;

vi.mock("../../../optimized/trials/settings.js", async (original) => ({
  ...(await original()),
  memoryNeeded: (_, { scheme, compress }) => (scheme === "multilevel" ? 5 * 2 ** 20 : (compress ? 2 : 3) * 2 ** 30),
}));

const instance = scattered(1024);

test.for([
  ["many trials get a thread each", { trials: 100, threads: 4, memory: 64 * GIB }, { lanes: 4, threads: 1 }],
  ["one trial gets them all", { trials: 1, threads: 4, memory: 64 * GIB }, { lanes: 1, threads: 4 }],
  ["a few trials share them", { trials: 3, threads: 8, memory: 64 * GIB }, { lanes: 3, threads: 2 }],
  ["trials side by side take half the memory", { trials: 9, threads: 8, memory: 13 * GIB }, { lanes: 2, threads: 4 }],
  ["one trial may take it all", { trials: 9, threads: 8, memory: 3 * GIB + 16 * 1024 }, { lanes: 1, threads: 8 }],
])("%s", ([, resources, shares]) => {
  expect(shareThreads(instance, { scheme: "classic" }, resources)).toEqual(shares);
});

test("a refusal gives the size needed, and what would fit", () => {
  expect(() => shareThreads(instance, { scheme: "classic" }, { trials: 1, threads: 1, memory: GIB })).toThrow(
    /^the classic scheme needs 3 GiB for 1,024 cities, and the limit is 1 GiB: use --scheme multilevel \(5.02 MiB\)$/,
  );
  expect(() => shareThreads(instance, { scheme: "classic" }, { trials: 1, threads: 1, memory: 2.5 * GIB })).toThrow(
    "use --compress (2 GiB) or --scheme multilevel",
  );
});

test("a matrix counts, and the smallest scheme has no alternative", () => {
  const matrix = instanceOf({ distances: Array(512).fill(Array(512).fill(1)) });
  expect(() => shareThreads(matrix, { scheme: "multilevel" }, { trials: 1, threads: 1, memory: 512 })).toThrow(
    /^the multilevel scheme needs 7 MiB for 512 cities, and the limit is 0.5 KiB$/,
  );
});

test("compression is offered when it just fits", () => {
  const resources = { trials: 1, threads: 1, memory: 2 * GIB + 16 * 1024 };
  expect(() => shareThreads(instance, { scheme: "classic" }, resources)).toThrow("use --compress");
});
