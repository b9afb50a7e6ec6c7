// The inputs on which a diagnosis is tested. They are generic, since on a small whole-numbered case different mistakes
// often give the same answer, and between them they have everything that some mutant needs in order to show.

import type { Network } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { acceptedSizes, fixedC, inItsUnits, placesAt, takesChains, withFixedStep } from "../generators/accepted.js";
import { type Draws, drawsFrom, representable } from "../generators/draws.js";
import { grid, mapGrid } from "../grid.js";
import type { ArithmeticOperation } from "../mutants/model-terms.js";
import type { ArithmeticRequest } from "./observation.js";

const CITIES = [5, 6, 4, 5, 4, 6, 5, 3, 7, 6, 4, 9, 10, 5, 4, 3];
const CHAINS = [0, 1, 0, 2, 2, 0, 0, 1, 0, 3, 1, 0, 2, 1, 0, 0];
/** T has n⁴ entries. */
const MAX_CITIES_FOR_WEIGHTS = 5;

/** The same requests in every run, so that shards and replays agree on a diagnosis. */
export function probesOf(op: ArithmeticOperation, scope: Scope): ArithmeticRequest[] {
  const draw = drawsFrom(1);
  const most = op === "weights" ? MAX_CITIES_FOR_WEIGHTS : Infinity;
  const sized = (cities: number): number => acceptedSizes(scope, { min: 3, max: Math.min(cities, most) }).max;
  const generic = CITIES.map((cities, k) => genericProbe(draw, sized(cities), k, scope));
  const binary = [4, 5, 6].map((cities) => binaryProbe(draw, sized(cities)));
  return [...generic, ...binary].map(({ network: drawn, state, dt, u0 }) => {
    const network = accepted(draw, drawn, scope);
    if (op === "step") return { op, network, state, ...withFixedStep(scope, { dt, u0 }) };
    return op === "field" || op === "energy" ? { op, network, state } : { op, network };
  });
}

type Probe = Required<Omit<ArithmeticRequest, "op">>;

function genericProbe(draw: Draws, n: number, k: number, scope: Scope): Probe {
  const { precision, explicitParameters } = scope;
  const between = (low: number, high: number): number => representable(low + (high - low) * draw.real(), precision);
  const chains = takesChains(scope) ? Math.min(CHAINS[k], Math.floor(n / 2)) : 0;
  const parameters = { A: between(1, 3), B: between(4, 6), D: between(0.2, 0.4), nPrime: between(n, n + 3) };
  const network: Network = {
    distances: symmetric(n, () => between(1, 7), k % 4 === 1 ? between(1, 7) : 0),
    chains,
    C: between(0.5, 0.9),
    ...(explicitParameters && k % 3 === 2 && { parameters }),
  };
  const state = grid(n, n - chains, () =>
    k % 2 === 1 && draw.real() < 0.4 ? draw.pick([0, 0, 1]) : between(0.1, 0.4),
  );
  // Most steps are so short that outputs stay off the border, where errors would hide.
  return { network, state, dt: between(0.5e-3, 1e-3) * (k % 5 === 4 ? 64 : 1), u0: between(0.1, 0.25) };
}

/** Every number on the way to the answer is a short binary fraction, so even single precision makes no error. */
function binaryProbe(draw: Draws, n: number): Probe {
  const distances = symmetric(n, (x, y) => (x + y === 1 ? 8 : draw.whole(1, 7)), 0);
  return {
    network: { distances, chains: 0, C: 0.5 },
    state: grid(n, n, () => draw.whole(1, 3) / 8),
    dt: 1 / 128,
    u0: 0.5,
  };
}

/** The nearest network that the program takes. */
function accepted(draw: Draws, network: Network, scope: Scope): Network {
  const { input, degenerate = true } = scope.declared?.accepts ?? {};
  const C = fixedC(scope) ?? network.C;
  if (input === "coordinates") {
    const points = grid(network.distances.length, 2, () => draw.whole(0, 2 ** 11) / 2 ** 8);
    return { ...network, C, ...placesAt(points, scope.precision) };
  }
  const distances = mapGrid(network.distances, (d, x, y) => (x === y && !degenerate ? 0 : d));
  return { ...network, C, distances: inItsUnits(scope, distances) };
}

function symmetric(n: number, distance: (x: number, y: number) => number, diagonal: number): number[][] {
  const drawn = grid(n, n, distance);
  return grid(n, n, (x, y) => (x === y ? diagonal : drawn[Math.min(x, y)][Math.max(x, y)]));
}
