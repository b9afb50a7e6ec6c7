// The results of the benchmark, and reports/benchmark.md.
import { mean } from "../../studies/measurements.js";
import { type Column, markdownTable } from "../../views/markdown.js";
import type { Usage } from "../time-command.js";
import {
  type CertifyTiming,
  flagsOf,
  type OracleRow,
  type ProductSpeed,
  SOLVE_FLAGS,
  type SolveTiming,
} from "./measurements.js";

export interface Benchmark {
  readonly format: "hopfield-tsp/benchmark";
  readonly formatVersion: 2;
  readonly machine: string;
  readonly commit: string;
  /** What the baseline is, and its seconds a trial on each instance. Absent if `solve` was not timed. */
  readonly baseline?: { readonly description: string; readonly seconds: Readonly<Record<string, number>> };
  readonly solve: readonly SolveTiming[];
  readonly products: readonly ProductSpeed[];
  /** This checkout first, and then the one that it is compared with. */
  readonly certify: readonly CertifyTiming[];
  readonly oracle: readonly (OracleRow & Usage)[];
}

export function benchmarkMarkdown(benchmark: Benchmark): string {
  const { machine, commit, baseline, solve, products, certify, oracle } = benchmark;
  const sections = [
    `# Benchmark

Written by \`npm run bench\` at commit ${commit}, on ${machine}. Every time is in seconds, and is
that of a whole process, Node's start included. [Performance](../docs/theory/performance.md#repeat-the-benchmark) says how to repeat it.`,
    baseline && solveSection(solve, baseline),
    solve.length > 0 && memorySection(solve),
    products.length > 0 && productSection(products),
    certify.length > 0 && certifySection(certify),
    oracle.length > 0 && oracleSection(oracle),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

const digits = (value: number | undefined): string => (value ? `${Number(value.toPrecision(3))}` : "–");
const percent = (share: number | undefined): string => (share === undefined ? "–" : `${(100 * share).toFixed(1)}%`);

const NAME: Column<SolveTiming> = {
  heading: "Instance",
  align: "left",
  cell: (row) => [row.instance, ...flagsOf(row)].join(" "),
};
const PEAK: Column<Usage> = { heading: "Peak MiB", cell: ({ peakBytes }) => (peakBytes / 2 ** 20).toFixed(0) };
const WALL: Column<Usage> = { heading: "Wall time", cell: ({ seconds }) => digits(seconds) };

function solveSection(rows: readonly SolveTiming[], baseline: NonNullable<Benchmark["baseline"]>): string {
  const isFirst = (row: SolveTiming): boolean => rows.find(({ instance }) => instance === row.instance) === row;
  const exact = rows.filter((row) => flagsOf(row).length === 0 && row.cities >= 100);
  const growth = (value: (row: SolveTiming) => number): string =>
    `n^${growthExponent(exact.map((row) => [row.cities, value(row)])).toFixed(2)}`;
  const fits = (): string => `

By least squares from ${exact[0].cities} to ${exact.at(-1)?.cities} cities, the time of an exact trial grows as ${growth(({ seconds }) => seconds)}, the baseline's as
${growth(({ instance }) => baseline.seconds[instance])}, and the number of steps as ${growth(({ steps }) => steps)}.`;
  return `## The paper's method

Each row is \`solve ${SOLVE_FLAGS} --trials N\` on all cores, and its time is divided by N. The
baseline times its own trials, in the same run. It is ${baseline.description}.

${markdownTable(rows, [
  NAME,
  { heading: "N", cell: ({ trials }) => `${trials}` },
  { heading: "Steps", cell: ({ steps }) => steps.toFixed(0) },
  WALL,
  { heading: "Baseline", cell: (row) => (isFirst(row) ? digits(baseline.seconds[row.instance]) : "") },
  { heading: "Times as fast", cell: ({ instance, seconds }) => digits(baseline.seconds[instance] / seconds) },
])}${exact.length > 1 ? fits() : ""}`;
}

/** The p for which c·nᵖ fits best, by least squares on the logarithms. */
export function growthExponent(points: readonly (readonly [n: number, value: number])[]): number {
  const logs = points.map((point) => point.map(Math.log));
  const centre = mean(logs.map(([x]) => x));
  return mean(logs.map(([x, y]) => (x - centre) * y)) / mean(logs.map(([x]) => (x - centre) ** 2));
}

function memorySection(rows: readonly SolveTiming[]): string {
  return `## Memory, and the error of compression

The peak is that of the same processes, with a trial on each core. Matrices are what one trial's network holds, in n × n
doubles. The errors of compressed distances are shares of the greatest distance. [Paired trials](fast.md) have those of \`--fast\`.

${markdownTable(rows, [
  NAME,
  PEAK,
  { heading: "Matrices", cell: ({ matrices }) => matrices.toFixed(2) },
  { heading: "RMS error", cell: (row) => percent(row.fast ? undefined : row.compression?.rmsError) },
  { heading: "Greatest error", cell: (row) => percent(row.fast ? undefined : row.compression?.maxError) },
])}`;
}

function productSection(rows: readonly ProductSpeed[]): string {
  return `## The distance product

The table gives GFLOP/s of the exact product on one thread, counting 2n³ operations, at its fastest try.

${markdownTable(rows, [
  { heading: "Cities", cell: ({ cities }) => `${cities}` },
  { heading: "WebAssembly kernel", cell: ({ kernel }) => kernel.toFixed(1) },
  { heading: "JavaScript engine", cell: ({ javaScript }) => javaScript.toFixed(1) },
])}`;
}

function certifySection(rows: readonly CertifyTiming[]): string {
  const [own, other] = rows;
  const ratio =
    other && `\n\nThis checkout takes ${digits(own.seconds / other.seconds)} times the wall time of ${other.checkout}.`;
  return `## A default certificate

Each row is \`certify --seed 1\`, on the built-in solver. The commits take turns, and a row is the median of three runs.

${markdownTable(rows, [
  { heading: "Commit", align: "left", cell: ({ checkout }) => checkout },
  { heading: "Claims", cell: ({ claims }) => `${claims}` },
  { heading: "Cases", cell: ({ cases }) => `${cases}` },
  WALL,
  { heading: "CPU time", cell: ({ cpuSeconds }) => digits(cpuSeconds) },
])}${ratio ?? ""}`;
}

function oracleSection(rows: readonly (OracleRow & Usage)[]): string {
  return `## The exact oracle

Each row is one request to \`oracle\`, answered to 40 digits. The cities are random points in a square, and every output is
strictly between 0 and 1.

${markdownTable(rows, [
  { heading: "Operation", align: "left", cell: ({ op }) => op },
  { heading: "Cities", cell: ({ cities }) => `${cities}` },
  WALL,
  PEAK,
])}`;
}
