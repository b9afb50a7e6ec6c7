/** What answers the requests of `hopfield-tsp oracle`: the reference, or the built-in solver. */

import { asPaperNetwork } from "../../model/families.js";
import type { PaperOp } from "../../protocol/operations.js";
import type { OracleBackend } from "../../protocol/server.js";
import { optimizedSubject } from "../subjects/optimized-subject.js";
import { referenceSubject } from "../subjects/reference-subject.js";

/** The reference, for every family. An answer at a limit takes seconds. */
export function referenceBackend(digits = 40): OracleBackend {
  const subject = referenceSubject(digits);
  return {
    name: subject.name,
    features: subject.features ?? [],
    // This is below the limits, because `certify` asks for many whole runs.
    maxCities: 8,
    limits: {
      parameters: 500,
      weights: 24,
      field: 500,
      energy: 500,
      saddle: 100,
      step: 500,
      swap: 4,
      settle: 12,
      twoOpt: 100,
      advance: 500,
      run: 12,
    },
    answer: ({ id: _id, op, ...request }) => subject[op](request as never),
  };
}

/** The built-in solver, for the paper's model. Its limits are those of a line: 500² distances and 32⁴ weights fit in one. */
export function optimizedBackend(): OracleBackend {
  return {
    name: optimizedSubject.name,
    features: optimizedSubject.features ?? [],
    maxCities: 32,
    limits: {
      parameters: 500,
      weights: 32,
      field: 500,
      energy: 500,
      saddle: 500,
      step: 500,
      swap: 4,
      settle: 500,
      twoOpt: 500,
    },
    answer: ({ id: _id, op, ...request }) => {
      const paper = "network" in request ? { ...request, network: asPaperNetwork(request.network) } : request;
      return optimizedSubject[op as PaperOp](inFloat64(paper) as never);
    },
  };
}

/** Each decimal string becomes the nearest double. */
function inFloat64(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return Number(value);
  if (Array.isArray(value)) return value.map(inFloat64);
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, inFloat64(item)]));
}
