/** Naming the causes of a failure of a program of protocol 2, from its answers to generic requests. */

import { isTextbook } from "../../../model/families.js";
import type { Cause } from "../../cause.js";
import type { DeclaredScope } from "../../generators/families.js";
import { roundedReplies, SINGLE } from "../printing.js";
import type { Diagnoser, Probed } from "../probing.js";
import { causesOfTerms } from "./causes.js";
import { allSingle, type Evidence, type Explanation, explain, predicts } from "./explain.js";
import { FITTED_OPS, type FittedOp, observe } from "./observations.js";
import { familyProbes, type Probes } from "./probes.js";

/** The fit costs the cube of the number of cities for each of many explanations, and T has their fourth power. */
const MAX_CITIES = { weights: 20, other: 32 };

export async function gatherEvidence(subject: Probed, op: FittedOp, probes: Probes): Promise<Evidence> {
  const answers = async (kind: keyof Probes): Promise<Evidence["alike"]> =>
    observe(op, await subject.answersTo(probes[kind]));
  return { alike: await answers("alike"), varied: await answers("varied"), fresh: await answers("fresh") };
}

export interface Examination {
  readonly explanation: Explanation;
  /** The mistakes in its formulas. */
  readonly mistakes: readonly Cause[];
  /** Rounding that it has not declared, and without which its answers cannot be explained. */
  readonly noise: readonly Cause[];
  /** Rounding in its replies that is too slight for that. A claim's bounds are tighter, so it can still break one. */
  readonly slightNoise: readonly Cause[];
}

/** How one operation differs from what is declared, or undefined if nothing that was tried predicts its answers. */
export async function examine(subject: Probed, op: FittedOp, scope: DeclaredScope): Promise<Examination | undefined> {
  const { accepts, dynamics, digits = Infinity } = scope.declared;
  if (accepts.minCities > MAX_CITIES[op === "weights" ? op : "other"]) return undefined;
  const evidence = await gatherEvidence(subject, op, familyProbes(op, scope));
  const explanation = explain(op, evidence, scope);
  if (explanation === undefined) return undefined;
  const { variants, terms, precision, printing } = explanation;
  const all = [...evidence.alike, ...evidence.varied];
  const { network } = all[0];
  const values = all.map((each) => Object.entries({ ...each.network.parameters, n: each.network.distances.length }));
  const fixed = Object.fromEntries(values[0].filter(([, value], k) => values.every((other) => other[k][1] === value)));
  const seenIn = op === "energy" || op === "weights" ? op : "field";
  const ofTerms = isTextbook(network)
    ? causesOfTerms({ family: network.family, fixed, terms, seenIn, leaks: dynamics.tau !== null })
    : [];
  const mistakes = [...variants.map(({ term, text }) => ({ term, text })), ...ofTerms];
  const single = precision !== scope.precision;
  // An error as small as single precision's may have another cause, for which printing must not be blamed.
  if (single && !allSingle(all, printing)) return { explanation, mistakes, noise: [], slightNoise: [] };
  const rounded = printing !== undefined && printing.digits < digits ? [roundedReplies(printing)] : [];
  const isNeeded = !all.every((answer) => predicts({ ...explanation, printing: undefined }, answer));
  return {
    explanation,
    mistakes,
    noise: [...(single ? [SINGLE] : []), ...(isNeeded ? rounded : [])],
    slightNoise: printing !== undefined && printing.digits > 12 && printing.digits < 16 ? rounded : [],
  };
}

const examined = new WeakMap<Probed, Map<FittedOp, Examination | undefined>>();

/** Each operation is examined once in a run. Its causes are given for a failure only if they predict that too. */
export const diagnoseFamily: Diagnoser = async (subject, scope, failure) => {
  const ops = FITTED_OPS.filter((op) => failure.some(({ request }) => request.op === op));
  if (failure.some(({ request, answer }) => answer === undefined || !ops.some((op) => op === request.op))) return [];
  const known = examined.get(subject) ?? new Map<FittedOp, Examination | undefined>();
  examined.set(subject, known);
  const [needed, possible]: Cause[][] = [[], []];
  for (const op of ops) {
    if (!known.has(op)) known.set(op, await examine(subject, op, scope as DeclaredScope));
    const examination = known.get(op);
    const answers = observe(op, failure);
    if (examination === undefined || !answers.every((answer) => predicts(examination.explanation, answer))) return [];
    const { explanation, mistakes, noise, slightNoise } = examination;
    const shows = !answers.every((answer) => predicts({ ...explanation, variants: [], terms: [] }, answer));
    if (shows) needed.push(...mistakes, ...noise);
    else possible.push(...noise, ...slightNoise);
  }
  return [...new Map((needed.length > 0 ? needed : possible).map((cause) => [cause.text, cause])).values()];
};
