import { describe, expect, it } from "vitest";
import { grid } from "../../../properties/grid.js";
import { bestMove } from "../../../reference/extensions/three-opt.js";
import { exactDistances, isAmong, linksOf, tourLength } from "../../../reference/paper/tours.js";
import { bestSwap } from "../../../reference/paper/two-opt.js";

const inOrder = (n) => [...Array(n).keys()];

/** The tour 0, 1, … has links of 10, and other pairs are 100 apart, unless `given` says otherwise. */
function ring(n, given) {
  const usual = (x, y) => (isAmong([x, y], linksOf(inOrder(n))) ? 10 : 100);
  return exactDistances(grid(n, n, (x, y) => given[`${x}-${y}`] ?? given[`${y}-${x}`] ?? usual(x, y)));
}

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, k) => permutations(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));

describe("3-opt's neighbourhood", () => {
  // Exchanging the segments 1-2-3 and 4-5-6 gives 0 4 5 6 1 2 3 7 8.
  const exchange = { "0-4": 9, "1-6": 9, "3-7": 9 };

  it("holds a move that no swap makes", () => {
    const d = ring(9, exchange);
    expect(bestSwap(d, inOrder(9))).toBeUndefined();
    const move = bestMove(d, inOrder(9), []);
    expect([Number(move.gain), move.cities, move.tour]).toEqual([3, [0, 1, 6, 7, 3, 4], [0, 8, 7, 3, 2, 1, 6, 5, 4]]);
  });

  it("holds no move that gains nothing, or that cuts a fixed link", () => {
    expect(bestMove(ring(9, { ...exchange, "3-7": 12 }), inOrder(9), [])).toBeUndefined();
    expect(
      bestMove(ring(9, exchange), inOrder(9), [
        [1, 0],
        [1, 2],
      ]),
    ).toBeUndefined();
  });

  it("holds no move that leaves two cycles", () => {
    expect(bestMove(ring(9, { "0-2": 1, "3-5": 1, "6-8": 1 }), inOrder(9), [])).toBeUndefined();
  });

  it("looks for t5 among exactly ten nearest", () => {
    // Three links are free. With 1, 3 and seven others nearer to it, city 2 has city 5 as its tenth nearest.
    const fixed = linksOf(inOrder(17)).filter(([x]) => ![0, 2, 4].includes(x));
    const near = (city, count) => Object.fromEntries(inOrder(count).map((k) => [`${city}-${7 + k}`, 11]));
    // City 1's list is full, which bars the same move begun from its other end.
    const crowded = (others) => ring(17, { "0-3": 1, "2-5": 12, "1-4": 12, ...near(2, others), ...near(1, 9) });
    expect(bestMove(crowded(7), inOrder(17), fixed).cities).toEqual([1, 0, 3, 2, 5, 4]);
    expect(bestMove(crowded(8), inOrder(17), fixed)).toBeUndefined();
  });

  it("and the swaps reach the best of all tours that differ in three links, when the lists hold every city", () => {
    const tours = permutations([1, 2, 3, 4, 5]).flatMap((rest) => (rest[0] < rest[4] ? [[0, ...rest]] : []));
    const d = exactDistances(grid(6, 6, (x, y) => (x * y * 7 + (x + y) ** 3) % 23));
    const lengths = tours.map((tour) => Number(tourLength(d, tour)));
    const gains = tours.map((tour, k) => {
      const near = (other) => linksOf(other).filter((link) => !isAmong(link, linksOf(tour))).length <= 3;
      return lengths[k] - Math.min(...lengths.filter((_, l) => near(tours[l])));
    });
    const gainOf = (move) => Number(move?.gain ?? 0);
    expect(tours.map((tour) => gainOf(bestSwap(d, tour)))).not.toEqual(gains);
    expect(tours.map((tour) => Math.max(gainOf(bestSwap(d, tour)), gainOf(bestMove(d, tour, []))))).toEqual(gains);
  });
});
