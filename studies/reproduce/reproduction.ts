// A run of the paper's tables as it is kept on disk, so that it can be continued, and joined with other shards.
import { existsSync } from "node:fs";
import { z } from "zod";
import { loadJson } from "../../formats/files.js";
import { readVersioned } from "../../formats/versioned.js";
import { TABLE_1 } from "./paper-tables.js";

export const REPRODUCTION_FORMAT = "hopfield-tsp/reproduction";

const count = z.int().min(1);
const seconds = z.number().min(0);
/** Null for a trial whose network did not end on a tour. */
const lengths = z.array(z.number().positive().nullable()).min(1);

const method = {
  instance: z.enum(TABLE_1.map(({ instance }) => instance)),
  scheme: z.enum(["classic", "divide-and-conquer"]),
  compress: z.boolean(),
  fast: z.literal(true).optional(),
};

/** The trials wanted of one scheme on one instance. They have the seeds from `seed` on. */
const seriesSchema = z.object({ ...method, seed: z.int(), trials: count });

/** Some consecutive trials of a series: what is saved at a time, and what is dealt to a shard. */
const batchSchema = z
  .object({
    ...seriesSchema.shape,
    networkLengths: lengths,
    lengths,
    /** On the clock, and of all the process's threads. Both include preparing the instance. */
    seconds,
    cpuSeconds: seconds,
    /** The error of compressed distances, as shares of the greatest distance. */
    compression: z.object({ rank: z.int(), maxError: z.number(), rmsError: z.number() }).optional(),
    /** The errors of `fast` in the batch's best trial. */
    approximation: z
      .object({ jumpedSteps: z.int(), jumpError: z.number(), productError: z.number().optional() })
      .optional(),
  })
  .refine(
    (batch) =>
      batch.lengths.length === batch.trials &&
      batch.networkLengths.length === batch.trials &&
      batch.lengths.every((length, i) => (length === null) === (batch.networkLengths[i] === null)),
    "expected two lengths, or two nulls, for each trial",
  );

const reproductionSchema = z.object({
  format: z.literal(REPRODUCTION_FORMAT),
  formatVersion: z.literal(1),
  /** Of the package. */
  version: z.string(),
  machines: z.array(z.string()),
  plan: z.array(seriesSchema.extend({ trials: count.max(1000) })).min(1),
  shard: z
    .object({ index: count, count })
    .refine((shard) => shard.index <= shard.count, "expected an index no greater than the count")
    .optional(),
  batches: z.array(batchSchema),
});

export type Series = z.infer<typeof seriesSchema>;
export type Batch = z.infer<typeof batchSchema>;
/** A run of the paper's tables, finished or not, as it is kept on disk. */
export type Reproduction = z.infer<typeof reproductionSchema>;

/** Equal for two series, or batches, that stand for the same trials. */
export function keyOf({ instance, scheme, compress, fast, seed, trials }: Series): string {
  return [instance, scheme, fast ? "fast" : compress, seed, trials].join();
}

/** Checks the JSON value that was read from `file`. */
export function readReproduction(json: unknown, file: string): Reproduction {
  return readVersioned(json, file, REPRODUCTION_FORMAT, reproductionSchema);
}

/** What an earlier run left in `file`, if there was one. */
export async function loadSaved(file: string): Promise<Reproduction | undefined> {
  return existsSync(file) ? readReproduction(await loadJson(file), file) : undefined;
}

/** JSON with a line for each series and each batch, so that it is small and two runs can be compared. */
export function writeReproduction({ plan, batches, ...head }: Reproduction): string {
  const lines = (items: readonly unknown[]): string => items.map((item) => JSON.stringify(item)).join(",\n");
  return `${JSON.stringify(head).slice(0, -1)},\n"plan":[\n${lines(plan)}\n],\n"batches":[\n${lines(batches)}\n]}\n`;
}
