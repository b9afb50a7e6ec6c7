import type { Real } from "../../model/network.js";
import type { Nested } from "../all-within.js";
import { judge } from "../checks/expectation.js";
import { expectEnergy, expectField, expectParameters, expectStep, expectWeights } from "../checks/expectations.js";
import { claim } from "../claim.js";
import { drawState } from "../generators/draw-state.js";
import { drawStepSizes } from "../generators/draw-step-sizes.js";
import { networks, networksWith, networksWithStates } from "../generators/networks.js";
import type { DenseSubject } from "../mutants/model-terms.js";

export const parametersAgree = claim({
  id: "parameters-agree",
  statement: "A, B, C, D, N′, dL and dU are the reference's.",
  source: "Section 1.1.1, Eq 13",
  needs: ["parameters"],
  given: (scope) => networks(scope),
  check: async (subject, request, scope) => {
    const ask = (other: DenseSubject): Nested<Real> => ({ ...other.parameters(request) });
    const actual = { ...(await subject.parameters(request)) };
    return judge({ what: "parameters", ...request, ask }, actual, expectParameters(request), scope);
  },
});

export const weightsAgree = claim({
  id: "weights-agree",
  statement: "Every entry of T is the reference's.",
  source: "Eq 11, Eq 17, Remark 4",
  needs: ["weights"],
  given: (scope) => networks(scope),
  check: async (subject, request, scope) =>
    judge(
      { what: "T", ...request, ask: (other) => other.weights(request) },
      await subject.weights(request),
      expectWeights(request),
      scope,
    ),
});

export const fieldAgrees = claim({
  id: "field-agrees",
  statement: "The field T·v + bias is the reference's, at any point of the cube.",
  source: "Eq 1, Eq 12",
  needs: ["field"],
  given: (scope) => networksWithStates(scope),
  check: async (subject, request, scope) =>
    judge(
      { what: "field", ...request, ask: (other) => other.field(request) },
      await subject.field(request),
      expectField(request),
      scope,
    ),
});

export const energyAgrees = claim({
  id: "energy-agrees",
  statement: "The energy is the reference's, at any point of the cube.",
  source: "Eq 3, Eq 8, Eq 9",
  needs: ["energy"],
  given: (scope) => networksWithStates(scope),
  check: async (subject, request, scope) =>
    judge(
      { what: "energy", ...request, ask: (other) => other.energy(request) },
      await subject.energy(request),
      expectEnergy(request),
      scope,
    ),
});

export const stepAgrees = claim({
  id: "step-agrees",
  statement: "One Euler step with the piecewise-linear activation is the reference's.",
  source: "Eq 21, Eq 22",
  needs: ["step"],
  given: (scope) =>
    networksWith(scope, {}, (draw, network) => ({
      state: drawState(draw, network, scope.precision),
      ...drawStepSizes(draw, network, scope.precision),
    })),
  check: async (subject, request, scope) =>
    judge(
      { what: "state", ...request, ask: (other) => other.step(request) },
      await subject.step(request),
      expectStep(request),
      scope,
    ),
});
