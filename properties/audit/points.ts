/** The points of the cube that an audit examines, in exact fractions, and the verdicts that they witness. */

import { ONE, sum } from "../../reference/arithmetic.js";
import {
  type Descent,
  instability,
  type Neuron,
  type SparsePoint,
} from "../../reference/extensions/sparse-stability.js";
import { scaledWeight } from "../../reference/paper/energy.js";
import type { ExactNetwork } from "../../reference/paper/parameters.js";

export type Status = "proved" | "refuted" | "undecided";

/** The answer to one question about a network. A refutation comes with the point that shows it. */
export type Verdict =
  | { readonly status: "proved" | "undecided"; readonly reason: string }
  | { readonly status: "refuted"; readonly reason: string; readonly witness: SparsePoint; readonly descent?: Descent };

/** The verdict on whether only tours are stable, and on the weaker statement that leaves out the larger faces. */
export type OnlyTours = Verdict & { readonly onVerticesAndEdges: Status };

/** A face of the cube that may hold a stable point: the neurons at 1, and those strictly between 0 and 1. */
export interface Face {
  readonly on: readonly Neuron[];
  readonly inside: readonly Neuron[];
}

type Shape = Pick<ExactNetwork, "n" | "m" | "couple">;

/** The verdict that a stable point which is no tour gives. */
export function spurious(witness: SparsePoint, onVerticesAndEdges: Status): OnlyTours {
  const free = witness.active.filter(({ value }) => value.lt(witness.denominator)).length;
  const place = ["vertex", "point inside an edge"][free] ?? `point inside a face of ${free} dimensions`;
  const reason = `This ${place} is stable, and is no tour.`;
  return { status: "refuted", reason, witness, onVerticesAndEdges: free < 2 ? "refuted" : onVerticesAndEdges };
}

/** The names of the conditions that do not hold. */
export function failing(conditions: Record<string, boolean>): string[] {
  return Object.keys(conditions).filter((name) => !conditions[name]);
}

/** The chain or lone city that a city belongs to, named by its lower end. */
export function pieceOf({ couple }: Shape, x: number): number {
  return Math.min(x, couple(x));
}

export function vertex(on: readonly Neuron[]): SparsePoint {
  return { active: on.map(({ x, i }) => ({ x, i, value: ONE })), denominator: ONE };
}

/** A tour that enters its first positions at the given cities, which are of different pieces. */
export function tourFrom(network: Shape, first: readonly number[]): SparsePoint {
  const used = new Set(first.map((x) => pieceOf(network, x)));
  const rest = [...Array(network.n).keys()].filter((x) => pieceOf(network, x) === x && !used.has(x));
  return vertex([...first, ...rest].map((x, i) => ({ x, i })));
}

/**
 * The point with the neurons `on` at 1 and the neurons `inside` level with each other, at the height at which the
 * first of them has no field from the others. Undefined if that is not inside the cube.
 */
export function restingPoint(
  network: ExactNetwork,
  on: readonly Neuron[],
  inside: readonly Neuron[],
): SparsePoint | undefined {
  if (inside.length === 0) return vertex(on);
  const [p] = inside;
  const value = network.scaled.bias.plus(sum(on.map((q) => scaledWeight(network, p.x, p.i, q.x, q.i))));
  const denominator = network.scaled.C.times(inside.length);
  if (value.lte(0) || value.gte(denominator)) return undefined;
  const active = [...on.map((q) => ({ ...q, value: denominator })), ...inside.map((q) => ({ ...q, value }))];
  return { active, denominator };
}

export function isTour(network: Shape, { active, denominator }: SparsePoint): boolean {
  const counts = [active, new Set(active.map(({ i }) => i)), new Set(active.map(({ x }) => pieceOf(network, x)))];
  return counts.every((each) => [...each].length === network.m) && active.every(({ value }) => value.eq(denominator));
}

/** Whether the reference finds the point stable, though it is no tour. */
export function isSpurious(network: ExactNetwork, point: SparsePoint | undefined): point is SparsePoint {
  return point !== undefined && !isTour(network, point) && instability(network, point) === undefined;
}
