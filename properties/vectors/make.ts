// Making the vectors: for each mutant in turn, requests are drawn until one catches it.
import type { PaperOp } from "../../protocol/operations.js";
import type { Precision } from "../claim.js";
import { type Draws, drawsFrom } from "../generators/draws.js";
import { arithmeticMutants } from "../mutants/arithmetic.js";
import { behaviourMutants } from "../mutants/behaviour.js";
import { denseSubject } from "../mutants/model-terms.js";
import { answerOf, type Mutant } from "../mutants/mutant.js";
import { answerKey } from "./answer-key.js";
import { type VectorFile, vectorFile } from "./file.js";
import { drawRequest } from "./requests.js";
import { checkAnswer, type TestVector } from "./vector.js";

const COUNTS: Record<PaperOp, number> = {
  parameters: 200,
  weights: 130,
  field: 350,
  energy: 300,
  saddle: 200,
  step: 270,
  swap: 300,
  settle: 90,
  twoOpt: 240,
};
/** More for each operation that takes explicit parameters. */
const EXPLICIT_COUNT = 20;
/** A mistake that this many requests in a row do not show is left out in that operation. */
const TRIES = 120;
/** The sets share no id, so that answers to one cannot be graded by the other. */
const FIRST_ID: Record<Precision, number> = { float64: 1, float32: 10_001 };
/** Single precision is allowed these. */
const BELOW_FLOAT32 = ["single-precision", "error-1e-9", "swap-single-precision"];

export interface VectorOptions {
  /** Default: `"float64"`. */
  readonly precision?: Precision;
  /** Adds vectors that give A, B, D and N′ outright, after the others. Default: false. */
  readonly explicitParameters?: boolean;
}

/** The same vectors each time. Each is kept only once the mutant that it names has been seen to fail it. */
export function makeVectors({ precision = "float64", explicitParameters = false }: VectorOptions = {}): VectorFile {
  const mutants = [...arithmeticMutants(), ...behaviourMutants()].filter(
    ({ id }) => precision === "float64" || !BELOW_FLOAT32.includes(id),
  );
  const vectors: TestVector[] = [];
  for (const explicit of explicitParameters ? [false, true] : [false]) {
    for (const [seed, [op, count]] of (Object.entries(COUNTS) as [PaperOp, number][]).entries()) {
      const draw = drawsFrom(explicit ? 100 + seed : seed);
      const queue = mutants.filter(
        ({ ops, constraints }) => ops.includes(op) && (constraints?.explicit ?? false) === explicit,
      );
      const end = vectors.length + (explicit ? EXPLICIT_COUNT : count);
      for (let mutant = queue.shift(); mutant && vectors.length < end; mutant = queue.shift()) {
        const vector = vectorCatching(mutant, op, FIRST_ID[precision] + vectors.length, draw, precision);
        if (vector === undefined) continue;
        vectors.push(vector);
        queue.push(mutant);
      }
    }
  }
  return vectorFile(precision, vectors, mutants);
}

function vectorCatching(
  mutant: Mutant,
  op: PaperOp,
  id: number,
  draw: Draws,
  precision: Precision,
): TestVector | undefined {
  for (let tries = 0; tries < TRIES; tries++) {
    const request = drawRequest(draw, op, precision, mutant.constraints);
    const mistaken = answerOf(mutant.subject, request);
    // The reference is slow, and is not asked where the mistake changes nothing.
    if (JSON.stringify(mistaken) === JSON.stringify(answerOf(denseSubject({}), request))) continue;
    const key = answerKey(request, precision);
    const vector = key && { id, hunts: mutant.id, request, ...key };
    if (vector && checkAnswer(vector, mistaken).kind === "broken") return vector;
  }
  return undefined;
}
