import { describe, expect, it } from "vitest";
import { energy, field, fieldEntry, weights } from "../../../reference/index.js";
import { energy as energyFromT, penaltyEnergy, tourOf } from "../../../reference/paper/energy.js";
import { entering, equidistant, exactly, irregular, matrix, SHAPES, scattered, WORKED } from "../examples.js";

describe("weights, field and energy", () => {
  it("count both distance terms when there are two positions", () => {
    expect(weights(WORKED)[0]).toEqual(["-1", "-5.375", "-5.375", "-5.375", "-5", "-5", "-2.625", "-1.875"]);
  });

  it("give a lone city 2A when there are chains, and A when there are none", () => {
    const betweenPositions = (chains) => weights({ distances: equidistant(3, 0), chains, C: 1 })[2][5];
    expect([betweenPositions(0), betweenPositions(1)]).toEqual(["-5", "-9"]);
  });

  it("give the worked tour its energy and its field", () => {
    const tour = entering(4, [0, 3]);
    expect(energy(WORKED, tour)).toBe("-7.125");
    expect(field(WORKED, tour).map(String)).toEqual(["2.125,-5.375", "-3,-5.375", "-5.375,-3", "-5.375,2.125"]);
  });

  it.each(SHAPES)("agree with the penalty sums, and entry by entry, for n = %i, K = %i", (n, K) => {
    for (const given of [undefined, { A: 5, B: 7, D: 0.3, nPrime: 11 }]) {
      const network = { ...irregular(n, K), parameters: given };
      const state = scattered(network);
      expect(`${penaltyEnergy(...exactly(network, state), 300)}`).toBe(
        `${energyFromT(...exactly(network, state), 300)}`,
      );
      expect(matrix(n, n - K, (x, i) => fieldEntry(network, state, x, i))).toEqual(field(network, state));
    }
  });

  it("give one entry of a network far too large for T", () => {
    const network = { distances: equidistant(200), chains: 0, C: 1 };
    // On a tour, the field of a neuron that is on is 3 less its two links.
    expect(fieldEntry(network, entering(200, [...Array(200).keys()]), 199, 199)).toBe("1");
  });
});

describe("tours", () => {
  const read = (state) => tourOf(...exactly(irregular(5, 1), state));

  it("leave each chain by its other end", () => {
    expect(read(entering(5, [3, 1, 4, 2]))).toEqual([3, 1, 0, 4, 2]);
  });

  it("have one 1 in each position and each chain, and nothing between 0 and 1", () => {
    const tour = entering(5, [3, 1, 4, 2]);
    expect(read(entering(5, [0, 1, 4, 2]))).toBeUndefined();
    expect(read(entering(5, [3, 1, 4, -1]))).toBeUndefined();
    expect(read(tour.with(4, [1, 0, 1, 0]))).toBeUndefined();
    expect(read(tour.with(0, [0, 0, 1e-300, 0]))).toBeUndefined();
  });
});
