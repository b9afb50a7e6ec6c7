/** The reference for plain data: each function checks its arguments, calls the paper's definition, and writes decimals. */

import type { Decimal } from "decimal.js";
import { DEFAULT_DT, DEFAULT_U0, type StepSettings, validateStepSettings } from "../model/dynamics.js";
import { HopfieldError, InputError } from "../model/errors.js";
import { asPaperNetwork, type Dynamics, type FamilyNetwork, isTextbook } from "../model/families.js";
import {
  type Matrix,
  type Network,
  type NetworkParameters,
  type Real,
  type State,
  type Tour,
  tourDefect,
} from "../model/network.js";
import { EXACT_ORDER, exact } from "./arithmetic.js";
import { advancePotentials, textbookEnergy, textbookField, textbookWeights } from "./extensions/api.js";
import { fieldEntries, structuredEnergy, structuredField, structuredLinearStep } from "./extensions/structured.js";
import { asDecimals, type Fractions } from "./fractions.js";
import { adaptiveStep, FIXED_STEPS } from "./paper/dynamics.js";
import {
  asMatrix,
  asVector,
  energy as energyOf,
  field as fieldOf,
  type Vector,
  weights as weightsOf,
} from "./paper/energy.js";
import { type ExactNetwork, exactNetwork, parameters as parametersOf } from "./paper/parameters.js";
import { saddleByProposition1 } from "./paper/saddle.js";
import { isStable as isLocalMinimum, settle as settleFrom } from "./paper/stability.js";
import { exactDistances } from "./paper/tours.js";
import { twoOpt as algorithm1, fourCityNetwork } from "./paper/two-opt.js";

const DEFAULT_DIGITS = 40;
/** decimal.js takes logarithms to about a thousand digits. */
const MAX_DIGITS = 900;
/** T has up to n⁴ entries. Beyond this many cities, the structured forms give the same digits without it. */
const MAX_DENSE_CITIES = 12;

/** The network's A, B, C, D and N′, and the least and greatest distance. */
export function parameters(network: Network<Real>, digits: number = DEFAULT_DIGITS): NetworkParameters<string> {
  const { A, B, C, D, nPrime, dL, dU } = parametersOf(enter(network, digits), digits);
  return { A: `${A}`, B: `${B}`, C: `${C}`, D: `${D}`, nPrime: `${nPrime}`, dL: `${dL}`, dU: `${dU}` };
}

/** The weight matrix T, as n·m rows; neuron (x, i) has index i·n + x. */
export function weights(network: Network<Real> | FamilyNetwork<Real>, digits: number = DEFAULT_DIGITS): Matrix<string> {
  if (isTextbook(network)) return textbookWeights(network, validDigits(digits));
  return weightsOf(enter(asPaperNetwork(network), digits), digits).map((row) => row.map(String));
}

/** The field T·v + bias, shaped as a state. It serves hundreds of cities. */
export function field(
  given: Network<Real> | FamilyNetwork<Real>,
  state: State<Real>,
  digits: number = DEFAULT_DIGITS,
): State<string> {
  if (isTextbook(given)) return textbookField(given, state, validDigits(digits));
  const network = asPaperNetwork(given);
  const net = enter(network, digits);
  if (isLarge(net)) return writtenFractions(structuredField(network, state), digits);
  return written(net, fieldOf(net, asVector(net, state), digits), digits);
}

/** The field at one neuron. It builds no T, so it serves networks of any size. */
export function fieldEntry(
  network: Network<Real>,
  state: State<Real>,
  city: number,
  position: number,
  digits: number = DEFAULT_DIGITS,
): string {
  const entry = fieldEntries(enter(network, digits), state, digits);
  if (state[city]?.[position] === undefined) throw new InputError(`there is no neuron (${city}, ${position})`);
  return `${entry(city, position)}`;
}

/** The energy: −½·vᵀTv − bias·Σv for the paper's model, and a textbook family's own sum of penalties. It serves hundreds of cities. */
export function energy(
  given: Network<Real> | FamilyNetwork<Real>,
  state: State<Real>,
  digits: number = DEFAULT_DIGITS,
): string {
  if (isTextbook(given)) return textbookEnergy(given, state, validDigits(digits));
  const network = asPaperNetwork(given);
  const net = enter(network, digits);
  if (isLarge(net)) return `${structuredEnergy(network, state, digits)}`;
  return `${energyOf(net, asVector(net, state), digits)}`;
}

/** The n values that each position of the saddle holds. Throws `singular` just when Proposition 1's matrix is. */
export function saddle(network: Network<Real>, digits: number = DEFAULT_DIGITS): string[] {
  const column = saddleByProposition1(enter(network, digits), digits);
  if (column === undefined) throw new HopfieldError("singular", "Proposition 1's matrix is singular");
  return column.map(String);
}

/**
 * One step of an integrator: the state after it, and its length. Euler's step with the linear activation serves
 * hundreds of cities. The others build T, and so serve a few dozen.
 */
export function step(
  network: Network<Real>,
  state: State<Real>,
  settings: Omit<StepSettings, "u0" | "dt"> & { readonly u0?: Real; readonly dt?: Real } = {},
  digits: number = DEFAULT_DIGITS,
): { state: State<string>; dt: string } {
  const { integrator = "adaptive", activation = "tanh", stepNumber = 1 } = settings;
  validateStepSettings({ integrator, activation });
  const u0 = positive("u0", settings.u0 ?? DEFAULT_U0);
  const dt = positive("dt", settings.dt ?? DEFAULT_DT);
  const net = enter(network, digits);
  const result = (after: State<string>, length: Decimal): { state: State<string>; dt: string } => ({
    state: after,
    dt: `${length.toSignificantDigits(digits)}`,
  });
  if (integrator === "euler" && activation === "linear" && isLarge(net)) {
    return result(writtenFractions(structuredLinearStep(network, state, dt, u0), digits), dt);
  }
  const v = asVector(net, state);
  if (integrator === "adaptive") {
    const chosen = adaptiveStep(net, v, u0, stepNumber, digits);
    return result(written(net, chosen.moveBy(chosen.dt), digits), chosen.dt);
  }
  return result(written(net, FIXED_STEPS[integrator](net, v, { activation, u0, dt }, digits).state, digits), dt);
}

/** The state in which a run of adaptive steps ends. The run itself carries 25 digits. */
export function settle(network: Network<Real>, state: State<Real>, digits: number = DEFAULT_DIGITS): State<string> {
  const net = enter(network, digits);
  return written(net, settleFrom(net, asVector(net, state), network.parameters !== undefined), digits);
}

/** Whether the state is a local minimum of the energy on the cube, decided without rounding. */
export function isStable(network: Network<Real>, state: State<Real>): boolean {
  const net = exactNetwork(network);
  return isLocalMinimum(net, asVector(net, state));
}

/** The tour on which the network of four cities in two chains ends: `[0,1,2,3]`, also on a tie, or `[0,1,3,2]`. */
export function swap(network: Network<Real>): Tour {
  const tour = fourCityNetwork(exactNetwork(network));
  return tour === "tie" ? [0, 1, 2, 3] : tour;
}

/** Algorithm 1, with exact gains: the best swap again and again, until none shortens the tour. */
export function twoOpt(distances: Matrix<Real>, tour: Tour): Tour {
  const defect = tourDefect(tour, distances.length);
  if (defect !== undefined) throw new InputError(`not a tour: ${defect}`);
  return algorithm1(exactDistances(distances), tour);
}

/** The potentials after one step of du/dt = h(g(u)) − u/tau, for a network of any family. */
export function advance(
  network: Network<Real> | FamilyNetwork<Real>,
  potentials: Matrix<Real>,
  dynamics: Dynamics<Real>,
  digits: number = DEFAULT_DIGITS,
): Matrix<string> {
  return advancePotentials(network, potentials, dynamics, validDigits(digits));
}

function isLarge({ n }: ExactNetwork): boolean {
  return n > MAX_DENSE_CITIES;
}

function enter(network: Network<Real>, digits: number): ExactNetwork {
  validDigits(digits);
  return exactNetwork(network);
}

function validDigits(digits: number): number {
  if (!Number.isInteger(digits) || digits < 1 || digits > MAX_DIGITS) {
    throw new InputError(`digits must be a whole number from 1 to ${MAX_DIGITS}, not ${digits}`);
  }
  return digits;
}

function positive(name: string, value: Real): Decimal {
  if (EXACT_ORDER.isFinite(value) && EXACT_ORDER.isBelow(0, value)) return exact(value);
  throw new InputError(`${name} must be a positive number, not ${value}`);
}

function written(network: ExactNetwork, vector: Vector, digits: number): State<string> {
  return asMatrix(
    network,
    vector.map((value) => `${value.toSignificantDigits(digits)}`),
  );
}

function writtenFractions(fractions: Fractions, digits: number): State<string> {
  return asDecimals(fractions, digits).map((row) => row.map(String));
}
