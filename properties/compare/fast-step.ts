// One adaptive step of the built-in solver, on any of its paths, against the model; and compression against its stated error.
import { EigenvalueDecomposition } from "ml-matrix";
import { BORDER, DEFAULT_U0 } from "../../model/dynamics.js";
import type { Matrix, State } from "../../model/network.js";
import type { CompressedDistances, FastPath, FastStep, FastStepRequest } from "../fast-path-operations.js";
import { greatest, grid, mapGrid, total, totalOver } from "../grid.js";
import { allOf, broken, HELD, type Outcome, undecided } from "../outcome.js";
import { checkEveryEntry, fieldBound } from "./field.js";
import { BORDER_POTENTIAL, beforeSnap } from "./fixed-step.js";
import { type FloatNetwork, floatField, floatNetwork } from "./float-network.js";
import { type AdaptiveStart, adaptiveMoveBound, rateInterval } from "./step.js";
import { allWithin, gamma } from "./within.js";

/**
 * Checks every entry of a step in doubles, and has the reference check the most suspect entries of the field at its
 * end. A compressed step is held to rounding on the compressed distances, and to the stated error on the true ones.
 */
export function checkFastStep({ network, state, path, stretch }: FastStepRequest, step: FastStep): Outcome {
  const { compressed, whyJavaScript } = step;
  if (whyJavaScript) return kernelDidNotRun(whyJavaScript);
  if ((path.product === "compressed") !== (compressed !== undefined)) {
    return broken("Compression was not stated exactly when it was asked for.", path.product, compressed ?? "exact");
  }
  const truth = floatNetwork(network);
  const used = networkUsed(truth, compressed);
  const summands = { ...truth, d: summandsOf(truth, path, compressed) };

  const start = { state, field: step.field, fieldError: mapGrid(state, () => 0), u0: DEFAULT_U0 };
  const moves = straightMoves(start, stretch * step.dt);
  // The cached field adds up the fields of the state, of dt·w, and of the corrections, which are at most all three.
  const added = mapGrid(state, (v, x, i) => 2 * (v + Math.abs(moves[x][i])) + step.state[x][i]);
  const bounds = fieldBound(summands, added);
  const twice = mapGrid(bounds, (bound) => 2 * bound);
  const stated = statedError(step.state, compressed?.maxError ?? 0);
  const againstTruth = checkEveryEntry(truth, step.state, {
    what: "The cached field",
    actual: step.cachedField,
    bounds: mapGrid(bounds, (bound, _, i) => bound + stated[i]),
  });

  return allOf([
    ...(compressed ? [checkCompression(truth, compressed)] : []),
    allWithin("The field", step.field, floatField(used, state), twice),
    checkMove(used, start, stretch, step),
    ...(compressed ? [allWithin("The cached field", step.cachedField, floatField(used, step.state), twice)] : []),
    compressed ? withoutShare(againstTruth) : againstTruth,
  ]);
}

/** For a bound on an approximation. A certificate's "worst error" is about rounding, so this must not count towards it. */
export function withoutShare(outcome: Outcome): Outcome {
  return outcome.kind === "held" ? HELD : outcome;
}

/** A lack of resources counts neither for the kernel nor against it. A kernel that does not compile is no such lack. */
export function kernelDidNotRun(why: string): Outcome {
  return why.includes("SIMD") && hasSimd()
    ? broken("The kernel did not load, although WebAssembly with SIMD is available here.", "the kernel", why)
    : undecided(`the kernel did not run, because ${why}`);
}

/** Whether a module compiles whose one function returns a vector of 16 zeros. */
function hasSimd(): boolean {
  const section = (id: number, bytes: readonly number[]): number[] => [id, bytes.length + 1, 1, ...bytes];
  const body = [0, 0xfd, 0x0c, ...Array(16).fill(0), 0x0b];
  const sections = [section(1, [0x60, 0, 1, 0x7b]), section(3, [0]), section(10, [body.length, ...body])];
  try {
    return Boolean(new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, ...sections.flat())));
  } catch {
    return false;
  }
}

/** The network with the distances that the solver says that it used. */
export function networkUsed(truth: FloatNetwork, compressed: CompressedDistances | undefined): FloatNetwork {
  return compressed ? { ...truth, d: mapGrid(expand(compressed), (d) => d * truth.dU) } : truth;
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

/** dt·w for each neuron. */
export function straightMoves({ state, field }: Pick<AdaptiveStart, "state" | "field">, dt: number): Matrix {
  return mapGrid(state, (v, x, i) => dt * (2 / DEFAULT_U0) * v * (1 - v) * field[x][i]);
}

/**
 * Given the field, which is checked apart: the counts, the length of the step, and where each neuron goes. `slack` is how
 * far an approximate curvature can move 1/dt.
 */
export function checkMove(
  network: FloatNetwork,
  start: AdaptiveStart,
  stretch: number,
  step: FastStep,
  slack = 0,
): Outcome {
  const { state, field } = start;
  const [low, high] = rateInterval(network, start, false);

  const dt = stretch * step.dt;
  const moves = straightMoves(start, dt);
  const expected = mapGrid(state, (v, x, i) => {
    const potential = (2 * v - 1) * BORDER_POTENTIAL + (dt * field[x][i]) / DEFAULT_U0;
    const moved = isReleased(v, field[x][i]) ? (1 + Math.tanh(potential)) / 2 : v + moves[x][i];
    return moved <= BORDER ? 0 : moved >= 1 - BORDER ? 1 : moved;
  });
  // The move is redone in doubles, so both sides round.
  const bounds = mapGrid(adaptiveMoveBound(start, dt), (bound) => 2 * bound);
  const unsnapped = (own: Matrix, other: Matrix): Matrix =>
    mapGrid(own, (v, x, i) => beforeSnap(v, other[x][i], bounds[x][i]));
  const change = greatest(mapGrid(step.state, (v, x, i) => Math.abs(v - state[x][i])));

  return allOf([
    allWithin("The count", { interior: step.interior, released: step.released }, countsOf(state, field), 0),
    allWithin("1/dt", step.dt === 0 ? 0 : 1 / step.dt, (low + high) / 2, (high - low) / 2 + gamma(2) * high + slack),
    allWithin("The state", unsnapped(step.state, expected), unsnapped(expected, step.state), bounds),
    allWithin("The greatest change", step.change, change, gamma(4)),
    allWithin("The count after the move", step.next, countsOf(step.state, step.cachedField), 0),
  ]);
}

function isReleased(v: number, h: number): boolean {
  return Number.isInteger(v) && (0.5 - v) * h > 0;
}

function countsOf(state: Matrix, field: Matrix): FastStep["next"] {
  return {
    interior: totalOver(state, (v) => Number(!Number.isInteger(v))),
    released: totalOver(state, (v, x, i) => Number(isReleased(v, field[x][i]))),
  };
}

/** Σₖ term(weights[k]·bₖ·bₖᵀ). */
function expand({ basis, weights }: CompressedDistances, term: (value: number) => number = Number): Matrix {
  const n = basis[0].length;
  return grid(n, n, (x, y) => total(basis.map((b, k) => term(weights[k] * b[x] * b[y]))));
}

/** The stated rank and errors are the true ones, and each entry lies where stable points are tours: in [dL/dU, 1.4]. */
function checkCompression({ n, d, D, dL }: FloatNetwork, compressed: CompressedDistances): Outcome {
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
 * The modes, before the constant is added, leave at most twice the error of the best so many (Eckart and Young). The
 * factor is chosen, not derived: a randomised method has no bound that always holds. It is above the factor expected of one
 * pass with 9 spare vectors, 1.7 (Halko, Martinsson and Tropp, Theorem 10.5). The distances must be tame enough not to be shrunk.
 */
export function checkModes({ d, D }: FloatNetwork, compressed: CompressedDistances): Outcome {
  const basis = compressed.basis.slice(0, -1);
  const scaled = mapGrid(d, (distance) => D * distance);
  const squares = new EigenvalueDecomposition(scaled).realEigenvalues.map((value) => value ** 2).sort((a, b) => b - a);
  const best = Math.sqrt(total(squares.slice(basis.length)));
  const error = Math.sqrt(totalOver(expand({ ...compressed, basis }), (entry, x, y) => (entry - scaled[x][y]) ** 2));
  return error <= 2 * best ? HELD : broken("The modes are not the leading ones.", `at most ${2 * best}`, error);
}
