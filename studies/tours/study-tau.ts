import type { TrialSettings } from "../../optimized/trials/settings.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { describeRatios, type RatioStatistics } from "../reproduce/describe-ratios.js";
import type { Solved } from "./load-named.js";

export const TAU_INSTANCES = ["bays29", "att48", "eil51", "pr76", "gr96", "kroC100", "gr120", "ch130"];
const TAUS = [1, 2, 3, 4, 5, 6, 8];

/** Ratios to the optimum, with no improvement. */
export interface TauColumn {
  /** Undefined for the classic network. */
  readonly tau: number | undefined;
  readonly byInstance: RatioStatistics[];
  /** Of each seed's mean over the instances. */
  readonly overall: RatioStatistics;
}

export interface TauStudy {
  readonly names: string[];
  readonly trials: number;
  readonly columns: TauColumn[];
}

/** Divide-and-conquer at each τ, and the classic network, on the seeds from 1. A failed trial ends the study. */
export function studyTau(solved: readonly Solved[], trials: number): TauStudy {
  const seeds = Array.from({ length: trials }, (_, k) => k + 1);
  const describe = (ratios: number[]): RatioStatistics => describeRatios(ratios) as RatioStatistics;
  const columns = [...TAUS, undefined].map((tau) => {
    const settings: TrialSettings = { scheme: tau ? "divide-and-conquer" : "classic", improve: "none", tau };
    const ratios = solved.map(({ instance, optimum }) => {
      const { run } = prepareTrials(instance, settings);
      return seeds.map((seed) => run(seed).length / optimum);
    });
    const overall = describe(seeds.map((_, k) => describe(ratios.map((row) => row[k])).mean));
    return { tau, byInstance: ratios.map(describe), overall };
  });
  return { names: solved.map(({ name }) => name), trials, columns };
}
