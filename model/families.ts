/**
 * The networks that people write beside the paper's, and what a program may declare about itself. These are names and
 * plain data only: docs/theory/families.md has the equations.
 */

import { validateChoice } from "./dynamics.js";
import { InputError } from "./errors.js";
import { type Matrix, type Network, type Ordering, type Real, validateDistances } from "./network.js";

/** The coefficients of the one field that covers every family without chains. */
export const COEFFICIENTS = ["a", "b", "c", "s", "f", "g", "beta", "betaPerCity"] as const;
export type Coefficient = (typeof COEFFICIENTS)[number];

/** The paper's own model, which alone has chains. */
export const PAPER_FAMILY = "talavan-yanez";

/** The parameters of each family. */
export const FAMILY_PARAMETERS = {
  "hopfield-tank": ["A", "B", "C", "D", "sigma"],
  "sum-to-one": ["A", "B", "C", "D", "F"],
  "sum-to-one-forward": ["A", "D"],
  qubo: ["penalty"],
  general: COEFFICIENTS,
  [PAPER_FAMILY]: ["C"],
} as const;

/** The name of an energy and of the field that goes with it. */
export type Family = keyof typeof FAMILY_PARAMETERS;
export const FAMILIES = Object.keys(FAMILY_PARAMETERS) as [Family, ...Family[]];
/** A family whose field is given by the eight coefficients. */
export type TextbookFamily = Exclude<Family, typeof PAPER_FAMILY>;

export type FamilyParameters<Value = number> = Readonly<Record<string, Value>>;

/** What the distances are divided by: nothing, the longest of them, or a number. */
export type Normalise<Value = number> = "none" | "max" | Value;

/** A network of any family, as protocol 2 sends it. */
export interface FamilyNetwork<Value = number> {
  /** The distances before they are normalised. The diagonal counts as 0. */
  readonly distances: Matrix<Value>;
  /** It is 0 unless the family is `talavan-yanez`. */
  readonly chains: number;
  readonly family: Family;
  /** Default: `"none"`. */
  readonly normalise?: Normalise<Value>;
  /** Every parameter of the family, by its name. */
  readonly parameters: FamilyParameters<Value>;
  /** The points whose Euclidean distances these are, for a program whose input is coordinates. */
  readonly coordinates?: Matrix<Value>;
}

export const FAMILY_ACTIVATIONS = ["tanh", "logistic", "linear", "threshold"] as const;
export type FamilyActivation = (typeof FAMILY_ACTIVATIONS)[number];

/** The integrators that step the potentials. The paper's adaptive step works on outputs, so it is not among them. */
export const POTENTIAL_INTEGRATORS = ["euler", "midpoint", "heun", "runge-kutta"] as const;
export type PotentialIntegrator = (typeof POTENTIAL_INTEGRATORS)[number];

/** All neurons at once, or one after another with the city or the position as the outer loop. */
export const UPDATES = ["synchronous", "by-city", "by-position"] as const;
export type Update = (typeof UPDATES)[number];

/** How one step of du/dt = h(g(u)) − u/tau is taken. */
export interface Dynamics<Value = number> {
  readonly activation: FamilyActivation;
  readonly integrator: PotentialIntegrator | "adaptive";
  readonly update: Update;
  /** The scale of the activation. */
  readonly u0: Value;
  /** The time constant of the leak, or null for no leak. */
  readonly tau: Value | null;
  /** The length of the step. */
  readonly dt: Value;
}

export const DEFAULT_DYNAMICS = { activation: "tanh", integrator: "euler", update: "synchronous" } as const;

/** What a program is meant to compute. A parameter that is given is fixed, and any other is drawn for each case. */
export interface Model {
  readonly family: Family;
  readonly parameters?: FamilyParameters;
  /** Default: `"none"`. */
  readonly normalise?: Normalise;
  /** An energy that differs from the field's on purpose. A parameter that it leaves out is the field's of that name. */
  readonly energy?: { readonly family: Family; readonly parameters?: FamilyParameters };
}

export const INPUTS = ["distances", "integers", "coordinates"] as const;

/** The networks that a program may be sent. */
export interface Accepts {
  /** Default: 3. */
  readonly minCities: number;
  /** Default: 12, or `minCities` if that is more. */
  readonly maxCities: number;
  /** Default: false. */
  readonly chains: boolean;
  /** Whether all-zero distances, a diagonal that is not 0 and extreme scales may be sent. Default: false. */
  readonly degenerate: boolean;
  /** Any distances, whole numbers only, or points with their Euclidean distances. Default: `"distances"`. */
  readonly input: (typeof INPUTS)[number];
}

/** All that a program of protocol 2 says about itself, with the defaults filled in. */
export interface Declaration {
  /** A program without a model can be identified, but only its whole runs and its 2-opt can be certified. */
  readonly model?: Model;
  /** Each of `u0`, `tau` and `dt` that is left out is drawn for each case. */
  readonly dynamics: Pick<Dynamics, "activation" | "integrator" | "update"> & Partial<Dynamics>;
  readonly accepts: Accepts;
  /** The significant digits to which its replies are printed. */
  readonly digits?: number;
  /** Whether its `settle` nudges a run that has stalled, and so always ends on a stable state. */
  readonly nudges: boolean;
}

/** Throws an `InputError` unless each name is a parameter of the family. */
export function validateParameterNames(family: Family, given: FamilyParameters<unknown>): void {
  const names: readonly string[] = FAMILY_PARAMETERS[family];
  const stranger = Object.keys(given).find((name) => !names.includes(name));
  if (stranger !== undefined) {
    throw new InputError(`${family} has no parameter ${JSON.stringify(stranger)}: it has ${names.join(", ")}`);
  }
}

/** Throws an `InputError` that names the first thing wrong with a network of a textbook family. */
export function validateFamilyNetwork<Value extends Real>(network: FamilyNetwork<Value>, order: Ordering<Value>): void {
  const { distances, chains, family, normalise = "none", parameters } = network;
  if (!FAMILIES.includes(family)) throw new InputError(`the family must be one of ${FAMILIES.join(", ")}`);
  if (distances.length < 3) throw new InputError(`a network needs at least 3 cities, not ${distances.length}`);
  if (chains !== 0) throw new InputError(`only ${PAPER_FAMILY} has chains, and this network is ${family}`);
  validateDistances(distances, 0, order);
  validateParameterNames(family, parameters);
  for (const name of FAMILY_PARAMETERS[family]) {
    if (!order.isFinite(parameters[name])) {
      throw new InputError(`the parameter ${name} of ${family} must be a finite number, not ${parameters[name]}`);
    }
  }
  if (normalise !== "none" && normalise !== "max") requirePositive("normalise", normalise as Value, order);
}

/** Throws an `InputError` that names the first thing wrong with the settings of a step of the potentials. */
export function validateDynamics<Value extends Real>(dynamics: Dynamics<Value>, order: Ordering<Value>): void {
  const { activation, integrator, update, u0, tau, dt } = dynamics;
  validateChoice("the activation", `${activation}`, FAMILY_ACTIVATIONS);
  validateChoice("the update", `${update}`, UPDATES);
  if (integrator === "adaptive") {
    throw new InputError("the adaptive step works on outputs, not on potentials", { code: "unsupported" });
  }
  validateChoice("the integrator", `${integrator}`, POTENTIAL_INTEGRATORS);
  if (update !== "synchronous" && integrator !== "euler") {
    throw new InputError(`the update ${update} is defined for euler only, not for ${integrator}`);
  }
  requirePositive("u0", u0, order);
  requirePositive("dt", dt, order);
  if (tau !== null) requirePositive("tau", tau, order);
}

function requirePositive<Value extends Real>(name: string, value: Value, order: Ordering<Value>): void {
  if (!order.isFinite(value) || !order.isBelow(0, value)) {
    throw new InputError(`${name} must be a positive number, not ${value}`);
  }
}

/** Whether the network is of a textbook family, and not the paper's in either of its forms. */
export function isTextbook<Value>(
  network: Network<Value> | FamilyNetwork<Value>,
): network is FamilyNetwork<Value> & { readonly family: TextbookFamily } {
  return "family" in network && network.family !== PAPER_FAMILY;
}

/** The paper's network in the form of protocol 1, from either form. */
export function asPaperNetwork<Value>(network: Network<Value> | FamilyNetwork<Value>): Network<Value> {
  if (!("family" in network)) return network;
  if (network.family !== PAPER_FAMILY) {
    throw new InputError(`this is defined for ${PAPER_FAMILY} only, not for ${network.family}`, {
      code: "unsupported",
    });
  }
  const { C = Object(network).C, ...given } = network.parameters;
  const { A, B, D, nPrime } = given;
  const explicit = Object.keys(given).length > 0 ? { parameters: { A, B, D, nPrime } } : {};
  return { distances: network.distances, chains: network.chains, C, ...explicit };
}

/** The paper's network in the form of protocol 2. It keeps `C` where a program of protocol 1 would look for it. */
export function asFamilyNetwork<Value>({ parameters, ...network }: Network<Value>): FamilyNetwork<Value> {
  return { ...network, family: PAPER_FAMILY, normalise: "none", parameters: { C: network.C, ...parameters } };
}
