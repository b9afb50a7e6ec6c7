/**
 * Networks of every size, number of chains and C, with the ways in which they shrink.
 */

import type { Arbitrary } from "fast-check";
import { C_RANGE } from "../../model/dynamics.js";
import type { Network, State } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { greatest, grid } from "../grid.js";
import { acceptedSizes, drawPlaces, drawUntilAccepted, fixedC, type Places, takesChains } from "./accepted.js";
import { type Draws, drawSize, draws, type Range, representable } from "./draws.js";
import { among, fewerCities, shrunkBy, simplerDistances, simplerStates } from "./shrinking.js";
import { drawState } from "./states.js";

/** Which networks a generator may draw. */
export interface NetworkConstraints {
  /** Moved into the sizes that the subject takes. Default: 3 to 12. */
  readonly cities?: Range;
  /** `"some"` is one or more. Default: any number that fits. */
  readonly chains?: number | "some";
  /** Default: 1e-10 to 1e4. */
  readonly C?: Range;
  /** Never give A, B, D and N′ outright, even to a subject that takes them. Default: false. */
  readonly paperParameters?: boolean;
  /** Only planar distances, in general position and of ordinary size. Default: false. */
  readonly general?: boolean;
}

/** The sizes at which the reference builds a dense T. */
export const SMALL: Range = { min: 3, max: 12 };

/** The networks whose dense T the reference inverts. */
export const INVERTIBLE: NetworkConstraints = { cities: { min: 3, max: 5 } };

/** T has the square of this many entries, which is as much as a reply can sensibly hold. */
export const MAX_NEURONS_OF_T = 600;

/** No claim draws a larger network. `certify --instance` goes further. */
export const MAX_CITIES = 300;

/** Planar, non-metric, tied, duplicate-city, all-zero, huge and tiny distances, with every K and C from 1e-10 to 1e4. */
export function networks(scope: Scope, constraints: NetworkConstraints = {}): Arbitrary<{ network: Network }> {
  return networksWith(scope, constraints, () => ({}));
}

/** Networks of every kind, each with a state: inside the cube, on its faces, or a hair from its border. */
export function networksWithStates(
  scope: Scope,
  constraints: NetworkConstraints = {},
): Arbitrary<{ network: Network; state: State }> {
  return networksWith(scope, constraints, (draw, network) => ({ state: drawState(draw, network, scope.precision) }));
}

/** Networks, each with whatever else `extras` draws for it. They shrink to few cities and round numbers. */
export function networksWith<Extras extends object>(
  scope: Scope,
  constraints: NetworkConstraints,
  extras: (draw: Draws, network: Network) => Extras,
): Arbitrary<Extras & { network: Network }> {
  const source = draws().map((draw) => {
    const network = drawNetwork(draw, scope, constraints);
    return { network, ...extras(draw, network) };
  });
  return shrunkBy(source, (input) => simplerNetworks(input, constraints));
}

/** Networks of exactly n cities in general position, for a claim that lists its sizes. */
export function ofSize(n: number, chains?: NetworkConstraints["chains"]): NetworkConstraints {
  return { cities: { min: n, max: n }, chains, general: true };
}

/** A network within the constraints, as far as the subject accepts them. */
export function drawNetwork(draw: Draws, scope: Scope, constraints: NetworkConstraints): Network {
  return drawUntilAccepted(scope, () => ({ network: drawAnyNetwork(draw, scope, constraints) })).network;
}

function drawAnyNetwork(draw: Draws, scope: Scope, constraints: NetworkConstraints): Network {
  const { accepts, model } = scope.declared ?? {};
  const n = drawSize(draw, acceptedSizes(scope, constraints.cities ?? SMALL), scope.maxCities);
  const most = Math.floor(n / 2);
  const wanted = constraints.chains ?? draw.pick([0, draw.whole(1, most), draw.whole(0, most)]);
  const chains = !takesChains(scope) ? 0 : wanted === "some" ? draw.whole(1, most) : wanted;
  // The paper's D cancels any scale of the distances, and one that is given outright does not.
  const mayBeExplicit = scope.explicitParameters && (model?.normalise ?? "none") === "none";
  const explicit = mayBeExplicit && !constraints.paperParameters && draw.whole(1, 5) === 1;
  const places = drawPlaces(draw, n, scope, { ordinaryScale: explicit, general: constraints.general });
  // Files often hold a large number on the diagonal, which must not become dU.
  const mayFill = accepts === undefined || (accepts.degenerate && accepts.input !== "coordinates");
  const diagonal = draw.pick([0, 0, 0, 0, mayFill ? 4 * greatest(places.distances) : 0]);
  const distances = diagonal === 0 ? places.distances : places.distances.map((row, x) => row.with(x, diagonal));
  const fit = (value: number): number => representable(value, scope.precision);
  if (!explicit) return { ...places, distances, chains, C: fixedC(scope) ?? fit(drawC(draw, constraints.C)) };

  const hopfieldAndTank = [500, 500, 200, 500, 15];
  const [A, B, C, D, nPrime] = draw.pick([hopfieldAndTank, hopfieldAndTank.map((size) => fit(size * draw.real() + 1))]);
  return { ...places, distances, chains, C: fixedC(scope) ?? C, parameters: { A, B, D, nPrime } };
}

/** The network of some of the cities, in the given order. */
export function networkAmong(network: Network & Places, cities: readonly number[]): Network {
  const { distances, coordinates } = network;
  const points = coordinates && { coordinates: cities.map((x) => coordinates[x]) };
  return { ...network, distances: among(distances, cities), ...points };
}

/** The ends, the values that people use, and all between, evenly in the exponent. */
export function drawC(draw: Draws, { min, max }: Range = C_RANGE): number {
  const C = draw.pick([min, max, 1e-5, 0.1, 1, ...[0, 0, 0].map(() => min * (max / min) ** draw.real())]);
  return Math.min(Math.max(C, min), max);
}

export interface NetworkCase {
  readonly network: Network;
  readonly state?: State;
}

/** Fewer cities first, then rounder numbers. Whatever else the case holds is kept. */
export function* simplerNetworks<Case extends NetworkCase>(
  input: Case,
  constraints: NetworkConstraints,
): Generator<Case> {
  const { network, state } = input;
  const { distances, chains, C } = network;
  const changed = (change: Partial<Network>): Case => ({ ...input, network: { ...network, ...change } });
  const resized = (cities: readonly number[], K: number, shift: number): Case => {
    const smaller = changed({ ...networkAmong(network, cities), chains: K });
    if (state === undefined) return smaller;
    const output = (x: number, i: number): number => state[cities[x]][(i + shift) % state[0].length];
    return { ...smaller, state: grid(cities.length, cities.length - K, output) };
  };

  if (constraints.chains === undefined) {
    for (const cities of fewerCities(distances.length, 3)) {
      const most = Math.min(chains, Math.floor(cities.length / 2));
      for (const K of new Set([most, Math.min(most, 1), 0])) yield* [resized(cities, K, 0), resized(cities, K, 1)];
    }
    if (chains > 0) yield resized([...distances.keys()], chains - 1, 0);
  }
  yield changed({ parameters: undefined, C: 1 });
  if (network.parameters !== undefined) yield changed({ parameters: { A: 2, B: 3, D: 1, nPrime: 5 } });
  for (const rounder of [1, 10 ** Math.round(Math.log10(C))]) yield changed({ C: rounder });
  for (const simpler of simplerDistances(distances)) yield changed({ distances: simpler });
  if (state !== undefined) for (const simpler of simplerStates(state)) yield { ...input, state: simpler };
}
