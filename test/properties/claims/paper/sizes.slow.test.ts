import { expect, it } from "vitest";
import { claims } from "../../../../properties/claims/index.js";
import { mapGrid } from "../../../../properties/grid.js";
import { optimizedSubject as sound } from "../../../../properties/subjects/optimized-subject.js";
import { firstFailure } from "../../subjects/trying.js";
import { deep } from "../../subjects/wrong-subjects.js";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, k) => k + 1);
const ON_SIZES = claims.filter(({ id }) => /every-size|^large/.test(id));

const n = ({ network }) => network.distances.length;
const beyond = (size) => (request) => n(request) > size;
const at = (size) => (request) => n(request) === size;

/** One operation, which is sound except where `when` holds. */
const planted = (op, when, wrong) => ({
  [op]: (request) => (when(request) ? wrong(request, sound[op]) : sound[op](request)),
});
const answering = (change) => (request, op) => deep(op(request), change);
const slightly = answering((value) => value * (1 + 1e-9));
const atOutputs = (change) => (request, op) => op({ ...request, state: mapGrid(request.state, change) });
const onNetwork = (change) => (request, op) =>
  op({ ...request, network: { ...request.network, ...change(request.network) } });
const onDistances = (change) =>
  onNetwork(({ distances }) => ({ distances: mapGrid(distances, (d, x, y) => change(d, x, y, distances)) }));
const inEntries = (change) => (request, op) =>
  mapGrid(op(request), (value, x, i) => change(value, request.state[x][i], x, i));
const shortest = (distances) => Math.min(...distances.flat().filter((d) => d > 0), 1);

it.each([
  ["a field that is wrong only at multiples of 16", planted("field", (request) => n(request) % 16 === 0, slightly)],
  [
    "a field whose last entry is wrong at 37 cities",
    planted(
      "field",
      at(37),
      inEntries((h, _, x, i) => h + (x * i === 36 * 36 ? 1e-9 : 0)),
    ),
    40,
  ],
  ["a field that is wrong at 65 cities", planted("field", at(65), slightly), 66],
  [
    "a large field that keeps its distances in single precision",
    planted("field", beyond(20), onDistances(Math.fround)),
  ],
  [
    "a large field that skips outputs below 1e-7",
    planted(
      "field",
      beyond(20),
      atOutputs((v) => (v < 1e-7 ? 0 : v)),
    ),
  ],
  [
    "a large field that is stale at neurons that are on",
    planted(
      "field",
      beyond(20),
      inEntries((h, v) => (v === 1 ? Math.max(h, 0) : h)),
    ),
  ],
  [
    "a large field that is wrong when every city is in a chain",
    planted("field", (request) => n(request) > 20 && 2 * request.network.chains === n(request), slightly),
  ],
  [
    "a large field that takes a distance of 0 for a missing one",
    planted(
      "field",
      beyond(16),
      onDistances((d, _x, _y, all) => d || shortest(all)),
    ),
  ],
  [
    "a large field that caps C at 10",
    planted(
      "field",
      beyond(16),
      onNetwork(({ C }) => ({ C: Math.min(C, 10) })),
    ),
  ],
  [
    "a large energy that takes v² for v",
    planted(
      "energy",
      beyond(16),
      (request, op) => op(request) + 3 * request.state.flat().reduce((sum, v) => sum + v - v * v, 0),
    ),
  ],
  [
    "a large energy that rounds outputs near 1",
    planted(
      "energy",
      beyond(16),
      atOutputs((v) => (v > 0.99 ? 1 : v)),
    ),
  ],
  [
    "an energy that is wrong at 23 cities without chains",
    planted(
      "energy",
      (request) => n(request) === 23 && request.network.chains === 0,
      answering((E) => E + 1e-3),
    ),
  ],
  [
    "a large step that does not stop at 1",
    planted(
      "step",
      beyond(16),
      answering((v) => (v === 1 ? 1 + 1e-9 : v)),
    ),
  ],
  [
    "a large step that stops short of 0",
    planted(
      "step",
      beyond(16),
      answering((v) => Math.max(v, 1e-10)),
    ),
  ],
  [
    "a large step that never releases a neuron from 0",
    planted(
      "step",
      beyond(16),
      inEntries((after, v) => (v === 0 ? 0 : after)),
    ),
  ],
  ["a large step that ignores u0", planted("step", beyond(16), (request, op) => op({ ...request, u0: 0.5 }))],
  [
    "a saddle that stops iterating early at 19 cities",
    planted(
      "saddle",
      at(19),
      answering((s) => Number(s.toPrecision(6))),
    ),
  ],
  [
    "parameters that miss the last city at 17 cities and up",
    planted(
      "parameters",
      beyond(16),
      onDistances((d, x, y, all) => (Math.max(x, y) === all.length - 1 && x !== y ? all[0][2] : d)),
    ),
  ],
  ["weights that are wrong at 16 cities", planted("weights", at(16), slightly), 17],
])("%s is caught on every seed", async (_, operations, maxCities = 24) => {
  for (const seed of SEEDS) {
    const failure = await firstFailure({ name: "wrong", maxCities, ...operations }, seed, ON_SIZES);
    expect(failure, `seed ${seed}`).toMatchObject({ kind: "wrong-answer" });
  }
});
