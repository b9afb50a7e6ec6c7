// What the benchmark times: the paper's method, the distance product, `certify` and the oracle.
import { DEFAULT_C, DEFAULT_U0 } from "../../model/dynamics.js";
import type { Compression } from "../../optimized/distances/compression.js";
import { type EngineOptions, prepareEngine } from "../../optimized/network/kernel-engine.js";
import { networkBytes } from "../../optimized/network/plan.js";
import { implicitWeights } from "../../optimized/network/weights.js";
import { seededRandom } from "../../optimized/numerics/random.js";
import type { Solution } from "../../optimized/trials/tally.js";
import { grid } from "../../properties/grid.js";
import { mean } from "../../studies/measurements.js";
import { timeCommand, type Usage } from "../time-command.js";

export interface SolveRow {
  readonly instance: string;
  readonly fast?: true;
  readonly compress?: true;
  /** Enough that starting Node and its threads is a small part of the time. */
  readonly trials: number;
}

export const SOLVE_ROWS: readonly SolveRow[] = [
  { instance: "bays29", trials: 2000 },
  { instance: "kroA100", trials: 200 },
  { instance: "kroA100", fast: true, trials: 400 },
  { instance: "a280", trials: 12 },
  { instance: "a280", fast: true, trials: 32 },
  { instance: "pcb442", trials: 6 },
  { instance: "pcb442", fast: true, trials: 30 },
  { instance: "pr1002", trials: 2 },
  { instance: "pr1002", fast: true, trials: 4 },
  { instance: "pr1002", compress: true, trials: 4 },
  { instance: "pr1002", fast: true, compress: true, trials: 4 },
];

export const LARGEST_ROW: SolveRow = { instance: "usa13509", compress: true, trials: 1 };

/** The baseline would take days on the largest instance. */
export const BASELINE_TRIALS: Readonly<Record<string, number>> = {
  bays29: 100,
  kroA100: 20,
  a280: 3,
  pcb442: 2,
  pr1002: 1,
};

export const SOLVE_FLAGS = "--scheme classic --improve 2-opt -C 1e-5";

export function flagsOf({ fast, compress }: SolveRow): string[] {
  return [...(fast ? ["--fast"] : []), ...(compress ? ["--compress"] : [])];
}

/** Its times are those of one trial: the whole process's, divided by the trials. */
export interface SolveTiming extends SolveRow, Usage {
  readonly cities: number;
  readonly steps: number;
  /** What one trial's network holds, in n × n matrices of doubles. */
  readonly matrices: number;
  readonly compression?: Compression;
}

export function timeSolve(main: string, file: string, row: SolveRow): SolveTiming {
  const words = ["solve", file, ...SOLVE_FLAGS.split(" "), ...flagsOf(row), "--trials", `${row.trials}`, "--json"];
  const { printed, usage } = timeCommand<Solution & { cities: number }>(main, words);
  const { cities, trials, compression, whyExact, whyJavaScript } = printed;
  if (trials.length !== row.trials) throw new Error(`not every trial of ${file} ended on a tour`);
  if (whyExact ?? whyJavaScript) throw new Error(`${file} took a slower path: ${whyExact ?? whyJavaScript}`);
  return {
    ...row,
    cities,
    seconds: usage.seconds / row.trials,
    cpuSeconds: usage.cpuSeconds / row.trials,
    peakBytes: usage.peakBytes,
    steps: mean(trials.map(({ steps }) => steps)),
    matrices: networkBytes({ size: cities, chains: 0 }, row) / (8 * cities ** 2),
    compression,
  };
}

/** GFLOP/s of the exact distance product on one thread. */
export interface ProductSpeed {
  readonly cities: number;
  readonly kernel: number;
  readonly javaScript: number;
}

export function timeProduct(cities: number): ProductSpeed {
  const weights = implicitWeights({ size: cities, distance: (a, b) => Math.abs(a - b), chains: 0, C: DEFAULT_C });
  const speed = (kernel: EngineOptions["kernel"]): number =>
    prepareEngine(weights, { u0: DEFAULT_U0, kernel })((engine) => {
      for (const position of engine.state) position.fill(1 / cities);
      return (2 * cities ** 3) / fastest(() => engine.refresh()) / 1e6;
    });
  return { cities, kernel: speed(undefined), javaScript: speed("js") };
}

/** The least time in milliseconds of the tries that start within a third of a second. */
function fastest(work: () => void): number {
  let least = Infinity;
  for (const deadline = performance.now() + 333; performance.now() < deadline; ) {
    const began = performance.now();
    work();
    least = Math.min(least, performance.now() - began);
  }
  return least;
}

export interface CertifyTiming extends Usage {
  /** Which checkout of the package it is. */
  readonly checkout: string;
  readonly claims: number;
  readonly cases: number;
}

export function timeCertify(main: string, checkout: string): CertifyTiming {
  const { printed, usage } = timeCommand<{ claims: { cases: number }[] }>(main, ["certify", "--seed", "1", "--json"]);
  const tried = printed.claims.filter(({ cases }) => cases > 0);
  return { checkout, claims: tried.length, cases: tried.reduce((sum, { cases }) => sum + cases, 0), ...usage };
}

export const ORACLE_ROWS = [
  { op: "field", cities: 500 },
  { op: "energy", cities: 500 },
  { op: "step", cities: 500 },
  { op: "advance", cities: 500 },
  { op: "saddle", cities: 100 },
] as const;

export interface OracleRow {
  readonly op: (typeof ORACLE_ROWS)[number]["op"];
  readonly cities: number;
}

/** One request on random points in a square, with distances and a state that use all the digits of a double. */
export function timeOracle(main: string, { op, cities }: OracleRow): OracleRow & Usage {
  const random = seededRandom(1);
  const points = grid(cities, 2, random);
  const distances = points.map(([x, y]) => points.map(([p, q]) => Math.hypot(x - p, y - q)));
  const network = { distances, chains: 0, C: DEFAULT_C };
  const state = grid(cities, cities, () => (2 * random()) / cities);
  const step = { dt: 0.001, u0: DEFAULT_U0 };
  const given = {
    field: { state },
    energy: { state },
    step: { state, ...step },
    advance: {
      potentials: grid(cities, cities, () => -0.8 - random() / 3),
      dynamics: { activation: "tanh", integrator: "euler", update: "synchronous", tau: 1, ...step },
    },
    saddle: {},
  }[op];
  const request = `${JSON.stringify({ id: 1, op, network, ...given })}\n`;
  const { printed, usage } = timeCommand<{ error?: unknown }>(main, ["oracle"], request);
  if (printed.error) throw new Error(`the oracle refused ${op}: ${JSON.stringify(printed.error)}`);
  return { op, cities, ...usage };
}
