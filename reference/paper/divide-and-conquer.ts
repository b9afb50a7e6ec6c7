/**
 * The divide-and-conquer scheme (Section 1.2).
 *
 *     dτ(x,y) = d(x,y) if either city is among the τ nearest of the other, and dU if not
 *
 * Phase 1 runs the classic network on dτ. Removing the links of length dU from its tour leaves chains and lone cities,
 * and phase 2 joins those with the network of K chains.
 */

import type { Decimal } from "decimal.js";
import { DEFAULT_C } from "../../model/dynamics.js";
import { HopfieldError, InputError } from "../../model/errors.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Network, Real, Tour } from "../../model/network.js";
import { greatest } from "../arithmetic.js";
import { tourOf } from "./energy.js";
import { exactNetwork } from "./parameters.js";
import { startNearSaddle } from "./saddle.js";
import { settle } from "./stability.js";
import { type Chain, chainsOf, exactDistances, isAmong, linksOf, linksWithin, nearest } from "./tours.js";

/** The settings of `divideAndConquer`. */
export interface DivideAndConquerOptions {
  /** How many of its nearest neighbours each city sees in phase 1. */
  readonly tau: number;
  /** The free parameter of both networks. Default: 1e-5. */
  readonly C?: Real;
  /** The seed of the noise at the start of each phase. Default: 1. */
  readonly seed?: number;
  /** Links that the tour must hold. Default: none. */
  readonly fixedEdges?: readonly Edge[];
}

/**
 * Runs both phases of divide-and-conquer, and returns phase 1's tour, the chains cut from it, and phase 2's tour. A
 * step costs n⁴ operations, so this is for a handful of cities.
 */
export function divideAndConquer(
  distances: Matrix<Real>,
  { tau, C = DEFAULT_C, seed = 1, fixedEdges = [] }: DivideAndConquerOptions,
): { firstTour: Tour; chains: readonly Chain[]; tour: Tour } {
  if (!Number.isInteger(tau) || tau < 1) throw new InputError(`tau must be a whole number from 1, not ${tau}`);
  const d = exactDistances(distances);
  const firstTour = joinChains(tauDistances(d, tau), fixedChains(d.length, fixedEdges), C, seed);
  const chains = cut(d, firstTour, tau, fixedEdges);
  return { firstTour, chains, tour: joinChains(d, chains, C, seed) };
}

/** The chains that the fixed edges form, from which phase 1 starts. */
function fixedChains(n: number, fixedEdges: readonly Edge[]): Chain[] {
  const chains = chainsOf(n, fixedEdges);
  const held = chains.flatMap(chains.length === 1 ? linksOf : linksWithin);
  if (fixedEdges.every((edge) => isAmong(edge, held))) return chains;
  throw new InputError("no tour holds all the fixed edges");
}

/** dτ, the distances of phase 1. */
export function tauDistances(d: Matrix<Decimal>, tau: number): Matrix<Decimal> {
  const dU = greatest(d.flat());
  const near = d.map((_, x) => [x, ...nearest(d, x, tau)]);
  return d.map((row, x) => row.map((distance, y) => (near[x].includes(y) || near[y].includes(x) ? distance : dU)));
}

/** The chains left when the links with dτ = dU are cut, unless they are fixed. If none is cut, the tour is one chain. */
export function cut(d: Matrix<Decimal>, tour: Tour, tau: number, fixedEdges: readonly Edge[]): Chain[] {
  const dU = greatest(d.flat());
  const dTau = tauDistances(d, tau);
  const kept = linksOf(tour).filter(([a, b]) => dTau[a][b].lt(dU) || isAmong([a, b], fixedEdges));
  return kept.length === tour.length ? [tour] : chainsOf(tour.length, kept);
}

export interface ChainNetwork {
  readonly network: Network<Real>;
  /** For each city of the network, its chain in the order travelled by a tour that enters there. */
  readonly entered: readonly Chain[];
}

/** Phase 2's network: the two ends of each chain, then the lone cities. Without chains it is the classic network. */
export function chainNetwork(d: Matrix<Decimal>, pieces: readonly Chain[], C: Real): ChainNetwork {
  const chains = pieces.filter((piece) => piece.length > 1);
  const lone = pieces.filter((piece) => piece.length === 1);
  const entered = [...chains.flatMap((chain) => [chain, chain.toReversed()]), ...lone];
  const distances = entered.map(([x]) => entered.map(([y]) => `${d[x][y]}`));
  return { network: { distances, chains: chains.length, C }, entered };
}

/** The tour through whole chains on which their network ends. One chain, or two cities, close in one way only. */
export function joinChains(d: Matrix<Decimal>, chains: readonly Chain[], C: Real, seed: number): Tour {
  const { network, entered } = chainNetwork(d, chains, C);
  if (entered.length < 3) return chains.flat();
  const net = exactNetwork(network);
  const ends = tourOf(net, settle(net, startNearSaddle(net, seed), false));
  if (ends === undefined) throw new HopfieldError("not-settled", "the network ended on a stable point that is no tour");
  // A chain's second end adds no city that its first has not.
  return [...new Set(ends.flatMap((x) => entered[x]))];
}
