/**
 * The other claims hold the solver's parts to the reference. These watch real runs of `solve`, and check that it puts
 * those parts together as the docs say.
 */

import { type Arbitrary, constant } from "fast-check";
import { DEFAULT_C } from "../../../model/dynamics.js";
import { linksOf } from "../../../reference/paper/tours.js";
import { type Claim, claim, listing, type Scope } from "../../claim.js";
import { checkChanges } from "../../compare/moves.js";
import { checkTour, distancesOf } from "../../compare/tours.js";
import {
  checkNetwork,
  checkSeenStep,
  checkSettings,
  checkStepLength,
  documentedSettings,
  followScheme,
} from "../../compare/wiring.js";
import { checkSame } from "../../compare/within.js";
import { FIXED_STEP_SHAPES, type TrialShape, watchedTrials } from "../../generators/watched-trials.js";
import type { Operations } from "../../operations.js";
import { allOf, HELD, type Outcome, undecided } from "../../outcome.js";
import type { SolveSettings, WatchRequest } from "../../tour-operations.js";

const SOURCE = "docs/theory/schemes.md";
const NEEDS = ["measure", "watchSolve", "defaultStep"] as const;

/** Follows one trial from its options to its tour. */
async function checkTrial(subject: Pick<Operations, (typeof NEEDS)[number]>, request: WatchRequest): Promise<Outcome> {
  const distances = await distancesOf(subject, request);
  const settings = documentedSettings(distances.length, request.options, request.fixedEdges);
  const trial = { ...(await subject.watchSolve(request)), distances, fixedEdges: request.fixedEdges, settings };
  const { solution } = trial;
  const { outcome, planned } = followScheme(trial);
  const outcomes = [outcome];
  if (solution !== undefined) {
    const isDeclined = request.options.fast === true && settings.fast === undefined;
    outcomes.unshift(
      checkSettings(settings, solution.chosen),
      checkSame(
        "The result must say why it is exact just when fast was declined.",
        isDeclined,
        Boolean(solution.whyExact),
      ),
    );
  }
  outcomes.push(...planned.map((network) => checkNetwork(network, trial)));

  // A step of the reference is costly, so it is taken once for each stage of the scheme.
  for (const label of new Set(planned.map(({ seen }) => seen.label))) {
    const first = planned.find(({ seen }) => seen.label === label && seen.step !== undefined);
    if (first === undefined || (request.options.improve ?? "none") !== "none") continue;
    const { integrator, activation } = settings;
    if (integrator !== "adaptive") {
      outcomes.push(checkStepLength(first, await subject.defaultStep({ network: first.network, activation })));
    }
    outcomes.push(checkSeenStep(first, settings));
  }
  if (solution === undefined) return allOf([...outcomes, request.startOnly ? HELD : undecided("a fixed step gave up")]);
  const networks = allOf(outcomes);
  return networks.kind === "broken"
    ? networks
    : allOf([networks, checkChanges(trial, solution.networkTour, solution.tour)]);
}

/** A claim about one trial of each shape that the subject is large enough for. */
function watching(id: string, statement: string, shapes: readonly TrialShape[]): Claim {
  return claim({
    id,
    statement,
    source: SOURCE,
    needs: NEEDS,
    minCities: Math.min(...shapes.map(({ cities }) => cities)),
    ...listing((scope: Scope): Arbitrary<WatchRequest>[] =>
      shapes.filter(({ cities, startOnly }) => cities <= scope.maxCities || startOnly).map(watchedTrials),
    ),
    check: checkTrial,
  });
}

function unimproved(scheme: SolveSettings["scheme"], shapes: readonly TrialShape[]): TrialShape[] {
  return shapes.map((shape) => ({ ...shape, options: { scheme, improve: "none", ...shape.options } }));
}

export const classicIsWired = watching(
  "classic-is-wired",
  "A classic trial of solve runs one network, with the instance's distances and the settings asked for, and reports its tour.",
  unimproved("classic", [
    { cities: 4, fixed: 2 },
    { cities: 7 },
    { cities: 11, fixed: 3 },
    { cities: 16, fixed: 5 },
    ...FIXED_STEP_SHAPES.map((options) => ({ cities: 6, fixed: 1, options })),
    // Approximations begin at 33 cities, and only when they are asked for.
    { cities: 32, options: { compress: true, fast: true } },
    { cities: 33, options: { fast: true } },
    { cities: 33, options: { fast: true, compress: true } },
    // A run's periodic refresh can hide a field that was left approximate, so there are several.
    ...[34, 36, 40].map((cities) => ({ cities, options: { fast: true, C: DEFAULT_C } })),
    { cities: 33, options: { compress: true } },
    { cities: 33, options: { compress: false } },
    { cities: 48, fixed: 12, options: { fast: true } },
    // Here 16 modes seldom describe the distances, and the jump is thrown away.
    { cities: 144, given: "unrelated distances", options: { fast: true, C: DEFAULT_C } },
  ]),
);

export const largeNetworksAreWired = watching(
  "large-networks-are-wired",
  "At each size where solve changes how it holds or shares a network, the field at three positions of the start is the model's, computed in doubles.",
  [
    // The last size at which "auto" is classic.
    { cities: 100, startOnly: true },
    // From 257 cities, rows of distances are computed on demand. Phase 1 holds them as a sparse matrix.
    { cities: 257, startOnly: true, options: { scheme: "divide-and-conquer" } },
    // On one thread, a network has a memory of its own only beyond 4 MiB.
    { cities: 400, startOnly: true, options: { scheme: "classic", threads: 1 } },
    // Two threads share a step from 256 positions, and blocks are wider beyond 512 cities.
    { cities: 516, fixed: 3, startOnly: true, options: { scheme: "classic", threads: 2 } },
  ],
);

export const divideAndConquerIsWired = watching(
  "divide-and-conquer-is-wired",
  "A divide-and-conquer trial of solve runs phase 1 on the τ-distances, and phase 2 on the true distances between the chains that the cut leaves.",
  unimproved("divide-and-conquer", [
    { cities: 5, options: { tau: 4 } },
    { cities: 8, options: { tau: 1 } },
    { cities: 11, fixed: 2, options: { tau: 2 } },
    { cities: 14, options: { scheme: "auto", tau: 5 } },
    { cities: 20, fixed: 4 },
    ...FIXED_STEP_SHAPES.map((options) => ({ cities: 6, options: { ...options, tau: 1 } })),
    // Phase 1 is never compressed. With fixed links it is dense, so it could be.
    { cities: 48, fixed: 2, options: { tau: 1, compress: true } },
    { cities: 65 },
  ]),
);

export const multilevelIsWired = watching(
  "multilevel-is-wired",
  "A multilevel trial of solve runs a network on each group of nearby pieces, keeps the shorter half of its links, and joins the last pieces.",
  unimproved("multilevel", [
    { cities: 8 },
    { cities: 9 },
    { cities: 17, options: { compress: true } },
    { cities: 24, fixed: 7 },
    { cities: 40, fixed: 3 },
    ...FIXED_STEP_SHAPES.map((options) => ({ cities: 9, options })),
    // The first size at which "auto" is multilevel.
    { cities: 101, options: { scheme: undefined } },
  ]),
);

export const movesAreDecidedByNetworks = watching(
  "moves-are-decided-by-networks",
  "Each move in a trial of solve is the cheapest candidate of a network that was run on its true lengths, and each kick is kept only if it gains.",
  [
    { cities: 12, options: { improve: "2-opt" } },
    { cities: 24, fixed: 4, options: { improve: "2-opt" } },
    { cities: 12, fixed: 1, options: { everyPair: true } },
    { cities: 14, options: { everyPair: true, improve: "2-opt" } },
    { cities: 16, options: { improve: "3-opt" } },
    { cities: 24, fixed: 4, options: { improve: "3-opt", everyPair: true } },
    // On a few points in the plane, 3-opt takes back nearly every kick, so that there is nothing to keep or to undo.
    { cities: 14, given: "unrelated distances", options: { improve: "iterated-3-opt" } },
    { cities: 12, fixed: 1, given: "tied distances", options: { improve: "iterated-3-opt" } },
    { cities: 12, fixed: 1, places: 8, given: "points", options: { improve: "iterated-3-opt" } },
    { cities: 10, places: 8, given: "unrelated distances", options: { improve: "iterated-3-opt" } },
    // Returning to a place pays where many cities repeat one, and kicks pay where few do.
    { cities: 28, places: 14, given: "unrelated distances", options: { improve: "iterated-3-opt" } },
    { cities: 32, places: 31, given: "unrelated distances", options: { improve: "iterated-3-opt" } },
  ],
);

export const settingsFollowTheDocs = claim({
  id: "settings-follow-the-docs",
  statement:
    "At each size where a default changes, solve chooses the scheme, the improvement and the kicks that the docs give.",
  source: SOURCE,
  needs: ["chooseSettings"],
  ...listing(() => {
    const asked: SolveSettings[] = [
      {},
      { scheme: "auto", compress: true, fast: true },
      { tau: 2, everyPair: true },
      { improve: "3-opt", fast: true, integrator: "euler" },
    ];
    return [4, 32, 33, 100, 101, 199, 201, 1999, 2001].flatMap((cities) =>
      asked.map((options) => constant({ cities, options })),
    );
  }),
  check: async (subject, request) =>
    checkSettings(documentedSettings(request.cities, request.options), await subject.chooseSettings(request)),
});

/** Each kind of instance that leaves nothing to choose, beside the nearest one that does. */
const NEARLY_TRIVIAL: readonly TrialShape[] = [
  ...[1, 2, 3, 4].map((cities) => ({ cities })),
  ...[5, 6, 7].map((fixed) => ({ cities: 7, fixed })),
  ...(["points", "unrelated distances"] as const).flatMap((given) =>
    [1, 2].map((places) => ({ cities: 5, places, given })),
  ),
];

export const trivialInstancesRunNoNetwork = claim({
  id: "trivial-instances-run-no-network",
  statement:
    "solve calls an instance trivial, and runs no network, just when it has under four cities, one place, or one tour that holds its fixed edges.",
  source: SOURCE,
  needs: ["measure", "watchSolve"],
  minCities: 7,
  ...listing(() => NEARLY_TRIVIAL.map((shape) => watchedTrials({ ...shape, options: { improve: "2-opt" } }))),
  check: async (subject, request) => {
    const distances = await distancesOf(subject, request);
    const [cities, links] = [distances.length, request.fixedEdges.length];
    const isTrivial = cities <= 3 || links >= cities - 1 || distances.flat().every((distance) => distance === 0);
    const { networks, solution } = await subject.watchSolve(request);
    return allOf([
      checkSame(
        "The scheme, the improvement or the number of networks is not the documented one.",
        isTrivial ? ["trivial", "none", 0] : ["classic", "2-opt", 1],
        [solution?.chosen.scheme, solution?.chosen.improve, networks.length],
      ),
      checkTour("The result", solution?.tour ?? [], cities, request.fixedEdges),
    ]);
  },
});

export const phasesAreThoseOfATrial = claim({
  id: "phases-are-those-of-a-trial",
  statement: "divideAndConquer ends on the tour of the trial of solve that has the same settings and seed.",
  source: SOURCE,
  needs: ["measure", "divideAndConquer", "solve"],
  minCities: 16,
  ...listing(() =>
    [1, 2].flatMap((tau) =>
      [0, 3].map((fixed) => watchedTrials({ cities: 16, fixed, options: { tau, improve: "none" } })),
    ),
  ),
  check: async (subject, request) => {
    const { fixedEdges, options } = request;
    const { tau = 1, C = DEFAULT_C, seed = 1 } = options;
    const distances = await distancesOf(subject, request);
    const { tour } = await subject.divideAndConquer({ distances, fixedEdges, tau, C, seed });
    const solution = await subject.solve({ distances, fixedEdges, options });
    return checkTour("Phase 2's result", tour, distances.length, linksOf(solution.tour));
  },
});

export const seedsDecideTheStarts = claim({
  id: "seeds-decide-the-starts",
  statement: "Under every scheme, two trials of solve start their networks alike just when they have the same seed.",
  source: SOURCE,
  needs: ["watchSolve"],
  minCities: 10,
  ...listing(() =>
    (["classic", "divide-and-conquer", "multilevel"] as const).map((scheme) =>
      watchedTrials({ cities: 10, options: { scheme, improve: "none", tau: 1 } }),
    ),
  ),
  check: async (subject, request) => {
    const starts = async (offset: number): Promise<string[]> => {
      const options = { ...request.options, seed: (request.options.seed ?? 1) + offset };
      const { networks } = await subject.watchSolve({ ...request, options });
      // The saddle is the same in every position, so these differences are the noise alone.
      return networks.map(({ start: { state } }) => (state[0][0] - state[0][1]).toPrecision(3));
    };
    const [first, again, ...others] = [await starts(0), await starts(0), await starts(1), await starts(2 ** 32)];
    return allOf([
      checkSame("One seed gives two different trials.", first, again),
      ...others.map((other) => checkSame("Two seeds give the same starts.", false, `${first}` === `${other}`)),
    ]);
  },
});
