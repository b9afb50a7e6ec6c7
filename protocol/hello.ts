/** The answer to hello: who a program is, what it offers and, in protocol 2, what it is meant to compute. */

import { z } from "zod";
import { describeIssue } from "../formats/input/messages.js";
import { InputError } from "../model/errors.js";
import {
  type Accepts,
  DEFAULT_DYNAMICS,
  type Declaration,
  type Dynamics,
  FAMILIES,
  type Family,
  type FamilyParameters,
  INPUTS,
  type Model,
  PAPER_FAMILY,
  validateParameterNames,
} from "../model/families.js";
import { methodShape } from "./values.js";

export const DEFAULT_MAX_CITIES = 12;

const positive = z.number().positive();
const cities = z.int().min(3);
const family = { family: z.enum(FAMILIES), parameters: z.record(z.string(), z.number()).optional() };

// These are strict, because a program with a misspelt key would be held to a default that it never meant.
const modelSchema = z.strictObject({
  ...family,
  normalise: z.union([z.enum(["none", "max"]), positive], 'expected "none", "max" or a positive number').optional(),
  energy: z.strictObject(family).optional(),
});
const dynamicsSchema = z.strictObject({
  ...methodShape,
  u0: positive.optional(),
  tau: positive.nullable().optional(),
  dt: positive.optional(),
});
const acceptsSchema = z.strictObject({
  minCities: cities,
  maxCities: cities,
  chains: z.boolean(),
  degenerate: z.boolean(),
  input: z.enum(INPUTS),
});
const digits = z.int().min(1).describe("The significant digits to which replies are printed.");

const declaredShape = {
  model: modelSchema.nullish(),
  dynamics: dynamicsSchema.nullish(),
  accepts: acceptsSchema.partial().nullish(),
  digits: digits.nullish(),
};

const sharedShape = {
  name: z.string(),
  ops: z.array(z.string()).describe("The operations offered. Claims about the others are skipped."),
  features: z.array(z.string()).nullish(),
  maxCities: cities.nullish().describe("The largest network that certify may send. Default: 12."),
  limits: z.record(z.string(), z.int()).optional().describe("The most cities that each operation takes."),
};

export const helloSchema = z.discriminatedUnion(
  "protocol",
  [
    z.object({ protocol: z.literal(1), ...sharedShape }),
    z.object({ protocol: z.literal(2), ...sharedShape, ...declaredShape }),
  ],
  { error: (issue) => (issue.code === "invalid_union" ? "expected 1 or 2" : undefined) },
);
export type Hello = z.infer<typeof helloSchema>;

/** A declaration as a certificate stores it. */
export const declarationSchema = z.object({
  model: modelSchema.optional(),
  dynamics: dynamicsSchema,
  accepts: acceptsSchema,
  digits: digits.optional(),
  nudges: z.boolean(),
});

/** What an implementation may say about itself. */
export interface SelfDescription {
  /** Default: 2 if there is a `model`, and otherwise 1, in which the paper's model is meant. */
  readonly protocol?: 1 | 2;
  /** The family that it is meant to compute, with the parameters that are fixed in it. */
  readonly model?: Model | null;
  /** How its `advance` steps. The default is synchronous Euler with tanh; `u0`, `tau` and `dt` are drawn unless given. */
  readonly dynamics?: Partial<Dynamics> | null;
  /** The networks that it may be sent. */
  readonly accepts?: Partial<Accepts> | null;
  /** The significant digits to which it rounds its answers. */
  readonly digits?: number | null;
  /** The largest network that it is sent. Default: 12. */
  readonly maxCities?: number | null;
  /**
   * With `"explicitParameters"`, it is also sent networks of the paper that give A, B, D and N′ outright. With
   * `"nudge"`, its `settle` must go on from a run that has stalled; in protocol 1 it always must.
   */
  readonly features?: readonly string[] | null;
}

/**
 * The declaration with its defaults filled in, or undefined for protocol 1.
 * @throws InputError if it contradicts itself.
 */
export function declarationOf(self: SelfDescription): Declaration | undefined {
  if ((self.protocol ?? (self.model ? 2 : 1)) === 1) return undefined;
  const { data: given, error } = z.object(declaredShape).safeParse(self);
  if (error) throw new InputError(describeIssue(error));
  const { minCities = 3, chains = false, degenerate = false, input = "distances" } = given.accepts ?? {};
  const maxCities = given.accepts?.maxCities ?? self.maxCities ?? Math.max(minCities, DEFAULT_MAX_CITIES);
  const declaration: Declaration = {
    model: given.model ?? undefined,
    dynamics: given.dynamics ?? DEFAULT_DYNAMICS,
    accepts: { minCities, maxCities, chains, degenerate, input },
    digits: given.digits ?? undefined,
    nudges: self.features?.includes("nudge") ?? false,
  };
  validateDeclaration(declaration);
  return declaration;
}

function validateDeclaration({ model, dynamics, accepts }: Declaration): void {
  if (accepts.minCities > accepts.maxCities) {
    throw new InputError(`accepts: minCities is ${accepts.minCities}, which is above maxCities, ${accepts.maxCities}`);
  }
  if (dynamics.update !== "synchronous" && dynamics.integrator !== "euler") {
    throw new InputError(`dynamics: the update ${dynamics.update} is defined for euler only`);
  }
  if (model === undefined) return;
  for (const part of [model, model.energy ?? model]) validateFixed(part.family, part.parameters ?? {});
  if (accepts.chains && model.family !== PAPER_FAMILY) {
    throw new InputError(`accepts: only ${PAPER_FAMILY} has chains, and the model is ${model.family}`);
  }
  if (model.energy && [model.family, model.energy.family].includes(PAPER_FAMILY)) {
    throw new InputError(`model.energy: ${PAPER_FAMILY} cannot be mixed with another family`);
  }
}

function validateFixed(name: Family, parameters: FamilyParameters): void {
  validateParameterNames(name, parameters);
  if (name === PAPER_FAMILY && parameters.C <= 0) throw new InputError(`C must be positive in ${PAPER_FAMILY}`);
}
