/** Claims about a program of protocol 2, whose networks are of the family that it declares. */

import type { Declaration, FamilyNetwork } from "../../../model/families.js";
import type { ProtocolOp, ProtocolOperations } from "../../../protocol/operations.js";
import { type Claim, listing } from "../../claim.js";
import type { Draws } from "../../generators/draws.js";
import { casesOfEverySize, type DeclaredScope, type Listing, type StateKind } from "../../generators/families.js";
import type { Outcome } from "../../outcome.js";

interface Definition<Network extends FamilyNetwork, Case, Needs extends ProtocolOp>
  extends Pick<Claim, "id" | "statement">,
    Listing {
  /** Default: `"textbook"`. */
  readonly about?: "declared";
  readonly needs: readonly Needs[];
  inapplicable?(declared: Declaration): string | undefined;
  draw(draw: Draws, network: Network, kind: StateKind, scope: DeclaredScope): Case;
  check(subject: Pick<ProtocolOperations<FamilyNetwork>, Needs>, input: Case, scope: DeclaredScope): Promise<Outcome>;
}

/** A claim that can also draw its case on a network that is given, as `certify --instance` needs. */
export interface DeclaredClaim extends Claim, Pick<Listing, "maxCities"> {
  draw(draw: Draws, network: FamilyNetwork, kind: StateKind, scope: DeclaredScope): unknown;
}

/** A claim that is tried at every size that the program accepts, on each kind of state. */
export function declaredClaim<
  Network extends FamilyNetwork,
  Case extends { readonly network: FamilyNetwork },
  Needs extends ProtocolOp,
>(definition: Definition<Network, Case, Needs>): DeclaredClaim {
  const { id, statement, about = "textbook", needs, minCities, inapplicable, draw, check } = definition;
  const cases = listing((scope) =>
    casesOfEverySize(scope, definition, draw as Definition<FamilyNetwork, Case, Needs>["draw"]),
  );
  return {
    id,
    statement,
    source: "docs/theory/families.md",
    about,
    needs,
    minCities,
    maxCities: definition.maxCities,
    draw,
    ...cases,
    inapplicable: (scope) => (scope.declared && inapplicable?.(scope.declared)) ?? cases.inapplicable?.(scope),
    check: check as unknown as Claim["check"],
  };
}
