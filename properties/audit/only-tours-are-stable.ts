import type { Decimal } from "decimal.js";
import type { SparsePoint } from "../../reference/extensions/sparse-stability.js";
import type { ExactNetwork } from "../../reference/paper/parameters.js";
import type { FloatNetwork } from "../compare/float-network.js";
import { exhaust } from "./exhaust.js";
import type { Status, Verdict } from "./points.js";
import { findSpurious } from "./search.js";

/** The verdict, and that on the weaker statement which leaves out faces of two or more dimensions. */
export type OnlyTours = Verdict & { readonly onVerticesAndEdges: Status };

/** Whether every stable point is a tour: by Theorems B and C of docs/how-to/choose-parameters.md, by a witness, or by exhaustion. */
export function onlyToursAreStable(network: FloatNetwork, seed: number): OnlyTours {
  const { isolated, faces } = sufficientConditions(network.exact);
  const proved = (reason: string): OnlyTours => ({ status: "proved", reason, onVerticesAndEdges: "proved" });
  if (isolated.length + faces.length === 0) return proved("The inequalities of Theorems B and C hold.");
  const facesOnly = isolated.length === 0;
  const onVerticesAndEdges = facesOnly ? "proved" : "undecided";

  const exhausted = exhaust(network.exact);
  if (exhausted === "none") return proved("Every face of the cube was ruled out, one by one.");
  const witness = exhausted === "unknown" ? findSpurious(network, { seed, facesOnly }) : exhausted;
  if (witness === undefined) {
    const unmet = (facesOnly ? faces : isolated).join("; ");
    const reason = `The search found no witness, and Theorem ${facesOnly ? "C" : "B"} needs ${unmet}.`;
    return { status: "undecided", reason, onVerticesAndEdges };
  }
  const free = dimension(witness);
  const place = ["vertex", "point inside an edge"][free] ?? `point inside a face of ${free} dimensions`;
  const reason = `This ${place} is stable, and is no tour.`;
  return { status: "refuted", reason, witness, onVerticesAndEdges: free < 2 ? "refuted" : onVerticesAndEdges };
}

function dimension({ active, denominator }: SparsePoint): number {
  return active.filter(({ value }) => value.lt(denominator)).length;
}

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
