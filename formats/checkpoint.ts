import { z } from "zod";
import { readVersioned } from "./versioned.js";

const FORMAT = "hopfield-tsp/checkpoint";

const count = z.int().nonnegative();
const amount = z.number().nonnegative();
const tour = z.array(count).readonly();

const contents = z.object({
  formatVersion: z.literal(1),
  /** Of the package that wrote it. */
  version: z.string(),
  instance: z.object({ name: z.string(), sha256: z.string() }),
  /** All that a trial's result depends on, but for its seed. */
  settings: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  /** Cities are counted from 0. */
  best: z
    .object({
      seed: count,
      length: amount,
      tour,
      networkLength: amount,
      networkTour: tour,
      compression: z.object({ rank: count, maxError: amount, rmsError: amount }).optional(),
      approximation: z.object({ jumpedSteps: count, jumpError: amount, productError: amount.optional() }).optional(),
      whyExact: z.string().optional(),
      whyJavaScript: z.string().optional(),
    })
    .optional(),
  trials: z
    .array(z.object({ seed: count, networkLength: amount, length: amount, steps: count, seconds: amount }))
    .readonly(),
  failures: z.array(z.object({ seed: count, reason: z.string() })).readonly(),
});

/** The finished trials of a run of `solve`. */
export type Checkpoint = Omit<z.infer<typeof contents>, "formatVersion">;

export function writeCheckpoint(checkpoint: Checkpoint): string {
  return `${JSON.stringify({ format: FORMAT, formatVersion: 1, ...checkpoint })}\n`;
}

export function readCheckpoint(json: unknown, file: string): Checkpoint {
  return readVersioned(json, file, FORMAT, contents);
}
