/**
 * Starts from which the end of a run is a theorem, whatever the integrator.
 *
 * Take the box of states between a start and a vertex. No weight is positive, so over the box each field is least at
 * the top corner and greatest at the bottom one. If it has one sign at both, its neuron can only move that way. A box
 * in which every field points to the vertex is a trapping region: any method that moves each neuron the way its field
 * points, by steps of any length and in any order, stays inside and ends on that vertex.
 */

import type { Matrix, State } from "../../model/network.js";
import type { Scope } from "../claim.js";
import { greatest, mapGrid } from "../grid.js";
import { fieldBound } from "./field.js";
import { type FloatNetwork, floatField, inhibition, weightNorm } from "./float-network.js";

/**
 * How far a subject may move each output of the start before it sets out. This is an allowance and no error bound: a
 * program that keeps potentials must move 0 and 1 inward, and the built-in solver's first nudge is 1e-9.
 */
function startSlack({ builtIn }: Scope): number {
  return builtIn ? 1e-9 : 1e-6;
}

/** What rounding and a start moved by `blur` more than the slack can add to a field, at any state up to `top`. */
function fieldDoubt(network: FloatNetwork, top: State, blur: number, scope: Scope): number {
  return 2 * greatest(fieldBound(network, top, scope.precision)) + (startSlack(scope) + blur) * weightNorm(network);
}

/** Whether, in the box from `bottom` to `top`, the field holds each neuron that is 0 or 1 in both where it is. */
export function holdsTheFace(network: FloatNetwork, bottom: State, top: State, scope: Scope): boolean {
  const doubt = fieldDoubt(network, top, 0, scope);
  const [least, most] = [floatField(network, top), floatField(network, bottom)];
  return bottom.every((row, x) =>
    row.every((v, i) => v !== top[x][i] || (v === 1 ? least[x][i] > doubt : most[x][i] < -doubt)),
  );
}

export interface TrappedStart {
  /** The share of the way from the tour to the edge of its trapping region that is left, between 0 and 1. */
  readonly margin: number;
  /** Whether every output is moved off the border. */
  readonly interior: boolean;
}

/**
 * A start in the trapping region of `tour`, nearly as far towards `rival` as that region reaches. Undefined if rounding
 * leaves the tour no region.
 *
 * The tour's own neurons are lowered until some neuron at 0 would nearly rise, and the rival's are raised until some
 * neuron at 1 would nearly fall. Where the rival is the longer, its neurons can start as the greater and still lose.
 */
export function trappedStart(
  network: FloatNetwork,
  tour: State,
  rival: State,
  { margin, interior }: TrappedStart,
  scope: Scope,
): State | undefined {
  const own = mapGrid(tour, (v, x, i) => v * (1 - rival[x][i]));
  const theirs = mapGrid(rival, (v, x, i) => v * (1 - tour[x][i]));
  const blur = interior ? 2 ** Math.floor(Math.log2(margin / (8 * weightNorm(network)))) : 0;
  const both = mapGrid(tour, (v, x, i) => v + theirs[x][i]);
  const doubt = fieldDoubt(network, both, blur, scope);
  const spare = mapGrid(floatField(network, tour), (h, x, i) => (tour[x][i] === 1 ? h : -h) - doubt);
  if (spare.some((row) => row.some((room) => !(room > 0)))) return undefined;

  /** How far the neurons of `moved` may go, before they use up what a neuron at `output` has to spare. */
  const reach = (moved: State, output: number): number => {
    const rates: Matrix = mapGrid(inhibition(network, moved), (effect, x, i) =>
      tour[x][i] === output ? effect / spare[x][i] : 0,
    );
    // Rounded down to 16 bits, which either precision holds.
    return Math.floor((2 ** 16 * (1 - margin)) / Math.max(1, greatest(rates))) / 2 ** 16;
  };
  const [lowered, raised] = [reach(own, 0), reach(theirs, 1)];
  // Single precision holds no output nearer to 1 than 2⁻²⁴.
  const highest = scope.precision === "float32" && blur < 2 ** -24 ? 1 : 1 - blur;
  return mapGrid(tour, (v, x, i) => Math.min(Math.max(v - lowered * own[x][i] + raised * theirs[x][i], blur), highest));
}
