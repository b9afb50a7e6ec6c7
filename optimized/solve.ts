/** `solve`: checks its options, and runs the trials that they ask for. */

import { host } from "#trials/host";
import { HopfieldError, InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { instanceOf, type Problem } from "./instance/problem.js";
import type { Progress } from "./trials/progress.js";
import { Estimator } from "./trials/progress.js";
import { runTrials, shareThreads } from "./trials/schedule.js";
import { chooseSettings, type TrialSettings } from "./trials/settings.js";
import type { Report, Solution } from "./trials/tally.js";
import { Tally } from "./trials/tally.js";
import type { TrialObserver } from "./trials/trial.js";

export const MAX_TRIALS = 1_000_000;
export const MAX_THREADS = 256;
/** Leaves room for every trial's seed below 2⁵³. */
export const MAX_SEED = 2 ** 52;

/** How to solve. */
export interface SolveOptions extends TrialSettings {
  /** How many trials to run, at most a million. Default: 1. */
  readonly trials?: number;
  /** The first trial's seed; each next trial has the next whole number. Default: 1. */
  readonly seed?: number;
  /** The most threads at work at once. The result does not depend on it. Default: one a core; one in a browser. */
  readonly threads?: number;
  /** In bytes. A run that needs more is refused before it starts. Default: the machine's or container's memory. */
  readonly maxMemory?: number;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called after each trial, and up to ten times a second for each trial under way. If it throws, the run rejects. */
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Finds a short tour with the Hopfield network. The same problem, settings and seed give the same tour.
 *
 * Rejects with an `InputError` for bad input or a run that cannot fit in memory, and with a `HopfieldError` whose code
 * is `"not-settled"` if no trial ends on a tour.
 *
 * @param problem Plain arrays, or an instance from `parseInstance`.
 * @example
 * const { tour, length } = await solve({ coordinates: [[0, 0], [4, 3], [4, 0], [0, 3]] }, { trials: 10 });
 */
export async function solve(problem: Problem | Instance, options: SolveOptions = {}): Promise<Solution> {
  return solveInstance(isInstance(problem) ? problem : instanceOf(problem), options);
}

function isInstance(problem: Problem | Instance): problem is Instance {
  return (problem as Partial<Instance> | undefined)?.metric?.kind !== undefined;
}

export interface Bookkeeping {
  /** Receives each trial as it finishes, so it outlives an abort. Seeds that it already holds are not run again. */
  readonly tally?: Tally;
  /** Whether to record the networks' runs into the tally. Default: false. */
  readonly record?: boolean;
  /** Watches each trial. An observer cannot be sent to a worker, so every trial then runs on the calling thread. */
  readonly observerFor?: (seed: number) => TrialObserver;
}

/** `solve`, for an instance that has been checked. */
export async function solveInstance(
  instance: Instance,
  options: SolveOptions = {},
  { tally = new Tally(), record = false, observerFor }: Bookkeeping = {},
): Promise<Solution> {
  validateOptions(options);
  const {
    trials = 1,
    seed = 1,
    threads = host.cores(),
    maxMemory = host.memory(),
    signal,
    onProgress,
    ...settings
  } = options;
  const chosen = chooseSettings(instance, settings);
  signal?.throwIfAborted();
  const seeds = Array.from({ length: trials }, (_, k) => seed + k).filter((each) => !tally.has(each));
  if (seeds.length > 0) {
    const shares = shareThreads(instance, settings, { trials: seeds.length, threads, memory: maxMemory });
    const job = { instance, settings: { ...settings, threads: shares.threads }, record };
    const estimator = new Estimator(seeds.length, shares.lanes);
    const onReport = (report: Report): void => {
      tally.add(report);
      estimator.add(report);
      const [running, secondsLeft] = [estimator.running(), estimator.secondsLeft()];
      onProgress?.({ trials, finished: tally.size, best: tally.best, running, secondsLeft });
    };
    const responsive = signal !== undefined || onProgress !== undefined;
    const platform = observerFor ? { ...host, startWorker: undefined } : host;
    await runTrials({ job, seeds, lanes: shares.lanes, responsive, signal, onReport, observerFor }, platform);
  }
  const { best, ...outcomes } = tally.finished();
  if (best !== undefined) return { ...best, chosen, ...outcomes };
  const [first] = outcomes.failures;
  throw new HopfieldError("not-settled", `no trial ended on a tour; with seed ${first.seed}, ${first.reason}`);
}

const TYPES: Readonly<Record<keyof SolveOptions, string>> = {
  scheme: "string",
  improve: "string",
  C: "number",
  tau: "number",
  integrator: "string",
  activation: "string",
  compress: "boolean",
  fast: "boolean",
  everyPair: "boolean",
  trials: "number",
  seed: "number",
  threads: "number",
  maxMemory: "number",
  signal: "object",
  onProgress: "function",
};

/** Checks what `chooseSettings` does not. A misspelt option is an error: ignoring it would run another experiment. */
export function validateOptions(options: SolveOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(TYPES, name)) {
      throw new InputError(`there is no option ${name}; there are ${Object.keys(TYPES).join(", ")}`);
    }
    const type = TYPES[name as keyof SolveOptions];
    if (value !== undefined && typeof value !== type) {
      throw new InputError(`${name} must be of type ${type}, not ${value === null ? null : typeof value}`);
    }
  }
  validateWhole("trials", options.trials, 1, MAX_TRIALS);
  validateWhole("seed", options.seed, 0, MAX_SEED);
  validateWhole("threads", options.threads, 1, MAX_THREADS);
  const { maxMemory = 1, signal } = options;
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    throw new InputError("signal must be an AbortSignal");
  if (!(maxMemory > 0)) throw new InputError(`maxMemory must be a positive number of bytes, not ${maxMemory}`);
}

function validateWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= least && value <= most)) {
    throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
  }
}
