/**
 * What a program of protocol 2 may be sent: the sizes, the kind of distances and the fixed values that it declares.
 * Any other subject takes everything up to its `maxCities`.
 */

import { PAPER_FAMILY } from "../../model/families.js";
import type { Matrix, Network } from "../../model/network.js";
import type { Precision, Scope } from "../claim.js";
import { greatest, grid, mapGrid } from "../grid.js";
import { type DistanceOptions, drawDistances } from "./distances.js";
import { type Draws, type Range, representable } from "./draws.js";

/** The distances of a request, with their points for a program whose input is coordinates. */
export interface Places {
  readonly distances: Matrix;
  readonly coordinates?: Matrix;
}

/** The sizes of `range` that the subject takes, or the one nearest to it if it takes none of them. */
export function acceptedSizes({ declared, maxCities }: Scope, { min, max }: Range): Range {
  const accepted = (n: number): number => Math.min(Math.max(n, declared?.accepts.minCities ?? n), maxCities);
  return { min: accepted(min), max: accepted(max) };
}

/**
 * The sizes that a claim lists, as far as the subject takes them: every one up to 64, where faults of tiles and buffers
 * lie close together; above that, each power of two and its neighbours; and the greatest.
 */
export function everySize({ declared, maxCities }: Scope, { min, max }: Range): number[] {
  const [least, top] = [Math.max(min, declared?.accepts.minCities ?? min), Math.min(max, maxCities)];
  const nearPowerOfTwo = (n: number): boolean => Math.abs(n - 2 ** Math.round(Math.log2(n))) <= 1;
  return [...Array(top + 1).keys()].filter((n) => n >= least && (n <= 64 || n === top || nearPowerOfTwo(n)));
}

/** Each of those sizes with every number of chains that the subject takes. */
export function everyShape(scope: Scope, sizes: Range): { n: number; K: number }[] {
  return everySize(scope, sizes).flatMap((n) =>
    Array.from({ length: takesChains(scope) ? Math.floor(n / 2) + 1 : 1 }, (_, K) => ({ n, K })),
  );
}

export function takesChains({ declared }: Scope): boolean {
  return declared?.accepts.chains ?? true;
}

/** The C that is fixed in a program of the paper's model. */
export function fixedC({ declared }: Scope): number | undefined {
  return declared?.model?.family === PAPER_FAMILY ? declared.model.parameters?.C : undefined;
}

/** The sizes of a step, with those that are fixed in the program in the place of the drawn ones. */
export function withFixedStep<Sizes extends { dt: number; u0: number }>({ declared }: Scope, drawn: Sizes): Sizes {
  const { dt, u0 } = declared?.dynamics ?? {};
  // A step depends on dt/u0 alone, so the one that is free keeps that ratio.
  if (dt !== undefined) return { ...drawn, dt, u0: u0 ?? Math.fround((drawn.u0 * dt) / drawn.dt) };
  return u0 === undefined ? drawn : { ...drawn, dt: Math.fround((drawn.dt * u0) / drawn.u0), u0 };
}

/** `Claim.inapplicable` for a claim that needs chains, or networks of at most `cities.max`. */
export function unlessAccepted({ cities, chains }: { cities?: Range; chains?: number | "some" }) {
  return (scope: Scope): string | undefined => {
    if (chains && !takesChains(scope)) return "it needs chains, which the subject does not accept";
    const least = scope.declared?.accepts.minCities ?? 0;
    if (cities === undefined || least <= cities.max) return undefined;
    return `it takes at most ${cities.max} cities, and the subject's minCities is ${least}`;
  };
}

/** Distances in the subject's form of input. They can still be degenerate, which `drawUntilAccepted` deals with. */
export function drawPlaces(draw: Draws, n: number, scope: Scope, options: DistanceOptions = {}): Places {
  const { input = "distances", degenerate = true } = scope.declared?.accepts ?? {};
  if (input === "coordinates") {
    // So few bits that a squared distance is exact, and a program's own distances differ by its square root alone.
    const fine = scope.precision === "float32" ? 2 ** 11 : 2 ** 25;
    const lines = options.general ? fine : draw.pick([fine, fine, fine, 100, 4]);
    const unit = lines === fine ? draw.pick([1, 1, 1024]) / fine : 1;
    const points = grid(n, 2, () => unit * draw.whole(0, lines - 1));
    return placesAt(points, scope.precision);
  }
  const ordinaryScale = options.ordinaryScale || !degenerate || input === "integers";
  return { distances: inItsUnits(scope, drawDistances(draw, n, scope.precision, { ...options, ordinaryScale })) };
}

/** The same distances or, for a program whose input is integers, whole numbers in nearly the same ratios. */
export function inItsUnits({ declared }: Scope, distances: Matrix): Matrix {
  if (declared?.accepts.input !== "integers" || areWhole(distances)) return distances;
  const longest = greatest(distances);
  return mapGrid(distances, (d) => Math.round((9999 * d) / longest));
}

/** Points of the plane, with their Euclidean distances. */
export function placesAt(coordinates: Matrix, precision: Precision): Required<Places> {
  const distances = coordinates.map(([x, y]) =>
    coordinates.map((other) => representable(Math.sqrt((x - other[0]) ** 2 + (y - other[1]) ** 2), precision)),
  );
  return { distances, coordinates };
}

/** Far more than any generator needs. A claim that asks for the impossible gets a case that is not sent. */
const MAX_DRAWS = 100;

/** The first of the drawn requests that the subject accepts. */
export function drawUntilAccepted<Drawn extends object>(scope: Scope, drawOne: () => Drawn): Drawn {
  for (let attempt = 1; ; attempt++) {
    const drawn = drawOne();
    if (attempt === MAX_DRAWS || whyNotAccepted(scope, drawn) === undefined) return drawn;
  }
}

/** The longest distance of a network that is not degenerate. */
const ORDINARY_SCALE: Range = { min: 1e-9, max: 1e9 };

interface Request extends Partial<Places> {
  readonly network?: Network & Places;
  readonly dt?: number;
  readonly u0?: number;
}

/** Why a request must not be sent to this subject, or undefined if it may be. */
export function whyNotAccepted(scope: Scope, request: object): string | undefined {
  const { network, distances = network?.distances, ...sizes }: Request = request;
  if (scope.declared === undefined || distances === undefined) return undefined;
  const { accepts, dynamics } = scope.declared;
  const { chains = 0, coordinates, C } = network ?? {};
  const longest = greatest(mapGrid(distances, (d, x, y) => (x < 2 * chains && y === (x ^ 1) ? 0 : d)));
  const isOrdinary =
    longest >= ORDINARY_SCALE.min && longest <= ORDINARY_SCALE.max && distances.every((row, x) => row[x] === 0);
  const differs = (sent?: number, fixed?: number): boolean => (sent ?? fixed) !== (fixed ?? sent);
  const refused = {
    "this number of cities": distances.length < accepts.minCities || distances.length > accepts.maxCities,
    chains: chains > 0 && !accepts.chains,
    "degenerate distances": !accepts.degenerate && !isOrdinary,
    "distances that are not whole numbers": accepts.input === "integers" && !areWhole(distances),
    "distances without their coordinates":
      accepts.input === "coordinates" && network !== undefined && !fits(coordinates, distances),
    "another C than its own": differs(C, fixedC(scope)),
    "another dt or u0 than its own": differs(sizes.dt, dynamics.dt) || differs(sizes.u0, dynamics.u0),
  };
  const [what] = Object.entries(refused).find(([, isRefused]) => isRefused) ?? [];
  return what && `the subject does not accept ${what}`;
}

function areWhole(distances: Matrix): boolean {
  return distances.every((row) => row.every(Number.isInteger));
}

/** Whether these are the points' distances, in either precision and by any formula. */
function fits(coordinates: Matrix | undefined, distances: Matrix): boolean {
  if (coordinates?.length !== distances.length) return false;
  const euclidean = placesAt(coordinates, "float64").distances;
  return distances.every((row, x) => row.every((d, y) => Math.abs(d - euclidean[x][y]) <= 2 ** -22 * d));
}
