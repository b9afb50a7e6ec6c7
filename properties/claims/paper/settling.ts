/**
 * Where a run ends. The protocol leaves the integrator free, so each claim holds for any sound one.
 */

import type { Network, Real, State, Tour } from "../../../model/network.js";
import { isStable } from "../../../reference/api.js";
import { lemma3 } from "../../../reference/paper/saddle.js";
import { claim, type Scope } from "../../claim.js";
import { endsInValley, tourAtEnd, trapRadius } from "../../compare/end-of-run.js";
import { floatNetwork } from "../../compare/float-network.js";
import { betterReconnection, GAIN_BELOW_ROUNDING } from "../../compare/swaps.js";
import { DIGITS } from "../../compare/within.js";
import { representable } from "../../generators/draws.js";
import type { NetworkConstraints } from "../../generators/networks.js";
import { networks, networksWith } from "../../generators/networks.js";
import { arrangement, drawKeys, drawState, stateOf } from "../../generators/states.js";
import { TWO_CHAINS } from "../../generators/swaps.js";
import { mapGrid } from "../../grid.js";
import { broken, HELD, type Outcome, undecided } from "../../outcome.js";

/** The protocol leaves the integrator free, and a fixed step cannot settle at the ends of C's range. */
function runnable({ builtIn, precision }: Scope): NetworkConstraints {
  if (builtIn) return { paperParameters: true };
  return { paperParameters: true, C: { min: precision === "float32" ? 1e-2 : 1e-5, max: 1 } };
}

function endsOn(network: Network, end: State<Real>, expected: Tour, message: string, scope: Scope): Outcome {
  const tour = tourAtEnd(floatNetwork(network), end, scope);
  return `${tour}` === `${expected}` ? HELD : broken(message, expected, tour ?? end);
}

export const runsEndOnTours = claim({
  id: "runs-end-on-tours",
  statement: "A run from any state, ties and equilibria included, ends on a stable tour.",
  source: "Section 1.1.1, Eq 13",
  needs: ["settle"],
  given: (scope) =>
    networksWith(scope, runnable(scope), (draw, network) => ({ state: drawState(draw, network, scope.precision) })),
  check: async (subject, request, scope) => {
    const end = await subject.settle(request);
    const net = floatNetwork(request.network);
    if (tourAtEnd(net, end, scope) === undefined) {
      if (!scope.builtIn && endsInValley(net, end)) return undecided("the run ended in a flat valley, which is stable");
      return broken(
        "The run did not end on a tour. One that stalls elsewhere must be nudged, and go on.",
        "a tour",
        end,
      );
    }
    const vertex = mapGrid(end, (v) => Number(Number(v) > 0.5));
    return isStable(request.network, vertex) ? HELD : broken("The tour is not stable.", "a stable point", end);
  },
});

export const toursAttract = claim({
  id: "tours-attract",
  statement: "A run from a tour, or from near it, ends on that tour.",
  source: "Section 1.1.1, Eq 13",
  needs: ["settle"],
  weight: 0.5,
  given: (scope) =>
    networksWith(scope, runnable(scope), (draw, network) => ({
      keys: drawKeys(draw, network),
      away: draw.pick([0, 0.5, 1]),
    })),
  check: async (subject, { network, keys, away }, scope) => {
    const parts = arrangement(network, keys);
    const offset = away * 2 ** Math.floor(Math.log2(trapRadius(floatNetwork(network))));
    const state = mapGrid(stateOf(parts), (v) => representable(Math.abs(v - offset), scope.precision));
    const end = await subject.settle({ network, state });
    return endsOn(network, end, parts.flat(), "The run left the tour that it started by.", scope);
  },
});

export const runFollowsTheorem1 = claim({
  id: "run-follows-theorem-1",
  statement: "A run of four cities in two chains, from the saddle projected on a face, ends on the shorter tour.",
  source: "Theorem 1",
  needs: ["settle"],
  minCities: 4,
  given: (scope) => networks(scope, { ...runnable(scope), ...TWO_CHAINS }),
  check: async (subject, { network }, scope) => {
    const { better, gain, decidable } = betterReconnection(network, scope);
    // On a tie the run must be nudged off the diagonal, either way.
    if (gain.isZero() || !decidable) return GAIN_BELOW_ROUNDING;
    const s = representable(Number(lemma3(floatNetwork(network).exact, DIGITS)), scope.precision);
    const state = [
      [1, 0],
      [0, 0],
      [0, s],
      [0, s],
    ];
    return endsOn(
      network,
      await subject.settle({ network, state }),
      better,
      "The run did not end on the shorter tour.",
      scope,
    );
  },
});
