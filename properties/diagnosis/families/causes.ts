/** Fitted terms as causes: each mistake once, in the user's own parameters. */

import { COEFFICIENTS, type Coefficient, type FamilyParameters, type TextbookFamily } from "../../../model/families.js";
import type { Cause, Term } from "../../cause.js";
import { END_TERMS, FIELD_TERMS, GENERAL_TERMS, LEAK_TERMS, MISTAKEN_TERMS, type WeightedTerm } from "./terms.js";
import {
  areEqual,
  declaredWeight,
  simplified,
  times,
  type Weight,
  writeDeclared,
  writeFitted,
  writeNumber,
  writeProduct,
  writeSum,
} from "./weights.js";

export interface Comparison {
  readonly family: TextbookFamily;
  /** The parameters that are the same in every request, with `n` if the number of cities is. */
  readonly fixed: FamilyParameters;
  /** What the program has beyond the declared terms. */
  readonly terms: readonly WeightedTerm[];
  /** An energy has one length term for the two links of the field, and weights have no bias. */
  readonly seenIn: "field" | "energy" | "weights";
  readonly leaks: boolean;
}

/** The eight coefficients, with the whole bias under `beta`. */
type Part = Exclude<Coefficient, "betaPerCity">;
const PARTS = COEFFICIENTS.filter((name): name is Part => name !== "betaPerCity");

const NAMES: Record<Part, string> = {
  a: "the row penalty (one position for each city)",
  b: "the column penalty (one city in each position)",
  c: "the global penalty on the sum of all outputs",
  s: "the term in a neuron's own output",
  f: "the distance term of the next position",
  g: "the distance term of the previous position",
  beta: "the bias",
};

/** The declared weights and the program's, part by part. */
class Weights {
  constructor(readonly comparison: Comparison) {}

  get fixed(): FamilyParameters {
    return this.comparison.fixed;
  }

  added(term: string): Weight {
    return this.comparison.terms.filter((each) => each.term === term);
  }

  private gathered(part: Part, weightOf: (name: Coefficient) => Weight): Weight {
    const { seenIn } = this.comparison;
    if (part === "beta")
      return seenIn === "weights" ? [] : [...weightOf(part), ...times(weightOf("betaPerCity"), 1, "n")];
    if (seenIn !== "energy" || (part !== "f" && part !== "g")) return weightOf(part);
    return part === "f" ? times([...weightOf("f"), ...weightOf("g")], 0.5) : [];
  }

  declared(part: Part): Weight {
    return this.gathered(part, (name) => declaredWeight(this.comparison.family, name));
  }

  excess(part: Part): Weight {
    return this.gathered(part, (name) => this.added(name));
  }

  actual(part: Part): Weight {
    return [...this.declared(part), ...this.excess(part)];
  }

  isZero(weight: Weight): boolean {
    return areEqual(weight, [], this.fixed);
  }

  name(part: Part): string {
    return this.comparison.seenIn === "energy" && part === "f" ? "the tour's length L" : NAMES[part];
  }

  cause(term: Term, sentences: string): Cause {
    const text = this.comparison.seenIn === "energy" ? `In the energy, ${sentences}` : sentences;
    return { term, text: text[0].toUpperCase() + text.slice(1) };
  }
}

export function causesOfTerms(comparison: Comparison): Cause[] {
  const weights = new Weights(comparison);
  const replaced = new Set<Part>();
  const mistaken = Object.keys(MISTAKEN_TERMS).flatMap((name) => mistakenTerm(weights, name, replaced));
  const wrong = PARTS.filter((part) => !replaced.has(part) && !weights.isZero(weights.excess(part)));
  const ofWeights =
    rescaled(weights, wrong) ??
    wrong.filter((part) => !follows(weights, part)).map((part) => misweighted(weights, part));
  return [...ofWeights, ...mistaken, ...wrapAround(weights), ...leak(weights)];
}

/** A penalty with a wrong weight takes its own-output term and its share of the bias with it. That is one mistake. */
function follows(weights: Weights, part: Part): boolean {
  const { family } = weights.comparison;
  const [a, b, c, s] = (["a", "b", "c", "s"] as const).map((each) => weights.excess(each));
  const onVertices = family === "qubo" && weights.comparison.seenIn === "energy";
  const expected: Partial<Record<Part, Weight[]>> =
    family === "hopfield-tank"
      ? { s: [[...a, ...b]], beta: [[...times(c, 1, "n"), ...times(c, 1, "sigma")]] }
      : { beta: [[], times(s, -0.5)].map((own) => [...a, ...b, ...times(c, 1, "n"), ...own]) };
  // On states of 0 and 1 the two terms are one, and the fit gives all of it to the own output.
  if (onVertices) expected.s = [times([...a, ...b, ...times(c, 1, "n")], 2)];
  return (
    family !== "general" &&
    (expected[part] ?? []).some((weight) => areEqual(weights.excess(part), weight, weights.fixed))
  );
}

function misweighted(weights: Weights, part: Part): Cause {
  const { fixed } = weights;
  const { n: _n, ...parameters } = fixed;
  const [actual, declared] = [weights.actual(part), weights.declared(part)];
  const [name, right] = [weights.name(part), writeDeclared(declared, fixed)];
  const [is, be] = part === "beta" ? ["is", "be"] : ["is weighted by", "be by"];
  if (weights.isZero(actual)) {
    const hint =
      part === "s" && weights.comparison.family === "hopfield-tank"
        ? " The sums over a row and a column should leave the neuron itself out."
        : "";
    return weights.cause(
      part,
      `${name} is missing, and should ${part === "beta" ? "be" : "be weighted by"} ${right}.${hint}`,
    );
  }
  const has = writeFitted(simplified(actual, fixed), parameters);
  if (weights.isZero(declared))
    return weights.cause(part, `${name} ${is} ${has}, and the declared model has no such term.`);
  const sign = weights.isZero([...actual, ...declared]) ? " has the wrong sign: it" : "";
  return weights.cause(part, `${name}${sign} ${is} ${has}, and should ${be} ${right}.`);
}

/** One cause, if every term is the same multiple of what it should be. */
function rescaled(weights: Weights, wrong: readonly Part[]): Cause[] | undefined {
  const { fixed } = weights;
  const present = PARTS.filter((part) => !weights.isZero(weights.declared(part)));
  if (wrong.length < 3 || wrong.join() !== present.join()) return undefined;
  const [[actual], [declared]] = [weights.actual(wrong[0]), weights.declared(wrong[0])].map((weight) =>
    simplified(weight, fixed),
  );
  const factor = (actual?.weight ?? 0) / declared.weight;
  if (!present.every((part) => areEqual(weights.actual(part), times(weights.declared(part), factor), fixed)))
    return undefined;
  const how =
    factor === -1
      ? "has the wrong sign"
      : factor === 0
        ? "is missing"
        : `is ${writeNumber(factor)} times what it should be`;
  return [weights.cause("other", `every term${weights.comparison.seenIn === "energy" ? "" : " of the field"} ${how}.`)];
}

function mistakenTerm(weights: Weights, name: string, replaced: Set<Part>): Cause[] {
  const weight = weights.added(name);
  if (weights.isZero(weight)) return [];
  const { replaces, formula, hint } = MISTAKEN_TERMS[name];
  const inEnergy = weights.comparison.seenIn === "energy";
  const part = replaces === "betaPerCity" ? "beta" : inEnergy && replaces === "g" ? "f" : replaces;
  const written = (text: string): string =>
    inEnergy ? `the sum of v[x,i]·${text.replace(/^−/, "")}` : text.replace(/^−/, "");
  const standsIn = part === "beta" ? !weights.isZero(weights.excess(part)) : weights.isZero(weights.actual(part));
  if (!standsIn) {
    const by = writeFitted(inEnergy ? times(weight, 0.5) : weight, weights.fixed);
    return [
      weights.cause(part, `there is a term that the model lacks: ${written(formula)}, weighted by ${by}. ${hint}`),
    ];
  }
  replaced.add(part);
  if (name === "samePosition" && weights.isZero(weights.actual("g"))) replaced.add("g");
  const right = written(GENERAL_TERMS[replaces].formula);
  return [weights.cause(part, `${weights.name(part)} uses ${written(formula)}, and should use ${right}. ${hint}`)];
}

function wrapAround(weights: Weights): Cause[] {
  const inEnergy = weights.comparison.seenIn === "energy";
  const clauses = (["f", "g"] as const).flatMap((link) => {
    const present = Object.entries(END_TERMS).filter(
      ([name]) => name[0] === link && !weights.isZero(weights.added(name)),
    );
    if (present.length === 0) return [];
    const [end, right] =
      link === "f" ? ["after the last position", "the first"] : ["before the first position", "the last"];
    const missing = weights.isZero([
      ...weights.actual(link),
      ...times(weights.added(`${link}Wrap`), inEnergy ? 0.5 : 1),
    ]);
    if (!missing) return [`the link ${end} is not like the others`];
    const [, instead] = present.find(([name]) => name !== `${link}Wrap`) ?? [];
    return [`${end} comes ${instead?.formula ?? "nothing"}, where ${right} should`];
  });
  if (clauses.length === 0) return [];
  const advice = "Take the positions modulo n, so that the tour closes.";
  return [weights.cause("wrap-around", `the distance term does not wrap around: ${clauses.join(", and ")}. ${advice}`)];
}

function leak(weights: Weights): Cause[] {
  const { leaks } = weights.comparison;
  const names = Object.keys(LEAK_TERMS);
  if (names.every((name) => weights.isZero(weights.added(name)))) return [];
  const summands = names.flatMap((name) => {
    const declared = name === "leak" && leaks ? [{ factors: [], weight: 1, doubt: 0 }] : [];
    return simplified([...declared, ...weights.added(name)], weights.fixed).map(({ weight, factors }) =>
      writeProduct(-weight, [...factors, FIELD_TERMS[name].formula.slice(1)]),
    );
  });
  if (summands.length === 0) {
    return [{ term: "leak", text: 'The leak −u/tau is missing from du/dt. If that is meant, declare "tau": null.' }];
  }
  const should = leaks ? "should be −u/tau" : 'the program declares none, with "tau": null';
  return [{ term: "leak", text: `The leak in du/dt is ${writeSum(summands)}, and ${should}.` }];
}
