import type { Decimal } from "decimal.js";
import type { Integrator } from "../../model/dynamics.js";
import type { Matrix, State } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import { eulerStep, rungeKuttaStep } from "../../reference/paper/dynamics.js";
import { asMatrix, asVector } from "../../reference/paper/energy.js";
import { type FixedStepSizes, fixedStepBound } from "../bounds/fixed-step-bound.js";
import type { FloatNetwork } from "../bounds/float-network.js";
import { mapGrid } from "../bounds/grid.js";
import type { Precision } from "../claim.js";

export interface RedoneStep {
  readonly state: Matrix<Decimal>;
  /** Given how far the subject's field at the start may be from the exact one. */
  bounds(fieldError: Matrix, precision?: Precision): Matrix;
}

export function redoFixedStep(
  network: FloatNetwork,
  state: State,
  settings: FixedStepSizes & { readonly integrator: Integrator },
  digits: number,
): RedoneStep {
  const { integrator, activation, dt, u0 } = settings;
  const take = integrator === "euler" ? eulerStep : rungeKuttaStep;
  const step = take(
    network.exact,
    asVector(network.exact, state),
    { activation, dt: exact(dt), u0: exact(u0) },
    digits,
  );
  const scale = Number(network.exact.scale);
  const stages = step.stages.map((stage) => ({
    state: mapGrid(asMatrix(network, stage.state), Number),
    field: mapGrid(asMatrix(network, stage.scaledField), (h) => Number(h) / scale),
  }));
  return {
    state: asMatrix(network, step.state),
    bounds: (fieldError, precision) => fixedStepBound(network, stages, settings, fieldError, precision),
  };
}
