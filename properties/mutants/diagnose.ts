import type { Network, Real } from "../../model/network.js";
import { allWithin, type Nested } from "../compare/within.js";
import { formulaMutants } from "./arithmetic.js";
import { type DenseSubject, denseSubject } from "./model-terms.js";

/** Each mistake is tried with a dense T. */
const MAX_CITIES = 12;
const MAX_NAMED = 3;

export interface Symptom {
  readonly network: Network;
  /** Puts the failed request to another program. */
  ask(subject: DenseSubject): Nested<Real>;
  readonly actual: Nested<Real>;
  readonly bounds: Nested<number>;
  /** Whether the answer is as good as single precision gives. */
  readonly likeFloat32: boolean;
}

/** The known mistakes that give the subject's very answer, unless so many do that it says nothing. */
export function diagnose({ network, ask, actual, bounds, likeFloat32 }: Symptom): string | undefined {
  const tried = network.distances.length > MAX_CITIES ? [] : formulaMutants();
  const matches = tried.filter(({ changes }) => agree(actual, ask(denseSubject(changes)), bounds));
  if (matches.length === 0 && likeFloat32) {
    return "The error is no greater than single precision's. If the program computes in it, pass --precision float32.";
  }
  if (matches.length === 0 || matches.length > MAX_NAMED) return undefined;
  return `This is the answer of a program in which ${matches.map(({ description }) => description).join("; or ")}.`;
}

/** Both sides round, and a wrong formula's terms can be far larger than the right one's, for which the bounds hold. */
function agree(actual: Nested<Real>, mistaken: Nested<Real>, bounds: Nested<number>): boolean {
  return allWithin("", actual, mistaken, widened(mistaken, bounds)).kind === "held";
}

function widened(values: Nested<Real>, bounds: Nested<number>): Nested<number> {
  if (typeof values !== "object") return 2 * Number(bounds) + 1e-12 * Math.abs(Number(values));
  const parts = Object.entries(values).map(([key, part]) => [key, widened(part, Object(bounds)[key] ?? bounds)]);
  return Object.fromEntries(parts);
}
