import { expect, it } from "vitest";
import { tourDefect } from "../../../model/network.js";
import { allSwaps } from "../../../optimized/api.js";
import { settleAllSwaps } from "../../../optimized/local-search/all-swaps.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import {
  exactLength,
  improvingSwaps,
  linksOf,
  MATRICES,
  range,
  shuffled,
  symmetric,
} from "../../support/tour-cases.js";

type Cut = { i: number; j: number };
const clash = (p: Cut, q: Cut) =>
  new Set([p.i, p.j, q.i, q.j]).size < 4 || [q.i, q.j].filter((at) => p.i < at && at < p.j).length === 1;

it.each(Object.keys(MATRICES))("makes a maximal set of swaps whose gains add, on distances that are %s", (kind) => {
  const random = seededRandom(9);
  for (const n of [3, 4, 5, 6, 8, 10, 13, 16, 20, 30]) {
    const d = MATRICES[kind](n, random);
    const start = shuffled(n, random);
    const fixedEdges = linksOf(start).slice(0, n % 2);
    const { swaps, state, tour } = allSwaps(d, start, { fixedEdges });
    const expected = improvingSwaps(d, start, fixedEdges);
    expect(swaps.map(({ i, j }) => [i, j])).toEqual(expected.map(({ i, j }) => [i, j]));
    const made = expected.filter((_, k) => state[k] === 1);
    expect(state).toEqual(expected.map((p) => (made.some((q) => q !== p && clash(p, q)) ? 0 : 1)));
    expect(tourDefect(tour, n)).toBeUndefined();
    expect(exactLength(d, start) - exactLength(d, tour)).toBe(made.reduce((sum, { gain }) => sum + gain, 0n));
  }
});

it("prefers the greater of two rival gains, and leaves the equilibrium between equal ones", () => {
  const rivals = (...gains: number[]) => [...settleAllSwaps(gains.map((gain, k) => ({ i: 0, j: 2 + k, gain })))];
  expect(rivals(10, 30)).toEqual([0, 1]);
  expect(rivals(30, 10)).toEqual([1, 0]);
  expect(rivals(1, 5, 2, 3)).toEqual([0, 1, 0, 0]);
  expect(rivals(1, 1).toSorted()).toEqual([0, 1]);
});

it("refuses a tour with too many improving swaps", () => {
  const d = symmetric(210, (a, b) => (a - b === 1 ? 2 : 1));
  expect(() => allSwaps(d, range(210))).toThrow(
    expect.objectContaining({ code: "too-large", message: expect.stringContaining("over 20000 improving swaps") }),
  );
});

it("gives up on a gain that is no number", () => {
  expect(() => settleAllSwaps([{ i: 0, j: 2, gain: Number.NaN }])).toThrow(
    expect.objectContaining({ code: "not-settled", message: "the network over all swaps did not reach a vertex" }),
  );
});

it("settles equal rivals on one of them", () => {
  const rivals = (count) => range(count).map((k) => ({ i: 0, j: 2 + k, gain: 1 }));
  for (const count of [2, 3, 4, 8]) expect([...settleAllSwaps(rivals(count))].filter(Boolean)).toEqual([1]);
});
