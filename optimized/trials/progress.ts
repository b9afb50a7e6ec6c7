/** How a run is getting on: each trial's heartbeat, and the estimate of the time that is left. */

import type { Observer } from "../network/run.js";
import type { NetworkInfo, SchemeObserver } from "../schemes/classic.js";
import type { BestTour, Report, RunningTrial } from "./tally.js";

/** A run as it stands. */
export interface Progress {
  readonly trials: number;
  /** Failed trials count too. */
  readonly finished: number;
  readonly best: BestTour | undefined;
  readonly running: readonly RunningTrial[];
  /** A guess from the trials finished so far; undefined before the first. */
  readonly secondsLeft: number | undefined;
}

const BEAT_EVERY = 100;

/**
 * A step costs in proportion to the share of neurons that move. In such full steps, an adaptive run takes roughly this
 * much in all (seen on 100 to 1,002 cities), and at most this much more once neurons have begun to stop.
 */
const usualWork = (cities: number): number => 45 * Math.log2(cities);
const CLOSING_WORK = 120;

/** Tells how one trial is getting on, ten times a second. Its clock counts milliseconds. */
export class Heartbeat implements SchemeObserver {
  readonly #began: number;
  #lastBeat: number;
  #stage = "";
  #stageBegan = 0;
  #fraction: number | undefined;
  #steps = 0;
  /** Multilevel tells its own progress, and its thousands of networks are no stages. */
  #told = false;

  constructor(
    private readonly seed: number,
    private readonly adaptive: boolean,
    private readonly onBeat: (trial: RunningTrial) => void,
    private readonly clock: () => number = () => performance.now(),
  ) {
    this.#began = this.#lastBeat = clock();
  }

  network({ label }: NetworkInfo): Observer {
    const before = this.#steps;
    let done = 0;
    return ({ step, moving, cities, positions }) => {
      const share = moving / (cities * positions);
      const left = Math.max(share > 0.95 ? usualWork(cities) - done : 0, CLOSING_WORK * share ** 2);
      this.#steps = before + step;
      if (!this.#told) this.#enter(label, this.adaptive ? done / (done + left) : undefined);
      done += share;
      this.#beat();
    };
  }

  progress(stage: string, fraction?: number): void {
    this.#told = true;
    this.#enter(stage, fraction);
    this.#beat();
  }

  #enter(stage: string, fraction: number | undefined): void {
    if (stage !== this.#stage) this.#stageBegan = this.clock();
    this.#stage = stage;
    this.#fraction = fraction;
  }

  #beat(): void {
    const now = this.clock();
    if (now - this.#lastBeat < BEAT_EVERY) return;
    this.#lastBeat = now;
    const [spent, fraction] = [(now - this.#stageBegan) / 1000, this.#fraction];
    this.onBeat({
      seed: this.seed,
      seconds: (now - this.#began) / 1000,
      stage: this.#stage,
      steps: this.#steps,
      secondsLeftInStage: fraction ? (spent * (1 - fraction)) / fraction : undefined,
    });
  }
}

/** Follows the trials under way, and guesses how long the rest will take. Times are in seconds. */
export class Estimator {
  readonly #running = new Map<number, RunningTrial>();
  #finished = 0;
  #spent = 0;

  constructor(
    private readonly trials: number,
    private readonly lanes: number,
  ) {}

  add(report: Report): void {
    if (report.type === "running") this.#running.set(report.trial.seed, report.trial);
    else if (report.type === "failed") this.#finish(report.failure.seed, report.seconds);
    else this.#finish(report.trial.seed, report.trial.seconds);
  }

  running(): RunningTrial[] {
    return [...this.#running.values()];
  }

  /** Undefined until a trial has finished. */
  secondsLeft(): number | undefined {
    if (this.#finished === 0) return undefined;
    const each = this.#spent / this.#finished;
    const left = this.trials - this.#finished;
    const done = this.running().reduce((sum, { seconds }) => sum + Math.min(seconds, each), 0);
    return left === 0 ? 0 : (left * each - done) / Math.min(this.lanes, left);
  }

  #finish(seed: number, seconds: number): void {
    this.#running.delete(seed);
    this.#finished++;
    this.#spent += seconds;
  }
}
