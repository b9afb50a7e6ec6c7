/**
 * What a scheme is, and the classic one: a single network orders all the cities. Every scheme runs its networks
 * through `chainNetwork`.
 */

import type { Edge } from "../../model/instance.js";
import type { Cities } from "../distances/cities.js";
import type { Compression } from "../distances/compression.js";
import type { Links } from "../instance/links.js";
import type { NetworkSettings, NetworkShape } from "../network/plan.js";
import { type Approximation, prepareNetwork } from "../network/prepare.js";
import type { Observer } from "../network/run.js";
import type { Sparsity } from "../network/weights.js";

export interface NetworkInfo {
  /** "classic", "phase 1", "phase 2", or for multilevel "group" and, last of all, "top level". */
  readonly label: string;
  readonly cities: number;
  readonly positions: number;
}

/** Watches a scheme at work. Either function may throw to end the trial. */
export interface SchemeObserver {
  /**
   * Called before each of the scheme's networks runs, with the instance's city for each city of the network. What it
   * returns observes that run's steps.
   */
  network?(info: NetworkInfo, members: Int32Array): Observer | undefined;
  /** Called often by multilevel and the improvements, with the share of that stage that is done, where it is known. */
  progress?(stage: string, fraction?: number): void;
}

export interface SchemeInput {
  readonly cities: Cities;
  /** Except in the trivial scheme, they leave at least two chains or lone cities, among at least four cities. */
  readonly fixed: Links;
  readonly C: number;
  readonly settings: NetworkSettings;
}

export interface SchemeResult {
  readonly tour: Int32Array;
  /** Of all its networks together. */
  readonly steps: number;
  /** The error of the distances that its last network saw, if they were compressed. */
  readonly compression?: Compression;
  readonly approximation?: Approximation;
}

/** A way of making tours with networks, prepared for one instance. */
export type Scheme<Result = SchemeResult> = (seed: number, observer?: SchemeObserver) => Result;

/** One network orders all the cities. Fixed links enter it as chains. */
export function classic({ cities, fixed, C, settings }: SchemeInput, variant: Partial<ChainProblem> = {}): Scheme {
  const pieces = fixed.chains().map(endsOf);
  const network = chainNetwork({ label: "classic", pieces, distance: cities.distance, C, ...variant }, settings);
  return (seed, observer) => {
    const { visits, ...run } = network(seed, observer);
    return { tour: Int32Array.from(visits.flatMap(([entry]) => fixed.walk(entry))), ...run };
  };
}

/** The fixed chains and lone cities in order, or the fixed cycle: for when there is nothing to choose. */
export function trivial({ fixed }: SchemeInput): Scheme {
  const chains = fixed.chains();
  return () => ({ tour: Int32Array.from(chains.length === 0 ? fixed.walk(0) : chains.flat()), steps: 0 });
}

/** A chain by its two ends, or a lone city twice. */
export type Piece = Edge;

export interface ChainProblem {
  readonly label: string;
  readonly pieces: readonly Piece[];
  readonly distance: (a: number, b: number) => number;
  readonly C: number;
  /** Only where every city is a piece of its own, in order. */
  readonly sparse?: Sparsity;
}

export interface Joining {
  /** The pieces in the order visited, each as the city at which it is entered and the one at which it is left. */
  readonly visits: Piece[];
  readonly steps: number;
  readonly compression?: Compression;
  readonly approximation?: Approximation;
}

/** The piece that a chain or a lone city makes. */
export function endsOf(chain: readonly number[]): Piece {
  return [chain[0], chain[chain.length - 1]];
}

/** The network whose cities are the pieces' ends, chains first. With no chain it is the classic network. */
export function chainNetwork(problem: ChainProblem, settings: NetworkSettings): Scheme<Joining> {
  const { label, pieces, distance, C, sparse } = problem;
  const coupled = pieces.filter(([a, b]) => a !== b).flat();
  const members = Int32Array.from([...coupled, ...pieces.filter(([a, b]) => a === b).map(([city]) => city)]);
  const size = members.length;
  const network = prepareNetwork(
    { size, distance: (x, y) => distance(members[x], members[y]), chains: coupled.length / 2, C, sparse },
    settings,
  );
  return (seed, observer) => {
    const { entered, steps, approximation } = network.run(
      seed,
      observer?.network?.({ label, cities: size, positions: pieces.length }, members),
    );
    const visits = Array.from(entered, (x): Piece => [members[x], members[x < coupled.length ? x ^ 1 : x]]);
    return { visits, steps, compression: network.compression, approximation };
  };
}

/** The shape of the one network that orders all the cities, given the fixed links. */
export function shapeOf(fixed: Links): NetworkShape {
  const pieces = fixed.chains();
  const chains = pieces.filter(({ length }) => length > 1).length;
  return { size: pieces.length + chains, chains };
}
