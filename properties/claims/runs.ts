import { INTEGRATORS, type Integrator } from "../../model/dynamics.js";
import { allWithin } from "../all-within.js";
import { energyBound } from "../bounds/energy-bound.js";
import { fieldBound } from "../bounds/field-bound.js";
import { floatNetwork } from "../bounds/float-network.js";
import { mapGrid, totalOver } from "../bounds/grid.js";
import { keptFieldBounds } from "../bounds/kept-field-bounds.js";
import { checkConduct } from "../checks/check-conduct.js";
import { checkRunEnd } from "../checks/check-run-end.js";
import { checkStep } from "../checks/check-step.js";
import { floatEnergy } from "../checks/float-model.js";
import { type Claim, claim } from "../claim.js";
import { runs } from "../generators/runs.js";
import { allOf, broken, type Outcome } from "../outcome.js";
import { WHOLLY_TRACED_STEPS } from "../run-operations.js";

function everyStepAgrees(integrator: Integrator, mostCities: number, weight: number): Claim {
  const isFixed = integrator !== "adaptive";
  const limit = isFixed ? `, up to the ${WHOLLY_TRACED_STEPS}th,` : "";
  return claim({
    id: `${integrator}-run-agrees`,
    statement: `Each step of a whole ${integrator} run${limit} is the one that the reference takes from the same state.`,
    source: "Section 5; docs/theory/model.md",
    needs: ["trace"],
    weight,
    given: (scope) => runs(scope, [integrator], mostCities),
    check: async (subject, request) => {
      const net = floatNetwork(request.network);
      const frames = await subject.trace(request);
      const fieldErrors = keptFieldBounds(net, frames);
      const outcomes: Outcome[] = [];
      for (const [k, { state: after, dt, step, nudged }] of frames.slice(1).entries()) {
        if (isFixed && step > WHOLLY_TRACED_STEPS) break;
        if (nudged) continue;
        const settings = { ...request.settings, stepNumber: step };
        const outcome = checkStep(net, { before: frames[k].state, fieldError: fieldErrors[k], settings, after, dt });
        if (outcome.kind === "broken") return outcome;
        outcomes.push(outcome);
      }
      return outcomes.length > 0 ? allOf(outcomes) : broken("The run took no step.", "steps", frames);
    },
  });
}

export const runsAgree: readonly Claim[] = [
  everyStepAgrees("adaptive", 5, 0.04),
  everyStepAgrees("euler", 3, 0.01),
  everyStepAgrees("runge-kutta", 3, 0.005),
];

export const keptFieldIsFresh = claim({
  id: "kept-field-is-fresh",
  statement:
    "All along a run, the field and energy that the solver keeps up to date equal fresh ones; and the run ends on a tour.",
  source: "Eq 1; docs/theory/performance.md",
  needs: ["trace", "field"],
  weight: 0.16,
  given: (scope) => runs(scope, ["adaptive", "adaptive", ...INTEGRATORS], 12),
  check: async (subject, request, scope) => {
    const { network } = request;
    const net = floatNetwork(network);
    const frames = await subject.trace(request);
    const kept = keptFieldBounds(net, frames);
    const outcomes: Outcome[] = [];
    for (const [k, { state, field, energy, step }] of frames.entries()) {
      const bounds = mapGrid(fieldBound(net, state), (fresh, x, i) => fresh + kept[k][x][i]);
      const energyError = 2 * energyBound(net, state, scope) + totalOver(kept[k], (error, x, i) => error * state[x][i]);
      outcomes.push(
        allWithin(`After step ${step}, the kept field`, field, await subject.field({ network, state }), bounds),
        allWithin(`After step ${step}, the energy`, energy, floatEnergy(net, state), energyError),
      );
    }
    return allOf([...outcomes, checkConduct(frames, request.settings), checkRunEnd(net, frames, request.settings)]);
  },
});
