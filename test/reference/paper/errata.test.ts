import { EigenvalueDecomposition } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { formulaMutants } from "../../../properties/mutants/arithmetic.js";
import { denseSubject } from "../../../properties/mutants/model-terms.js";
import { exact, sum } from "../../../reference/arithmetic.js";
import { energy, field, isStable, parameters, saddle, swap, twoOpt } from "../../../reference/index.js";
import { solveLinear } from "../../../reference/linear-algebra.js";
import { penaltyEnergy, scaledWeights } from "../../../reference/paper/energy.js";
import { exactNetwork } from "../../../reference/paper/parameters.js";
import { scaledSaddleMatrix } from "../../../reference/paper/saddle.js";
import { exactDistances, tourLength } from "../../../reference/paper/tours.js";
import { bestSwap } from "../../../reference/paper/two-opt.js";
import { entering, exactly, irregular, matrix, twoChains, WORKED } from "../examples.js";

const printed = (id) => denseSubject(formulaMutants().find((mistake) => mistake.id === id).changes);
const penalties = (network, state) => Number(penaltyEnergy(...exactly(network, state), 20));

describe("the printed version fails, and the right one holds", () => {
  it("Eq 11, A term: a chain entered by both its ends goes unpunished", () => {
    const state = entering(4, [0, 1]);
    expect(Number(energy(WORKED, state))).toBe(penalties(WORKED, state));
    expect(printed("eq-11-a-term").energy({ network: WORKED, state })).toBe(penalties(WORKED, state) - 4);
  });

  it("Eq 11, D term: a tour's energy is not that of its length", () => {
    const [network, state] = [irregular(5, 2), entering(5, [0, 2, 4])];
    expect(Number(energy(network, state))).toBe(penalties(network, state));
    expect(printed("eq-11-d-term").energy({ network, state })).not.toBeCloseTo(penalties(network, state), 2);
  });

  it("Eq 9, C term: with n − K for N′, no tour is stable", () => {
    const tour = entering(4, [0, 3]);
    expect(isStable(WORKED, tour)).toBe(true);
    expect(isStable({ ...WORKED, parameters: { ...parameters(WORKED), nPrime: 2 } }, tour)).toBe(false);
  });

  it("Eq 13: a dL over all pairs is 0, and changes B", () => {
    expect(parameters(WORKED)).toMatchObject({ dL: "3", B: "4.375" });
    expect(printed("eq-13-range").parameters({ network: WORKED })).toMatchObject({ dL: 0, B: 4 });
  });

  it("Eq 15: c = (1, 2) does not give the printed distances", () => {
    // The squares of the printed matrix's row c: 1, 5√2, 0, 7.
    const squaresFrom = (c) => [[1, 1], [1, 8], c, [2, 8]].map(([x, y]) => (x - c[0]) ** 2 + (y - c[1]) ** 2);
    expect(squaresFrom([2, 1])).toEqual([1, 50, 0, 49]);
    expect(squaresFrom([1, 2])).toEqual([1, 36, 0, 37]);
  });

  it("Algorithm 1, gain: the printed one is positive for a swap that lengthens the tour", () => {
    // Links 0–1 and 2–3 are short; the swap would put in 0–2 and 1–3.
    const d = matrix(4, 4, (x, y) => [0, 1, 2, 3][x ^ y]);
    const [a, b, c, e] = [0, 1, 2, 3];
    expect(d[a][e] + d[b][c] - d[a][c] - d[b][e]).toBe(2);
    const length = (tour) => Number(tourLength(exactDistances(d), tour));
    expect(length([a, b, c, e]) - length([a, c, b, e])).toBe(-2);
    expect(d[a][b] + d[c][e] - d[a][c] - d[b][e]).toBe(-2);
  });

  it("Algorithm 1, improvement: never reset, it hides every later, smaller gain and never returns to 0", () => {
    const distances = matrix(6, 6, (x, y) => Math.abs(x - y));
    const d = exactDistances(distances);
    let [tour, improvement, best] = [[0, 3, 1, 4, 2, 5], 0, undefined];
    for (let pass = 0; pass < 100; pass++) {
      const found = bestSwap(d, tour);
      if (Number(found?.gain) > improvement) [improvement, best] = [Number(found.gain), found];
      tour = tour.toSpliced(best.i + 1, best.j - best.i, ...tour.slice(best.i + 1, best.j + 1).reverse());
      expect(bestSwap(d, tour)).toBeDefined();
    }
    expect(bestSwap(d, twoOpt(distances, tour))).toBeUndefined();
  });

  it("Proposition 1, proof: T·v = bias is no equilibrium", () => {
    const request = (column) => ({ network: WORKED, state: column.map((s) => [Number(s), Number(s)]) });
    const fieldAt = (column) => denseSubject({}).field(request(column))[0][0];
    expect(fieldAt(saddle(WORKED))).toBeCloseTo(0, 12);
    expect(fieldAt(printed("saddle-sign").saddle({ network: WORKED }))).toBeCloseTo(10, 12);
  });

  it("Lemma 1: with chains, blocks k and m − k of the inverse are transposes, and not equal", () => {
    const net = exactNetwork(irregular(5, 2));
    const unit = matrix(15, 5, (r, c) => exact(Number(r === c)));
    const blocks = solveLinear(scaledWeights(net), unit, 20).map((row) => row.map(String));
    const [second, last] = [blocks.slice(5, 10), blocks.slice(10)];
    expect(second).toEqual(matrix(5, 5, (x, y) => last[y][x]));
    expect(second).not.toEqual(last);
  });

  it("Lemma 2: Lemma 3's matrix is not positive definite, yet the row sums are as stated", () => {
    const X = scaledSaddleMatrix(exactNetwork(WORKED));
    expect(Math.min(...new EigenvalueDecomposition(X.map((row) => row.map(Number))).realEigenvalues)).toBeLessThan(-1);
    const scaledOnes = X.map((row) => [sum(row)]);
    expect(`${solveLinear(X, scaledOnes, 20)}`).toBe("1,1,1,1");
  });

  it("Theorem 1, proof, sign: with −C·N′ the neuron at 1 is pushed inward", () => {
    const state = entering(4, [0, -1])
      .with(2, [0, 40 / 253])
      .with(3, [0, 40 / 253]);
    expect(Number(field(WORKED, state)[0][0])).toBeGreaterThan(0);
    expect(printed("bias-sign").field({ network: WORKED, state })[0][0]).toBeLessThan(0);
  });

  it("Theorem 1, proof, inequality: 1-2-3-4 loses when d13 + d24 < d14 + d23", () => {
    expect(swap(twoChains(1, 2, 2, 1))).toEqual([0, 1, 3, 2]);
    expect(swap(twoChains(2, 1, 1, 2))).toEqual([0, 1, 2, 3]);
  });
});
