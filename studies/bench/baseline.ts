import { spawnSync } from "node:child_process";
import { z } from "zod";
import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { twoOpt } from "../../optimized/api.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { prepareNetwork } from "../../optimized/network/prepare.js";

export interface Baseline {
  /** Its command with every folder left out, or undefined for the plain TypeScript path. */
  readonly command: string | undefined;
  /** The mean time of a trial. */
  seconds(file: string, instance: Instance, trials: number): number;
}

const REPLY = z.object({ seconds: z.number().positive() });

/** `command` is given a TSPLIB file and a number of trials, and prints `{"seconds": …}`. If empty: the plain path. */
export function baselineOf(command: readonly string[]): Baseline {
  if (command.length === 0)
    return { command: undefined, seconds: (_, instance, trials) => timePlain(instance, trials) };
  return {
    command: command.map((word) => word.replace(/[^=]*[\\/]/, "")).join(" "),
    seconds: (file, _, trials) => timeCommand([...command, file, String(trials)]),
  };
}

function timeCommand([program, ...words]: readonly string[]): number {
  const { error, status, stdout, stderr } = spawnSync(program, words, { encoding: "utf8" });
  if (error) throw new InputError(`the baseline cannot be started: ${error.message}`);
  if (status !== 0)
    throw new InputError(`the baseline failed: ${stderr.trim().split("\n").at(-1) || `status ${status}`}`);
  try {
    return REPLY.parse(JSON.parse(stdout)).seconds;
  } catch {
    throw new InputError('the baseline must print one JSON object, such as {"seconds": 0.5}');
  }
}

function timePlain(instance: Instance, trials: number): number {
  const { count, distance } = citiesOf(instance);
  const cities = [...Array(count).keys()];
  const distances = cities.map((a) => cities.map((b) => distance(a, b)));
  const began = performance.now();
  const network = prepareNetwork({ size: count, distance, chains: 0, C: 1e-5 }, { kernel: "js" });
  for (let seed = 1; seed <= trials; seed++) twoOpt(distances, [...network.run(seed).entered]);
  return (performance.now() - began) / 1000 / trials;
}
