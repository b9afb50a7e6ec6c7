import { describe, expect, it } from "vitest";
import { enteredCities, nudge, runToRest } from "../../../optimized/network/run.js";

/**
 * Runs a scripted engine of three cities, which never reaches a tour. `script(k)` says what the k-th step since the last
 * nudge leaves moving, and by how much it moved. The neurons stay near ½, so each nudge's size can be read off one.
 */
function scripted(script, { explicit = false, settings = {} } = {}) {
  const [state, field] = [0.5, 0].map((value) => [0, 1, 2].map(() => new Float64Array(3).fill(value)));
  const nudges = [];
  let k = 0;
  const now = () => ({ interior: 9, released: 0, change: 1, ...script(k, nudges.length) });
  const engine = {
    state,
    field,
    refresh() {},
    findField() {},
    measure: () => ({ ...now(), fastest: 1, strongest: 0, slope: 1, curvature: 1 }),
    advance() {
      k++;
      return now().change;
    },
  };
  const observe = ({ step, nudged }) => {
    if (!nudged) return;
    nudges.push({ step, size: Number((2 * Math.abs(state[0][0] - 0.5)).toPrecision(1)) });
    for (const position of state) position.fill(0.5);
    k = 0;
  };
  const weights = { cities: 3, positions: 3, chains: 0, explicit };
  try {
    return { nudges, rest: runToRest(weights, engine, settings, () => 0.75, observe) };
  } catch (error) {
    return { nudges, error };
  }
}

const SIZES = [1e-9, 1e-7, 1e-5, 1e-3, 0.01, 0.1, 0.5, 0.5];
const sizesOf = ({ nudges }, count) => nudges.slice(0, count).map(({ size }) => size);

describe("a run that finds no tour", () => {
  it("is nudged harder at each stall, and fails after 200", () => {
    const run = scripted(() => ({ change: 0 }));
    expect(sizesOf(run, 8)).toEqual(SIZES);
    expect(run.error).toMatchObject({
      code: "not-settled",
      message: "the network did not settle in 201 steps and 200 nudges",
    });
  });

  it("is nudged gently again once fewer neurons move than at any stall before", () => {
    const run = scripted((_, nudges) => ({ change: 0, interior: [5, 7, 6, 4, 4][nudges] ?? 9 }));
    expect(sizesOf(run, 5)).toEqual([1e-9, 1e-7, 1e-5, 1e-9, 1e-7]);
  });

  it("does not stall on a step that releases a neuron", () => {
    expect(scripted((k) => ({ change: 0, released: Number(k < 3) })).nudges[0].step).toBe(4);
  });

  it("is nudged after eight jumps in a row", () => {
    expect(scripted((k) => ({ interior: Number(k === 3), released: 9 })).nudges[0].step).toBe(11);
  });

  it("waits 200 + 20·n steps for a new low of moving neurons, and fails at the twelfth wait", () => {
    const run = scripted((k) => ({ interior: k === 50 || k === 70 ? 8 : 9 }));
    expect(run.nudges.slice(0, 2).map(({ step }) => step)).toEqual([310, 620]);
    expect(run.error.message).toBe("the network did not settle in 3720 steps and 11 nudges");
  });

  it("is nudged ever harder while it creeps, though fewer neurons move", () => {
    expect(
      sizesOf(
        scripted((_, nudges) => ({ interior: 20 - nudges })),
        8,
      ),
    ).toEqual(SIZES);
  });
});

describe("with explicit parameters", () => {
  it("a rest that survives three nudges is the end", () => {
    expect(scripted(() => ({ change: 0 }), { explicit: true }).rest).toEqual({
      entered: undefined,
      steps: 4,
      nudges: 3,
    });
  });

  it("a run that still moves is no rest, and gets ten times the patience", () => {
    const run = scripted(() => ({}), { explicit: true });
    expect([run.nudges[0].step, run.error.code]).toEqual([2600, "not-settled"]);
  });
});

it.each([
  ["moves an interior neuron whatever its field", 0.5, -99, 0.75, 0.5625],
  ["moves it down as well as up", 0.5, 99, 0.25, 0.4375],
  ["leaves a neuron that is held at 0", 0, -1.26, 0.75, 0],
  ["leaves a neuron that is held at 1", 1, 1.26, 0.25, 1],
  ["lifts one that is barely held at 0", 0, -1.25, 0.25, 0.0625],
  ["lowers one that is barely held at 1", 1, 1.25, 0.75, 0.9375],
  ["reflects noise that would land on 0", 0.0625, 0, 0.25, 0.125],
  ["reflects noise that would land on 1", 0.9375, 0, 0.75, 0.875],
])("a nudge of 1/8 %s", (_, output, field, draw, after) => {
  const [state, draws] = [[Float64Array.of(output)], []];
  nudge({ state, field: [Float64Array.of(field)] }, 0.125, () => draws.push(draw) && draw);
  expect([state[0][0], draws.length]).toEqual([after, Number(after !== output)]);
});

const read = (positions, chains = 0) =>
  enteredCities(
    positions.map((v) => Float64Array.from(v)),
    chains,
  );

it("reads a tour", () => {
  expect(
    read([
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]),
  ).toEqual(Int32Array.of(1, 2, 0));
  expect(
    read(
      [
        [0, 0, 1],
        [0, 1, 0],
      ],
      1,
    ),
  ).toEqual(Int32Array.of(2, 1));
});

it.each([
  [
    "an empty position",
    [
      [0, 1, 0],
      [0, 0, 0],
      [1, 0, 0],
    ],
    0,
  ],
  [
    "a city visited twice",
    [
      [0, 1, 0],
      [0, 1, 0],
      [1, 0, 0],
    ],
    0,
  ],
  [
    "two cities in a position",
    [
      [1, 0, 1],
      [0, 1, 0],
      [0, 0, 1],
    ],
    0,
  ],
  [
    "a neuron a hair from 0",
    [
      [1, 0, 1e-300],
      [0, 1, 0],
      [0, 0, 1],
    ],
    0,
  ],
  [
    "both ends of a chain",
    [
      [1, 0, 0],
      [0, 1, 0],
    ],
    1,
  ],
])("does not take %s for one", (_, positions, chains) => {
  expect(read(positions, chains)).toBeUndefined();
});
