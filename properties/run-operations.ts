/**
 * Operations beyond the protocol, which look inside the runs of a solver.
 */

import type { Activation, StepSettings } from "../model/dynamics.js";
import type { Matrix, Network, State, Tour } from "../model/network.js";
import type { Answer } from "../protocol/operations.js";

/** A run at its start, or after a step or a nudge. */
export interface Frame {
  readonly state: State;
  /** The field as the solver caches it, and the number of steps since it was computed afresh. */
  readonly field: Matrix;
  readonly fieldAge: number;
  readonly energy: number;
  /** The number and the length of the step that led here. */
  readonly step: number;
  readonly dt: number;
  readonly nudged: boolean;
  /** How many neurons are interior or released. */
  readonly moving: number;
}

export interface TraceRequest {
  readonly network: Network;
  /** Default: a seeded start near the saddle. */
  readonly state?: State;
  readonly settings: StepSettings;
  readonly seed: number;
}

/** A fixed step can creep for 1/C steps. Beyond this many, its trace holds only a sample of the frames. */
export const WHOLLY_TRACED_STEPS = 4000;

/** The start of a run, a step that changed the number of moving neurons, or a nudge. */
export interface RunEvent extends Pick<Frame, "step" | "moving"> {
  /** For a nudge, the most by which it moved an output. */
  readonly nudge?: number;
}

export interface RunLog {
  readonly events: readonly RunEvent[];
  /** Why the run was given up, if it was. */
  readonly failure?: string;
}

/** Operations that look inside a solver's runs. */
export interface RunOperations {
  /** One step of any integrator. */
  integrate(request: { network: Network; state: State; settings: StepSettings }): Answer<{ state: State; dt: number }>;
  /** A whole run, up to its end or to where a fixed step gives up. */
  trace(request: TraceRequest): Answer<readonly Frame[]>;
  /** A whole run that is too long to keep its frames. */
  logRun(request: TraceRequest): Answer<RunLog>;
  /** The city at which each position is entered, if the solver takes the state for a tour. */
  enteredCities(request: { network: Network; state: State }): Answer<readonly number[] | undefined>;
  /** The length of a fixed step when none is given. */
  defaultStep(request: { network: Network; activation: Activation }): Answer<number>;
  /** Algorithm 1 itself, asking the network about every pair of links or only those that can gain. */
  bestSwaps(request: { distances: Matrix; tour: Tour; everyPair: boolean; C: number }): Answer<Tour>;
}

/** One step of a run too large to keep whole. */
export interface Sample {
  readonly before: Pick<Frame, "state" | "field" | "fieldAge" | "step">;
  /** The sum of the states on both sides of each update that the cached field has had, and the state it started from. */
  readonly exposure: State;
  readonly after: Pick<Frame, "state" | "dt">;
}

export interface SampleOperations {
  /**
   * A seeded run, as `solve` makes it. It keeps the first step, every `every`-th, and those at which the share of moving
   * neurons first falls below a half and a fiftieth.
   */
  sampleRun(request: { network: Network; seed: number; every: number }): Answer<{ samples: Sample[]; end: State }>;
}

/** The outputs of neurons (2, 1) and (3, 1), the two that are free on Theorem 1's face. */
export type FreeOutputs = readonly [x: number, y: number];

export interface FaceTrace {
  /** The start, then the outputs after each step. A step lasts u0/(4·(2C + B)). */
  readonly path: readonly FreeOutputs[];
  /** The neuron that ends at 1: `"x"` is the tour 0-1-2-3, and `"y"` is 0-1-3-2. */
  readonly winner: "x" | "y" | "neither";
}

/** The simulation behind the pictures of basins. */
export interface FaceOperations {
  /** A run of the two free neurons under tanh, until their fields have opposite signs or both vanish. dU > 0. */
  faceRun(request: { network: Network; start: FreeOutputs }): Answer<FaceTrace>;
  /** Where both free fields vanish, and the whole network's saddle projected on the face. dU > 0. */
  faceSaddles(request: { network: Network }): Answer<{ saddle: FreeOutputs; projectedSaddle: FreeOutputs }>;
}
