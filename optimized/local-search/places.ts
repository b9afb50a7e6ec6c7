/**
 * Iterated 3-opt for instances in which cities share a place. The cities of one place fill each other's neighbour
 * lists, and a kick seldom reaches from one place to the next, so the kicks are made on a tour of the places.
 */

import type { Edge } from "../../model/instance.js";
import { type Cities, citiesOf, tourLength } from "../distances/cities.js";
import { Links } from "../instance/links.js";
import { ROUNDING, type SearchContext, type SearchObserver, searchContext } from "./search.js";
import { type ThreeOptSettings, threeOpt } from "./three-opt.js";

/** Fewer repeated cities than this share do no harm, and are treated like any others. */
const MIN_SHARE_OF_REPEATS = 0.01;

export interface Places {
  /** The cities at each place, in ascending order. The first stands for the place. */
  readonly members: readonly (readonly number[])[];
  /** The instance that has one city for each place. */
  readonly context: SearchContext;
}

/**
 * The places of an instance, or undefined if few cities are repeats. Cities share a place when they have the same
 * coordinates, or the same row of the matrix. A city with a fixed link counts as a place of its own.
 */
export function findPlaces({ cities, fixed }: SearchContext): Places | undefined {
  const { count, metric } = cities;
  const [values, width] =
    metric.kind === "EXPLICIT" ? [metric.distances, count] : [metric.coordinates, metric.dimensions];
  const compare = (a: number, b: number): number => {
    let order = 0;
    for (let k = 0; k < width && order === 0; k++) order = values[a * width + k] - values[b * width + k];
    return order;
  };
  const all = [...Array(count).keys()];
  const members = all.filter((city) => fixed.degree(city) > 0).map((city) => [city]);
  const free = all.filter((city) => fixed.degree(city) === 0).sort(compare);
  for (const [k, city] of free.entries()) {
    if (k > 0 && compare(free[k - 1], city) === 0) members[members.length - 1].push(city);
    else members.push([city]);
  }
  if (count - members.length < MIN_SHARE_OF_REPEATS * count) return undefined;

  const firsts = members.map(([city]) => city);
  const placeOf = new Map<number | undefined, number>(firsts.map((city, place) => [city, place]));
  const links = fixed
    .chains()
    .flatMap((chain) => chain.slice(1).map((city, k) => [placeOf.get(chain[k]), placeOf.get(city)] as Edge));
  return { members, context: searchContext(only(cities, firsts), new Links(firsts.length, links)) };
}

function only({ metric, distance }: Cities, kept: readonly number[]): Cities {
  const cities = kept.length;
  if (metric.kind === "EXPLICIT") {
    const distances = new Float64Array(cities ** 2).map((_, k) =>
      distance(kept[Math.floor(k / cities)], kept[k % cities]),
    );
    return citiesOf({ cities, metric: { ...metric, distances } });
  }
  const { dimensions: axes, coordinates: all } = metric;
  const coordinates = new Float64Array(cities * axes).map(
    (_, k) => all[kept[Math.floor(k / axes)] * axes + (k % axes)],
  );
  return citiesOf({ cities, metric: { ...metric, coordinates } });
}

/** As `threeOpt`, but the kicks see each place as one city. The result is optimal in the same sense, over all cities. */
export function threeOptOverPlaces(
  context: SearchContext,
  { members, context: placesContext }: Places,
  start: Int32Array,
  settings: ThreeOptSettings,
): Int32Array {
  const { observer } = settings;
  const withoutKicks = { ...settings, kicks: 0 };
  const optimal = threeOpt(context, start, withoutKicks);

  const placeOf = new Int32Array(start.length).fill(-1);
  for (const [place, [first]] of members.entries()) placeOf[first] = place;
  const ofPlaces: SearchObserver = {
    selection: observer?.selection,
    change:
      observer?.change &&
      ((change, places) =>
        observer.change?.(
          change,
          places.map((place) => members[place][0]),
        )),
  };
  const merged = optimal.map((city) => placeOf[city]).filter((place) => place >= 0);
  ofPlaces.change?.("merged", merged);
  const kicked = threeOpt(placesContext, merged, { ...settings, observer: ofPlaces });

  // Where the triangle inequality fails, a tour can gain by returning to a place, so the spread tour may be longer.
  const spread = Int32Array.from([...kicked].flatMap((place) => members[place]));
  const [length, before] = [tourLength(context.cities, spread), tourLength(context.cities, optimal)];
  const better = length * (1 + start.length * ROUNDING) < before ? spread : optimal;
  observer?.change?.("spread", better);
  return threeOpt(context, better, { ...withoutKicks, onProgress: () => settings.onProgress?.(settings.kicks) });
}
