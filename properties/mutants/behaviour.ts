// Mutants whose mistake is in no formula: in when a swap is made, and in when a search or a run stops.
import type { Matrix, Network, State, Tour } from "../../model/network.js";
import { floatField, floatNetwork } from "../compare/float-network.js";
import { arrangement, stateOf } from "../generators/states.js";
import { greatest, mapGrid } from "../grid.js";
import { CORRECT } from "./model-terms.js";
import type { InputConstraints, Mutant } from "./mutant.js";

export function behaviourMutants(): Mutant[] {
  return [
    swapping("swap-on-a-tie", "a tie is swapped", (kept, swapped) => swapped <= kept),
    swapping(
      "swap-reversed",
      "the longer reconnection wins, as in the printed proof of Theorem 1",
      (kept, swapped) => swapped > kept,
    ),
    swapping("swap-threshold", "a gain below 1% is taken for a tie", (kept, swapped) => swapped < 0.99 * kept),
    swapping(
      "swap-single-precision",
      "the reconnections are compared in single precision",
      (kept, swapped) => Math.fround(swapped) < Math.fround(kept),
    ),
    improving("two-opt-one-swap", "2-opt stops after its first swap", { swaps: 1 }),
    improving("two-opt-three-swaps", "2-opt stops after three swaps", { swaps: 3 }),
    improving("two-opt-open-path", "2-opt never removes the link from the last city to the first", { skipLast: 1 }),
    improving("two-opt-long-segments", "2-opt never reverses just two cities", { shortest: 3 }),
    improving("two-opt-whole-gains", "2-opt cuts gains down to whole numbers", {
      gain: (d, [a, b, c, e]) => Math.trunc(d[a][b] + d[c][e] - d[a][c] - d[b][e]),
    }),
    improving("two-opt-printed-gain", "2-opt's gain has the wrong links, as in the printed Algorithm 1", {
      gain: (d, [a, b, c, e]) => d[a][e] + d[b][c] - d[a][c] - d[b][e],
    }),
    settling("settle-stops-early", "a run stops after ten steps", "anywhere", (network, state) =>
      eulerRun(network, state, 10),
    ),
    settling("settle-without-nudge", "a run in which positions tie is never nudged", "even", (network, state) =>
      eulerRun(network, state, 100),
    ),
    settling("settle-ignores-start", "a run does not start from the given state", "near-a-tour", (network) =>
      stateOf(arrangement(network, Array(network.distances.length).fill(0))),
    ),
  ];
}

function swapping(id: string, description: string, swaps: (kept: number, swapped: number) => boolean): Mutant {
  const swap = ({ network: { distances: d } }: { network: Network }): Tour =>
    swaps(d[1][2] + d[0][3], d[0][2] + d[1][3]) ? [0, 1, 3, 2] : [0, 1, 2, 3];
  return { id, description, ops: ["swap"], subject: { swap } };
}

interface Search {
  readonly swaps?: number;
  readonly skipLast?: number;
  readonly shortest?: number;
  gain?(d: Matrix, ends: readonly number[]): number;
}

function improving(id: string, description: string, search: Search): Mutant {
  const { swaps = 100, skipLast = 0, shortest = 2 } = search;
  const { gain = (d, [a, b, c, e]) => d[a][b] + d[c][e] - d[a][c] - d[b][e] } = search;
  const twoOpt = ({ distances, tour: start }: { distances: Matrix; tour: Tour }): Tour => {
    const n = start.length;
    let tour = start;
    for (let made = 0; made < swaps; made++) {
      const gains = mapGrid(distances, (_, i, j) =>
        j < i + shortest || j >= n - skipLast ? 0 : gain(distances, [tour[i], tour[i + 1], tour[j], tour[(j + 1) % n]]),
      );
      if (greatest(gains) === 0) break;
      const best = gains.flat().indexOf(greatest(gains));
      const [from, to] = [Math.floor(best / n) + 1, (best % n) + 1];
      tour = [...tour.slice(0, from), ...tour.slice(from, to).reverse(), ...tour.slice(to)];
    }
    return tour;
  };
  return { id, description, ops: ["twoOpt"], subject: { twoOpt } };
}

function settling(
  id: string,
  description: string,
  start: InputConstraints["start"],
  run: (network: Network, state: State) => State,
): Mutant {
  const settle = ({ network, state }: { network: Network; state: State }): State => run(network, state);
  return { id, description, ops: ["settle"], subject: { settle }, constraints: { start } };
}

/** It treats every position alike, to the last bit, so positions that tie do so after any number of steps. */
function eulerRun(network: Network, start: State, steps: number): State {
  const net = floatNetwork(network);
  let state = start;
  for (let step = 0; step < steps; step++) {
    const before = state;
    state = mapGrid(floatField(net, before), (h, x, i) => CORRECT.step(before[x][i], h, 0.01, 0.3));
  }
  return state;
}
