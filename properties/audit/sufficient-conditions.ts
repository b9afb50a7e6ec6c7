import type { Decimal } from "decimal.js";
import type { ExactNetwork } from "../../reference/exact-network.js";

export interface Conditions {
  /** Those of Theorem B that fail. With none, no vertex and no point inside an edge is stable, unless it is a tour. */
  readonly isolated: string[];
  /** Those of Theorem C that fail. With none of either, no point inside a larger face is stable. */
  readonly faces: string[];
}

/** The inequalities of docs/how-to/choose-parameters.md, decided without rounding. Both sides of each carry the network's scale. */
export function sufficientConditions({ A, B, C, D, m, bias, dL, dU }: ExactNetwork): Conditions {
  const drive = bias.minus(C.times(m));
  const [shortest, longest] = [D.times(dL), D.times(dU)];
  const repeatCosts = (price: Decimal): boolean =>
    m === 2 ? A.gte(price) : A.plus(shortest).gte(price) && A.times(2).gte(price);
  const repeat = m === 2 ? "A" : "min(A + D·dL, 2A)";
  return {
    isolated: failing({
      "2·D·dU ≤ C·(N′ − m)": longest.times(2).lte(drive),
      "B ≥ C·(N′ − m + 1)": B.gte(drive.plus(C)),
      [`${repeat} ≥ C·(N′ − m + 1)`]: repeatCosts(drive.plus(C)),
      "B > 3·D·dU": B.gt(longest.times(3)),
    }),
    faces: failing({
      "D·dL > 0": shortest.gt(0),
      "B ≥ C·N′": B.gte(bias),
      [`${repeat} ≥ C·N′`]: m < 4 || repeatCosts(bias),
    }),
  };
}

function failing(conditions: Record<string, boolean>): string[] {
  return Object.keys(conditions).filter((name) => !conditions[name]);
}
