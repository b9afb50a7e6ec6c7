import { describe, expect, it } from "vitest";
import { checkTour } from "../../../properties/compare/tours.js";
import { divideAndConquer } from "../../../reference/index.js";
import { chainNetwork, cut, joinChains, tauDistances } from "../../../reference/paper/divide-and-conquer.js";
import { exactDistances, linksOf, nearest } from "../../../reference/paper/tours.js";
import { exactLine, line, numbers } from "../examples.js";

describe("τ-distances", () => {
  it("breaks a tie for the last place towards the lower index", () => {
    expect(nearest(exactLine(9, 4, 5, 6, 5), 2, 2)).toEqual([4, 1]);
    expect(numbers(tauDistances(exactLine(0, 1, 4, 7, 8), 1))[2]).toEqual([8, 3, 0, 8, 8]);
  });

  it("keeps a pair if either city is near the other", () => {
    expect(numbers(tauDistances(exactLine(0, 1, 3, 7), 1))).toEqual([
      [0, 1, 7, 7],
      [1, 0, 2, 7],
      [7, 2, 0, 4],
      [7, 7, 4, 0],
    ]);
  });

  it.each([3, 50])("gives the true distances of four cities at τ = %i", (tau) => {
    const d = exactLine(0, 1, 3, 7);
    expect(numbers(tauDistances(d, tau))).toEqual(numbers(d));
  });

  it("takes no dU from the diagonal", () => {
    const d = exactDistances([
      [99, 1, 3],
      [1, 99, 2],
      [3, 2, 99],
    ]);
    expect(numbers(tauDistances(d, 1))[0]).toEqual([0, 1, 3]);
  });
});

describe("the cut", () => {
  const pairs = exactLine(0, 1, 10, 11, 30);

  it("leaves chains and lone cities", () => {
    expect(cut(pairs, [3, 2, 4, 1, 0], 1, [])).toEqual([[0, 1], [2, 3], [4]]);
  });

  it("spares fixed links", () => {
    expect(cut(pairs, [3, 2, 4, 1, 0], 1, [[4, 2]])).toEqual([
      [0, 1],
      [3, 2, 4],
    ]);
  });

  it("cuts every link", () => {
    expect(cut(pairs, [0, 2, 4, 1, 3], 1, [])).toEqual([[0], [1], [2], [3], [4]]);
  });

  it("cuts no link", () => {
    expect(cut(pairs, [2, 0, 1, 3, 4], 4, [])).toEqual([[2, 0, 1, 3, 4]]);
  });

  it("cuts a near pair that is truly dU apart, which leaves one chain", () => {
    expect(cut(pairs, [2, 1, 0, 4, 3], 4, [])).toEqual([[0, 1, 2, 3, 4]]);
  });
});

describe("phase 2's network", () => {
  it("holds the ends of the chains, then the lone cities", () => {
    const { network, entered } = chainNetwork(exactLine(0, 1, 3, 7, 15, 31), [[4], [0, 5, 1], [2, 3]], 0.5);
    expect(entered).toEqual([[0, 5, 1], [1, 5, 0], [2, 3], [3, 2], [4]]);
    expect(network).toMatchObject({ chains: 2, C: 0.5 });
    expect(numbers(network.distances)).toEqual(numbers(exactLine(0, 1, 3, 7, 15)));
  });
});

const expectCycle = (actual, cycle) =>
  expect(checkTour("It", actual, cycle.length, linksOf(cycle))).toEqual({ kind: "held" });
const TWO_PAIRS = [
  [0, 1, 3, 8],
  [1, 0, 5, 4],
  [3, 5, 0, 1],
  [8, 4, 1, 0],
];

describe("joining chains", () => {
  it("takes the shorter way to join two chains", () => {
    expectCycle(
      joinChains(
        exactDistances(TWO_PAIRS),
        [
          [0, 1],
          [2, 3],
        ],
        1,
        1,
      ),
      [0, 1, 3, 2],
    );
  });

  it("runs a network for one chain and a lone city, and none for one chain", () => {
    const d = exactLine(0, 1, 3, 7);
    const tours = [1, 2, 3, 4].map((seed) => joinChains(d, [[0, 3, 1], [2]], 1, seed));
    for (const tour of tours) expectCycle(tour, [0, 3, 1, 2]);
    expect(new Set(tours.map(String)).size).toBeGreaterThan(1);
    expect(joinChains(d, [[2, 0, 3, 1]], 1, 1)).toEqual([2, 0, 3, 1]);
  });
});

describe("divide-and-conquer", () => {
  it("cuts two near pairs apart, and joins them the shorter way", () => {
    const { chains, tour } = divideAndConquer(TWO_PAIRS, { tau: 1 });
    expect(chains).toEqual([
      [0, 1],
      [2, 3],
    ]);
    expectCycle(tour, [0, 1, 3, 2]);
  });

  it("keeps phase 1's tour when no link is cut", () => {
    const { firstTour, chains, tour } = divideAndConquer(TWO_PAIRS, {
      tau: 3,
      fixedEdges: [
        [0, 1],
        [2, 3],
      ],
    });
    expectCycle(firstTour, [0, 1, 3, 2]);
    expect([chains, tour]).toEqual([[firstTour], firstTour]);
  });

  it("keeps phase 1's tour when one chain holds every city", () => {
    const { firstTour, chains, tour } = divideAndConquer(line(0, 1, 3), { tau: 1, C: "0.1" });
    expect(chains).toEqual([[0, 1, 2]]);
    expectCycle(tour, firstTour);
  });

  it("runs the classic network when every link is cut", () => {
    const { chains, tour } = divideAndConquer(
      [
        [0, 2, 2],
        [2, 0, 2],
        [2, 2, 0],
      ],
      { tau: 1, C: 0.1 },
    );
    expect(chains).toEqual([[0], [1], [2]]);
    expectCycle(tour, [0, 1, 2]);
  });

  it("keeps fixed edges, however long, even a whole tour of them", () => {
    expectCycle(
      divideAndConquer(TWO_PAIRS, {
        tau: 1,
        fixedEdges: [
          [0, 3],
          [1, 2],
        ],
      }).tour,
      [0, 3, 2, 1],
    );
    expectCycle(divideAndConquer(TWO_PAIRS, { tau: 1, fixedEdges: linksOf([0, 3, 1, 2]) }).tour, [0, 3, 1, 2]);
  });

  it.each([
    ["a short cycle", linksOf([0, 1, 2])],
    [
      "three at a city",
      [
        [0, 1],
        [0, 2],
        [0, 3],
      ],
    ],
    ["a city that is not there", [[0, 4]]],
    ["a loop", [[1, 1]]],
  ])("refuses fixed edges with %s", (_, fixedEdges) => {
    expect(() => divideAndConquer(TWO_PAIRS, { tau: 1, fixedEdges })).toThrow("no tour holds all the fixed edges");
  });

  it.each([0, 1.5])("refuses τ = %d", (tau) => {
    expect(() => divideAndConquer(TWO_PAIRS, { tau })).toThrow(`tau must be a whole number from 1, not ${tau}`);
  });
});
