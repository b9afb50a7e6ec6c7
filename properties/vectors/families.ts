// The vectors of a declared family and its dynamics, on the same kinds of case as `certify` draws for it.
import { InputError } from "../../model/errors.js";
import { asPaperNetwork, type Declaration, type FamilyNetwork, isTextbook } from "../../model/families.js";
import type { Matrix, Real } from "../../model/network.js";
import { exact } from "../../reference/arithmetic.js";
import type { Precision } from "../claim.js";
import { advanceBound } from "../compare/advance.js";
import {
  asPrinted,
  familyEnergyBound,
  familyFieldBound,
  familyStepBound,
  familyWeightBound,
  floatFamily,
} from "../compare/families.js";
import { acceptedSizes } from "../generators/accepted.js";
import { type Draws, drawsFrom } from "../generators/draws.js";
import {
  type DeclaredScope,
  drawDynamics,
  drawFamilyNetwork,
  drawFamilyState,
  drawPotentials,
  forEnergy,
  STATE_KINDS,
} from "../generators/families.js";
import { mapGrid } from "../grid.js";
import { FAMILY_OPS, familyMutants } from "../mutants/families.js";
import { answerOf, type Mutant } from "../mutants/mutant.js";
import { referenceSubject } from "../subjects/reference-subject.js";
import { answerKey, DIGITS, roundedUp } from "./answer-key.js";
import { type VectorFile, vectorFile } from "./file.js";
import { checkAnswer, type FamilyRequest, type PaperRequest, type TestVector } from "./vector.js";

type FamilyOp = (typeof FAMILY_OPS)[number];

const COUNTS: Record<FamilyOp, number> = { weights: 40, field: 100, energy: 100, step: 60, advance: 100 };
/** A mistake that this many requests in a row do not show is left out in that operation. */
const TRIES = 6;
/** These sets share no id with the paper's, nor with each other. */
const FIRST_ID: Record<Precision, number> = { float64: 20_001, float32: 30_001 };
/** The vectors of a program that takes only larger networks would be too large. T has n⁴ entries. */
const MAX_CITIES = { weights: 10, other: 50 };

/** The same vectors each time. Each is kept only once the mutant that it names has been seen to fail it. */
export function makeFamilyVectors(declared: Declaration, precision: Precision): VectorFile {
  const { model, dynamics, accepts } = declared;
  if (model === undefined) throw new InputError("vectors need a model, and this hello declares none");
  if (accepts.minCities > MAX_CITIES.other) {
    throw new InputError(`vectors have at most ${MAX_CITIES.other} cities, and minCities is ${accepts.minCities}`);
  }
  const scope = { precision, declared, maxCities: accepts.maxCities, explicitParameters: false, builtIn: false };
  const leftOut: Partial<Record<FamilyOp, boolean>> = {
    weights: accepts.minCities > MAX_CITIES.weights,
    step: model.family === "qubo",
    advance: model.family === "qubo" || dynamics.integrator === "adaptive",
  };
  const mutants = familyMutants(declared);
  const vectors: TestVector[] = [];
  for (const [seed, op] of FAMILY_OPS.entries()) {
    const draw = drawsFrom(seed);
    const queue = leftOut[op] ? [] : mutants.filter(({ ops }) => ops.includes(op));
    const end = vectors.length + (op === "weights" && accepts.minCities > 5 ? 4 : COUNTS[op]);
    for (let mutant = queue.shift(); mutant && vectors.length < end; mutant = queue.shift()) {
      const caught = vectorsCatching(mutant, () =>
        drawVectors(draw, op, scope, mutant.id, FIRST_ID[precision] + vectors.length),
      );
      vectors.push(...caught);
      if (caught.length > 0) queue.push(mutant);
    }
  }
  return vectorFile(precision, vectors, mutants, declared);
}

function vectorsCatching({ subject }: Mutant, drawn: () => TestVector[]): TestVector[] {
  for (let tries = 0; tries < TRIES; tries++) {
    const vectors = drawn();
    const [answer, other] = vectors.map(({ request }) => answerOf(subject, request));
    if (checkAnswer(vectors[0], answer, other).kind === "broken") return vectors;
  }
  return [];
}

/** One vector, or two for the energy of a textbook family, of which only differences count. */
function drawVectors(draw: Draws, op: FamilyOp, scope: DeclaredScope, hunts: string, id: number): TestVector[] {
  const { min, max } = acceptedSizes(scope, op === "weights" ? { min: 3, max: 4 } : { min: 3, max: 10 });
  const drawn = drawFamilyNetwork(draw, scope, draw.whole(min, max));
  const network = op === "energy" ? forEnergy(draw, scope, drawn) : drawn;
  const request = drawRequest(draw, op, network, scope);
  if (op !== "energy" || !isTextbook(network)) return [{ id, hunts, request, ...keyOf(request, scope) }];

  const states = [0, 1].map(() => drawFamilyState(draw, network, draw.pick(STATE_KINDS), scope.precision));
  const requests = states.map((state) => ({ op, network, state }) as FamilyRequest);
  const energies = requests.map((each) => exact(answerOf(referenceSubject(2 * DIGITS), each) as Real));
  // The bound is affine in the size of the program's own answer, which may hold a constant.
  const bound = (k: number, size: number): number => familyEnergyBound(network, states[k], size, scope);
  const large = 2 ** 200;
  return requests.map((each, k) => ({
    id: id + k,
    hunts,
    request: each,
    rule: "difference",
    from: id + 1 - k,
    expected: `${energies[k].minus(energies[1 - k]).toSignificantDigits(DIGITS)}`,
    allowed: roundedUp(bound(0, 0) + bound(1, 0)),
    relative: roundedUp(Math.max(bound(0, large), bound(1, large)) / large),
  }));
}

function drawRequest(draw: Draws, op: FamilyOp, network: FamilyNetwork, scope: DeclaredScope): FamilyRequest {
  const [kind, dynamics] = [draw.pick(STATE_KINDS), drawDynamics(draw, scope, network)];
  const { dt, u0 } = dynamics;
  const state = drawFamilyState(draw, network, kind, scope.precision);
  const potentials = drawPotentials(draw, network, u0, kind, scope.precision);
  const more = {
    weights: {},
    field: { state },
    energy: { state },
    step: { state, dt, u0 },
    advance: { potentials, dynamics },
  };
  return { op, network, ...more[op] } as FamilyRequest;
}

function keyOf(
  request: FamilyRequest,
  scope: DeclaredScope,
): Pick<TestVector & { rule: "within" }, "rule" | "expected" | "allowed"> {
  const expected = answerOf(referenceSubject(DIGITS), request) as string | string[][];
  const bounds = boundsOf(request, scope.precision);
  const allowed = (bound: number, value: string): number => roundedUp(asPrinted(bound, value, scope));
  if (typeof expected === "string") return { rule: "within", expected, allowed: allowed(Number(bounds), expected) };
  const entry = (x: number, i: number): number => (typeof bounds === "number" ? bounds : bounds[x][i]);
  return { rule: "within", expected, allowed: mapGrid(expected, (value, x, i) => allowed(entry(x, i), value)) };
}

function boundsOf(request: FamilyRequest, precision: Precision): Matrix | number {
  const { network } = request;
  if (request.op === "advance") return advanceBound(request, precision);
  if (!isTextbook(network)) {
    return answerKey({ ...request, network: asPaperNetwork(network) } as PaperRequest, precision)?.allowed as
      | Matrix
      | number;
  }
  if (request.op === "weights") return familyWeightBound(network, precision);
  if (request.op === "step") return familyStepBound({ ...request, network }, precision);
  return familyFieldBound(floatFamily(network), request.state, precision);
}
