import { describe, expect, it } from "vitest";
import { claims } from "../../../../properties/claims/index.js";
import { mapGrid } from "../../../../properties/grid.js";
import { certify } from "../../../../properties/runner/certify.js";
import { optimizedSubject } from "../../../../properties/subjects/optimized-subject.js";
import { fieldOf, INTEGRATORS, settleBy } from "../../subjects/runs.js";
import { claimCalled, firstFailure } from "../../subjects/trying.js";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 3) }, (_, k) => k + 1);
const PAPER = { model: { family: "talavan-yanez" } };
const ON_SETTLE = claims.filter(({ needs }) => needs.includes("settle"));
const [PAPERS_EULER, STABLE_EULER] = Object.values(INTEGRATORS);

async function failuresOf(subject, seed = Number(process.env.SEED ?? 1)) {
  const certificate = await certify(
    { name: "sound", ...subject },
    { seed, claims: ON_SETTLE, runs: Number(process.env.RUNS ?? 100) },
  );
  expect(certificate.claims.filter(({ status }) => status !== "skipped").length).toBeGreaterThan(1);
  return certificate.claims.flatMap(({ id, counterexample }) =>
    counterexample ? [[id, JSON.stringify(counterexample)]] : [],
  );
}

describe.each(Object.entries(INTEGRATORS))("%s", (_, integrator) => {
  it("passes as a program of protocol 2 that does not nudge", async () => {
    expect(
      await failuresOf({ ...PAPER, accepts: { chains: true, maxCities: 6 }, settle: settleBy(integrator) }),
    ).toEqual([]);
  });

  it("passes with a nudge and a fixed C of 1e-5", async () => {
    const declared = {
      model: { ...PAPER.model, parameters: { C: 1e-5 } },
      features: ["nudge"],
      accepts: { maxCities: 4 },
    };
    expect(await failuresOf({ ...declared, settle: settleBy(integrator, { nudge: true }) })).toEqual([]);
  });

  it("passes as a program of protocol 1, which nudges", async () => {
    expect(await failuresOf({ maxCities: 5, settle: settleBy(integrator, { nudge: true }) })).toEqual([]);
  });
});

it.each([
  ["any C", PAPER],
  [
    "C = 1e-5 and ten cities",
    { model: { ...PAPER.model, parameters: { C: 1e-5 } }, accepts: { minCities: 10, maxCities: 10 } },
  ],
  ["a C at which it overshoots", { model: { ...PAPER.model, parameters: { C: 100 } }, accepts: { maxCities: 4 } }],
])("the paper's plain Euler run passes with %s", async (_, declared) => {
  expect(await failuresOf({ ...declared, settle: settleBy(PAPERS_EULER, { maxSteps: 5000 }) })).toEqual([]);
});

const sound = optimizedSubject.settle;
const longest = (distances) => Math.max(...distances.flat());
const reversedIf =
  (when) =>
  ({ network, state }) => {
    const far = longest(network.distances);
    const distances = mapGrid(network.distances, (d) => (when(network) ? far - d : d));
    return sound({ network: { ...network, distances }, state });
  };

/** The greatest outputs first, as long as their positions and chains are free. */
function rounded({ chains }, state) {
  const unit = (x) => (x < 2 * chains ? x - (x % 2) : x);
  const taken = [];
  for (const one of mapGrid(state, (v, x, i) => ({ v, x, i }))
    .flat()
    .sort((a, b) => b.v - a.v)) {
    if (!taken.some(({ x, i }) => i === one.i || unit(x) === unit(one.x))) taken.push(one);
  }
  return mapGrid(state, (_, x, i) => Number(taken.some((one) => one.x === x && one.i === i)));
}

const roundedAfter = (steps) => (request) =>
  rounded(request.network, settleBy(PAPERS_EULER, { maxSteps: steps })(request));
const withDistances =
  (change) =>
  ({ network, state }) =>
    sound({
      network: { ...network, distances: mapGrid(network.distances, (d, x, y) => change(d, x, y, network)) },
      state,
    });

/** A run in which the link between positions i and j of m has this weight. */
const withLinks = (weight) =>
  settleBy(STABLE_EULER, { fieldFor: (network) => fieldOf(network, weight), maxSteps: 3000 });

describe("runs-reach-the-provable-tour catches, on every seed, a run that", () => {
  it.each([
    ["prefers long links from 5 cities up", reversedIf(({ distances }) => distances.length >= 5)],
    ["prefers long links without chains", reversedIf(({ chains }) => chains === 0)],
    ["prefers long links with three chains", reversedIf(({ chains }) => chains === 3)],
    ["prefers long links at 11 cities", reversedIf(({ distances }) => distances.length === 11)],
    ["prefers long links at 16 cities", reversedIf(({ distances }) => distances.length === 16), 20],
    ["prefers long links beyond 12 cities", reversedIf(({ distances }) => distances.length > 12), 20],
    ["leaves out the links that wrap around", withLinks((i, j, m) => Number(Math.abs(i - j) < m - 1 || m === 2))],
    ["sees only the link to the next position", withLinks((i, j, m) => Number(j === (i + 1) % m))],
    ["weighs the distances by half", withLinks(() => 0.5)],
    ["squares the distances", withDistances((d) => d * d)],
    ["only rounds its start", roundedAfter(0)],
    ["is one Euler step and greedy rounding", roundedAfter(1)],
    [
      "ignores the distances from 5 cities up",
      withDistances((d, _x, _y, { distances }) => (distances.length < 5 ? d : 1)),
    ],
    [
      "measures from the wrong end of a chain",
      withDistances(
        (_, x, y, { distances, chains }) => distances[x < 2 * chains ? x ^ 1 : x][y < 2 * chains ? y ^ 1 : y],
      ),
    ],
    [
      "takes the distances of the next cities",
      withDistances((d, x, y, { distances, chains }) => (chains > 0 ? d : distances.at(x - 1).at(y - 1))),
    ],
  ])("%s", async (_, settle, maxCities = 12) => {
    for (const seed of SEEDS) {
      const failure = await firstFailure({ name: "wrong", maxCities, settle }, seed, [
        claimCalled("runs-reach-the-provable-tour"),
      ]);
      expect(failure, `seed ${seed}`).toMatchObject({ kind: "wrong-answer" });
    }
  });
});

describe("on every seed,", () => {
  const halfField = (network) => {
    const field = fieldOf(network);
    return (v) => field(v).map((h) => h - 1.5);
  };
  it.each([
    [
      "runs-leave-symmetric-starts",
      "a run of protocol 1 that never nudges",
      { settle: settleBy(STABLE_EULER, { maxSteps: 500 }) },
    ],
    [
      "runs-leave-symmetric-starts",
      "a nudge that is declared and never made",
      { model: { ...PAPER.model, parameters: { C: 1e-5 } }, features: ["nudge"], settle: settleBy(STABLE_EULER) },
    ],
    [
      "runs-end-on-tours",
      "a run without a nudge that stops early",
      { ...PAPER, settle: settleBy(PAPERS_EULER, { maxSteps: 100 }) },
    ],
    [
      "runs-end-on-tours",
      "a run without a nudge whose bias is too weak",
      { ...PAPER, settle: settleBy(PAPERS_EULER, { fieldFor: halfField, maxSteps: 3000 }) },
    ],
    [
      "runs-end-no-higher",
      "a run that starts afresh when a position is nearly empty",
      {
        settle: ({ network, state }) => {
          const isEmpty = state[0].some((_, i) => state.every((row) => row[i] < 0.1));
          return sound({ network, state: isEmpty ? mapGrid(state, (_, x, i) => ((x * 7 + i * 3) % 11) / 50) : state });
        },
      },
    ],
  ])("%s catches %s", async (id, _, subject) => {
    for (const seed of SEEDS) {
      expect(await firstFailure({ name: "wrong", ...subject }, seed, [claimCalled(id)]), `seed ${seed}`).toMatchObject({
        kind: "wrong-answer",
      });
    }
  });
});
