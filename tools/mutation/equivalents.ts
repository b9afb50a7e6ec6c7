/**
 * The mutants that are left out of the scores, because they give the same result as the original for every input. They
 * are listed in equivalents/, in a file for each part of the source. Each entry names one mutant. It is still tried,
 * and the run fails if a test kills it.
 */

import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { z } from "zod";

const equivalentSchema = z.strictObject({
  file: z.string(),
  /** The code and its mutant, as `npm run mutation -- --no-report` prints them. */
  original: z.string(),
  replacement: z.string(),
  /** Where several mutants of the file have that text: which of them is meant, counted from 1. */
  nth: z.int().positive().optional(),
  reason: z.string().min(1),
});

export type Equivalent = z.infer<typeof equivalentSchema>;

export const EQUIVALENTS: readonly Equivalent[] = globSync("tools/mutation/equivalents/*.json").flatMap((file) =>
  z.array(equivalentSchema).parse(JSON.parse(readFileSync(file, "utf8"))),
);
