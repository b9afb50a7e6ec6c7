/**
 * The same problem, written another way, has the same field, energy and saddle.
 */

import type { Arbitrary } from "fast-check";
import type { Matrix, Network, State } from "../../../model/network.js";
import { claim, type Scope } from "../../claim.js";
import { energyBound } from "../../compare/energy.js";
import { fieldBound } from "../../compare/field.js";
import { floatNetwork } from "../../compare/float-network.js";
import { decisiveSaddleBound, NEARLY_SINGULAR } from "../../compare/saddle.js";
import { allWithin, printingError } from "../../compare/within.js";
import type { Places } from "../../generators/accepted.js";
import { representable } from "../../generators/draws.js";
import { networkAmong, networksWith } from "../../generators/networks.js";
import { arrangement, drawKeys, drawState, type Keys } from "../../generators/states.js";
import { mapGrid } from "../../grid.js";
import { allOf, broken, type Outcome } from "../../outcome.js";

/** The same problem, written another way. */
interface Image {
  readonly network: Network;
  /** Carries a state, a field or a column of the original over to the image. */
  carry<Value>(values: Matrix<Value>): Matrix<Value>;
}

type Symmetry = (network: Network & Places, keys: Keys, scope: Scope) => Image;

function renamed(network: Network, cities: readonly number[]): Image {
  return {
    network: networkAmong(network, cities),
    carry: (rows) => cities.map((x) => rows[x]),
  };
}

const SYMMETRIES = {
  /** Chains among chains, and lone cities among lone cities. */
  relabelling: (network, keys) => {
    const parts = arrangement(network, keys).map((part) => part.toSorted((x, y) => x - y));
    return renamed(network, parts.sort((a, b) => b.length - a.length).flat());
  },
  flipping: (network, keys) =>
    renamed(
      network,
      network.distances.map((_, x) => (x < 2 * network.chains && (x < 2 || keys[x >> 1] % 2) ? x ^ 1 : x)),
    ),
  rotating: (network, keys) => ({
    network,
    carry: (rows) => mapGrid(rows, (_, x, i) => rows[x][(i + 1 + keys[0]) % rows[x].length]),
  }),
  /** The positions backwards, so that each chain is entered by its other end. */
  reversing: (network) => ({
    network,
    carry: (rows) => rows.map((_, x) => rows[x < 2 * network.chains ? x ^ 1 : x].toReversed()),
  }),
  scaling: ({ coordinates, ...network }, keys, { precision, declared }) => {
    // Whole distances must stay whole, short ones must not become tiny, and coordinates must not round.
    const factors = coordinates ? [4, 1024] : declared ? [3, 1000] : [3, 1 / 7, 1000, 2 ** -10];
    const scaled = (values: Matrix): Matrix =>
      mapGrid(values, (value) => representable(value * factors[keys[0] % factors.length], precision));
    const points = coordinates && { coordinates: scaled(coordinates) };
    return { network: { ...network, distances: scaled(network.distances), ...points }, carry: (rows) => rows };
  },
} satisfies Record<string, Symmetry>;

interface SymmetryCase {
  readonly network: Network;
  readonly state: State;
  readonly keys: Keys;
}

const CHANGES = "relabelling cities, flipping chains, rotating or reversing positions, or scaling distances";

function symmetryCases(scope: Scope): Arbitrary<SymmetryCase> {
  return networksWith(scope, { paperParameters: true }, (draw, network) => ({
    state: drawState(draw, network, scope.precision),
    keys: drawKeys(draw, network),
  }));
}

/** Both answers carry their own rounding and printing, so each check allows twice the bound. */
async function underEach(
  { network, keys }: SymmetryCase,
  scope: Scope,
  check: (image: Image, change: string) => Promise<Outcome>,
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const [change, symmetry] of Object.entries(SYMMETRIES)) {
    const outcome = await check(symmetry(network, keys, scope), change);
    if (outcome.kind === "broken") return outcome;
    outcomes.push(outcome);
  }
  return allOf(outcomes);
}

export const fieldIsSymmetric = claim({
  id: "field-is-symmetric",
  statement: `The field moves with the state, and is otherwise unchanged, on ${CHANGES}.`,
  source: "Eq 11, Eq 13",
  needs: ["field"],
  weight: 0.6,
  given: symmetryCases,
  check: async (subject, input, scope) => {
    const { network, state } = input;
    const original = await subject.field({ network, state });
    const bounds = mapGrid(fieldBound(floatNetwork(network), state, scope.precision), (bound) => 2 * bound);
    return underEach(input, scope, async ({ network: image, carry }, change) =>
      allWithin(
        `After ${change}, the field`,
        await subject.field({ network: image, state: carry(state) }),
        carry(original),
        carry(bounds),
        2 * printingError(scope),
      ),
    );
  },
});

export const energyIsSymmetric = claim({
  id: "energy-is-symmetric",
  statement: `The energy is unchanged by ${CHANGES}.`,
  source: "Eq 8, Eq 9",
  needs: ["energy"],
  weight: 0.6,
  given: symmetryCases,
  check: async (subject, input, scope) => {
    const { network, state } = input;
    const original = await subject.energy({ network, state });
    const bound = 2 * energyBound(floatNetwork(network), state, scope);
    return underEach(input, scope, async ({ network: image, carry }, change) =>
      allWithin(
        `After ${change}, the energy`,
        await subject.energy({ network: image, state: carry(state) }),
        original,
        bound,
        2 * printingError(scope),
      ),
    );
  },
});

export const saddleIsSymmetric = claim({
  id: "saddle-is-symmetric",
  statement: `The saddle moves with the cities, and is otherwise unchanged, on ${CHANGES}.`,
  source: "Proposition 1",
  needs: ["saddle"],
  weight: 0.4,
  given: symmetryCases,
  check: async (subject, input, scope) => {
    const bound = decisiveSaddleBound(floatNetwork(input.network), scope);
    if (bound === undefined) return NEARLY_SINGULAR;
    const original = await subject.saddle({ network: input.network });
    return underEach(input, scope, async ({ network, carry }, change) => {
      const actual = await subject.saddle({ network });
      if (original === "singular" || actual === "singular") {
        return broken("Proposition 1's matrix is far from singular.", "a saddle", "singular");
      }
      return allWithin(
        `After ${change}, the saddle`,
        actual,
        carry(original.map((s) => [s])).flat(),
        2 * bound,
        2 * printingError(scope),
      );
    });
  },
});
