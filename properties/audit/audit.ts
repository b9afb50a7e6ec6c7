import { DEFAULT_C } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { ExplicitParameters, Matrix, NetworkParameters } from "../../model/network.js";
import { instability, type Neuron, type SparsePoint } from "../../reference/extensions/sparse-stability.js";
import { asIntegers } from "../../reference/linear-algebra.js";
import { type FloatNetwork, floatNetwork } from "../compare/float-network.js";
import { type ChainNetwork, chainNetworkOf } from "../generators/instance-network.js";
import { greatest, mapGrid } from "../grid.js";
import { onlyToursAreStable } from "./only-tours-are-stable.js";
import type { Status, Verdict } from "./points.js";
import { toursAreStable } from "./tours-are-stable.js";

/** The exact check of one witness visits every neuron. */
const MAX_CITIES = 1200;

/** What the distances are divided by: a number, the longest side of the cities' bounding box, or dU. */
export type Scale = number | "unit-square" | "longest";

export interface AuditOptions {
  /** Default: 1e-5. */
  readonly C?: number;
  /** Default: the paper's setting. */
  readonly parameters?: ExplicitParameters;
  /** Default: 1. */
  readonly scale?: Scale;
  /** Of the search for a witness. Default: 1. */
  readonly seed?: number;
}

/** A neuron: the instance's city at which a position is entered, both counted from 1. */
export interface Place {
  readonly city: number;
  readonly position: number;
}

export interface Witness {
  /** The neurons that are not 0. An output is exact: `"1"`, or a fraction such as `"4/5"`. */
  readonly state: readonly (Place & { readonly output: string })[];
  /** For an unstable tour: its cities, and the neurons whose move lowers the energy. */
  readonly tour?: readonly number[];
  readonly rises?: Place;
  readonly falls?: Place;
}

export interface Half {
  readonly status: Status;
  readonly reason: string;
  readonly witness?: Witness;
}

export interface Audit {
  /** Refuted if either half is, and proved if both are. */
  readonly verdict: Status;
  readonly name: string;
  readonly cities: number;
  readonly chains: number;
  readonly positions: number;
  /** What the distances were divided by. */
  readonly scale: number;
  readonly parameters: NetworkParameters;
  readonly allToursStable: Half;
  readonly onlyToursStable: Half & { readonly onVerticesAndEdges: Status };
}

/** Whether the parameters make all tours of the instance, and only tours, local minima of the energy on the cube. */
export function audit(instance: Instance, options: AuditOptions = {}): Audit {
  const { C = DEFAULT_C, parameters, seed = 1 } = options;
  const { distances: given, chains, walks } = chainNetworkOf(instance, MAX_CITIES);
  const scale = scaleOf(options.scale ?? 1, instance, given, chains);
  const distances = mapGrid(given, (d) => d / scale);
  const network = floatNetwork({ distances, chains, C, parameters });
  const [all, only] = [toursAreStable(network.exact, distances), onlyToursAreStable(network, seed)];
  const either = (status: Status): boolean => all.status === status || only.status === status;
  const { A, B, D, nPrime, dL, dU } = network;
  return {
    verdict: (["refuted", "undecided"] as const).find(either) ?? "proved",
    name: instance.name,
    cities: instance.cities,
    chains,
    positions: network.m,
    scale,
    parameters: { A, B, C, D, nPrime, dL, dU },
    allToursStable: half(all, (tour) => unstableTour(network, tour, walks)),
    onlyToursStable: {
      ...half(only, (point) => ({ state: stateOf(point, walks) })),
      onVerticesAndEdges: only.onVerticesAndEdges,
    },
  };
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

function half(verdict: Verdict, describe: (point: SparsePoint) => Witness): Half {
  const { status, reason } = verdict;
  return verdict.status === "refuted" ? { status, reason, witness: describe(verdict.witness) } : { status, reason };
}

function unstableTour(network: FloatNetwork, tour: SparsePoint, walks: ChainNetwork["walks"]): Witness {
  const descent = instability(network.exact, tour);
  if (descent === undefined) throw new Error("the reference finds the audit's unstable tour stable");
  return {
    state: stateOf(tour, walks),
    tour: tour.active.flatMap(({ x }) => walks[x].map((city) => city + 1)),
    rises: descent.rises && placeOf(descent.rises, walks),
    falls: descent.falls && placeOf(descent.falls, walks),
  };
}

function stateOf({ active, denominator }: SparsePoint, walks: ChainNetwork["walks"]): Witness["state"] {
  return active
    .toSorted((p, q) => p.i - q.i)
    .map((neuron) => ({
      ...placeOf(neuron, walks),
      output: neuron.value.eq(denominator) ? "1" : asIntegers([[neuron.value, denominator]])[0].join("/"),
    }));
}

function placeOf({ x, i }: Neuron, walks: ChainNetwork["walks"]): Place {
  return { city: walks[x][0] + 1, position: i + 1 };
}
