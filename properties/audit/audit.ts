/**
 * The audit of a choice of parameters on an instance. For a network it asks whether all tours, and only tours, are local
 * minima of the energy on the cube. For a QUBO it asks whether every ground state is a shortest tour.
 */

import { DEFAULT_C } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Matrix, Real } from "../../model/network.js";
import { exact, ZERO } from "../../reference/arithmetic.js";
import { exactNetwork } from "../../reference/paper/parameters.js";
import { type FloatNetwork, floatNetwork } from "../compare/float-network.js";
import { chainNetworkOf } from "../generators/instance-network.js";
import { greatest, mapGrid } from "../grid.js";
import { onlyToursAreStable } from "./only-tours-are-stable.js";
import type { OnlyTours, Verdict } from "./points.js";
import { analyseQubo } from "./qubo.js";
import {
  type Audit,
  answerOf,
  type HopfieldTankParameters,
  overall,
  type QuboAudit,
  type StabilityAnswers,
  type StabilityAudit,
  type SumToOneParameters,
  type Walks,
} from "./report.js";
import { suggestHopfieldTank, suggestPenalty, suggestRepair, suggestSumToOne } from "./suggest.js";
import { auditSumToOne } from "./sum-to-one.js";
import { toursAreStable } from "./tours-are-stable.js";

/** The exact check of one witness visits every neuron. */
const MAX_CITIES = 1200;

/** What the distances are divided by: a number, the longest side of the cities' bounding box, or dU. */
export type Scale = number | "unit-square" | "longest";

/** Hopfield and Tank's parameters. The count that the C term aims at is N′, or the number of positions plus sigma. */
type HopfieldTank = Omit<HopfieldTankParameters, "nPrime"> & ({ readonly nPrime: number } | { readonly sigma: number });

type StabilityModel =
  | { readonly family: "talavan-yanez"; readonly C?: number }
  | ({ readonly family: "hopfield-tank" } & HopfieldTank)
  | ({ readonly family: "sum-to-one" } & SumToOneParameters);

/** Without a penalty, the least one that can be proved is audited. */
type QuboModel = { readonly family: "qubo"; readonly penalty?: number };

export type AuditedModel = StabilityModel | QuboModel;

export interface AuditOptions {
  /** Default: 1. */
  readonly scale?: Scale;
  /** The seed of the search for a witness. Default: 1. */
  readonly seed?: number;
  /** Whether to look for nearby parameters whose verdict is `proved`. Default: false. */
  readonly suggest?: boolean;
}

/** An instance as a network sees it. */
interface Problem {
  readonly distances: Matrix;
  readonly chains: number;
  readonly walks: Walks;
  readonly seed: number;
  readonly suggest: boolean;
  readonly about: Pick<Audit, "name" | "cities" | "chains" | "positions" | "scale">;
}

export function audit(instance: Instance, model?: StabilityModel, options?: AuditOptions): StabilityAudit;
export function audit(instance: Instance, model: AuditedModel, options?: AuditOptions): Audit;
export function audit(
  instance: Instance,
  model: AuditedModel = { family: "talavan-yanez" },
  options: AuditOptions = {},
): Audit {
  const { seed = 1, suggest = false } = options;
  const { distances: given, chains, walks } = chainNetworkOf(instance, MAX_CITIES);
  if (chains > 0 && (model.family === "sum-to-one" || model.family === "qubo")) {
    throw new InputError(`the family ${model.family} has no chains, so it cannot keep this instance's fixed edges`);
  }
  const scale = scaleOf(options.scale ?? 1, instance, given, chains);
  const distances = mapGrid(given, (d) => d / scale);
  const about = { name: instance.name, cities: instance.cities, chains, positions: distances.length - chains, scale };
  const problem = { distances, chains, walks, seed, suggest, about };
  switch (model.family) {
    case "talavan-yanez":
      return paperAudit(problem, model.C ?? DEFAULT_C);
    case "hopfield-tank":
      return hopfieldTankAudit(problem, model);
    case "sum-to-one":
      return sumToOneAudit(problem, model);
    case "qubo":
      return quboAudit(problem, model.penalty);
  }
}

function paperAudit(problem: Problem, C: number): StabilityAudit {
  const network = floatNetwork({ distances: problem.distances, chains: problem.chains, C });
  const { A, B, D, nPrime, dL, dU, m } = network;
  const { verdict, ...answers } = stabilityOf(problem, network);
  const own = { A, B, C, D, nPrime };
  return {
    verdict,
    ...problem.about,
    family: "talavan-yanez",
    parameters: { ...own, dL, dU },
    ...answers,
    ...(problem.suggest && suggestRepair(own, { m, dU }, (other) => isProved(problem, other))),
  };
}

function hopfieldTankAudit(problem: Problem, model: HopfieldTank): StabilityAudit {
  const { A, B, C, D } = model;
  const m = problem.about.positions;
  if ("sigma" in model && model.sigma < -m) throw new InputError(`sigma must be at least -${m}, not ${model.sigma}`);
  const nPrime = "sigma" in model ? `${exact(model.sigma).plus(m)}` : model.nPrime;
  const network = explicitNetwork(problem, { A, B, C, D }, nPrime);
  const { dL, dU } = network;
  const { verdict, ...answers } = stabilityOf(problem, network);
  const own = { A, B, C, D, nPrime: Number(nPrime) };
  return {
    verdict,
    ...problem.about,
    family: "hopfield-tank",
    parameters: { ...own, dL, dU },
    ...answers,
    ...(problem.suggest && suggestHopfieldTank(own, verdict, { m, dU }, (other) => isProved(problem, other))),
  };
}

function sumToOneAudit(problem: Problem, { A, B, C, D, F }: SumToOneParameters): StabilityAudit {
  const { distances, seed, walks, about } = problem;
  const decide = (parameters: SumToOneParameters): Decided =>
    decided(...auditSumToOne(distances, parameters, seed), walks);
  const [own, range] = [{ A, B, C, D, F }, rangeOf(distances)];
  const { verdict, ...answers } = decide(own);
  return {
    verdict,
    ...about,
    family: "sum-to-one",
    parameters: { ...own, ...range },
    ...answers,
    ...(problem.suggest && suggestSumToOne(own, verdict, range.dU, (other) => decide(other).verdict === "proved")),
  };
}

function quboAudit({ distances, walks, about, suggest }: Problem, given: number | undefined): QuboAudit {
  const qubo = analyseQubo(distances);
  const suggestion = suggestPenalty(given, qubo);
  const penalty = given ?? suggestion.suggested?.penalty;
  if (penalty === undefined) throw new InputError(suggestion.suggestionReason);
  const answer = answerOf(qubo.decide(penalty), walks);
  return {
    verdict: answer.status,
    ...about,
    family: "qubo",
    parameters: { penalty, ...rangeOf(distances) },
    groundStatesAreShortestTours: answer,
    ...(suggest && suggestion),
  };
}

type Decided = StabilityAnswers & Pick<Audit, "verdict">;

function decided(all: Verdict, only: OnlyTours, walks: Walks): Decided {
  return {
    verdict: overall(all, only),
    allToursStable: answerOf(all, walks),
    onlyToursStable: { ...answerOf(only, walks), onVerticesAndEdges: only.onVerticesAndEdges },
  };
}

function stabilityOf({ distances, seed, walks }: Problem, network: FloatNetwork): Decided {
  return decided(toursAreStable(network.exact, distances), onlyToursAreStable(network, seed), walks);
}

function isProved(problem: Problem, parameters: HopfieldTankParameters): boolean {
  return stabilityOf(problem, explicitNetwork(problem, parameters, parameters.nPrime)).verdict === "proved";
}

/** The network with the given parameters. The paper's model asks for C > 0, and Hopfield and Tank's allows 0 too. */
function explicitNetwork(
  { distances, chains }: Problem,
  { A, B, C, D }: Omit<HopfieldTankParameters, "nPrime">,
  nPrime: Real,
): FloatNetwork {
  const given = { distances, chains, C: C || 1 };
  const float = floatNetwork({ ...given, parameters: { A, B, D, nPrime: Number(nPrime) } });
  const network = exactNetwork({ ...given, parameters: { A, B, D, nPrime } });
  if (C > 0) return { ...float, exact: network };
  return { ...float, C, bias: 0, exact: { ...network, scaled: { ...network.scaled, C: ZERO, bias: ZERO } } };
}

function rangeOf(distances: Matrix): { dL: number; dU: number } {
  const { dL, dU } = exactNetwork({ distances, chains: 0, C: 1 });
  return { dL: Number(dL), dU: Number(dU) };
}

function scaleOf(scale: Scale, { metric }: Instance, distances: Matrix, chains: number): number {
  if (typeof scale === "number") return scale;
  if (scale === "longest")
    return greatest(mapGrid(distances, (d, x, y) => (x < 2 * chains && y === (x ^ 1) ? 0 : d))) || 1;
  if (metric.kind === "EXPLICIT" || metric.kind === "GEO" || metric.kind === "GREAT_CIRCLE") {
    throw new InputError("only points in a plane or in space fit a unit square: scale by longest, or by a number");
  }
  const { coordinates, dimensions, kind } = metric;
  const sides = Array.from({ length: dimensions }, (_, axis) => {
    const values = coordinates.filter((_value, at) => at % dimensions === axis);
    return Math.max(...values) - Math.min(...values);
  });
  // ATT's distances are the Euclidean ones over √10.
  return Math.max(...sides) / (kind === "ATT" ? Math.sqrt(10) : 1) || 1;
}
