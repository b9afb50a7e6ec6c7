// Finding the mistake in a program for the paper's network. An explanation is accepted only if it predicts every one of
// many answers, and it is given for a failure only if it predicts the answers in that failure too.

import type { Cause, Diagnosis, Exchange } from "../cause.js";
import type { Precision, Scope } from "../claim.js";
import { diagnosableMutants } from "../mutants/arithmetic.js";
import type { ArithmeticOperation, ModelTerms } from "../mutants/model-terms.js";
import { causeOf, type Mistake } from "../mutants/mutant.js";
import { agrees, isSingle, type Noise, type Observation, observe, predict } from "./observation.js";
import { printingOf, roundedReplies, SINGLE } from "./printing.js";
import { probesOf } from "./probes.js";
import type { Diagnoser, Probed } from "./probing.js";
import { fitRescaledTerms } from "./rescaled.js";

/** Those that tell the most mistakes apart come first, and their explanation is the first tried on the others. */
const DIAGNOSED_OPS: readonly ArithmeticOperation[] = ["field", "weights", "step", "saddle", "energy", "parameters"];

/** A prediction is made with a dense T, at a cost of n⁴. */
const MAX_CITIES = 64;
/** An explanation has to predict this many answers, and this many of them must be wrong ones. */
const MIN_PREDICTED = { answers: 6, wrong: 2 };
/** When more mutants than this give the same answers, naming them says nothing. */
const MAX_NAMED = 3;

/** The errors that the program is known to have, and is not blamed for. */
export interface Allowance {
  readonly precision: Precision;
  /** The significant digits that it declares. */
  readonly digits?: number;
}

interface Explanation extends Noise {
  readonly mistakes: readonly Mistake[];
}

const diagnoses = new WeakMap<Probed, Promise<Diagnosis>>();

export const diagnosePaper: Diagnoser = async (subject, scope, failure) => {
  if (!failure.every(isArithmetic)) return [];
  const diagnosis = diagnoses.get(subject) ?? probeAndExplain(subject, scope);
  diagnoses.set(subject, diagnosis);
  return (await diagnosis)(failure);
};

/** Every operation is probed, because one that shows a mistake clearly helps to explain the others. */
async function probeAndExplain({ ops, answersTo }: Probed, scope: Scope): Promise<Diagnosis> {
  const exchanges: Exchange[] = [];
  for (const op of DIAGNOSED_OPS.filter((each) => ops.includes(each))) {
    exchanges.push(...(await answersTo(probesOf(op, scope))));
  }
  return explainAnswers(exchanges, { precision: scope.precision, digits: scope.declared?.digits });
}

function isArithmetic({ request }: Exchange): boolean {
  return DIAGNOSED_OPS.some((op) => op === request.op);
}

/** Explains a program's answers to generic requests, one operation at a time. */
export function explainAnswers(exchanges: readonly Exchange[], allowance: Allowance): Diagnosis {
  const observations = exchanges.filter(isArithmetic).map(observe);
  const answered = DIAGNOSED_OPS.map((op) =>
    observations.filter(({ request, actual }) => request.op === op && actual),
  ).filter(({ length }) => length >= MIN_PREDICTED.answers);
  const numbersIn = (some: readonly Observation[]): number[] => some.flatMap(({ actual = [] }) => actual);
  const rounded = answered.filter((answers) => printingOf(numbersIn(answers)));
  const printing = printingOf(rounded.flatMap(numbersIn));
  const explanations = new Map<ArithmeticOperation, Explanation>();
  for (const answers of answered) {
    const earlier = [...explanations.values()].map(({ mistakes }) => mistakes).filter(({ length }) => length > 0);
    const noise = { precision: allowance.precision, printing: rounded.includes(answers) ? printing : undefined };
    const explanation = explain(answers, noise, earlier);
    if (explanation !== undefined) explanations.set(answers[0].request.op, explanation);
  }
  return (failure) => (failure.every(isArithmetic) ? causesOf(failure.map(observe), explanations, allowance) : []);
}

function explain(
  answers: readonly Observation[],
  noise: Noise,
  earlier: readonly (readonly Mistake[])[],
): Explanation | undefined {
  const wrong = answers.filter((answer) => !predicts({ ...noise, mistakes: [] }, answer));
  if (wrong.length === 0) return { ...noise, mistakes: [] };
  // Most explanations fail on the first wrong answer, so the cheapest comes first.
  const ordered = [...new Set([...wrong.sort((a, b) => citiesOf(a) - citiesOf(b)), ...answers])];
  const confirmed = (explanation: Explanation): boolean => {
    if (!ordered.every((answer) => predicts(explanation, answer))) return false;
    const tested = answers.filter(({ request }) => predict(changesOf(explanation.mistakes), request) !== undefined);
    if (
      tested.length < MIN_PREDICTED.answers ||
      wrong.filter((answer) => tested.includes(answer)).length < MIN_PREDICTED.wrong
    )
      return false;
    return explanation.precision === noise.precision || computesInSingle(explanation, tested);
  };
  const precisions = [...new Set<Precision>([noise.precision, "float32"])];
  for (const { candidates, alternatives } of hypotheses(answers, earlier)) {
    for (const precision of precisions) {
      const fits = (mistakes: readonly Mistake[]): boolean => confirmed({ ...noise, precision, mistakes });
      const mistakes = alternatives ? eitherOf(candidates.filter(fits)) : candidates.find(fits);
      if (mistakes !== undefined) return { ...noise, precision, mistakes };
    }
  }
  return undefined;
}

interface Hypotheses {
  readonly candidates: readonly (readonly Mistake[])[];
  /** Whether the candidates are equally likely. If not, they come with the best first. */
  readonly alternatives: boolean;
}

/** The simplest first: no mistake, one that is known, rescaled terms, and two known mistakes at once. */
function* hypotheses(answers: readonly Observation[], earlier: readonly (readonly Mistake[])[]): Generator<Hypotheses> {
  const known = diagnosableMutants().filter(({ ops }) => ops.includes(answers[0].request.op));
  const withAnother = (some: readonly Mistake[], others: readonly Mistake[]): Mistake[][] =>
    others
      .filter(({ changes }) => !Object.keys(changes).some((key) => key in changesOf(some)))
      .map((other) => [...some, other]);
  yield { candidates: [[], ...earlier], alternatives: false };
  yield { candidates: known.map((mutant) => [mutant]), alternatives: true };
  yield { candidates: earlier.slice(0, 1).flatMap((some) => withAnother(some, known)), alternatives: true };
  yield { candidates: fitRescaledTerms(answers), alternatives: false };
  yield { candidates: known.flatMap((mutant, k) => withAnother([mutant], known.slice(k + 1))), alternatives: true };
}

/** Explanations that differ in their last mistake only, as one that names each alternative. */
function eitherOf(matches: readonly (readonly Mistake[])[]): Mistake[] | undefined {
  if (matches.length === 0 || matches.length > MAX_NAMED) return undefined;
  const common = matches[0].filter((mistake) => matches.every((match) => match.includes(mistake)));
  if (common.length < matches[0].length - 1) return undefined;
  const rest = matches.flat().filter((mistake) => !common.includes(mistake));
  if (rest.length === 0) return common;
  const description = rest.map((mistake) => mistake.description).join("; or ");
  const term = rest.every((mistake) => mistake.term === rest[0].term) ? rest[0].term : "other";
  return [...common, { changes: rest[0].changes, description, term }];
}

/**
 * An error as small as single precision's may have another cause. Single precision also predicts that the results are
 * single-precision numbers, or at least that there is no error where every step of the sum is exact in it.
 */
function computesInSingle(explanation: Explanation, answers: readonly Observation[]): boolean {
  if (answers.every((answer) => isSingle(answer, explanation.printing))) return true;
  const isShort = (value: number): boolean => Number.isInteger(value * 2 ** 16) && Math.abs(value) < 2 ** 8;
  const exact = answers
    .filter(({ request }) => request.op !== "step" || predict({}, request)?.some((v) => v > 0 && v < 1))
    .filter(({ request }) => predict({}, request)?.every(isShort));
  return (
    exact.length >= MIN_PREDICTED.wrong &&
    exact.every((answer) => predicts({ ...explanation, precision: "float64" }, answer))
  );
}

function citiesOf({ request }: Observation): number {
  return request.network.distances.length;
}

function changesOf(mistakes: readonly Mistake[]): Partial<ModelTerms> {
  return Object.assign({}, ...mistakes.map(({ changes }) => changes));
}

/** A program that cannot take the request at all may do anything with it. */
function predicts(explanation: Explanation, observation: Observation): boolean {
  const predicted = predict(changesOf(explanation.mistakes), observation.request);
  return predicted === undefined || agrees(observation, predicted, explanation, explanation.mistakes.length > 0);
}

function causesOf(
  failure: readonly Observation[],
  explanations: ReadonlyMap<ArithmeticOperation, Explanation>,
  allowance: Allowance,
): Cause[] {
  const [needed, possible]: Cause[][] = [[], []];
  for (const observation of failure) {
    const explanation = explanations.get(observation.request.op);
    if (citiesOf(observation) > MAX_CITIES) return [];
    if (explanation === undefined || !predicts(explanation, observation)) return [];
    const { mistakes, precision, printing } = explanation;
    const without = (part: Partial<Explanation>): boolean => predicts({ ...explanation, ...part }, observation);
    const shown = mistakes.filter((mistake) => !without({ mistakes: mistakes.filter((other) => other !== mistake) }));
    needed.push(...(shown.length > 0 || without({ mistakes: [] }) ? shown : mistakes).map(causeOf));
    if (precision !== allowance.precision)
      (without({ precision: allowance.precision }) ? possible : needed).push(SINGLE);
    if (printing !== undefined && printing.digits < (allowance.digits ?? Infinity)) {
      (without({ printing: undefined }) ? possible : needed).push(roundedReplies(printing));
    }
  }
  // A claim's bounds are tighter than ours. If the answers have no other flaw, it is their noise that broke it.
  return [...new Map((needed.length > 0 ? needed : possible).map((cause) => [cause.text, cause])).values()];
}
