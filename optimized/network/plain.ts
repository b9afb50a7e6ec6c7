import { DEFAULT_U0, type StepSettings, validateFloat64C, validateStepSettings } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import type { Network, NetworkParameters, State } from "../../model/network.js";
import { FLOAT64, validateNetwork, validateState } from "../../model/network.js";
import { seededRandom } from "../random.js";
import { byCity } from "./by-city.js";
import { energyOf } from "./energy-of.js";
import type { Engine } from "./engine.js";
import { engineLender } from "./engine-lender.js";
import { findSaddle } from "./find-saddle.js";
import { isSingularAcrossCouples } from "./is-singular-across-couples.js";
import { sourceOf } from "./network-source.js";
import { runToRest } from "./run-to-rest.js";
import type { Observer } from "./run-view.js";
import { startNear } from "./start-near.js";
import { stepperFor } from "./stepper-for.js";
import type { Structure } from "./structure.js";
import { structureOf } from "./structure-of.js";

export interface SettleSettings extends StepSettings {
  /** Seeds the start, if none is given, and the nudges. Default: 1. */
  readonly seed?: number;
  readonly observe?: Observer;
}

export function parameters(network: Network): NetworkParameters {
  const { A, B, C, D, nPrime, dL, dU } = validStructure(network);
  return { A, B, C, D, nPrime, dL, dU };
}

/** T, found by applying the structured operator, without its bias, to each unit vector. */
export function weights(network: Network): number[][] {
  return withEngineAt({ ...validStructure(network), offset: 0, target: 0 }, undefined, {}, (engine) =>
    engine.state.flatMap((position) =>
      Array.from(position, (_, x) => {
        position[x] = 1;
        findFreshField(engine);
        position[x] = 0;
        return engine.field.flatMap((h) => Array.from(h));
      }),
    ),
  );
}

/** T·v + bias. */
export function field(network: Network, state: State): number[][] {
  return withEngineAt(validStructure(network), state, {}, (engine) => byCity(findFreshField(engine).field));
}

export function energy(network: Network, state: State): number {
  const structure = validStructure(network);
  return withEngineAt(structure, state, {}, (engine) => energyOf(structure, findFreshField(engine)));
}

/** The n values that every position of the saddle holds (Proposition 1). */
export function saddle(network: Network): number[] {
  const structure = validStructure(network);
  const { column, singular } = findSaddle(structure);
  if (singular || isSingularAcrossCouples(structure)) {
    throw new HopfieldError("singular", "the network has no single saddle: Proposition 1's matrix is singular");
  }
  return Array.from(column);
}

/** One step. An adaptive step from a state in which nothing moves has the length 0. */
export function step(network: Network, state: State, settings: StepSettings = {}): { state: number[][]; dt: number } {
  validateStepSettings(settings);
  return withEngineAt(validStructure(network), state, settings, (engine) => {
    const stepper = stepperFor(engine, settings);
    stepper.start();
    const dt = stepper.step(settings.stepNumber ?? 1);
    return { state: byCity(engine.state), dt };
  });
}

/** Runs from `state`, or from near the saddle, to a stable point: a tour, unless the parameters are explicit. */
export function settle(
  network: Network,
  state?: State,
  settings: SettleSettings = {},
): { state: number[][]; steps: number; nudges: number } {
  validateStepSettings(settings);
  const structure = validStructure(network);
  return withEngineAt(structure, state, settings, (engine) => {
    const random = seededRandom(settings.seed ?? 1);
    if (state === undefined) startNear(findSaddle(structure).column, engine.state, random);
    const { steps, nudges } = runToRest(structure, engine, settings, random, settings.observe);
    return { state: byCity(engine.state), steps, nudges };
  });
}

function validStructure(network: Network): Structure {
  validateNetwork(network, FLOAT64);
  if (network.parameters === undefined) validateFloat64C(network.C);
  return structureOf(sourceOf(network));
}

function withEngineAt<Result>(
  structure: Structure,
  state: State | undefined,
  { u0 = DEFAULT_U0 }: StepSettings,
  use: (engine: Engine) => Result,
): Result {
  if (state !== undefined) validateState(state, structure.cities, structure.positions, FLOAT64);
  return engineLender(structure, { u0 })((engine) => {
    for (const [i, v] of engine.state.entries()) {
      for (let x = 0; x < v.length; x++) v[x] = state?.[x][i] ?? 0;
    }
    return use(engine);
  });
}

function findFreshField(engine: Engine): Engine {
  engine.refresh();
  engine.findField();
  return engine;
}
