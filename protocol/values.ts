/** The values that requests and replies are made of, as schemas. schemas/ publishes them as JSON Schemas. */

import { z } from "zod";
import { DEFAULT_DYNAMICS, FAMILIES, FAMILY_ACTIVATIONS, POTENTIAL_INTEGRATORS, UPDATES } from "../model/families.js";

/** A decimal in a string, as `-12.5`, `.5` or `1.25E+3`. */
export const DECIMAL_PATTERN = /^[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?$/;

export interface DecimalLimits {
  readonly length: number;
  readonly exponent: number;
}

/** Exact arithmetic on `"1e999999999"` would not end, so a decimal string has a longest length and exponent. */
export function exceeds(decimal: string, limits: DecimalLimits): boolean {
  return decimal.length > limits.length || Math.abs(Number(decimal.split(/e/i)[1] ?? 0)) > limits.exponent;
}

const NOT_REAL = "expected a finite number, or a decimal in a string";
export const realSchema = z.union([z.number(), z.string().regex(DECIMAL_PATTERN, NOT_REAL)], NOT_REAL).meta({
  id: "real",
  description: "A number stands for exactly the binary64 value that it parses to, a string for exactly that decimal.",
});
export const matrixSchema = z.array(z.array(realSchema)).meta({ id: "matrix", description: "A list of rows." });
export const stateSchema = matrixSchema.describe(
  "n rows (cities) of m = n − chains values (positions), each in [0, 1].",
);
export const distancesSchema = matrixSchema.describe("n × n, symmetric and not negative.");
export const tourSchema = z
  .array(z.int().nonnegative())
  .meta({ id: "tour", description: "Each city once, counted from 0." });

const chains = z.int().nonnegative().describe("K: cities 2k and 2k + 1, for k < K, are the two ends of chain k.");
const coordinates = matrixSchema.describe("The points whose Euclidean distances these are.").optional();

// Both forms are strict, because a misspelt "parameters" or "normalise" would otherwise be answered with the default.
export const paperNetworkSchema = z
  .strictObject({
    distances: distancesSchema,
    chains,
    C: realSchema,
    parameters: z.strictObject({ A: realSchema, B: realSchema, D: realSchema, nPrime: realSchema }).optional(),
    coordinates,
  })
  .meta({ id: "network" });

export const familyNetworkSchema = z
  .strictObject({
    distances: distancesSchema,
    chains: chains.default(0),
    family: z.enum(FAMILIES),
    normalise: z.union([z.enum(["none", "max"]), realSchema], 'expected "none", "max" or a number').optional(),
    parameters: z.record(z.string(), realSchema).default({}),
    C: realSchema.describe("In a network of talavan-yanez, parameters.C once more.").optional(),
    coordinates,
  })
  .meta({ id: "familyNetwork" });

/** The settings of the dynamics that are names. */
export const methodShape = {
  activation: z.enum(FAMILY_ACTIVATIONS).default(DEFAULT_DYNAMICS.activation),
  integrator: z.enum([...POTENTIAL_INTEGRATORS, "adaptive"]).default(DEFAULT_DYNAMICS.integrator),
  update: z.enum(UPDATES).default(DEFAULT_DYNAMICS.update),
};

export const dynamicsSchema = z
  .strictObject({ ...methodShape, u0: realSchema, tau: realSchema.nullable(), dt: realSchema })
  .meta({ id: "dynamics", description: "One step of du/dt = h(g(u)) − u/tau. A tau of null is no leak." });

export const idSchema = z.union([z.number(), z.string(), z.null()]).describe("A reply repeats its request's.");

export const errorSchema = z.object({
  code: z.enum(["invalid", "singular", "unsupported", "too-large"]),
  message: z.string().optional(),
});
export type ErrorReply = z.infer<typeof errorSchema>;
