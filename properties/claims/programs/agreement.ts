/** A program's answers are those of the model that it declares. */

import type { Declaration, FamilyNetwork } from "../../../model/families.js";
import type { Real, State } from "../../../model/network.js";
import { exact } from "../../../reference/arithmetic.js";
import type { Scope } from "../../claim.js";
import { checkAdvance } from "../../compare/advance.js";
import {
  checkFamilyField,
  checkFamilyStep,
  checkFamilyWeights,
  exactEnergy,
  familyEnergyBound,
  ifDecisive,
} from "../../compare/families.js";
import { allWithin, DIGITS } from "../../compare/within.js";
import {
  drawCitiesToStep,
  drawDynamics,
  drawFamilyState,
  drawPotentials,
  forEnergy,
} from "../../generators/families.js";
import { grid } from "../../grid.js";
import type { Outcome } from "../../outcome.js";
import type { TextbookNetwork } from "../../textbook.js";
import { declaredClaim } from "./declared.js";

export const familyFieldAgrees = declaredClaim({
  id: "family-field-agrees",
  statement: "The field matches the reference for the declared family.",
  needs: ["field"],
  draw: (draw, network: TextbookNetwork, kind, { precision }) => ({
    network,
    state: drawFamilyState(draw, network, kind, precision),
  }),
  check: async (subject, { network, state }, scope) =>
    checkFamilyField(network, state, await subject.field({ network, state }), scope),
});

export const familyWeightsAgree = declaredClaim({
  id: "family-weights-agree",
  statement: "The weights T match the reference for the declared family, up to 20 cities.",
  needs: ["weights"],
  maxCities: 20,
  atLeast: 20,
  everyKindUpTo: 6,
  draw: (_, network: TextbookNetwork) => ({ network }),
  check: async (subject, { network }, scope) => checkFamilyWeights(network, await subject.weights({ network }), scope),
});

/** The energies at two states differ as the reference's do. */
function checkEnergyChange(
  network: TextbookNetwork,
  states: readonly State[],
  actual: readonly Real[],
  scope: Scope,
): Outcome {
  const [from, to] = states.map((state) => exactEnergy(network, state));
  const [before, after] = states.map((state, k) => familyEnergyBound(network, state, actual[k], scope));
  const change = to.minus(from).toSignificantDigits(DIGITS);
  const what = "The change in energy from the first state to the second";
  const outcome = allWithin(what, Number(exact(actual[1]).minus(exact(actual[0]))), change, before + after);
  return ifDecisive(outcome, before + after, Math.abs(Number(change)));
}

export const familyEnergyAgrees = declaredClaim({
  id: "family-energy-agrees",
  statement:
    "The energy matches the reference for the declared family, up to a term that does not depend on the state.",
  needs: ["energy"],
  draw: (draw, drawn: FamilyNetwork, kind, scope) => {
    const network = forEnergy(draw, scope, drawn) as TextbookNetwork;
    const n = network.distances.length;
    // Against the empty state, a term shows even if it is nearly the same on all states of one kind.
    const from = draw.pick([grid(n, n, () => 0), drawFamilyState(draw, network, "vertex", scope.precision)]);
    return { network, from, state: drawFamilyState(draw, network, kind, scope.precision) };
  },
  check: async (subject, { network, from, state }, scope) => {
    const actual = [await subject.energy({ network, state: from }), await subject.energy({ network, state })];
    return checkEnergyChange(network, [from, state], actual, scope);
  },
});

export const familyStepAgrees = declaredClaim({
  id: "family-step-agrees",
  statement: "One Euler step of the outputs matches the reference for the declared family.",
  needs: ["step"],
  draw: (draw, network: TextbookNetwork, kind, scope) => {
    const { dt, u0 } = drawDynamics(draw, scope, network);
    return { network, state: drawFamilyState(draw, network, kind, scope.precision), dt, u0 };
  },
  check: async (subject, request, scope) => checkFamilyStep(request, await subject.step(request), scope),
});

export function whyNoPotentials({ model, dynamics }: Declaration): string | undefined {
  if (model === undefined) return "the subject declares no model";
  return dynamics.integrator === "adaptive" ? "the adaptive step works on outputs, not on potentials" : undefined;
}

export const advanceAgrees = declaredClaim({
  id: "advance-agrees",
  statement: "One step of the potentials matches the reference for the declared family and dynamics.",
  about: "declared",
  needs: ["advance"],
  cities: drawCitiesToStep,
  inapplicable: whyNoPotentials,
  maxCities: 130,
  everyKindUpTo: 16,
  draw: (draw, network: FamilyNetwork, kind, scope) => {
    const dynamics = drawDynamics(draw, scope, network);
    return { network, potentials: drawPotentials(draw, network, dynamics.u0, kind, scope.precision), dynamics };
  },
  check: async (subject, request, scope) => checkAdvance(request, await subject.advance(request), scope),
});
