// How the cases of a claim add up to its result.
import { coverageOf } from "../generators/coverage.js";
import type { CaseResult } from "./case.js";
import type { ClaimResult, Counterexample, Heading, Skip } from "./certificate.js";

/** What some cases of one claim showed, none of them failing. */
export type Tally = Pick<
  ClaimResult,
  "cases" | "undecided" | "worstShare" | "smallestNetwork" | "largestNetwork" | "coverage"
>;

/** The tally of one case that did not fail. */
export function caseTally(input: unknown, result: Exclude<CaseResult, { kind: "failed" }>): Tally {
  const { labels, cities } = coverageOf(input);
  return {
    cases: 1,
    ...sizeOf(cities),
    coverage: Object.fromEntries(
      [...labels, ...(result.kind === "held" && result.label ? [result.label] : [])].map((label) => [label, 1]),
    ),
    ...(result.kind === "held" ? { worstShare: result.share } : { undecided: { [result.reason]: 1 } }),
  };
}

/** Sums and extremes only, so the order in which cases and shards are added cannot matter. */
export function addTallies(a: Tally, b: Tally): Tally {
  return {
    cases: a.cases + b.cases,
    undecided: addCounts(a.undecided, b.undecided),
    worstShare: either(Math.max, a.worstShare, b.worstShare),
    smallestNetwork: either(Math.min, a.smallestNetwork, b.smallestNetwork),
    largestNetwork: either(Math.max, a.largestNetwork, b.largestNetwork),
    coverage: addCounts(a.coverage, b.coverage),
  };
}

export function undecidedCases({ undecided = {} }: Tally): number {
  return Object.values(undecided).reduce((a, b) => a + b, 0);
}

/** A claim passes only on the strength of a case that was decided. */
export function tallyResult(heading: Heading, tally: Tally): ClaimResult {
  if (tally.cases === 0) return skippedResult(heading, { kind: "no-cases", reason: "no case falls to this shard" });
  if (undecidedCases(tally) < tally.cases) return { ...headingOf(heading), status: "passed", ...tally };
  return { ...skippedResult(heading, { kind: "undecided", reason: "every case was undecided" }), ...tally };
}

export function skippedResult(heading: Heading, skipped: Skip): ClaimResult {
  return { ...headingOf(heading), status: "skipped", cases: 0, skipped };
}

/** It has no tally: a shard cannot know what the cases before this one showed. */
export function failedResult(
  heading: Heading,
  index: number,
  counterexample: Counterexample,
  input?: unknown,
): ClaimResult {
  return {
    ...headingOf(heading),
    status: "failed",
    cases: index + 1,
    ...sizeOf(coverageOf(input).cities),
    counterexample,
  };
}

function headingOf({ id, statement, source, needs }: Heading): Heading {
  return { id, statement, source, needs };
}

function sizeOf(cities: number): Pick<Tally, "smallestNetwork" | "largestNetwork"> {
  return cities === 0 ? {} : { smallestNetwork: cities, largestNetwork: cities };
}

function either(choose: (a: number, b: number) => number, a?: number, b?: number): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : choose(a, b);
}

function addCounts(a: Record<string, number> = {}, b: Record<string, number> = {}): Tally["coverage"] {
  const keys = [...Object.keys(a), ...Object.keys(b)].sort();
  const counts: Record<string, number> = {};
  for (const key of keys) counts[key] = (a[key] ?? 0) + (b[key] ?? 0);
  return keys.length === 0 ? undefined : counts;
}
