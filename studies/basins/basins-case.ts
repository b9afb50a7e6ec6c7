import { InputError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Matrix } from "../../model/network.js";
import { citiesOf } from "../../optimized/distances/cities.js";

/** Four cities and the values of C to draw them for. The first two cities are one chain, and the last two the other. */
export interface BasinsCase {
  /** The stem of its picture's file name. */
  readonly id: string;
  readonly title: string;
  readonly names: readonly string[];
  readonly distances: Matrix;
  readonly values: readonly number[];
}

const LONGEST_NAME = 12;

/** Cities in the plane, by name, in the order of the chains. */
export function planarCase(
  cities: Readonly<Record<string, readonly number[]>>,
): Pick<BasinsCase, "names" | "distances"> {
  const points = Object.values(cities);
  return {
    names: Object.keys(cities),
    distances: points.map(([x, y]) => points.map(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY))),
  };
}

/** An instance's four cities, in its order. They go by number unless their names differ and fit on an axis. */
export function instanceCase(instance: Instance, file: string): Pick<BasinsCase, "names" | "distances"> {
  if (instance.cities !== 4) throw new InputError(`basins need 4 cities, not ${instance.cities}`, { file });
  const { distance } = citiesOf(instance);
  const cities = [0, 1, 2, 3];
  const { labels } = instance;
  const fit = labels?.every(({ length }) => length > 0 && length <= LONGEST_NAME) && new Set(labels).size === 4;
  return {
    names: labels !== undefined && fit ? labels : cities.map((city) => String(city + 1)),
    distances: cities.map((from) => cities.map((to) => distance(from, to))),
  };
}
