/**
 * The arithmetic of the model: each operation gives the reference's answer, to within rounding.
 */

import { claim } from "../../claim.js";
import { expectEnergy } from "../../compare/energy.js";
import { checkNormalisedParameters, expectField, expectParameters, expectWeights } from "../../compare/field.js";
import { expectStep } from "../../compare/fixed-step.js";
import { compareWithReference } from "../../compare/within.js";
import { unlessAccepted, withFixedStep } from "../../generators/accepted.js";
import { MAX_NEURONS_OF_T, networks, networksWith, networksWithStates } from "../../generators/networks.js";
import { drawState, drawStepSizes } from "../../generators/states.js";

export const parametersAgree = claim({
  id: "parameters-agree",
  statement: "The parameters A, B, C, D, N′, dL and dU match the reference.",
  source: "Section 1.1.1, Eq 13",
  needs: ["parameters"],
  given: (scope) => networks(scope),
  check: async (subject, request, scope) => {
    const actual = { ...(await subject.parameters(request)) };
    const { normalise = "none" } = scope.declared?.model ?? {};
    if (normalise === "none") return compareWithReference("parameters", actual, expectParameters(request), scope);
    return checkNormalisedParameters(request.network, actual, scope);
  },
});

export const weightsAgree = claim({
  id: "weights-agree",
  statement: "Every entry of the weight matrix T matches the reference.",
  source: "Eq 11, Eq 17, Remark 4",
  needs: ["weights"],
  inapplicable: unlessAccepted({ cities: { min: 3, max: Math.floor(Math.sqrt(MAX_NEURONS_OF_T)) } }),
  given: (scope) => networks(scope),
  check: async (subject, request, scope) =>
    compareWithReference("T", await subject.weights(request), expectWeights(request), scope),
});

export const fieldAgrees = claim({
  id: "field-agrees",
  statement: "The field T·v + bias matches the reference at any point of the cube.",
  source: "Eq 1, Eq 12",
  needs: ["field"],
  given: (scope) => networksWithStates(scope),
  check: async (subject, request, scope) =>
    compareWithReference("field", await subject.field(request), expectField(request), scope),
});

export const energyAgrees = claim({
  id: "energy-agrees",
  statement: "The energy matches the reference at any point of the cube.",
  source: "Eq 3, Eq 8, Eq 9",
  needs: ["energy"],
  given: (scope) => networksWithStates(scope),
  check: async (subject, request, scope) =>
    compareWithReference("energy", await subject.energy(request), expectEnergy(request), scope),
});

export const stepAgrees = claim({
  id: "step-agrees",
  statement: "One Euler step with the piecewise-linear activation matches the reference.",
  source: "Eq 21, Eq 22",
  needs: ["step"],
  given: (scope) =>
    networksWith(scope, {}, (draw, network) => ({
      state: drawState(draw, network, scope.precision),
      ...withFixedStep(scope, drawStepSizes(draw, network, scope.precision)),
    })),
  check: async (subject, request, scope) =>
    compareWithReference("state", await subject.step(request), expectStep(request), scope),
});
