/**
 * Each integrator of the built-in solver takes the reference's step, from any state and all along a run.
 */

import { ACTIVATIONS, type Activation, BORDER, INTEGRATORS, type Integrator } from "../../../model/dynamics.js";
import { type Claim, claim } from "../../claim.js";
import { checkRunEnd } from "../../compare/end-of-run.js";
import { checkFall, energyBound } from "../../compare/energy.js";
import { cachedFieldBounds, fieldBound } from "../../compare/field.js";
import { floatEnergy, floatField, floatNetwork } from "../../compare/float-network.js";
import { checkStep } from "../../compare/step.js";
import { checkStoppingRules } from "../../compare/stopping-rules.js";
import { allWithin, gamma } from "../../compare/within.js";
import { networksWith } from "../../generators/networks.js";
import { runs } from "../../generators/runs.js";
import { drawState, drawStepSizes } from "../../generators/states.js";
import { mapGrid, totalOver } from "../../grid.js";
import { allOf, broken, type Outcome } from "../../outcome.js";
import { type Frame, WHOLLY_TRACED_STEPS } from "../../run-operations.js";

/** What each integrator is called, and the depth and size of its claims. The model's list decides which there are. */
const TRIED: Record<Integrator, { name: string; stepWeight: number; runWeight: number; runCities: number }> = {
  adaptive: { name: "adaptive", stepWeight: 1, runWeight: 0.04, runCities: 5 },
  euler: { name: "Euler", stepWeight: 0.4, runWeight: 0.04, runCities: 4 },
  "runge-kutta": { name: "Runge–Kutta", stepWeight: 0.3, runWeight: 0.03, runCities: 4 },
};

/** How many steps of each sort are sampled from a fixed-step run. */
const SAMPLED = 8;

function oneStepAgrees(integrator: Integrator): Claim {
  const { name, stepWeight } = TRIED[integrator];
  const activations: readonly Activation[] = integrator === "adaptive" ? ["tanh"] : ACTIVATIONS;
  return claim({
    id: `${integrator}-step-agrees`,
    statement:
      integrator === "adaptive"
        ? "The length of an adaptive step, and the move that it makes, match the reference."
        : `One ${name} step, with each activation, matches the reference.`,
    source: integrator === "adaptive" ? "Section 5; docs/theory/model.md" : "Eq 1, Eq 22",
    needs: ["integrate"],
    weight: stepWeight,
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

/** The fixed steps first, as they are the simpler. */
export const integratorsAgree: readonly Claim[] = [...INTEGRATORS.slice(1), INTEGRATORS[0]].map(oneStepAgrees);

function runAgrees(integrator: Integrator): Claim {
  const { name, runWeight, runCities } = TRIED[integrator];
  const isFixed = integrator !== "adaptive";
  return claim({
    id: `${integrator}-run-agrees`,
    statement: isFixed
      ? `Up to ${3 * SAMPLED} sampled steps of a whole ${name} run are those that the reference takes from the same states.`
      : "Each step of a whole adaptive run is the one that the reference takes from the same state.",
    source: "Section 5; docs/theory/model.md",
    needs: ["trace"],
    weight: runWeight,
    given: (scope) => runs(scope, [integrator], runCities),
    check: async (subject, request) => {
      const net = floatNetwork(request.network);
      const frames = (await subject.trace(request)).filter(({ step }) => !isFixed || step <= WHOLLY_TRACED_STEPS);
      const fieldErrors = cachedFieldBounds(net, frames);
      const steps = [...frames.keys()].filter((k) => k > 0 && !frames[k].nudged);
      const outcomes: Outcome[] = [];
      for (const k of isFixed ? sampleOf(steps, frames) : steps) {
        const { state: after, dt, step } = frames[k];
        const settings = { ...request.settings, stepNumber: step };
        const before = frames[k - 1].state;
        const outcome = checkStep(net, { before, fieldError: fieldErrors[k - 1], settings, after, dt });
        if (outcome.kind === "broken") return outcome;
        outcomes.push(outcome);
      }
      return outcomes.length > 0 ? allOf(outcomes) : broken("The run took no step.", "steps", frames);
    },
  });
}

/**
 * A fixed-step run has thousands of steps that are much alike. This takes the first ones, some of those that follow a
 * nudge or at which a neuron reaches or leaves the border, and some from all along the run, down to the last.
 */
function sampleOf(steps: readonly number[], frames: readonly Frame[]): number[] {
  const border = (k: number): string => `${mapGrid(frames[k].state, Number.isInteger)}`;
  const eventful = steps.filter((k) => frames[k - 1].nudged || border(k) !== border(k - 1));
  const spread = (all: readonly number[]): number[] =>
    all.filter((_, k) => (all.length - 1 - k) % Math.ceil(all.length / SAMPLED) === 0);
  return [...new Set([...steps.slice(0, SAMPLED), ...spread(eventful), ...spread(steps)])].sort((a, b) => a - b);
}

export const runsAgree: readonly Claim[] = INTEGRATORS.map(runAgrees);

export const cachedFieldIsFresh = claim({
  id: "kept-field-is-fresh",
  statement:
    "All along a run, the solver's cached field and energy match fresh ones computed in doubles, and the run ends on a tour.",
  source: "Eq 1; docs/theory/performance.md",
  needs: ["trace"],
  weight: 0.16,
  given: (scope) => runs(scope, ["adaptive", "adaptive", ...INTEGRATORS], 12),
  check: async (subject, request, scope) => {
    const { network } = request;
    const net = floatNetwork(network);
    const frames = await subject.trace(request);
    const cached = cachedFieldBounds(net, frames);
    const outcomes: Outcome[] = [];
    for (const [k, { state, field, energy, step }] of frames.entries()) {
      const bounds = mapGrid(fieldBound(net, state), (fresh, x, i) => fresh + cached[k][x][i]);
      const energyError =
        2 * energyBound(net, state, scope) + totalOver(cached[k], (error, x, i) => error * state[x][i]);
      outcomes.push(
        allWithin(`After step ${step}, the cached field`, field, floatField(net, state), bounds),
        allWithin(`After step ${step}, the energy`, energy, floatEnergy(net, state), energyError),
      );
    }
    return allOf([
      ...outcomes,
      checkStoppingRules(frames, request.settings),
      checkRunEnd(net, frames, request.settings),
    ]);
  },
});

export const energyFallsAlongARun = claim({
  id: "energy-falls-along-a-run",
  statement:
    "The energy, computed in doubles, falls at each adaptive step that releases no neuron from the border, and over the run as a whole.",
  source: "Eq 2, Eq 3",
  needs: ["trace"],
  weight: 0.3,
  given: (scope) => runs(scope, ["adaptive"], 12),
  check: async (subject, request) => {
    const net = floatNetwork(request.network);
    const frames = await subject.trace(request);
    const fieldErrors = cachedFieldBounds(net, frames);
    const steps = frames.slice(1).flatMap(({ state: after, nudged }, k) => {
      const { state: before } = frames[k];
      // The line search does not see a released neuron, which can jump across the cube.
      const released = totalOver(before, (v, x, i) => Number(Number.isInteger(v) && after[x][i] !== v)) > 0;
      const displaced = mapGrid(after, (v, x, i) =>
        v === before[x][i] ? 0 : gamma(16) + (Number.isInteger(v) ? BORDER : 0),
      );
      return nudged || released ? [] : checkFall(net, before, after, fieldErrors[k], displaced);
    });
    const [first, last] = [frames[0].state, frames[frames.length - 1].state];
    const none = mapGrid(first, () => 0);
    return allOf([...steps, checkFall(net, first, last, none, none)]);
  },
});
