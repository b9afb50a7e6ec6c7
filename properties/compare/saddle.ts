/**
 * The saddle: its error bound, which grows with the condition number of the matrix that is solved, and its residual.
 */

import { Matrix as Dense, LuDecomposition } from "ml-matrix";
import type { Matrix, Real } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { grid, total } from "../grid.js";
import { broken, type Outcome, undecided } from "../outcome.js";
import { denseInhibition, type FloatNetwork, weightNorm } from "./float-network.js";
import { allWithin, gamma, printingError, ROUNDINGS_IN_A_TERM } from "./within.js";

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
  const { n, m, bias } = network;
  const M = builtIn || n * m > MAX_NEURONS_INVERTED ? saddleMatrix(network) : denseInhibition(network);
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

/**
 * Whether the field bias − X·s vanishes at a subject's saddle s. It is computed in doubles, and is allowed its own
 * rounding as well as ‖T‖ times the saddle's bound.
 */
export function checkSaddleIsAtRest(
  network: FloatNetwork,
  actual: readonly Real[] | "singular",
  scope: Scope,
): Outcome {
  if (actual === "singular") {
    const isClear = decisiveSaddleBound(network, scope) !== undefined;
    return isClear ? broken("Proposition 1's matrix is far from singular.", "a saddle", actual) : NEARLY_SINGULAR;
  }
  const { n, bias } = network;
  const column = actual.map(Number);
  const terms = saddleMatrix(network).map((row) => row.map((entry, y) => entry * column[y]));
  const field = terms.map((row) => bias - total(row));
  const rounding = terms.map(
    (row) => (gamma(n + ROUNDINGS_IN_A_TERM) + printingError(scope)) * (total(row.map(Math.abs)) + bias),
  );
  const within = (allowed: number): Outcome =>
    allWithin(
      "At the saddle, the field",
      field,
      Array(n).fill(0),
      rounding.map((error) => error + allowed),
    );

  // The condition number costs n³, and is not needed for an answer that would pass if it were 1.
  const atBest = within(gamma(3 * n + ROUNDINGS_IN_A_TERM, scope.precision) * bias);
  if (atBest.kind === "held") return atBest;
  const bound = decisiveSaddleBound(network, scope);
  return bound === undefined ? NEARLY_SINGULAR : within(weightNorm(network) * bound);
}

/** Proposition 1's X. */
function saddleMatrix({ A, B, C, D, K, n, m, d, couple }: FloatNetwork): Matrix {
  return grid(n, n, (x, y) => {
    const sameChain = Number(x === y) + Number(K > 0 && y === couple(x));
    return m * C + B * Number(x !== y) + (m - 1) * A * sameChain + D * (d[couple(x)][y] + d[x][couple(y)]);
  });
}

function inverseNorm(M: Matrix): number {
  const factors = new LuDecomposition(M as number[][]);
  if (factors.isSingular()) return Infinity;
  return Math.max(...factors.solve(Dense.eye(M.length)).abs().to2DArray().map(total));
}
