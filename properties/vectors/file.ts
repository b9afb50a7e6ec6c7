// A file of vectors: its format, and how it is written and read again.
import { z } from "zod";
import { readVersioned } from "../../formats/versioned.js";
import { InputError } from "../../model/errors.js";
import {
  asPaperNetwork,
  type Declaration,
  isTextbook,
  validateDynamics,
  validateFamilyNetwork,
} from "../../model/families.js";
import { FLOAT64, tourDefect, validateDistances, validateNetwork, validateState } from "../../model/network.js";
import { declarationSchema } from "../../protocol/hello.js";
import { readResult } from "../../protocol/operations.js";
import { MisshapenResult } from "../../protocol/results.js";
import type { Precision } from "../claim.js";
import type { Mutant } from "../mutants/mutant.js";
import { precisionSchema } from "../runner/certificate.js";
import { checkAnswer, type TestVector, vectorSchema } from "./vector.js";

export const VECTORS_FORMAT = "hopfield-tsp/vectors";

export const vectorFileSchema = z.object({
  $schema: z.string().optional(),
  format: z.literal(VECTORS_FORMAT),
  formatVersion: z.literal([1, 2]).describe("It is 2 for the vectors of a declared model."),
  precision: precisionSchema,
  declared: declarationSchema.optional().describe("The model and the dynamics that the vectors are for."),
  mistakes: z.record(z.string(), z.string()).describe('Each completes "a program in which …".'),
  vectors: z.array(vectorSchema).min(1),
});

export type VectorFile = z.infer<typeof vectorFileSchema>;

export function vectorFile(
  precision: Precision,
  vectors: TestVector[],
  mutants: readonly Mutant[],
  declared?: Declaration,
): VectorFile {
  const caught = mutants.filter(({ id }) => vectors.some(({ hunts }) => hunts === id));
  return {
    $schema: "hopfield-tsp/schemas/vectors.schema.json",
    format: VECTORS_FORMAT,
    formatVersion: declared === undefined ? 1 : 2,
    precision,
    declared,
    mistakes: Object.fromEntries(caught.map(({ id, description }) => [id, description])),
    vectors,
  };
}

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
  energy: ["within", "difference"],
};

/** A stored file of vectors. One that is damaged must neither pass a program nor get it blamed. */
export function readVectors(json: unknown, file: string): VectorFile {
  const stored = readVersioned(json, file, VECTORS_FORMAT, vectorFileSchema, 2);
  const ids = new Set<number>();
  for (const vector of stored.vectors) {
    try {
      if (ids.has(vector.id)) throw new InputError("its id is used twice");
      ids.add(vector.id);
      validate(vector, stored.vectors);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof MisshapenResult)) throw error;
      throw new InputError(`a damaged ${VECTORS_FORMAT} file: vector ${vector.id}: ${error.message}`, { file });
    }
  }
  return stored;
}

function validate(vector: TestVector, all: readonly TestVector[]): void {
  const { request, rule, expected } = vector;
  if (!(RULES[request.op] ?? ["within"]).includes(rule)) throw new InputError(`${rule} is no rule for ${request.op}`);
  if (request.op === "twoOpt") {
    validateDistances(request.distances, 0, FLOAT64);
    const defect = tourDefect(request.tour, request.distances.length);
    if (defect !== undefined) throw new InputError(`not a tour: ${defect}`);
  } else {
    const { network } = request;
    const { length: n } = network.distances;
    if (isTextbook<number>(network)) validateFamilyNetwork(network, FLOAT64);
    else validateNetwork(asPaperNetwork<number>(network), FLOAT64);
    if ("state" in request) validateState(request.state, n, n - network.chains, FLOAT64);
    if ("dynamics" in request) validateDynamics(request.dynamics, FLOAT64);
  }
  if (
    vector.rule === "difference" &&
    !all.some(({ id, request }) => id === vector.from && id !== vector.id && request.op === "energy")
  ) {
    throw new InputError(`there is no other energy with the id ${vector.from}`);
  }
  if (expected === null) return;
  readResult(request.op, request, expected);
  if (checkAnswer(vector, expected, 0).kind !== "held") throw new InputError("its own answer does not pass it");
}
