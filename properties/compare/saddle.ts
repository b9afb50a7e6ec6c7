/**
 * The error bound of the saddle, which grows with the condition number of the matrix that is solved.
 */

import { Matrix as Dense, LuDecomposition } from "ml-matrix";
import type { Matrix } from "../../model/network.js";
import { scaledSaddleMatrix } from "../../reference/paper/saddle.js";
import type { Scope } from "../claim.js";
import { grid, mapGrid, total } from "../grid.js";
import { type Outcome, undecided } from "../outcome.js";
import type { FloatNetwork } from "./float-network.js";
import { inhibition, weightNorm } from "./float-network.js";
import { gamma, ROUNDINGS_IN_A_TERM } from "./within.js";

/** Beyond this, T is too large for a program to invert, and for us. */
const MAX_NEURONS_INVERTED = 144;

/**
 * The error in any entry of the saddle, by elimination or by an explicit inverse: γ·κ·‖M⁻¹‖·bias. M is Proposition 1's
 * X or, for another program, which may follow Eq 16, T. Infinite when M is singular to the precision.
 */
export function saddleBound(
  network: FloatNetwork,
  { precision, builtIn }: Pick<Scope, "precision" | "builtIn">,
): number {
  const { n, m, bias, exact } = network;
  const M =
    builtIn || n * m > MAX_NEURONS_INVERTED
      ? mapGrid(scaledSaddleMatrix(exact), (entry) => Number(entry) / Number(exact.scale))
      : denseInhibition(network);
  const inverse = inverseNorm(M);
  const perturbation = gamma(3 * M.length + ROUNDINGS_IN_A_TERM, precision) * weightNorm(network) * inverse;
  return (perturbation / Math.max(0, 1 - perturbation)) * inverse * bias;
}

export const NEARLY_SINGULAR: Outcome = undecided("the saddle is nearly singular");

/** The bound on the saddle's entries, or undefined when it is so wide that they need not have one right digit. */
export function decisiveSaddleBound(
  network: FloatNetwork,
  scope: Pick<Scope, "precision" | "builtIn">,
): number | undefined {
  const bound = saddleBound(network, scope);
  // A position's outputs add up to about 1, so each is about 1/n.
  return bound < 0.1 / network.n ? bound : undefined;
}

function denseInhibition(network: FloatNetwork): Matrix {
  const { n, m } = network;
  const only = (y: number, j: number): Matrix => grid(n, m, (x, i) => Number(x === y && i === j));
  return grid(n, m, (y, j) => inhibition(network, only(y, j)).flat()).flat();
}

function inverseNorm(M: Matrix): number {
  const factors = new LuDecomposition(M as number[][]);
  if (factors.isSingular()) return Infinity;
  return Math.max(...factors.solve(Dense.eye(M.length)).abs().to2DArray().map(total));
}
