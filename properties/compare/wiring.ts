/**
 * Checks a watched trial against docs/theory/schemes.md: the settings that it chose, which networks its scheme ran, and
 * what became of their tours. What a network was built from is read off its field and its steps, so nothing rests on
 * the solver's word for it.
 */

import { DEFAULT_C, DEFAULT_U0 } from "../../model/dynamics.js";
import type { Edge } from "../../model/instance.js";
import type { Matrix, Network } from "../../model/network.js";
import { tauDistances } from "../../reference/paper/divide-and-conquer.js";
import { chainsOf, exactDistances, isAmong, linksOf } from "../../reference/paper/tours.js";
import { among } from "../generators/shrinking.js";
import { greatest, grid, mapGrid, total } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import type { Chosen, Snapshot, SolveSettings, WatchedNetwork, WatchedTrial } from "../tour-operations.js";
import { checkEveryEntry, fieldBound, sumError } from "./field.js";
import { type FloatNetwork, floatField, floatNetwork, magnitudes } from "./float-network.js";
import { saddleBound } from "./saddle.js";
import { checkStep } from "./step.js";
import { checkTour } from "./tours.js";
import { allWithin, checkSame, gamma } from "./within.js";

/** Neither `compress` nor `fast` is worth its cost on a network of up to this many cities, which stays exact. */
const MAX_CITIES_KEPT_EXACT = 32;

/** The width of the noise around the saddle at the start of a run. */
const START_NOISE = 1e-10;

/** A jump that lands further off than this is thrown away. */
const MAX_JUMP_ERROR = 0.1;

/** The most chains and lone cities in one of multilevel's networks. */
const MAX_GROUP = 8;

/** What the docs say that `solve` makes of these options, on an instance that leaves something to choose. */
export function documentedSettings(cities: number, options: SolveSettings, fixedEdges: readonly Edge[] = []): Chosen {
  const automatic = options.tau !== undefined ? "divide-and-conquer" : cities <= 100 ? "classic" : "multilevel";
  const scheme = options.scheme === undefined || options.scheme === "auto" ? automatic : options.scheme;
  const improve = options.improve ?? (options.everyPair ? "2-opt" : "iterated-3-opt");
  const kicks = cities <= 200 ? 10 * cities : Math.max(cities, 2000);
  const integrator = options.integrator ?? "adaptive";
  const canBeFast =
    scheme === "classic" && integrator === "adaptive" && fixedEdges.length === 0 && cities > MAX_CITIES_KEPT_EXACT;
  return {
    scheme,
    improve,
    C: options.C ?? DEFAULT_C,
    tau: scheme === "divide-and-conquer" ? (options.tau ?? 3) : undefined,
    kicks: improve === "iterated-3-opt" ? kicks : undefined,
    integrator,
    activation: options.activation ?? "tanh",
    compress: scheme !== "multilevel" && options.compress === true,
    fast: (options.fast && canBeFast) || undefined,
    everyPair: improve === "2-opt" && options.everyPair === true,
  };
}

export function checkSettings(expected: Chosen, chosen: Chosen): Outcome {
  const names = Object.keys(expected) as (keyof Chosen)[];
  return allOf(
    names.map((name) => checkSame(`The setting ${name} is not the documented one.`, expected[name], chosen[name])),
  );
}

/** A trial's instance and settings, with what was seen of it. */
export interface Watched extends WatchedTrial {
  readonly distances: Matrix;
  readonly fixedEdges: readonly Edge[];
  readonly settings: Chosen;
}

/** A network that the scheme should have run, beside the one that it ran. */
export interface Planned {
  readonly seen: WatchedNetwork;
  readonly network: Network;
  /** Whether its distances may be approximated. */
  readonly compressed: boolean;
}

/** Thrown when a trial departs from its scheme so far that the rest of it cannot be followed. */
class Departure {
  constructor(readonly outcome: Outcome) {}
}

function insist(outcome: Outcome): void {
  if (outcome.kind === "broken") throw new Departure(outcome);
}

/**
 * Follows the scheme through the networks that were seen, taking only their tours from the solver. The outcome says
 * whether they were the right networks, and whether the scheme's tour is made of their links.
 */
export function followScheme(trial: Watched): { outcome: Outcome; planned: Planned[] } {
  const { distances, fixedEdges, settings, networks, solution } = trial;
  const planned: Planned[] = [];

  const run: Run = (label, pieces, d) => {
    const seen = networks[planned.length];
    insist(checkSame(`Network ${planned.length + 1} is not the one that the scheme runs next.`, label, seen?.label));
    insist(checkPieces(`The ${label} network`, pieces, piecesOf(seen)));
    const chains = seen.members.length - seen.positions;
    const compressed = settings.compress && label !== "phase 1" && seen.members.length > MAX_CITIES_KEPT_EXACT;
    planned.push({ seen, network: { distances: among(d, seen.members), chains, C: settings.C }, compressed });
    // A run that was stopped, or that gave up, ends what there is to follow.
    if (solution === undefined && planned.length === networks.length) throw new Departure(HELD);
    return linksChosenBy(seen);
  };

  try {
    const upcoming = (): readonly WatchedNetwork[] => networks.slice(planned.length);
    const links = SCHEMES[settings.scheme](trial, run, upcoming);
    const last = planned.at(-1);
    const outcome = allOf([
      checkSame("The scheme ran more networks than it needs.", planned.length, networks.length),
      checkTour("The scheme's result", solution?.networkTour ?? [], distances.length, [...fixedEdges, ...links]),
      checkSame(
        "The steps that the trial reports are not those of its networks.",
        total(networks.map(({ end }) => end?.step ?? 0)),
        solution?.trials[0].steps,
      ),
      checkSame(
        "The trial misreports whether its distances were compressed.",
        last?.compressed ?? false,
        solution?.compression !== undefined,
      ),
      checkSame(
        "The trial misreports whether its run was a fast one.",
        settings.fast ?? false,
        solution?.approximation !== undefined,
      ),
      checkApproximation(trial),
    ]);
    return { outcome, planned };
  } catch (error) {
    if (error instanceof Departure) return { outcome: error.outcome, planned };
    throw error;
  }
}

/** Whether a fast run kept its jump just when that landed near enough, and states an error for its products. */
function checkApproximation({ settings, solution }: Watched): Outcome {
  if (solution?.approximation === undefined) return HELD;
  const { jumpedSteps, jumpError, productError } = solution.approximation;
  const stated = productError === undefined ? "none" : productError > 0 ? "an error" : productError;
  return allOf([
    checkSame(
      `A jump must be kept just when its error is at most ${MAX_JUMP_ERROR}.`,
      jumpError <= MAX_JUMP_ERROR,
      jumpedSteps !== 0,
    ),
    checkSame(
      "The error of the products must be stated just when they were approximate.",
      settings.compress || solution.whyJavaScript ? "none" : "an error",
      stated,
    ),
  ]);
}

/** Expects the next network to join these pieces under these distances, and gives the links that it ended on. */
type Run = (label: string, pieces: readonly Edge[], distances: Matrix) => Edge[];

/** Each scheme gives the links that its tour must hold. */
const SCHEMES: Record<
  Chosen["scheme"],
  (trial: Watched, run: Run, upcoming: () => readonly WatchedNetwork[]) => Edge[]
> = {
  trivial: () => [],

  classic: ({ distances, fixedEdges }, run) => run("classic", piecesLeftBy(distances, fixedEdges), distances),

  "divide-and-conquer"({ distances, fixedEdges, settings }, run) {
    const dTau = mapGrid(tauDistances(exactDistances(distances), settings.tau ?? Number.NaN), Number);
    const dU = greatest(distances);
    const first = run("phase 1", piecesLeftBy(distances, fixedEdges), dTau);
    const kept = first.filter(([a, b]) => dTau[a][b] < dU);
    if (first.length - kept.length <= 1) return first;
    return [...kept, ...run("phase 2", piecesLeftBy(distances, [...fixedEdges, ...kept]), distances)];
  },

  multilevel({ distances, fixedEdges, solution }, run, upcoming) {
    const links = [...fixedEdges];
    let pieces = piecesLeftBy(distances, links);
    // Each level takes up at least one of the networks that were seen, so this ends.
    for (; pieces.length > MAX_GROUP; pieces = piecesLeftBy(distances, links)) {
      const count = Math.ceil(pieces.length / MAX_GROUP);
      const groups = upcoming().slice(0, count).map(piecesOf);
      if (groups.length === count || solution !== undefined) {
        insist(checkPieces("A level's groups", pieces, groups.flat()));
        insist(checkGroups(distances, groups));
      }
      for (const group of groups) {
        const joined = run("group", group, distances);
        // The sort is stable, so of two equal links the earlier one is kept.
        joined.sort(([a, b], [c, d]) => distances[a][b] - distances[c][d]);
        links.push(...joined.slice(0, Math.floor(joined.length / 2)));
      }
    }
    return [...links, ...run("top level", pieces, distances)];
  },
};

/** The chains and lone cities that the links leave, each by its two ends. */
function piecesLeftBy({ length }: Matrix, links: readonly Edge[]): Edge[] {
  return chainsOf(length, links).map((chain) => [chain[0], chain[chain.length - 1]]);
}

/** A network's cities are the two ends of each chain, and then the lone cities. */
function piecesOf({ members, positions }: WatchedNetwork): Edge[] {
  const chains = members.length - positions;
  return Array.from({ length: positions }, (_, k) =>
    k < chains ? [members[2 * k], members[2 * k + 1]] : [members[chains + k], members[chains + k]],
  );
}

function checkPieces(what: string, expected: readonly Edge[], actual: readonly Edge[]): Outcome {
  const isSame = expected.length === actual.length && expected.every((piece) => isAmong(piece, actual));
  return isSame ? HELD : broken(`${what} must hold just the chains and lone cities that are left.`, expected, actual);
}

/** The links between the pieces, in the order of the positions, if the network ended on a tour. */
function linksChosenBy(seen: WatchedNetwork): Edge[] {
  const { members, positions, end, label } = seen;
  const state = end?.state ?? [];
  const entered = Array.from({ length: positions }, (_, i) => members[state.findIndex((row) => row[i] === 1)]);
  const pieces = piecesOf(seen);
  const isTour =
    total(state.map(total)) === positions && pieces.every((piece) => piece.some((city) => entered.includes(city)));
  insist(isTour ? HELD : broken(`The ${label} network did not end on a tour.`, "a tour", state));
  const otherEnd = new Map(
    pieces.flatMap(([a, b]): Edge[] => [
      [a, b],
      [b, a],
    ]),
  );
  return linksOf(entered).map(([from, to]) => [otherEnd.get(from) ?? from, to]);
}

/** Whether the groups are nearly equal, and come from halving again and again between two poles that are far apart. */
function checkGroups(d: Matrix, groups: readonly (readonly Edge[])[]): Outcome {
  if (groups.length === 1) {
    return groups[0].length <= MAX_GROUP ? HELD : broken("A group is too large.", MAX_GROUP, groups[0].length);
  }
  const halves = [groups.slice(0, groups.length >> 1), groups.slice(groups.length >> 1)];
  // A chain is placed at its first end.
  const [near, far] = halves.map((half) => half.flat().map(([city]) => city));
  const cities = [...near, ...far];
  const farthestFrom = (x: number): number[] => {
    const longest = Math.max(...cities.map((y) => d[x][y]));
    return cities.filter((y) => d[x][y] === longest);
  };
  const separates = (north: number, south: number): boolean => {
    const side = (x: number): number => d[north][x] - d[south][x];
    return Math.max(...near.map(side)) <= Math.min(...far.map(side));
  };
  const norths = [...new Set(cities.flatMap(farthestFrom))];
  const isEven = Math.abs(near.length - (cities.length * halves[0].length) / groups.length) <= 0.5;
  if (!isEven || !norths.some((north) => farthestFrom(north).some((south) => separates(north, south)))) {
    return broken("The groups do not come from halving the pieces between two poles.", "an even split", [near, far]);
  }
  return allOf(halves.map((half) => checkGroups(d, half)));
}

/**
 * Whether a network started near its saddle, and had the right distances and parameters. Its field on the final tour
 * shows them all. For a run that was stopped at its start, three positions of the field there are compared.
 */
export function checkNetwork({ seen, network, compressed }: Planned, { solution }: WatchedTrial): Outcome {
  const { label, start, end } = seen;
  const net = floatNetwork(network);
  // Every position of the saddle holds the same column (Proposition 1).
  const spread = Math.max(...start.state.map((row) => Math.max(...row) - Math.min(...row)));
  // A fast run is first seen where its jump lands. The claims about the fast paths check the jump.
  const jumped = solution?.approximation?.jumpedSteps ?? 0;
  if (start.step !== jumped)
    return broken(`The ${label} network skips steps that are not reported.`, jumped, start.step);
  if (jumped === 0 && !(spread <= START_NOISE + gamma(4))) {
    return broken(`The ${label} network does not start at its saddle.`, `noise of width ${START_NOISE}`, spread);
  }
  const what = `In the ${label} network, the field`;
  if (end === undefined) {
    const positions = [0, net.m >> 1, net.m - 1];
    return compressed ? HELD : allOf(positions.map((i) => checkPosition(`${what} at position ${i}`, net, start, i)));
  }
  // On a tour, an entry of the field holds two distances, each as a share of dU. A fast run must end on an exact field.
  const approximation = compressed ? 2 * (solution?.compression?.maxError ?? 0) : 0;
  const bounds = mapGrid(cachedFieldBound(net, end), (bound) => bound + approximation);
  return checkEveryEntry(net, end.state, { what, actual: end.field, bounds });
}

/**
 * Compares the field at one position with the model's in doubles, in O(n²). It depends on the positions beyond the two
 * next to it only through their sum, so they are folded into one. Both sides round, so the bound is doubled.
 */
function checkPosition(what: string, network: FloatNetwork, { state, field }: Snapshot, i: number): Outcome {
  const { m } = network;
  const near = [(i + m - 1) % m, i, (i + 1) % m];
  const folded = state.map((row) => [...near.map((j) => row[j]), total(row.filter((_, j) => !near.includes(j)))]);
  const short = { ...network, m: 4 };
  const expected = floatField(short, folded).map(([, h]) => h);
  const bounds = magnitudes(short, folded).map(([, size]) => 2 * sumError(network) * (size + network.bias));
  return allWithin(
    what,
    field.map((row) => row[i]),
    expected,
    bounds,
  );
}

/**
 * Whether a fixed step has the default length. That is inversely proportional to the greatest s·(1 − s) at the saddle,
 * which is above 1/2n. The saddle was found twice, perhaps with different roundings.
 */
export function checkStepLength({ seen, network }: Planned, expected: number): Outcome {
  const net = floatNetwork(network);
  const share = 2 * net.n * 2 * saddleBound(net, { precision: "float64", builtIn: true }) + gamma(16);
  return allWithin("The length of a fixed step", seen.step?.after.dt ?? expected, expected, share * expected);
}

/** Whether the network took a step of the integrator and the activation that were asked for. */
export function checkSeenStep({ seen, network }: Planned, { integrator, activation }: Chosen): Outcome {
  if (seen.step === undefined) return HELD;
  const { before, after } = seen.step;
  const net = floatNetwork(network);
  return checkStep(net, {
    before: before.state,
    fieldError: cachedFieldBound(net, before),
    settings: { integrator, activation, u0: DEFAULT_U0, dt: after.dt, stepNumber: after.step },
    after: after.state,
    dt: after.dt,
  });
}

/** `cachedFieldBounds` for a frame whose earlier states are not known. None of them exceeds the state of all ones. */
function cachedFieldBound(network: FloatNetwork, { state, fieldAge }: Snapshot): Matrix {
  if (fieldAge === 0) return fieldBound(network, state);
  return mapGrid(
    fieldBound(
      network,
      grid(network.n, network.m, () => 1),
    ),
    (bound) => (2 * fieldAge + 1) * bound,
  );
}
