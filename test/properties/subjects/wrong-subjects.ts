import { formulaMutants } from "../../../properties/mutants/arithmetic.js";
import { denseSubject } from "../../../properties/mutants/model-terms.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { entering, matrix } from "../../reference/examples.js";
import { dense, firstImprovement, length, structured } from "./sound-subjects.js";

export const deep = (value, change) => {
  if (Array.isArray(value)) return value.map((part) => deep(part, change));
  if (typeof value === "object")
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, deep(part, change)]));
  return typeof value === "number" ? change(value) : value;
};

const citiesOf = (request) => (request.network ?? request).distances.length;
const shorter = (d, tour, next) => length(d, next) < length(d, tour);
const [KEPT, SWAPPED] = [
  [0, 1, 2, 3],
  [0, 1, 3, 2],
];
const gain = ({ network: { distances: d } }) => d[1][2] + d[0][3] - (d[1][3] + d[0][2]);
const spoiled = (op, change, when = () => true) => ({
  [op]: (request) => (when(request) ? deep(optimizedSubject[op](request), change) : optimizedSubject[op](request)),
});
const ARITHMETIC = ["parameters", "weights", "field", "energy", "saddle", "step"];

const others = {
  ...Object.fromEntries(
    ARITHMETIC.map((op) => [`an error of 1e-9 in ${op}`, spoiled(op, (value) => value * (1 + 1e-9))]),
  ),
  ...Object.fromEntries(
    ARITHMETIC.map((op) => [`${op} rounded to single precision`, spoiled(op, (value) => Math.fround(value) || value)]),
  ),
  ...Object.fromEntries(
    ["weights", "field", "energy", "saddle", "step"].map((op) => [
      `${op} wrong beyond 11 cities`,
      spoiled(
        op,
        (value) => value * 1.001,
        (request) => citiesOf(request) > 11,
      ),
    ]),
  ),
  ...Object.fromEntries(
    ["field", "energy", "saddle", "step"].map((op) => [
      `${op} wrong beyond 32 cities`,
      {
        maxCities: 33,
        ...spoiled(
          op,
          (value) => value * 1.001,
          (request) => citiesOf(request) > 32,
        ),
      },
    ]),
  ),
  "one entry of the field wrong beyond 32 cities": {
    maxCities: 40,
    field: (request) => optimizedSubject.field(request).map((row, x) => (x === 32 ? row.with(7, row[7] + 1e-5) : row)),
  },
  "saddle wrong beyond 6 cities": spoiled(
    "saddle",
    (s) => s * 1.001,
    (request) => citiesOf(request) > 6,
  ),
  "single precision throughout": { field: structured(Math.fround).field },
  "explicit parameters ignored": {
    features: ["explicitParameters"],
    field: ({ network, state }) => dense.field({ network: { ...network, parameters: undefined }, state }),
  },
  "a saddle that is always singular": { saddle: () => "singular" },
  "a swap on a tie": { swap: (request) => (gain(request) >= 0 ? SWAPPED : KEPT) },
  "a swap by the printed inequality": { swap: (request) => (gain(request) < 0 ? SWAPPED : KEPT) },
  "a swap that takes 1e-9 of dU for a tie": {
    swap: (request) => (gain(request) > 1e-9 * dense.parameters(request).dU ? SWAPPED : KEPT),
  },
  "a swap that answers another tour": { swap: (request) => (gain(request) > 0 ? [1, 0, 2, 3] : KEPT) },
  "2-opt that stops after one pass": { twoOpt: (request) => firstImprovement(request, shorter, { passes: 1 }) },
  "2-opt that forgets the closing link": {
    twoOpt: (request) => firstImprovement(request, shorter, { last: request.tour.length - 2 }),
  },
  "2-opt that takes 1e-6 for no gain": {
    twoOpt: (request) => firstImprovement(request, (d, tour, next) => length(d, next) < length(d, tour) - 1e-6),
  },
  "2-opt that starts from a tour of its own": {
    twoOpt: ({ distances }) => firstImprovement({ distances, tour: [...distances.keys()] }, shorter),
  },
  "2-opt that gives up beyond 32 cities": {
    maxCities: 40,
    twoOpt: (request) => (citiesOf(request) > 32 ? request.tour : optimizedSubject.twoOpt(request)),
  },
  "a run that stops at once": { settle: ({ state }) => state },
  "a run that stops short of the border": spoiled("settle", (v) => 0.01 + 0.98 * v),
  "a run that ignores its start": {
    settle: ({ network: { distances, chains } }) =>
      entering(
        distances.length,
        [...distances.keys()].filter((x) => x >= 2 * chains || x % 2 === 0),
      ),
  },
  "a run that ignores the distances": {
    settle: ({ network, state }) =>
      optimizedSubject.settle({
        network: { ...network, distances: matrix(state.length, state.length, () => 1) },
        state,
      }),
  },
};

/** Each differs from a sound subject in one way. */
export const wrongSubjects = [
  ...formulaMutants().map(({ id, changes }) => ({ name: id, ...denseSubject(changes) })),
  ...Object.entries(others).map(([name, operations]) => ({ name, ...operations })),
];
