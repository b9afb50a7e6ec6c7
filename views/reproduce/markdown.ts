// The report of `reproduce`, and its tables.
import { type RatioStatistics, withMargin } from "../../studies/measurements.js";
import { MAX_CITIES_DIVIDED } from "../../studies/reproduce/batches.js";
import { type ComparedRow, type SeriesResult, TOLERANCE } from "../../studies/reproduce/comparison.js";
import { TABLE_2 } from "../../studies/reproduce/paper-tables.js";
import type { Reproduction } from "../../studies/reproduce/reproduction.js";
import { type Column, escapeMarkdown, markdownTable } from "../markdown.js";
import { counted } from "../text.js";

/** The means and the verdicts, for a terminal or a page. */
export function verdictsMarkdown(rows: readonly ComparedRow[]): string {
  const compressed = rows.flatMap(describeCompression);
  const fast = rows.flatMap(describeApproximation);
  return [
    `Tour length over the optimum: our mean ± its 95% confidence interval, and the paper's in brackets.
D&C is the mean of divide-and-conquer before any 2-opt. CPU s is the processor time of one trial.`,
    verdictTable(rows),
    ...(compressed.length > 0
      ? [
          `${COMPRESSED} The network saw compressed distances, with this r.m.s. error as a share of the greatest:\n${compressed.join(", ")}. The 2-opt and all lengths use the exact ones.`,
        ]
      : []),
    ...(fast.length > 0
      ? [
          `${FAST} Run with \`--fast\`, which is approximate. In one trial, the errors of its jump and its products were:\n${fast.join(", ")}.`,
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
To save time it gets fewer trials, and none above ${counted(MAX_CITIES_DIVIDED, "city", "cities")}.`,
      divideAndConquerTable(rows),
    );
  }
  return `${sections.join("\n\n")}\n`;
}

function describeCompression({ paper, classic, divideAndConquer }: ComparedRow): string[] {
  const compression = classic.compression ?? divideAndConquer?.compression;
  if (compression === undefined) return [];
  const name = classic.compression ? paper.instance : `D&C of ${paper.instance}`;
  return [`${name} at rank ${compression.rank} (${percent(compression.rmsError)})`];
}

function describeApproximation({ paper, classic: { approximation } }: ComparedRow): string[] {
  if (approximation === undefined) return [];
  return [`${paper.instance} (${percent(approximation.jumpError)} and ${percent(approximation.productError ?? 0)})`];
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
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

const NONE = "–";
export const COMPRESSED = "†";
export const FAST = "‡";

export function rowName({ paper, classic }: ComparedRow): string {
  return marked(paper.instance, classic);
}

function marked(name: string, { compression, approximation }: SeriesResult): string {
  return compression ? `${name} ${COMPRESSED}` : approximation ? `${name} ${FAST}` : name;
}

const INSTANCE: Column<ComparedRow> = { heading: "Instance", align: "left", cell: rowName };
const TRIALS: Column<ComparedRow> = {
  heading: "Trials",
  cell: ({ paper, classic }) => `${trials(classic)} (${paper.trials})`,
};
const CPU: Column<ComparedRow> = { heading: "CPU s", cell: ({ classic }) => seconds(classic.cpuSeconds) };

/** A line for each row: the two means, each with the paper's in brackets, and the verdict. */
function verdictTable(rows: readonly ComparedRow[]): string {
  return markdownTable(rows, [
    INSTANCE,
    TRIALS,
    { heading: "Network", cell: ({ classic, paper }) => beside(meanCell(classic.network), paper.network[1]) },
    {
      heading: "Gap",
      cell: ({ classic: { network }, paper }) =>
        network ? `${signed(100 * (network.mean / paper.network[1] - 1), 1)}%` : NONE,
    },
    { heading: "With 2-opt", cell: ({ classic, paper }) => beside(meanCell(classic.twoOpt), paper.twoOpt[1]) },
    {
      heading: "Gap",
      cell: ({ classic: { twoOpt }, paper }) => (twoOpt ? signed(twoOpt.mean - paper.twoOpt[1], 3) : NONE),
    },
    { heading: "D&C", cell: ({ divideAndConquer }) => ratio(divideAndConquer?.network?.mean) },
    CPU,
    { heading: "Verdict", align: "left", cell: ({ verdict }) => verdict },
  ]);
}

/** The rest of Table 1. */
function minimumAndModeTable(rows: readonly ComparedRow[]): string {
  const stages = [
    ["Network", "network"],
    ["With 2-opt", "twoOpt"],
  ] as const;
  return markdownTable(rows, [
    INSTANCE,
    ...stages.flatMap(([name, stage]): Column<ComparedRow>[] => [
      {
        heading: `${name}: minimum`,
        cell: ({ classic, paper }) => beside(ratio(classic[stage]?.minimum), paper[stage][0]),
      },
      { heading: "mode", cell: ({ classic, paper }) => beside(ratio(classic[stage]?.mode), paper[stage][2]) },
    ]),
  ]);
}

function table2(rows: readonly ComparedRow[]): string {
  const printed = ({ paper }: ComparedRow): (typeof TABLE_2)[string] => TABLE_2[paper.instance];
  return markdownTable(rows.filter(printed), [
    INSTANCE,
    TRIALS,
    { heading: "Minimum", cell: ({ classic, paper }) => beside(ratio(classic.twoOpt?.minimum), paper.twoOpt[0]) },
    { heading: "Mean", cell: ({ classic, paper }) => beside(meanCell(classic.twoOpt), paper.twoOpt[1]) },
    CPU,
    { heading: "Clock s", cell: ({ classic }) => seconds(classic.seconds) },
    { heading: "Paper s", cell: (row) => String(printed(row).seconds) },
    { heading: "LKH-3: minimum", cell: (row) => String(printed(row).lkh[0]) },
    { heading: "mean", cell: (row) => String(printed(row).lkh[1]) },
    { heading: "s", cell: (row) => printed(row).lkh[2].toFixed(2) },
  ]);
}

function divideAndConquerTable(rows: readonly ComparedRow[]): string {
  const results = rows.flatMap((row) => (row.divideAndConquer ? { ...row.divideAndConquer, row } : []));
  return markdownTable(results, [
    { ...INSTANCE, cell: (result) => marked(result.row.paper.instance, result) },
    { heading: "Trials", cell: trials },
    { heading: "Networks: minimum", cell: ({ network }) => ratio(network?.minimum) },
    { heading: "mean", cell: ({ network }) => meanCell(network) },
    { heading: "With 2-opt: minimum", cell: ({ twoOpt }) => ratio(twoOpt?.minimum) },
    { heading: "mean", cell: ({ twoOpt }) => meanCell(twoOpt) },
    { heading: "CPU s", cell: ({ cpuSeconds }) => seconds(cpuSeconds) },
  ]);
}

function trials({ trials: count, failures }: SeriesResult): string {
  return failures === 0 ? String(count) : `${count}, ${failures} failed`;
}

function beside(ours: string, paper: number): string {
  return `${ours} (${ratio(paper)})`;
}

function ratio(value: number | undefined): string {
  return value?.toFixed(2) ?? NONE;
}

function meanCell(statistics: RatioStatistics | null): string {
  return statistics === null ? NONE : withMargin(statistics, 3);
}

function signed(value: number, decimals: number): string {
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value < 0 ? "−" : "+"}${size}`;
}

function seconds(value: number): string {
  return value >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(2)));
}
