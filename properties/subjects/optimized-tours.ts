import { DEFAULT_C } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import {
  allSwaps,
  cut,
  divideAndConquer,
  select,
  swap,
  tauDistances,
  threeOpt,
  trial,
  twoOpt,
} from "../../optimized/api.js";
import { faceOf } from "../../optimized/basins/face.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { Neighbours } from "../../optimized/distances/neighbours.js";
import { fixedLinks } from "../../optimized/instance/links.js";
import { matrixInstance, type Problem } from "../../optimized/instance/problem.js";
import { conflict } from "../../optimized/local-search/all-swaps.js";
import { type Change, type SearchObserver, searchContext } from "../../optimized/local-search/search.js";
import { FourCityNetwork, SelectionNetwork } from "../../optimized/local-search/selection-network.js";
import { threeOpt as threeOptOn } from "../../optimized/local-search/three-opt.js";
import { isTwoOptimal, twoOpt as twoOptInPlace } from "../../optimized/local-search/two-opt.js";
import { field, saddle } from "../../optimized/network/api.js";
import { solve } from "../../optimized/solve.js";
import type { Progress } from "../../optimized/trials/progress.js";
import { chooseSettings, memoryNeeded } from "../../optimized/trials/settings.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { grid } from "../grid.js";
import type { Fixed, GivenCities, Near, Reported, TourOperations } from "../tour-operations.js";
import { solveWithFailures, watchSolve } from "./watch-solve.js";

/** The built-in solver's schemes and improvements. */
export const optimizedTours: TourOperations = {
  tauDistances: ({ distances, tau }) => tauDistances(distances, tau),
  cut: ({ distances, tour, tau, fixedEdges }) => cut(distances, tour, tau, fixedEdges),
  divideAndConquer: ({ distances, tau, C, seed, fixedEdges }) =>
    divideAndConquer(distances, { tau, C, seed, fixedEdges }),
  measure: (points) => {
    const { count, distance } = citiesOf(instanceOf({ ...points, fixedEdges: [] }));
    return grid(count, count, distance);
  },
  trial: ({ scheme, improve, C, seed, ...given }) =>
    "distances" in given
      ? trial(given.distances, { scheme, improve, C, seed, fixedEdges: given.fixedEdges })
      : prepareTrials(instanceOf(given), { scheme, improve, C }).run(seed),
  solve: async ({ options, ...given }) => {
    const reports: Reported[] = [];
    const onProgress = ({ finished, best }: Progress): void => void reports.push({ finished, best: best?.seed });
    const { signal } = new AbortController();
    return { ...(await solve(problemOf(given), { ...options, signal, onProgress })), reports };
  },
  stages: (request) => {
    const reports: { stage: string; fraction?: number }[] = [];
    const progress = (stage: string, fraction?: number): void => void reports.push({ stage, fraction });
    prepareTrials(instanceOf(request), request.options).run(request.options.seed ?? 1, { progress });
    return reports;
  },
  watchSolve: (request) => watchSolve(instanceOf(request), request),
  solveWithFailures: (request) => solveWithFailures(instanceOf(request), request),
  countLookups: ({ tour, ...points }) => {
    const cities = citiesOf(instanceOf({ ...points, fixedEdges: [] }));
    let lookups = 0;
    const distance = (a: number, b: number): number => {
      lookups++;
      return cities.distance(a, b);
    };
    const context = searchContext({ ...cities, distance }, fixedLinks(cities.count, []));
    const lists = lookups;
    const passes = 1 + twoOptInPlace(context, Int32Array.from(tour), { C: DEFAULT_C });
    return { lists, twoOpt: lookups - lists, passes };
  },
  chooseSettings: ({ cities, options }) => chooseSettings(inALine(cities, []), options),
  memoryNeeded: ({ cities, fixedEdges, options }) => memoryNeeded(inALine(cities, fixedEdges), options),
  neighbours: ({ width, radii, ...places }) => {
    const neighbours = new Neighbours(citiesOf(instanceOf({ ...places, fixedEdges: [] })), width);
    const found = (count: number): Near["within"] =>
      Array.from({ length: count }, (_, k) => [neighbours.found[k], neighbours.foundDistances[k]]);
    return radii.map((radius, city) => ({
      nearest: found(neighbours.listedWithin(city, Infinity)),
      within: found(neighbours.within(city, radius)),
    }));
  },
  refusal: async ({ name, args }) => {
    const functions = {
      solve,
      trial,
      cut,
      tauDistances,
      swap,
      select,
      twoOpt,
      threeOpt,
      allSwaps,
      field,
      saddle,
      faceOf,
    };
    try {
      await Reflect.apply(functions[name], undefined, args);
      return undefined;
    } catch (error) {
      if (error instanceof HopfieldError) return `${error.code}: ${error.message}`;
      throw error;
    }
  },
  isTwoOptimal: (given) => isTwoOptimal(citiesOf(instanceOf(given)), given.tour, given.fixedEdges),
  select: ({ costs, C }) => select(costs, { C }),
  selectionRun: ({ costs, C }) => {
    const path: number[][] = [];
    const network = new SelectionNetwork(costs.length, costs[0].length, C, (outputs) => path.push([...outputs]));
    network.lengths.set(costs.flat());
    network.select();
    return path;
  },
  swapRun: ({ network: { distances: d, C } }) => {
    const path: number[][] = [];
    new FourCityNetwork(C, (outputs) => path.push([...outputs])).swaps(d[1][2], d[0][3], d[1][3], d[0][2]);
    return path;
  },
  threeOpt: ({ distances, tour, C, kicks, seed, fixedEdges }) =>
    threeOpt(distances, tour, { C, kicks, seed, fixedEdges }),
  threeOptChanges: ({ distances, tour, fixedEdges, ...settings }) => {
    const context = searchContext(citiesOf(matrixInstance(distances)), fixedLinks(tour.length, fixedEdges));
    const changes: { change: Change; tour: number[] }[] = [];
    const observer: SearchObserver = { change: (change, after) => changes.push({ change, tour: Array.from(after) }) };
    threeOptOn(context, Int32Array.from(tour), { ...settings, observer });
    return changes;
  },
  conflict: ({ first, second }) => conflict(first, second),
  allSwaps: ({ distances, tour, fixedEdges }) => allSwaps(distances, tour, { fixedEdges }),
};

function instanceOf(given: GivenCities & Fixed): Instance {
  if ("distances" in given) return matrixInstance(given.distances, given.fixedEdges);
  const { kind, points, fixedEdges } = given;
  const dimensions = points[0].length === 3 ? 3 : 2;
  const coordinates = Float64Array.from(points.flat());
  return { name: kind, cities: points.length, metric: { kind, dimensions, coordinates }, fixedEdges };
}

/** An instance of so many cities, each in a place of its own. */
function inALine(cities: number, fixedEdges: Fixed["fixedEdges"]): Instance {
  return instanceOf({ kind: "EUC_2D", points: grid(cities, 2, (x) => x), fixedEdges });
}

/** The plain arrays that a caller of `solve` would give, where they can say the same as the instance. */
function problemOf(given: GivenCities & Fixed): Problem | Instance {
  const instance = instanceOf(given);
  const chains = fixedLinks(instance.cities, instance.fixedEdges).chains();
  if (chains.length === 0) return instance;
  if ("distances" in given) return { distances: given.distances, chains };
  const { kind, points: coordinates } = given;
  if (kind === "EUCLIDEAN") return { coordinates, chains };
  return kind === "GREAT_CIRCLE" ? { coordinates, chains, metric: "great-circle" } : instance;
}
