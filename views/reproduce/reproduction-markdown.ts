import type { ComparedRow } from "../../studies/reproduce/compare-with-paper.js";
import { TABLE_2 } from "../../studies/reproduce/paper-tables.js";
import { MOST_CITIES_DIVIDED } from "../../studies/reproduce/plan-series.js";
import type { Reproduction } from "../../studies/reproduce/reproduction.js";
import { TOLERANCE } from "../../studies/reproduce/verdict-of.js";
import { escapeMarkdown } from "../markdown.js";
import { counted } from "../text.js";
import { COMPRESSED, divideAndConquerTable, minimumAndModeTable, table2, verdictTable } from "./reproduction-tables.js";

/** The means and the verdicts, for a terminal or a page. */
export function verdictsMarkdown(rows: readonly ComparedRow[]): string {
  const compressed = rows.flatMap(describeCompression);
  return [
    `Tour length over the optimum: our mean ± its 95% confidence interval, and the paper's in brackets.
D&C is the mean of divide-and-conquer before any 2-opt. CPU s is the processor time of one trial.`,
    verdictTable(rows),
    ...(compressed.length > 0
      ? [
          `${COMPRESSED} The network saw compressed distances, with this r.m.s. error as a share of the greatest:\n${compressed.join(", ")}. The 2-opt and all lengths use the exact ones.`,
        ]
      : []),
    tally(rows),
  ].join("\n\n");
}

/** The whole report. `picture` is the name of the chart's file beside it. */
export function reproductionMarkdown(run: Reproduction, rows: readonly ComparedRow[], picture: string): string {
  const made = `version ${run.version}, seeds from ${run.plan[0].seed}, on ${run.machines.join(" and ")}`;
  const sections = [
    "# The paper's tables, reproduced",
    `Written by \`hopfield-tsp reproduce\`, ${escapeMarkdown(made)}.
Each trial is one of \`solve --scheme classic --improve 2-opt -C 1e-5\`. Its time includes its 2-opt, and its share of
preparing the instance.`,
    `![Our means beside the paper's](${picture})`,
    "## Table 1: means",
    verdictsMarkdown(rows),
    `A row **agrees** when the network's mean is within ${100 * TOLERANCE.network}% of the paper's, the mean with 2-opt is within ${TOLERANCE.twoOpt}, and every
trial ends on a tour. It is **inconclusive** when a mean is further off but its interval reaches that far. Otherwise it
**differs**, whether for better or worse. A single trial has no interval, and is judged by its value.`,
    "## Table 1: minimum and mode",
    `The mode is the commonest ratio to two decimals, and the least of them on a tie. A minimum of fewer trials than the
paper's tends to be higher.`,
    minimumAndModeTable(rows),
  ];
  if (rows.some(({ paper }) => paper.instance in TABLE_2)) {
    sections.push(
      "## Table 2: time, and LKH-3",
      `Ratios with 2-opt, and seconds a trial. Clock time includes any wait for a core. The last four columns are the paper's
figures, from MATLAB and C on its own machine; LKH-3 was not run here.`,
      table2(rows),
    );
  }
  if (rows.some(({ divideAndConquer }) => divideAndConquer !== null)) {
    sections.push(
      "## Divide-and-conquer",
      `\`solve --scheme divide-and-conquer --improve 2-opt -C 1e-5\`, with the default τ. The paper gives no figures for it.
To save time it gets fewer trials, and none above ${counted(MOST_CITIES_DIVIDED, "city", "cities")}.`,
      divideAndConquerTable(rows),
    );
  }
  return `${sections.join("\n\n")}\n`;
}

function describeCompression({ paper, classic: { compression } }: ComparedRow): string[] {
  if (compression === undefined) return [];
  const error = Number((100 * compression.rmsError).toPrecision(2));
  return [`${paper.instance} at rank ${compression.rank} (${error}%)`];
}

function tally(rows: readonly ComparedRow[]): string {
  const named = (verdict: ComparedRow["verdict"]): string[] =>
    rows.filter((row) => row.verdict === verdict).map(({ paper }) => paper.instance);
  const others = [
    ["Inconclusive", named("inconclusive")],
    ["Different", named("differs")],
  ] as const;
  return [
    `In agreement with the paper: ${named("agrees").length} of ${counted(rows.length, "row")}.`,
    ...others.filter(([, names]) => names.length > 0).map(([label, names]) => `${label}: ${names.join(", ")}.`),
  ].join(" ");
}
