import { DEFAULT_C, validateFloat64C } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Network, Tour } from "../../model/network.js";
import { FLOAT64, tourDefect, validateNetwork } from "../../model/network.js";
import { citiesOf } from "../cities.js";
import { fixedLinks } from "../fixed-links.js";
import { Neighbours } from "../neighbours/neighbours.js";
import { plainInstance } from "../plain-instance.js";
import { FourCityNetwork } from "./four-city-network.js";
import { SelectionNetwork } from "./selection-network.js";
import { type SwapRound, swapAllAtOnce } from "./swap-all-at-once.js";
import type { Terrain } from "./terrain.js";
import { threeOpt as threeOptOn } from "./three-opt.js";
import { twoOpt as twoOptInPlace } from "./two-opt.js";
import { validateSummable } from "./validate-summable.js";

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
  const { terrain, cities, C } = prepare(distances, tour, options);
  twoOptInPlace(terrain, cities, { C, everyPair: options.everyPair });
  return [...cities];
}

/** 3-opt over each city's 10 nearest, with each move decided by the selection network. The result is 2-optimal too. */
export function threeOpt(distances: Matrix, tour: Tour, options: ThreeOptOptions = {}): number[] {
  const { kicks = 0, seed = 1 } = options;
  if (!Number.isSafeInteger(kicks) || kicks < 0) throw new InputError(`kicks must be a whole number, not ${kicks}`);
  const { terrain, cities, C } = prepare(distances, tour, options);
  return [...threeOptOn(terrain, cities, { C, kicks, seed })];
}

/** One run of the network over all the improving swaps, and the tour after those that it ends on. */
export function allSwaps(
  distances: Matrix,
  tour: Tour,
  options: Pick<ImproveOptions, "fixedEdges"> = {},
): SwapRound & { tour: number[] } {
  const { terrain, cities } = prepare(distances, tour, options);
  const round = swapAllAtOnce(terrain, cities);
  return { ...round, tour: [...cities] };
}

function prepare(
  distances: Matrix,
  tour: Tour,
  { C = DEFAULT_C, fixedEdges = [] }: ImproveOptions,
): { terrain: Terrain; cities: Int32Array; C: number } {
  validateFloat64C(C);
  const cities = citiesOf(plainInstance(distances));
  const defect = tourDefect(tour, cities.count);
  if (defect !== undefined) throw new InputError(`not a tour: ${defect}`);
  const fixed = fixedLinks(cities.count, fixedEdges);
  for (const [a, b] of fixedEdges) {
    const apart = Math.abs(tour.indexOf(a) - tour.indexOf(b));
    if (apart !== 1 && apart !== tour.length - 1) throw new InputError(`the tour lacks the fixed edge ${a}–${b}`);
  }
  return { terrain: { cities, neighbours: new Neighbours(cities), fixed }, cities: Int32Array.from(tour), C };
}
