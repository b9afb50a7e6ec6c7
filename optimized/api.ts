/** The solver's local searches and schemes, one operation at a time, on plain arrays. Each checks its input. */

import { DEFAULT_C, validateFloat64C } from "../model/dynamics.js";
import { InputError } from "../model/errors.js";
import type { Edge } from "../model/instance.js";
import type { Matrix, Network, Tour } from "../model/network.js";
import { FLOAT64, tourDefect, validateNetwork } from "../model/network.js";
import { citiesOf, validateSummable } from "./distances/cities.js";
import { fixedLinks } from "./instance/links.js";
import { matrixInstance } from "./instance/problem.js";
import { type SwapRound, swapAllAtOnce } from "./local-search/all-swaps.js";
import type { SearchContext } from "./local-search/search.js";
import { searchContext } from "./local-search/search.js";
import { FourCityNetwork, SelectionNetwork } from "./local-search/selection-network.js";
import { threeOpt as threeOptOn } from "./local-search/three-opt.js";
import { twoOpt as twoOptInPlace } from "./local-search/two-opt.js";
import { trivial } from "./schemes/classic.js";
import {
  cutTour,
  tauDistances as prepareTauDistances,
  divideAndConquer as prepareTwoPhases,
  type TauDistances,
} from "./schemes/divide-and-conquer.js";
import { chooseSettings, DEFAULT_TAU, type TrialSettings } from "./trials/settings.js";
import { prepareTrials, type TrialOutcome } from "./trials/trial.js";

/** The selection network keeps a lead for each pair of candidates. */
const MAX_CANDIDATES = 256;

export interface ImproveOptions {
  /** The free parameter of the networks that decide the moves. Default: 1e-5. */
  readonly C?: number;
  /** Links of the given tour that no move removes. Default: none. */
  readonly fixedEdges?: readonly Edge[];
}

export interface TwoOptOptions extends ImproveOptions {
  /** Ask the network about every pair of links, as the paper does. The tour is the same. Default: false. */
  readonly everyPair?: boolean;
}

export interface ThreeOptOptions extends ImproveOptions {
  /** Random double bridges, each followed by 3-opt and kept only if the tour is then shorter. Default: 0. */
  readonly kicks?: number;
  /** Of the kicks. Default: 1. */
  readonly seed?: number;
}

/** The tour that a network of four cities in two chains ends on (Theorem 1): 0-1-2-3, also on a tie, or 0-1-3-2. */
export function swap(network: Network): Tour {
  validateNetwork(network, FLOAT64);
  validateFloat64C(network.C);
  const { distances: d, chains, C, parameters } = network;
  if (d.length !== 4 || chains !== 2) {
    throw new InputError(`a swap needs 4 cities in 2 chains, not ${d.length} in ${chains}`);
  }
  if (parameters !== undefined) {
    throw new InputError("a swap is defined for the paper's parameters only", { code: "unsupported" });
  }
  const links = [d[1][2], d[0][3], d[1][3], d[0][2]] as const;
  validateSummable(links);
  return new FourCityNetwork(C).swaps(...links) ? [0, 1, 3, 2] : [0, 1, 2, 3];
}

/**
 * The index of the candidate that the selection network ends on: the cheapest, and the first of them on a tie. A cost
 * is a number, or a list of up to 8 lengths that stands for their exact sum.
 */
export function select(costs: readonly (number | readonly number[])[], { C = DEFAULT_C }: { C?: number } = {}): number {
  validateFloat64C(C);
  const candidates = costs.map((cost) => [cost].flat());
  if (costs.length === 0 || costs.length > MAX_CANDIDATES || candidates.some(({ length }) => length > 8)) {
    throw new InputError(`a selection needs 1 to ${MAX_CANDIDATES} candidates, each of up to 8 lengths`);
  }
  const bad = candidates.findIndex((lengths) => !lengths.every((length) => Number.isFinite(length) && length >= 0));
  if (bad >= 0) throw new InputError(`costs[${bad}] is ${costs[bad]}: a cost is finite and not negative`);
  validateSummable(candidates.flat());
  const links = Math.max(...candidates.map(({ length }) => length));
  const network = new SelectionNetwork(costs.length, links, C);
  for (const [k, lengths] of candidates.entries()) network.lengths.set(lengths, k * links);
  return network.select();
}

/** Algorithm 1 from `tour`, with each swap decided by the four-city network. */
export function twoOpt(distances: Matrix, tour: Tour, options: TwoOptOptions = {}): number[] {
  const { context, cities, C } = prepare(distances, tour, options);
  twoOptInPlace(context, cities, { C, everyPair: options.everyPair });
  return [...cities];
}

/** 3-opt over each city's 10 nearest, with each move decided by the selection network. The result is 2-optimal too. */
export function threeOpt(distances: Matrix, tour: Tour, options: ThreeOptOptions = {}): number[] {
  const { kicks = 0, seed = 1 } = options;
  if (!Number.isSafeInteger(kicks) || kicks < 0) throw new InputError(`kicks must be a whole number, not ${kicks}`);
  const { context, cities, C } = prepare(distances, tour, options);
  return [...threeOptOn(context, cities, { C, kicks, seed })];
}

/** One run of the network over all the improving swaps, and the tour after those that it ends on. */
export function allSwaps(
  distances: Matrix,
  tour: Tour,
  options: Pick<ImproveOptions, "fixedEdges"> = {},
): SwapRound & { tour: number[] } {
  const { context, cities } = prepare(distances, tour, options);
  const round = swapAllAtOnce(context, cities);
  return { ...round, tour: [...cities] };
}

export interface SchemeOptions extends TrialSettings {
  /** Default: 1. */
  readonly seed?: number;
  /** Links that the tour must hold. Default: none. */
  readonly fixedEdges?: readonly Edge[];
}

export interface Phases {
  readonly firstTour: number[];
  readonly chains: number[][];
  readonly tour: number[];
}

/** Phase 1's matrix: dU, unless one city is among the τ nearest of the other. Ties go to the lower index. */
export function tauDistances(distances: Matrix, tau: number): number[][] {
  const { distance } = checkedTauDistances(distances, tau);
  return distances.map((row, a) => row.map((_, b) => distance(a, b)));
}

/**
 * The chains and lone cities left when the tour's links of τ-distance dU are cut, fixed ones apart. Each runs from its
 * lower end, and they are in the order of those ends. If no link is cut, the one chain is the tour as given.
 */
export function cut(distances: Matrix, tour: Tour, tau: number, fixedEdges: readonly Edge[] = []): number[][] {
  const phase1Distances = checkedTauDistances(distances, tau);
  validateTour(tour, distances.length);
  return cutTour(tour, phase1Distances, fixedLinks(tour.length, fixedEdges)).chains;
}

/** One run of divide-and-conquer with no improvement: phase 1's tour, the chains cut from it, and phase 2's tour. */
export function divideAndConquer(distances: Matrix, options: Omit<SchemeOptions, "scheme" | "improve"> = {}): Phases {
  const instance = matrixInstance(distances, options.fixedEdges);
  const chosen = chooseSettings(instance, { ...options, scheme: "divide-and-conquer" });
  const { scheme, C, tau = DEFAULT_TAU, integrator, activation, compress } = chosen;
  const fixed = fixedLinks(instance.cities, instance.fixedEdges);
  const input = { cities: citiesOf(instance), fixed, C, settings: { integrator, activation, compress } };
  const seed = options.seed ?? 1;
  if (scheme === "trivial") {
    const tour = [...trivial(input)(seed).tour];
    return { firstTour: tour, chains: cut(distances, tour, options.tau ?? tau, options.fixedEdges), tour };
  }
  const { firstTour, chains, tour } = prepareTwoPhases(input, tau)(seed);
  return { firstTour: [...firstTour], chains, tour: [...tour] };
}

/** One trial of any scheme and improvement. */
export function trial(distances: Matrix, options: SchemeOptions = {}): TrialOutcome {
  return prepareTrials(matrixInstance(distances, options.fixedEdges), options).run(options.seed ?? 1);
}

function checkedTauDistances(distances: Matrix, tau: number): TauDistances {
  const instance = matrixInstance(distances);
  chooseSettings(instance, { tau });
  return prepareTauDistances(citiesOf(instance), tau);
}

function prepare(
  distances: Matrix,
  tour: Tour,
  { C = DEFAULT_C, fixedEdges = [] }: ImproveOptions,
): { context: SearchContext; cities: Int32Array; C: number } {
  validateFloat64C(C);
  const cities = citiesOf(matrixInstance(distances));
  validateTour(tour, cities.count);
  const fixed = fixedLinks(cities.count, fixedEdges);
  for (const [a, b] of fixedEdges) {
    const apart = Math.abs(tour.indexOf(a) - tour.indexOf(b));
    if (apart !== 1 && apart !== tour.length - 1) throw new InputError(`the tour lacks the fixed edge ${a}–${b}`);
  }
  return { context: searchContext(cities, fixed), cities: Int32Array.from(tour), C };
}

function validateTour(tour: Tour, cities: number): void {
  const defect = tourDefect(tour, cities);
  if (defect !== undefined) throw new InputError(`not a tour: ${defect}`);
}
