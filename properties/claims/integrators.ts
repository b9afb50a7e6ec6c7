import type { Activation, Integrator } from "../../model/dynamics.js";
import { fieldBound } from "../bounds/field-bound.js";
import { floatNetwork } from "../bounds/float-network.js";
import { checkStep } from "../checks/check-step.js";
import { type Claim, claim } from "../claim.js";
import { drawState } from "../generators/draw-state.js";
import { drawStepSizes } from "../generators/draw-step-sizes.js";
import { networksWith } from "../generators/networks.js";

function oneStepAgrees(
  integrator: Integrator,
  activations: readonly Activation[],
  weight: number,
  statement: string,
): Claim {
  return claim({
    id: `${integrator}-step-agrees`,
    statement,
    source: integrator === "adaptive" ? "Section 5; docs/theory/model.md" : "Eq 1, Eq 22",
    needs: ["integrate"],
    weight,
    given: (scope) =>
      networksWith(scope, { cities: { min: 3, max: 7 } }, (draw, network) => ({
        state: drawState(draw, network, "float64"),
        settings: {
          integrator,
          activation: draw.pick(activations),
          ...drawStepSizes(draw, network, "float64"),
          stepNumber: draw.pick([1, 19, 20]),
        },
      })),
    check: async (subject, request) => {
      const { state: after, dt } = await subject.integrate(request);
      const { network, state: before, settings } = request;
      const net = floatNetwork(network);
      return checkStep(net, { before, fieldError: fieldBound(net, before), settings, after, dt });
    },
  });
}

export const integratorsAgree: readonly Claim[] = [
  oneStepAgrees("euler", ["tanh", "linear"], 0.4, "One Euler step, with either activation, is the reference's."),
  oneStepAgrees(
    "runge-kutta",
    ["tanh", "linear"],
    0.3,
    "One Runge–Kutta step, with either activation, is the reference's.",
  ),
  oneStepAgrees("adaptive", ["tanh"], 1, "The length of an adaptive step, and the move it makes, are the reference's."),
];
