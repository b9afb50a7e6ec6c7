import { EigenvalueDecomposition } from "ml-matrix";
import type { Matrix } from "../../../model/network.js";
import type { FloatNetwork } from "../../compare/float-network.js";
import { allWithin, gamma } from "../../compare/within.js";
import type { CompressedDistances } from "../../fast-path-operations.js";
import { greatest, grid, mapGrid, total, totalOver } from "../../grid.js";
import { allOf, broken, HELD, type Outcome } from "../../outcome.js";

/** Σₖ term(weights[k]·bₖ·bₖᵀ). */
export function expand({ basis, weights }: CompressedDistances, term: (value: number) => number = Number): Matrix {
  const n = basis[0].length;
  return grid(n, n, (x, y) => total(basis.map((b, k) => term(weights[k] * b[x] * b[y]))));
}

/** The stated rank and errors are the true ones, and each entry lies where stable points are tours: in [dL/dU, 1.4]. */
export function checkCompression({ n, d, D, dL }: FloatNetwork, compressed: CompressedDistances): Outcome {
  const { rank, maxError, rmsError, basis } = compressed;
  const entries = expand(compressed);
  const errors = mapGrid(entries, (entry, x, y) => Math.abs(entry - D * d[x][y]));
  // The entries are found twice by the subject, before and after its shift, and once here.
  const rounding = 3 * gamma(rank + 4) * (1 + greatest(expand(compressed, Math.abs)));
  const rms = Math.sqrt(totalOver(errors, (error) => error ** 2)) / n;
  const inRange = mapGrid(entries, (entry) => Math.min(Math.max(entry, D * dL), 1.4));
  return allOf([
    allWithin("The rank", rank, basis.length, 0),
    allWithin("The stated greatest error", maxError, greatest(errors), rounding),
    allWithin("The stated mean error", rmsError, rms, rounding + gamma(n * n) * rms),
    allWithin("The compressed distance", entries, inRange, rounding),
    allWithin("The least compressed distance", -greatest(mapGrid(entries, (entry) => -entry)), D * dL, rounding),
  ]);
}

/**
 * The modes, before the constant is added, leave at most twice the error of the best so many (Eckart and Young). That
 * is above the expected factor for a random start with 9 spare vectors, 1.7 (Halko, Martinsson and Tropp, Theorem 10.5),
 * which further passes only lower. The distances must be tame enough not to be shrunk.
 */
export function checkModes({ d, D }: FloatNetwork, compressed: CompressedDistances): Outcome {
  const basis = compressed.basis.slice(0, -1);
  const scaled = mapGrid(d, (distance) => D * distance);
  const squares = new EigenvalueDecomposition(scaled).realEigenvalues.map((value) => value ** 2).sort((a, b) => b - a);
  const best = Math.sqrt(total(squares.slice(basis.length)));
  const error = Math.sqrt(totalOver(expand({ ...compressed, basis }), (entry, x, y) => (entry - scaled[x][y]) ** 2));
  return error <= 2 * best ? HELD : broken("The modes are not the leading ones.", `at most ${2 * best}`, error);
}
