import { describe, expect, it } from "vitest";
import {
  checkEndOffTours,
  checkRunEnd,
  endsInValley,
  tourAtEnd,
  tourMargin,
  trapRadius,
} from "../../../properties/compare/end-of-run.js";
import { floatNetwork, weightNorm } from "../../../properties/compare/float-network.js";
import { field, saddle as saddleOf } from "../../../reference/index.js";
import { entering, irregular, matrix, twoChains, WORKED } from "../../reference/examples.js";
import { BUILT_IN, claimCalled, OUTSIDE } from "../subjects/trying.js";
import { said } from "./falsifying.js";
import { NET, near, TOUR } from "./worked-example.js";

const SWAPPED = [0, 1, 3, 2];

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

  it("in a valley is undecided, for that reason", () => {
    expect(checkEndOffTours(floatNetwork(pairs), valley(0.5, 0.5), OUTSIDE)).toEqual({
      kind: "undecided",
      reason: "the run ended in a flat valley, which is stable",
    });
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

  it("is told from one that does exactly", () => {
    const ended = (end) => checkRunEnd(NET, [{ step: 9, state: end }], { integrator: "adaptive" }).kind;
    expect([ended(TOUR), ended(TOUR.with(1, [1e-9, 0]))]).toEqual(["held", "broken"]);
  });

  describe("in a program's settle", () => {
    const [TOO_LONG, CREEPS] = ["a fixed step is too long for the network", "a fixed step only creeps"];
    const MUST_NUDGE = "The run did not end on a tour. One that stalls elsewhere must be nudged, and go on.";
    const STILL_MOVES = "The run stopped off every tour, at a state where the field still moves it.";
    const verdict = (C, declared, end = state, scope = OUTSIDE) => {
      const outcome = checkEndOffTours(zeros(C), end, { ...scope, declared });
      if (outcome.kind === "broken") expect(outcome.finding).toMatchObject({ expected: "a tour", actual: end });
      return outcome.reason ?? said(outcome);
    };
    const longest = (4 * 0.3) / weightNorm(zeros(1));

    it.each([
      [undefined, MUST_NUDGE],
      [{ nudges: false }, STILL_MOVES],
      [{ nudges: true, dynamics: { integrator: "euler", dt: 1.01 * longest } }, TOO_LONG],
      [{ nudges: true, dynamics: { integrator: "euler", dt: 0.99 * longest } }, MUST_NUDGE],
      [{ nudges: true, dynamics: { integrator: "euler", dt: 0.99 * longest, u0: 0.2 } }, TOO_LONG],
      [{ nudges: true, dynamics: { integrator: "adaptive", dt: 1.01 * longest } }, MUST_NUDGE],
      // Without a step of its own, only a program that cannot nudge is taken to use the paper's.
      [{ nudges: true, dynamics: { integrator: "euler", u0: 0.02 } }, MUST_NUDGE],
      [{ nudges: false, dynamics: { integrator: "euler", u0: 0.02 } }, TOO_LONG],
      [{ nudges: false, dynamics: { integrator: "euler" } }, STILL_MOVES],
    ])("under a strong field, with %j, gets: %s", (declared, expected) => {
      expect(verdict(1, declared)).toBe(expected);
    });

    it.each([
      [undefined, CREEPS],
      [{ nudges: true, dynamics: { integrator: "euler" } }, CREEPS],
      [{ nudges: true, dynamics: { integrator: "adaptive" } }, MUST_NUDGE],
      [{ nudges: false }, "the run stalled, and the subject declares no nudge"],
    ])("under a weak field, with %j, gets: %s", (declared, expected) => {
      expect(verdict(0.01, declared)).toBe(expected);
    });

    it("is never excused in the built-in solver", () => {
      expect(verdict(0.01, undefined, state, BUILT_IN)).toBe(MUST_NUDGE);
    });

    it("is not excused at the saddle, where a nudge would part the rivals", () => {
      const C = 0.01;
      const saddle = saddleOf({ distances: matrix(3, 3, () => 0), chains: 1, C }).map((v) => [Number(v), Number(v)]);
      expect(verdict(C, undefined, saddle)).toBe(MUST_NUDGE);
      expect(verdict(C, { nudges: false }, saddle)).toBe("the run stalled, and the subject declares no nudge");
    });

    it("is not excused where the field is weak, but C is not", () => {
      expect(verdict(0.04, undefined, state.with(1, [0.01, 0]).with(0, [1, 0]))).toBe(MUST_NUDGE);
    });
  });

  it("always fails under the adaptive step", () => {
    expect(judged(1e-5, 5000, { integrator: "adaptive", dt: 1 }).kind).toBe("broken");
  });
});

describe("the margin of a tour", () => {
  it("a tour's margin is 1, or as thin as C + dL/dU with chains", () => {
    const networks = [WORKED, twoChains(1, 4, 4, 4, 0.125), irregular(4, 0, 1e-9)];
    expect(networks.map((network) => tourMargin(floatNetwork(network)))).toEqual([1, 0.375, 1]);
    near(trapRadius(NET), 1 / 112.75);
    expect(field(twoChains(0, 0, 0, 0, 0.125), TOUR)[1][0]).toBe("-0.125");
  });
});

it("a tour's margin with chains is C + dL/dU", () => {
  expect(tourMargin(floatNetwork({ ...WORKED, C: 0.125 }))).toBe(0.5);
});
