import { InputError } from "../../model/errors.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Tour } from "../../model/network.js";
import { tourDefect } from "../../model/network.js";
import { chooseSettings, DEFAULT_TAU, type TrialSettings } from "../choose-settings.js";
import { citiesOf } from "../cities.js";
import { fixedLinks } from "../fixed-links.js";
import { plainInstance } from "../plain-instance.js";
import { prepareTrials, type TrialOutcome } from "../prepare-trials.js";
import { cutTour } from "./cut-tour.js";
import { divideAndConquer as prepareTwoPhases } from "./divide-and-conquer.js";
import { tauDistances as prepareTauDistances, type TauDistances } from "./tau-distances.js";
import { trivial } from "./trivial.js";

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
  const { distance } = tame(distances, tau);
  return distances.map((row, a) => row.map((_, b) => distance(a, b)));
}

/**
 * The chains and lone cities left when the tour's links of τ-distance dU are cut, fixed ones apart. Each runs from its
 * lower end, and they are in the order of those ends. If no link is cut, the one chain is the tour as given.
 */
export function cut(distances: Matrix, tour: Tour, tau: number, fixedEdges: readonly Edge[] = []): number[][] {
  const tamed = tame(distances, tau);
  const defect = tourDefect(tour, distances.length);
  if (defect !== undefined) throw new InputError(`not a tour: ${defect}`);
  return cutTour(tour, tamed, fixedLinks(tour.length, fixedEdges)).chains;
}

/** One run of divide-and-conquer with no improvement: phase 1's tour, the chains cut from it, and phase 2's tour. */
export function divideAndConquer(distances: Matrix, options: Omit<SchemeOptions, "scheme" | "improve"> = {}): Phases {
  const instance = plainInstance(distances, options.fixedEdges);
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
  return prepareTrials(plainInstance(distances, options.fixedEdges), options).run(options.seed ?? 1);
}

function tame(distances: Matrix, tau: number): TauDistances {
  const instance = plainInstance(distances);
  chooseSettings(instance, { tau });
  return prepareTauDistances(citiesOf(instance), tau);
}
