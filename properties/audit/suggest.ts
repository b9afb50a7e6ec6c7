/**
 * Parameters near the user's own for which the verdict is `proved`. Candidates are worked out in doubles from the
 * inequalities of docs/theory/stability.md, and rounded to a few digits on the safe side. A candidate is suggested only
 * once its own audit has given `proved`, so what is printed is exactly what was proved.
 */

import { DEFAULT_C } from "../../model/dynamics.js";
import { total } from "../grid.js";
import type { Status } from "./points.js";
import type { Qubo } from "./qubo.js";
import type { HopfieldTankParameters, QuboParameters, Suggestion, SumToOneParameters } from "./report.js";

/** The range of a parameter that is not 0. Within it, no product that an audit forms in doubles overflows. */
export const PARAMETER_RANGE = { min: 1e-50, max: 1e50 } as const;

export function isInRange(value: number): boolean {
  return value >= PARAMETER_RANGE.min && value <= PARAMETER_RANGE.max;
}

const OUT_OF_RANGE =
  "No parameters are suggested, since these distances would need some outside the range that the flags take. " +
  "Divide the distances by the longest, with --scale longest.";
const ALREADY_PROVED = "These parameters are proved as they are.";

interface Size {
  /** The number of positions. */
  readonly m: number;
  readonly dU: number;
}

type Reasons<Parameters> = Partial<Record<keyof Parameters, string>>;

const HOPFIELD_TANK_REASONS: Reasons<HopfieldTankParameters> = {
  A: "A must be at least C·N′, so that no city can be in two positions.",
  B: "B must be at least C·N′, so that no position can hold two cities.",
  C: "C must be above 0, and C·N′ at most A and B, so that the bias cannot switch on a second neuron.",
  D: "2·D·dU must be at most C·(N′ − n), so that two long links cannot switch off a neuron.",
  nPrime: "N′ must be above n, since C·(N′ − n) is what holds a tour's neurons on against their links.",
};

/** The repair of the paper's flat valleys: its own C, D and N′, with A and B raised to C·N′. */
export function suggestRepair(
  own: HopfieldTankParameters,
  { m, dU }: Size,
  isProved: (parameters: HopfieldTankParameters) => boolean,
): Suggestion<HopfieldTankParameters> {
  const candidates = [own.C, DEFAULT_C].map((C) => {
    const nPrime = Number((m + Number((3 / C).toPrecision(6))).toPrecision(15));
    const penalty = roundUp(C * nPrime, 5);
    return { A: penalty, B: penalty, C, D: dU > 0 ? roundDown(1 / dU, 3) : 0, nPrime };
  });
  const reasons = {
    ...HOPFIELD_TANK_REASONS,
    C: "With the given C, N′ cannot be written as a flag.",
    D: "D is the paper's 1/dU, rounded down.",
    nPrime: "N′ is the paper's m + 3/C, rounded.",
  };
  const how = "These are the paper's parameters, with A and B raised to C·N′, which leaves no flat valley (Theorem C).";
  return firstProved(own, candidates, isProved, reasons, how);
}

export function suggestHopfieldTank(
  own: HopfieldTankParameters,
  verdict: Status,
  { m, dU }: Size,
  isProved: (parameters: HopfieldTankParameters) => boolean,
): Suggestion<HopfieldTankParameters> {
  // An N′ of 2m leaves room for the distances, which one just above m does not.
  const counts = [own.nPrime, 2 * m].filter((nPrime) => nPrime > m);
  const withD = (others: Omit<HopfieldTankParameters, "D">): HopfieldTankParameters => ({
    ...own,
    ...others,
    D: atMost(own.D, (others.C * (others.nPrime - m)) / (2 * dU)),
  });
  const raised = (C: number, nPrime: number): HopfieldTankParameters =>
    withD({ A: atLeast(own.A, C * nPrime), B: atLeast(own.B, C * nPrime), C, nPrime });

  const strongest = Math.max(own.A, own.B) || 1;
  const candidates = counts.flatMap((nPrime) => [
    ...[Math.min(own.A, own.B) || strongest, strongest].map((penalty) =>
      raised(atMost(own.C || Infinity, penalty / nPrime), nPrime),
    ),
    raised(own.C || 1, Math.max(nPrime, Math.floor(m + (2 * own.D * dU) / (own.C || 1)) + 1)),
  ]);
  const how = "These are the nearest parameters found that meet Theorems A and C.";
  return nearestProved(own, verdict, candidates, isProved, HOPFIELD_TANK_REASONS, how);
}

export function suggestSumToOne(
  own: SumToOneParameters,
  verdict: Status,
  dU: number,
  isProved: (parameters: SumToOneParameters) => boolean,
): Suggestion<SumToOneParameters> {
  const strongest = Math.max(own.A, own.B) || roundUp(10 * own.D * dU || 1, 3);
  const candidates = [own, { A: strongest, B: strongest }].flatMap(({ A, B }) => {
    const [least, most] = [Math.min(A, B), Math.max(A, B)];
    // F lies between max(A, B) and 2·min(A, B). The lower it is, the more room it leaves for D.
    const choices = [
      own.F,
      ...[1 / 10, 1 / 3].map((share) => Number((most + share * (2 * least - most)).toPrecision(3))),
    ];
    return choices
      .filter((F) => F > most && F < 2 * least)
      .map((F) => {
        const room = least - F / 2;
        return { A, B, C: own.C, D: atMost(own.D, room / (2 * dU * (1 + (A - F / 2) / (A + B - F)))), F };
      });
  });
  const balance = "The smaller of A and B must be more than half of F, and F more than the greater.";
  const reasons = {
    A: balance,
    B: balance,
    D: "The two links of a neuron must weigh less than the margin min(A, B) − F/2.",
    F: "The term F adds F·(v − ½) to the field of each neuron. It must be above A and B, to push outputs to 0 or 1, and below twice either, so that no two neurons share a row or a column.",
  };
  return nearestProved(
    own,
    verdict,
    candidates,
    isProved,
    reasons,
    "These are the nearest parameters found that meet Theorems D and E.",
  );
}

/** The least penalty of four digits that can be proved. */
export function suggestPenalty(
  own: number | undefined,
  { threshold, isExact, decide }: Qubo,
): Suggestion<QuboParameters> {
  const least = { penalty: threshold > 0 ? roundUp(threshold, 4) : 1 };
  const reasons = { penalty: "It must be more than half of the length that is saved for each city that is left out." };
  const how =
    threshold === 0
      ? "Every penalty above 0 is proved, since the shortest tour has length 0."
      : `This is the least penalty of four digits ${isExact ? "for which every ground state is a shortest tour." : "that Theorem F proves. A smaller one may do as well."}`;
  const isProved = ({ penalty }: QuboParameters): boolean => decide(penalty).status === "proved";
  return firstProved({ penalty: own ?? least.penalty }, [least], isProved, reasons, how);
}

/** Nearness is by ratios. A rise counts double, since larger weights can make a program's time step too long. */
function nearestProved<Parameters extends Record<keyof Parameters, number>>(
  own: Parameters,
  verdict: Status,
  candidates: readonly Parameters[],
  isProved: (parameters: Parameters) => boolean,
  reasons: Reasons<Parameters>,
  how: string,
): Suggestion<Parameters> {
  if (verdict === "proved" && isProved(own)) return { suggested: own, changes: [], suggestionReason: ALREADY_PROVED };
  const distance = (other: Parameters): number =>
    total(
      namesOf(own).map((name) => {
        const rise = own[name] === 0 ? 0 : Math.log(other[name] / own[name]);
        return rise > 0 ? 2 * rise : -rise;
      }),
    );
  return firstProved(
    own,
    candidates.toSorted((p, q) => distance(p) - distance(q)),
    isProved,
    reasons,
    how,
  );
}

function firstProved<Parameters extends Record<keyof Parameters, number>>(
  own: Parameters,
  candidates: readonly Parameters[],
  isProved: (parameters: Parameters) => boolean,
  reasons: Reasons<Parameters>,
  how: string,
): Suggestion<Parameters> {
  const canBeFlags = (other: Parameters): boolean =>
    namesOf(own).every((name) => other[name] === 0 || isInRange(other[name]));
  const suggested = candidates.filter(canBeFlags).find(isProved);
  if (suggested === undefined) return { suggested: null, changes: [], suggestionReason: OUT_OF_RANGE };
  const changes = namesOf(own)
    .filter((name) => suggested[name] !== own[name])
    .map((name) => ({ parameter: name, from: own[name], to: suggested[name], reason: reasons[name] ?? "" }));
  return { suggested, changes, suggestionReason: how };
}

function namesOf<Parameters extends object>(parameters: Parameters): (keyof Parameters & string)[] {
  return Object.keys(parameters) as (keyof Parameters & string)[];
}

/** A relative margin that is far above the rounding of a candidate's few operations. */
const MARGIN = 1e-12;

/** The value, unless it is not clearly above the limit. */
function atLeast(value: number, limit: number): number {
  return value > limit * (1 + MARGIN) ? value : roundUp(limit, 4);
}

/** The value, unless it is not clearly below the limit. */
function atMost(value: number, limit: number): number {
  return value < limit * (1 - MARGIN) ? value : roundDown(limit, 3);
}

/** The least number of so many significant digits that is clearly above the value. */
function roundUp(value: number, digits: number): number {
  return rounded(value * (1 + MARGIN), digits, Math.ceil);
}

/** The greatest number of so many significant digits that is clearly below the value. */
function roundDown(value: number, digits: number): number {
  return rounded(value * (1 - MARGIN), digits, Math.floor);
}

function rounded(value: number, digits: number, toWhole: (value: number) => number): number {
  const [significand, exponent] = value.toExponential().split("e").map(Number);
  return Number(`${toWhole(significand * 10 ** (digits - 1))}e${exponent - digits + 1}`);
}
