import { BORDER } from "../../model/dynamics.js";
import type { Precision } from "../claim.js";
import { fieldBound } from "../compare/field.js";
import type { FloatNetwork } from "../compare/float-network.js";
import { weightNorm } from "../compare/float-network.js";
import { gamma } from "../compare/within.js";
import { greatest, grid } from "../grid.js";

/**
 * The least gain, as a share of dU, that a simulation of the four-city network must see. The gain is the difference of
 * two fields, each rounded, and a run may stop once its state moves by less than ε.
 */
export function gainResolution(network: FloatNetwork, precision: Precision): number {
  const ones = grid(network.n, network.m, () => 1);
  return 2 * (greatest(fieldBound(network, ones, precision)) + BORDER * weightNorm(network));
}

/** The same for a program that compares the lengths of two whole tours. */
export function lengthResolution(cities: number, precision: Precision): number {
  return 2 * gamma(cities, precision) * cities;
}
