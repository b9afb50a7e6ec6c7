import type { Decimal } from "decimal.js";
import type { Network, Tour } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { gainResolution } from "../bounds/gain-resolution.js";
import type { Scope } from "../claim.js";
import { floatNetwork } from "../compare/float-network.js";
import { representable } from "../generators/draws.js";
import { broken, HELD, type Outcome, undecided } from "../outcome.js";

export const GAIN_BELOW_ROUNDING: Outcome = undecided("a gain is below rounding");

export interface Reconnection {
  readonly better: Tour;
  /** By how much 0-1-3-2 is shorter than 0-1-2-3. */
  readonly gain: Decimal;
  /** Whether the precision is enough to tell. */
  readonly decidable: boolean;
}

export function betterReconnection(network: Network, { precision }: Pick<Scope, "precision">): Reconnection {
  const net = floatNetwork(network);
  const { d } = net.exact;
  const [kept, swapped] = [d(1, 2).plus(d(0, 3)), d(1, 3).plus(d(0, 2))];
  const gain = kept.minus(swapped);
  // A tie can be seen when the sums that show it need no rounding.
  const decidable = gain.isZero()
    ? exact(representable(Number(kept), precision)).eq(kept)
    : Math.abs(Number(gain)) > gainResolution(net, precision) * net.dU;
  return { better: gain.gt(0) ? [0, 1, 3, 2] : [0, 1, 2, 3], gain, decidable };
}

export function checkSwap(network: Network, actual: Tour, scope: Scope): Outcome {
  const { better, gain, decidable } = betterReconnection(network, scope);
  if (![`${[0, 1, 2, 3]}`, `${[0, 1, 3, 2]}`].includes(`${actual}`)) {
    return broken("A swap ends on [0,1,2,3] or on [0,1,3,2].", better, actual);
  }
  if (!decidable && !scope.builtIn) return GAIN_BELOW_ROUNDING;
  if (`${actual}` === `${better}`) return HELD;
  const reason = gain.isZero()
    ? "The two tours tie, as d12 + d03 = d02 + d13, so the first must be kept."
    : `The other tour is shorter by ${gain.abs().toSignificantDigits(6)}: compare d12 + d03 with d02 + d13.`;
  return broken(reason, better, actual);
}
