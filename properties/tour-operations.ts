import type { CoordinateKind, Edge } from "../model/instance.js";
import type { Matrix, Network, Tour } from "../model/network.js";
import type { Improvement, SchemeName } from "../optimized/trials/settings.js";
import type { Answer } from "../protocol/operations.js";

export interface Points {
  readonly kind: CoordinateKind;
  /** Two or three coordinates a city. */
  readonly points: Matrix;
}

/** The cities of an instance, as plain JSON. */
export type Places = { readonly distances: Matrix } | Points;

export interface Fixed {
  readonly fixedEdges: readonly Edge[];
}

/** A tour that holds the fixed edges. */
export interface FixedTour extends Fixed {
  readonly tour: Tour;
}

export interface RunSettings {
  readonly C: number;
  readonly seed: number;
}

export interface TrialSettings extends RunSettings {
  readonly scheme: SchemeName;
  readonly improve: Improvement;
}

export interface Phases {
  readonly firstTour: Tour;
  readonly chains: Matrix;
  readonly tour: Tour;
}

export interface Trial {
  /** The scheme's tour, before improvement. */
  readonly networkTour: Tour;
  readonly networkLength: number;
  readonly tour: Tour;
  readonly length: number;
}

export interface Cuts {
  readonly i: number;
  readonly j: number;
}

export interface SwapRound {
  /** The network's neurons, and where each ended. */
  readonly swaps: readonly Cuts[];
  readonly state: readonly number[];
  readonly tour: Tour;
}

/** The operations of schemes and improvements: docs/theory/schemes.md and docs/theory/beyond-the-paper.md define them. */
export interface TourOperations {
  tauDistances(request: { distances: Matrix; tau: number }): Answer<Matrix>;
  /** Each chain from its lower end, in the order of those ends; the tour as given if no link is cut. */
  cut(request: { distances: Matrix; tau: number } & FixedTour): Answer<Matrix>;
  divideAndConquer(request: { distances: Matrix; tau: number } & Fixed & RunSettings): Answer<Phases>;
  /** The distances of points, which are defined in doubles: the reference starts from these. */
  measure(request: Points): Answer<Matrix>;
  trial(request: Places & Fixed & TrialSettings): Answer<Trial>;
  isTwoOptimal(request: Places & FixedTour): Answer<boolean>;
  /** The candidate that the selection network ends on. Each cost is a list of lengths, and stands for their exact sum. */
  select(request: { costs: Matrix; C: number }): Answer<number>;
  /** The outputs of that run, at its start and after each step. Each cost has as many lengths as the first. */
  selectionRun(request: { costs: Matrix; C: number }): Answer<Matrix>;
  /** The same for the two free neurons of the four-city network. */
  swapRun(request: { network: Network }): Answer<Matrix>;
  threeOpt(request: { distances: Matrix; kicks: number } & FixedTour & RunSettings): Answer<Tour>;
  /** Whether the neurons of two swaps, each given by the positions after which it cuts, inhibit each other. */
  conflict(request: { first: Cuts; second: Cuts }): Answer<boolean>;
  /** One run of the network over all the improving swaps. */
  allSwaps(request: { distances: Matrix } & FixedTour): Answer<SwapRound>;
}
