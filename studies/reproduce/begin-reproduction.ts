import { versions } from "../../properties/runner/certificate.js";
import { thisMachine } from "../this-machine.js";
import { missingBatches } from "./batches-of.js";
import { keepSaved } from "./keep-saved.js";
import { REPRODUCTION_FORMAT, type Reproduction } from "./reproduction.js";

/** A run of `plan` that goes on from what was `saved` in `file`. This machine is named only if it has work to do. */
export function beginReproduction(
  { plan, shard }: Pick<Reproduction, "plan" | "shard">,
  saved: Reproduction | undefined,
  file: string,
): Reproduction {
  const head = { format: REPRODUCTION_FORMAT, formatVersion: 1, version: versions()["hopfield-tsp"] } as const;
  const run = keepSaved({ ...head, machines: [], plan, shard, batches: [] }, saved, file);
  return missingBatches(run).length === 0 ? run : { ...run, machines: [...new Set([...run.machines, thisMachine()])] };
}
