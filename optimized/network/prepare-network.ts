import { DEFAULT_U0, validateFloat64C, validateStepSettings } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import type { Compression } from "../product/compress-distances.js";
import { seededRandom } from "../random.js";
import { compressStructure } from "./compress-structure.js";
import { type EngineChoice, engineLender } from "./engine-lender.js";
import { findSaddle } from "./find-saddle.js";
import { validateNetworkFits } from "./network-bytes.js";
import type { NetworkSource } from "./network-source.js";
import { type NetworkSettings, planNetwork } from "./plan-network.js";
import { runToRest } from "./run-to-rest.js";
import type { Observer } from "./run-view.js";
import { stableStep } from "./stable-step.js";
import { startNear } from "./start-near.js";
import { structureOf } from "./structure-of.js";

export type { Compression, NetworkSettings };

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
  settings: NetworkSettings & Pick<EngineChoice, "kernel"> = {},
): PreparedNetwork {
  validateStepSettings(settings);
  if (source.parameters === undefined) validateFloat64C(source.C);
  const shape = { size: source.size, chains: source.chains, sparse: source.sparse !== undefined };
  validateNetworkFits(shape, settings);
  const { kind, threads } = planNetwork(shape, settings);
  const exact = structureOf(source);
  const structure = kind === "low-rank" ? compressStructure(exact) : exact;
  const { column } = findSaddle(structure);
  const { u0 = DEFAULT_U0, integrator, kernel } = settings;
  const lend = engineLender(structure, { u0, threads, integrator, kernel });
  const stepSettings = { ...settings, dt: settings.dt ?? stableStep(structure, column, settings) };
  return {
    compression: structure.compression,
    run: (seed, observe) =>
      lend((engine) => {
        const random = seededRandom(seed);
        startNear(column, engine.state, random);
        const { entered, steps, nudges } = runToRest(structure, engine, stepSettings, random, observe);
        if (!entered) throw new HopfieldError("not-settled", "the network came to rest on a state that is no tour");
        return { entered, steps, nudges };
      }),
  };
}
