/** The eight coefficients that a program was found to have, and the family that has them. */

import { COEFFICIENTS, type Coefficient, type FamilyParameters, type TextbookFamily } from "../../../model/families.js";
import { total } from "../../grid.js";
import { type FloatCoefficients, floatCoefficients } from "../../textbook.js";
import { shortest } from "./least-squares.js";
import type { FittedOp } from "./observations.js";
import type { WeightedTerm } from "./terms.js";

export interface Recognised {
  readonly family: TextbookFamily;
  readonly parameters: FamilyParameters;
  readonly coefficients: FloatCoefficients;
}

export interface Fit {
  readonly op: FittedOp;
  readonly terms: readonly WeightedTerm[];
  /** The number of cities, if the program takes only one. Its bias then cannot be split. */
  readonly cities?: number;
  /** Whether it was asked about states of 0 and 1 only, on which the bias and the own-output term are one. */
  readonly onVertices: boolean;
}

/** Where the answers leave a choice of coefficients, it is made as the textbooks make it. */
function coefficientsFrom({ op, terms, cities, onVertices }: Fit): FloatCoefficients {
  const entries = COEFFICIENTS.map((name) => [
    name,
    total(terms.filter(({ term }) => term === name).map(({ weight }) => weight)),
  ]);
  const k: Record<Coefficient, number> = Object.fromEntries(entries);
  if (op === "energy") k.f = k.g = (k.f + k.g) / 2;
  if (onVertices) [k.beta, k.s] = [k.beta + (k.s - k.a - k.b) / 2, k.a + k.b];
  if (cities !== undefined) [k.beta, k.betaPerCity] = [k.beta + (k.betaPerCity - k.c) * cities, k.c];
  if (op === "weights") [k.beta, k.betaPerCity] = [0, k.c];
  return k;
}

/** The most special family that has these coefficients, with parameters as short as the fit allows. */
export function recognise(fit: Fit): Recognised {
  const k = coefficientsFrom(fit);
  const doubtOf = (...names: Coefficient[]): number =>
    total(
      fit.terms
        .filter(({ term }) => names.some((name) => name === term))
        .map(({ doubt, weight }) => doubt + 2 ** -46 * Math.abs(weight)),
    );
  const penalties = doubtOf("a", "b", "s", "beta", "betaPerCity") + doubtOf("c") * (fit.cities ?? 1);
  const doubts = { f: doubtOf("f", "g"), g: doubtOf("f", "g"), a: doubtOf("a"), b: doubtOf("b"), c: doubtOf("c") };
  const doubt = (name: Coefficient): number => Object(doubts)[name] ?? penalties;
  const general = Object.fromEntries(COEFFICIENTS.map((name) => [name, shortest(k[name], doubt(name))]));
  const { a: A, b: B, c: C, s: F, f: D } = general;
  const sigma = C === 0 ? 0 : shortest(k.beta / k.c, (penalties + Math.abs(k.beta / C) * doubts.c) / Math.abs(C));

  // A QUBO's builder may keep the linear terms apart, or put them on the diagonal. On 0/1 states that is all one.
  const isQubo = fit.op === "energy" && [0, 2, 4].some((times) => Math.abs(F - times * A) <= 4 * penalties);
  const candidates: [TextbookFamily, FamilyParameters][] = [
    ["hopfield-tank", { A, B, C, D, sigma }],
    ["sum-to-one", { A, B, C, D, F }],
    ["sum-to-one-forward", { A, D }],
  ];
  const compared = COEFFICIENTS.filter((name) => fit.op !== "weights" || !name.startsWith("beta"));
  const [family, parameters] = candidates.find(([family, parameters]) => {
    const exact = floatCoefficients({ family, parameters });
    return compared.every((name) => Math.abs(exact[name] - k[name]) <= 4 * doubt(name) + Math.abs(sigma) * doubts.c);
  }) ?? ["general", general];
  const coefficients = floatCoefficients({ family, parameters });
  return isQubo && family === "sum-to-one" && A === B && C === 0 && D === 1
    ? { family: "qubo", parameters: { penalty: A / 2 }, coefficients }
    : { family, parameters, coefficients };
}
