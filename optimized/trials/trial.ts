/** One trial: a scheme makes a tour with networks, and a local search improves it. */

import type { Instance } from "../../model/instance.js";
import { type Cities, citiesOf, tourLength } from "../distances/cities.js";
import type { Links } from "../instance/links.js";
import { fixedLinks } from "../instance/links.js";
import { findPlaces, threeOptOverPlaces } from "../local-search/places.js";
import { type SearchObserver, searchContext } from "../local-search/search.js";
import { threeOpt } from "../local-search/three-opt.js";
import { twoOpt } from "../local-search/two-opt.js";
import { noticingFallback } from "../network/kernel-engine.js";
import type { Scheme, SchemeInput, SchemeObserver } from "../schemes/classic.js";
import { classic, trivial } from "../schemes/classic.js";
import { divideAndConquer } from "../schemes/divide-and-conquer.js";
import { multilevel } from "../schemes/multilevel.js";
import { type Chosen, chooseSettings, DEFAULT_TAU, type TrialSettings, whyExact } from "./settings.js";
import type { BestTour } from "./tally.js";

/** Cities are counted from 0. */
export interface TrialOutcome extends Pick<BestTour, "compression" | "approximation" | "whyExact" | "whyJavaScript"> {
  readonly seed: number;
  /** The scheme's tour, before improvement. */
  readonly networkTour: number[];
  readonly networkLength: number;
  readonly tour: number[];
  readonly length: number;
  /** Of the scheme's networks together. */
  readonly steps: number;
  readonly seconds: number;
}

/** Watches a trial: its scheme, and then its local search. */
export interface TrialObserver extends SchemeObserver, SearchObserver {}

export interface PreparedTrials {
  readonly chosen: Chosen;
  /** The outcome depends on the seed alone. Throws "not-settled" if a network does not end on a tour. */
  run(seed: number, observer?: TrialObserver): TrialOutcome;
}

/** Does once what all trials on an instance share. */
export function prepareTrials(instance: Instance, settings: TrialSettings = {}): PreparedTrials {
  const chosen = chooseSettings(instance, settings);
  const { C, integrator, activation, compress, fast } = chosen;
  const cities = citiesOf(instance);
  const fixed = fixedLinks(cities.count, instance.fixedEdges);
  const network = { integrator, activation, compress, fast, threads: settings.threads };
  const scheme = prepareScheme({ cities, fixed, C, settings: network }, chosen);
  const improve = prepareImprovement(cities, fixed, chosen);
  const declined = settings.fast && !fast && { whyExact: whyExact(instance, chosen) };
  return {
    chosen,
    run(seed: number, observer?: TrialObserver): TrialOutcome {
      const start = performance.now();
      const [built, whyJavaScript] = noticingFallback(() => scheme(seed, observer));
      const { tour: found, steps, compression, approximation } = built;
      const networkTour = Array.from(found);
      const tour = Array.from(improve(found, seed, observer));
      return {
        seed,
        networkTour,
        networkLength: tourLength(cities, networkTour),
        tour,
        length: tourLength(cities, tour),
        steps,
        seconds: (performance.now() - start) / 1000,
        ...(compression && { compression }),
        ...(approximation && { approximation }),
        ...(fast && !approximation && { whyExact: "the saddle does not lie inside the cube" }),
        ...declined,
        ...(whyJavaScript && { whyJavaScript }),
      };
    },
  };
}

function prepareScheme(input: SchemeInput, { scheme, tau = DEFAULT_TAU }: Chosen): Scheme {
  switch (scheme) {
    case "trivial":
      return trivial(input);
    case "classic":
      return classic(input);
    case "divide-and-conquer":
      return divideAndConquer(input, tau);
    case "multilevel":
      return multilevel(input);
  }
}

/** Returns the improved tour. It may overwrite the given one. */
type Improve = (tour: Int32Array, seed: number, observer?: TrialObserver) => Int32Array;

function prepareImprovement(cities: Cities, fixed: Links, chosen: Chosen): Improve {
  const { improve, C, everyPair, kicks = 0 } = chosen;
  if (improve === "none") return (tour) => tour;
  const context = searchContext(cities, fixed);
  if (improve === "2-opt") {
    return (tour, _seed, observer) => {
      twoOpt(context, tour, { C, everyPair, observer, onPass: () => observer?.progress?.(improve) });
      return tour;
    };
  }
  const places = kicks > 0 ? findPlaces(context) : undefined;
  return (tour, seed, observer) => {
    const onProgress = (made: number): void => observer?.progress?.(improve, kicks > 0 ? made / kicks : undefined);
    const settings = { C, kicks, seed, onProgress, observer };
    return places ? threeOptOverPlaces(context, places, tour, settings) : threeOpt(context, tour, settings);
  };
}
