import type { StepSettings } from "../../model/dynamics.js";
import type { Matrix, Tour } from "../../model/network.js";
import { select } from "../../optimized/api.js";
import { saddle, settle } from "../../optimized/network/api.js";

/** The eight tours that hold the chains 0–1, 2–3 and 4–5, and begin 0, 1. */
export const RECONNECTIONS: readonly Tour[] = [2, 3, 4, 5].flatMap((second) =>
  (second < 4 ? [4, 5] : [2, 3]).map((third) => [0, 1, second, second ^ 1, third, third ^ 1]),
);

export interface ThreeChains {
  /** Of the three links between chains, for each reconnection. */
  readonly lengths: number[];
  /** The reconnection that the six-city network ends on; −1 if it left the face on which it started. */
  readonly obvious: number;
  readonly nudges: number;
  /** The one that the selection network ends on. */
  readonly selected: number;
}

/** Runs the network of six cities in three chains from the saddle, projected on the face where city 0 comes first. */
export function threeChains(distances: Matrix, C: number, settings: StepSettings = {}): ThreeChains {
  const network = { distances, chains: 3, C };
  const start = saddle(network).map((s, city) => (city < 2 ? [1 - city, 0, 0] : [0, s, s]));
  const { state, nudges } = settle(network, start, settings);
  const obvious = RECONNECTIONS.findIndex((tour) => [0, 1, 2].every((i) => state[tour[2 * i]][i] === 1));
  const lengths = RECONNECTIONS.map(([a, b, c, d, e, f]) => distances[b][c] + distances[d][e] + distances[f][a]);
  return { lengths, obvious, nudges, selected: select(lengths, { C }) };
}
