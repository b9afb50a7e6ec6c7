/**
 * The arithmetic of the model at every size. A fault of tiles, buffers or a shortcut for large networks shows at few
 * sizes or on one kind of state, so these claims list their cases, and leave neither to chance.
 */

import type { Arbitrary } from "fast-check";
import type { Network, State } from "../../../model/network.js";
import type { ProtocolOperations } from "../../../protocol/operations.js";
import { claim, listing, type Scope } from "../../claim.js";
import { checkEnergy } from "../../compare/energy.js";
import { checkEveryEntry, fieldBound, weightBound } from "../../compare/field.js";
import { linearStepBound } from "../../compare/fixed-step.js";
import { denseInhibition, floatNetwork, weightNorm } from "../../compare/float-network.js";
import { checkSaddleIsAtRest } from "../../compare/saddle.js";
import { checkTwoOptimal } from "../../compare/tours.js";
import { allWithin, printingError } from "../../compare/within.js";
import { everySize, takesChains, withFixedStep } from "../../generators/accepted.js";
import type { Draws, Range } from "../../generators/draws.js";
import {
  MAX_CITIES,
  MAX_NEURONS_OF_T,
  type NetworkConstraints,
  networks,
  networksWith,
  ofSize,
  SMALL,
} from "../../generators/networks.js";
import { drawKeys, drawState, drawStateAndStep, drawStepSizes, type StateKind } from "../../generators/states.js";
import { tours } from "../../generators/tours.js";
import { mapGrid } from "../../grid.js";
import type { Outcome } from "../../outcome.js";
import { parametersAgree } from "./agreement.js";
import { checkTourEnergy } from "./energy.js";

const EVERY_SIZE = "at every size up to 64 cities, and around each greater power of two";
const LARGEST = `at the largest size that the subject takes, up to ${MAX_CITIES} cities`;
const STATES = "inside the cube, on its faces and at its vertices";

/** The greatest size has claims of its own. */
const BELOW_LARGEST = { min: 3, max: 257 };
const BEYOND_SMALL = { minCities: SMALL.max + 1 };
/** Another program's energy is allowed an error of the order of 1/C, and a large C swamps the other terms of a step. */
const MODERATE_C = { min: 1e-3, max: 1 };
const CASES_OF_ANY_KIND = 40;

export interface StateCase {
  readonly network: Network;
  readonly state: State;
  /** Inputs stored without these get a step that is too short to reach the border. */
  readonly dt?: number;
  readonly u0?: number;
}

/** Each kind of state at one size, with and without chains. Beyond 64 cities a face stands for the later kinds. */
function statesOfSize(scope: Scope, n: number, constraints: NetworkConstraints = {}): Arbitrary<StateCase>[] {
  const kinds: [StateKind, NetworkConstraints["chains"]][] = [
    ["interior", 0],
    ["face", n > 64 ? "some" : undefined],
    ["vertex", n % 4 === 0 ? n / 2 : undefined],
    ["clamping", "some"],
  ];
  return kinds
    .slice(0, n <= 64 ? 4 : n < Math.min(MAX_CITIES, scope.maxCities) ? 2 : 3)
    .map(([kind, chains]) =>
      networksWith(scope, { ...ofSize(n, chains), C: MODERATE_C, ...constraints }, (draw, network) =>
        withFixedStep(scope, drawStateAndStep(draw, network, kind, scope.precision)),
      ),
    );
}

/** The cases of each size are in general position. These have any distances, C and state, and 13 to 48 cities. */
function ofAnyKind<Extras extends object>(
  scope: Scope,
  extras: (draw: Draws, network: Network) => Extras,
): Arbitrary<Extras & { network: Network }>[] {
  const cities = { min: SMALL.max + 1, max: 48 };
  return Array(everySize(scope, cities).length > 0 ? CASES_OF_ANY_KIND : 0).fill(
    networksWith(scope, { cities }, extras),
  );
}

function statesOfEverySize(scope: Scope, sizes: Range, constraints: NetworkConstraints = {}): Arbitrary<StateCase>[] {
  return [
    ...everySize(scope, sizes).flatMap((n) => statesOfSize(scope, n, constraints)),
    ...ofAnyKind(scope, (draw, network) => ({
      state: drawState(draw, network, scope.precision),
      ...withFixedStep(scope, drawStepSizes(draw, network, scope.precision)),
    })),
  ];
}

function withAndWithoutChains(scope: Scope, n: number): Arbitrary<{ network: Network }>[] {
  return [networks(scope, ofSize(n, 0)), networks(scope, ofSize(n, "some"))];
}

function networksOfEverySize(scope: Scope): Arbitrary<{ network: Network }>[] {
  const general = everySize(scope, { min: 3, max: MAX_CITIES }).flatMap((n) =>
    n > 64 ? networks(scope, ofSize(n)) : withAndWithoutChains(scope, n),
  );
  return [...general, ...ofAnyKind(scope, () => ({}))];
}

export const parametersAgreeAtEverySize = claim({
  ...parametersAgree,
  id: "parameters-agree-at-every-size",
  statement: `The parameters match the reference ${EVERY_SIZE}.`,
  ...listing(networksOfEverySize),
});

export const weightsAgreeAtEverySize = claim({
  id: "weights-agree-at-every-size",
  statement: "Every entry of T matches the model in doubles at every size up to 17 cities, and with chains up to 34.",
  source: "Eq 11, Eq 17",
  needs: ["weights"],
  ...listing((scope) =>
    everySize(scope, { min: 3, max: 64 }).flatMap((n) => {
      if (2 * n * n <= MAX_NEURONS_OF_T) return withAndWithoutChains(scope, n);
      const chains = takesChains(scope) ? Math.floor(n / 2) : 0;
      return n * (n - chains) <= MAX_NEURONS_OF_T ? networks(scope, ofSize(n, chains)) : [];
    }),
  ),
  check: async (subject, request, scope) => {
    const net = floatNetwork(request.network);
    const expected = mapGrid(denseInhibition(net), (entry) => -entry);
    const bound = weightBound(net, scope.precision) + weightBound(net, "float64");
    return allWithin("T", await subject.weights(request), expected, bound, printingError(scope));
  },
});

export const fieldAgreesAtEverySize = claim({
  id: "field-agrees-at-every-size",
  statement: `Every entry of the field matches the reference ${EVERY_SIZE}: ${STATES}.`,
  source: "Eq 1, Eq 12",
  needs: ["field"],
  ...listing((scope) => statesOfEverySize(scope, BELOW_LARGEST)),
  check: checkField,
});

export const energyAgreesAtEverySize = claim({
  id: "energy-agrees-at-every-size",
  statement: `The energy matches the model ${EVERY_SIZE}: ${STATES}. Beyond 32 cities the model is computed in doubles.`,
  source: "Eq 3, Eq 8, Eq 9",
  needs: ["energy"],
  ...listing((scope) => statesOfEverySize(scope, { min: 3, max: MAX_CITIES })),
  check: async (subject, { network, state }, scope) =>
    checkEnergy(floatNetwork(network), state, await subject.energy({ network, state }), scope),
});

export const stepAgreesAtEverySize = claim({
  id: "step-agrees-at-every-size",
  statement: `An Euler step matches the reference ${EVERY_SIZE}, whether or not it takes neurons to the border.`,
  source: "Eq 21, Eq 22",
  needs: ["step"],
  ...listing((scope) => statesOfEverySize(scope, BELOW_LARGEST, { paperParameters: true })),
  check: checkLinearStep,
});

export const saddleIsAtRestAtEverySize = claim({
  id: "saddle-is-at-rest-at-every-size",
  statement: `The field, computed in doubles, vanishes at the saddle ${EVERY_SIZE}.`,
  source: "Proposition 1",
  needs: ["saddle"],
  ...listing(networksOfEverySize),
  check: async (subject, { network }, scope) =>
    checkSaddleIsAtRest(floatNetwork(network), await subject.saddle({ network }), scope),
});

export const largeFieldAgrees = claim({
  id: "large-field-agrees",
  statement: `Every entry of the field matches the reference on networks of any kind, of 50 to ${MAX_CITIES} cities.`,
  source: "Eq 1, Eq 12",
  needs: ["field"],
  ...BEYOND_SMALL,
  weight: 0.03,
  given: (scope) =>
    networksWith(
      scope,
      { cities: { min: scope.maxCities > 50 ? 50 : SMALL.max + 1, max: MAX_CITIES } },
      (draw, network) => ({
        state: drawState(draw, network, scope.precision),
      }),
    ),
  check: checkField,
});

export const largestFieldAgrees = claim({
  ...fieldAgreesAtEverySize,
  id: "largest-field-agrees",
  statement: `Every entry of the field matches the reference ${LARGEST}.`,
  ...BEYOND_SMALL,
  ...listing((scope) => statesOfSize(scope, Math.min(MAX_CITIES, scope.maxCities))),
});

export const largestStepAgrees = claim({
  ...stepAgreesAtEverySize,
  id: "largest-step-agrees",
  statement: `An Euler step matches the reference ${LARGEST}.`,
  ...BEYOND_SMALL,
  ...listing((scope) => statesOfSize(scope, Math.min(MAX_CITIES, scope.maxCities), { paperParameters: true })),
});

export const largestEnergyGivesLength = claim({
  id: "largest-energy-gives-length",
  statement: `The energy of a tour gives its length ${LARGEST}.`,
  source: "Eq 7, Eq 8, Eq 9",
  needs: ["energy"],
  ...BEYOND_SMALL,
  weight: 0.02,
  given: (scope) => networksWith(scope, ofSize(MAX_CITIES), (draw, network) => ({ keys: drawKeys(draw, network) })),
  check: checkTourEnergy,
});

export const largestSaddleIsAtRest = claim({
  ...saddleIsAtRestAtEverySize,
  id: "largest-saddle-is-at-rest",
  statement:
    "The field, computed in doubles, vanishes at the saddle at the largest size that the subject takes, up to 150 cities.",
  ...BEYOND_SMALL,
  ...listing((scope) => withAndWithoutChains(scope, Math.min(150, scope.maxCities))),
});

export const largestTwoOptIsTwoOptimal = claim({
  id: "largest-two-opt-is-two-optimal",
  statement: "The result of 2-opt is 2-optimal on the longest tours that the subject takes, up to 60 cities.",
  source: "Section 3",
  needs: ["twoOpt"],
  ...BEYOND_SMALL,
  weight: 0.08,
  given: (scope) => tours(scope, { min: 60, max: 60 }),
  check: async (subject, request, scope) => checkTwoOptimal(request, await subject.twoOpt(request), scope),
});

async function checkField(
  subject: Pick<ProtocolOperations, "field">,
  { network, state }: StateCase,
  scope: Scope,
): Promise<Outcome> {
  const [net, actual] = [floatNetwork(network), await subject.field({ network, state })];
  const bounds = fieldBound(net, state, scope.precision);
  return checkEveryEntry(net, state, { what: "field", actual, bounds, printing: printingError(scope) });
}

async function checkLinearStep(
  subject: Pick<ProtocolOperations, "step">,
  input: StateCase,
  scope: Scope,
): Promise<Outcome> {
  const net = floatNetwork(input.network);
  const { network, state, u0 = 0.5, dt = 2 ** Math.floor(Math.log2(1 / (16 * weightNorm(net)))) } = input;
  const actual = await subject.step({ network, state, dt, u0 });
  const rate = dt / u0;
  const bounds = linearStepBound(net, state, rate, scope.precision);
  const entry = (h: number, x: number, i: number): number => Math.min(1, Math.max(0, state[x][i] + (rate * h) / 2));
  return checkEveryEntry(net, state, { what: "state", actual, bounds, entry, printing: printingError(scope) });
}
