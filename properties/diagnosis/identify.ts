/**
 * Finding the model of a program that declares none. Its answers are fitted as the difference from a network whose
 * weights are all 0. Every operation that it offers is then examined under the model that this gives.
 */

import { COEFFICIENTS, type Declaration, type FamilyNetwork, type Model, PAPER_FAMILY } from "../../model/families.js";
import type { Cause, Exchange } from "../cause.js";
import type { DeclaredScope } from "../generators/families.js";
import type { FloatCoefficients } from "../textbook.js";
import { examine, gatherEvidence } from "./families/diagnose.js";
import { type Explanation, explain, fitTerms } from "./families/explain.js";
import { shortest } from "./families/least-squares.js";
import { FITTED_OPS, type FittedOp, observe } from "./families/observations.js";
import { familyProbes, type Probes } from "./families/probes.js";
import { type Recognised, recognise } from "./families/recognise.js";
import { GENERAL_TERMS } from "./families/terms.js";
import type { Probed } from "./probing.js";

export interface Identification {
  /** Whether the model predicts the answers to every operation that was examined. */
  readonly fits: boolean;
  /** The model that fits or, where `findings` name a mistake, the one that the program would compute without it. */
  readonly model: Model | null;
  /** They are null for the paper's model, in which they follow from the distances. */
  readonly coefficients: FloatCoefficients | null;
  /** How its `advance` steps, if it has one whose answers could be explained. */
  readonly dynamics?: Declaration["dynamics"];
  readonly findings: readonly Cause[];
  /** The operations that were examined, and the fewest and the most cities that they were asked about. */
  readonly ops: readonly FittedOp[];
  readonly cities: readonly [number, number];
}

/** The commonest reason why a step fits nothing. */
export const OWN_CONSTANTS =
  'If advance has a u0, a tau or a dt of its own, declare them, as in "dynamics": {"u0": 0.02, "tau": 1, "dt": 1e-6}.';

/** Its weights only set the scale of the steps that are asked for. */
const TEXTBOOK: Model = { family: "hopfield-tank", parameters: { A: 500, B: 500, C: 200, D: 500, sigma: 5 } };
const NOTHING = { family: "general", parameters: Object.fromEntries(COEFFICIENTS.map((name) => [name, 0])) } as const;

function declaring(scope: DeclaredScope, part: Partial<Declaration>): DeclaredScope {
  const accepts = { ...scope.declared.accepts, chains: false };
  return { ...scope, declared: { ...scope.declared, accepts, ...part } };
}

function onNetworks(requests: Probes["alike"], change: (network: FamilyNetwork) => object): Exchange["request"][] {
  return requests.map((request) => ({ ...request, network: change(request.network as FamilyNetwork) }));
}

interface Found {
  readonly recognised: Recognised;
  readonly explanation: Explanation;
}

/** What one operation computes. An energy that fits nothing inside the cube may still be a QUBO's. */
async function fitOperation(subject: Probed, op: FittedOp, scope: DeclaredScope): Promise<Found | undefined> {
  const { minCities, maxCities } = scope.declared.accepts;
  for (const onVertices of op === "energy" ? [false, true] : [false]) {
    const drawn = Object.entries(familyProbes(op, declaring(scope, { model: TEXTBOOK }), onVertices));
    const probes = drawn.map(([kind, requests]) => [
      kind,
      onNetworks(requests, (network) => ({ ...network, ...NOTHING })),
    ]);
    const evidence = await gatherEvidence(subject, op, Object.fromEntries(probes));
    const explanation = explain(op, evidence, declaring(scope, { model: NOTHING }));
    if (explanation === undefined || explanation.terms.length === 0) continue;
    const cities = minCities === maxCities ? minCities : undefined;
    return { explanation, recognised: recognise({ op, terms: explanation.terms, cities, onVertices }) };
  }
  return undefined;
}

/** The paper's weights are the same on one set of distances, and its C is then the coefficient c. */
async function paperModel(subject: Probed, op: FittedOp, scope: DeclaredScope): Promise<Model | undefined> {
  const { alike, varied } = familyProbes(op, declaring(scope, { model: TEXTBOOK }));
  const network = { ...(alike[0].network as FamilyNetwork), ...NOTHING };
  const ofItsSize = [...alike, ...varied].filter(
    (request) => Object(request.network).distances.length === network.distances.length,
  );
  const answers = observe(op, await subject.answersTo(onNetworks(ofItsSize, () => network)));
  const columns = Object.keys(GENERAL_TERMS).map((term) => ({ term, factors: [] }));
  const c = answers.length > 0 && fitTerms(answers, {}, columns, scope).find(({ term }) => term === "c");
  const C = c ? shortest(c.weight, c.doubt) : 0;
  return C > 0 ? { family: PAPER_FAMILY, parameters: { C } } : undefined;
}

/** The dynamics with what the fit found in the place of what was said, where that can be declared. */
function dynamicsFrom({ variants, terms }: Explanation, given: Declaration["dynamics"]): Declaration["dynamics"] {
  const { normalise: _normalise, ...method } = Object.assign({}, ...variants.map(({ declares }) => declares));
  const weightOf = (name: string): number => {
    const { weight = 0, doubt = 0 } = terms.find(({ term }) => term === name) ?? {};
    return weight === 0 ? 0 : shortest(1 / weight, doubt / weight ** 2);
  };
  // Where tau is fixed, a leak with another time constant shows as a multiple of the declared one.
  const [share, own] = [weightOf("leak"), weightOf("leakWithoutTau")];
  const other = given.tau && share !== 0 && share !== -1 ? Number((given.tau / (1 + 1 / share)).toPrecision(12)) : 0;
  const hasNone = given.tau === null || share === -1;
  const tau = hasNone ? (own > 0 ? own : null) : other > 0 ? other : given.tau;
  return { ...given, ...method, ...(tau !== undefined && { tau }) };
}

function modelFrom({ recognised: { family, parameters }, explanation }: Found): Model {
  const normalise = explanation.variants.find(({ declares }) => declares?.normalise)?.declares?.normalise ?? "none";
  return { family, parameters, normalise };
}

/** What is found when each operation is held to the model. */
async function heldTo(
  subject: Probed,
  ops: readonly FittedOp[],
  scope: DeclaredScope,
): Promise<{ wrong: FittedOp[]; unexplained: FittedOp[]; findings: Cause[] }> {
  const [wrong, unexplained, findings]: [FittedOp[], FittedOp[], Cause[]] = [[], [], []];
  for (const op of ops) {
    const examination = await examine(subject, op, scope);
    if (examination === undefined || examination.mistakes.length > 0) wrong.push(op);
    if (examination === undefined) unexplained.push(op);
    const unknown: Cause = {
      term: "other",
      text: `The answers to ${op} are not those of this model, and the cause is unknown.${op === "advance" ? ` ${OWN_CONSTANTS}` : ""}`,
    };
    findings.push(...(examination === undefined ? [unknown] : [...examination.mistakes, ...examination.noise]));
  }
  return { wrong, unexplained, findings: [...new Map(findings.map((cause) => [cause.text, cause])).values()] };
}

/** `subject` must take no notice of the family and the parameters in a request. */
export async function identify(subject: Probed, given: DeclaredScope): Promise<Identification> {
  const { accepts, dynamics: said } = given.declared;
  const ops = FITTED_OPS.filter(
    (op) => subject.ops.includes(op) && (op !== "advance" || said.integrator !== "adaptive"),
  );
  const sizes = familyProbes("field", declaring(given, { model: TEXTBOOK })).fresh.map(
    ({ network }) => Object(network).distances.length,
  );
  const asked = { ops, cities: [Math.min(...sizes), Math.min(accepts.maxCities, Math.max(...sizes))] as const };

  const found = new Map<FittedOp, Found | undefined>();
  const fitOf = async (op: FittedOp): Promise<Found | undefined> => {
    if (!found.has(op) && ops.includes(op)) found.set(op, await fitOperation(subject, op, given));
    return found.get(op);
  };
  let first: Found | undefined;
  // T holds no bias, so an energy says more.
  for (const op of ["field", "advance", "step", "energy", "weights"] as const) first ??= await fitOf(op);
  const stepping = await fitOf("advance");
  const dynamics = stepping === undefined ? said : dynamicsFrom(stepping.explanation, said);
  const shown = (unexplained: readonly FittedOp[]) => ({
    ...(ops.includes("advance") && !unexplained.includes("advance") && { dynamics }),
    ...asked,
  });

  if (first === undefined) {
    const model = ops.length > 0 ? await paperModel(subject, ops[0], given) : undefined;
    const held = model && (await heldTo(subject, ops, declaring(given, { model })));
    if (!model || !held || held.wrong.includes(ops[0]))
      return { fits: false, model: null, coefficients: null, findings: [], ...asked };
    return {
      fits: held.wrong.length === 0,
      model,
      coefficients: null,
      findings: held.findings,
      ...shown(held.unexplained),
    };
  }
  let model = modelFrom(first);
  const { coefficients } = first.recognised;
  const { wrong, unexplained, findings } = await heldTo(subject, ops, declaring(given, { model, dynamics }));
  const energy = wrong.includes("energy") && first !== found.get("energy") ? await fitOf("energy") : undefined;
  if (energy !== undefined) {
    const { family, parameters } = energy.recognised;
    const both = { ...model, energy: { family, parameters } };
    const { wrong: still } = await heldTo(subject, ["energy"], declaring(given, { model: both }));
    if (still.length === 0) model = both;
  }
  const fits = wrong.every((op) => op === "energy" && model.energy !== undefined);
  return { fits, model, coefficients, findings, ...shown(unexplained) };
}
