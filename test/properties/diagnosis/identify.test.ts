import { describe, expect, it } from "vitest";
import { certify } from "../../../properties/index.js";
import { identifySubject } from "../../../properties/runner/identify.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { identificationText } from "../../../views/identification-text.js";
import { textbookProgram } from "../../support/textbook-program.js";

const tank = { family: "hopfield-tank", parameters: { A: 500, B: 300, C: 200, D: 400, sigma: 5 }, normalise: "none" };
const models = {
  tank,
  normalised: { ...tank, normalise: "max" },
  ones: { family: "sum-to-one", parameters: { A: 1.5, B: 2.25, C: 0, D: 0.7, F: 0.3 }, normalise: "none" },
  forward: { family: "sum-to-one-forward", parameters: { A: 100, D: 5 }, normalise: "none" },
  general: {
    family: "general",
    parameters: { a: 5, b: 4, c: 2, s: 9, f: 3, g: 3, beta: 30, betaPerCity: 0 },
    normalise: "none",
  },
  qubo: { family: "qubo", parameters: { penalty: 12.5 }, normalise: "none" },
};
const own = (model, ops, hello = {}, does = {}) => textbookProgram(ops, hello, { network: () => model, ...does });
const constants = { u0: 0.02, dt: 1e-5 };

describe("identify finds the model, which then passes", () => {
  it.each([
    ["tank", ["field", "energy"]],
    ["tank", ["energy"]],
    ["tank", ["step"]],
    ["tank", ["field"], { accepts: { minCities: 7, maxCities: 7 } }],
    ["normalised", ["field", "weights"]],
    ["normalised", ["advance"], { dynamics: constants }],
    ["ones", ["field", "advance"]],
    ["forward", ["field", "energy"], { accepts: { maxCities: 6, input: "coordinates" } }],
    ["general", ["field"]],
    ["qubo", ["energy"], { accepts: { maxCities: 6, input: "integers" } }],
  ])("of %s, from %j", async (name, ops, hello = {}) => {
    const found = await identifySubject(own(models[name], ops, hello));
    expect(found).toMatchObject({ fits: true, findings: [] });
    expect(found.model).toEqual(models[name]);
    const declared = own(models[name], ops, { ...hello, model: found.model, dynamics: found.dynamics });
    expect((await certify(declared, { seed: 1, runs: 10 })).verdict).toBe("passed");
    expect(identificationText(found)).not.toMatch(/passed/i);
  });
});

it.each([
  [{ activation: "logistic", update: "by-position", tau: null }],
  [{ integrator: "runge-kutta", tau: 1 }],
  [{ activation: "linear", tau: 0.5 }],
])("identify finds the dynamics %j from a step alone", async (dynamics) => {
  const found = await identifySubject(own(tank, ["advance"], { dynamics: constants }, { dynamics: () => dynamics }));
  expect(found).toMatchObject({ fits: true, model: tank, dynamics });
});

it("identify describes no step that it could not explain, and asks for its constants", async () => {
  const found = await identifySubject(own(tank, ["field", "advance"], {}, { dynamics: () => constants }));
  expect([found.fits, found.model, found.dynamics]).toEqual([false, tank, undefined]);
  expect(found.findings).toMatchObject([{ text: expect.stringContaining("a dt of its own") }]);
});

it("identify sends a program without a model only its distances and chains", async () => {
  const keys = new Set();
  const network = (given) => keys.add(Object.keys(given).join()) && tank;
  await identifySubject(textbookProgram(["field"], {}, { network }));
  expect([...keys]).toEqual(["distances,chains"]);
});

it("identify finds the paper's model in a program of protocol 1", async () => {
  const { name, field, energy } = optimizedSubject;
  const found = await identifySubject({ name, field, energy, maxCities: 6 });
  expect(found).toMatchObject({ fits: true, model: { family: "talavan-yanez", parameters: { C: 1 } }, sent: { C: 1 } });
});

it("identify declares an energy that differs from the field's, and says how", async () => {
  const energy = { ...tank, parameters: { ...tank.parameters, sigma: 0 } };
  const found = await identifySubject({ ...own(tank, ["field"]), energy: own(energy, ["energy"]).energy });
  expect(found).toMatchObject({
    fits: true,
    model: { energy: { parameters: energy.parameters } },
    findings: [{ term: "beta" }],
  });
});

it("identify names a missing wrap-around, and says that no model fits", async () => {
  const sums = ({ n, next }, { i }) => ({ next: i < n - 1 ? next : 0 });
  const found = await identifySubject(own(tank, ["field"], {}, { sums }));
  expect(found).toMatchObject({ fits: false, model: tank, findings: [{ term: "wrap-around" }] });
  expect(identificationText(found)).toMatch(/^No model fits/);
});

it("identify fits rounded replies, and says that they are rounded", async () => {
  const found = await identifySubject(own(tank, ["field"], {}, { answer: (value) => Number(value.toPrecision(6)) }));
  expect(found).toMatchObject({
    fits: true,
    model: tank,
    findings: [{ text: expect.stringContaining("6 significant") }],
  });
});

it("identify fits nothing to a field that is not affine", async () => {
  const found = await identifySubject(own(tank, ["field"], {}, { sums: ({ R }) => ({ R: R * R }) }));
  expect(found).toMatchObject({ fits: false, model: null, coefficients: null });
});

it("identify refuses a program that offers only whole runs", async () => {
  await expect(identifySubject({ name: "runs", protocol: 2, run: () => ({ tour: null }) })).rejects.toThrow(
    /offers none of/,
  );
});

it("the text gives the equation, the model to paste and the command that audits it", async () => {
  const text = identificationText(await identifySubject(own(tank, ["field"])));
  expect(text).toContain("h[x,i] = −500·R[x] − 300·S[i] − 200·Z + 800·v[x,i]");
  expect(JSON.parse(/"model": (.*)/.exec(text)[1])).toEqual(tank);
  expect(text.split("\n").at(-1)).toContain("audit FILE --family hopfield-tank -A 500 -B 300");
});
