/** The weight of a term as a sum of products of the user's parameters, such as A + B or C·sigma, and how it is written. */

import {
  type Coefficient,
  FAMILY_PARAMETERS,
  type FamilyParameters,
  type TextbookFamily,
} from "../../../model/families.js";
import { total } from "../../grid.js";
import { floatCoefficients } from "../../textbook.js";
import { shortest } from "./least-squares.js";
import type { WeightedTerm } from "./terms.js";

export type Weight = readonly Omit<WeightedTerm, "term">[];

/** Read off the reference, whose coefficients are linear in each parameter. */
export function declaredWeight(family: TextbookFamily, coefficient: Coefficient): Weight {
  const names: readonly string[] = FAMILY_PARAMETERS[family];
  const at = (...ones: string[]): number => {
    const parameters = Object.fromEntries(names.map((name) => [name, Number(ones.includes(name))]));
    return floatCoefficients({ family, parameters })[coefficient];
  };
  const parts = [
    ...names.flatMap((name, k) => [
      { factors: [name], weight: at(name) - at() },
      ...names
        .slice(k + 1)
        .map((other) => ({ factors: [name, other], weight: at(name, other) - at(name) - at(other) + at() })),
    ]),
    { factors: [], weight: at() },
  ];
  return parts.filter(({ weight }) => weight !== 0).map((part) => ({ ...part, doubt: 0 }));
}

export function times(weight: Weight, by: number, factor?: string): Weight {
  return weight.map((part) => ({
    factors: factor === undefined ? part.factors : [...part.factors, factor],
    weight: part.weight * by,
    doubt: part.doubt * Math.abs(by),
  }));
}

/** With the fixed parameters put in, like products added up, and each number as short as its doubt allows. */
export function simplified(weight: Weight, fixed: FamilyParameters = {}): Weight {
  const parts = weight.map(({ factors, ...part }) => {
    const by = factors.reduce((product, name) => product * (fixed[name] ?? 1), 1);
    return times([{ ...part, factors: factors.filter((name) => !(name in fixed)).sort() }], by)[0];
  });
  const keys = [...new Set(parts.map(({ factors }) => factors.join()))];
  return keys.flatMap((key) => {
    const like = parts.filter(({ factors }) => factors.join() === key);
    const doubt = total(like.map((part) => part.doubt + 1e-12 * Math.abs(part.weight)));
    const sum = shortest(total(like.map((part) => part.weight)), doubt);
    return sum === 0 ? [] : { factors: like[0].factors, weight: sum, doubt };
  });
}

export function areEqual(first: Weight, second: Weight, fixed: FamilyParameters): boolean {
  return simplified([...first, ...times(second, -1)], fixed).length === 0;
}

export function writeNumber(value: number): string {
  return String(Number(value.toPrecision(10))).replace(/^-/, "−");
}

/** Signed summands as one sum. */
export function writeSum(summands: readonly string[]): string {
  return summands.join(" + ").replaceAll("+ −", "− ") || "0";
}

export function writeProduct(weight: number, factors: readonly string[]): string {
  const product = factors.join("·");
  if (product === "") return writeNumber(weight);
  const sign = weight < 0 ? "−" : "";
  if (Math.abs(weight) === 1) return sign + product;
  return Math.abs(weight) === 0.5 ? `${sign}${product}/2` : `${writeNumber(weight)}·${product}`;
}

function writeWeight(weight: Weight): string {
  return writeSum(weight.map((part) => writeProduct(part.weight, part.factors)));
}

/** A declared weight, with its value where parameters are fixed. */
export function writeDeclared(weight: Weight, fixed: FamilyParameters): string {
  const [symbols, value] = [writeWeight(simplified(weight)), writeWeight(simplified(weight, fixed))];
  return symbols === value ? symbols : `${symbols} (${value})`;
}

/** A fitted weight. If it has the value of just one fixed parameter, or of its double, half or negative, that is named. */
export function writeFitted(weight: Weight, fixed: FamilyParameters): string {
  for (const by of [1, -1, 2, 0.5]) {
    const named = Object.keys(fixed)
      .filter((name) => name !== "sigma" && fixed[name] !== 0)
      .map((name): Weight => [{ factors: [name], weight: by, doubt: 0 }])
      .filter((candidate) => areEqual(weight, candidate, fixed));
    if (named.length === 1) return writeDeclared(named[0], fixed);
    if (named.length > 1) break;
  }
  return writeWeight(simplified(weight, fixed));
}
