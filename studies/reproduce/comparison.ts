// Our results beside the paper's, and the verdict on each row.
import { describeRatios, type RatioStatistics } from "../measurements.js";
import { batchesOf } from "./batches.js";
import { type PaperRow, paperRow } from "./paper-tables.js";
import { type Batch, keyOf, type Reproduction, type Series } from "./reproduction.js";

/** How far our mean may lie from the paper's: a share of it for the network's tours, and outright after 2-opt. */
export const TOLERANCE = { network: 0.05, twoOpt: 0.02 } as const;

/** From best to worst. A row has the worse of its two means' verdicts. */
const VERDICTS = ["agrees", "inconclusive", "differs"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Measured {
  /** How many trials did not end on a tour. */
  readonly failures: number;
  readonly network: RatioStatistics | null;
  readonly twoOpt: RatioStatistics | null;
}

/** The paper's network always ends on a tour, so one trial that does not is a difference. */
export function verdictOf({ failures, network, twoOpt }: Measured, paper: PaperRow): Verdict {
  if (failures > 0 || network === null || twoOpt === null) return "differs";
  const before = compareMean(network, paper.network[1], TOLERANCE.network * paper.network[1]);
  const after = compareMean(twoOpt, paper.twoOpt[1], TOLERANCE.twoOpt);
  return VERDICTS[Math.max(VERDICTS.indexOf(before), VERDICTS.indexOf(after))];
}

/** A single trial has no interval, so it is judged by its value. */
function compareMean({ mean, margin }: RatioStatistics, expected: number, tolerance: number): Verdict {
  const gap = Math.abs(mean - expected);
  if (gap <= tolerance) return "agrees";
  return gap <= tolerance + (margin ?? 0) ? "inconclusive" : "differs";
}

export interface SeriesResult extends Measured {
  readonly trials: number;
  /** Only if the distances really were compressed: a small network keeps its own, even when asked. */
  readonly compression?: Batch["compression"];
  /** Only if the trials were run with `fast`: its errors in one of them. */
  readonly approximation?: Batch["approximation"];
  /** For one trial, network and 2-opt together. */
  readonly seconds: number;
  readonly cpuSeconds: number;
}

export interface ComparedRow {
  readonly paper: PaperRow;
  readonly classic: SeriesResult;
  /** Null where it was not run. */
  readonly divideAndConquer: SeriesResult | null;
  readonly verdict: Verdict;
}

/** The rows of a finished run, each beside the paper's. */
export function compareWithPaper({ plan, batches }: Reproduction): ComparedRow[] {
  const done = new Map(batches.map((batch) => [keyOf(batch), batch]));
  const resultOf = (series: Series): SeriesResult =>
    summarize(
      series,
      batchesOf(series).flatMap((batch) => done.get(keyOf(batch)) ?? []),
    );
  return plan
    .filter(({ scheme }) => scheme === "classic")
    .map((series) => {
      const paper = paperRow(series.instance);
      const classic = resultOf(series);
      const divided = plan.find(({ instance, scheme }) => instance === series.instance && scheme !== "classic");
      const divideAndConquer = divided === undefined ? null : resultOf(divided);
      return { paper, classic, divideAndConquer, verdict: verdictOf(classic, paper) };
    });
}

function summarize({ instance }: Series, batches: readonly Batch[]): SeriesResult {
  const { optimum } = paperRow(instance);
  const total = (key: "trials" | "seconds" | "cpuSeconds"): number =>
    batches.reduce((sum, batch) => sum + batch[key], 0);
  const ratios = (key: "networkLengths" | "lengths"): number[] =>
    batches.flatMap((batch) => batch[key]).flatMap((length) => (length === null ? [] : length / optimum));
  const trials = total("trials");
  return {
    trials,
    failures: trials - ratios("lengths").length,
    compression: batches.find(({ compression }) => compression)?.compression,
    approximation: batches.find(({ approximation }) => approximation)?.approximation,
    network: describeRatios(ratios("networkLengths")),
    twoOpt: describeRatios(ratios("lengths")),
    seconds: total("seconds") / trials,
    cpuSeconds: total("cpuSeconds") / trials,
  };
}
