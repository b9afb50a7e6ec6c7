import { loadavg, totalmem } from "node:os";
import { join } from "node:path";
import { loadInstance } from "../../formats/files.js";
import { networkBytes } from "../../optimized/network/plan.js";
import { thisMachine } from "../measurements.js";
import { paperRow } from "../reproduce/paper-tables.js";
import type { Baseline } from "./baseline.js";
import type { BenchRow } from "./bench-rows.js";
import { growthExponent } from "./growth-exponent.js";
import { type ProductSpeed, timeProduct } from "./time-product.js";
import { type SolveTiming, timeSolve } from "./time-solve.js";

export interface MeasuredRow extends BenchRow, SolveTiming {
  readonly cities: number;
  readonly baselineSeconds?: number;
  readonly speedUp?: number;
  /** What one trial's network holds, in n × n matrices of doubles. */
  readonly matrices: number;
  /** Mean ratios to the optimum, before and after 2-opt: ours, and Table 1's. */
  readonly ratios: readonly [number, number];
  readonly paperRatios: readonly [number, number];
}

export interface Benchmark {
  readonly format: "hopfield-tsp/benchmark";
  readonly formatVersion: 1;
  readonly machine: string;
  readonly memoryBytes: number;
  /** The load average of the minute before the run. */
  readonly load: number;
  /** Undefined for the plain TypeScript path. */
  readonly baseline?: string;
  readonly rows: readonly MeasuredRow[];
  readonly products: readonly ProductSpeed[];
  /** The exponents with which the time of an exact trial grows, from 100 cities on. */
  readonly growth: { readonly solve?: number; readonly baseline?: number; readonly steps?: number };
}

export interface BenchPlan {
  /** The script of the command. */
  readonly main: string;
  readonly tsplib: string;
  readonly rows: readonly BenchRow[];
  readonly baseline: Baseline;
  onRow(row: BenchRow): void;
}

export async function runBench({ main, tsplib, rows, baseline, onRow }: BenchPlan): Promise<Benchmark> {
  const [load] = loadavg();
  const files = rows.map(({ instance }) => join(tsplib, `${instance}.tsp`));
  const instances = await Promise.all(files.map((file) => loadInstance(file)));
  const measured: MeasuredRow[] = [];
  for (const [k, row] of rows.entries()) {
    onRow(row);
    const { cities, optimum, network, twoOpt } = paperRow(row.instance);
    const earlier = measured.find(({ instance }) => instance === row.instance)?.baselineSeconds;
    const baselineSeconds =
      earlier ?? (row.baselineTrials > 0 ? baseline.seconds(files[k], instances[k], row.baselineTrials) : undefined);
    const timing = timeSolve(main, files[k], row);
    measured.push({
      ...row,
      ...timing,
      // The targets are set against a baseline on OpenBLAS, and say nothing about the plain path.
      target: baseline.command === undefined ? undefined : row.target,
      cities,
      baselineSeconds,
      speedUp: baselineSeconds && baselineSeconds / timing.seconds,
      matrices: networkBytes({ size: cities, chains: 0 }, row) / (8 * cities ** 2),
      ratios: [timing.networkLength / optimum, timing.length / optimum],
      paperRatios: [network[1], twoOpt[1]],
    });
  }
  const exact = measured.filter(({ compress }) => !compress);
  const growthOf = (name: "seconds" | "baselineSeconds" | "steps"): number | undefined =>
    growthExponent(exact.filter(({ cities }) => cities >= 100).map((row) => [row.cities, Number(row[name])]));
  return {
    format: "hopfield-tsp/benchmark",
    formatVersion: 1,
    machine: thisMachine(),
    memoryBytes: totalmem(),
    load,
    baseline: baseline.command,
    rows: measured,
    products: exact.map(({ cities }) => timeProduct(cities)),
    growth: { solve: growthOf("seconds"), baseline: growthOf("baselineSeconds"), steps: growthOf("steps") },
  };
}
