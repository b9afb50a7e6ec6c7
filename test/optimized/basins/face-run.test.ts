import { describe, expect, it } from "vitest";
import { faceOf } from "../../../optimized/basins/face.js";
import { FACE_STEP, FaceRun } from "../../../optimized/basins/face-run.js";
import * as reference from "../../../reference/api.js";
import { fourCities, onFace } from "./networks.js";

const logit = (v: number) => Math.log(v / (1 - v));
const logistic = (p: number) => 1 / (1 + Math.exp(-p));
const example = fourCities([3, 8, 5, 4], 1);

/** The reference's fields of the two free neurons. They are linear in the outputs, so three points give them. */
function referenceFields(network) {
  const at = (x, y) => [2, 3].map((city) => Number(reference.field(network, onFace(x, y))[city][1]));
  const [origin, byX, byY] = [at(0, 0), at(1, 0), at(0, 1)];
  return ([x, y]) => origin.map((h, i) => h + x * (byX[i] - h) + y * (byY[i] - h));
}

/** A thousand Runge–Kutta steps, which are right to rounding. */
function integrate(fields, start: number[], time: number) {
  const dt = time / 1000;
  let p = start.map(logit);
  const slope = (k = [0, 0], share = 0) => fields(p.map((value, i) => logistic(value + share * dt * k[i])));
  for (let step = 0; step < 1000; step++) {
    const k1 = slope();
    const k2 = slope(k1, 0.5);
    const k3 = slope(k2, 0.5);
    const k4 = slope(k3, 1);
    p = p.map((value, i) => value + (dt * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])) / 6);
  }
  return p;
}

describe("faceOf", () => {
  it("finds both saddles", () => {
    const face = faceOf(example);
    for (const value of face.projectedSaddle) expect(value).toBeCloseTo(40 / 253, 14);
    for (const field of referenceFields(example)(face.saddle)) expect(field).toBeCloseTo(0, 14);
  });

  it("projects Lemma 3's equilibrium where Proposition 1's matrix is singular", () => {
    const network = fourCities([6, 9, 9, 6], 1);
    expect(() => reference.saddle(network)).toThrow("singular");
    const fields = reference.field(network, Array(4).fill(faceOf(network).projectedSaddle)).flat();
    expect(fields.map(Number)).toEqual(Array(8).fill(expect.closeTo(0, 14)));
  });

  it.each([
    ["one chain", { ...example, chains: 1 }, "four cities in two chains"],
    ["five cities", { ...example, distances: Array(5).fill(Array(5).fill(1)) }, "four cities in two chains"],
    ["explicit parameters", { ...example, parameters: { A: 1, B: 1, D: 1, nPrime: 1 } }, "the paper's parameters"],
    ["cities that are all in one place", fourCities([0, 0, 0, 0], 1e-5), "no basins to compare"],
    ["distances whose sums overflow", fourCities([1e308, 1, 1, 1], 1), "too large"],
    ["a C beyond Float64", { ...example, C: 1e5 }, "C is out of range"],
  ])("refuses %s", (_, network, message) => {
    expect(() => faceOf(network)).toThrow(message);
  });
});

describe("FaceRun", () => {
  it.each([1e-10, 1, 1e4])("takes a step that is right to 1e-12 at C = %d", (C) => {
    const network = fourCities([3, 8, 5, 4], C);
    const face = faceOf(network);
    for (const [x, y] of [
      [0.01, 0.02],
      [0.5, 0.1],
      [0.6, 0.9],
    ]) {
      const run = new FaceRun(face).start(x, y);
      run.step();
      const [p, q] = integrate(referenceFields(network), [x, y], FACE_STEP / face.scale);
      expect(Math.abs(logit(run.x) - p) + Math.abs(logit(run.y) - q)).toBeLessThan(1e-12);
    }
  });

  it("takes no step inside a trap", () => {
    const run = new FaceRun(faceOf(example));
    const fail = () => expect.unreachable();
    expect([run.start(0.9, 0.1).decide(fail), run.start(0.1, 0.9).decide(fail)]).toEqual(["x", "y"]);
  });

  it.each([
    [0.1, 0.1, "y"],
    [0.9, 0.9, "y"],
    [0.02, 0.001, "x"],
    [0.999, 0.7, "x"],
  ])("steps from (%d, %d) until the fields differ in sign, and no further", (x, y, winner) => {
    const run = new FaceRun(faceOf(example)).start(x, y);
    const trapped: boolean[] = [];
    expect(run.decide(() => trapped.push(run.fieldX * run.fieldY < 0))).toBe(winner);
    expect(trapped.indexOf(true)).toBe(trapped.length - 1);
    expect(trapped.length).toBeGreaterThan(1);
  });

  it("stops on the saddle when the tours tie, from below and from above", () => {
    const face = faceOf(fourCities([3, 5, 2, 4], 1));
    for (const start of [0.1, 0.9]) {
      const run = new FaceRun(face).start(start, start);
      let steps = 0;
      expect(run.decide(() => steps++)).toBe("neither");
      expect(run.x).toBeCloseTo(face.saddle[0], 13);
      expect(steps).toBeLessThan(500);
    }
  });

  it.each([
    [1, 2 ** -48],
    [1, -(2 ** -48)],
    [2 ** -48, -1],
  ])("believes no sign that rounding could give: fields %d and %d decide nothing", (...drives) => {
    for (const [driveX, driveY] of [drives, drives.toReversed()]) {
      const run = new FaceRun({ driveX, driveY, self: 0, rival: 0 });
      let steps = 0;
      run.step = () => steps++;
      expect([run.decide(), steps]).toEqual(["neither", 100_000]);
    }
  });

  it("decides a gain of 1e-9 at C = 1e4", () => {
    const winner = (d02: number) => new FaceRun(faceOf(fourCities([d02, 1, 1, 1], 1e4))).start(0.2, 0.2).decide();
    expect([winner(1 + 1e-9), winner(1 - 1e-9)]).toEqual(["x", "y"]);
  });
});
