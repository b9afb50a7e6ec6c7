/**
 * Seeded random numbers, and the smallest things that cases are made of: a size, and a number that fits a precision.
 */

import { type Arbitrary, integer, noBias, noShrink } from "fast-check";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Precision } from "../claim.js";

/** Random numbers for the bulk of a case. `fc.double` would not do: it is uniform over bit patterns, so nearly all tiny. */
export interface Draws {
  /** Uniform on [0, 1), with all 53 bits in use. */
  real(): number;
  /** From `min` to `max`, both included. */
  whole(min: number, max: number): number;
  pick<Value>(values: readonly Value[]): Value;
  shuffled<Value>(values: readonly Value[]): Value[];
}

export function draws(): Arbitrary<Draws> {
  return noShrink(noBias(integer())).map(drawsFrom);
}

/** The same numbers on any machine. */
export function drawsFrom(seed: number): Draws {
  const generator = xoroshiro128plus(seed);
  // The first outputs still show the seed.
  generator.jump();
  const real = (): number => uniformFloat64(generator);
  const whole = (min: number, max: number): number => min + Math.floor(real() * (max - min + 1));
  return {
    real,
    whole,
    pick: (values) => values[whole(0, values.length - 1)],
    shuffled: (values) =>
      values
        .map((value) => ({ value, key: real() }))
        .sort((a, b) => a.key - b.key)
        .map(({ value }) => value),
  };
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** Mostly small, since cost grows as n⁴, but one in six has the greatest size, where faults of size show. */
export function drawSize(draw: Draws, { min, max }: Range, maxCities: number): number {
  const top = Math.min(max, maxCities);
  const least = Math.min(min, top);
  return draw.whole(1, 6) === 1 ? top : least + Math.floor(draw.real() ** 2 * (top - least + 1));
}

export function representable(value: number, precision: Precision): number {
  return precision === "float32" ? Math.fround(value) : value;
}
