import type { Instance } from "../../model/instance.js";
import { allSwaps, cut, divideAndConquer, select, tauDistances, threeOpt } from "../../optimized/api.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { matrixInstance } from "../../optimized/instance/problem.js";
import { conflict } from "../../optimized/local-search/all-swaps.js";
import { FourCityNetwork, SelectionNetwork } from "../../optimized/local-search/selection-network.js";
import { isTwoOptimal } from "../../optimized/local-search/two-opt.js";
import { prepareTrials } from "../../optimized/trials/trial.js";
import { grid } from "../grid.js";
import type { Fixed, Places, TourOperations } from "../tour-operations.js";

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
  trial: ({ scheme, improve, C, seed, ...given }) => prepareTrials(instanceOf(given), { scheme, improve, C }).run(seed),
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
  conflict: ({ first, second }) => conflict(first, second),
  allSwaps: ({ distances, tour, fixedEdges }) => allSwaps(distances, tour, { fixedEdges }),
};

function instanceOf(given: Places & Fixed): Instance {
  if ("distances" in given) return matrixInstance(given.distances, given.fixedEdges);
  const { kind, points, fixedEdges } = given;
  const dimensions = points[0].length === 3 ? 3 : 2;
  const coordinates = Float64Array.from(points.flat());
  return { name: kind, cities: points.length, metric: { kind, dimensions, coordinates }, fixedEdges };
}
