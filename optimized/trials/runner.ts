/** Runs a job's trials on one thread, and turns their progress and their outcomes into reports. */

import { HopfieldError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Tour } from "../../model/network.js";
import { citiesOf, tourLength } from "../distances/cities.js";
import { Heartbeat } from "./progress.js";
import { Recorder } from "./recorder.js";
import type { TrialSettings } from "./settings.js";
import type { Report } from "./tally.js";
import { prepareTrials, type TrialObserver } from "./trial.js";

/** Plain data, so that a worker can be sent it. */
export interface Job {
  readonly instance: Instance;
  readonly settings: TrialSettings;
  readonly record: boolean;
}

/** Prepares the job on this thread. The result runs one seed, and ends by reporting it as finished or as failed. */
export function trialRunner(
  { instance, settings, record }: Job,
  report: (report: Report) => void,
  observerFor?: (seed: number) => TrialObserver,
): (seed: number) => void {
  const prepared = prepareTrials(instance, settings);
  const adaptive = prepared.chosen.integrator === "adaptive";
  const cities = citiesOf(instance);

  function attempt(seed: number): Report {
    const began = performance.now();
    const heartbeat = new Heartbeat(seed, adaptive, (trial) => report({ type: "running", trial }));
    const recorder = record ? new Recorder() : undefined;
    try {
      const observer = together(heartbeat, recorder, observerFor?.(seed));
      const { steps, seconds, ...outcome } = prepared.run(seed, observer);
      const [tour, networkTour] = [fromFirstCity(outcome.tour), fromFirstCity(outcome.networkTour)];
      const [length, networkLength] = [tourLength(cities, tour), tourLength(cities, networkTour)];
      const found = { ...outcome, tour, length, networkTour, networkLength };
      const trial = { seed, networkLength, length, steps, seconds };
      return { type: "finished", trial, found, recordings: recorder?.recordings() };
    } catch (error) {
      if (!(error instanceof HopfieldError && error.code === "not-settled")) throw error;
      return { type: "failed", failure: { seed, reason: error.message }, seconds: (performance.now() - began) / 1000 };
    }
  }

  return (seed) => report(attempt(seed));
}

function together(heartbeat: Heartbeat, recorder?: Recorder, caller?: TrialObserver): TrialObserver {
  return {
    ...caller,
    progress: (stage, fraction) => heartbeat.progress(stage, fraction),
    network(info, members) {
      const observers = [caller?.network?.(info, members), recorder?.network(info), heartbeat.network(info)];
      return (view) => {
        for (const observe of observers) observe?.(view);
      };
    },
  };
}

/** The same cycle, from city 0 towards its lower neighbour. So equal tours read alike, and add up to equal lengths. */
export function fromFirstCity(tour: Tour): number[] {
  const start = tour.indexOf(0);
  const others = [...tour.slice(start + 1), ...tour.slice(0, start)];
  return [0, ...(others[0] > others[others.length - 1] ? others.reverse() : others)];
}
