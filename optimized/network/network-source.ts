import type { ExplicitParameters, Network } from "../../model/network.js";

/** Says that all but a few pairs of cities are equally far apart, as in phase 1 of divide-and-conquer. */
export interface Sparsity {
  /** The distance of every pair that is not listed. */
  readonly far: number;
  /** For each city, the other cities whose distance from it may differ from `far`, once each. Symmetric. */
  readonly neighbours: readonly ArrayLike<number>[];
}

/** A network whose distances are asked for, not stored. They must be symmetric, finite and not negative. */
export interface NetworkSource {
  readonly size: number;
  /** Never asked about a city and itself, or the two ends of a chain. It must not change while the network is used. */
  distance(a: number, b: number): number;
  readonly chains: number;
  readonly C: number;
  readonly parameters?: ExplicitParameters;
  readonly sparse?: Sparsity;
}

export function sourceOf({ distances, ...rest }: Network): NetworkSource {
  return { ...rest, size: distances.length, distance: (a, b) => distances[a][b] };
}
