import { DEFAULT_U0 } from "../../../model/dynamics.js";
import type { Matrix, State } from "../../../model/network.js";
import { fieldBound, spotCheck } from "../../compare/field.js";
import { type FloatNetwork, floatField, floatNetwork } from "../../compare/float-network.js";
import { allWithin } from "../../compare/within.js";
import type { CompressedDistances, FastPath, FastStep, FastStepRequest } from "../../fast-path-operations.js";
import { grid, mapGrid, total } from "../../grid.js";
import { allOf, broken, type Outcome } from "../../outcome.js";
import { checkCompression, expand } from "./check-compression.js";
import { checkMove, straightMoves } from "./check-move.js";

/**
 * Judges every entry of a step in doubles, and has the reference judge the most suspect entries of the field at its
 * end. A compressed step is held to rounding on the compressed distances, and to the stated error on the true ones.
 */
export function checkFastStep({ network, state, path, stretch }: FastStepRequest, step: FastStep): Outcome {
  const { compressed } = step;
  if ((path.product === "compressed") !== (compressed !== undefined)) {
    return broken("Compression was not stated exactly when it was asked for.", path.product, compressed ?? "exact");
  }
  const truth = floatNetwork(network);
  const used = compressed ? { ...truth, d: mapGrid(expand(compressed), (d) => d * truth.dU) } : truth;
  const summands = { ...truth, d: summandsOf(truth, path, compressed) };

  const start = { state, field: step.field, fieldError: mapGrid(state, () => 0), u0: DEFAULT_U0 };
  const moves = straightMoves(start, stretch * step.dt);
  // The kept field adds up the fields of the state, of dt·w, and of the corrections, which are at most all three.
  const added = mapGrid(state, (v, x, i) => 2 * (v + Math.abs(moves[x][i])) + step.state[x][i]);
  const bounds = fieldBound(summands, added);
  const twice = mapGrid(bounds, (bound) => 2 * bound);
  const stated = statedError(step.state, compressed?.maxError ?? 0);

  return allOf([
    ...(compressed ? [checkCompression(truth, compressed)] : []),
    allWithin("The field", step.field, floatField(used, state), twice),
    checkMove(used, start, stretch, step),
    ...(compressed ? [allWithin("The kept field", step.keptField, floatField(used, step.state), twice)] : []),
    spotCheck(truth, step.state, {
      what: "The kept field",
      actual: step.keptField,
      bounds: mapGrid(bounds, (bound, _, i) => bound + stated[i]),
    }),
  ]);
}

/** For each distance, the sum of the magnitudes that the product adds to get it. */
function summandsOf({ n, d, dU }: FloatNetwork, { product }: FastPath, compressed?: CompressedDistances): Matrix {
  if (compressed) return mapGrid(expand(compressed, Math.abs), (size) => size * dU);
  return product === "sparse" ? grid(n, n, () => 2 * dU) : d;
}

/** For each position: an error in the distances reaches the field through the outputs of the two beside it. */
function statedError(state: State, maxError: number): number[] {
  const columns = state[0].map((_, i) => total(state.map((row) => row[i])));
  return columns.map((_, i) => maxError * (columns[(i + 1) % columns.length] + columns[(i || columns.length) - 1]));
}
