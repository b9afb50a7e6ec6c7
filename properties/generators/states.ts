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

/** The kinds of state that a claim tries at every size, since a program may treat each in its own way. */
export const STATE_KINDS = ["interior", "clamping", "face", "vertex"] as const;
export type StateKind = (typeof STATE_KINDS)[number];

/**
 * A state of that kind, whose outputs add up to about one a position, as they do in a run, with the sizes of a step.
 *
 * - `interior`: every neuron is partly on, and the step is too short to reach the border, where an error would hide.
 * - `clamping`: the same, but the step takes a good part of the neurons to 0.
 * - `vertex`: a tour in which a third of the 1s have gone astray, so that no penalty vanishes.
 * - `face`: such a vertex with some neurons partly on, some barely on, and some just below 1, which the step takes to the border.
 */
export function drawStateAndStep(
  draw: Draws,
  network: Network,
  kind: StateKind,
  precision: Precision,
): { state: State; dt: number; u0: number } {
  const n = network.distances.length;
  const m = n - network.chains;
  const fit = (value: number): number => representable(value, precision);
  const u0 = fit(0.1 + draw.real());
  // An output moves by dt·h/(2·u0), and here h is about −4.
  const gain = { interior: 1 / (64 * n), clamping: 1 / (6 * n), face: 1 / 16, vertex: 1 / 16 }[kind];
  const sizes = { dt: fit(2 * u0 * gain * (0.75 + draw.real() / 2)), u0 };
  if (kind === "interior" || kind === "clamping") {
    return { state: grid(n, m, () => fit((0.25 + 1.5 * draw.real()) / n)), ...sizes };
  }

  const state = grid(n, m, () => 0);
  const anywhere = (output: number): void => {
    state[draw.whole(0, n - 1)][draw.whole(0, m - 1)] = output;
  };
  for (const [i, [x]] of arrangement(network, drawKeys(draw, network)).entries()) {
    if (kind === "face") for (const most of [1 / 4, 10 ** -draw.whole(2, 12)]) anywhere(fit(most * draw.real()));
    if (draw.whole(1, 3) === 1) anywhere(1);
    else state[x][i] = kind === "face" && i % 2 === 1 ? fit(1 - draw.real() / 16) : 1;
  }
  return { state, ...sizes };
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
