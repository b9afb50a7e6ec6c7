/** The results of a run: what is kept of each trial, and the tally that finds the best of them. */

import type { Tour } from "../../model/network.js";
import type { Compression } from "../distances/compression.js";
import type { Approximation } from "../network/prepare.js";
import type { Recording } from "./recorder.js";
import type { Chosen } from "./settings.js";

/** One run of the network from a seeded start, and the improvement of its tour. */
export interface Trial {
  /** Solving with this seed and one trial runs this trial again. */
  readonly seed: number;
  /** The length before improvement. */
  readonly networkLength: number;
  readonly length: number;
  /** Steps of the networks that built the tour. */
  readonly steps: number;
  readonly seconds: number;
}

/** A trial whose network did not end on a tour. It is never repaired into one. */
export interface FailedTrial {
  readonly seed: number;
  readonly reason: string;
}

/** The shortest tour of a run; among equals, that of the lowest seed. */
export interface BestTour {
  readonly seed: number;
  readonly length: number;
  /** The cities in the order visited, counted from 0 and starting with 0. */
  readonly tour: Tour;
  readonly networkLength: number;
  /** The same trial's tour before improvement. */
  readonly networkTour: Tour;
  /** With `compress`: how far the distances that the network saw were from the true ones. Lengths are always true. */
  readonly compression?: Compression;
  /** With `fast`: what was approximated in this trial, and the errors that were measured. Lengths are always true. */
  readonly approximation?: Approximation;
  /** Why the exact network ran, although `fast` was asked for. */
  readonly whyExact?: string;
  /** Why the slower JavaScript engine ran in place of the WebAssembly kernel. It rounds differently, so its tours differ. */
  readonly whyJavaScript?: string;
}

/** The best tour, and how each trial went. */
export interface Solution extends BestTour {
  /** The settings, with every default and `"auto"` resolved. */
  readonly chosen: Chosen;
  /** The trials that ended on a tour, by seed. */
  readonly trials: readonly Trial[];
  readonly failures: readonly FailedTrial[];
}

/** A trial that has been under way for a tenth of a second or more. */
export interface RunningTrial {
  readonly seed: number;
  readonly seconds: number;
  /** The scheme, its phase, or the improvement: for people to read. */
  readonly stage: string;
  /** Of its networks so far. */
  readonly steps: number;
  /** A rough guess, where the stage can tell how far it is. */
  readonly secondsLeftInStage?: number;
}

/** What a thread tells of a trial. It is plain data, so that a worker can send it. */
export type Report =
  | { readonly type: "running"; readonly trial: RunningTrial }
  | { readonly type: "failed"; readonly failure: FailedTrial; readonly seconds: number }
  | { readonly type: "finished"; readonly trial: Trial; readonly found: BestTour; readonly recordings?: Recording[] };

export interface Finished {
  /** Undefined until a trial has ended on a tour. */
  readonly best?: BestTour;
  readonly trials: readonly Trial[];
  readonly failures: readonly FailedTrial[];
}

/** The trials finished so far. What it holds does not depend on the order in which they finished. */
export class Tally {
  readonly #outcomes = new Map<number, Trial | FailedTrial>();
  #best: BestTour | undefined;
  #recordings: readonly Recording[] | undefined;

  constructor({ best, trials, failures }: Finished = { trials: [], failures: [] }) {
    for (const outcome of [...trials, ...failures]) this.#outcomes.set(outcome.seed, outcome);
    this.#best = best;
  }

  get size(): number {
    return this.#outcomes.size;
  }

  get best(): BestTour | undefined {
    return this.#best;
  }

  /** The networks of the best trial, if it was recorded. */
  get recordings(): readonly Recording[] | undefined {
    return this.#recordings;
  }

  has(seed: number): boolean {
    return this.#outcomes.has(seed);
  }

  add(report: Report): void {
    if (report.type === "failed") this.#outcomes.set(report.failure.seed, report.failure);
    if (report.type !== "finished") return;
    const { trial, found, recordings } = report;
    this.#outcomes.set(trial.seed, trial);
    if (this.#best !== undefined && (found.length - this.#best.length || found.seed - this.#best.seed) > 0) return;
    this.#best = found;
    this.#recordings = recordings;
  }

  finished(): Finished {
    const outcomes = [...this.#outcomes.values()].sort((a, b) => a.seed - b.seed);
    return {
      best: this.#best,
      trials: outcomes.filter((outcome) => "length" in outcome),
      failures: outcomes.filter((outcome) => "reason" in outcome),
    };
  }
}
