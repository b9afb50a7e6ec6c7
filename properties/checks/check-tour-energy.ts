import type { Network } from "../../model/network.js";
import { quotient, sumOver } from "../../reference/arithmetic.js";
import { energyBound } from "../bounds/energy-bound.js";
import { floatNetwork } from "../bounds/float-network.js";
import { DIGITS } from "../bounds/rounding.js";
import type { Scope } from "../claim.js";
import { arrangement, type Keys, stateOf } from "../generators/arrangement.js";
import type { Outcome } from "../outcome.js";
import type { ProtocolOperations } from "../subject.js";
import { judge } from "./expectation.js";

/** On a tour whose links add up to L, the energy is D·L + C·m²/2 − bias·m, which is D·L − 3m − C·m²/2 by Eq 13. */
export async function checkTourEnergy(
  subject: Pick<ProtocolOperations, "energy">,
  { network, keys }: { network: Network; keys: Keys },
  scope: Scope,
): Promise<Outcome> {
  const net = floatNetwork(network);
  const { C, D, m, bias, scale, d, couple } = net.exact;
  const parts = arrangement(network, keys);
  const length = sumOver(m, (i) => d(couple(parts[i][0]), parts[(i + 1) % m][0]));
  const scaled = D.times(length)
    .plus(C.times((m * m) / 2))
    .minus(bias.times(m));
  const request = { network, state: stateOf(parts) };
  return judge(
    {
      what: `On a tour of length ${length.toSignificantDigits(6)}, the energy`,
      network,
      ask: (other) => other.energy(request),
    },
    await subject.energy(request),
    { values: quotient(scaled, scale, DIGITS), bounds: (how) => energyBound(net, request.state, how) },
    scope,
  );
}
