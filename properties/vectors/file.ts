// A file of vectors: its format, and how it is written and read again.
import { z } from "zod";
import { readVersioned } from "../../formats/versioned.js";
import { InputError } from "../../model/errors.js";
import { FLOAT64, tourDefect, validateDistances, validateNetwork, validateState } from "../../model/network.js";
import { readResult } from "../../protocol/operations.js";
import { MisshapenResult } from "../../protocol/results.js";
import { precisionSchema } from "../runner/certificate.js";
import { checkAnswer, type TestVector, vectorSchema } from "./vector.js";

export const VECTORS_FORMAT = "hopfield-tsp/vectors";

export const vectorFileSchema = z.object({
  $schema: z.string().optional(),
  format: z.literal(VECTORS_FORMAT),
  formatVersion: z.literal(1),
  precision: precisionSchema,
  mistakes: z.record(z.string(), z.string()).describe('Each completes "a program in which …".'),
  vectors: z.array(vectorSchema).min(1),
});

export type VectorFile = z.infer<typeof vectorFileSchema>;

/** One JSON value, with each vector on a line of its own. */
export function writeVectors({ vectors, ...heading }: VectorFile): string {
  const lines = vectors.map((vector) => `    ${JSON.stringify(vector)}`).join(",\n");
  return `${JSON.stringify(heading, null, 2).slice(0, -2)},\n  "vectors": [\n${lines}\n  ]\n}\n`;
}

/** The requests alone, as lines of the protocol. */
export function writeRequests({ vectors }: VectorFile): string {
  return vectors.map(({ id, request }) => `${JSON.stringify({ id, ...request })}\n`).join("");
}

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
  if (checkAnswer(vector, expected).kind !== "held") throw new InputError("its own answer does not pass it");
}
