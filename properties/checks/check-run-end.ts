import { BORDER_POTENTIAL } from "../bounds/activation-bound.js";
import type { FloatNetwork } from "../bounds/float-network.js";
import { greatest, mapGrid } from "../bounds/grid.js";
import { weightNorm } from "../bounds/inhibition.js";
import type { RunCase } from "../generators/runs.js";
import { broken, HELD, type Outcome, undecided } from "../outcome.js";
import { type Frame, WHOLLY_TRACED_STEPS } from "../run-operations.js";
import { tourAtEnd } from "./end-of-run.js";
import { floatField } from "./float-model.js";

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
