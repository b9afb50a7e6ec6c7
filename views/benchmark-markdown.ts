import type { Benchmark, MeasuredRow } from "../studies/bench/run-bench.js";
import { type Column, markdownTable } from "./markdown.js";

const NONE = "–";
const LARGEST_LIMITS = { seconds: 30 * 60, bytes: 8 * 2 ** 30 };

const digits = (value: number | undefined): string => (value === undefined ? NONE : `${Number(value.toPrecision(3))}`);
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

const NAME: Column<MeasuredRow> = {
  heading: "Instance",
  align: "left",
  cell: ({ instance, compress }) => (compress ? `${instance}, compressed` : instance),
};

function verdict({ target, speedUp, baselineTrials, seconds, peakBytes }: MeasuredRow): string {
  const say = (met: boolean): string => (met ? "met" : "missed");
  if (baselineTrials === 0) {
    return `30 min, 8 GiB: ${say(seconds <= LARGEST_LIMITS.seconds && peakBytes <= LARGEST_LIMITS.bytes)}`;
  }
  return target === undefined || speedUp === undefined ? NONE : `${target}×: ${say(speedUp >= target)}`;
}

function growthText({ rows, growth }: Benchmark): string {
  const sizes = rows.filter(({ compress, cities }) => !compress && cities >= 100).map(({ cities }) => cities);
  if (growth.solve === undefined) return "Too few sizes were run to say.";
  const power = (exponent: number | undefined): string => `n^${exponent?.toFixed(2)}`;
  return `From ${sizes[0]} to ${sizes.at(-1)} cities, the time of an exact trial grows as ${power(growth.solve)}, and the baseline's as
${power(growth.baseline)}. The number of steps grows as ${power(growth.steps)}. These are least-squares fits to the rows above.`;
}

export function benchmarkMarkdown(benchmark: Benchmark): string {
  const { machine, memoryBytes, load, baseline, rows, products } = benchmark;
  return `# Speed of the paper's method

Written by \`npm run bench\`; [Performance](../docs/theory/performance.md) explains the method.

- Machine: ${machine}, ${Math.round(memoryBytes / 2 ** 30)} GiB. Load before the run: ${load.toFixed(1)}.
- Measured: \`solve --scheme classic --improve 2-opt -C 1e-5 --trials N\` on all cores. A trial's time is that of the whole
  process, Node's start included, divided by N.
- Baseline, in the same run: ${baseline ? `\`${baseline}\`, by its own timing of a trial` : "the plain TypeScript path, on one thread"}.

## Time

${markdownTable(rows, [
  NAME,
  { heading: "N", cell: ({ trials }) => `${trials}` },
  { heading: "Steps", cell: ({ steps }) => steps.toFixed(0) },
  { heading: "Wall s", cell: ({ seconds }) => digits(seconds) },
  { heading: "CPU s", cell: ({ cpuSeconds }) => digits(cpuSeconds) },
  { heading: "Baseline N", cell: ({ baselineTrials }) => `${baselineTrials || NONE}` },
  { heading: "Baseline s", cell: ({ baselineSeconds }) => digits(baselineSeconds) },
  { heading: "Times as fast", cell: ({ speedUp }) => digits(speedUp) },
  { heading: "Target", align: "left", cell: verdict },
])}

## Tours and memory

Mean ratios to the optimum, with Table 1's in brackets. Peak memory is the whole process's, with a trial on each core;
matrices are what one trial's network holds, in n × n doubles. Errors in the distances are shares of the greatest one.

${markdownTable(rows, [
  NAME,
  ...["Network", "After 2-opt"].map((heading, k) => ({
    heading,
    cell: ({ ratios, paperRatios }: MeasuredRow) => `${ratios[k].toFixed(3)} (${paperRatios[k].toFixed(2)})`,
  })),
  { heading: "Peak MiB", cell: ({ peakBytes }) => (peakBytes / 2 ** 20).toFixed(0) },
  { heading: "Matrices", cell: ({ matrices }) => matrices.toFixed(1) },
  { heading: "RMS error", cell: ({ compression }) => (compression ? percent(compression.rmsError) : NONE) },
  { heading: "Greatest error", cell: ({ compression }) => (compression ? percent(compression.maxError) : NONE) },
])}

## The distance product

GFLOP/s on one thread, counting 2n³ operations, at the best of several tries.

${markdownTable(products, [
  { heading: "Cities", cell: ({ cities }) => `${cities}` },
  { heading: "WebAssembly kernel", cell: ({ kernel }) => kernel.toFixed(1) },
  { heading: "Plain TypeScript", cell: ({ plain }) => plain.toFixed(1) },
])}

## Growth

${growthText(benchmark)}
`;
}
