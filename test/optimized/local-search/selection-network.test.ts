import { describe, expect, it } from "vitest";
import { select, swap } from "../../../optimized/api.js";
import { SelectionNetwork } from "../../../optimized/local-search/selection-network.js";
import { seededRandom } from "../../../optimized/numerics/random.js";
import { twoChains as network } from "../../reference/examples.js";
import { below, exactTotal, MATRICES, range, symmetric } from "../../support/tour-cases.js";

const CS = [1e-10, 1e-5, 1, 100, 1e4];

describe("the four-city network", () => {
  it("ends on the worked example's tour", () => {
    expect(swap(network(3, 8, 5, 4))).toEqual([0, 1, 3, 2]);
    expect(swap(network(8, 3, 4, 5))).toEqual([0, 1, 2, 3]);
  });

  it.each(CS)("sees one ulp at any scale, and keeps the tour on a tie, at C = %d", (C) => {
    for (const s of [2 ** -500, 1, 2 ** 500]) {
      const more = s * (1 + Number.EPSILON);
      expect(swap(network(s, more, s, s, C))).toEqual([0, 1, 3, 2]);
      expect(swap(network(more, s, s, s, C))).toEqual([0, 1, 2, 3]);
      expect(swap(network(s, 2 * s, 3 * s, 4 * s, C))).toEqual([0, 1, 2, 3]);
    }
    expect(swap(network(1e307, 1e307, Number.MIN_VALUE, 0, C))).toEqual([0, 1, 3, 2]);
    expect(swap(network(0, 0, 0, 0, C))).toEqual([0, 1, 2, 3]);
  });

  it.each(Object.keys(MATRICES))("picks the better tour on distances that are %s", (kind) => {
    const random = seededRandom(2);
    for (let run = 0; run < 300; run++) {
      const d = MATRICES[kind](4, random);
      const gains = exactTotal([d[1][2], d[0][3], -d[0][2], -d[1][3]]) > 0n;
      expect(swap({ distances: d, chains: 2, C: CS[run % 5] })[2]).toBe(gains ? 3 : 2);
    }
  });

  it("refuses other networks", () => {
    const good = network(1, 2, 3, 4);
    expect(() => swap({ ...good, chains: 1 })).toThrow("4 cities in 2 chains, not 4 in 1");
    expect(() => swap({ ...good, distances: symmetric(5, () => 1) })).toThrow("not 5 in 2");
    expect(() => swap({ ...good, C: 1e5 })).toThrow("C is out of range");
    expect(() => swap(network(-1, 2, 3, 4))).toThrow("negative");
    expect(() => swap(network(1e308, 2, 3, 4))).toThrow("too large");
    expect(() => swap({ ...good, parameters: { A: 1, B: 1, D: 1, nPrime: 3 } })).toThrow(
      expect.objectContaining({ code: "unsupported", message: expect.stringContaining("paper's parameters") }),
    );
  });
});

describe("the selection network", () => {
  it.each(Object.keys(MATRICES))("picks the first of the cheapest, of costs that are %s", (kind) => {
    const random = seededRandom(3);
    for (let run = 0; run < 200; run++) {
      const links = 1 + below(random, 3);
      const d = MATRICES[kind](15, random);
      const costs = range(1 + below(random, 12)).map((k) => d[k].slice(-links));
      const totals = costs.map(exactTotal);
      expect(select(costs, { C: CS[run % 5] })).toBe(totals.findIndex((t) => totals.every((other) => t <= other)));
    }
  });

  it("takes plain numbers, sums of unequal length, and up to 256 candidates", () => {
    expect(select([3, 1, 2, 1])).toBe(1);
    expect(select([0, 0])).toBe(0);
    expect(select([[0.1, 0.2], 0.3, range(8)])).toBe(1);
    expect(select(range(256).map((k) => (k - 200) ** 2))).toBe(200);
  });

  it("refuses what is no list of costs", () => {
    for (const costs of [[], range(257), [1, range(9)]]) expect(() => select(costs)).toThrow("1 to 256 candidates");
    expect(() => select([-1, 1])).toThrow("costs[0] is -1");
    expect(() => select([1, [1, Infinity]])).toThrow("costs[1] is 1,Infinity");
    expect(() => select([1e308])).toThrow("too large");
    expect(() => select([1], { C: 0 })).toThrow("C is out of range");
  });
});

it("gives up on a C that is no number", () => {
  const selection = new SelectionNetwork(3, 1, Number.NaN);
  selection.lengths.set([1, 2, 3]);
  expect(() => selection.select()).toThrow(
    expect.objectContaining({ code: "not-settled", message: "the selection network did not reach a vertex" }),
  );
});
