// Finding a mistake that is in no formula, from a program's answers to many requests for a swap, a search or a run.
import type { Diagnosis, Exchange } from "../cause.js";
import { NEAR_THE_BORDER } from "../compare/end-of-run.js";
import { allWithin, type Nested } from "../compare/within.js";
import { behaviourMutants } from "../mutants/behaviour.js";
import { answerOf, causeOf, type Mutant } from "../mutants/mutant.js";

/** A swap has two answers, so a mutant can match a few by chance. */
const MIN_PREDICTED = 20;

/** Names a mutant only if it gives every one of the answers to its operation. */
export function explainBehaviour(exchanges: readonly Exchange[]): Diagnosis {
  const confirmed = behaviourMutants().filter((mutant) => {
    const answered = exchanges.filter(({ request, answer }) => answer && mutant.ops.some((op) => op === request.op));
    return answered.length >= MIN_PREDICTED && answered.every((exchange) => predicts(mutant, exchange));
  });
  return (failure) => {
    const fitting = confirmed.filter((mutant) => failure.every((exchange) => predicts(mutant, exchange)));
    const description = fitting.map((mutant) => mutant.description).join("; or ");
    return fitting.length === 0 ? [] : [causeOf({ term: "other", description })];
  };
}

function predicts({ subject }: Mutant, { request, answer }: Exchange): boolean {
  const predicted = answerOf(subject, request) as Nested<number> | undefined;
  return predicted !== undefined && allWithin("", answer as Nested<number>, predicted, NEAR_THE_BORDER).kind === "held";
}
