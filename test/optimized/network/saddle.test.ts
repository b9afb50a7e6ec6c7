import { expect, it } from "vitest";
import { findSaddle } from "../../../optimized/network/saddle.js";
import { implicitWeights } from "../../../optimized/network/weights.js";
import { planarSource } from "./sources.js";

it("ends conjugate gradients that do not converge", () => {
  const weights = implicitWeights(planarSource(12));
  const distances = { kind: "dense", row: () => new Float64Array(12).fill(Number.NaN) };
  expect(() => findSaddle({ ...weights, distances })).toThrow("did not find the saddle in 400 iterations");
});

it("gives a singular network with chains the solution of least norm", () => {
  // With only C, the matrix is a multiple of 11ᵀ, so every solution has the same sum.
  const parameters = { A: 0, B: 0, D: 0, nPrime: 4 };
  const { column, singular } = findSaddle(implicitWeights(planarSource(5, { chains: 1, C: 1, parameters })));
  expect([singular, ...column]).toEqual([true, ...Array(5).fill(expect.closeTo(1 / 5, 12))]);
});
