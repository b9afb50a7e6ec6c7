// Whether the repair of the flat valleys changes the tours of Table 1: a part of reports/parameters.md.
import { DEFAULT_C } from "../../model/dynamics.js";
import type { Network } from "../../model/network.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { settle } from "../../optimized/network/api.js";
import { repaired } from "../../properties/claims/extensions/repair.js";
import { grid } from "../../properties/grid.js";
import { describeRatios, type RatioStatistics, withMargin } from "../../studies/measurements.js";
import { paperRow, type Solved } from "../../studies/reproduce/paper-tables.js";
import { markdownTable } from "../../views/markdown.js";
import { tourIn } from "./suggestions.js";

export const REPAIR_INSTANCES = ["gr24", "att48", "eil76"];

/** Ratios to the optimum, from the same seeds with each setting. */
export interface RepairRow {
  readonly name: string;
  readonly trials: number;
  readonly paper: RatioStatistics;
  readonly repaired: RatioStatistics;
  /** Of each seed's ratio with the repair, less its ratio without. */
  readonly difference: RatioStatistics;
  /** The seeds that give a tour of the same length with both. */
  readonly same: number;
  /** The runs that were nudged, without the repair and with it. */
  readonly nudged: readonly number[];
}

/** A run that ends on no tour ends the study. */
export function studyRepair({ name, instance, optimum }: Solved, trials: number): RepairRow {
  const cities = citiesOf(instance);
  const paper = { distances: grid(cities.count, cities.count, cities.distance), chains: 0, C: DEFAULT_C };
  const run = (network: Network, seed: number): { ratio: number; nudges: number } => {
    const { state, nudges } = settle(network, undefined, { seed });
    const tour = tourIn(state);
    if (tour === undefined) throw new Error(`${name}: the seed ${seed} gives no tour`);
    return { ratio: tourLength(cities, tour) / optimum, nudges };
  };
  const runs = [paper, repaired(paper)].map((network) => Array.from({ length: trials }, (_, k) => run(network, k + 1)));
  const [before, after] = runs.map((each) => each.map(({ ratio }) => ratio));
  const differences = after.map((ratio, k) => ratio - before[k]);
  const describe = (ratios: number[]): RatioStatistics => describeRatios(ratios) as RatioStatistics;
  return {
    name,
    trials,
    paper: describe(before),
    repaired: describe(after),
    difference: describe(differences),
    same: differences.filter((difference) => difference === 0).length,
    nudged: runs.map((each) => each.filter(({ nudges }) => nudges > 0).length),
  };
}

export function repairMarkdown(rows: readonly RepairRow[]): string {
  const table = markdownTable(rows, [
    { heading: "Instance", cell: ({ name }) => name, align: "left" },
    { heading: "Table 1", cell: ({ name }) => paperRow(name).network[1].toFixed(2) },
    { heading: "Paper's", cell: ({ paper }) => withMargin(paper, 3) },
    { heading: "Repaired", cell: (row) => withMargin(row.repaired, 3) },
    { heading: "Difference", cell: ({ difference }) => withMargin(difference, 4) },
    { heading: "Same length", cell: ({ same }) => `${same}` },
    { heading: "Nudged", cell: ({ nudged }) => nudged.join(" and ") },
  ]);
  const changed = rows.filter(({ difference: { mean, margin } }) => Math.abs(mean) > (margin ?? Infinity));
  const conclusion =
    changed.length === 0
      ? "On no row does the repair change the mean by more than its confidence interval."
      : `The repair changes the mean by more than its confidence interval on ${changed.map(({ name }) => name).join(" and ")}.`;
  return `## The repair on three rows of Table 1

The classic network runs from near its saddle with C = ${DEFAULT_C} and the adaptive step, on the seeds 1 to ${rows[0].trials}.
It runs once with the paper's parameters, and once with A and B raised to C·N′. The table gives the mean ratio of tour
length to the optimum, with its 95% confidence interval. The difference is taken seed by seed. The last two columns count
the seeds that give the same length both times, and the runs that needed a nudge, without the repair and with it.

${table}

Every run ended on a tour. ${conclusion}`;
}
