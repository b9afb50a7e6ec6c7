import { expect, it } from "vitest";
import { seededRandom } from "../../../optimized/numerics/random.js";

const draws = (count, ...key) => Array.from({ length: count }, seededRandom(...key));

it("keeps its sequence, on which every stored seed depends", () => {
  expect(draws(3, 1).map((draw) => draw * 2 ** 32)).toEqual([2026416846, 1661539736, 2729060721]);
  expect(draws(1, 2 ** 40 + 1, 7)[0] * 2 ** 32).toBe(1970101363);
});

it("gives each seed and stream a sequence of its own", () => {
  const keys = [[0], [1], [2], [1, 1], [2 ** 32], [2 ** 32 + 1], [2 ** 52]];
  expect(new Set(keys.map((key) => draws(1, ...key)[0])).size).toBe(keys.length);
});

it("is even over [0, 1), even in the first draws of neighbouring seeds", () => {
  const counts = Array(10).fill(0);
  for (let seed = 0; seed < 1000; seed++) counts[Math.floor(10 * seededRandom(seed)())]++;
  // χ² with nine degrees of freedom exceeds 27.9 once in a thousand times.
  expect(counts.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0)).toBeLessThan(27.9);
});
