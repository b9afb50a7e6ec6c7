/** A k-d tree, which finds the cities near a given one without measuring the distance to all the others. */

import type { CoordinateMetric } from "../../model/instance.js";
import type { Cities } from "./cities.js";
import { onSphere } from "./cities.js";

/** What a search around one city is looking for. */
export interface Query {
  /** Whether a region can matter, given that its cities are at least this far and their least index is `first`. */
  wants(least: number, first: number): boolean;
  offer(city: number, distance: number): void;
}

/** Offers the query every other city that it may want. */
export type Search = (city: number, query: Query) => void;

const LEAF = 8;

/** A k-d tree kept in one array: a node is a range of `order`, and its data are stored at the range's middle. */
export function kdTree(cities: Cities, metric: CoordinateMetric): Search {
  const { dimensions, points, scale, slack } = embed(metric);
  const order = Int32Array.from({ length: cities.count }, (_, city) => city);
  const axes = new Uint8Array(cities.count);
  const cuts = new Float64Array(cities.count);
  const firsts = new Int32Array(cities.count);

  function widestAxis(range: Int32Array): number {
    const spreads = Array.from({ length: dimensions }, (_, axis) => {
      let [low, high] = [Infinity, -Infinity];
      for (const city of range) {
        low = Math.min(low, points[city * dimensions + axis]);
        high = Math.max(high, points[city * dimensions + axis]);
      }
      return high - low;
    });
    return spreads.indexOf(Math.max(...spreads));
  }

  function build(from: number, to: number): number {
    const range = order.subarray(from, to);
    const middle = (from + to) >> 1;
    if (to - from <= LEAF) return Math.min(...range);
    const axis = widestAxis(range);
    range.sort((a, b) => points[a * dimensions + axis] - points[b * dimensions + axis] || a - b);
    axes[middle] = axis;
    cuts[middle] = points[order[middle] * dimensions + axis];
    firsts[middle] = Math.min(build(from, middle), build(middle, to));
    return firsts[middle];
  }

  function visit(city: number, query: Query, from: number, to: number, least: number): void {
    const middle = (from + to) >> 1;
    const isLeaf = to - from <= LEAF;
    if (!query.wants(least, isLeaf ? 0 : firsts[middle])) return;
    if (isLeaf) {
      for (let i = from; i < to; i++) if (order[i] !== city) query.offer(order[i], cities.distance(city, order[i]));
      return;
    }
    const gap = points[city * dimensions + axes[middle]] - cuts[middle];
    const across = Math.max(least, scale * Math.abs(gap) - slack);
    if (gap <= 0) {
      visit(city, query, from, middle, least);
      visit(city, query, middle, to, across);
    } else {
      visit(city, query, middle, to, least);
      visit(city, query, from, middle, across);
    }
  }

  build(0, cities.count);
  return (city, query) => visit(city, query, 0, cities.count, 0);
}

/** Points such that two cities whose points differ by g along any axis are at least scale·g − slack apart. */
interface Embedding {
  readonly dimensions: number;
  readonly points: Float64Array;
  readonly scale: number;
  readonly slack: number;
}

/** Less than the Earth's radius in either metric, in kilometres. An arc is longer than its chord. */
const RADIUS = 6350;

function embed(metric: CoordinateMetric): Embedding {
  const { kind, dimensions, coordinates } = metric;
  if (kind === "GEO" || kind === "GREAT_CIRCLE") {
    const points = Float64Array.from(onSphere(metric).flat());
    return { dimensions: 3, points, scale: RADIUS, slack: 1e-3 };
  }
  // TSPLIB rounds down by up to a half; an unrounded distance can only vanish when its square underflows.
  const slack = kind === "EUCLIDEAN" ? 1e-150 : 0.5;
  return { dimensions, points: coordinates, scale: (kind === "ATT" ? Math.sqrt(0.1) : 1) * (1 - 1e-9), slack };
}
