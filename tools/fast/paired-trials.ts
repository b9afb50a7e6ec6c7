// Paired trials of `--fast` against the exact network: the same seeds under several η and κ, and reports/fast.md.
import { z } from "zod";
import { DEFAULT_C } from "../../model/dynamics.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { fixedLinks } from "../../optimized/instance/links.js";
import { searchContext } from "../../optimized/local-search/search.js";
import { twoOpt } from "../../optimized/local-search/two-opt.js";
import { FAST_TOLERANCES, type FastTolerances, prepareNetwork } from "../../optimized/network/prepare.js";
import { describeRatios, mean, withMargin } from "../../studies/measurements.js";
import { paperRow, type Solved } from "../../studies/reproduce/paper-tables.js";
import { type Column, markdownTable } from "../../views/markdown.js";

const CANDIDATES: readonly FastTolerances[] = [
  { eta: 0.001, kappa: 0.005 },
  { eta: 0.01, kappa: 0.02 },
  { eta: 0.01, kappa: 0.05 },
  { eta: 0.03, kappa: 0.05 },
];

/** The smaller instances choose among the candidates, and the largest checks the choice. */
export const PLAN: readonly { instance: string; pairs: number; tolerances: readonly FastTolerances[] }[] = [
  { instance: "kroA100", pairs: 1000, tolerances: CANDIDATES },
  { instance: "pcb442", pairs: 30, tolerances: CANDIDATES },
  { instance: "pr1002", pairs: 30, tolerances: [FAST_TOLERANCES] },
];

const numbers = z.array(z.number());

/** The trials of one instance under one setting. Entry k of each list is that of seed k + 1. */
export const seriesSchema = z.object({
  instance: z.string(),
  /** Absent for the exact network. */
  tolerances: z.object({ eta: z.number(), kappa: z.number() }).optional(),
  networkLengths: numbers,
  lengths: numbers,
  /** Of the network alone. */
  cpuSeconds: z.number(),
  /** The greatest of any trial. */
  jumpError: z.number(),
  productError: z.number(),
});

export type Series = z.infer<typeof seriesSchema>;

export function emptySeries(instance: string, tolerances?: FastTolerances): Series {
  return { instance, tolerances, networkLengths: [], lengths: [], cpuSeconds: 0, jumpError: 0, productError: 0 };
}

/** Returns a function that adds the next seed's trial to the series. */
export function extender({ instance }: Solved, series: Series, threads: number): () => void {
  const cities = citiesOf(instance);
  const context = searchContext(cities, fixedLinks(cities.count, []));
  const network = prepareNetwork(
    { size: cities.count, distance: cities.distance, chains: 0, C: DEFAULT_C },
    { ...series.tolerances, fast: series.tolerances !== undefined, threads },
  );
  return () => {
    const before = process.cpuUsage();
    const { entered, approximation } = network.run(series.lengths.length + 1);
    const { user, system } = process.cpuUsage(before);
    series.cpuSeconds += (user + system) / 1e6;
    series.networkLengths.push(tourLength(cities, entered));
    twoOpt(context, entered, { C: DEFAULT_C });
    series.lengths.push(tourLength(cities, entered));
    series.jumpError = Math.max(series.jumpError, approximation?.jumpError ?? 0);
    series.productError = Math.max(series.productError, approximation?.productError ?? 0);
  };
}

export function pairedTrialsMarkdown(all: readonly Series[], machine: string): string {
  const rows = all.flatMap((series) => {
    const exact = all.find(({ instance, tolerances }) => instance === series.instance && tolerances === undefined);
    const pairs = Math.min(series.lengths.length, exact?.lengths.length ?? 0);
    return exact && series.tolerances && pairs > 0 ? [{ ...series, ...series.tolerances, exact, pairs }] : [];
  });
  type Row = (typeof rows)[number];
  const setting: Column<Row>[] = [
    { heading: "Instance", align: "left", cell: ({ instance }) => instance },
    { heading: "η", cell: ({ eta }) => `${eta}` },
    { heading: "κ", cell: ({ kappa }) => `${kappa}` },
  ];
  const difference = (row: Row, name: "networkLengths" | "lengths"): string => {
    const { optimum } = paperRow(row.instance);
    const found = describeRatios(row[name].slice(0, row.pairs).map((own, k) => (own - row.exact[name][k]) / optimum));
    return found ? withMargin(found, 4) : "";
  };
  const exactRatio = ({ instance, exact, pairs }: Row): number =>
    mean(exact.networkLengths.slice(0, pairs)) / paperRow(instance).optimum;
  const cost = ({ cpuSeconds, lengths }: Series): number => cpuSeconds / lengths.length;
  const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;
  return `# Paired trials of \`--fast\`

Written by \`npm run study:fast\` on ${machine}. [Approximations](../docs/theory/approximations.md)
defines η and κ. \`--fast\` uses η = ${FAST_TOLERANCES.eta} and κ = ${FAST_TOLERANCES.kappa}.

## Tours

A pair is an exact trial and an approximate one from the same seed. The table gives the exact network's mean ratio to the
optimum, and then the mean of the approximate ratio less the exact one, with its 95% confidence interval. A negative
difference means shorter tours.

${markdownTable(rows, [
  ...setting,
  { heading: "Pairs", cell: ({ pairs }) => `${pairs}` },
  { heading: "Exact ratio", cell: (row) => exactRatio(row).toFixed(3) },
  { heading: "Difference", cell: (row) => difference(row, "networkLengths") },
  { heading: "After 2-opt", cell: (row) => difference(row, "lengths") },
])}

## Errors and cost

The errors are the greatest that any trial stated: the jump's as a share of the velocity, and the products' as a share of
the greatest distance. The cost is the network's CPU time, as a share of the exact network's.

${markdownTable(rows, [
  ...setting,
  { heading: "Jump error", cell: ({ jumpError }) => percent(jumpError) },
  { heading: "Product error", cell: ({ productError }) => percent(productError) },
  { heading: "Cost", cell: (row) => percent(cost(row) / cost(row.exact)) },
])}
`;
}
