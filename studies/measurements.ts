// What every study says of its measurements: their mean, its confidence interval, and the machine that made them.
/// <reference path="./jstat.d.ts" />
import { availableParallelism, cpus } from "node:os";
import jStat from "jstat";

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export interface RatioStatistics {
  readonly minimum: number;
  readonly mean: number;
  /** Half the width of the mean's 95% confidence interval, by Student's t. Null for a single trial. */
  readonly margin: number | null;
  /** The commonest ratio to two decimals, and the least of them on a tie. */
  readonly mode: number;
}

/** Null if there are no ratios. */
export function describeRatios(ratios: readonly number[]): RatioStatistics | null {
  const n = ratios.length;
  if (n === 0) return null;
  const centre = mean(ratios);
  const squares = ratios.reduce((sum, ratio) => sum + (ratio - centre) ** 2, 0);
  const margin = n === 1 ? null : jStat.studentt.inv(0.975, n - 1) * Math.sqrt(squares / (n - 1) / n);
  return { minimum: Math.min(...ratios), mean: centre, margin, mode: modeOf(ratios) };
}

function modeOf(ratios: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const hundredths of ratios.map((ratio) => Math.round(100 * ratio))) {
    counts.set(hundredths, (counts.get(hundredths) ?? 0) + 1);
  }
  const [[commonest]] = [...counts].sort(([a, timesA], [b, timesB]) => timesB - timesA || a - b);
  return commonest / 100;
}

/** A mean, and its 95% confidence interval where it has one. */
export function withMargin({ mean, margin }: RatioStatistics, digits: number): string {
  return margin === null ? mean.toFixed(digits) : `${mean.toFixed(digits)} ± ${margin.toFixed(digits)}`;
}

/** The hardware and the runtime, for a report that gives times. */
export function thisMachine(): string {
  return `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores, Node ${process.version}`;
}
