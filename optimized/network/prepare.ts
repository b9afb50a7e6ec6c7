// A network made ready for many seeded runs. This is where the schemes come in.
import { DEFAULT_U0, validateFloat64C, validateStepSettings } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import type { Compression } from "../distances/compression.js";
import { seededRandom } from "../numerics/random.js";
import { stableStep } from "./integrators.js";
import { type EngineOptions, prepareEngine } from "./kernel-engine.js";
import { type NetworkSettings, planNetwork, validateNetworkFits } from "./plan.js";
import { type Observer, runToRest } from "./run.js";
import { findSaddle, startNear } from "./saddle.js";
import { compressWeights, implicitWeights, type NetworkSource } from "./weights.js";

export interface NetworkRun {
  /** The city at which each position is entered. */
  readonly entered: Int32Array;
  readonly steps: number;
  readonly nudges: number;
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
  settings: NetworkSettings & Pick<EngineOptions, "kernel"> = {},
): PreparedNetwork {
  validateStepSettings(settings);
  if (source.parameters === undefined) validateFloat64C(source.C);
  const shape = { size: source.size, chains: source.chains, sparse: source.sparse !== undefined };
  validateNetworkFits(shape, settings);
  const { kind, threads } = planNetwork(shape, settings);
  const exact = implicitWeights(source);
  const weights = kind === "low-rank" ? compressWeights(exact) : exact;
  const { column } = findSaddle(weights);
  const { u0 = DEFAULT_U0, integrator, kernel } = settings;
  const withEngine = prepareEngine(weights, { u0, threads, integrator, kernel });
  const stepSettings = { ...settings, dt: settings.dt ?? stableStep(weights, column, settings) };
  return {
    compression: weights.compression,
    run: (seed, observe) =>
      withEngine((engine) => {
        const random = seededRandom(seed);
        startNear(column, engine.state, random);
        const { entered, steps, nudges } = runToRest(weights, engine, stepSettings, random, observe);
        if (!entered) throw new HopfieldError("not-settled", "the network came to rest on a state that is no tour");
        return { entered, steps, nudges };
      }),
  };
}
