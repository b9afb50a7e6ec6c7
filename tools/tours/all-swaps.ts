// Making all of a tour's swaps in one run of a network, measured against making them one at a time.
import { DEFAULT_C } from "../../model/dynamics.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { Neighbours } from "../../optimized/distances/neighbours.js";
import { fixedLinks } from "../../optimized/instance/links.js";
import { swapAllAtOnce } from "../../optimized/local-search/all-swaps.js";
import type { SearchContext } from "../../optimized/local-search/search.js";
import { twoOpt } from "../../optimized/local-search/two-opt.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { describeRatios, mean, type RatioStatistics, withMargin } from "../../studies/measurements.js";
import type { Solved } from "../../studies/reproduce/paper-tables.js";
import { type Column, markdownTable } from "../../views/markdown.js";
import { formatSeconds } from "../../views/text.js";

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
  const context = { cities, neighbours: new Neighbours(cities), fixed: fixedLinks(cities.count, instance.fixedEdges) };
  const { run } = prepareTrials(instance, { scheme: "classic", improve: "none" });
  const starts = Array.from({ length: trials }, (_, k) => run(k + 1).tour);
  const [one, all] = [oneAtATime, allAtOnce].map((descend) =>
    starts.map((start): Descent => {
      const tour = Int32Array.from(start);
      const began = performance.now();
      const counts = descend(context, tour);
      return { ...counts, seconds: (performance.now() - began) / 1000, ratio: tourLength(cities, tour) / optimum };
    }),
  );
  const difference = describeRatios(all.map(({ ratio }, k) => ratio - one[k].ratio)) as RatioStatistics;
  return { name, trials, oneAtATime: meanOf(one), allAtOnce: meanOf(all), difference };
}

function oneAtATime(context: SearchContext, tour: Int32Array): Counts {
  const swaps = twoOpt(context, tour, { C: DEFAULT_C });
  return { rounds: swaps, swaps };
}

function allAtOnce(context: SearchContext, tour: Int32Array): Counts {
  for (let rounds = 0, swaps = 0; ; rounds++) {
    const made = swapAllAtOnce(context, tour).state.filter((output) => output === 1).length;
    if (made === 0) return { rounds, swaps };
    swaps += made;
  }
}

function meanOf(descents: readonly Descent[]): Descent {
  const of = (key: keyof Descent): number => mean(descents.map((descent) => descent[key]));
  return { ratio: of("ratio"), rounds: of("rounds"), swaps: of("swaps"), seconds: of("seconds") };
}

export function allSwapsMarkdown(rows: readonly AllSwapsRow[]): string {
  const both = (heading: string, show: (descent: Descent) => string): Column<AllSwapsRow> => ({
    heading,
    cell: ({ oneAtATime, allAtOnce }) => `${show(oneAtATime)} → ${show(allAtOnce)}`,
  });
  const table = markdownTable(rows, [
    { heading: "Instance", cell: ({ name }) => name, align: "left" },
    both("Ratio to the optimum", ({ ratio }) => ratio.toFixed(3)),
    { heading: "Difference", cell: ({ difference }) => withMargin(difference, 3) },
    both("Rounds", ({ rounds }) => rounds.toFixed(1)),
    both("Swaps", ({ swaps }) => swaps.toFixed(1)),
    both("Time", ({ seconds }) => formatSeconds(seconds)),
  ]);
  const factor = (key: keyof Descent): string =>
    mean(rows.map(({ oneAtATime, allAtOnce }) => allAtOnce[key] / oneAtATime[key])).toFixed(2);
  const difference = mean(rows.map((row) => row.difference.mean));
  return `## All swaps at once, against one at a time

Both start from the classic network's tours (seeds 1 to ${rows[0].trials}) and end 2-optimal. Each cell gives the mean one at a
time, then all at once. A round is a run of a network that changes the tour. The difference in ratio is paired by seed, with
its 95% confidence interval; below 0, all at once is better.

${table}

Averaged over the instances, all at once takes ${factor("rounds")} times the rounds, ${factor("swaps")} times the swaps and
${factor("seconds")} times the time to simulate, and its ratio is ${Math.abs(difference).toFixed(3)} ${difference < 0 ? "lower" : "higher"}.`;
}
