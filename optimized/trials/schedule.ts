/** Spreads the trials of a run over threads: how many run at once, and which thread takes which seed. */

import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { MAX_KERNEL_BYTES } from "../kernel/kernel.js";
import { type Job, trialRunner } from "./runner.js";
import { chooseSettings, memoryNeeded, type TrialSettings } from "./settings.js";
import type { Report } from "./tally.js";
import type { TrialObserver } from "./trial.js";

/** The seeds still to run. Every thread takes its next one by itself, so none waits for a busy main thread. */
export interface SeedQueue {
  readonly seeds: Float64Array;
  /** One shared number: how many have been taken. */
  readonly taken: Int32Array;
}

export interface WorkerOrders {
  readonly job: Job;
  readonly queue: SeedQueue;
  /** A seed to run before any from the queue. */
  readonly first?: number;
}

export interface TrialWorker {
  /** Fulfils when the queue is empty; rejects if the worker throws or dies. */
  readonly finished: Promise<void>;
  stop(): Promise<unknown>;
}

/** All that solving asks of its host. package.json's `imports` picks Node's or a browser's. */
export interface Platform {
  cores(): number;
  /** In bytes. */
  memory(): number;
  counter(): Int32Array;
  /** Lets timers, signals and messages in. */
  pause(): Promise<void>;
  readonly startWorker?: (orders: WorkerOrders, onReport: (report: Report) => void) => TrialWorker;
}

export interface Run {
  readonly job: Job;
  readonly seeds: readonly number[];
  /** How many trials may run at once. */
  readonly lanes: number;
  /** Whether the caller must be able to act during a trial. */
  readonly responsive: boolean;
  readonly signal: AbortSignal | undefined;
  readonly onReport: (report: Report) => void;
  /** Watches the trials that the main thread runs. */
  readonly observerFor?: (seed: number) => TrialObserver;
}

/** Beyond this many cities a trial takes longer than a worker needs to start. */
const FEW_CITIES = 200;
/** A trial that has held the main thread for this many milliseconds starts again in a worker. */
const LONGEST_HOLD = 300;
/** The milliseconds of work that pay for starting a worker and compiling the solver in it again. */
const WORTH_A_WORKER = 200;
const PAUSE_EVERY = 20;

const HAND_OVER = Symbol("hand over");

/**
 * Runs each seed once. The main thread takes short trials itself and calls in workers once enough work is in sight.
 * Long trials go to workers alone, because no signal can reach a thread in the middle of one.
 */
export async function runTrials(run: Run, platform: Platform): Promise<void> {
  const { job, seeds, lanes, signal } = run;
  const queue: SeedQueue = { seeds: Float64Array.from(seeds), taken: platform.counter() };
  const mustStayFree = run.responsive && platform.startWorker !== undefined;
  const workers: TrialWorker[] = [];
  let left = seeds.length;
  let over = false;
  let end: { resolve(): void; reject(reason: unknown): void };

  const fail = (reason: unknown): void => {
    over = true;
    end.reject(reason);
  };
  const abort = (): void => fail(signal?.reason);
  const receive = (report: Report): void => {
    if (over) return;
    try {
      run.onReport(report);
      if (report.type !== "running" && --left === 0) end.resolve();
    } catch (error) {
      fail(error);
    }
  };
  const startWorkers = (count: number, first?: number): void => {
    while (platform.startWorker !== undefined && workers.length < count && !over) {
      const worker = platform.startWorker({ job, queue, first }, receive);
      worker.finished.catch(fail);
      workers.push(worker);
      first = undefined;
    }
  };

  const work = async (): Promise<void> => {
    if (job.instance.cities > FEW_CITIES) {
      startWorkers(mustStayFree ? lanes : lanes - 1);
      if (mustStayFree) return;
    }
    let [began, paused, fastest] = [0, performance.now(), Number.POSITIVE_INFINITY];
    const onReport = (report: Report): void => {
      receive(report);
      if (report.type !== "running") return;
      if (over || (mustStayFree && performance.now() - began > LONGEST_HOLD)) throw HAND_OVER;
    };
    const runTrial = trialRunner(job, onReport, run.observerFor);
    for (let seed = takeSeed(queue); seed !== undefined && !over; seed = takeSeed(queue)) {
      began = performance.now();
      try {
        runTrial(seed);
      } catch (error) {
        if (error !== HAND_OVER) throw error;
        return startWorkers(lanes, seed);
      }
      const now = performance.now();
      fastest = Math.min(fastest, now - began);
      // The first trial pays for compilation, so it says little about the rest.
      if (seed !== seeds[0]) startWorkers(Math.min(lanes - 1, Math.floor((fastest * left) / WORTH_A_WORKER)));
      if (now - paused < PAUSE_EVERY || left === 0) continue;
      await platform.pause();
      paused = performance.now();
    }
  };

  try {
    await new Promise<void>((resolve, reject) => {
      end = { resolve, reject };
      signal?.addEventListener("abort", abort);
      work().catch(fail);
    });
  } finally {
    signal?.removeEventListener("abort", abort);
    await Promise.all(workers.map((worker) => worker.stop()));
  }
}

export function takeSeed({ seeds, taken }: SeedQueue): number | undefined {
  return seeds[Atomics.add(taken, 0, 1)];
}

export interface Resources {
  readonly trials: number;
  readonly threads: number;
  /** In bytes. */
  readonly memory: number;
}

export interface Shares {
  /** How many trials run at once. */
  readonly lanes: number;
  /** How many threads each of them may use. */
  readonly threads: number;
}

/** One trial may take all the memory if it must, but trials side by side leave room for the rest of the machine. */
const SHARE_OF_MEMORY = 0.5;

/** Threads go across trials as far as there are trials and memory, and the rest within them. Refuses what cannot fit. */
export function shareThreads(
  instance: Instance,
  settings: TrialSettings,
  { trials, threads, memory }: Resources,
): Shares {
  const { metric } = instance;
  // A worker has a copy of the instance.
  const copy = (metric.kind === "EXPLICIT" ? metric.distances : metric.coordinates).byteLength;
  const need = (variant: TrialSettings): number => copy + memoryNeeded(instance, { ...settings, threads, ...variant });
  const needed = need({});
  if (needed > memory) {
    const { scheme } = chooseSettings(instance, settings);
    const [compressed, multilevel] = [need({ compress: true }), need({ scheme: "multilevel" })];
    const instead = [
      compressed <= Math.min(memory, MAX_KERNEL_BYTES) && `--compress (${size(compressed)})`,
      multilevel < needed && `--scheme multilevel (${size(multilevel)})`,
    ].filter(Boolean);
    throw new InputError(
      `the ${scheme} scheme needs ${size(needed)} for ${instance.cities.toLocaleString("en-US")} cities, ` +
        `and the limit is ${size(memory)}${instead.length > 0 ? `: use ${instead.join(" or ")}` : ""}`,
      { code: "too-large" },
    );
  }
  const lanes = Math.max(1, Math.min(threads, trials, Math.floor((SHARE_OF_MEMORY * memory) / needed)));
  return { lanes, threads: Math.floor(threads / lanes) };
}

function size(bytes: number): string {
  const units = ["KiB", "MiB", "GiB", "TiB"];
  const unit = Math.max(
    0,
    units.findLastIndex((_, i) => bytes >= 1024 ** (i + 1)),
  );
  return `${Number((bytes / 1024 ** (unit + 1)).toPrecision(3))} ${units[unit]}`;
}
