import type { Matrix, Network, State } from "../model/network.js";
import type { Answer } from "../protocol/operations.js";

/** One of the ways in which the built-in solver can take a step. */
export interface FastPath {
  /** The WebAssembly kernel or the JavaScript engine. */
  readonly engine: "kernel" | "js";
  /** `"sparse"` treats the greatest distance as the constant, and lists the others. */
  readonly product: "dense" | "sparse" | "compressed";
  /** Default: 1. */
  readonly threads?: number;
  /** Positions in a block of the kernel. Default: as the solver chooses. */
  readonly blockSize?: number;
}

export interface FastStepRequest {
  readonly network: Network;
  readonly state: State;
  readonly path: FastPath;
  /** The state moves for this many times the length of the step. Beyond 1, many neurons overshoot and are snapped. */
  readonly stretch: number;
}

/** Compressed distances, as shares of dU: Σₖ weights[k]·bₖ·bₖᵀ. */
export interface CompressedDistances {
  readonly basis: Matrix;
  readonly weights: readonly number[];
  readonly rank: number;
  readonly maxError: number;
  readonly rmsError: number;
}

export interface FastStep {
  readonly field: Matrix;
  readonly interior: number;
  readonly released: number;
  /** The length of an adaptive step past the careful ones, with u0 = 0.3. */
  readonly dt: number;
  readonly state: State;
  /** The greatest change of an output. */
  readonly change: number;
  /** The field after the move, kept up to date and not computed afresh. */
  readonly cachedField: Matrix;
  /** What the next step would find. */
  readonly next: Pick<FastStep, "interior" | "released">;
  readonly compressed?: CompressedDistances;
}

export interface FastPathOperations {
  fastStep(request: FastStepRequest): Answer<FastStep>;
}
