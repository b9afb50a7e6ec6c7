import { describe, expect, it } from "vitest";
import { exact } from "../../../reference/arithmetic.js";
import { instability } from "../../../reference/extensions/sparse-stability.js";
import { energy } from "../../../reference/paper/energy.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { isStable } from "../../../reference/paper/stability.js";
import { matrix } from "../examples.js";

const network = (n, chains, [A, B, D, nPrime]) =>
  exactNetwork({ distances: matrix(n, n, (x, y) => (x + y) % 3), chains, C: 1, parameters: { A, B, D, nPrime } });

/** Compares the two checks on a state given in halves, and follows the way down that is named. */
function examine(net, halves) {
  const neurons = halves.map((value, k) => ({ x: k % net.n, i: Math.floor(k / net.n), value: exact(value) }));
  const descent = instability(net, { active: neurons.filter(({ value }) => value.gt(0)), denominator: exact(2) });
  expect(descent === undefined, `${halves}`).toBe(isStable(net, halves.map(exact), exact(2)));
  if (descent === undefined) return "stable";
  const is = (neuron, k) => Number(neuron !== undefined && neuron.i * net.n + neuron.x === k);
  const before = halves.map((value) => value / 2);
  const after = before.map((v, k) => v + (is(descent.rises, k) - is(descent.falls, k)) / 64);
  expect(after.every((v) => v >= 0 && v <= 1)).toBe(true);
  expect(energy(net, after.map(exact), 20).lt(energy(net, before.map(exact), 20)), `${halves}`).toBe(true);
  return Object.keys(descent).join(" and ");
}

describe("the check without T agrees with the dense one, and names a way down", () => {
  it.each([
    [1, 1, 0, 3],
    [1, 0, 1, 3],
  ])("on every state of halves of three cities, with A, B, D, N′ = %d, %d, %d, %d", (...given) => {
    const net = network(3, 1, given);
    const states = matrix(3 ** 6, 6, (code, k) => Math.floor(code / 3 ** k) % 3);
    const seen = new Set(states.map((halves) => examine(net, halves)));
    expect(seen).toEqual(new Set(["stable", "rises", "falls", "rises and falls"]));
  });

  it.each([
    [0, 0, 1, 3],
    [1, 1, 1, 3],
  ])("on two neurons in any two of four positions, with A, B, D, N′ = %d, %d, %d, %d", (...given) => {
    const net = network(5, 1, given);
    const pairs = matrix(20, 20, (p, q) => [p, q]).flatMap((row, p) => row.slice(0, p));
    const states = matrix(pairs.length, 20, (pair, k) => 2 * Number(pairs[pair].includes(k)));
    expect(new Set(states.map((halves) => examine(net, halves)))).toContain("rises");
  });
});
