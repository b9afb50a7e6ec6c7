import { describe, expect, it } from "vitest";
import { checkSaddle } from "../../../properties/claims/paper/saddle.js";
import { surelyStablePoints } from "../../../properties/claims/paper/stability.js";
import { checkRunEnd, endsInValley, tourAtEnd } from "../../../properties/compare/end-of-run.js";
import { checkFall } from "../../../properties/compare/energy.js";
import { spotCheck } from "../../../properties/compare/field.js";
import { floatField, floatNetwork, weightNorm } from "../../../properties/compare/float-network.js";
import { checkSwap } from "../../../properties/compare/swaps.js";
import { checkTwoOptimal } from "../../../properties/compare/tours.js";
import { energy, step } from "../../../reference/index.js";
import { saddleByProposition1 } from "../../../reference/paper/saddle.js";
import { entering, equidistant, irregular, matrix, scattered, twoChains, WORKED } from "../../reference/examples.js";
import { BUILT_IN, claimCalled, OUTSIDE } from "../subjects/trying.js";

const [KEPT, SWAPPED] = [
  [0, 1, 2, 3],
  [0, 1, 3, 2],
];
const verdicts = (check) => [OUTSIDE, BUILT_IN].map((scope) => check(scope).kind).join(", ");

describe("another program, and the built-in solver, are judged thus", () => {
  it.each([
    ["the better swap", WORKED, SWAPPED, "held, held"],
    ["the worse swap", WORKED, KEPT, "broken, broken"],
    ["the worse swap by 1e-9", twoChains(1e6, 1e6, 1e6, 1e6 + 1e-3), SWAPPED, "broken, broken"],
    ["the worse swap by one bit", twoChains(1, 1, 1, 1 + 2 ** -52), SWAPPED, "undecided, broken"],
    ["a swap on a tie of whole numbers", twoChains(1, 2, 3, 4), SWAPPED, "broken, broken"],
    ["a swap on a tie that rounding hides", twoChains(0.1, 0.1, 0.2, 0.2), SWAPPED, "undecided, broken"],
    ["no reconnection at all", twoChains(0.1, 0.1, 0.2, 0.2), [1, 0, 2, 3], "broken, broken"],
  ])("for %s", (_, network, answer, expected) => {
    expect(verdicts((scope) => checkSwap(network, answer, scope))).toBe(expected);
  });

  it.each([
    ["no gain left", 0, KEPT, KEPT, "held, held"],
    ["a gain of 1e-9 left", 1e-3, KEPT, KEPT, "broken, broken"],
    ["a gain of 1e-12 left", 1e-6, KEPT, KEPT, "undecided, broken"],
    ["a tour that is shorter", 1, KEPT, [0, 2, 1, 3], "held, held"],
  ])("for 2-opt with %s", (_, excess, tour, answer, expected) => {
    const distances = matrix(4, 4, (x, y) => (x === y ? 0 : 1e6 + (x + y === 1 ? excess : 0)));
    expect(verdicts((scope) => checkTwoOptimal({ distances, tour }, answer, scope))).toBe(expected);
  });

  it.each([
    ["calling a singular X singular", 1, "singular", "held, held"],
    ["numbers for a singular X", 1, [1, 1, 1], "undecided, broken"],
    ["calling a nearly singular X singular", 1 + 1e-9, "singular", "undecided, undecided"],
    ["calling a sound X singular", 1.001, "singular", "broken, broken"],
    ["the saddle", 2, Array(3).fill(9 / 40), "held, held"],
  ])("for %s", (_, C, answer, expected) => {
    const network = { distances: equidistant(3), chains: 0, C };
    const net = floatNetwork(network);
    expect(verdicts((scope) => checkSaddle(network, net, answer, saddleByProposition1(net.exact, 20), scope))).toBe(
      expected,
    );
  });
});

it("a failed swap or 2-opt says what to compare", () => {
  const message = (outcome) => outcome.finding.message;
  expect(message(checkSwap(WORKED, KEPT, OUTSIDE))).toContain("shorter by 6");
  expect(message(checkSwap(twoChains(1, 2, 3, 4), SWAPPED, OUTSIDE))).toContain("tie");
  const distances = matrix(4, 4, (x, y) => Math.abs(x - y));
  const crossed = [0, 2, 1, 3];
  expect(message(checkTwoOptimal({ distances, tour: KEPT }, crossed, OUTSIDE))).toContain(
    "longer than the given tour, by 2",
  );
  expect(message(checkTwoOptimal({ distances, tour: crossed }, crossed, OUTSIDE))).toContain(
    "positions 1 to 2 of the result gains 2",
  );
});

describe("the end of a run", () => {
  const short = (by) => entering(4, [0, 3]).with(1, [by, 0]);

  it("is a tour within 1e-3 for another program, and exactly for the built-in solver", () => {
    const ends = [0, 1e-3, 1.1e-3, 0.6].map((by) =>
      [OUTSIDE, BUILT_IN].map((scope) => tourAtEnd(floatNetwork(WORKED), short(by), scope)),
    );
    expect(ends).toEqual([
      [SWAPPED, SWAPPED],
      [SWAPPED, undefined],
      [undefined, undefined],
      [undefined, undefined],
    ]);
  });

  const pairs = { distances: matrix(4, 4, (x, y) => [0, 1, 9, 9][x ^ y]), chains: 0, C: 1e-5 };
  const valley = (a, b) => [
    [1 - 1e-9, 1e-9, 0, 0],
    [0, 0, 1, 0],
    [a, 0, 0, 0],
    [0, 0, b, 0],
  ];

  it("may be a flat valley, but not its side, a vertex or a saddle", () => {
    const ends = [valley(0.45, 0.55), valley(0.45, 0.5505), valley(0.45, 0.56), entering(4, [0, 1, 2, 3])];
    expect(ends.map((end) => endsInValley(floatNetwork(pairs), end))).toEqual([true, true, false, false]);
    expect(
      endsInValley(
        floatNetwork(WORKED),
        matrix(4, 2, () => 40 / 253),
      ),
    ).toBe(false);
  });

  it("in a valley is not held against another program", async () => {
    const request = { network: pairs, state: valley(0.5, 0.5) };
    const outcome = (scope) => claimCalled("runs-end-on-tours").check({ settle: ({ state }) => state }, request, scope);
    expect([(await outcome(OUTSIDE)).kind, (await outcome(BUILT_IN)).kind]).toEqual(["undecided", "broken"]);
  });
});

describe("a run that does not end on a tour", () => {
  // With both ends of the chain in one position, the second has a field of about −C.
  const zeros = (C) => floatNetwork({ distances: matrix(3, 3, () => 0), chains: 1, C });
  const state = [
    [1, 0],
    [0.5, 0],
    [0, 1],
  ];
  const judged = (C, step, settings = {}) =>
    checkRunEnd(
      zeros(C),
      [
        { step: 0, state },
        { step, state },
      ],
      {
        integrator: "euler",
        activation: "linear",
        u0: 0.3,
        dt: 0.01,
        ...settings,
      },
    );

  it("is undecided if a fixed step has crept for long", () => {
    // The field is −1.5·C; 2,000 steps of 0.01 must cover less than 2e: 0.6, or 8.98 under tanh.
    expect(judged(0.0199, 4001)).toEqual({ kind: "undecided", reason: "a fixed step only creeps" });
    expect(judged(0.299, 4001, { activation: "tanh" }).kind).toBe("undecided");
    expect(judged(0.0201, 4001).kind).toBe("broken");
    expect(judged(0.3, 4001, { activation: "tanh" }).kind).toBe("broken");
    expect(judged(1e-5, 4000).finding).toEqual({
      message: "The run did not end on a tour.",
      expected: "a tour",
      actual: state,
    });
  });

  it("is undecided if a fixed step can overshoot", () => {
    const longest = (4 * 0.3) / weightNorm(zeros(1));
    expect(judged(1, 9, { dt: 1.01 * longest })).toEqual({
      kind: "undecided",
      reason: "a fixed step is too long for the network",
    });
    expect(judged(1, 9, { dt: 0.99 * longest }).kind).toBe("broken");
  });

  it("always fails under the adaptive step", () => {
    expect(judged(1e-5, 5000, { integrator: "adaptive", dt: 1 }).kind).toBe("broken");
  });
});

describe("the energy", () => {
  const fall = (from, to, fieldError = 0, displaced = 0) => {
    const [before, after] = [from, to].map((v) => entering(4, [0, 3]).with(0, [v, 0]));
    const onFirst = (value) => matrix(4, 2, (x, i) => (x + i === 0 ? value : 0));
    return checkFall(floatNetwork(WORKED), before, after, onFirst(fieldError), onFirst(displaced));
  };

  it("may rise only by what the errors explain", () => {
    // The field of that neuron is 3.125 − v, so this rise is 1.1875.
    expect([fall(0.5, 1), fall(1, 0.5).kind, fall(1, 1 - 1e-12).kind]).toEqual([
      { kind: "held", share: 0 },
      "broken",
      "broken",
    ]);
    expect(fall(1, 1 - 2e-14).kind).toBe("held");
    expect(fall(1, 0.5, 4.75).share).toBeCloseTo(0.5, 9);
    expect(fall(1, 0.5, 0, 0.5).share).toBeCloseTo(1.1875 / (0.5 * (2.625 + 0.5 * 17.75)), 9);
  });

  it("does rise in an adaptive step that releases neurons", () => {
    const empty = matrix(4, 2, () => 0);
    expect(Number(energy(WORKED, step(WORKED, empty).state))).toBeGreaterThan(Number(energy(WORKED, empty)));
  });
});

describe("a spot check", () => {
  const network = irregular(20, 3);
  const [net, state] = [floatNetwork(network), scattered(network)];
  const check = (change) => {
    const actual = floatField(net, state).map((row, x) => row.map((h, i) => change(h, x, i)));
    return spotCheck(net, state, { what: "field", actual, bounds: matrix(20, 17, (x) => (x < 5 ? 1 : 1e-9)) });
  };

  it("finds one wrong entry among greater errors that are within their bounds", () => {
    const noisy = (h, x) => (x < 5 ? h + 0.5 : h);
    expect(check(noisy).share).toBeCloseTo(0.5, 9);
    for (const fault of [1e-8, Number.NaN]) {
      expect(check((h, x, i) => noisy(h, x) + (x === 11 && i === 6 ? fault : 0)).finding.entry.at).toBe("[11][6]");
    }
  });

  it("always takes the corners", () => {
    const { expected } = check((h, x) => h + Number(x === 9)).finding;
    expect([0, 19].map((x) => Object.keys(expected[x]))).toEqual([
      ["0", "16"],
      ["0", "16"],
    ]);
    expect(Object.keys(expected[9])).toHaveLength(8);
  });
});

describe("points that are surely stable", () => {
  const found = (origin, rivalry, error) =>
    surelyStablePoints({
      origin,
      columns: [
        [-1, -rivalry],
        [-rivalry, -1],
      ],
      error,
    });

  it("are the vertices and edge points at which every field is beyond doubt", () => {
    expect(found([2, 2], 3, 0.1)).toEqual([
      [0, 1],
      [1, 0],
    ]);
    expect(found([2, 2], 3, 1)).toEqual([]);
    expect(found([0.5, 0.5], 3, 0.1)).toEqual([
      [0.5, 0],
      [0, 0.5],
    ]);
    expect(found([0.5, 3], 0.25, 0.1)).toEqual([[0.25, 1]]);
  });

  it("leave out an edge point whose own place is too doubtful", () => {
    // The rival's field is −1 there, give or take the error and three times twice the error.
    expect(found([0.5, 0.5], 3, 0.14)).toHaveLength(2);
    expect(found([0.5, 0.5], 3, 0.15)).toEqual([]);
    expect([0.125, 0.875].map((pull) => found([pull, -9], 0, 0.125))).toEqual([[], []]);
  });
});
