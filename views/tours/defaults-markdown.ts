import { mean } from "../../studies/tours/mean.js";
import type { DefaultRun } from "../../studies/tours/run-default.js";
import {
  type DefaultsStudy,
  type RandomRun,
  type TableRun,
  TOUR_CONSTANT,
} from "../../studies/tours/study-defaults.js";
import { type Column, markdownTable } from "../markdown.js";
import { formatSeconds } from "../text.js";

const COST: Column<DefaultRun>[] = [
  { heading: "Time", cell: ({ seconds }) => formatSeconds(seconds) },
  { heading: "CPU time", cell: ({ cpuSeconds }) => formatSeconds(cpuSeconds) },
  { heading: "Peak memory", cell: mebibytes },
];

/** "Close to n·log n" is taken to allow this much more. */
const GROWTH_ALLOWANCE = 1.25;

export function defaultsMarkdown({ table, random }: DefaultsStudy, machine: string): string {
  return `# Tours with no flags

Written by \`npm run study:defaults\` on ${machine}. Each row is one run of
\`hopfield-tsp solve FILE --json\`, measured from the start of the process to its exit. Each printed tour was checked to be a
2-optimal tour of the length given. Where time exceeds CPU time, the machine was busy with other work.

${targets(table, random)}

## Table 1's instances

Ratios to the optimum: of the networks' tour, after 3-opt alone (a second run, with \`--improve 3-opt\`), and as printed, after
[the kicks](../docs/theory/beyond-the-paper.md#kicks).

${instanceTable(table)}

## Uniform random cities

The optimum is not known. The ratio is to ${TOUR_CONSTANT}·√(n·area), the limit of the optimal length, which is a little below it at
these sizes. Growth is CPU time over n·log n, against the first row.

${randomTable(random)}
`;
}

function targets(table: readonly TableRun[], random: readonly RandomRun[]): string {
  const ratioOf = ({ length, optimum }: TableRun): number => length / optimum;
  const average = mean(table.map(ratioOf));
  const worst = table.reduce((a, b) => (ratioOf(b) > ratioOf(a) ? b : a));
  const [largest, most] = [table[table.length - 1], random[random.length - 1]];
  const grown = growth(most, random[0]);
  const rows: [string, string, boolean][] = [
    [`Mean ratio over ${table.length} instances at most 1.05`, average.toFixed(4), average <= 1.05],
    ["No ratio above 1.08", `${ratioOf(worst).toFixed(4)} (${worst.name})`, ratioOf(worst) <= 1.08],
    [`${largest.name} in under 30 s`, formatSeconds(largest.seconds), largest.seconds < 30],
    [`${largest.name} in under 1 GiB`, mebibytes(largest), largest.peakBytes < 2 ** 30],
    [`${count(most)} random cities in under 10 min`, formatSeconds(most.seconds), most.seconds < 600],
    [`Growth within ${GROWTH_ALLOWANCE} × n·log n`, `${grown.toFixed(2)} ×`, grown <= GROWTH_ALLOWANCE],
  ];
  return markdownTable(rows, [
    { heading: "Target", cell: ([target]) => target, align: "left" },
    { heading: "Measured", cell: ([, measured]) => measured },
    { heading: "Verdict", cell: ([, , met]) => (met ? "met" : "MISSED"), align: "left" },
  ]);
}

function instanceTable(table: readonly TableRun[]): string {
  const ratio = (runs: readonly TableRun[], stage: "networkLength" | "unkickedLength" | "length"): string =>
    mean(runs.map((run) => run[stage] / run.optimum)).toFixed(4);
  const rows = markdownTable(table, [
    { heading: "Instance", cell: ({ name }) => name, align: "left" },
    { heading: "Scheme", cell: ({ chosen }) => chosen.scheme, align: "left" },
    { heading: "Networks", cell: (run) => ratio([run], "networkLength") },
    { heading: "3-opt", cell: (run) => ratio([run], "unkickedLength") },
    { heading: "Printed", cell: (run) => ratio([run], "length") },
    ...COST,
  ]);
  return `${rows}

The mean is ${ratio(table, "networkLength")} from the networks, and ${ratio(table, "unkickedLength")} after 3-opt alone.`;
}

function randomTable(random: readonly RandomRun[]): string {
  return markdownTable<RandomRun>(random, [
    { heading: "Cities", cell: count },
    { heading: "Ratio to the estimate", cell: ({ length, estimate }) => (length / estimate).toFixed(4) },
    ...COST,
    { heading: "Growth", cell: (run) => growth(run, random[0]).toFixed(2) },
  ]);
}

function growth(run: DefaultRun, first: DefaultRun): number {
  const unit = ({ cpuSeconds, cities }: DefaultRun): number => cpuSeconds / (cities * Math.log(cities));
  return unit(run) / unit(first);
}

function count({ cities }: DefaultRun): string {
  return cities.toLocaleString("en-US");
}

function mebibytes({ peakBytes }: DefaultRun): string {
  return `${Math.round(peakBytes / 2 ** 20)} MiB`;
}
