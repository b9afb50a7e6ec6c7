/**
 * The rules by which a run of the built-in solver stops and is nudged, as docs/theory/model.md states them.
 */

import { BORDER } from "../../model/dynamics.js";
import type { State } from "../../model/network.js";
import type { RunCase } from "../generators/runs.js";
import { furthest, mapGrid, totalOver } from "../grid.js";
import { allOf, broken, HELD, type Outcome } from "../outcome.js";
import { type Frame, type RunLog, WHOLLY_TRACED_STEPS } from "../run-operations.js";
import { checkSame } from "./within.js";

const REFRESH_EVERY = 64;
const MAX_JUMPS = 8;
const NUDGE_SIZES = [1e-9, 1e-7, 1e-5, 1e-3, 1e-2, 0.1, 0.5];
const [FIRST_NUDGE] = NUDGE_SIZES;
const MAX_WAITS = 12;
const HOLD = 10;

/** Whether a run counts its steps and movers, is nudged just when it is stuck, and is never rounded by a nudge. */
export function checkStoppingRules(all: readonly Frame[], settings: RunCase["settings"]): Outcome {
  const frames = all.filter(({ step }) => step <= WHOLLY_TRACED_STEPS);
  const first = frames.findIndex(({ nudged }) => nudged);
  const outcomes = frames.map(checkMovers);
  let began = 0;
  for (let k = 1; k < frames.length; k++) {
    const [before, frame] = [frames[k - 1], frames[k]];
    // A fixed step is judged by its last few frames alone.
    const from = settings.integrator === "adaptive" ? began : Math.max(began, k - MAX_JUMPS - 1);
    const stuck = isStuck(frames.slice(from, k), settings);
    const age = frame.nudged || settings.integrator !== "adaptive" ? 0 : (before.fieldAge + 1) % REFRESH_EVERY;
    outcomes.push(
      checkSame(`At step ${before.step}, "nudged" is not "stuck".`, stuck ?? frame.nudged, frame.nudged),
      checkSame(
        "The step or the field's age is miscounted.",
        [before.step + Number(!frame.nudged), age],
        [frame.step, frame.fieldAge],
      ),
      frame.nudged ? checkNudge(before, frame.state, k === first) : HELD,
    );
    if (frame.nudged) began = k;
  }
  return allOf(outcomes);
}

const interior = ({ state }: Frame): number => totalOver(state, (v) => Number(!Number.isInteger(v)));

const adaptiveWait = (cities: number): number => 200 + 20 * cities;

/**
 * Whether a run with a fixed step, which never rests, is nudged after each wait by more than before, and is given up after
 * the last. Of 14 moving neurons, all are moved by less than the size before once in six billion nudges.
 */
export function checkWaits({ events, failure }: RunLog, { network, settings }: RunCase): Outcome {
  const wait = adaptiveWait(network.distances.length) * Math.max(1, 0.2 / settings.dt) * (network.parameters ? 10 : 1);
  let [low, nudges] = [events[0], 0];
  for (const event of events) {
    if (event.nudge !== undefined) {
      if (event.step !== low.step + wait)
        return broken("A nudge is not at the end of a wait.", low.step + wait, event.step);
      const level = Math.min(nudges++, NUDGE_SIZES.length - 1);
      const [least, most] = [NUDGE_SIZES[level - 1] ?? 0, NUDGE_SIZES[level] + Number.EPSILON];
      if (!(event.nudge > least && event.nudge <= most)) {
        return broken(`Nudge ${nudges} has the wrong size.`, [least, most], event.nudge);
      }
    }
    if (event.nudge !== undefined || event.moving < low.moving) low = event;
  }
  const ending = `${low.step + wait} steps and ${MAX_WAITS - 1} nudges: the adaptive integrator may do better`;
  return checkSame("The run was not given up after its last wait.", `the network did not settle in ${ending}`, failure);
}

function checkMovers(frame: Frame): Outcome {
  const released = totalOver(frame.state, (v, x, i) =>
    Number(Number.isInteger(v) && (0.5 - v) * frame.field[x][i] > 0),
  );
  return checkSame(
    `After step ${frame.step}, the moving neurons are miscounted.`,
    interior(frame) + released,
    frame.moving,
  );
}

/** Given the frames since the start or the last nudge. Undefined where the outputs cannot tell. */
function isStuck(frames: readonly Frame[], { integrator, activation }: RunCase["settings"]): boolean | undefined {
  const last = frames[frames.length - 1];
  if (last.moving === 0) return true;
  if (frames.length === 1) return false;
  if (frames.length > MAX_JUMPS && frames.slice(-MAX_JUMPS).every((frame) => interior(frame) === 0)) return true;
  const before = frames[frames.length - 2];
  const change = furthest(last.state, before.state);
  // A fixed step stalls once no potential moves by ε·e. Under tanh that is up to 7.5·ε of an output.
  if (integrator !== "adaptive" && activation === "tanh") return change > 8 * BORDER ? false : undefined;
  if (integrator === "adaptive") {
    const movers = frames.map(({ moving }) => moving);
    const idle = frames.length - 1 - movers.indexOf(Math.min(...movers));
    if (idle === adaptiveWait(last.state.length)) return true;
    if (before.moving > interior(before)) return false;
  }
  return change > 2 * BORDER ? false : change < BORDER / 4 ? true : undefined;
}

function checkNudge(before: Frame, state: State, isFirst: boolean): Outcome {
  const moved = mapGrid(state, (v, x, i) => v !== before.state[x][i]);
  if (totalOver(state, (v, x, i) => Number(moved[x][i] && !(v > 0 && v < 1))) > 0) {
    return broken("A nudge put a neuron on the border.", "outputs strictly inside", state);
  }
  if (!isFirst) return HELD;
  if (furthest(state, before.state) > FIRST_NUDGE + Number.EPSILON) {
    return broken("The first nudge is too large.", before.state, state);
  }
  const loose = mapGrid(before.state, (v, x, i) =>
    Number.isInteger(v) ? (2 * v - 1) * before.field[x][i] <= HOLD * FIRST_NUDGE : moved[x][i],
  );
  return checkSame("The nudge did not move just the neurons that their field does not hold.", loose, moved);
}
