import { describe, expect, it } from "vitest";
import { BORDER } from "../../../model/dynamics.js";
import { activationFunction } from "../../../optimized/network/activation.js";
import { stableStep, stepperFor } from "../../../optimized/network/integrators.js";
import { JsEngine } from "../../../optimized/network/js-engine.js";
import { implicitWeights } from "../../../optimized/network/weights.js";
import { planarSource } from "./sources.js";

const tanh = activationFunction("tanh", 0.3);

/** A stepper on neurons whose fields never change. */
function started(outputs, fields, settings) {
  const engine = {
    state: [Float64Array.from(outputs)],
    field: [Float64Array.from(fields)],
    refresh() {},
    findField() {},
  };
  const stepper = stepperFor(engine, { integrator: "euler", dt: 0.01, ...settings });
  stepper.start();
  return { stepper, outputs: engine.state[0], fields: engine.field[0] };
}

it("snaps an output to the border from BORDER on, and no sooner", () => {
  expect([BORDER, 2 * BORDER, 1 - 2 * BORDER, 1 - BORDER].map(tanh.snap)).toEqual([0, 2 * BORDER, 1 - 2 * BORDER, 1]);
  expect([0, BORDER, 1 - BORDER, 1].map(tanh.potential)).toEqual(
    [-1, -1, 1, 1].map((sign) => sign * tanh.saturationPotential),
  );
});

describe("a fixed step", () => {
  it("releases a neuron on the border only if its field points inward", () => {
    expect(started([0, 0, 0, 1, 1, 1, 0.5], [-1, 0, 1, -1, 0, 1, 0]).stepper).toMatchObject({
      interior: 1,
      released: 2,
    });
  });

  it.each(["euler", "runge-kutta"])("by %s winds no potential up beyond the border", (integrator) => {
    const { stepper, outputs, fields } = started([0.5, 0.5], [-1e6, 1e6], { integrator, activation: "linear" });
    stepper.step();
    expect([...outputs, stepper.stalled]).toEqual([0, 1, false]);
    stepper.step();
    expect(stepper.stalled).toBe(true);
    fields.set([15, -15]);
    stepper.step();
    expect([...outputs]).toEqual([expect.closeTo(0.25, 12), expect.closeTo(0.75, 12)]);
  });

  it("is given the more patience the shorter it is", () => {
    expect([0.01, 0.1, 5].map((dt) => started([0], [0], { dt }).stepper.slowness)).toEqual([20, 2, 1]);
  });

  it("is shortened more when chains double the rows' stiffness", () => {
    const length = (chains) =>
      stableStep({ cities: 1, positions: 100, chains, A: 1, B: 0, C: 0, maxDistance: 0 }, [], { activation: "linear" });
    expect([length(0), length(1)]).toEqual([expect.closeTo(0.006, 9), expect.closeTo(0.003, 9)]);
  });
});

it("the JavaScript engine finds the fastest interior neuron, and the strongest of those released", () => {
  const engine = new JsEngine(implicitWeights(planarSource(3)), 2);
  const outputs = [0, 0, 0, 1, 1, 1, 0.25, 0.5, 0.5];
  const fields = [0, 7, -9, 0, -3, 9, 8, -2, 0];
  engine.findField = () => {
    for (const i of [0, 1, 2]) engine.field[i].set(fields.slice(3 * i, 3 * i + 3));
  };
  for (const i of [0, 1, 2]) engine.state[i].set(outputs.slice(3 * i, 3 * i + 3));
  expect(engine.measure()).toMatchObject({ interior: 3, released: 2, fastest: 2, strongest: 7 });
});
