import type { SparsePoint } from "../../reference/instability.js";
import type { FloatNetwork } from "../bounds/float-network.js";
import { exhaust } from "./exhaust.js";
import { findSpurious } from "./find-spurious.js";
import { sufficientConditions } from "./sufficient-conditions.js";
import type { Status, Verdict } from "./verdict.js";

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
