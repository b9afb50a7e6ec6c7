/**
 * The repair of the paper's flat valleys: its own C, D and N′, with A and B raised to C·N′.
 */

import type { Network } from "../../../model/network.js";
import { exhaust } from "../../audit/exhaust.js";
import { claim } from "../../claim.js";
import { tourAtEnd } from "../../compare/end-of-run.js";
import { floatNetwork } from "../../compare/float-network.js";
import { networksWith } from "../../generators/networks.js";
import { drawState } from "../../generators/states.js";
import { grid, mapGrid } from "../../grid.js";
import { broken, HELD, undecided } from "../../outcome.js";

/** Beyond this many neurons, ruling out every face of the cube takes too long for a claim. */
const MAX_EXHAUSTED = 16;

/** The repaired network, with its distances in units of dU. A and B are rounded up, so that the condition holds exactly. */
export function repaired(network: Network): Network {
  const { d, dU, C, nPrime } = floatNetwork(network);
  const penalty = C * nPrime * (1 + 2 * Number.EPSILON);
  const distances = mapGrid(d, (distance) => distance / (dU || 1));
  return { ...network, distances, parameters: { A: penalty, B: penalty, D: 1, nPrime } };
}

export const repairLeavesOnlyTours = claim({
  id: "repair-leaves-only-tours",
  statement:
    "With A and B raised to C·N′, no flat valley is left: only tours are stable, and a run from any state, the paper's valleys included, ends on one.",
  source: "docs/theory/stability.md",
  needs: ["trace"],
  weight: 0.3,
  given: (scope) =>
    networksWith(scope, { cities: { min: 3, max: 8 }, paperParameters: true }, (draw, network) => {
      const n = network.distances.length;
      const m = n - network.chains;
      // Every other position holds one city fully and one partly.
      const valley = grid(n, m, (x, i) => (i % 2 === 1 ? 0 : Number(x === i) + Number(x === i + 1) * (1 - 2 / m)));
      return { state: draw.pick([valley, drawState(draw, network, scope.precision)]), seed: draw.whole(1, 1e6) };
    }),
  check: async (subject, { network: paper, state, seed }) => {
    const network = repaired(paper);
    const net = floatNetwork(network);
    const stray = net.n * net.m <= MAX_EXHAUSTED ? exhaust(net.exact) : "none";
    if (typeof stray === "object") {
      const outputs = grid(net.n, net.m, () => 0);
      for (const { x, i, value } of stray.active) outputs[x][i] = Number(value) / Number(stray.denominator);
      return broken("In exact arithmetic, a point that is no tour is stable.", "a tour", outputs);
    }
    const frames = await subject.trace({ network, state, settings: {}, seed });
    const end = frames[frames.length - 1].state;
    if (!tourAtEnd(net, end, { builtIn: true })) return broken("The run did not end on a tour.", "a tour", end);
    return stray === "none" ? HELD : undecided("some faces of the cube could not be ruled out");
  },
});
