// The trials to run: a series for each row and scheme, cut into batches, which are dealt to shards and run one by one.
import { HopfieldError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { solveInstance } from "../../optimized/solve.js";
import { type PaperRow, paperRow } from "./paper-tables.js";
import { type Batch, keyOf, type Reproduction, type Series } from "./reproduction.js";

export interface PlanOptions {
  readonly seed: number;
  /** At most this many on a row, and never more than the paper's. Default: `affordableTrials`. */
  readonly trials?: number;
  /** Rows with at least this many cities are run with compressed distances. Default: see `APPROXIMATE_FROM`. */
  readonly compressFrom?: number;
}

/** By default, rows this large are approximate: `fast` where it applies and takes minutes at most, else compressed. */
export const APPROXIMATE_FROM = 1000;
const MAX_CITIES_FAST = 2392;

/** Phase 1 cannot be compressed, and beyond this a trial takes many minutes. */
export const MAX_CITIES_DIVIDED = 1002;

/** The paper's method on each row, and divide-and-conquer with a tenth of the trials, but no fewer than 5 if there are 5. */
export function planSeries(rows: readonly PaperRow[], { seed, trials: most, compressFrom }: PlanOptions): Series[] {
  return rows.flatMap((row): Series[] => {
    const trials = Math.min(row.trials, most ?? affordableTrials(row));
    const compress = row.cities >= (compressFrom ?? APPROXIMATE_FROM);
    const series: Series = { instance: row.instance, scheme: "classic", compress, seed, trials };
    const fast = compress && compressFrom === undefined && row.cities <= MAX_CITIES_FAST;
    const classic: Series = fast ? { ...series, compress: false, fast } : series;
    if (row.cities > MAX_CITIES_DIVIDED) return [classic];
    const fewer = Math.min(trials, Math.max(5, Math.ceil(trials / 10)));
    return [classic, { ...series, scheme: "divide-and-conquer", trials: fewer }];
  });
}

function affordableTrials({ cities, trials }: PaperRow): number {
  if (cities <= 280) return trials;
  if (cities <= 1002) return 20;
  return cities <= 2392 ? 3 : 1;
}

/** A batch simulates about this many neurons, so that an interruption loses seconds, or one large trial. */
const NEURONS_A_BATCH = 5e6;
const MAX_TRIALS_A_BATCH = 250;
/** What a step costs for each neuron, in units of what one city adds to the distance product. */
const STEP_COST = 150;
const COMPRESSED_PRODUCT_COST = 100;

export function batchesOf(series: Series): Series[] {
  const fit = Math.ceil(NEURONS_A_BATCH / paperRow(series.instance).cities ** 2);
  const size = Math.min(fit, MAX_TRIALS_A_BATCH);
  return Array.from({ length: Math.ceil(series.trials / size) }, (_, i) => ({
    ...series,
    seed: series.seed + i * size,
    trials: Math.min(size, series.trials - i * size),
  }));
}

/** The batches that a run, or a shard of one, has still to do, in the order of the table. */
export function missingBatches({ plan, shard, batches }: Reproduction): Series[] {
  const all = plan.flatMap(batchesOf);
  const done = new Set(batches.map(keyOf));
  const own = shard === undefined ? all : dealt(all, shard.index, shard.count);
  return own.filter((batch) => !done.has(keyOf(batch)));
}

/** Deals the costliest batch first, each to the shard that has the least so far. Every shard works out the same deal. */
function dealt(batches: readonly Series[], index: number, count: number): Series[] {
  const loads = new Array<number>(Math.min(count, batches.length)).fill(0);
  const own = new Set<Series>();
  for (const batch of batches.toSorted((a, b) => costOf(b) - costOf(a))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest] += costOf(batch);
    if (lightest === index - 1) own.add(batch);
  }
  return batches.filter((batch) => own.has(batch));
}

/** A rough estimate, in whole numbers so that no machine rounds it differently. */
function costOf({ instance, compress, fast, trials }: Series): number {
  const { cities } = paperRow(instance);
  return trials * cities * cities * (STEP_COST + (compress ? COMPRESSED_PRODUCT_COST : fast ? cities >> 3 : cities));
}

/** The paper's value, for both tables. */
const PAPER_C = 1e-5;

/** Runs the trials as `solve` would. Nothing else may run in the process meanwhile, or it counts as their CPU time. */
export async function runBatch(instance: Instance, batch: Series, threads?: number): Promise<Batch> {
  const { scheme, compress, fast, seed, trials } = batch;
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  const options = { scheme, improve: "2-opt", C: PAPER_C, compress, fast, seed, trials, threads } as const;
  const solution = await solveInstance(instance, options).catch((error: unknown) => {
    if (!(error instanceof HopfieldError && error.code === "not-settled")) throw error;
    return undefined;
  });
  const { user, system } = process.cpuUsage(cpuBefore);
  const bySeed = Array.from({ length: trials }, (_, k) => solution?.trials.find((trial) => trial.seed === seed + k));
  return {
    ...batch,
    networkLengths: bySeed.map((trial) => trial?.networkLength ?? null),
    lengths: bySeed.map((trial) => trial?.length ?? null),
    seconds: Math.round(performance.now() - began) / 1000,
    cpuSeconds: Math.round((user + system) / 1000) / 1000,
    compression: solution?.compression,
    approximation: solution?.approximation,
  };
}
