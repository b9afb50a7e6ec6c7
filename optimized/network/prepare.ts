// A network made ready for many seeded runs. This is where the schemes come in.
import { DEFAULT_U0, validateFloat64C, validateStepSettings } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import type { Compression } from "../distances/compression.js";
import { seededRandom } from "../numerics/random.js";
import { activationFunction } from "./activation.js";
import type { Engine } from "./engine.js";
import { stableStep } from "./integrators.js";
import { Jump, linearize, velocityModes } from "./jump.js";
import { type EngineOptions, prepareEngine } from "./kernel-engine.js";
import { type NetworkSettings, planNetwork, validateNetworkFits } from "./plan.js";
import { type Observer, runToRest } from "./run.js";
import { findSaddle, startNear } from "./saddle.js";
import { compressWeights, implicitWeights, type NetworkSource } from "./weights.js";

/** How near the approximations of `fast` stay to the exact run. */
export interface FastTolerances {
  /** η: the jump ends before the state is further from the saddle than this share of its mean output. */
  readonly eta: number;
  /** κ: a product goes through the modes only if they miss no more than this share of the velocity. */
  readonly kappa: number;
}

/** Chosen from the paired trials of reports/fast.md. */
export const FAST_TOLERANCES: FastTolerances = { eta: 0.01, kappa: 0.02 };

/** On cities in the plane a jump lands with an error of a few η. Far beyond that, the modes do not describe the distances. */
const MAX_JUMP_ERROR = 0.1;

/** What `fast` approximated in a run, and the errors that were measured. */
export interface Approximation {
  /** How many of the run's steps were jumped. It is 0 if the jump was too far off to use, and the run took every step. */
  readonly jumpedSteps: number;
  /** How far the jump's velocity was from the network's where it landed, as a share of the network's. */
  readonly jumpError: number;
  /**
   * The greatest error found in the product of the distances with the state, as a share of the greatest distance. It is
   * absent where the products were not approximated: with `compress`, and in the JavaScript engine.
   */
  readonly productError?: number;
}

export interface NetworkRun {
  /** The city at which each position is entered. */
  readonly entered: Int32Array;
  readonly steps: number;
  readonly nudges: number;
  /** Present when `fast` applied. */
  readonly approximation?: Approximation;
}

export interface PreparedNetwork {
  /** Undefined when the distances are exact. */
  readonly compression?: Compression;
  /** Runs from a seeded start near the saddle. Throws "not-settled" unless the run ends on a tour. */
  run(seed: number, observe?: Observer): NetworkRun;
}

/** Does once what all runs of a network share. */
export function prepareNetwork(
  source: NetworkSource,
  settings: NetworkSettings & Pick<EngineOptions, "kernel"> & Partial<FastTolerances> = {},
): PreparedNetwork {
  validateStepSettings(settings);
  if (source.parameters === undefined) validateFloat64C(source.C);
  const shape = { size: source.size, chains: source.chains, sparse: source.sparse !== undefined };
  validateNetworkFits(shape, settings);
  const { kind, threads, fast } = planNetwork(shape, settings);
  const exact = implicitWeights(source);
  const weights = kind === "low-rank" ? compressWeights(exact) : exact;
  const { column } = findSaddle(weights);
  const { u0 = DEFAULT_U0, integrator, kernel, eta = FAST_TOLERANCES.eta, kappa = FAST_TOLERANCES.kappa } = settings;
  const tanh = activationFunction("tanh", u0);
  const linear = fast && column.every((s) => s > 0 && s < 1) ? linearize(weights, column, tanh) : undefined;
  const approximate = linear && { modes: velocityModes(linear), kappa };
  const withEngine = prepareEngine(weights, { u0, threads, integrator, kernel, approximate });
  const stepSettings = { ...settings, dt: settings.dt ?? stableStep(weights, column, settings) };

  /** Jumps from the engine's state. If that lands too far off, the seed's start is written again. */
  function tryJump(jump: Jump, engine: Engine, seed: number): Approximation {
    const { length } = jump.run(eta);
    const jumpError = jump.error(tanh);
    if (jumpError <= MAX_JUMP_ERROR) return { jumpedSteps: length, jumpError };
    startNear(column, engine.state, seededRandom(seed));
    return { jumpedSteps: 0, jumpError };
  }

  return {
    compression: weights.compression,
    run: (seed, observe) =>
      withEngine((engine) => {
        const random = seededRandom(seed);
        startNear(column, engine.state, random);
        const jumped = linear && tryJump(new Jump(linear, engine), engine, seed);
        const { entered, steps, nudges, drift } = runToRest(
          weights,
          engine,
          stepSettings,
          random,
          observe,
          jumped?.jumpedSteps,
        );
        if (!entered) throw new HopfieldError("not-settled", "the network came to rest on a state that is no tour");
        const approximation = jumped && { ...jumped, ...(drift !== undefined && { productError: drift }) };
        return { entered, steps, nudges, ...(approximation && { approximation }) };
      }),
  };
}
