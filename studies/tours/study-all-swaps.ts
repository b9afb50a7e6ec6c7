import { DEFAULT_C } from "../../model/dynamics.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { Neighbours } from "../../optimized/distances/neighbours.js";
import { fixedLinks } from "../../optimized/instance/links.js";
import { swapAllAtOnce } from "../../optimized/local-search/all-swaps.js";
import type { SearchContext } from "../../optimized/local-search/search.js";
import { twoOpt } from "../../optimized/local-search/two-opt.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { describeRatios, type RatioStatistics } from "../reproduce/describe-ratios.js";
import type { Solved } from "./load-named.js";
import { mean } from "./mean.js";

export const ALL_SWAPS_INSTANCES = ["bays29", "att48", "eil76", "kroA100", "ch150", "gr202"];

/** A way from a tour to a 2-optimal one. `rounds` counts the networks that changed the tour. */
export interface Descent {
  readonly ratio: number;
  readonly rounds: number;
  readonly swaps: number;
  readonly seconds: number;
}

export interface AllSwapsRow {
  readonly name: string;
  readonly trials: number;
  /** Means over the trials. */
  readonly oneAtATime: Descent;
  readonly allAtOnce: Descent;
  /** Of the ratio all at once, less the ratio one at a time from the same tour. */
  readonly difference: RatioStatistics;
}

type Counts = Pick<Descent, "rounds" | "swaps">;

/** Both ways, from the classic network's tours on the seeds from 1. */
export function studyAllSwaps({ name, instance, optimum }: Solved, trials: number): AllSwapsRow {
  const cities = citiesOf(instance);
  const terrain = { cities, neighbours: new Neighbours(cities), fixed: fixedLinks(cities.count, instance.fixedEdges) };
  const { run } = prepareTrials(instance, { scheme: "classic", improve: "none" });
  const starts = Array.from({ length: trials }, (_, k) => run(k + 1).tour);
  const [one, all] = [oneAtATime, allAtOnce].map((descend) =>
    starts.map((start): Descent => {
      const tour = Int32Array.from(start);
      const began = performance.now();
      const counts = descend(terrain, tour);
      return { ...counts, seconds: (performance.now() - began) / 1000, ratio: tourLength(cities, tour) / optimum };
    }),
  );
  const difference = describeRatios(all.map(({ ratio }, k) => ratio - one[k].ratio)) as RatioStatistics;
  return { name, trials, oneAtATime: meanOf(one), allAtOnce: meanOf(all), difference };
}

function oneAtATime(terrain: SearchContext, tour: Int32Array): Counts {
  const swaps = twoOpt(terrain, tour, { C: DEFAULT_C });
  return { rounds: swaps, swaps };
}

function allAtOnce(terrain: SearchContext, tour: Int32Array): Counts {
  for (let rounds = 0, swaps = 0; ; rounds++) {
    const made = swapAllAtOnce(terrain, tour).state.filter((output) => output === 1).length;
    if (made === 0) return { rounds, swaps };
    swaps += made;
  }
}

function meanOf(descents: readonly Descent[]): Descent {
  const of = (key: keyof Descent): number => mean(descents.map((descent) => descent[key]));
  return { ratio: of("ratio"), rounds: of("rounds"), swaps: of("swaps"), seconds: of("seconds") };
}
