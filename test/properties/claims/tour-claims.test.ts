import { describe, expect, it } from "vitest";
import { twoOpt } from "../../../optimized/api.js";
import { tourClaims } from "../../../properties/claims/tour-claims.js";
import { grid, mapGrid, total } from "../../../properties/grid.js";
import { certify } from "../../../properties/runner/certify.js";
import { optimizedSubject as good } from "../../../properties/subjects/optimized-subject.js";
import { applySwaps } from "../../../reference/extensions/all-swaps.js";
import { WRONG_TWO_OPTS } from "./paper/wrong-two-opts.js";
import { SITES } from "./solver/planted-faults.js";

async function put(id, changes = {}, runs = 100) {
  return (await certify({ ...good, ...changes }, { seed: 1, runs, claims: [id] })).claims[0];
}

/** The operation, with some of its answer replaced. */
const amended = (op, amend) => ({
  [op]: (request) => {
    const answer = good[op](request);
    return { ...answer, ...amend(answer, request) };
  },
});
/** The operation, asked something else. */
const misled = (op, change) => ({ [op]: (request) => good[op]({ ...request, ...change(request) }) });
const unfixed = () => ({ fixedEdges: [] });
const distancesOf = (request) => request.distances ?? good.measure(request);
const lengthOf = (d, tour) => total(tour.map((city, i) => d[city][tour[(i + 1) % tour.length]]));
const firstLeast = (values) => values.indexOf(Math.min(...values));
const lastOfATie = { select: ({ costs, C }) => costs.length - 1 - good.select({ costs: costs.toReversed(), C }) };
const roundedSums = { select: ({ costs }) => firstLeast(costs.map(total)) };
const backwards = (matrix) => matrix.map((row) => row.toReversed()).reverse();

/** The solver, but a city's tenth nearest seems far away to it, unless that would begin a move. */
function withListsOfNine(request) {
  const tenth = request.distances.map(
    (row, x) => [...row.keys()].filter((y) => y !== x).sort((y, z) => row[y] - row[z])[9],
  );
  const seen = (d, x, y) => (d > 10 && (tenth[x] === y || tenth[y] === x) ? 100 : d);
  return good.threeOpt({ ...request, distances: mapGrid(request.distances, seen) });
}

const WRONG = [
  [
    "conflicts-agree",
    "swaps that share a link go together",
    { conflict: (pair) => pair.first.j !== pair.second.i && good.conflict(pair) },
    /misjudged/,
  ],
  ["selection-is-simulated", "another C", misled("selectionRun", ({ C }) => ({ C: C * (1 + 1e-6) })), /^After step/],
  [
    "swap-is-simulated",
    "a run that jumps to its end",
    { swapRun: (request) => good.swapRun(request).filter((_, t, all) => t % (all.length - 1) === 0) },
    /^After step 1/,
  ],
  [
    "long-tours-end-two-optimal",
    "a lost reversal",
    { threeOpt: (request) => applySwaps(good.threeOpt(request), [{ i: 9, j: 99 }]) },
    /Reversing|swap|2-opt/,
  ],
  [
    "tau-distances-agree",
    "one neighbour too many",
    misled("tauDistances", ({ tau }) => ({ tau: tau + 1 })),
    /^τ-distance\[/,
  ],
  [
    "tau-distances-agree",
    "ties to the higher index",
    { tauDistances: ({ distances, tau }) => backwards(good.tauDistances({ distances: backwards(distances), tau })) },
    /^τ-distance\[/,
  ],
  ["cut-agrees", "a cut through fixed edges", misled("cut", unfixed), /not the chains/],
  [
    "chains-partition-the-cities",
    "lone cities left out",
    amended("divideAndConquer", ({ chains }) => ({ chains: chains.filter((chain) => chain.length > 1) })),
    /^Along the chains, city \d is never visited/,
  ],
  [
    "chains-partition-the-cities",
    "no cut at all",
    amended("divideAndConquer", ({ firstTour }) => ({ chains: [firstTour] })),
    /not the cut of phase 1/,
  ],
  [
    "chains-partition-the-cities",
    "a city lost in phase 1",
    amended("divideAndConquer", ({ firstTour }) => ({ firstTour: firstTour.slice(1) })),
    /^Phase 1's result is no tour/,
  ],
  [
    "final-tour-holds-every-chain",
    "2-opt after phase 2",
    amended("divideAndConquer", ({ tour }, { distances, fixedEdges }) => ({
      tour: twoOpt(distances, tour, { fixedEdges }),
    })),
    /^Phase 2's result lacks the link \d–\d/,
  ],
  [
    "final-tour-holds-every-chain",
    "fixed edges ignored",
    misled("divideAndConquer", unfixed),
    /^Phase 2's result lacks/,
  ],
  [
    "final-tour-holds-every-chain",
    "a city lost",
    amended("divideAndConquer", ({ tour }) => ({ tour: tour.slice(1) })),
    /is no tour: city \d is never visited/,
  ],
  ["selection-picks-the-cheapest", "rounded sums", roundedSums, /first of the cheapest/],
  ["selection-picks-the-cheapest", "the last of a tie", lastOfATie, /first of the cheapest/],
  ["selection-agrees", "the next candidate", { select: (request) => good.select(request) + 1 }, /another candidate/],
  ["theorem-1-is-a-selection", "the last of a tie", lastOfATie, /not Theorem 1's tour/],
  ["theorem-1-is-a-selection", "a swap that is never made", { swap: () => [0, 1, 2, 3] }, /four-city network/],
  [
    "three-opt-is-optimal",
    "2-opt alone",
    { threeOpt: ({ distances, tour, fixedEdges }) => twoOpt(distances, tour, { fixedEdges }) },
    /^The move through cities (\d+, ){5}\d+ gains \d/,
  ],
  [
    "three-opt-is-optimal",
    "no move at all",
    { threeOpt: ({ tour }) => tour },
    /^Reversing positions \d to \d of the result gains \d/,
  ],
  ["three-opt-is-optimal", "fixed edges ignored", misled("threeOpt", unfixed), /^The improved tour lacks/],
  ["three-opt-searches-to-the-edge", "lists of nine", { threeOpt: withListsOfNine }, /^The move through/],
  ["stable-swaps-go-together", "fixed edges ignored", misled("allSwaps", unfixed), /not the swaps that gain/],
  [
    "stable-swaps-go-together",
    "no inhibition",
    amended("allSwaps", ({ state }) => ({ state: state.map(() => 1) })),
    /no stable vertex/,
  ],
  ["all-swaps-ends-on-a-stable-set", "fixed edges ignored", misled("allSwaps", unfixed), /not the swaps that gain/],
  [
    "all-swaps-ends-on-a-stable-set",
    "one winner only",
    amended("allSwaps", ({ state }) => ({ state: state.map((_, k) => Number(k === state.indexOf(1))) })),
    /not end on a stable point/,
  ],
  [
    "all-swaps-ends-on-a-stable-set",
    "outputs beyond 1",
    amended("allSwaps", ({ state }) => ({ state: state.map((v) => 2 * v) })),
    /not end on a stable point/,
  ],
  [
    "all-swaps-ends-on-a-stable-set",
    "outer swaps applied first",
    amended("allSwaps", ({ swaps, state }, { tour }) => ({
      tour: swaps.reduce((before, swap, k) => (state[k] ? applySwaps(before, [swap]) : before), tour),
    })),
    /^The tour after the swaps lacks/,
  ],
  ["trials-are-sound", "fixed edges ignored", misled("trial", unfixed), /^The scheme's result lacks/],
  [
    "trials-are-sound",
    "an improvement through fixed edges",
    amended("trial", ({ tour }, request) => {
      const improved = twoOpt(distancesOf(request), tour);
      return { tour: improved, length: lengthOf(distancesOf(request), improved) };
    }),
    /^The improved tour lacks/,
  ],
  [
    "trials-are-sound",
    "a length in single precision",
    amended("trial", ({ length }) => ({ length: Math.fround(length) })),
    /^trial\.length/,
  ],
  [
    "trials-are-sound",
    "one length for both tours",
    amended("trial", ({ length }) => ({ networkLength: length })),
    /^trial\.networkLength/,
  ],
  [
    "trials-are-sound",
    "an improvement that lengthens",
    amended("trial", (it) => ({
      tour: it.networkTour,
      length: it.networkLength,
      networkTour: it.tour,
      networkLength: it.length,
    })),
    /^Improvement lengthened the tour by \d/,
  ],
  [
    "multilevel-is-sound",
    "a city lost beyond two groups",
    amended("trial", ({ networkTour }) => ({
      networkTour: networkTour.length > 16 ? networkTour.slice(1) : networkTour,
    })),
    /^The scheme's result is no tour/,
  ],
  [
    "neighbour-search-is-algorithm-1",
    "a search that takes all coordinates for Euclidean",
    amended("trial", ({ networkTour }, request) => ({
      tour: twoOpt(distancesOf({ ...request, kind: "EUCLIDEAN" }), networkTour, { fixedEdges: request.fixedEdges }),
    })),
    /not Algorithm 1's/,
  ],
  [
    "two-optimality-agrees",
    "small gains overlooked",
    {
      isTwoOptimal: (request) => {
        const d = distancesOf(request);
        return (
          lengthOf(d, twoOpt(d, request.tour, { fixedEdges: request.fixedEdges })) >= 0.999 * lengthOf(d, request.tour)
        );
      },
    },
    /^The tour \d+ \d.* is misjudged/,
  ],
  ["two-optimality-agrees", "fixed edges ignored", misled("isTwoOptimal", unfixed), /misjudged/],
  ["trials-end-three-optimal", "2-opt alone", misled("trial", () => ({ improve: "2-opt" })), /^The move through/],
];

describe("the claims about schemes and improvements", { timeout: 60_000 }, () => {
  it.each(tourClaims.map(({ id }) => id))("%s holds for the solver", async (id) => {
    expect(await put(id, {}, 30)).toMatchObject({ status: "passed" });
  });

  it("each have a wrong subject", () => {
    const tried = [...WRONG, ...SITES.flatMap(([, , ...faults]) => faults), ...WRONG_TWO_OPTS].map(([id]) => id);
    expect(tourClaims.map(({ id }) => id).filter((id) => !tried.includes(id))).toEqual([]);
  });

  it.each(WRONG)("%s catches %s", async (id, _, changes, message) => {
    const { status, counterexample } = await put(id, changes);
    expect(status).toBe("failed");
    expect(counterexample.message).toMatch(message);
  });

  it("shrink a wrong cut to four cities, one fixed edge and one-digit distances", async () => {
    const { input } = (await put("cut-agrees", misled("cut", unfixed))).counterexample;
    expect(input.fixedEdges).toHaveLength(1);
    expect(mapGrid(input.distances, (d) => `${d}`.length)).toEqual(grid(4, 4, () => 1));
  });

  it("shrink a wrong trial on coordinates to four whole points", async () => {
    const long = amended("trial", ({ length }, { points }) => ({ length: points ? length + 1 : length }));
    const { input } = (await put("trials-are-sound", long)).counterexample;
    expect(input.points.length).toBeLessThanOrEqual(4);
    expect(input.points.flat().every(Number.isInteger)).toBe(true);
    expect(input.fixedEdges).toEqual([]);
  });

  it("shrink a wrong selection to two candidates that cost nothing", async () => {
    const { input } = (await put("selection-picks-the-cheapest", lastOfATie)).counterexample;
    expect([input.C, input.costs.map(total)]).toEqual([1, [0, 0]]);
  });
});
