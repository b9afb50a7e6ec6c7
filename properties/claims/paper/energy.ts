/**
 * The energy measures the length of a tour, and the dynamics lower it.
 */

import type { Network } from "../../../model/network.js";
import type { ProtocolOperations } from "../../../protocol/operations.js";
import { quotient, sumOver } from "../../../reference/arithmetic.js";
import { claim, type Scope } from "../../claim.js";
import { checkFall, energyBound } from "../../compare/energy.js";
import { fieldBound } from "../../compare/field.js";
import { floatField, floatNetwork, weightNorm } from "../../compare/float-network.js";
import { compareWithReference, DIGITS, gamma, printingError } from "../../compare/within.js";
import { withFixedStep } from "../../generators/accepted.js";
import { networksWith, networksWithStates } from "../../generators/networks.js";
import { arrangement, drawKeys, type Keys, stateOf } from "../../generators/states.js";
import { mapGrid } from "../../grid.js";
import { type Outcome, undecided } from "../../outcome.js";

export const tourEnergyGivesLength = claim({
  id: "tour-energy-gives-length",
  statement: "The energy of a tour whose links add up to L is D·L − 3m − C·m²/2.",
  source: "Eq 7, Eq 8, Eq 9",
  needs: ["energy"],
  given: (scope) =>
    networksWith(scope, { paperParameters: true }, (draw, network) => ({ keys: drawKeys(draw, network) })),
  check: checkTourEnergy,
});

/** On a tour whose links add up to L, the energy is D·L + C·m²/2 − bias·m, which is D·L − 3m − C·m²/2 by Eq 13. */
export async function checkTourEnergy(
  subject: Pick<ProtocolOperations, "energy">,
  { network, keys }: { network: Network; keys: Keys },
  scope: Scope,
): Promise<Outcome> {
  const net = floatNetwork(network);
  const { m, scale, scaled, d, couple } = net.exact;
  const parts = arrangement(network, keys);
  const length = sumOver(m, (i) => d(couple(parts[i][0]), parts[(i + 1) % m][0]));
  const scaledEnergy = scaled.D.times(length)
    .plus(scaled.C.times((m * m) / 2))
    .minus(scaled.bias.times(m));
  const request = { network, state: stateOf(parts) };
  return compareWithReference(
    `On a tour of length ${length.toSignificantDigits(6)}, the energy`,
    await subject.energy(request),
    { values: quotient(scaledEnergy, scale, DIGITS), bounds: (how) => energyBound(net, request.state, how) },
    scope,
  );
}

export const shortStepLowersEnergy = claim({
  id: "short-step-lowers-energy",
  statement: "An Euler step no longer than 4·u0/‖T‖ never raises the energy, computed in doubles.",
  source: "Eq 2, Eq 3",
  needs: ["step"],
  given: (scope) => networksWithStates(scope),
  check: async (subject, { network, state }, scope) => {
    const { precision } = scope;
    const net = floatNetwork(network);
    const { dt, u0 } = withFixedStep(scope, { dt: 2 ** Math.floor(Math.log2(1 / weightNorm(net))), u0: 0.5 });
    if (dt * weightNorm(net) > 4 * u0) return undecided("the subject's fixed step is too long for the network");
    const after = mapGrid(await subject.step({ network, state, dt, u0 }), Number);
    const displaced = mapGrid(
      floatField(net, state),
      (h) => gamma(8, precision) * (1 + (dt * Math.abs(h)) / (2 * u0)) + printingError(scope),
    );
    return checkFall(net, state, after, fieldBound(net, state, precision), displaced);
  },
});
