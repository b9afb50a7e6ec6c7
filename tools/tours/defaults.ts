// What `solve FILE` gives with no flags, and what it costs: the study, and reports/default-tours.md.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadInstance } from "../../formats/files.js";
import { tourDefect } from "../../model/network.js";
import { citiesOf, tourLength } from "../../optimized/distances/cities.js";
import { isTwoOptimal } from "../../optimized/local-search/two-opt.js";
import { seededRandom } from "../../optimized/numerics/random.js";
import type { Chosen } from "../../optimized/trials/settings.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { mean } from "../../studies/measurements.js";
import { loadNamed, TABLE_1 } from "../../studies/reproduce/paper-tables.js";
import { type Column, markdownTable } from "../../views/markdown.js";
import { formatSeconds } from "../../views/text.js";
import { timeCommand, type Usage } from "../time-command.js";

export interface DefaultRun extends Usage {
  readonly cities: number;
  readonly chosen: Chosen;
  readonly networkLength: number;
  readonly length: number;
}

/** Runs `solve FILE --json` with the command whose script is `main`, and checks the tour that it prints. */
async function runDefault(main: string, file: string): Promise<DefaultRun> {
  const { printed, usage } = timeCommand<Omit<DefaultRun, keyof Usage> & { tour: number[] }>(main, [
    "solve",
    file,
    "--json",
  ]);
  const cities = citiesOf(await loadInstance(file));
  const tour = printed.tour.map((city) => city - 1);
  if (tourDefect(tour, cities.count) || tourLength(cities, tour) !== printed.length || !isTwoOptimal(cities, tour)) {
    throw new Error(`solve ${file} did not print a 2-optimal tour of the length that it gave`);
  }
  return {
    cities: cities.count,
    chosen: printed.chosen,
    networkLength: printed.networkLength,
    length: printed.length,
    ...usage,
  };
}

const RANDOM_SIZES = [10_000, 20_000, 50_000, 100_000];
const SIDE = 1e6;

/** The optimal tour of n uniform points in a unit square tends to this times √n, from above. */
const TOUR_CONSTANT = 0.7124;

export interface TableRun extends DefaultRun {
  readonly name: string;
  readonly optimum: number;
  /** With `--improve 3-opt`, so without kicks. */
  readonly unkickedLength: number;
}

export interface RandomRun extends DefaultRun {
  readonly estimate: number;
}

export interface DefaultsStudy {
  readonly table: TableRun[];
  readonly random: RandomRun[];
}

/** What a newcomer gets from `solve FILE`, on Table 1's instances and on uniform random cities. */
export async function studyDefaults(main: string, folder: string): Promise<DefaultsStudy> {
  const table: TableRun[] = [];
  const names = TABLE_1.map(({ instance }) => instance);
  for (const { name, instance, optimum } of await loadNamed(folder, names)) {
    const run = await runDefault(main, join(folder, `${name}.tsp`));
    table.push({ ...run, name, optimum, unkickedLength: prepareTrials(instance, { improve: "3-opt" }).run(1).length });
  }
  const random: RandomRun[] = [];
  const scratch = await mkdtemp(join(tmpdir(), "hopfield-tsp-"));
  try {
    for (const cities of RANDOM_SIZES) {
      const file = join(scratch, `random${cities}.tsp`);
      await writeFile(file, randomInstance(cities));
      random.push({ ...(await runDefault(main, file)), estimate: TOUR_CONSTANT * SIDE * Math.sqrt(cities) });
    }
  } finally {
    await rm(scratch, { recursive: true });
  }
  return { table, random };
}

function randomInstance(cities: number): string {
  const random = seededRandom(cities);
  const coordinate = (): number => Math.floor(SIDE * random());
  const rows = Array.from({ length: cities }, (_, k) => `${k + 1} ${coordinate()} ${coordinate()}`);
  const header = ["TYPE: TSP", `DIMENSION: ${cities}`, "EDGE_WEIGHT_TYPE: EUC_2D", "NODE_COORD_SECTION"];
  return [...header, ...rows, "EOF", ""].join("\n");
}

const COST: Column<DefaultRun>[] = [
  { heading: "Time", cell: ({ seconds }) => formatSeconds(seconds) },
  { heading: "CPU time", cell: ({ cpuSeconds }) => formatSeconds(cpuSeconds) },
  { heading: "Peak memory", cell: mebibytes },
];

export function defaultsMarkdown({ table, random }: DefaultsStudy, machine: string): string {
  return `# Tours with no flags

Written by \`npm run study:defaults\` on ${machine}. Each row is one run of
\`hopfield-tsp solve FILE --json\`, measured from the start of the process to its exit. Each printed tour was checked to be a
2-optimal tour of the length given.

${headline(table)}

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

function headline(table: readonly TableRun[]): string {
  const ratioOf = ({ length, optimum }: TableRun): number => length / optimum;
  const worst = table.reduce((a, b) => (ratioOf(b) > ratioOf(a) ? b : a));
  return `Over the ${table.length} instances of Table 1, the mean ratio to the optimum is ${mean(table.map(ratioOf)).toFixed(4)}. The highest is ${ratioOf(worst).toFixed(4)}, on ${worst.name}.`;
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
