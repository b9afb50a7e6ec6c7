import { HopfieldError } from "../../model/errors.js";
import { settle } from "../../optimized/network/api.js";
import type { RunView } from "../../optimized/network/run.js";
import { furthest } from "../grid.js";
import { type Frame, type RunEvent, type RunLog, type TraceRequest, WHOLLY_TRACED_STEPS } from "../run-operations.js";

const THEN_EVERY = 200;

export function traceRun({ network, state, settings, seed }: TraceRequest): Frame[] {
  const frames: Frame[] = [];
  const adaptive = (settings.integrator ?? "adaptive") === "adaptive";
  const observe = (view: RunView): void => {
    const { step, dt, nudged, fieldAge, moving } = view;
    if (adaptive || step <= WHOLLY_TRACED_STEPS || step % THEN_EVERY === 0 || moving === 0) {
      frames.push({
        state: view.state(),
        field: view.field(),
        energy: view.energy(),
        step,
        dt,
        nudged,
        fieldAge,
        moving,
      });
    }
  };
  try {
    settle(network, state, { ...settings, seed, observe });
  } catch (error) {
    if (adaptive || !isGivingUp(error)) throw error;
  }
  return frames;
}

export function logRun({ network, state, settings, seed }: TraceRequest): RunLog {
  const events: RunEvent[] = [];
  let before: number[][] = [];
  const observe = (view: RunView): void => {
    const [{ step, moving }, now] = [view, view.state()];
    if (view.nudged) events.push({ step, moving, nudge: furthest(now, before) });
    else if (moving !== events.at(-1)?.moving) events.push({ step, moving });
    before = now;
  };
  try {
    settle(network, state, { ...settings, seed, observe });
    return { events };
  } catch (error) {
    if (!isGivingUp(error)) throw error;
    return { events, failure: error.message };
  }
}

/** Whether a run ended because its network did not settle. */
export function isGivingUp(error: unknown): error is HopfieldError {
  return error instanceof HopfieldError && error.code === "not-settled";
}
