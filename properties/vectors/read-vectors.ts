import { MisshapenResult, readResult } from "../../formats/protocol/read-result.js";
import { readVersioned } from "../../formats/read-versioned.js";
import { InputError } from "../../model/errors.js";
import { FLOAT64, tourDefect, validateDistances, validateNetwork, validateState } from "../../model/network.js";
import { judgeAnswer } from "./judge-answer.js";
import { type TestVector, VECTORS_FORMAT, type VectorFile, vectorFileSchema } from "./vector-file.js";

const RULES: Record<string, readonly TestVector["rule"][]> = {
  swap: ["equal"],
  twoOpt: ["two-optimal"],
  settle: ["within", "any-tour"],
};

/** A stored file of vectors. One that is damaged must neither pass a program nor get it blamed. */
export function readVectors(json: unknown, file: string): VectorFile {
  const stored = readVersioned(json, file, VECTORS_FORMAT, vectorFileSchema);
  const ids = new Set<number>();
  for (const vector of stored.vectors) {
    try {
      if (ids.has(vector.id)) throw new InputError("its id is used twice");
      ids.add(vector.id);
      validate(vector);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof MisshapenResult)) throw error;
      throw new InputError(`a damaged ${VECTORS_FORMAT} file: vector ${vector.id}: ${error.message}`, { file });
    }
  }
  return stored;
}

function validate(vector: TestVector): void {
  const { request, rule, expected } = vector;
  if (!(RULES[request.op] ?? ["within"]).includes(rule)) throw new InputError(`${rule} is no rule for ${request.op}`);
  if (request.op === "twoOpt") {
    validateDistances(request.distances, 0, FLOAT64);
    const defect = tourDefect(request.tour, request.distances.length);
    if (defect !== undefined) throw new InputError(`not a tour: ${defect}`);
  } else {
    const { length: n } = request.network.distances;
    validateNetwork(request.network, FLOAT64);
    if ("state" in request) validateState(request.state, n, n - request.network.chains, FLOAT64);
  }
  if (expected === null) return;
  readResult(request.op, request, expected);
  if (judgeAnswer(vector, expected).kind !== "held") throw new InputError("its own answer does not pass it");
}
