import type { CoordinateKind, Edge } from "../model/instance.js";
import type { Matrix, Network, Tour } from "../model/network.js";
import type { Change } from "../optimized/local-search/search.js";
import type { SolveOptions } from "../optimized/solve.js";
import type { Chosen, Improvement, SchemeName } from "../optimized/trials/settings.js";
import type { Solution } from "../optimized/trials/tally.js";
import type { Answer } from "../protocol/operations.js";
import type { Frame } from "./run-operations.js";

export type { Chosen };

export interface Points {
  readonly kind: CoordinateKind;
  /** Two or three coordinates a city. */
  readonly points: Matrix;
}

/** The cities of an instance, as plain JSON. */
export type GivenCities = { readonly distances: Matrix } | Points;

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

/** The options of `solve` that are plain JSON. */
export type SolveSettings = Omit<SolveOptions, "signal" | "onProgress">;

export interface WatchOptions extends Fixed {
  /** They ask for one trial. */
  readonly options: SolveSettings;
  /** Whether to stop the trial as soon as its first network has started. Default: false. */
  readonly startOnly?: boolean;
}

export type WatchRequest = GivenCities & WatchOptions;

/** An instance of so many cities in different places, and what `solve` is asked to do with it. */
export interface SizeRequest extends Fixed {
  readonly cities: number;
  readonly options: SolveSettings;
}

export type FailingRequest = WatchRequest & { readonly failing: readonly number[]; readonly stored: number };

export type Snapshot = Pick<Frame, "state" | "field" | "fieldAge" | "step" | "dt">;

/** A network that a scheme ran. */
export interface WatchedNetwork {
  readonly label: string;
  /** The instance's city for each city of the network. */
  readonly members: readonly number[];
  readonly positions: number;
  readonly start: Snapshot;
  /** One of its steps, if the network is small. */
  readonly step?: { readonly before: Snapshot; readonly after: Snapshot };
  /** Where it came to rest, if it did. */
  readonly end?: Snapshot;
}

/** A run of a network that decides a move. */
export interface Decision {
  /** The lengths of the links of each candidate in turn. The first candidate is the tour as it stands. */
  readonly lengths: readonly number[];
  /** The outputs at the start and after each step. */
  readonly path: Matrix;
}

/** A change that a local search made, with the tour after it and the networks that ran since the last change. */
export interface WatchedChange {
  readonly change: Change;
  readonly tour: Tour;
  readonly decisions: readonly Decision[];
}

export interface WatchedTrial {
  readonly networks: readonly WatchedNetwork[];
  readonly changes: readonly WatchedChange[];
  /** Undefined if the trial was stopped, or if a fixed step gave up. */
  readonly solution?: Solution;
}

/** How many trials had finished, and the seed of the best of them. */
export interface Reported {
  readonly finished: number;
  readonly best?: number;
}

/** Cities near a given one, each with its distance. */
export interface Near {
  readonly nearest: [city: number, distance: number][];
  readonly within: [city: number, distance: number][];
}

/** A call of one of the solver's functions, with arguments that need not be sound. */
export interface Call {
  readonly name:
    | "solve"
    | "trial"
    | "cut"
    | "tauDistances"
    | "swap"
    | "select"
    | "twoOpt"
    | "threeOpt"
    | "allSwaps"
    | "field"
    | "saddle"
    | "faceOf";
  readonly args: readonly unknown[];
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
  trial(request: GivenCities & Fixed & TrialSettings): Answer<Trial>;
  /** The public `solve`, with its reports of progress. */
  solve(request: GivenCities & Fixed & { options: SolveSettings }): Answer<Solution & { reports: readonly Reported[] }>;
  /**
   * `solve`, when the networks of the `failing` seeds give up, or the message with which it rejects. Its last `stored`
   * trials come from an earlier run, as from a checkpoint, and fail if they are run again.
   */
  solveWithFailures(request: FailingRequest): Answer<Solution | string>;
  /** How many distances are looked up in order to list each city's neighbours, and then by 2-opt from the tour. */
  countLookups(request: Points & { tour: Tour }): Answer<{ lists: number; twoOpt: number; passes: number }>;
  /** What a trial says of its progress: each stage that it reports, with the share of it that is done if that is known. */
  stages(request: WatchRequest): Answer<readonly { stage: string; fraction?: number }[]>;
  /** A trial of `solve`, watched from inside. */
  watchSolve(request: WatchRequest): Answer<WatchedTrial>;
  /** What `solve` makes of its options, on so many cities in different places. */
  chooseSettings(request: { cities: number; options: SolveSettings }): Answer<Chosen>;
  /** The bytes that `solve` counts on for one trial. */
  memoryNeeded(request: SizeRequest): Answer<number>;
  /** For each city, its `width` nearest cities (default: 10), and those that are nearer than its radius. */
  neighbours(request: GivenCities & { width?: number; radii: readonly number[] }): Answer<readonly Near[]>;
  /** The code and the message with which a call is refused, as `code: message`. Undefined if it is answered. */
  refusal(request: Call): Answer<string | undefined>;
  isTwoOptimal(request: GivenCities & FixedTour): Answer<boolean>;
  /** The candidate that the selection network ends on. Each cost is a list of lengths, and stands for their exact sum. */
  select(request: { costs: Matrix; C: number }): Answer<number>;
  /** The outputs of that run, at its start and after each step. Each cost has as many lengths as the first. */
  selectionRun(request: { costs: Matrix; C: number }): Answer<Matrix>;
  /** The same for the two free neurons of the four-city network. */
  swapRun(request: { network: Network }): Answer<Matrix>;
  threeOpt(request: { distances: Matrix; kicks: number } & FixedTour & RunSettings): Answer<Tour>;
  /** Each change that a run of `threeOpt` makes, with the tour after it. */
  threeOptChanges(
    request: Parameters<TourOperations["threeOpt"]>[0],
  ): Answer<readonly Omit<WatchedChange, "decisions">[]>;
  /** Whether the neurons of two swaps, each given by the positions after which it cuts, inhibit each other. */
  conflict(request: { first: Cuts; second: Cuts }): Answer<boolean>;
  /** One run of the network over all the improving swaps. */
  allSwaps(request: { distances: Matrix } & FixedTour): Answer<SwapRound>;
}
