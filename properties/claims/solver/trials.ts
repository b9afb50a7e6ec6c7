/** Whole trials of the built-in solver: their tours, their lengths, and their 2-opt on coordinates. */

import type { Decimal } from "decimal.js";
import type { Arbitrary } from "fast-check";
import { DEFAULT_C } from "../../../model/dynamics.js";
import type { Edge } from "../../../model/instance.js";
import type { Matrix, Tour } from "../../../model/network.js";
import { IMPROVEMENTS, SCHEMES } from "../../../optimized/trials/settings.js";
import { greatest } from "../../../reference/arithmetic.js";
import { applySwaps } from "../../../reference/extensions/all-swaps.js";
import { exactDistances, isAmong } from "../../../reference/paper/tours.js";
import { swapsOf, twoOpt } from "../../../reference/paper/two-opt.js";
import { type Claim, claim, listing } from "../../claim.js";
import { checkImproved, checkThreeOptimal, exactLength, greatestGain, runTrial } from "../../compare/tours.js";
import { allWithin, checkSame, gamma } from "../../compare/within.js";
import type { Draws, Range } from "../../generators/draws.js";
import { drawRunSettings, instances } from "../../generators/tours.js";
import { watchedTrials } from "../../generators/watched-trials.js";
import { mapGrid } from "../../grid.js";
import { allOf, broken, HELD, type Outcome } from "../../outcome.js";
import type { FailingRequest, TrialSettings, WatchRequest } from "../../tour-operations.js";

const SOUND = "keeps the fixed edges and gives a tour of the length that it reports, which no improvement lengthens";

export const trialsAreSound = soundTrials("trials-are-sound", "Every scheme", SCHEMES, { min: 3, max: 12 }, 0.5);

/** Groups hold at most 8 pieces, and a level about halves their number: 40 lone cities need three levels or more. */
export const multilevelIsSound = soundTrials(
  "multilevel-is-sound",
  "Over several levels, multilevel",
  ["multilevel"],
  { min: 20, max: 70 },
  0.04,
);

function soundTrials(
  id: string,
  who: string,
  schemes: readonly TrialSettings["scheme"][],
  cities: Range,
  weight: number,
): Claim {
  return claim({
    id,
    statement: `${who} ${SOUND}.`,
    source: "docs/theory/schemes.md",
    needs: ["measure", "trial"],
    minCities: cities.min,
    weight,
    given: (scope) =>
      instances(scope, cities, (draw, n) => ({
        scheme: draw.pick(schemes),
        // Kicks are costly on many cities, and other claims try them there.
        improve: draw.pick(IMPROVEMENTS.filter((improve) => n <= 30 || improve !== "iterated-3-opt")),
        ...drawRunSettings(draw),
      })),
    check: (subject, input, { precision }) =>
      runTrial(subject, input, ({ networkTour, networkLength, tour, length }, distances) => {
        const lengths = { networkLength: exactLength(distances, networkTour), length: exactLength(distances, tour) };
        // A sum of n terms that are not negative, in any order, and the exact value's own rounding to a double.
        const share = gamma(tour.length, precision);
        const bounds = { networkLength: share * Number(lengths.networkLength), length: share * Number(lengths.length) };
        return allOf([
          allWithin("trial", { networkLength, length }, lengths, bounds),
          checkImproved(distances, { ...input, tour: networkTour }, tour),
        ]);
      }),
  });
}

/** Beyond 11 cities, a list of the 10 nearest leaves some out. */
const CITIES = { min: 12, max: 32 };

/** Multilevel is the cheapest way to a first tour. */
function drawTwoOpt(draw: Draws): TrialSettings {
  return { scheme: "multilevel", improve: "2-opt", ...drawRunSettings(draw) };
}

/** With a length of −dU, a fixed link is one that no swap gains by cutting. */
function pinned(d: Matrix<Decimal>, fixedEdges: readonly Edge[]): Matrix<Decimal> {
  const pin = greatest(d.flat()).neg();
  return mapGrid(d, (distance, x, y) => (isAmong([x, y], fixedEdges) ? pin : distance));
}

export const neighbourSearchIsAlgorithm1 = claim({
  id: "neighbour-search-is-algorithm-1",
  statement: "On coordinates of every metric, and with fixed edges, a trial's 2-opt gives Algorithm 1's very tour.",
  source: "Algorithm 1, docs/theory/schemes.md",
  needs: ["measure", "trial"],
  minCities: CITIES.min,
  weight: 0.15,
  given: (scope) => instances(scope, CITIES, drawTwoOpt),
  check: (subject, input) =>
    runTrial(subject, input, ({ networkTour, tour }, distances) => {
      const expected = twoOpt(pinned(exactDistances(distances), input.fixedEdges), networkTour);
      return checkSame("The tour is not Algorithm 1's, from the scheme's tour.", expected, tour);
    }),
});

export const twoOptimalityAgrees = claim({
  id: "two-optimality-agrees",
  statement:
    "On coordinates and on matrices, a tour is called 2-optimal just when no swap of links that are not fixed gains.",
  source: "docs/theory/schemes.md",
  needs: ["measure", "trial", "isTwoOptimal"],
  minCities: CITIES.min,
  weight: 0.15,
  given: (scope) => instances(scope, CITIES, drawTwoOpt),
  check: (subject, input) =>
    runTrial(subject, input, async (trial, distances) => {
      const d = exactDistances(distances);
      // The hardest tours to judge are those that the least harmful swaps make of a 2-optimal one.
      const mildest = swapsOf(d, trial.tour, input.fixedEdges).sort((s, t) => t.gain.cmp(s.gain));
      const spoilt = mildest.slice(0, 3).map((swap) => applySwaps(trial.tour, [swap]));
      const outcomes: Outcome[] = [];
      for (const tour of [trial.tour, ...spoilt, input.tour]) {
        const expected = greatestGain(distances, tour, input.fixedEdges) === undefined;
        const actual = await subject.isTwoOptimal({ ...input, tour });
        outcomes.push(checkSame(`The tour ${tour.join(" ")} is misjudged.`, expected, actual));
      }
      return allOf(outcomes);
    }),
});

export const trialsEndThreeOptimal = claim({
  id: "trials-end-three-optimal",
  statement:
    "On matrices and on coordinates of every metric, the tour that a trial's 3-opt returns is 2-optimal, and no move of its neighbourhood shortens it.",
  source: "docs/theory/beyond-the-paper.md",
  needs: ["measure", "trial"],
  minCities: CITIES.min,
  weight: 0.08,
  given: (scope) =>
    instances(scope, CITIES, (draw) => ({
      ...drawTwoOpt(draw),
      improve: draw.pick(["3-opt", "3-opt", "iterated-3-opt"] as const),
    })),
  check: (subject, input) =>
    runTrial(subject, input, ({ networkTour, tour }, distances) =>
      checkThreeOptimal(distances, { ...input, tour: networkTour }, tour),
    ),
});

/** The cycle as `solve` writes it: from city 0, towards the lower of that city's two neighbours. */
function asWritten(tour: Tour): Tour {
  const [forwards, backwards] = [tour, tour.toReversed()].map((way) =>
    way.map((_, i) => way[(way.indexOf(0) + i) % way.length]),
  );
  return forwards[1] <= backwards[1] ? forwards : backwards;
}

export const solveReturnsTheBestTrial = claim({
  id: "solve-returns-the-best-trial",
  statement:
    "On any number of threads, solve runs one trial for each seed in turn, and returns the first of the shortest.",
  source: "docs/how-to/solve.md",
  needs: ["solve", "trial"],
  minCities: 4,
  ...listing((scope) => {
    const small = instances(scope, { min: 4, max: 10 }, (draw) => ({
      options: {
        scheme: draw.pick(SCHEMES),
        improve: draw.pick(IMPROVEMENTS),
        ...drawRunSettings(draw),
        trials: draw.whole(1, 4),
        threads: draw.whole(1, 3),
      },
    }));
    // Beyond 200 cities the trials go to worker threads. Most links are fixed, so that a trial is still quick.
    const options = { scheme: "multilevel", improve: "2-opt", trials: 3, threads: 2 } as const;
    const inWorkers = watchedTrials({ cities: 201, fixed: 190, options });
    return [...Array(16).fill(small), ...(scope.maxCities > 200 ? [inWorkers] : [])] as Arbitrary<WatchRequest>[];
  }),
  check: async (subject, request) => {
    const { scheme = "auto", improve = "none", C = DEFAULT_C, seed: first = 1, trials: count = 1 } = request.options;
    const { trials, failures, reports, ...best } = await subject.solve(request);
    const seeds = Array.from({ length: count }, (_, k) => first + k);
    const listed = allOf([
      checkSame(
        "These are not the trials that were asked for.",
        [seeds, []],
        [trials.map(({ seed }) => seed), failures],
      ),
      checkSame(
        "Progress does not count the trials.",
        seeds.map((_, k) => k + 1),
        [...new Set(reports.map(({ finished }) => finished))].filter(Boolean),
      ),
      checkSame("The last report of progress does not hold the best trial.", best.seed, reports.at(-1)?.best),
    ]);
    if (listed.kind === "broken") return listed;
    const alone = await Promise.all(seeds.map((seed) => subject.trial({ ...request, scheme, improve, C, seed })));
    const shortest = trials.findIndex(({ length }) => trials.every((other) => length <= other.length));
    const lengthsOf = ({ length, networkLength }: { length: number; networkLength: number }): number[] => [
      length,
      networkLength,
    ];
    // The same n distances are added in two orders.
    const bounds = alone.map((trial) => lengthsOf(trial).map((length) => 2 * gamma(trial.tour.length) * length));
    return allOf([
      allWithin("The lengths of trial", trials.map(lengthsOf), alone.map(lengthsOf), bounds),
      checkSame(
        "The result is not that of the first of the shortest trials.",
        [
          seeds[shortest],
          ...lengthsOf(trials[shortest]),
          asWritten(alone[shortest].tour),
          asWritten(alone[shortest].networkTour),
        ],
        [best.seed, ...lengthsOf(best), best.tour, best.networkTour],
      ),
    ]);
  },
});

export const progressOnlyRises = claim({
  id: "progress-only-rises",
  statement:
    "A trial reports multilevel and its improvement as stages, and the share of multilevel or of the kicks that is done rises from 0 to at most 1.",
  source: "docs/how-to/solve.md",
  needs: ["stages"],
  minCities: 24,
  ...listing(() =>
    IMPROVEMENTS.flatMap((improve) => [
      watchedTrials({ cities: 24, given: "unrelated distances", options: { scheme: "multilevel", improve } }),
      watchedTrials({ cities: 20, places: 19, given: "unrelated distances", options: { scheme: "classic", improve } }),
    ]),
  ),
  check: async (subject, request) => {
    const { scheme, improve } = request.options;
    const reports = await subject.stages(request);
    const stages = [...new Set(reports.map(({ stage }) => stage))];
    const checkShares = (name: string): Outcome => {
      const shares = reports.filter(({ stage }) => stage === name).map(({ fraction }) => fraction ?? Number.NaN);
      const rises =
        shares[0] === 0 && shares.some(Boolean) && shares.every((share, k) => share <= (shares[k + 1] ?? 1));
      if (name === "multilevel" || name === "iterated-3-opt") {
        return rises
          ? HELD
          : broken(`The share of ${name} that is done is wrong.`, "a rise from 0 to at most 1", shares);
      }
      return checkSame(`${name} cannot know its share.`, [], shares.filter(Number.isFinite));
    };
    const expected: unknown[] = [scheme, improve].filter((stage) => stage !== "classic" && stage !== "none");
    return allOf([checkSame("The stages are not those of the trial.", expected, stages), ...stages.map(checkShares)]);
  },
});

export const failedTrialsAreReported = claim({
  id: "failed-trials-are-reported",
  statement:
    "A trial whose network gives up is reported as failed and gives no tour, also when solve goes on from stored trials.",
  source: "docs/how-to/solve.md",
  needs: ["solveWithFailures"],
  minCities: 7,
  // Every choice of failures among three trials, with from none to all of the trials stored.
  ...listing(() => {
    const threeTrials = (
      cities: number,
      improve: "none" | "2-opt",
      failing: number[],
      stored: number,
    ): Arbitrary<FailingRequest> =>
      watchedTrials({ cities, options: { improve, seed: 1, trials: 3 } }).map((request) => ({
        ...request,
        failing,
        stored,
      }));
    return [
      ...[[], [1], [2], [3], [1, 2], [1, 3], [2, 3], [1, 2, 3]].flatMap((failing) =>
        [0, 1, 2, 3].map((stored) => threeTrials(7, "none", failing, stored)),
      ),
      // On four cities 2-opt always finds the optimum, so the stored trials tie with the earlier seeds.
      ...[1, 2].map((stored) => threeTrials(4, "2-opt", [], stored)),
    ];
  }),
  check: async (subject, request) => {
    const { failing } = request;
    const actual = await subject.solveWithFailures(request);
    const whole = await subject.solveWithFailures({ ...request, failing: [], stored: 0 });
    if (typeof whole === "string") return broken("The trials fail, though no network gave up.", "a tour", whole);
    const left = whole.trials.filter(({ seed }) => !failing.includes(seed));
    if (left.length === 0 || typeof actual === "string") {
      const expected =
        left.length === 0 ? "not-settled: no trial ended on a tour; with seed 1, seed 1 gave up" : "a tour";
      return checkSame("A run must reject just when all its trials fail.", expected, actual);
    }
    const outline = ({ seed, length }: { seed: number; length: number }): number[] => [seed, length];
    const best = left.reduce((shortest, trial) => (trial.length < shortest.length ? trial : shortest));
    return checkSame(
      "The result is not made of the trials that ended on a tour, and the failures of the others.",
      [outline(best), left.map(outline), failing.map((seed) => ({ seed, reason: `seed ${seed} gave up` }))],
      [outline(actual), actual.trials.map(outline), actual.failures],
    );
  },
});
