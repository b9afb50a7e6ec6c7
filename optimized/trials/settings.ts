/** The settings of a trial: their defaults, what `"auto"` chooses, and the memory that they call for. */

import {
  type Activation,
  DEFAULT_C,
  type Integrator,
  validateChoice,
  validateFloat64C,
  validateStepSettings,
} from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { fixedLinks } from "../instance/links.js";
import { networkBytes, whyNotFast } from "../network/plan.js";
import { shapeOf } from "../schemes/classic.js";

export const SCHEMES = ["auto", "classic", "divide-and-conquer", "multilevel"] as const;
export type SchemeName = (typeof SCHEMES)[number];

/** `"iterated-3-opt"` is 3-opt with seeded random kicks, each kept only if 3-opt then reaches a shorter tour. */
export const IMPROVEMENTS = ["none", "2-opt", "3-opt", "iterated-3-opt"] as const;
export type Improvement = (typeof IMPROVEMENTS)[number];

/** The best in reports/tau.md. */
export const DEFAULT_TAU = 3;

/** Up to this many cities the paper's one network is quick, so `auto` runs it. */
const MAX_CITIES_FOR_CLASSIC = 100;

export interface TrialSettings {
  /** Default: `"auto"`: classic up to 100 cities and multilevel beyond, or divide-and-conquer if `tau` is given. */
  readonly scheme?: SchemeName;
  /** Default: `"iterated-3-opt"`, or `"2-opt"` if `everyPair` is set. */
  readonly improve?: Improvement;
  /** The free parameter of every network. Default: 1e-5. */
  readonly C?: number;
  /** How many of its nearest each city sees in phase 1 of divide-and-conquer. Default: 3. */
  readonly tau?: number;
  /** Default: `"adaptive"`. */
  readonly integrator?: Integrator;
  /** Default: `"tanh"`. */
  readonly activation?: Activation;
  /** Approximate the distances of the classic network, or of phase 2. Default: false. */
  readonly compress?: boolean;
  /**
   * Run the classic network several times as fast, by approximations whose errors the result states. Where that does not
   * apply, the exact network runs, and the result says why. Default: false.
   */
  readonly fast?: boolean;
  /** How many threads may share a step. The result does not depend on it. Default: 1. */
  readonly threads?: number;
  /** In 2-opt, ask the network about every pair of links, as the paper does. The tour is the same. Default: false. */
  readonly everyPair?: boolean;
}

/** What a trial will really do. A setting that plays no part is left out, or false. */
export interface Chosen {
  /** `"trivial"`: all tours are equally long, or only one holds the fixed edges, so no network runs. */
  readonly scheme: Exclude<SchemeName, "auto"> | "trivial";
  readonly improve: Improvement;
  readonly C: number;
  readonly tau?: number;
  /** How many kicks iterated 3-opt makes. */
  readonly kicks?: number;
  readonly integrator: Integrator;
  readonly activation: Activation;
  readonly compress: boolean;
  /** Present if `fast` was asked for and applies. */
  readonly fast?: true;
  readonly everyPair: boolean;
}

/** Checks the settings and the fixed edges, and fills in the defaults. Nothing of size n² is allocated. */
export function chooseSettings(instance: Instance, settings: TrialSettings = {}): Chosen {
  const { C = DEFAULT_C, tau = DEFAULT_TAU, integrator = "adaptive", activation = "tanh" } = settings;
  validateChoice("the scheme", settings.scheme, SCHEMES);
  validateChoice("the improvement", settings.improve, IMPROVEMENTS);
  validateFloat64C(C);
  validateStepSettings({ integrator, activation });
  if (!Number.isInteger(tau) || tau < 1) throw new InputError(`tau must be a whole number from 1, not ${tau}`);
  const scheme = isTrivial(instance) ? "trivial" : chooseScheme(instance.cities, settings);
  const improve =
    scheme === "trivial" ? "none" : (settings.improve ?? (settings.everyPair ? "2-opt" : "iterated-3-opt"));
  return {
    scheme,
    improve,
    C,
    ...(scheme === "divide-and-conquer" && { tau }),
    ...(improve === "iterated-3-opt" && { kicks: kicksFor(instance.cities) }),
    integrator,
    activation,
    compress: settings.compress === true && (scheme === "classic" || scheme === "divide-and-conquer"),
    ...(settings.fast && whyExact(instance, { scheme, integrator }) === undefined && { fast: true }),
    everyPair: settings.everyPair === true && improve === "2-opt",
  };
}

/** Why `fast` does not apply to these settings, or undefined if it does. */
export function whyExact(
  { cities, fixedEdges }: Instance,
  { scheme, integrator }: Pick<Chosen, "scheme" | "integrator">,
): string | undefined {
  if (scheme !== "classic") return `it needs --scheme classic, and the scheme was ${scheme}`;
  return whyNotFast(shapeOf(fixedLinks(cities, fixedEdges)), { integrator });
}

function chooseScheme(cities: number, { scheme = "auto", tau }: TrialSettings): Chosen["scheme"] {
  if (scheme !== "auto") return scheme;
  if (tau !== undefined) return "divide-and-conquer";
  return cities <= MAX_CITIES_FOR_CLASSIC ? "classic" : "multilevel";
}

/** One kick for each city keeps the time near n·log n. Small instances can afford more. */
function kicksFor(cities: number): number {
  return Math.max(cities, Math.min(10 * cities, 2000));
}

function isTrivial({ cities, metric, fixedEdges }: Instance): boolean {
  if (fixedLinks(cities, fixedEdges).chains().length <= 1 || cities <= 3) return true;
  if (metric.kind === "EXPLICIT") return metric.distances.every((distance) => distance === 0);
  return metric.coordinates.every((value, at) => value === metric.coordinates[at % metric.dimensions]);
}

/** Neighbour lists, tours, and multilevel's pieces and groups, with room for garbage. */
const BYTES_PER_CITY = 2000;

/** Each of a city's τ nearest is held from both sides, in sets, lists and the sparse matrix. */
const BYTES_PER_NEIGHBOUR = 150;

/** About the most bytes that `prepareTrials` and one run of it hold, beyond the instance itself. */
export function memoryNeeded(instance: Instance, settings: TrialSettings = {}): number {
  const { scheme, tau = 0, compress, fast, integrator, activation } = chooseSettings(instance, settings);
  const { cities, fixedEdges } = instance;
  const lists = cities * (BYTES_PER_CITY + Math.min(tau, cities) * BYTES_PER_NEIGHBOUR);
  if (scheme === "trivial" || scheme === "multilevel") return lists;
  const shape = shapeOf(fixedLinks(cities, fixedEdges));
  const network = { integrator, activation, compress, fast, threads: settings.threads };
  const whole = lists + networkBytes(shape, network);
  if (scheme === "classic") return whole;
  // Phase 1 is kept for the next trial while phase 2 runs, and at worst every link is cut.
  return whole + networkBytes({ ...shape, sparse: shape.chains === 0 }, { ...network, compress: false });
}
