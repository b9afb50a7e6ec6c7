/**
 * Cases for a program of protocol 2: only networks that it accepts, with what it has fixed left as it is, and all else
 * drawn generic, so that no two terms are alike by accident and each is large enough to show in the answer.
 */

import type { Arbitrary } from "fast-check";
import {
  asFamilyNetwork,
  type Declaration,
  type Dynamics,
  FAMILY_PARAMETERS,
  type FamilyNetwork,
  type FamilyParameters,
  isTextbook,
  type Model,
  PAPER_FAMILY,
  type TextbookFamily,
} from "../../model/families.js";
import type { Matrix, State } from "../../model/network.js";
import type { Precision, Scope } from "../claim.js";
import { greatest, grid, mapGrid, total } from "../grid.js";
import { floatCoefficients, normalisedDistances } from "../textbook.js";
import { everySize, type Places, placesAt } from "./accepted.js";
import { drawDistances } from "./distances.js";
import { type Draws, draws, representable } from "./draws.js";
import { shrunkBy } from "./shrinking.js";

export type DeclaredScope = Scope & { readonly declared: Declaration };

/** No drawn network is larger. */
const MAX_CITIES = 300;
/** A step with chains goes through the dense T. */
const MAX_CITIES_WITH_CHAINS = 12;

/** Distinct cities, of the kind that the program takes; and now and then degenerate ones, if it takes those. */
export function drawCities(
  draw: Draws,
  { declared, precision }: DeclaredScope,
  n: number,
  sides: readonly number[] = [1, 1, 128],
): Places {
  const { input, degenerate } = declared.accepts;
  const unusual = degenerate && draw.whole(1, 3) === 1;
  // Differences and squares of these coordinates need no rounding, so any formula for a distance rounds only its root.
  const unit = draw.pick(sides) / 1024;
  const side = unusual ? draw.pick([1, 2]) : 1024;
  const places = new Set<number>();
  while (!unusual && places.size < n) places.add(draw.whole(0, side * side - 1));
  const chosen = unusual ? grid(1, n, () => draw.whole(0, side * side - 1))[0] : [...places];
  const coordinates = chosen.map((place) => [unit * (place % side), unit * Math.floor(place / side)]);
  const planar = placesAt(coordinates, "float64").distances;
  if (input === "coordinates") return { distances: planar, coordinates };

  const upper = grid(n, n, () => 1024 * unit * (0.01 + draw.real()));
  const unrelated = grid(n, n, (x, y) => (x === y ? 0 : upper[Math.min(x, y)][Math.max(x, y)]));
  const plain = unusual
    ? drawDistances(draw, n, precision, { ordinaryScale: input === "integers" })
    : draw.pick([planar, planar, unrelated]);
  const fitted = mapGrid(plain, (d) =>
    input === "integers" ? Math.ceil(d / (8 * unit)) : representable(d, precision),
  );
  const diagonal = unusual ? draw.pick([0, 4 * greatest(fitted)]) : 0;
  return { distances: mapGrid(fitted, (d, x, y) => (x === y ? diagonal : d)) };
}

/**
 * Cities for a step or a run. Weights that are fixed in a program were chosen for the unit square, unless it normalises.
 * On long distances one step would saturate every output, which hides the other terms and can overflow `exp`.
 */
export function drawCitiesToStep(draw: Draws, scope: DeclaredScope, n: number): Places {
  const { model } = scope.declared;
  const { D, f = D } = model?.parameters ?? {};
  const suitsAny = model !== undefined && (f === undefined || (model.normalise ?? "none") !== "none");
  return drawCities(draw, scope, n, suitsAny ? undefined : [1]);
}

/** Values of the order of those in the textbooks, for distances whose longest is `longest`. */
const TYPICAL: Record<TextbookFamily, (longest: number) => FamilyParameters> = {
  "hopfield-tank": (longest) => ({ A: 500, B: 500, C: 200, D: 300 / longest, sigma: 2 }),
  "sum-to-one": (longest) => ({ A: 500, B: 500, C: 20, D: 150 / longest, F: 200 }),
  "sum-to-one-forward": (longest) => ({ A: 500, D: 200 / longest }),
  qubo: (longest) => ({ penalty: 3 * longest }),
  general: (longest) => ({
    a: 500,
    b: 500,
    c: 100,
    s: 700,
    f: 200 / longest,
    g: 200 / longest,
    beta: 300,
    betaPerCity: 100,
  }),
};

/** Within a factor of two of `typical`. */
function generic(draw: Draws, typical: number, precision: Precision): number {
  return representable(typical * 2 ** (2 * draw.real() - 1), precision);
}

/** The drawn ones are in proportion to a fixed penalty weight, or else to a step that is fixed. */
function drawParameters(draw: Draws, scope: DeclaredScope, model: Model, cities: Places): FamilyParameters {
  const { family, parameters: fixed = {}, normalise } = model;
  if (family === PAPER_FAMILY) return { C: generic(draw, draw.pick([1e-5, 0.01, 0.5]), scope.precision), ...fixed };
  const typical = TYPICAL[family](greatest(normalisedDistances({ ...cities, normalise })) || 1);
  const anchor = FAMILY_PARAMETERS[family].find((name) => name !== "sigma" && fixed[name]);
  const { dt, u0 } = scope.declared.dynamics;
  const forStep = dt && u0 ? u0 / dt / 2000 : draw.pick([1, 1 / 200]);
  const scale = anchor ? Math.abs(fixed[anchor]) / typical[anchor] : family === "qubo" ? 1 : forStep;
  const drawn = (name: string): number =>
    generic(draw, typical[name] * (name === "sigma" ? 1 : scale), scope.precision);
  return Object.fromEntries(FAMILY_PARAMETERS[family].map((name) => [name, fixed[name] ?? drawn(name)]));
}

/** The network of a program without a model holds its cities alone. */
export function drawFamilyNetwork(
  draw: Draws,
  scope: DeclaredScope,
  n: number,
  cities: Places = drawCities(draw, scope, n),
): FamilyNetwork {
  const { model, accepts } = scope.declared;
  if (model === undefined) return { ...cities, chains: 0 } as FamilyNetwork;
  const { family, normalise = "none" } = model;
  const parameters = drawParameters(draw, scope, model, cities);
  if (family !== PAPER_FAMILY) return { ...cities, chains: 0, family, normalise, parameters };
  const chains = accepts.chains && n <= MAX_CITIES_WITH_CHAINS ? draw.pick([0, draw.whole(1, n >> 1)]) : 0;
  return { ...asFamilyNetwork({ ...cities, chains, C: parameters.C }), normalise };
}

/** The network as a request for its energy has it. That differs only where the program declares an energy of its own. */
export function forEnergy(draw: Draws, scope: DeclaredScope, network: FamilyNetwork): FamilyNetwork {
  const energy = scope.declared.model?.energy;
  if (energy === undefined) return network;
  const parameters = { ...network.parameters, ...energy.parameters };
  const model: Model = { family: energy.family, parameters, normalise: network.normalise };
  return { ...network, family: energy.family, parameters: drawParameters(draw, scope, model, network) };
}

export const STATE_KINDS = ["interior", "vertex", "sparse", "face"] as const;
export type StateKind = (typeof STATE_KINDS)[number];

/** A QUBO has no states but its vertices. */
export function drawFamilyState(draw: Draws, network: FamilyNetwork, kind: StateKind, precision: Precision): State {
  const n = network.distances.length;
  const density = draw.pick([1 / n, 2 / n, 0.5]);
  const outputs: Record<StateKind, () => number> = {
    interior: draw.real,
    sparse: () => (2 * draw.real()) / n,
    face: () => draw.pick([0, 0, 1, draw.real()]),
    vertex: () => Number(draw.real() < density),
  };
  const output = outputs[network.family === "qubo" ? "vertex" : kind];
  return grid(n, n - network.chains, () => representable(output(), precision));
}

/** Potentials whose outputs are of that kind. Those of a vertex are saturated, and on a face a few are exactly 0. */
export function drawPotentials(
  draw: Draws,
  { distances, chains }: FamilyNetwork,
  u0: number,
  kind: StateKind,
  precision: Precision,
): Matrix {
  const n = distances.length;
  const around = (centre: number, radius: number): number => centre + radius * (2 * draw.real() - 1);
  const inUnits: Record<StateKind, () => number> = {
    interior: () => around(0, 1.5),
    sparse: () => around(-Math.log(n - 1) / 2, 0.75),
    face: () => draw.pick([0, around(0, 1), around(-4, 3), around(-4, 3), around(4, 3)]),
    vertex: () => (draw.whole(1, n) === 1 ? 1 : -1) * around(30, 25),
  };
  return grid(n, n - chains, () => representable(u0 * inUnits[kind](), precision));
}

/** About the sum of the magnitudes of the field's terms, where every output is ½. */
function fieldScale(network: FamilyNetwork): number {
  const n = network.distances.length;
  // The paper's A and B are about 3 + C, and its D·d is at most 1.
  if (!isTextbook(network)) return (4 + network.parameters.C * (2 + n / 2)) * n;
  const { a, b, c, s, f, g, beta, betaPerCity } = floatCoefficients(network);
  const links = total(normalisedDistances(network)[0]);
  const terms = [a * n, b * n, c * n * n, s, f * links, g * links, 2 * beta, 2 * betaPerCity * n];
  return total(terms.map(Math.abs)) / 2;
}

/** Where the program leaves the choice, the strongest field moves a potential by about u0 in a step. */
export function drawDynamics(draw: Draws, { declared, precision }: DeclaredScope, network: FamilyNetwork): Dynamics {
  const strongest = fieldScale(network) || 1;
  const { u0: fixedU0, dt: fixedDt, tau: fixedTau, ...method } = declared.dynamics;
  const about = (typical: number): number => generic(draw, typical, precision);
  const u0 = fixedU0 ?? about(fixedDt ? fixedDt * strongest : draw.pick([0.02, 0.02, 0.5]));
  const dt = fixedDt ?? about(Math.min(u0 / strongest, (fixedTau ?? Infinity) / 4));
  return { ...method, u0, dt, tau: fixedTau === undefined ? about(dt * draw.pick([8, 1000])) : fixedTau };
}

export interface Listing {
  /** The fewest and the most cities that the claim can use. Default: 3 and 300. */
  readonly minCities?: number;
  readonly maxCities?: number;
  /** The sizes are gone through until there are this many cases. Default: 100. */
  readonly atLeast?: number;
  /** Above this size, only one kind of state is tried at each. Default: 64. */
  readonly everyKindUpTo?: number;
  /** Default: `drawCities`. */
  readonly cities?: typeof drawCitiesToStep;
}

/** Each accepted size with each kind of state, smallest first, so that the first case to fail is a small one. */
export function casesOfEverySize<Case extends { readonly network: FamilyNetwork }>(
  scope: Scope,
  { minCities = 3, maxCities = MAX_CITIES, atLeast = 100, everyKindUpTo = 64, cities = drawCities }: Listing,
  drawCase: (draw: Draws, network: FamilyNetwork, kind: StateKind, scope: DeclaredScope) => Case,
): Arbitrary<Case>[] {
  const declared = scope as DeclaredScope;
  const { accepts } = declared.declared;
  const min = Math.max(minCities, accepts.minCities);
  // A program that takes only sizes beyond the claim's is still tried at its least.
  const sizes = everySize(scope, { min, max: Math.max(min, maxCities) });
  const once = sizes.flatMap((n) =>
    (n <= everyKindUpTo || n === min ? STATE_KINDS : [STATE_KINDS[n % STATE_KINDS.length]]).map((kind) =>
      shrunkBy(
        draws().map((draw) =>
          drawCase(draw, drawFamilyNetwork(draw, declared, n, cities(draw, declared, n)), kind, declared),
        ),
        (input) => rounder(input, declared),
      ),
    ),
  );
  return Array.from({ length: Math.ceil(atLeast / Math.max(1, once.length)) }, () => once).flat();
}

/** The same case with two or three digits in place of seventeen, one part at a time. What is fixed stays. */
function* rounder<Case extends { readonly network: FamilyNetwork }>(
  input: Case,
  scope: DeclaredScope,
): Generator<Case> {
  const { model, dynamics } = scope.declared;
  const fixed = [model?.parameters, model?.energy?.parameters, dynamics].flatMap((part) => Object.values(part ?? {}));
  const short = (part: unknown, digits: number): unknown =>
    JSON.parse(JSON.stringify(part), (_, value) =>
      typeof value !== "number" || Number.isInteger(value) || fixed.includes(value)
        ? value
        : representable(Number(value.toPrecision(digits)), scope.precision),
    );
  const { network, ...rest } = input;
  for (const digits of [2, 3]) {
    const { coordinates, normalise, distances, ...others } = network;
    yield { ...input, network: { ...network, ...Object(short(others, digits)) } };
    if (coordinates === undefined) yield { ...input, network: { ...network, distances: short(distances, digits) } };
    for (const [name, part] of Object.entries(rest)) yield { ...input, [name]: short(part, digits) };
  }
}
