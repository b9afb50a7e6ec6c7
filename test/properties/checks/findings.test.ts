import { describe, expect, it } from "vitest";
import { checkSaddle } from "../../../properties/claims/paper/saddle.js";
import { surelyStablePoints } from "../../../properties/claims/paper/stability.js";
import { tourMargin } from "../../../properties/compare/end-of-run.js";
import { checkFaceRun } from "../../../properties/compare/face-run.js";
import { fieldBound } from "../../../properties/compare/field.js";
import { floatNetwork } from "../../../properties/compare/float-network.js";
import { checkStep } from "../../../properties/compare/step.js";
import { checkSelectionRun } from "../../../properties/compare/swaps.js";
import { gamma } from "../../../properties/compare/within.js";
import { mapGrid } from "../../../properties/grid.js";
import { formulaMutants } from "../../../properties/mutants/arithmetic.js";
import { denseSubject } from "../../../properties/mutants/model-terms.js";
import { certify } from "../../../properties/runner/certify.js";
import { optimizedSubject as sound } from "../../../properties/subjects/optimized-subject.js";
import { exact } from "../../../reference/arithmetic.js";
import { selectionNetwork, selectionRun } from "../../../reference/extensions/selection.js";
import { saddleByProposition1 } from "../../../reference/paper/saddle.js";
import { equidistant, irregular, scattered, WORKED } from "../../reference/examples.js";
import { BUILT_IN } from "../subjects/trying.js";

describe("a wrong answer is diagnosed", () => {
  const found = async (operations, claim) =>
    (await certify({ name: "wrong", ...operations, maxCities: 5 }, { seed: 1, claims: [claim] })).claims[0]
      .counterexample;

  it.each([
    ["saddle-agrees", /^saddle\[/],
    ["tour-energy-gives-length", /^On a tour of length \d.*, the energy is further/],
  ])("by %s", async (claim, message) => {
    const { changes, description } = formulaMutants().find(({ id }) => id === "eq-9-bias");
    expect(await found(denseSubject(changes), claim)).toMatchObject({
      message: expect.stringMatching(message),
      diagnosis: expect.stringContaining(description),
    });
  });

  it("as single precision only if that would explain it", async () => {
    const times = (factor) => ({ field: (request) => mapGrid(sound.field(request), (h) => h * factor) });
    expect((await found(times(1 + 1e-8), "field-agrees")).diagnosis).toContain("--precision float32");
    expect((await found(times(1.37), "field-agrees")).diagnosis).toBeUndefined();
  });
});

describe("a saddle", () => {
  const judged = (network, actual) => {
    const net = floatNetwork(network);
    return checkSaddle(network, net, actual, saddleByProposition1(net.exact, 20), BUILT_IN).finding;
  };

  it("must be called singular just when it is", () => {
    expect(judged(WORKED, "singular")).toMatchObject({ message: expect.stringMatching(/far from singular/) });
    expect(judged({ distances: equidistant(3), chains: 0, C: 1 }, [0, 0, 0])).toMatchObject({
      message: expect.stringMatching(/is singular/),
      expected: "singular",
    });
  });
});

describe("a step", () => {
  const network = irregular(4, 1);
  const net = floatNetwork(network);
  const before = scattered(network);
  const judged = (integrator, change) => {
    const settings = { integrator, activation: "tanh", u0: 0.3, dt: 0.01, stepNumber: 20 };
    const { state: after, dt } = sound.integrate({ network, state: before, settings });
    const taken = { before, fieldError: fieldBound(net, before), settings, after, dt };
    return checkStep(net, { ...taken, ...change(taken) }).finding?.message.replace(/(\[| is further).*/, "");
  };

  it.each([
    ["adaptive", "1/dt"],
    ["euler", "dt"],
    ["runge-kutta", "dt"],
  ])("of %s is faulted for its length or for its state, whichever is wrong", (integrator, length) => {
    expect(judged(integrator, () => ({}))).toBeUndefined();
    for (const factor of [1 - 1e-10, 1 + 1e-10]) {
      expect(judged(integrator, ({ dt }) => ({ dt: dt * factor }))).toBe(length);
      expect(judged(integrator, ({ after }) => ({ after: mapGrid(after, (v) => v * factor) }))).toBe(
        "After step 20, the state",
      );
    }
  });
});

describe("a run of the selection network", () => {
  const network = selectionNetwork([0, 4].map(exact), exact(2));
  const path = [...selectionRun(network)].map((v) => v.map(Number));
  const judged = (steps) => checkSelectionRun(network, exact(0.5), steps).finding;

  it("holds if it is the reference's", () => {
    expect(judged(path)).toBeUndefined();
  });

  it("is faulted at any step, by a bound that grows with the steps", () => {
    for (let t = 1; t < path.length; t++) {
      const { message, entry } = judged(path.with(t, [path[t][0] - 1e-11, path[t][1]]));
      expect([message.split(",")[0], entry.bound]).toEqual([`After step ${t}`, 4 * gamma(4 * (t - 1) + 20)]);
    }
  });

  it("is faulted for another start, a neuron too many, and an early or a late end", () => {
    expect(judged(path.slice(1)).message).toMatch(/^The start/);
    expect(judged(path.with(2, [0, 0, 0])).message).toMatch(/share one neuron/);
    for (const steps of [path.slice(0, -1), [...path, [1, 0]]]) {
      expect(judged(steps)).toEqual({
        message: expect.stringMatching(/first vertex/),
        expected: "a vertex",
        actual: steps.at(-1),
      });
    }
  });
});

it("a run on the face must stop where the winner rises and the loser falls", () => {
  const stopped = (start, winner) => checkFaceRun(WORKED, start, { path: [start], winner });
  // Both rise at the first point, and both fall at the second.
  for (const start of [
    [0.1, 0.1],
    [0.9, 0.9],
  ]) {
    expect(stopped(start, "x").finding).toMatchObject({
      expected: "a positive field for x alone",
      actual: { y: expect.any(Number) },
    });
  }
  expect(stopped([0.9, 0.1], "x").kind).toBe("held");
});

it("a point inside an edge is stable where the field vanishes, if the others are held by more than its doubt", () => {
  const found = (held) =>
    surelyStablePoints({
      origin: [1, held],
      columns: [
        [-4, -4],
        [-9, 0],
      ],
      error: 0.1,
    });
  // The second field there is held − 1, and must be below −(0.1 + 0.05·4).
  expect(found(0.69)).toContainEqual([0.25, 0]);
  expect(found(0.71)).not.toContainEqual([0.25, 0]);
});

it("a tour's margin with chains is C + dL/dU", () => {
  expect(tourMargin(floatNetwork({ ...WORKED, C: 0.125 }))).toBe(0.5);
});
