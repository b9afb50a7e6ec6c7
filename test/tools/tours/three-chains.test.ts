import { expect, it } from "vitest";
import { RECONNECTIONS, scoreThreeChains, threeChains } from "../../../tools/tours/three-chains.js";
import { symmetric } from "../../support/tour-cases.js";

it("the six-city network misses the best reconnection of the shrunk counterexample, and the selection network does not", () => {
  const [x, y] = [
    [3, 7, 0, 8, 4, 7],
    [1, 8, 3, 4, 2, 0],
  ];
  const distances = symmetric(6, (a, b) => Math.round(Math.hypot(x[a] - x[b], y[a] - y[b])));
  const { lengths, obvious, selected } = threeChains(distances, 1e-5);
  expect(lengths).toEqual([17, 14, 12, 13, 21, 15, 18, 16]);
  expect(RECONNECTIONS[obvious]).toEqual([0, 1, 3, 2, 5, 4]);
  expect(RECONNECTIONS[selected]).toEqual([0, 1, 3, 2, 4, 5]);
});

it("the six-city network is right in about two cases of three", () => {
  const { obvious, selection } = scoreThreeChains(1e-5, 100);
  expect(Math.abs(obvious - 67)).toBeLessThan(15);
  expect(selection).toBe(100);
});
