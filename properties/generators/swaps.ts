/** Generators of the choices that a move puts to a network: two reconnections of four cities, or a list of costs. */

import type { Arbitrary } from "fast-check";
import type { Matrix, Network } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { grid, mapGrid } from "../grid.js";
import { drawUntilAccepted } from "./accepted.js";
import { type Draws, draws, representable } from "./draws.js";
import { drawC, drawNetwork, type NetworkConstraints, simplerNetworks } from "./networks.js";
import { shrunkBy } from "./shrinking.js";

export const TWO_CHAINS: NetworkConstraints = { cities: { min: 4, max: 4 }, chains: 2, paperParameters: true };

/** Four cities in two chains. Half are ties, or near-ties with a gain of any size down to the last bit. */
export function swaps(scope: Scope): Arbitrary<{ network: Network }> {
  const source = draws().map((draw) => drawUntilAccepted(scope, () => drawSwap(draw, scope)));
  return shrunkBy(source, (input) => simplerNetworks(input, TWO_CHAINS));
}

function drawSwap(draw: Draws, scope: Scope): { network: Network } {
  const network = drawNetwork(draw, scope, TWO_CHAINS);
  if (draw.pick([true, false])) return { network };
  const { distances: d } = network;
  const offset = draw.pick([0, 1, -1, 1, -1]) * 2 ** -draw.whole(8, 53);
  // Either way d02 + d13 = d12 + d03 before the offset.
  const [d02, d13] = draw.pick([
    [d[1][2], d[0][3]],
    [d[0][3], d[1][2]],
  ]);
  const isWhole = scope.declared?.accepts.input === "integers";
  const moved = isWhole ? Math.max(0, d02 + Math.sign(offset)) : representable(d02 * (1 + offset), scope.precision);
  const changed: Record<string, number> = { "0,2": moved, "1,3": d13 };
  return { network: { ...network, distances: mapGrid(d, (old, x, y) => changed[`${[x, y].sort()}`] ?? old) } };
}

export interface Selection {
  /** For each candidate, the lengths that add up to its cost. */
  readonly costs: Matrix;
  readonly C: number;
}

/** Up to `most` candidates, for every C. In most cases some tie, or differ by as little as a last bit. */
export function selections(most: number): Arbitrary<Selection> {
  const source = draws().map((draw) => {
    const costs = drawCosts(draw, draw.pick([2, most, draw.whole(1, most)]), draw.whole(1, 4));
    const scale = draw.pick([1, 1, 1, 1000, 2 ** 500, 2 ** -500]);
    return { costs: mapGrid(costs, (length) => length * scale), C: drawC(draw) };
  });
  return shrunkBy(source, simplerSelections);
}

function drawCosts(draw: Draws, candidates: number, terms: number): Matrix {
  const [shared] = grid(1, terms, draw.real);
  const nudge = (): number => draw.pick([0, 1, -1]) * 2 ** -draw.pick([52, draw.whole(8, 52)]);
  const candidate = draw.pick<() => number[]>([
    () => shared.map(draw.real),
    () => shared.map(() => draw.whole(0, 2)),
    // Equal sums, which round differently in another order.
    () => draw.shuffled(shared),
    () => draw.shuffled(shared).map((length) => length * (1 + nudge())),
    // A difference that a rounded sum loses altogether.
    () => [...shared, draw.whole(0, 9) * 2 ** -70],
  ]);
  return Array.from({ length: candidates }, candidate);
}

function* simplerSelections({ costs, C }: Selection): Generator<Selection> {
  if (costs.length > 1) for (const k of costs.keys()) yield { costs: costs.toSpliced(k, 1), C };
  yield { costs, C: 1 };
  const lengths = [...new Set(costs.flat())].sort((a, b) => a - b);
  yield { costs: mapGrid(costs, (length) => lengths.indexOf(length)), C };
  for (const old of lengths) {
    for (const value of [0, 1]) yield { costs: mapGrid(costs, (length) => (length === old ? value : length)), C };
  }
}
