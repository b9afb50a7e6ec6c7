/**
 * Where a run may end, and which starts leave it no choice.
 */

import type { Real, State, Tour } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { asVector, scaledField, tourOf } from "../../reference/paper/energy.js";
import { isStable } from "../../reference/paper/stability.js";
import type { Scope } from "../claim.js";
import type { RunCase } from "../generators/runs.js";
import { greatest, mapGrid } from "../grid.js";
import { broken, HELD, type Outcome, undecided } from "../outcome.js";
import { type Frame, WHOLLY_TRACED_STEPS } from "../run-operations.js";
import { BORDER_POTENTIAL } from "./fixed-step.js";
import type { FloatNetwork } from "./float-network.js";
import { floatField, weightNorm } from "./float-network.js";

/**
 * Another program's outputs may only approach 0 and 1, as tanh's do, but must come at least this near. The value is a
 * convention of the protocol for when a run has ended, and no error bound.
 */
export const NEAR_THE_BORDER = 1e-3;

/** Whether a run has ended on this vertex. */
export function isAtVertex(end: State<Real>, vertex: State, { builtIn }: Pick<Scope, "builtIn">): boolean {
  const allowed = builtIn ? 0 : NEAR_THE_BORDER;
  return vertex.every((row, x) => row.every((v, i) => Math.abs(Number(end[x][i]) - v) <= allowed));
}

/** The tour on which a run has ended, if it has. */
export function tourAtEnd(network: FloatNetwork, end: State<Real>, scope: Pick<Scope, "builtIn">): Tour | undefined {
  const vertex = mapGrid(end, (v) => Number(Number(v) > 0.5));
  return isAtVertex(end, vertex, scope) ? tourOf(network.exact, asVector(network.exact, vertex)) : undefined;
}

/** Judges a run of `settle` that has ended on no tour. */
export function checkEndOffTours(network: FloatNetwork, end: State<Real>, scope: Scope): Outcome {
  if (!scope.builtIn && endsInValley(network, end)) return undecided("the run ended in a flat valley, which is stable");
  return broken("The run did not end on a tour. One that stalls elsewhere must be nudged, and go on.", "a tour", end);
}

/**
 * Whether a run has ended at a stable point inside a face. The paper rules these out, but they exist: flat valleys,
 * along which only the sum of a few outputs is fixed.
 */
export function endsInValley({ exact: network }: FloatNetwork, end: State<Real>): boolean {
  const snapped = (v: number): number => (Math.min(v, 1 - v) <= NEAR_THE_BORDER ? Number(v > 0.5) : v);
  const state = mapGrid(end, (v) => snapped(Number(v)));
  const v = asVector(network, state);
  const free = v.findIndex((output) => !output.isInteger());
  if (free === -1) return false;
  // The floor of the valley is where this neuron's field vanishes, h/C further on.
  const scaledC = network.scaled.C;
  const scaledH = scaledField(network, v)[free];
  const floor = v.map((output, k) => output.times(scaledC).plus(k === free ? scaledH : 0));
  return scaledH.abs().lte(scaledC.times(exact(NEAR_THE_BORDER))) && isStable(network, floor, scaledC);
}

/**
 * With the paper's parameters, every field of every tour points outward by at least this. The thin one is the other
 * end of a chain, in the chain's own position, which only B holds down: 3 − B = −(C + dL/dU).
 */
export function tourMargin({ K, C, D, dL }: FloatNetwork): number {
  return K === 0 ? 1 : Math.min(1, C + D * dL);
}

/** A state this near to a tour changes no field by more than half its margin, so a run can only go on to that tour. */
export function trapRadius(network: FloatNetwork): number {
  return tourMargin(network) / (2 * weightNorm(network));
}

/** A run creeps if no neuron that is free to move would cross the cube in this many steps. */
const CREEPING_STEPS = 2000;

/** A run ends on a tour. A fixed step may fail to, but only for one of the two reasons in docs/theory/bounds.md. */
export function checkRunEnd(network: FloatNetwork, frames: readonly Frame[], settings: RunCase["settings"]): Outcome {
  const { integrator, activation, u0, dt } = settings;
  const end = frames[frames.length - 1].state;
  if (tourAtEnd(network, end, { builtIn: true })) return HELD;
  if (integrator !== "adaptive") {
    if (dt * weightNorm(network) > 4 * u0) return undecided("a fixed step is too long for the network");
    const across = 2 * u0 * (activation === "tanh" ? BORDER_POTENTIAL : 1);
    const creeps = ({ step, state }: Frame): boolean => {
      if (step <= WHOLLY_TRACED_STEPS) return false;
      const pulls = mapGrid(floatField(network, state), (h, x, i) => (state[x][i] === Number(h > 0) ? 0 : Math.abs(h)));
      return CREEPING_STEPS * dt * greatest(pulls) < across;
    };
    if (frames.some(creeps)) return undecided("a fixed step only creeps");
  }
  return broken("The run did not end on a tour.", "a tour", end);
}
