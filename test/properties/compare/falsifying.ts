// Real answers of the solver, in which a test then falsifies one thing.

import { documentedSettings } from "../../../properties/compare/wiring.js";
import { watchedTrials } from "../../../properties/generators/watched-trials.js";
import { generateCase } from "../../../properties/runner/case.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";

export const firstCase = (given) => generateCase(given, 1, "falsified", 0).value;

export async function watched(shape) {
  const request = firstCase(watchedTrials(shape));
  const { fixedEdges, options } = request;
  const distances = request.distances ?? (await optimizedSubject.measure(request));
  const settings = documentedSettings(distances.length, options, fixedEdges);
  return { ...(await optimizedSubject.watchSolve(request)), distances, fixedEdges, settings };
}

/** A copy of `value`, after `change` has worked on it. */
export function falsified(value, change) {
  const copy = structuredClone(value);
  change(copy);
  return copy;
}

/** The message of an outcome that is broken, and the kind of any other. A finding must say what it expected. */
export function said({ kind, finding }) {
  if (finding && [finding.message, finding.expected].includes("")) throw new Error("A finding leaves a text empty.");
  return finding?.message ?? kind;
}

export const beyondRounding = (what) => `${what} is further from the exact value than rounding can explain.`;
