/**
 * The built-in solver's checks of its input. Input that is taken although it is wrong gives a wrong tour in silence, so
 * each rule is tried from both sides, at a drawn place in an otherwise sound request.
 */

import { C_RANGE } from "../../../model/dynamics.js";
import type { Matrix, Tour } from "../../../model/network.js";
import { linksOf } from "../../../reference/paper/tours.js";
import { claim, listing } from "../../claim.js";
import { type Draws, draws, drawsFrom } from "../../generators/draws.js";
import { drawPlane } from "../../generators/points.js";
import { grid, mapGrid } from "../../grid.js";
import { broken, HELD } from "../../outcome.js";
import type { Call } from "../../tour-operations.js";

/** A call, with words that its refusal must hold. Without them, it must be answered. */
type Rule = readonly [call: Call, words?: string];

/** Sound input of n cities, with two different cities x < y. */
interface Sound {
  readonly n: number;
  readonly distances: Matrix;
  readonly coordinates: Matrix;
  readonly tour: Tour;
  readonly x: number;
  readonly y: number;
}

const MAX_DISTANCE = 1e307;

function drawSound(draw: Draws): Sound {
  const n = draw.whole(5, 7);
  const x = draw.whole(0, n - 2);
  const [distances, coordinates] = [drawPlane(draw, n), grid(n, 2, () => draw.whole(-90, 90))];
  return { n, distances, coordinates, tour: draw.shuffled([...distances.keys()]), x, y: draw.whole(x + 1, n - 1) };
}

function withDistance({ distances, x, y }: Sound, value: unknown): Matrix<unknown> {
  return mapGrid(distances, (d, a, b) => (Math.min(a, b) === x && Math.max(a, b) === y ? value : d));
}

function solve(problem: unknown, options: object = {}): Call {
  return { name: "solve", args: [problem, { improve: "none", threads: 1, ...options }] };
}

function citiesRules(sound: Sound): Rule[] {
  const { distances, coordinates, x, y } = sound;
  const withPoint = (point: unknown, metric?: string): Call =>
    solve({ coordinates: coordinates.map((each, city) => (city === y ? point : each)), metric });
  const inSpace = coordinates.map((point) => [...point, 1]);
  return [
    [solve(null), "either { distances } or { coordinates }"],
    [solve({ distances, coordinates }), "either { distances } or { coordinates }"],
    [solve({ coordinates: [] }), "no cities"],
    [{ name: "trial", args: [[]] }, "no cities"],
    [solve({ distances: 5 }), "distances must be an array"],
    [solve({ distances: withDistance(sound, "7") }), `distances[${x}][${y}] is not a number: "7"`],
    [solve({ distances: withDistance(sound, -1) }), `distances[${x}][${y}] is negative`],
    [solve({ distances: withDistance(sound, MAX_DISTANCE) })],
    [solve({ distances: withDistance(sound, 2 * MAX_DISTANCE) }), "too-large: a distance of 2e+307"],
    [solve({ distances: mapGrid(distances, (d, a, b) => (a === b ? 2 * MAX_DISTANCE : d)) })],
    [withPoint(5), `coordinates[${y}] is not an array`],
    [withPoint([null, 1]), `coordinates[${y}][0] is not a number: null`],
    [withPoint([1, 2, 3]), `coordinates[${y}] must hold 2 numbers`],
    [withPoint([1e100, -1e100])],
    [withPoint([0, -2e100]), `coordinates[${y}] must be finite and within ±1e+100, not 0, -2e+100`],
    [withPoint([-90, 170], "great-circle")],
    [withPoint([-91, 0], "great-circle"), "no latitude"],
    [withPoint([91, 0], "euclidean")],
    [withPoint([0, 0], "flat"), "the metric must be one of"],
    [solve({ coordinates: inSpace })],
    [solve({ coordinates: inSpace, metric: "great-circle" }), "coordinates[0] must hold 2 numbers"],
  ];
}

function linksRules({ n, distances, tour, x }: Sound): Rule[] {
  const [a, b, c, d] = tour;
  const chained = (...chains: unknown[]): Call => solve({ distances, chains });
  const fixing = (...fixedEdges: Matrix): Call => ({
    name: "trial",
    args: [distances, { fixedEdges, improve: "none" }],
  });
  const links = linksOf(tour);
  return [
    [chained([0, n - 1])],
    [chained(5), "chains[0] is not an array"],
    [chained([a, b], [c, a]), `chains[1] holds city ${a}, which is in a chain already`],
    ...[-1, 0.5, n].flatMap((city): Rule[] => [
      [chained([x, city]), `chains[0] holds ${city}, but the cities run from 0 to ${n - 1}`],
      [fixing([x, city]), `edge ${x}–${city} names no city: they run from 0 to ${n - 1}`],
    ]),
    [fixing([x, x]), "joins a city to itself"],
    [fixing([a, b], [a, c], [b, a])],
    [fixing([a, b], [a, c], [d, a]), `is the third at city ${a}`],
    [fixing(...linksOf([0, 1, 2])), "a cycle of 3 cities through city 0"],
    [fixing(...linksOf(tour.slice(1))), `a cycle of ${n - 1} cities`],
    [fixing(...links)],
    ...(["twoOpt", "threeOpt", "allSwaps"] as const).flatMap((name): Rule[] => [
      [{ name, args: [distances, tour, { fixedEdges: [links[x], links[n - 1]] }] }],
      [{ name, args: [distances, tour, { fixedEdges: [[a, c]] }] }, `the tour lacks the fixed edge ${a}–${c}`],
      [{ name, args: [distances, tour.with(1, a)] }, "not a tour"],
    ]),
    [{ name: "cut", args: [distances, tour.slice(1), 1] }, "not a tour"],
  ];
}

function optionsRules({ distances, tour }: Sound): Rule[] {
  const asking = (options: object): Call => solve({ distances }, options);
  const whole = (name: string, least: number, most: number): Rule[] => [
    [asking({ [name]: least })],
    ...[least - 1, least + 0.5, most + 1].map(
      (value): Rule => [asking({ [name]: value }), `${name} must be a whole number from ${least} to ${most}`],
    ),
  ];
  return [
    ...whole("trials", 1, 1e6),
    ...whole("seed", 0, 2 ** 52),
    ...whole("threads", 1, 256),
    [asking({ seed: 2 ** 52, threads: 256, maxMemory: 1e9 })],
    [asking({ trails: 2 }), "there is no option trails; there are scheme, improve"],
    [asking({ compress: "no" }), "compress must be of type boolean, not string"],
    [asking({ C: null }), "C must be of type number, not null"],
    [asking({ signal: {} }), "signal must be an AbortSignal"],
    [asking({ signal: null }), "signal must be an AbortSignal"],
    [asking({ maxMemory: 0 }), "maxMemory must be a positive number"],
    [asking({ maxMemory: 1000 }), "too-large: the classic scheme needs"],
    [asking({ maxMemory: 1000, tau: 1 }), "too-large: the divide-and-conquer scheme needs"],
    [asking({ scheme: "best" }), "the scheme must be one of"],
    [asking({ improve: "4-opt" }), "the improvement must be one of"],
    [asking({ activation: "linear" }), "the adaptive step is defined for tanh only"],
    [asking({ C: 2 * C_RANGE.max }), "C is out of range"],
    [asking({ tau: 0 }), "tau must be a whole number from 1"],
    [{ name: "tauDistances", args: [distances, 1.5] }, "tau must be a whole number from 1"],
    [{ name: "twoOpt", args: [distances, tour, { C: 0 }] }, "C is out of range"],
    [{ name: "threeOpt", args: [distances, tour, { kicks: -1 }] }, "kicks must be a whole number"],
    [{ name: "threeOpt", args: [distances, tour, { kicks: 0.5 }] }, "kicks must be a whole number"],
  ];
}

function movesRules({ distances, x }: Sound): Rule[] {
  const selecting = (costs: unknown[], C = 1): Call => ({ name: "select", args: [costs, { C }] });
  const four = distances.slice(0, 4).map((row) => row.slice(0, 4));
  const swapping = (changes: object): Call => ({
    name: "swap",
    args: [{ distances: four, chains: 2, C: 1, ...changes }],
  });
  const ones = (count: number): number[] => Array(count).fill(1);
  return [
    [selecting(ones(256))],
    [selecting([ones(8), 0])],
    ...[[], ones(257), [1, ones(9)]].map((costs): Rule => [selecting(costs), "1 to 256 candidates"]),
    [selecting([...ones(x), [1, -1]]), `costs[${x}] is 1,-1`],
    [selecting([null, 1]), "costs[0] is null"],
    [selecting([1, 2 * MAX_DISTANCE]), "too-large"],
    [selecting([1, 2], 0), "C is out of range"],
    [swapping({ chains: 1 }), "a swap needs 4 cities in 2 chains, not 4 in 1"],
    [swapping({ distances }), "a swap needs 4 cities in 2 chains"],
    [swapping({ C: 2 * C_RANGE.max }), "C is out of range"],
    [swapping({ distances: mapGrid(four, () => -1) }), "is negative"],
    [swapping({ distances: mapGrid(four, () => 2 * MAX_DISTANCE) }), "too-large"],
    [swapping({ parameters: { A: 1, B: 1, D: 1, nPrime: 3 } }), "unsupported: a swap is defined for the paper's"],
  ];
}

function faceRules({ distances }: Sound): Rule[] {
  const four = distances.slice(0, 4).map((row) => row.slice(0, 4));
  const between = (distance: number): Matrix => mapGrid(four, (d, a, b) => (a >> 1 === b >> 1 ? d : distance));
  const asking = (changes: object): Call => ({
    name: "faceOf",
    args: [{ distances: between(1), chains: 2, C: 1, ...changes }],
  });
  return [
    [asking({})],
    ...[{ chains: 1 }, { distances }, { parameters: { A: 1, B: 1, D: 1, nPrime: 3 } }].map(
      (changes): Rule => [asking(changes), "the face is that of four cities in two chains"],
    ),
    [asking({ distances: between(0) }), "there are no basins to compare"],
    [asking({ distances: between(2 * MAX_DISTANCE) }), "too-large"],
  ];
}

function networkRules({ n, distances, x }: Sound): Rule[] {
  const state = grid(n, n, () => 0.5);
  const asking = (changes: object, at: Matrix = state): Call => ({
    name: "field",
    args: [{ distances, chains: 0, C: 1, ...changes }, at],
  });
  const triangle = grid(3, 3, (a, b) => Number(a !== b));
  return [
    [asking({ C: 2 * C_RANGE.max }), "C is out of range"],
    [asking({ C: 2 * C_RANGE.max, parameters: { A: 1, B: 1, D: 1, nPrime: 3 } })],
    [asking({}, state.slice(1)), `the state must have ${n} rows of ${n} values`],
    [asking({}, state.with(x, state[x].with(1, 1.5))), `state[${x}][1] is 1.5`],
    [
      { name: "saddle", args: [{ distances: triangle, chains: 0, C: 1 }] },
      "singular: the network has no single saddle",
    ],
  ];
}

/** A network that WebAssembly cannot address is refused, however much memory there is, and so are too many swaps. */
function sizeRules(): Rule[] {
  const classic = (cities: number): Call =>
    solve({ coordinates: grid(cities, 2, (x) => x) }, { scheme: "classic", maxMemory: 2 ** 40 });
  // On a line, a tour that goes from end to end and back again has swaps that gain everywhere.
  const line = grid(300, 300, (a, b) => Math.abs(a - b));
  const toAndFro = line.map((_, k) => (k >> 1) + 150 * (k % 2));
  return [
    [{ name: "allSwaps", args: [line, toAndFro] }, "too-large: the tour has over 20000 improving swaps"],
    [
      classic(11_000),
      "too-large: a network of 11000 cities needs 4.5 GiB, and WebAssembly can address 4: use --compress or",
    ],
    [classic(17_000), "WebAssembly can address 4: use --scheme multilevel"],
  ];
}

export const badInputIsRefused = claim({
  id: "bad-input-is-refused",
  statement:
    "The network, the schemes and the local searches take input at their limits, and refuse input that breaks a rule with a message that names it.",
  source: "docs/reference/library.md",
  needs: ["refusal"],
  minCities: 7,
  ...listing(() =>
    [citiesRules, linksRules, optionsRules, movesRules, faceRules, networkRules, sizeRules].flatMap((rules) =>
      rules(drawSound(drawsFrom(0))).map((_, k) => draws().map((draw) => rules(drawSound(draw))[k])),
    ),
  ),
  check: async (subject, [call, words]) => {
    const refusal = await subject.refusal(call);
    if (words === undefined ? refusal === undefined : refusal?.includes(words)) return HELD;
    const fault = words === undefined ? "refuses sound input" : "does not say what is wrong with this input";
    return broken(`The function ${call.name} ${fault}.`, words ?? "an answer", refusal ?? "an answer");
  },
});
