import { expect, it } from "vitest";
import { matrixInstance } from "../../../optimized/instance/problem.js";
import { chainNetworkOf } from "../../../properties/generators/instance-network.js";
import { matrix } from "../../reference/examples.js";

const line = (n, ...edges) =>
  matrixInstance(
    matrix(n, n, (x, y) => Math.abs(x - y)),
    edges,
  );

it("Each path of fixed edges becomes a chain, known by its ends, and the lone cities come last", () => {
  expect(chainNetworkOf(line(4, [1, 2], [2, 3]), 4)).toEqual({
    chains: 1,
    walks: [[1, 2, 3], [3, 2, 1], [0]],
    distances: [
      [0, 2, 1],
      [2, 0, 3],
      [1, 3, 0],
    ],
  });
});

it("Too many cities, too few, and fixed edges that leave no choice are refused", () => {
  expect(() => chainNetworkOf(line(4), 3)).toThrow(/3 cities, and there are 4/);
  expect(() => chainNetworkOf(line(2), 9)).toThrow("a network needs at least 3 cities, and there are 2");
  expect(() => chainNetworkOf(line(3, [0, 1], [1, 2]), 9)).toThrow(/the fixed edges leave only one tour/);
});
