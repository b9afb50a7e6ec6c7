import type { Matrix, Network, State } from "../model/network.js";
import type { Answer } from "../protocol/operations.js";

/** One of the ways in which the built-in solver can take a step. */
export interface FastPath {
  /** The WebAssembly kernel or the JavaScript engine. */
  readonly engine: "kernel" | "js";
  /** `"sparse"` treats the greatest distance as the constant, and lists the others. `"approximate"` is `--fast`'s. */
  readonly product: "dense" | "sparse" | "compressed" | "approximate";
  /** For approximate products: the share of the velocity that the modes may miss. Default: 0. */
  readonly kappa?: number;
  /** Default: 1. */
  readonly threads?: number;
  /** Positions in a block of the kernel. Default: as the solver chooses. */
  readonly blockSize?: number;
  /** The network has a memory of its own, as large ones do, in which another run has taken a step before. Default: false. */
  readonly ownMemory?: boolean;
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
  readonly approximated?: ApproximatedStep;
  /** Why the JavaScript engine took a step that was asked of the kernel. */
  readonly whyJavaScript?: string;
}

/** What a step with approximate products says of itself. */
export interface ApproximatedStep {
  /** V: one row for each mode. */
  readonly modes: Matrix;
  /** How many blocks of positions took d·w through the modes, and how many in 16-bit integers. */
  readonly byModes: number;
  readonly byIntegers: number;
  /** −wᵀTw. */
  readonly curvature: number;
  /** The greatest error in the cached product d·v after the move, as the solver measures it. */
  readonly drift: number;
}

export interface JumpRequest {
  /** It has no chains, and its saddle lies inside the cube. */
  readonly network: Network;
  /** What is added to the saddle to give the start. */
  readonly noise: Matrix;
  readonly eta: number;
  readonly compress: boolean;
}

/** The jump of `--fast`, with u0 = 0.3. */
export interface JumpTrace {
  readonly saddle: readonly number[];
  /** U: one row for each mode. */
  readonly modes: Matrix;
  /** The first two steps, one from the middle and the last, each with its number from 0. */
  readonly steps: readonly { number: number; from: State; dt: number; to: State }[];
  /** How many steps there were in all. */
  readonly count: number;
  readonly end: State;
  /** The relative error of the velocity at the end, as the solver states it. */
  readonly error: number;
  readonly compressed?: CompressedDistances;
}

export interface FastPathOperations {
  fastStep(request: FastStepRequest): Answer<FastStep>;
  jump(request: JumpRequest): Answer<JumpTrace>;
}
