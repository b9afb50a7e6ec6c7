// The certificate: what a run found, as it is stored, and the rule for its verdict.
import { __version } from "fast-check";
import { z } from "zod";
import { declarationSchema } from "../../protocol/hello.js";
import { TERMS } from "../cause.js";
import { notesOn } from "./notes.js";

const count = z.int().nonnegative();
const counts = z.record(z.string(), count);

export const precisionSchema = z.enum(["float64", "float32"]);

const causeSchema = z.object({ term: z.enum(TERMS), text: z.string() });

const counterexampleSchema = z.object({
  /** Only `wrong-answer` is the claim's own judgement: in the others it had no answer to judge. */
  kind: z.enum(["wrong-answer", "error", "malformed", "crash", "timeout"]),
  message: z.string(),
  /** The text of its causes. */
  diagnosis: z.string().optional(),
  /** The mistakes that predict these answers, and those to fresh, generic inputs. */
  causes: z.array(causeSchema).optional(),
  /** A fresh process did otherwise on the same input. */
  unrepeatable: z.literal(true).optional(),
  /** The last request sent, as a protocol message. */
  request: z.record(z.string(), z.unknown()),
  /** The few requests that the case sent before it, with only the arguments that differ, and their answers. */
  earlier: z.array(z.object({ request: z.record(z.string(), z.unknown()), answer: z.unknown() })).optional(),
  expected: z.unknown(),
  actual: z.unknown(),
  /** The entry that is furthest out. */
  entry: z
    .object({ at: z.string(), expected: z.string(), actual: z.string(), bound: z.union([z.number(), z.string()]) })
    .optional(),
  /** On a case that shows them well: each entry less the right one, to three digits, or 0 where it is within its bound. */
  errors: z.array(z.array(z.number()).min(1)).min(1).optional(),
  /** The claim's input after shrinking, which is what a replay runs. */
  input: z.unknown(),
  /** The end of what the program wrote to its standard error. */
  stderr: z.string().optional(),
});

const claimResultSchema = z.object({
  id: z.string(),
  statement: z.string(),
  source: z.string(),
  /** The operations that it asks for. */
  needs: z.array(z.string()).readonly().optional(),
  status: z.enum(["passed", "failed", "skipped"]),
  /** The cases tried, undecided ones included. For a failed claim, the number of its first failing case, from 1. */
  cases: count,
  /** How many cases the precision could not settle, for each reason. */
  undecided: counts.optional(),
  /** The worst error, as a share of its bound. */
  worstShare: z.number().optional(),
  /** The cities of the smallest and the largest network tried, or of the one on which it first failed. */
  smallestNetwork: count.optional(),
  largestNetwork: count.optional(),
  /** How many cases were of each kind. */
  coverage: counts.optional(),
  skipped: z
    .object({
      kind: z.enum(["not-offered", "outside-protocol", "too-small", "inapplicable", "undecided", "no-cases", "halted"]),
      reason: z.string(),
    })
    .optional(),
  counterexample: counterexampleSchema.optional(),
});

export const CERTIFICATE_FORMAT = "hopfield-tsp/certificate";

export const certificateSchema = z.object({
  format: z.literal(CERTIFICATE_FORMAT),
  formatVersion: z.literal(1),
  /** `partial` is a shard in which nothing failed: only the merged shards can pass. */
  verdict: z.enum(["passed", "failed", "partial"]),
  /** In a failed certificate, each cause that was confirmed, with the ids of the claims that it broke. */
  findings: z.array(causeSchema.extend({ claims: z.array(z.string()) })).optional(),
  /** What the verdict leaves unsaid. */
  notes: z.array(z.string()).optional(),
  seed: z.int(),
  runs: z.int().positive(),
  precision: precisionSchema,
  /** Shard `index` of `count`, from 1. */
  shard: z.object({ index: z.int().positive(), count: z.int().positive() }).optional(),
  /** `all` the package's claims were run, or `chosen` ones, or the stored inputs of a `replay`. */
  selection: z.enum(["all", "chosen", "replay"]),
  subject: z.object({
    name: z.string(),
    builtIn: z.boolean(),
    /** The program and its arguments, for an outside program. */
    command: z.array(z.string()).optional(),
    ops: z.array(z.string()),
    features: z.array(z.string()),
    maxCities: count,
    /** What it said about itself in protocol 2, with the defaults filled in. */
    declared: declarationSchema.optional(),
  }),
  /** Of Node and the packages that decide which cases a seed gives, and how they are judged. */
  versions: z.record(z.string(), z.string()),
  claims: z.array(claimResultSchema),
});

/** The result of a run. It holds no timing, so the same seed gives the same bytes. */
export type Certificate = z.infer<typeof certificateSchema>;
/** How one claim came out in a run. */
export type ClaimResult = z.infer<typeof claimResultSchema>;
/** The smallest input found on which a claim fails, with what went wrong on it. */
export type Counterexample = z.infer<typeof counterexampleSchema>;
export type Shard = NonNullable<Certificate["shard"]>;
export type Skip = NonNullable<ClaimResult["skipped"]>;

export type Heading = Pick<ClaimResult, "id" | "statement" | "source" | "needs">;

/** Stands in for the claims when a program gets no further than its hello. */
export const HELLO: Heading = {
  id: "hello",
  statement: "The program answers hello with its name, the protocol's version and its operations.",
  source: "docs/reference/protocol.md",
};

type Unfinished = Omit<Certificate, "format" | "formatVersion" | "verdict">;

/** Adds the verdict, and puts the fields in the schema's order, so that equal results are equal bytes. */
export function finishCertificate(parts: Unfinished): Certificate {
  const [verdict, notes] = [verdictOf(parts), notesOn(parts.subject.declared, parts.claims)];
  const certificate = {
    ...parts,
    format: CERTIFICATE_FORMAT,
    formatVersion: 1,
    verdict,
    findings: verdict === "failed" ? findingsOf(parts) : undefined,
    notes: notes.length > 0 ? notes : undefined,
  };
  return certificateSchema.parse(JSON.parse(JSON.stringify(certificate)));
}

function verdictOf({ claims, shard }: Unfinished): Certificate["verdict"] {
  if (claims.some(({ status, skipped }) => status === "failed" || skipped?.kind === "halted")) return "failed";
  if (shard !== undefined) return "partial";
  return claims.some(({ status }) => status === "passed") ? "passed" : "failed";
}

function findingsOf({ claims }: Unfinished): Certificate["findings"] {
  const all = claims.flatMap(
    ({ id, counterexample }) => counterexample?.causes?.map((cause) => ({ id, ...cause })) ?? [],
  );
  return [...new Map(all.map(({ text, term }) => [text, term]))].map(([text, term]) => ({
    term,
    text,
    claims: all.filter((cause) => cause.text === text).map(({ id }) => id),
  }));
}

/** A test holds this equal to package.json's. */
const VERSION = "0.1.0";

export function versions(): Record<string, string> {
  return { "hopfield-tsp": VERSION, "fast-check": __version, node: process.versions.node };
}
