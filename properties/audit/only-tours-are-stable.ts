/**
 * Whether every stable point of Hopfield and Tank's energy is a tour. It is decided by Theorems B and C of
 * docs/theory/stability.md, by exhaustion, or by a witness.
 */

import type { Decimal } from "decimal.js";
import type { ExactNetwork } from "../../reference/paper/parameters.js";
import type { FloatNetwork } from "../compare/float-network.js";
import { exhaust } from "./exhaust.js";
import { failing, isSpurious, type OnlyTours, spurious, vertex } from "./points.js";
import { findSpurious } from "./search.js";

export function onlyToursAreStable(network: FloatNetwork, seed: number): OnlyTours {
  // Without a bias nothing switches a neuron on. All that follows may take C to be above 0.
  const empty = vertex([]);
  if (network.exact.scaled.C.isZero() && isSpurious(network.exact, empty)) return spurious(empty, "refuted");

  const { isolated, faces } = sufficientConditions(network.exact);
  const proved = (reason: string): OnlyTours => ({ status: "proved", reason, onVerticesAndEdges: "proved" });
  if (isolated.length + faces.length === 0) return proved("The inequalities of Theorems B and C hold.");
  const facesOnly = isolated.length === 0;
  const onVerticesAndEdges = facesOnly ? "proved" : "undecided";

  const exhausted = exhaust(network.exact);
  if (exhausted === "none") return proved("Every face of the cube was ruled out, one by one.");
  const witness = exhausted === "unknown" ? findSpurious(network, { seed, facesOnly }) : exhausted;
  if (witness !== undefined) return spurious(witness, onVerticesAndEdges);
  const unmet = (facesOnly ? faces : isolated).join("; ");
  const reason = `The search found no witness, and Theorem ${facesOnly ? "C" : "B"} needs ${unmet}.`;
  return { status: "undecided", reason, onVerticesAndEdges };
}

export interface Conditions {
  /** Those of Theorem B that fail. With none, no vertex and no point inside an edge is stable, unless it is a tour. */
  readonly isolated: string[];
  /** Those of Theorem C that fail. With none of either, no point inside a larger face is stable. */
  readonly faces: string[];
}

/** The theorems' inequalities, decided without rounding. Both sides of each carry the network's scale. */
export function sufficientConditions({ scaled: { A, B, C, D, bias }, m, dL, dU }: ExactNetwork): Conditions {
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
      "B > 3·D·dU": B.gt(longest.times(3)) || B.gte(bias),
    }),
    faces: failing({
      "B ≥ C·N′": B.gte(bias),
      "A ≥ C·N′": A.gte(bias) || (shortest.gt(0) && (m < 4 || repeatCosts(bias))),
    }),
  };
}
