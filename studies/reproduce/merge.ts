// Joining trials that were run apart: with those that an earlier run saved, or with those of the other shards.
import { InputError } from "../../model/errors.js";
import { versions } from "../../properties/runner/certificate.js";
import { thisMachine } from "../measurements.js";
import { batchesOf, missingBatches } from "./batches.js";
import { keyOf, REPRODUCTION_FORMAT, type Reproduction } from "./reproduction.js";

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

/**
 * `run`, with the batches that were `saved` in the `file` that it will replace. Those that its plan does not ask for are
 * kept too, so that a small run never throws away the hours of a large one.
 */
export function keepSaved(run: Reproduction, saved: Reproduction | undefined, file: string): Reproduction {
  if (saved === undefined) return run;
  if (saved.version !== run.version) {
    const reason = `trials of version ${saved.version} do not mix with those of ${run.version}: choose another --output`;
    throw new InputError(reason, { file });
  }
  const own = new Set(run.batches.map(keyOf));
  return {
    ...run,
    machines: [...new Set([...saved.machines, ...run.machines])],
    batches: [...saved.batches.filter((batch) => !own.has(keyOf(batch))), ...run.batches],
  };
}

export interface SavedShard {
  readonly file: string;
  readonly run: Reproduction;
}

/** The whole run, from each of its shards once. Apart from the times, it equals the run made in one piece. */
export function mergeReproductions(shards: readonly SavedShard[]): Reproduction {
  const [first] = shards;
  const { shard: firstShard, ...whole } = first.run;
  const seen = new Map<number, string>();
  for (const { file, run } of shards) {
    const { shard } = run;
    if (shard === undefined) throw new InputError("this is a whole run, not a shard", { file });
    if (shard.count !== firstShard?.count || identityOf(run) !== identityOf(first.run)) {
      throw new InputError(`this is not a shard of the same run as ${first.file}: their settings or versions differ`, {
        file,
      });
    }
    const name = `shard ${shard.index}/${shard.count}`;
    if (seen.has(shard.index)) throw new InputError(`${name} is also in ${seen.get(shard.index)}`, { file });
    if (missingBatches(run).length > 0) throw new InputError(`${name} is unfinished: run its command again`, { file });
    seen.set(shard.index, file);
  }
  for (let index = 1; index <= (firstShard?.count ?? 0); index++) {
    if (!seen.has(index)) throw new InputError(`shard ${index}/${firstShard?.count} is missing`);
  }
  const done = new Map(shards.flatMap(({ run }) => run.batches).map((batch) => [keyOf(batch), batch]));
  return {
    ...whole,
    machines: [...new Set(shards.flatMap(({ run }) => run.machines))].sort(),
    batches: whole.plan.flatMap(batchesOf).flatMap((batch) => done.get(keyOf(batch)) ?? []),
  };
}

function identityOf({ version, plan }: Reproduction): string {
  return [version, ...plan.map(keyOf)].join(" ");
}
