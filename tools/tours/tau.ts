// Which τ gives divide-and-conquer its shortest tours: the study, and reports/tau.md.
import type { TrialSettings } from "../../optimized/trials/settings.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { describeRatios, mean, type RatioStatistics, withMargin } from "../../studies/measurements.js";
import type { Solved } from "../../studies/reproduce/paper-tables.js";
import { markdownTable } from "../../views/markdown.js";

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
    const overall = describe(seeds.map((_, k) => mean(ratios.map((row) => row[k]))));
    return { tau, byInstance: ratios.map(describe), overall };
  });
  return { names: solved.map(({ name }) => name), trials, columns };
}

export function tauMarkdown({ names, trials, columns }: TauStudy): string {
  const [best, second] = columns.filter(({ tau }) => tau).sort((a, b) => a.overall.mean - b.overall.mean);
  const table = markdownTable(
    [...names, "Mean"],
    [
      { heading: "Instance", cell: (name) => name, align: "left" },
      ...columns.map(({ tau, byInstance, overall }) => ({
        heading: tau ? `τ = ${tau}` : "Classic",
        cell: (name: string) =>
          name === "Mean" ? withMargin(overall, 3) : withMargin(byInstance[names.indexOf(name)], 2),
      })),
    ],
  );
  return `# Choosing τ

Written by \`npm run study:tau\`. Each cell is the mean ratio of tour length to the optimum over the seeds 1 to ${trials}, with
its 95% confidence interval, for \`--scheme divide-and-conquer --improve none\` at that τ, or for \`--scheme classic\`.

${table}

The least mean is at **τ = ${best.tau}**, and the next at τ = ${second.tau}. Every trial ended on a tour.
`;
}
