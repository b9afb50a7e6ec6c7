import type { ComparedRow, SeriesResult } from "../../studies/reproduce/compare-with-paper.js";
import type { RatioStatistics } from "../../studies/reproduce/describe-ratios.js";
import { TABLE_2 } from "../../studies/reproduce/paper-tables.js";
import { type Column, markdownTable } from "../markdown.js";

const NONE = "–";
export const COMPRESSED = "†";

export function rowName({ paper, classic }: ComparedRow): string {
  return classic.compression ? `${paper.instance} ${COMPRESSED}` : paper.instance;
}

const INSTANCE: Column<ComparedRow> = { heading: "Instance", align: "left", cell: rowName };
const TRIALS: Column<ComparedRow> = {
  heading: "Trials",
  cell: ({ paper, classic }) => `${trials(classic)} (${paper.trials})`,
};
const CPU: Column<ComparedRow> = { heading: "CPU s", cell: ({ classic }) => seconds(classic.cpuSeconds) };

/** A line for each row: the two means, each with the paper's in brackets, and the verdict. */
export function verdictTable(rows: readonly ComparedRow[]): string {
  return markdownTable(rows, [
    INSTANCE,
    TRIALS,
    { heading: "Network", cell: ({ classic, paper }) => beside(mean(classic.network), paper.network[1]) },
    {
      heading: "Gap",
      cell: ({ classic: { network }, paper }) =>
        network ? `${signed(100 * (network.mean / paper.network[1] - 1), 1)}%` : NONE,
    },
    { heading: "With 2-opt", cell: ({ classic, paper }) => beside(mean(classic.twoOpt), paper.twoOpt[1]) },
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
export function minimumAndModeTable(rows: readonly ComparedRow[]): string {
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

export function table2(rows: readonly ComparedRow[]): string {
  const printed = ({ paper }: ComparedRow): (typeof TABLE_2)[string] => TABLE_2[paper.instance];
  return markdownTable(rows.filter(printed), [
    INSTANCE,
    TRIALS,
    { heading: "Minimum", cell: ({ classic, paper }) => beside(ratio(classic.twoOpt?.minimum), paper.twoOpt[0]) },
    { heading: "Mean", cell: ({ classic, paper }) => beside(mean(classic.twoOpt), paper.twoOpt[1]) },
    CPU,
    { heading: "Clock s", cell: ({ classic }) => seconds(classic.seconds) },
    { heading: "Paper s", cell: (row) => String(printed(row).seconds) },
    { heading: "LKH-3: minimum", cell: (row) => String(printed(row).lkh[0]) },
    { heading: "mean", cell: (row) => String(printed(row).lkh[1]) },
    { heading: "s", cell: (row) => printed(row).lkh[2].toFixed(2) },
  ]);
}

export function divideAndConquerTable(rows: readonly ComparedRow[]): string {
  const results = rows.flatMap((row) => (row.divideAndConquer ? { ...row.divideAndConquer, row } : []));
  return markdownTable(results, [
    { ...INSTANCE, cell: ({ row }) => rowName(row) },
    { heading: "Trials", cell: trials },
    { heading: "Networks: minimum", cell: ({ network }) => ratio(network?.minimum) },
    { heading: "mean", cell: ({ network }) => mean(network) },
    { heading: "With 2-opt: minimum", cell: ({ twoOpt }) => ratio(twoOpt?.minimum) },
    { heading: "mean", cell: ({ twoOpt }) => mean(twoOpt) },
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

function mean(statistics: RatioStatistics | null): string {
  if (statistics === null) return NONE;
  return `${statistics.mean.toFixed(3)}${statistics.margin === null ? "" : ` ± ${statistics.margin.toFixed(3)}`}`;
}

function signed(value: number, decimals: number): string {
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value < 0 ? "−" : "+"}${size}`;
}

function seconds(value: number): string {
  return value >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(2)));
}
