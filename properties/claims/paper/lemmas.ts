/**
 * The structure of the inverse of T: Lemmas 1 and 2.
 */

import type { Decimal } from "decimal.js";
import type { Matrix } from "../../../model/network.js";
import { exact, sum } from "../../../reference/arithmetic.js";
import { solveLinear } from "../../../reference/linear-algebra.js";
import { scaledWeights } from "../../../reference/paper/energy.js";
import type { ExactNetwork } from "../../../reference/paper/parameters.js";
import { scaledSaddleMatrix } from "../../../reference/paper/saddle.js";
import { claim } from "../../claim.js";
import { weightBound } from "../../compare/field.js";
import { floatNetwork } from "../../compare/float-network.js";
import { allWithin, DIGITS, gamma, printingError } from "../../compare/within.js";
import { unlessAccepted } from "../../generators/accepted.js";
import { INVERTIBLE, networks } from "../../generators/networks.js";
import { TWO_CHAINS } from "../../generators/swaps.js";
import { greatest, grid, mapGrid, total } from "../../grid.js";
import { allOf, undecided } from "../../outcome.js";

/** The first n columns of the inverse of the matrix of which `scaled` is the scaled form. */
function firstColumnsOfInverse({ n, scale }: ExactNetwork, scaled: Matrix<Decimal>): Decimal[][] | undefined {
  return solveLinear(
    scaled,
    grid(scaled.length, n, (r, c) => (r === c ? scale : exact(0))),
    DIGITS,
  );
}

export const inverseIsBlockCirculant = claim({
  id: "inverse-is-block-circulant",
  statement: "T⁻¹ is block-circulant, and its block k is the transpose of its block m − k.",
  source: "Lemma 1",
  needs: ["weights"],
  inapplicable: unlessAccepted(INVERTIBLE),
  weight: 0.2,
  given: (scope) => networks(scope, INVERTIBLE),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    const { n, m } = net;
    const blocks = firstColumnsOfInverse(net.exact, scaledWeights(net.exact));
    if (blocks === undefined) return undecided("T is singular");
    const inverse = grid(n * m, n * m, (r, c) => {
      const k = (Math.floor(r / n) - Math.floor(c / n) + m) % m;
      return Number(2 * k <= m ? blocks[k * n + (r % n)][c % n] : blocks[(m - k) * n + (c % n)][r % n]);
    });
    const T = mapGrid(await subject.weights({ network }), Number);
    const product = mapGrid(T, (_, r, c) => total(T[r].map((weight, k) => weight * inverse[k][c])));
    const entryError =
      weightBound(net, scope.precision) + (gamma(n * m + 2) + printingError(scope)) * greatest(mapGrid(T, Math.abs));
    const bounds = mapGrid(T, (_, _r, c) => entryError * total(inverse.map((row) => Math.abs(row[c]))));
    return allWithin(
      "T·T⁻¹",
      product,
      mapGrid(T, (_, r, c) => Number(r === c)),
      bounds,
    );
  },
});

export const rowSumsMatchLemma2 = claim({
  id: "row-sums-match-lemma-2",
  statement:
    "With four cities in two chains, X has Lemma 2's pattern, and each row of its inverse adds up to 1/(x₁ + x₂ + x₃ + x₄).",
  source: "Lemma 2",
  needs: ["weights"],
  inapplicable: unlessAccepted(TWO_CHAINS),
  minCities: 4,
  weight: 0.5,
  given: (scope) => networks(scope, TWO_CHAINS),
  check: async (subject, { network }, scope) => {
    const net = floatNetwork(network);
    const inverse = firstColumnsOfInverse(net.exact, scaledSaddleMatrix(net.exact));
    if (inverse === undefined) return undecided("X is singular");
    const T = mapGrid(await subject.weights({ network }), Number);
    const X = grid(4, 4, (x, y) => -(T[x][y] + T[x][y + 4]));
    const entryError = 2 * weightBound(net, scope.precision) + (gamma(8) + printingError(scope)) * greatest(X);
    const rowSums = inverse.map((row) => Number(sum(row)));
    const rounded = (row: readonly Decimal[]): number =>
      10 ** (1 - DIGITS) * total(row.map((entry) => Math.abs(Number(entry))));
    return allOf([
      allWithin(
        "X",
        X,
        mapGrid(X, (_, x, y) => X[0][x ^ y]),
        2 * entryError,
      ),
      allWithin(
        "the inverse of the row sum of X",
        X.map((row) => 1 / total(row)),
        rowSums,
        inverse.map((row, x) => (4 * entryError * rowSums[x]) / total(X[x]) + rounded(row)),
      ),
    ]);
  },
});
