// The network's operations on plain arrays, as the package exports them. Each checks its input.
import { DEFAULT_U0, type StepSettings, validateFloat64C, validateStepSettings } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import type { Network, NetworkParameters, State } from "../../model/network.js";
import { FLOAT64, validateNetwork, validateState } from "../../model/network.js";
import { seededRandom } from "../numerics/random.js";
import { byCity, type Engine, energyOf } from "./engine.js";
import { stepperFor } from "./integrators.js";
import { prepareEngine } from "./kernel-engine.js";
import { type Observer, runToRest } from "./run.js";
import { findSaddle, isSingularAcrossCouples, startNear } from "./saddle.js";
import { type ImplicitWeights, implicitWeights, sourceOf } from "./weights.js";

/** How `settle` runs. */
export interface SettleSettings extends StepSettings {
  /** Seeds the start, if none is given, and the nudges. Default: 1. */
  readonly seed?: number;
  /** Called at the start and after each step or nudge. */
  readonly observe?: Observer;
}

/** A, B, C, D and N′, with the least and the greatest distance. */
export function parameters(network: Network): NetworkParameters {
  const { A, B, C, D, nPrime, dL, dU } = validWeights(network);
  return { A, B, C, D, nPrime, dL, dU };
}

/** T, found by applying the structured operator, without its bias, to each unit vector. */
export function weights(network: Network): number[][] {
  return withEngineAt({ ...validWeights(network), offset: 0, target: 0 }, undefined, {}, (engine) =>
    engine.state.flatMap((position) =>
      Array.from(position, (_, x) => {
        position[x] = 1;
        findFreshField(engine);
        position[x] = 0;
        const row: number[] = [];
        for (const h of engine.field) for (const weight of h) row.push(weight);
        return row;
      }),
    ),
  );
}

/** T·v + bias. */
export function field(network: Network, state: State): number[][] {
  return withEngineAt(validWeights(network), state, {}, (engine) => byCity(findFreshField(engine).field));
}

/** −½·vᵀTv − bias·Σv. */
export function energy(network: Network, state: State): number {
  const implicit = validWeights(network);
  return withEngineAt(implicit, state, {}, (engine) => energyOf(implicit, findFreshField(engine)));
}

/** The n values that every position of the saddle holds (Proposition 1). */
export function saddle(network: Network): number[] {
  const implicit = validWeights(network);
  const { column, singular } = findSaddle(implicit);
  if (singular || isSingularAcrossCouples(implicit)) {
    throw new HopfieldError("singular", "the network has no single saddle: Proposition 1's matrix is singular");
  }
  return Array.from(column);
}

/** One step. An adaptive step from a state in which nothing moves has the length 0. */
export function step(network: Network, state: State, settings: StepSettings = {}): { state: number[][]; dt: number } {
  validateStepSettings(settings);
  return withEngineAt(validWeights(network), state, settings, (engine) => {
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
  const implicit = validWeights(network);
  return withEngineAt(implicit, state, settings, (engine) => {
    const random = seededRandom(settings.seed ?? 1);
    if (state === undefined) startNear(findSaddle(implicit).column, engine.state, random);
    const { steps, nudges } = runToRest(implicit, engine, settings, random, settings.observe);
    return { state: byCity(engine.state), steps, nudges };
  });
}

function validWeights(network: Network): ImplicitWeights {
  validateNetwork(network, FLOAT64);
  if (network.parameters === undefined) validateFloat64C(network.C);
  return implicitWeights(sourceOf(network));
}

function withEngineAt<Result>(
  implicit: ImplicitWeights,
  state: State | undefined,
  { u0 = DEFAULT_U0 }: StepSettings,
  use: (engine: Engine) => Result,
): Result {
  if (state !== undefined) validateState(state, implicit.cities, implicit.positions, FLOAT64);
  return prepareEngine(implicit, { u0 })((engine) => {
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
