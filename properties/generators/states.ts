/**
 * States of a network, the sizes of a step from one, and the states that are tours.
 */

import { BORDER, DEFAULT_DT, DEFAULT_U0 } from "../../model/dynamics.js";
import type { Network, State } from "../../model/network.js";
import type { Precision } from "../claim.js";
import { grid } from "../grid.js";
import type { Draws } from "./draws.js";
import { representable } from "./draws.js";

/** Any point of the cube: inside it, as early in a run; on its faces, as late in one; and a hair from its border. */
export function drawState(draw: Draws, { distances, chains }: Network, precision: Precision): State {
  const n = distances.length;
  const level = draw.pick([0, 1, 0.5, 1 / n]);
  const hair = (): number => BORDER * 10 ** (4 * draw.real() - 1);
  const kinds: (() => number)[] = [
    draw.real,
    draw.real,
    () => (2 * draw.real()) / n,
    () => (2 * draw.real()) / n,
    () => draw.pick([0, 0, 1, draw.real()]),
    () => (draw.whole(1, n) === 1 ? draw.pick([1, draw.real()]) : 0),
    () => Number(draw.whole(1, n) === 1),
    () => draw.pick([0, hair(), hair(), 1 - hair(), draw.real()]),
    () => level,
  ];
  const output = draw.pick(kinds);
  return grid(n, n - chains, () => representable(output(), precision));
}

/** The defaults, and steps short enough, whatever C is, that outputs stay off the border, where errors would hide. */
export function drawStepSizes(
  draw: Draws,
  { C, distances }: Network,
  precision: Precision,
): { dt: number; u0: number } {
  const u0 = draw.pick([DEFAULT_U0, 0.02, 1, 0.1 + draw.real()]);
  const short = (u0 * (0.05 + draw.real())) / ((3 + C) * distances.length);
  const dt = draw.pick([DEFAULT_DT, short, short, short / 8]);
  return { dt: representable(dt, precision), u0: representable(u0, precision) };
}

/** A key a city. Keys order and turn the chains of any network up to that size, so they stay valid as it shrinks. */
export type Keys = readonly number[];

export function drawKeys(draw: Draws, { distances }: Network): Keys {
  return distances.map(() => draw.whole(0, 999));
}

/** Each chain, as its two ends, and each lone city, in the order of the keys. An odd key turns a chain round. */
export function arrangement({ distances, chains }: Network, keys: Keys): number[][] {
  return [...distances.keys()]
    .filter((x) => x >= 2 * chains || x % 2 === 0)
    .sort((x, y) => keys[x] - keys[y])
    .map((x) => (x >= 2 * chains ? [x] : [x + (keys[x] % 2), x + 1 - (keys[x] % 2)]));
}

/** The state that visits an arrangement in its order. */
export function stateOf(parts: readonly (readonly number[])[]): State {
  return grid(parts.flat().length, parts.length, (x, i) => Number(parts[i][0] === x));
}
