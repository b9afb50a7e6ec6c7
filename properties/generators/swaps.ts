import type { Arbitrary } from "fast-check";
import type { Network } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { mapGrid } from "../grid.js";
import { draws, representable } from "./draws.js";
import { drawNetwork, type NetworkConstraints, simplerNetworks } from "./networks.js";
import { shrunkBy } from "./shrinking.js";

export const TWO_CHAINS: NetworkConstraints = { cities: { min: 4, max: 4 }, chains: 2, paperParameters: true };

/** Four cities in two chains. Half are ties, or near-ties with a gain of any size down to the last bit. */
export function swaps(scope: Scope): Arbitrary<{ network: Network }> {
  const source = draws().map((draw) => {
    const network = drawNetwork(draw, scope, TWO_CHAINS);
    if (draw.pick([true, false])) return { network };
    const { distances: d } = network;
    const offset = draw.pick([0, 1, -1, 1, -1]) * 2 ** -draw.whole(8, 53);
    // Either way d02 + d13 = d12 + d03 before the offset.
    const [d02, d13] = draw.pick([
      [d[1][2], d[0][3]],
      [d[0][3], d[1][2]],
    ]);
    const changed: Record<string, number> = { "0,2": representable(d02 * (1 + offset), scope.precision), "1,3": d13 };
    return { network: { ...network, distances: mapGrid(d, (old, x, y) => changed[`${[x, y].sort()}`] ?? old) } };
  });
  return shrunkBy(source, (input) => simplerNetworks(input, TWO_CHAINS));
}
