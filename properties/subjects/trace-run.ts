import { HopfieldError } from "../../model/errors.js";
import { settle } from "../../optimized/network/api.js";
import type { RunView } from "../../optimized/network/run.js";
import { type Frame, type TraceRequest, WHOLLY_TRACED_STEPS } from "../run-operations.js";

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
    if (adaptive || !(error instanceof HopfieldError && error.code === "not-settled")) throw error;
  }
  return frames;
}
