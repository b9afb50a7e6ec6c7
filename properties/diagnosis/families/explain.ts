/**
 * Finding what a program of protocol 2 computes in the place of what it declares. An explanation is made from one set
 * of answers, and accepted only if it then predicts every answer of another.
 */

import { FAMILY_PARAMETERS, PAPER_FAMILY } from "../../../model/families.js";
import type { Precision } from "../../claim.js";
import { gamma, ROUNDINGS_IN_A_TERM } from "../../compare/within.js";
import type { DeclaredScope } from "../../generators/families.js";
import { greatest, total } from "../../grid.js";
import { type Printing, printingError, printingOf } from "../printing.js";
import { fitColumns } from "./least-squares.js";
import {
  type FittedOp,
  isLinear,
  type Observation,
  predict,
  productOf,
  type Supposed,
  sensitivities,
} from "./observations.js";
import { END_TERMS, FIELD_TERMS, GENERAL_TERMS, LEAK_TERMS, type WeightedTerm } from "./terms.js";
import { type Changes, changesOf, type Variant, variantsOf } from "./variants.js";

/** What may lie between a prediction and an answer that bears it out. */
interface Noise {
  readonly precision: Precision;
  readonly printing?: Printing;
}

export interface Explanation extends Noise {
  readonly variants: readonly Variant[];
  /** What the program's slope has beyond the declared one. */
  readonly terms: readonly WeightedTerm[];
}

/** The answers to the three kinds of probe. */
export type Evidence = Readonly<Record<"alike" | "varied" | "fresh", readonly Observation[]>>;

/** An explanation has to predict this many fresh answers, and a mistake has to show in this many of them. */
const MIN_PREDICTED = { answers: 6, wrong: 2 };
/** A fitted weight is not exact, and a wrong formula's terms can be far larger than those that the bounds were made for. */
const SLACK: Record<Precision, number> = { float64: 1e-10, float32: 1e-5 };
const MAX_NEWTON_STEPS = 20;
/** One more step from a misfit of this share of the tolerance leaves only rounding. */
const CONVERGED = 0.01;

/** These tolerances only choose among explanations: they pass nothing. */
function tolerances(observation: Observation, { precision, printing }: Noise, mistaken: boolean): number[] {
  const { op, actual, printed, input } = observation;
  const origin = op === "advance" || op === "step" ? input.flat() : [];
  const sizes = op === "energy" ? printed[0] : actual.map((value, k) => value - (origin[k] ?? 0));
  const slack = mistaken ? SLACK[precision] * sizes.reduce((most, size) => Math.max(most, Math.abs(size)), 0) : 0;
  const bounds = observation.bounds(precision);
  return printed.map((values, k) => {
    const cut = total(values.map((value) => (value === 0 ? 0 : printingError(value, printing))));
    const own = mistaken ? gamma(ROUNDINGS_IN_A_TERM, precision) * Math.abs(actual[k]) + 3 * cut : 0;
    return 2 * bounds[k] + slack + cut + own;
  });
}

export function predicts(explanation: Explanation, observation: Observation): boolean {
  const { variants, terms } = explanation;
  const allowed = tolerances(observation, explanation, variants.length + terms.length > 0);
  const predicted = predict(observation, { changes: changesOf(variants), terms });
  return observation.actual.every((value, k) => Math.abs(value - predicted[k]) <= allowed[k]);
}

type Column = Pick<WeightedTerm, "term" | "factors">;

/** The weights that fit best, by Gauss and Newton's method. It takes one step where the answers are linear in them. */
export function fitTerms(
  observations: readonly Observation[],
  changes: Changes,
  columns: readonly Column[],
  noise: Noise,
): WeightedTerm[] {
  const names = [...new Set(columns.map(({ term }) => term))];
  let supposed: Supposed = { changes, terms: [] };
  for (let step = 0, last = Infinity; step < MAX_NEWTON_STEPS; step++) {
    const [matrix, target, misfits]: [number[][], number[], number[]] = [columns.map(() => []), [], []];
    const weights = columns.map(
      ({ term, factors }) => supposed.terms.find((old) => old.term === term && old.factors === factors)?.weight ?? 0,
    );
    for (const observation of observations) {
      const { op, actual, network } = observation;
      const [allowed, predicted] = [tolerances(observation, noise, true), predict(observation, supposed)];
      const slopes = sensitivities(observation, supposed, names);
      const scaled = columns.map(({ term, factors }) => ({
        slope: slopes[names.indexOf(term)],
        by: productOf(factors, network),
      }));
      for (const [k, value] of actual.entries()) {
        // An output that was cut off says little about its field.
        if (allowed[k] === 0 || (op === "step" && [value, predicted[k]].some((v) => v <= 0 || v >= 1))) continue;
        const row = scaled.map(({ slope, by }) => (slope[k] * by) / allowed[k]);
        for (const [j, entry] of row.entries()) matrix[j].push(entry);
        misfits.push((value - predicted[k]) / allowed[k]);
        target.push(misfits[misfits.length - 1] + total(row.map((entry, j) => entry * weights[j])));
      }
    }
    const misfit = Math.sqrt(total(misfits.map((value) => value * value)));
    if (!(misfit < (step < 4 ? Infinity : last / 2))) break;
    last = misfit;
    const terms = fitColumns(matrix, target).map(({ column, value, doubt }) => ({
      ...columns[column],
      weight: value,
      doubt,
    }));
    supposed = { changes, terms };
    if (isLinear(observations[0], changes) || misfit < Math.sqrt(misfits.length) * CONVERGED) break;
  }
  return [...supposed.terms];
}

/** 1, each parameter that is drawn, and each of those times sigma, as in Hopfield and Tank's bias. */
function productsOf({ network }: Observation, varied: readonly Observation[]): string[][] {
  const names: readonly string[] = FAMILY_PARAMETERS[network.family];
  const drawn = names.filter((name) =>
    varied.some((other) => other.network.parameters[name] !== network.parameters[name]),
  );
  const withSigma = drawn.includes("sigma") ? drawn.filter((name) => name !== "sigma") : [];
  return [[], ...drawn.map((name) => [name]), ...withSigma.map((name) => [name, "sigma"])];
}

/** First which terms differ, from answers with the same parameters, and then how their weights depend on those. */
function fitted(variants: readonly Variant[], { alike, varied }: Evidence, noise: Noise): Explanation | undefined {
  const changes = changesOf(variants);
  // A step of several stages is costly to fit, so it is not searched for the rarer mistakes.
  const known = isLinear(alike[0], changes) ? FIELD_TERMS : { ...GENERAL_TERMS, ...LEAK_TERMS, ...END_TERMS };
  const names = Object.keys(known).filter((name) => alike[0].op === "advance" || !(name in LEAK_TERMS));
  const constants = names.map((term) => ({ term, factors: [] }));
  const fit = (answers: readonly Observation[]): WeightedTerm[] | undefined => {
    const terms = fitTerms(answers, changes, constants, noise);
    return answers.every((answer) => predicts({ ...noise, variants, terms }, answer)) ? terms : undefined;
  };
  // Most variants cannot fit even the first answers, and those are the smallest.
  const differing = (variants.length === 0 || alike[0].op === "energy" || fit(alike.slice(0, 2))) && fit(alike);
  if (differing === undefined) return undefined;
  const products = productsOf(alike[0], varied);
  const columns = differing.flatMap(({ term }) => products.map((factors) => ({ term, factors })));
  return { ...noise, variants, terms: fitTerms([...alike, ...varied], changes, columns, noise) };
}

/** The simplest first. Of two or more variants together with wrong weights, only those that could be declared are tried. */
function* candidates(
  op: FittedOp,
  evidence: Evidence,
  scope: DeclaredScope,
  noise: Noise,
): Generator<Explanation | undefined> {
  const largest = greatest(evidence.varied.map(({ actual }) => actual.map(Math.abs)));
  const all = variantsOf(op, scope.declared, largest);
  const extended = (sets: readonly Variant[][], by: readonly Variant[]): Variant[][] =>
    sets.flatMap((set) =>
      by
        .filter((next) => set.every((old) => old.aspect !== next.aspect && all.indexOf(old) < all.indexOf(next)))
        .map((next) => [...set, next]),
    );
  const singles = extended([[]], all);
  const declarable = all.filter(({ declares }) => declares !== undefined);
  const pairs = extended(extended([[]], declarable), declarable);
  // The paper's weights follow from the distances, so they are not fitted.
  const hasWeights = scope.declared.model?.family !== PAPER_FAMILY;
  for (const variants of [[], ...singles]) yield { ...noise, variants, terms: [] };
  if (hasWeights) yield fitted([], evidence, noise);
  for (const variants of extended(singles, all)) yield { ...noise, variants, terms: [] };
  // The rest is slow, and no variant among it makes an error as small as single precision's.
  const coarse = { ...noise, precision: "float32", variants: [], terms: [] } as const;
  if (!hasWeights || evidence.alike.every((answer) => predicts(coarse, answer))) return;
  const ordered = [...singles, ...pairs, ...extended(pairs, declarable)];
  const isCheap = (variants: Variant[]): boolean => isLinear(evidence.alike[0], changesOf(variants));
  for (const variants of ordered.filter(isCheap)) yield fitted(variants, evidence, noise);
  for (const variants of ordered.filter((set) => !isCheap(set))) {
    if (variants.every(({ declares, aspect }) => declares || aspect === "layout"))
      yield fitted(variants, evidence, noise);
  }
}

/** The first explanation that predicts all the answers, or undefined if there is none. */
export function explain(op: FittedOp, evidence: Evidence, scope: DeclaredScope): Explanation | undefined {
  const { alike, varied, fresh } = evidence;
  if (alike.length < MIN_PREDICTED.answers || fresh.length < MIN_PREDICTED.answers) return undefined;
  const all = [...alike, ...fresh, ...varied];
  const printing = printingOf([...alike, ...varied].flatMap(({ printed }) => printed.flat()));
  for (const precision of new Set<Precision>([scope.precision, "float32"])) {
    const noise = { precision, printing };
    const wrong = fresh.filter((answer) => !predicts({ ...noise, variants: [], terms: [] }, answer));
    for (const explanation of candidates(op, evidence, scope, noise)) {
      if (explanation === undefined || !all.every((answer) => predicts(explanation, answer))) continue;
      const mistaken = explanation.variants.length + explanation.terms.length > 0;
      if (!mistaken || wrong.length >= MIN_PREDICTED.wrong) return explanation;
    }
  }
  return undefined;
}

/** Whether every number of the answers is one of single precision, as far as its printed digits show. */
export function allSingle(observations: readonly Observation[], printing: Printing | undefined): boolean {
  const values = observations.flatMap(({ printed }) => printed.flat());
  return values.every((value) => value === 0 || Math.abs(Math.fround(value) - value) <= printingError(value, printing));
}
