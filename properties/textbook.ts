/** A network of a textbook family in doubles: its coefficients, and its distances as its field sees them. */

import type { Coefficient, FamilyNetwork, TextbookFamily } from "../model/families.js";
import type { Matrix } from "../model/network.js";
import { coefficientsOf, exactParameters } from "../reference/extensions/families.js";
import { greatest, mapGrid } from "./grid.js";

export type TextbookNetwork = FamilyNetwork & { readonly family: TextbookFamily };
export type FloatCoefficients = Readonly<Record<Coefficient, number>>;

export function floatCoefficients({
  family,
  parameters,
}: Pick<TextbookNetwork, "family" | "parameters">): FloatCoefficients {
  const exact = coefficientsOf(family, exactParameters(parameters));
  return Object.fromEntries(Object.entries(exact).map(([name, value]) => [name, Number(value)])) as FloatCoefficients;
}

/** The distances as the field sees them: normalised, and with a diagonal of 0. */
export function normalisedDistances({
  distances,
  normalise = "none",
}: Pick<FamilyNetwork, "distances" | "normalise">): Matrix {
  const hollow = mapGrid(distances, (d, x, y) => (x === y ? 0 : d));
  const divisor = normalise === "none" ? 1 : normalise === "max" ? greatest(hollow) || 1 : normalise;
  return mapGrid(hollow, (d) => d / divisor);
}
