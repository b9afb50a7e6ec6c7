import { describe, expect, it } from "vitest";
import { C_RANGE } from "../../../model/dynamics.js";
import { matrixInstance } from "../../../optimized/instance/problem.js";
import { IMPROVEMENTS, SCHEMES } from "../../../optimized/trials/settings.js";
import { prepareTrials } from "../../../optimized/trials/trial.js";
import { tourClaims } from "../../../properties/claims/tour-claims.js";
import { coverageOf } from "../../../properties/generators/coverage.js";
import { total } from "../../../properties/grid.js";
import { generateCase } from "../../../properties/runner/case.js";
import { optimizedSubject as solver } from "../../../properties/subjects/optimized-subject.js";
import { exact, sum } from "../../../reference/arithmetic.js";
import { bestMove } from "../../../reference/extensions/three-opt.js";
import { exactDistances, nearest } from "../../../reference/paper/tours.js";

const SCOPE = { precision: "float64", maxCities: 300, explicitParameters: true, builtIn: true };

function cases(id, count) {
  const given = tourClaims.find((claim) => claim.id === id).given(SCOPE);
  return Array.from({ length: count }, (_, index) => generateCase(given, 1, id, index).value);
}

/** The names of the corners that no input reaches. */
const missed = (inputs, corners) => Object.keys(corners).filter((name) => !inputs.some(corners[name]));

describe("the cases for schemes and improvements", { timeout: 60_000 }, () => {
  const hasEnds = ({ chains, tour }) => chains.length === 1 && chains[0].length === tour.length;
  const CUTS = {
    "no link is cut": ({ chains, tour }) => `${chains}` === `${tour}` && tour[0] > tour.at(-1),
    "one chain holds every city": (cut) => hasEnds(cut) && `${cut.chains}` !== `${cut.tour}`,
    "every link is cut": ({ chains, tour }) => chains.length === tour.length,
    "chains and lone cities": ({ chains }) => chains.some((c) => c.length === 1) && chains.some((c) => c.length > 2),
    "only chains": ({ chains }) => chains.length > 1 && chains.every((c) => c.length > 1),
    "fixed edges": ({ fixedEdges }) => fixedEdges.length > 1,
  };

  it("reach each corner of the cut", () => {
    const cuts = cases("cut-agrees", 60).map((input) => ({ ...input, chains: solver.cut(input) }));
    expect(missed(cuts, CUTS)).toEqual([]);
  });

  it.each(["chains-partition-the-cities", "final-tour-holds-every-chain"])("reach them in the runs of %s", (id) => {
    const runs = cases(id, 100).map((input) => {
      const { chains, firstTour } = solver.divideAndConquer(input);
      return { ...input, chains, tour: firstTour };
    });
    expect(missed(runs, CUTS)).toEqual([]);
  });

  it("reach ties for the last of the τ places, and τ past the number of cities", () => {
    const sorted = (row) => row.toSorted((a, b) => a - b);
    const corners = {
      tie: ({ distances, tau }) =>
        distances.map(sorted).some((row) => row[tau] === row[tau + 1] && row[tau] < row.at(-1)),
      "τ = n − 1": ({ distances, tau }) => tau === distances.length - 1,
      "τ = n": ({ distances, tau }) => tau === distances.length,
    };
    expect(missed(cases("tau-distances-agree", 40), corners)).toEqual([]);
  });

  it("reach ties, near-ties and both ends of C's range in a selection", () => {
    const selections = cases("selection-picks-the-cheapest", 100).map(({ costs, C }) => {
      const [best, second = best.plus(1)] = costs.map((terms) => sum(terms.map(exact))).sort((a, b) => a.cmp(b));
      return { costs, C, best: Number(best), lead: Number(second.minus(best)) };
    });
    const corners = {
      tie: ({ lead }) => lead === 0,
      "a tie that rounding breaks": ({ lead, costs }) =>
        lead === 0 && new Set(costs.map((c) => total(c).toPrecision(12))).size < new Set(costs.map(total)).size,
      "a last bit": ({ lead, best }) => lead > 2 ** -60 * best && lead < 2 ** -50 * best,
      "less than a bit": ({ lead, best }) => lead > 0 && lead < 2 ** -60 * best,
      "a clear winner": ({ lead, best }) => lead > best / 10,
      two: ({ costs }) => costs.length === 2,
      "more than eight": ({ costs }) => costs.length > 8,
      huge: ({ best }) => best > 1e100,
      tiny: ({ best }) => best > 0 && best < 1e-100,
      "least C": ({ C }) => C === C_RANGE.min,
      "greatest C": ({ C }) => C === C_RANGE.max,
    };
    expect(missed(selections, corners)).toEqual([]);
  });

  it("reach every scheme with every improvement, and few, many or all edges fixed", () => {
    const trials = cases("trials-are-sound", 150);
    expect(new Set(trials.map(({ scheme, improve }) => scheme + improve)).size).toBe(
      SCHEMES.length * IMPROVEMENTS.length,
    );
    const corners = {
      none: ({ fixedEdges }) => fixedEdges.length === 0,
      some: ({ fixedEdges, tour }) => fixedEdges.length > 1 && fixedEdges.length < tour.length - 3,
      "all but one": ({ fixedEdges, tour }) => fixedEdges.length === tour.length - 1,
      all: ({ fixedEdges, tour }) => fixedEdges.length === tour.length,
    };
    expect(missed(trials, corners)).toEqual([]);
  });

  it.each(["neighbour-search-is-algorithm-1", "two-optimality-agrees", "trials-end-three-optimal"])(
    "reach matrices and all eleven metrics, in each of their dimensions, in %s",
    (id) => {
      const metrics = cases(id, 200).map(({ kind, points }) => `${kind} ${points?.[0].length}`);
      expect(new Set(metrics).size).toBe(13);
    },
  );

  it("reach duplicates, lines, a pole and the date line", () => {
    const inputs = cases("neighbour-search-is-algorithm-1", 200).filter(({ points }) => points);
    const onGlobe = ({ kind }) => kind === "GEO" || kind === "GREAT_CIRCLE";
    const globes = inputs.filter(onGlobe).flatMap(({ points }) => points);
    expect(globes.filter(([latitude, longitude]) => !(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180))).toEqual(
      [],
    );
    const corners = {
      duplicates: ({ points }) => new Set(points.map(String)).size < points.length,
      line: ({ points }) => points.every(([x, y], k) => y === points[0][1] && (k === 0 || x !== points[0][0])),
      "far from the origin": ({ points }) => points.flat().every((along) => along >= 1e9),
      pole: (input) => onGlobe(input) && input.points.every(([latitude]) => latitude >= 85),
      "date line": (input) =>
        onGlobe(input) &&
        input.points.every(([, longitude]) => Math.abs(longitude) >= 175) &&
        new Set(input.points.map(([, longitude]) => Math.sign(longitude))).size === 2,
    };
    expect(missed(inputs, corners)).toEqual([]);
  });

  it("are counted in a certificate by their metric and size, when they are points", () => {
    const points = [
      [0, 0],
      [1, 2],
      [3, 4],
    ];
    expect(coverageOf({ kind: "ATT", points })).toEqual({ labels: ["ATT coordinates"], cities: 3 });
  });

  it("hide moves whose t5 is the tenth nearest, and whose t3 is in no list", () => {
    const moves = cases("three-opt-searches-to-the-edge", 25).flatMap(({ distances, tour, fixedEdges }) => {
      const d = exactDistances(distances);
      const move = bestMove(d, tour, fixedEdges);
      return move ? [(k) => nearest(d, move.cities[k - 2], d.length).indexOf(move.cities[k - 1]) + 1] : [];
    });
    expect(missed(moves, { t5: (rankOf) => rankOf(5) === 10, t3: (rankOf) => rankOf(3) > 10 })).toEqual([]);
  });

  it("make multilevel join chains in groups below its top level", () => {
    const recursions = cases("multilevel-is-sound", 8).filter((input) => {
      const instance = matrixInstance(input.distances ?? solver.measure(input));
      const networks = [];
      prepareTrials(instance, { scheme: "multilevel", improve: "none" }).run(1, {
        network: (info) => void networks.push(info),
      });
      return networks.some(({ label, cities, positions }) => label === "group" && positions < cities);
    });
    expect(recursions.length).toBeGreaterThanOrEqual(6);
  });

  it("reach stable sets of several swaps, side by side and nested", () => {
    const made = (input) => {
      const { swaps, state } = solver.allSwaps(input);
      return swaps.filter((_, k) => state[k] === 1);
    };
    const pair = (related) => (swaps) => swaps.some((s) => swaps.some((t) => related(s, t)));
    const corners = {
      none: (swaps) => swaps.length === 0,
      "side by side": pair((s, t) => s.j < t.i),
      nested: pair((s, t) => s.i < t.i && t.j < s.j),
    };
    expect(missed(cases("all-swaps-ends-on-a-stable-set", 30).map(made), corners)).toEqual([]);
    expect(missed(cases("stable-swaps-go-together", 50).map(made), corners)).toEqual([]);
  });
});
