import { describe, expect, it } from "vitest";
import { tourDefect } from "../../../model/network.js";
import { networkBytes, planNetwork } from "../../../optimized/network/plan.js";
import { prepareNetwork } from "../../../optimized/network/prepare.js";
import { after, planarSource } from "./sources.js";

describe("a prepared network", () => {
  it("gives the same run for a seed, whatever ran in between or meanwhile", () => {
    const [prepared, other] = [planarSource(20), planarSource(11, { chains: 3 })].map((s) => prepareNetwork(s));
    const first = prepared.run(3);
    expect(tourDefect(first.entered, 20)).toBeUndefined();
    other.run(1);
    expect(prepared.run(3, (view) => view.step === 40 && other.run(2))).toEqual(first);
    expect(prepared.run(4).entered).not.toEqual(first.entered);
  });

  it("starts within noise of width 1e-10 of one column, and refreshes its field every 64 steps", () => {
    const prepared = prepareNetwork(planarSource(20));
    const width = Math.max(...after(0, prepared).state.map((row) => Math.max(...row) - Math.min(...row)));
    expect(width).toBeGreaterThan(0.9e-10);
    expect(width).toBeLessThan(1.001e-10);
    const moving = [];
    prepared.run(1, (view) => {
      expect(view.fieldAge).toBe(view.step % 64);
      expect([view.stateAt(3, 5), view.fieldAt(3, 5)]).toEqual([view.state()[3][5], view.field()[3][5]]);
      moving.push(view.moving);
    });
    expect([moving[0], moving.at(-1)]).toEqual([400, 0]);
  });

  it("runs on the JavaScript engine where WebAssembly is missing", () => {
    const source = planarSource(15, { chains: 4 });
    const js = prepareNetwork(source, { kernel: "js" }).run(1);
    expect(js.entered).toHaveLength(11);
    expect(prepareNetwork(source, { kernel: () => undefined }).run(1)).toEqual(js);
  });

  it("shortens a fixed step that would oscillate, unless it is given", () => {
    const linear = { integrator: "euler", activation: "linear" };
    const length = (size, settings) => after(1, prepareNetwork(planarSource(size), settings)).dt;
    expect(length(5, linear)).toBe(0.01);
    expect(length(30, linear)).toBeCloseTo(0.6 / 240, 4);
    expect(length(30, { ...linear, dt: 0.02 })).toBe(0.02);
    expect(length(30, { integrator: "euler" })).toBe(0.01);
    expect(prepareNetwork(planarSource(30), linear).run(1).nudges).toBe(0);
  });

  it("fails, and does not round, when it rests on no tour", () => {
    const source = planarSource(4, { C: 1e6, parameters: { A: 1, B: 1, D: 0, nPrime: 30 } });
    expect(() => prepareNetwork(source).run(1)).toThrow(
      expect.objectContaining({ code: "not-settled", message: expect.stringContaining("no tour") }),
    );
  });

  it("refuses bad settings", () => {
    expect(() => prepareNetwork(planarSource(4, { C: 1e5 }))).toThrow(/C is out of range/);
    expect(() => prepareNetwork(planarSource(4), { activation: "linear" })).toThrow(/tanh only/);
  });
});

describe("compression", () => {
  it("is reported, is close on planar cities, and ends on a tour", () => {
    const prepared = prepareNetwork(planarSource(70), { compress: true });
    expect(prepared.compression.rank).toBe(16);
    expect(prepared.compression.rmsError).toBeLessThan(0.03);
    expect(tourDefect(prepared.run(1).entered, 70)).toBeUndefined();
  });

  it.each([
    ["all zero", () => 0],
    ["all equal", () => 7],
    ["without structure", (a, b) => ((a * b + a + b) * 7919) % 101],
  ])("ends on a tour when the distances are %s", (_, distance) => {
    const { entered } = prepareNetwork({ size: 40, distance, chains: 0, C: 1e-5 }, { compress: true }).run(1);
    expect(tourDefect(entered, 40)).toBeUndefined();
  });

  it("is left out unless it is asked for and pays", () => {
    expect(prepareNetwork(planarSource(33)).compression).toBeUndefined();
    expect(prepareNetwork(planarSource(32), { compress: true }).compression).toBeUndefined();
    expect(planNetwork({ size: 33, chains: 0 }, { compress: true }).kind).toBe("low-rank");
    expect(planNetwork({ size: 99, chains: 0, sparse: true }, { compress: true }).kind).toBe("sparse");
  });
});

describe("resources", () => {
  const matrices = (size, settings, more) => networkBytes({ size, chains: 0, ...more }, settings) / (8 * size * size);

  it("gives each thread at least 128 positions", () => {
    const threads = (size, chains, most) => planNetwork({ size, chains }, { threads: most }).threads;
    expect([threads(255, 0, 8), threads(256, 0, 8), threads(300, 50, 8), threads(9000, 0, 8)]).toEqual([1, 2, 1, 8]);
    expect(threads(9000, 0)).toBe(1);
  });

  it("needs five matrices when exact, four in phase 1, and two when compressed", () => {
    expect(matrices(1002, { threads: 2 })).toBeLessThan(5.5);
    expect(matrices(8000)).toBeCloseTo(5.04, 1);
    expect(matrices(8000, {}, { sparse: true })).toBeCloseTo(4.04, 1);
    expect(matrices(8000, { compress: true })).toBeCloseTo(2.04, 1);
    expect(matrices(8000, { integrator: "runge-kutta" })).toBeLessThan(6.1);
  });

  it("counts the rows that a small network stores, and what a fixed step holds", () => {
    const step = (more) =>
      networkBytes({ size: 256, chains: 0, ...more }) - networkBytes({ size: 257, chains: 0, ...more });
    expect(step({})).toBeGreaterThan(0.7 * 8 * 256 ** 2);
    expect(step({ sparse: true })).toBeLessThan(0);
    const [adaptive, euler, rungeKutta] = ["adaptive", "euler", "runge-kutta"].map((integrator) =>
      matrices(4000, { integrator }, { chains: 1000 }),
    );
    expect(adaptive).toBeCloseTo(1 + 4 * 0.75, 0);
    expect(euler).toBeCloseTo(adaptive, 3);
    expect(rungeKutta - euler).toBeCloseTo(0.75, 3);
  });

  it("refuses at once what the kernel cannot address, and says what to use", () => {
    const distance = () => expect.unreachable();
    const prepare = (size) => () => prepareNetwork({ size, distance, chains: 0, C: 1e-5 });
    expect(prepare(13509)).toThrow(/13509 cities needs 6\.8 GiB.*use --compress or --scheme multilevel/);
    expect(() => prepareNetwork({ size: 13509, distance, chains: 0, C: 1e-5, sparse: {} })).toThrow("5.5 GiB");
    expect(prepare(20000)).toThrow(
      expect.objectContaining({ code: "too-large", message: expect.stringMatching(/use --scheme/) }),
    );
  });
});
