/**
 * Starts on equal distances, whose symmetry can hold a run off every tour. From a level state it stalls on an unstable
 * equilibrium. From a vertex, a long step can throw equal rivals on and off together for ever.
 */

import type { Arbitrary } from "fast-check";
import type { Network, State } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { grid, mapGrid } from "../grid.js";
import { acceptedSizes, everyShape, fixedC, whyNotAccepted } from "./accepted.js";
import { type Draws, draws, type Range, representable } from "./draws.js";
import { drawC, SMALL } from "./networks.js";
import { arrangement, stateOf } from "./states.js";

/** The output of neuron (x, i), given the tour that visits the cities in their order. */
type Start = (tour: State, x: number, i: number, draw: Draws) => number;

const LEVEL_STATES: readonly Start[] = [() => 0, () => 1, () => 0.5];

const VERTICES: readonly Start[] = [
  // The first position is empty; or it also holds city 1, the other end of the first chain if there is one.
  (tour, x, i) => (i === 0 ? 0 : tour[x][i]),
  (tour, x, i) => (i === 0 && x === 1 ? 1 : tour[x][i]),
  // The first two positions are empty; or each holds both their cities.
  (tour, x, i) => (i < 2 ? 0 : tour[x][i]),
  (tour, x, i) => (i < 2 ? tour[x][0] + tour[x][1] : tour[x][i]),
  // About as many neurons are on as in a tour, anywhere.
  (tour, _x, _i, draw) => Number(draw.whole(1, tour.length) === 1),
];

/** Some fields are as weak as C here. In this range a fixed step does not creep, so it has no excuse. */
const STRONG_C: Range = { min: 0.25, max: 1 };

/**
 * Each start on each network of three to five cities whose distances are all 0 or all 1. Whether a run goes round in a
 * cycle depends on the rounding of C, so each vertex is tried a second time, with a C from `anyC`.
 */
export function symmetricStarts(scope: Scope, anyC: Range): Arbitrary<{ network: Network; state: State }>[] {
  const shapes = everyShape(scope, acceptedSizes(scope, { min: 3, max: 5 }))
    .filter(({ n }) => n <= SMALL.max)
    .flatMap(({ n, K }) => [0, 1].map((d) => ({ distances: grid(n, n, (x, y) => (x === y ? 0 : d)), chains: K })))
    .filter((network) => whyNotAccepted(scope, { network }) === undefined);
  const from = (starts: readonly Start[], range: Range): Arbitrary<{ network: Network; state: State }>[] =>
    shapes.flatMap((shape) =>
      starts.map((output) =>
        draws().map((draw) => {
          const network = { ...shape, C: fixedC(scope) ?? representable(drawC(draw, range), scope.precision) };
          const tour = stateOf(arrangement(network, Array(shape.distances.length).fill(0)));
          return { network, state: mapGrid(tour, (_, x, i) => output(tour, x, i, draw)) };
        }),
      ),
    );
  return [...from([...LEVEL_STATES, ...VERTICES], scope.builtIn ? anyC : STRONG_C), ...from(VERTICES, anyC)];
}
