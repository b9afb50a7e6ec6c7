import { BORDER, DEFAULT_U0 } from "../../../model/dynamics.js";
import type { Matrix } from "../../../model/network.js";
import { BORDER_POTENTIAL, beforeSnap } from "../../compare/fixed-step.js";
import type { FloatNetwork } from "../../compare/float-network.js";
import { type AdaptiveStart, adaptiveMoveBound, rateInterval } from "../../compare/step.js";
import { allWithin, gamma } from "../../compare/within.js";
import type { FastStep } from "../../fast-path-operations.js";
import { greatest, mapGrid, totalOver } from "../../grid.js";
import { allOf, type Outcome } from "../../outcome.js";

/** dt·w for each neuron. */
export function straightMoves({ state, field }: AdaptiveStart, dt: number): Matrix {
  return mapGrid(state, (v, x, i) => dt * (2 / DEFAULT_U0) * v * (1 - v) * field[x][i]);
}

/** Given the field, which is judged apart: the counts, the length of the step, and where each neuron goes. */
export function checkMove(network: FloatNetwork, start: AdaptiveStart, stretch: number, step: FastStep): Outcome {
  const { state, field } = start;
  const [low, high] = rateInterval(network, start, false);

  const dt = stretch * step.dt;
  const moves = straightMoves(start, dt);
  const expected = mapGrid(state, (v, x, i) => {
    const potential = (2 * v - 1) * BORDER_POTENTIAL + (dt * field[x][i]) / DEFAULT_U0;
    const moved = isReleased(v, field[x][i]) ? (1 + Math.tanh(potential)) / 2 : v + moves[x][i];
    return moved <= BORDER ? 0 : moved >= 1 - BORDER ? 1 : moved;
  });
  // The move is redone in doubles, so both sides round.
  const bounds = mapGrid(adaptiveMoveBound(start, dt), (bound) => 2 * bound);
  const unsnapped = (own: Matrix, other: Matrix): Matrix =>
    mapGrid(own, (v, x, i) => beforeSnap(v, other[x][i], bounds[x][i]));
  const change = greatest(mapGrid(step.state, (v, x, i) => Math.abs(v - state[x][i])));

  return allOf([
    allWithin("The count", { interior: step.interior, released: step.released }, countsOf(state, field), 0),
    allWithin("1/dt", step.dt === 0 ? 0 : 1 / step.dt, (low + high) / 2, (high - low) / 2 + gamma(2) * high),
    allWithin("The state", unsnapped(step.state, expected), unsnapped(expected, step.state), bounds),
    allWithin("The greatest change", step.change, change, gamma(4)),
    allWithin("The count after the move", step.next, countsOf(step.state, step.keptField), 0),
  ]);
}

function isReleased(v: number, h: number): boolean {
  return Number.isInteger(v) && (0.5 - v) * h > 0;
}

function countsOf(state: Matrix, field: Matrix): FastStep["next"] {
  return {
    interior: totalOver(state, (v) => Number(!Number.isInteger(v))),
    released: totalOver(state, (v, x, i) => Number(isReleased(v, field[x][i]))),
  };
}
