import { describe, expect, it } from "vitest";
import { declarationOf, helloSchema } from "../../protocol/hello.js";
import { parseRequest, readResult } from "../../protocol/operations.js";

const model = { family: "hopfield-tank", parameters: { C: 200 }, normalise: "max" };
const paper = { family: "talavan-yanez" };

describe("a declaration", () => {
  it("belongs to protocol 2, which a model implies", () => {
    expect([{}, { protocol: 1, model }].map(declarationOf)).toEqual([undefined, undefined]);
    expect(declarationOf({ model }).model).toEqual(model);
  });

  it("has these defaults, for a null too", () => {
    expect(declarationOf({ protocol: 2, model: null, dynamics: null, accepts: null, digits: null })).toEqual({
      dynamics: { activation: "tanh", integrator: "euler", update: "synchronous" },
      accepts: { minCities: 3, maxCities: 12, chains: false, degenerate: false, input: "distances" },
      nudges: false,
    });
  });

  it("keeps what is given", () => {
    const accepts = { minCities: 5, maxCities: 5, chains: true, degenerate: true, input: "integers" };
    const dynamics = { activation: "linear", integrator: "euler", update: "by-city", u0: 1, tau: null, dt: 2 };
    const given = { model: { ...paper, parameters: { C: 1 } }, accepts, dynamics, digits: 15 };
    expect(declarationOf({ ...given, features: ["nudge"], maxCities: 9 })).toEqual({ ...given, nudges: true });
  });

  it("takes its greatest size from maxCities, or else from its least", () => {
    const sizes = [{ maxCities: 7 }, { accepts: { minCities: 20 } }].map((self) => declarationOf({ model, ...self }));
    expect(sizes.map(({ accepts }) => accepts.maxCities)).toEqual([7, 20]);
  });

  it.each([
    [{ accepts: { minCities: 6, maxCities: 5 } }, /minCities is 6, which is above maxCities, 5/],
    [{ accepts: { minCities: 2 } }, /minCities/],
    [{ accepts: { maxcities: 5 } }, /maxcities/],
    [{ accepts: { chains: true } }, /only talavan-yanez has chains, and the model is hopfield-tank/],
    [{ dynamics: { integrator: "heun", update: "by-city" } }, /by-city is defined for euler only/],
    [{ dynamics: { u0: 0 } }, /u0/],
    [{ digits: 0 }, /digits/],
    [{ model: { ...model, normalise: "longest" } }, /"none", "max" or a positive number/],
    [{ model: { ...model, parameters: { F: 1 } } }, /hopfield-tank has no parameter "F"/],
    [{ model: { ...model, energy: { family: "qubo", parameters: { A: 1 } } } }, /qubo has no parameter "A"/],
    [{ model: { ...model, energy: paper } }, /cannot be mixed/],
    [{ model: { ...paper, energy: { family: "qubo" } } }, /cannot be mixed/],
    [{ model: { ...paper, parameters: { C: 0 } } }, /C must be positive/],
  ])("is refused with its cause for %j", (change, message) => {
    expect(() => declarationOf({ model, ...change })).toThrow(message);
  });

  it("may have a C of 0 outside the paper's model", () => {
    expect(declarationOf({ model: { ...model, parameters: { C: 0 } } }).model.parameters).toEqual({ C: 0 });
  });
});

it("a hello of an unknown protocol is told which there are", () => {
  expect(helloSchema.safeParse({ name: "mine", protocol: 3, ops: [] }).error.issues[0].message).toBe("expected 1 or 2");
});

describe("a whole run of protocol 2", () => {
  const distances = [0, 1, 2].map((x) => [0, 1, 2].map((y) => Number(x !== y)));
  const request = { op: "run", seed: 1, network: { distances, chains: 0, family: "qubo", parameters: { penalty: 2 } } };

  it("is asked for with a network of any family", () => {
    expect(parseRequest(request)).toMatchObject(request);
  });

  it.each([
    { state: distances },
    { tour: [0, 2, 1], length: 3 },
    { tour: null },
    { state: distances, tour: [0, 0], length: 1 },
  ])("may end as %j", (result) => expect(readResult("run", request, result)).toEqual(result));

  it.each([
    [{}, /not an object with a state, or with a tour and its length/],
    [{ tour: [0, 1, 2] }, /result\.length/],
    [{ tour: 3, length: 3 }, /result\.tour/],
    [{ state: [[0]] }, /result\.state/],
  ])("may not end as %j", (result, message) => {
    expect(() => readResult("run", request, result)).toThrow(message);
  });
});
