/**
 * One step of a run that is too large for the reference to repeat.
 */

import { BORDER, DEFAULT_U0 } from "../../model/dynamics.js";
import type { Matrix } from "../../model/network.js";
import { greatest, mapGrid } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import type { Sample } from "../run-operations.js";
import { checkEveryEntry, fieldBound } from "./field.js";
import { BORDER_POTENTIAL, beforeSnap } from "./fixed-step.js";
import type { FloatNetwork } from "./float-network.js";
import { adaptiveMoveBound, rateInterval } from "./step.js";
import { allWithin, shareOfBound } from "./within.js";

/** Checks the cached field, and then, from that field and in doubles, the length of the step and every move. */
export function checkSample(network: FloatNetwork, sample: Sample): Outcome {
  const { state, field, step } = sample.before;
  const cached = cachedBound(network, sample);
  const fieldHolds = checkEveryEntry(network, state, {
    what: `After step ${step}, the cached field`,
    actual: field,
    bounds: cached,
  });
  if (fieldHolds.kind === "broken") return fieldHolds;

  // The field that the step used and the one that was shown are each within `cached` of the exact one.
  const start = { state, field, fieldError: mapGrid(cached, (error) => 2 * error), u0: DEFAULT_U0 };
  const { dt, state: after } = sample.after;
  const [low, high] = rateInterval(network, start, step + 1 < 20);
  const rate = dt === 0 ? 0 : 1 / dt;
  const length =
    low <= rate && rate <= high
      ? HELD
      : broken(`Step ${step + 1} has the wrong length.`, `from ${1 / high} to ${1 / low}`, dt);

  // The move is worked out in doubles, with the same bound as the solver's own.
  const bounds = mapGrid(adaptiveMoveBound(start, dt), (bound) => 2 * bound);
  const expected = mapGrid(state, (v, x, i) => moved(v, (dt * field[x][i]) / DEFAULT_U0));
  const pair = (x: number, i: number): [actual: number, expected: number] => [
    beforeSnap(after[x][i], expected[x][i], bounds[x][i]),
    beforeSnap(expected[x][i], after[x][i], bounds[x][i]),
  ];
  const [x, i] = worstAt(mapGrid(bounds, (bound, y, j) => shareOfBound(...pair(y, j), bound)));
  const [actual, wanted] = pair(x, i);
  const moves = allWithin(
    `After step ${step + 1}, the state`,
    { [x]: { [i]: actual } },
    { [x]: { [i]: wanted } },
    bounds[x][i],
  );
  return allOf([fieldHolds, length, moves]);
}

/** `cachedFieldBounds` without the frames: it adds up bounds that are affine in the state, so their mean state will do. */
export function cachedBound(network: FloatNetwork, { before, exposure }: Omit<Sample, "after">): Matrix {
  const terms = 2 * before.fieldAge + 1;
  const mean = mapGrid(exposure, (sum) => sum / terms);
  return mapGrid(fieldBound(network, mean), (bound) => terms * bound);
}

/** The output after an adaptive step in which the potential would rise by `rise`·u0. */
function moved(v: number, rise: number): number {
  const inward = v === 0 ? rise > 0 : v === 1 && rise < 0;
  const to = inward ? (1 + Math.tanh((2 * v - 1) * BORDER_POTENTIAL + rise)) / 2 : v + 2 * v * (1 - v) * rise;
  return to < BORDER ? 0 : to > 1 - BORDER ? 1 : to;
}

function worstAt(shares: Matrix): [x: number, i: number] {
  const worst = greatest(shares);
  const x = shares.findIndex((row) => row.includes(worst));
  return [x, shares[x].indexOf(worst)];
}
