// Explaining a file of answers by a mutant that gives them all. No further request can be sent to its program.
import type { Declaration } from "../../model/families.js";
import type { Diagnosis, Exchange } from "../cause.js";
import type { Precision } from "../claim.js";
import { NEAR_THE_BORDER } from "../compare/end-of-run.js";
import { behaviourMutants } from "../mutants/behaviour.js";
import { familyMutants } from "../mutants/families.js";
import { answerOf, causeOf, type Mutant } from "../mutants/mutant.js";
import { referenceSubject } from "../subjects/reference-subject.js";
import { printingError, printingOf, roundedReplies } from "./printing.js";

/** A swap has two answers, so a mutant can match a few by chance. */
const MIN_PREDICTED = 20;
/** As a share of an answer's largest entry. It only chooses among explanations, and passes nothing. */
const TOLERANCE: Record<Precision, number> = { float64: 1e-10, float32: 1e-4 };

/** Whether a subject gives the answer of an exchange. */
type Predicts = (subject: Mutant["subject"], exchange: Exchange) => boolean;

/** For the mistakes that are in no formula: in a swap, a search or a run. */
export function explainBehaviour(exchanges: readonly Exchange[]): Diagnosis {
  return explainBy(
    behaviourMutants(),
    exchanges,
    predictsWithin(() => NEAR_THE_BORDER),
  );
}

export function explainFamily(exchanges: readonly Exchange[], declared: Declaration, precision: Precision): Diagnosis {
  const right = referenceSubject(17);
  return (failure) => {
    const others = answersLike(failure, exchanges);
    const printing = printingOf(others.flatMap(({ answer }) => numbersIn(answer)));
    const predicts = predictsWithin(
      (value, largest) => TOLERANCE[precision] * largest + printingError(value, printing),
    );
    if (!failure.every((each) => predicts(right, each)))
      return explainBy(familyMutants(declared), exchanges, predicts)(failure);
    const isRounded = printing !== undefined && printing.digits < (declared.digits ?? Infinity);
    return isRounded && others.length >= MIN_PREDICTED && others.every((each) => predicts(right, each))
      ? [roundedReplies(printing)]
      : [];
  };
}

function explainBy(mutants: readonly Mutant[], exchanges: readonly Exchange[], predicts: Predicts): Diagnosis {
  return (failure) => {
    const others = answersLike(failure, exchanges);
    if (others.length < MIN_PREDICTED) return [];
    const fitting = mutants.filter(({ subject }) => [...failure, ...others].every((each) => predicts(subject, each)));
    if (fitting.length === 0) return [];
    const description = fitting.map((mutant) => mutant.description).join("; or ");
    const { term = "other" } = fitting.every((mutant) => mutant.term === fitting[0].term) ? fitting[0] : {};
    return [causeOf({ term, description })];
  };
}

/** The well-formed answers to the operation of a failure. */
function answersLike([{ request: failed }]: readonly Exchange[], exchanges: readonly Exchange[]): Exchange[] {
  return exchanges.filter(({ request, answer }) => request.op === failed.op && answer !== undefined);
}

function predictsWithin(tolerance: (value: number, largest: number) => number): Predicts {
  return (subject, { request, answer }) => {
    const [predicted, actual] = [answerOf(subject, request), answer].map(numbersIn);
    const largest = predicted.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return actual.every((value, k) => Math.abs(value - predicted[k]) <= tolerance(value, largest));
  };
}

/** No answer at all is NaN, which matches nothing. */
function numbersIn(answer: unknown): number[] {
  return [answer].flat(2).map(Number);
}
