/**
 * Where a run may end, and which starts leave it no choice.
 */

import { DEFAULT_DT, DEFAULT_U0 } from "../../model/dynamics.js";
import type { Real, State, Tour } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { asVector, scaledField, tourOf } from "../../reference/paper/energy.js";
import { isStable } from "../../reference/paper/stability.js";
import type { Scope } from "../claim.js";
import type { RunCase } from "../generators/runs.js";
import { greatest, mapGrid } from "../grid.js";
import { broken, HELD, type Outcome, undecided } from "../outcome.js";
import { type Frame, WHOLLY_TRACED_STEPS } from "../run-operations.js";
import { BORDER_POTENTIAL, type FixedStepSizes } from "./fixed-step.js";
import type { FloatNetwork } from "./float-network.js";
import { floatField, floatInhibition, weightNorm } from "./float-network.js";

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

/** Whether a subject must go on from a run that has stalled. In protocol 2 that is a feature, which it may declare. */
export function nudges({ declared }: Scope): boolean {
  return declared?.nudges ?? true;
}

/** Judges a run of `settle` that has ended on no tour. */
export function checkEndOffTours(network: FloatNetwork, end: State<Real>, scope: Scope): Outcome {
  if (!scope.builtIn && endsInValley(network, end)) return undecided("the run ended in a flat valley, which is stable");
  const { dynamics } = scope.declared ?? {};
  // A program that gives no step of its own may take the paper's.
  const step = { dt: dynamics?.dt ?? DEFAULT_DT, u0: dynamics?.u0 ?? DEFAULT_U0 };
  const isFixed = dynamics !== undefined && dynamics.integrator !== "adaptive";
  if (isFixed && (!nudges(scope) || dynamics.dt !== undefined) && isTooLong(network, step)) return STEP_TOO_LONG;
  const isSlow = !scope.builtIn && creeps(network, snapped(end));
  if (!nudges(scope)) {
    if (isSlow) return undecided("the run stalled, and the subject declares no nudge");
    return broken("The run stopped off every tour, at a state where the field still moves it.", "a tour", end);
  }
  // Where distances tie, the field along an edge can be as weak as C, and no nudge helps a fixed step there.
  const mayCreep = dynamics?.integrator !== "adaptive" && network.C < creepingField();
  if (isSlow && mayCreep && !hasRivals(network, snapped(end))) return STEP_CREEPS;
  return broken("The run did not end on a tour. One that stalls elsewhere must be nudged, and go on.", "a tour", end);
}

/** Whether two neurons that are partly on inhibit each other so much that a nudge would soon make one of them win. */
function hasRivals(network: FloatNetwork, state: State): boolean {
  const free = state.flatMap((row, x) => row.flatMap((v, i) => (Number.isInteger(v) ? [] : { x, i })));
  return free.some((a) => free.some((b) => floatInhibition(network, a.x, a.i, b.x, b.i) > network.C + creepingField()));
}

function snapped(end: State<Real>): State {
  return mapGrid(mapGrid(end, Number), (v) => (Math.min(v, 1 - v) <= NEAR_THE_BORDER ? Number(v > 0.5) : v));
}

/**
 * Whether a run has ended at a stable point inside a face. The paper rules these out, but they exist: flat valleys,
 * along which only the sum of a few outputs is fixed.
 */
export function endsInValley({ exact: network }: FloatNetwork, end: State<Real>): boolean {
  const v = asVector(network, snapped(end));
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

const STEP_TOO_LONG = undecided("a fixed step is too long for the network");

/** Whether a fixed step can raise the energy, and so oscillate for ever. */
function isTooLong(network: FloatNetwork, { dt, u0 }: { dt: number; u0: number }): boolean {
  return dt * weightNorm(network) > 4 * u0;
}

const STEP_CREEPS = undecided("a fixed step only creeps");
const CREEPING_STEPS = 2000;
const PAPERS_STEP: FixedStepSizes = { activation: "linear", dt: DEFAULT_DT, u0: DEFAULT_U0 };

/** The field that takes a neuron across the cube in `CREEPING_STEPS` steps. */
function creepingField({ activation, dt, u0 } = PAPERS_STEP): number {
  return (2 * u0 * (activation === "tanh" ? BORDER_POTENTIAL : 1)) / (CREEPING_STEPS * dt);
}

/** Whether every neuron that is free to move has a weaker field than that. */
function creeps(network: FloatNetwork, state: State, step = PAPERS_STEP): boolean {
  const pulls = mapGrid(floatField(network, state), (h, x, i) => (state[x][i] === Number(h > 0) ? 0 : Math.abs(h)));
  return greatest(pulls) < creepingField(step);
}

/** A run ends on a tour. A fixed step may fail to, but only for one of the two reasons in docs/theory/bounds.md. */
export function checkRunEnd(network: FloatNetwork, frames: readonly Frame[], settings: RunCase["settings"]): Outcome {
  const end = frames[frames.length - 1].state;
  if (tourAtEnd(network, end, { builtIn: true })) return HELD;
  if (settings.integrator !== "adaptive") {
    if (isTooLong(network, settings)) return STEP_TOO_LONG;
    if (frames.some(({ step, state }) => step > WHOLLY_TRACED_STEPS && creeps(network, state, settings))) {
      return STEP_CREEPS;
    }
  }
  return broken("The run did not end on a tour.", "a tour", end);
}
