import { describe, expect, it } from "vitest";
import { FAMILY_ACTIVATIONS, POTENTIAL_INTEGRATORS } from "../../../../model/families.js";
import { compareWithEnergy } from "../../../../properties/claims/reference/families.js";
import { certify } from "../../../../properties/index.js";
import { scaledFamilyField } from "../../../../reference/extensions/families.js";
import { textbookProgram, withParameters } from "../../../support/textbook-program.js";

const ALL = ["field", "weights", "energy", "step", "advance"];
const tank = { model: { family: "hopfield-tank" } };
const textbook = {
  model: { family: "hopfield-tank", parameters: { A: 500, B: 500, C: 200, D: 500, sigma: 5 }, normalise: "max" },
  dynamics: { u0: 0.02, tau: 1, dt: 1e-5 },
};
const run = (subject, options = {}) => certify(subject, { seed: 1, runs: 25, ...options });
const withStatus = ({ claims }, wanted) => claims.filter(({ status }) => status === wanted).map(({ id }) => id);

describe("a right program passes", () => {
  it.each(["hopfield-tank", "sum-to-one", "sum-to-one-forward", "qubo", "general"])(
    "of the family %s",
    async (family) => {
      const certificate = await run(
        textbookProgram(ALL, { model: { family }, accepts: { maxCities: 5, degenerate: true } }),
      );
      expect(withStatus(certificate, "failed")).toEqual([]);
      expect(withStatus(certificate, "passed")).toHaveLength(family === "sum-to-one-forward" ? 9 : 10);
    },
  );

  const methods = [
    ...POTENTIAL_INTEGRATORS.map((integrator) => ({ integrator })),
    { update: "by-city" },
    { update: "by-position" },
  ];
  it.each(FAMILY_ACTIVATIONS.flatMap((activation) => methods.map((method) => ({ activation, ...method }))))(
    "with %j",
    async (method) => {
      const hello = { ...textbook, dynamics: { ...textbook.dynamics, ...method } };
      expect((await run(textbookProgram(["advance"], hello), { runs: 12, claims: ["advance-agrees"] })).verdict).toBe(
        "passed",
      );
    },
  );

  it("with 15 digits or with 6, if it declares them", async () => {
    for (const digits of [15, 6]) {
      const answer = (value) => Number(value.toPrecision(digits));
      expect(
        (await run(textbookProgram(ALL, { ...textbook, digits, accepts: { maxCities: 4 } }, { answer }))).verdict,
      ).toBe("passed");
    }
  });

  it("with an energy of its own, and a constant in it", async () => {
    const model = { ...tank.model, energy: { family: "sum-to-one", parameters: { F: 0 } } };
    const { energy } = textbookProgram(["energy"], {}, { answer: (value) => value + 1000 });
    const certificate = await run({ ...textbookProgram(["field"], { model }), energy });
    expect(certificate.verdict).toBe("passed");
    expect(withStatus(certificate, "skipped")).toContain("field-descends-energy");
  });
});

describe("a program is sent", () => {
  async function requestsTo(hello, options) {
    const sent = [];
    const program = textbookProgram(["advance"], hello);
    const advance = (request) => sent.push(request) && program.advance(request);
    expect((await run({ ...program, advance }, { claims: ["advance-agrees"], ...options })).verdict).toBe("passed");
    return sent;
  }

  it("only the size, the whole numbers and the fixed values that it declares", async () => {
    for (const { network, dynamics } of await requestsTo({
      ...textbook,
      accepts: { minCities: 7, maxCities: 7, input: "integers" },
    })) {
      expect(network).toMatchObject({ ...textbook.model, chains: 0, distances: { length: 7 } });
      expect(network.distances.flat().every(Number.isInteger)).toBe(true);
      expect(dynamics).toMatchObject(textbook.dynamics);
    }
  });

  it("parameters that all differ, and every size that it accepts", async () => {
    const sent = await requestsTo(
      { ...tank, accepts: { minCities: 4, maxCities: 8, input: "coordinates" } },
      { runs: 100 },
    );
    for (const { network } of sent) expect(new Set(Object.values(network.parameters)).size).toBe(5);
    expect([...new Set(sent.map(({ network }) => network.coordinates.length))]).toEqual([4, 5, 6, 7, 8]);
  });
});

describe("a wrong program fails", () => {
  it.each([
    ["family-field-agrees", ["field"], withParameters(({ D }) => ({ D: D * (1 + 1e-9) }))],
    ["advance-agrees", ["advance"], { dynamics: ({ u0 }) => ({ u0: u0 * (1 + 1e-9) }) }],
    ["family-field-is-symmetric", ["field"], { sums: ({ next }, { i }) => ({ next: i === 0 ? 0 : next }) }],
    ["advance-is-symmetric", ["advance"], { dynamics: () => ({ update: "by-city" }) }],
    ["family-energy-is-symmetric", ["energy"], { energySums: ({ L }, { V }) => ({ L: L + V[0][0] }) }],
    ["tour-energy-is-affine", ["energy"], { energySums: ({ L }) => ({ L: L * L }) }],
    ["field-descends-energy", ["field", "energy"], { energySums: ({ L }) => ({ L: 2 * L }) }],
  ])("%s on every seed tried", async (claim, ops, does) => {
    for (const seed of [1, 2, 3]) {
      expect(withStatus(await run(textbookProgram(ops, tank, does), { seed, claims: [claim] }), "failed")).toEqual([
        claim,
      ]);
    }
  });
});

it("a constant that swamps the energy gives no pass", async () => {
  const certificate = await run(textbookProgram(["energy"], tank, { answer: (value) => value + 1e300 }));
  expect(withStatus(certificate, "passed")).toEqual([]);
});

it("a program without a model is sent to identify", async () => {
  await expect(run(textbookProgram(["field"], {}))).rejects.toThrow(/declares no model.*identify/);
});

describe("a whole run", () => {
  const inOrder = ({ network: { distances } }) => ({
    tour: [...distances.keys()],
    length: distances.reduce((sum, row, x) => sum + row[(x + 1) % row.length], 0),
  });
  const ending = (on, off) => (request) => ({
    state: request.network.distances.map((row, x) => row.map((_, i) => (x === i ? on : off))),
  });
  const resultOf = async (answer) =>
    (await certify({ name: "runs", protocol: 2, run: answer }, { seed: 1 })).claims.find(
      ({ id }) => id === "runs-report-their-end",
    );

  it.each([
    [inOrder, "run ended on a tour"],
    [ending(0.99, 0), "run ended on a tour"],
    [ending(0.6, 0.4), "run ended on no tour, though rounding its outputs gives one"],
    [ending(0, 0), "run ended on no tour"],
  ])("is counted by how it ends (%#)", async (answer, label) => {
    const { status, cases, coverage } = await resultOf(answer);
    expect([status, coverage[label]]).toEqual(["passed", cases]);
  });

  it.each([
    [
      (request) => ({ ...inOrder(request), length: inOrder(request).length - request.network.distances[0].at(-1) }),
      /length/,
    ],
    [(request) => ({ tour: inOrder(request).tour.with(1, 0), length: 1 }), /is not one/],
    [ending(1.5, 0), /outside/],
  ])("fails if what it reports is untrue (%#)", async (answer, message) => {
    expect((await resultOf(answer)).counterexample.message).toMatch(message);
  });
});

it("a wrong coefficient in the reference would break the claim that holds it to its energy", () => {
  const distances = [0, 1, 2].map((x) => [0, 1, 2].map((y) => (x === y ? 0 : x + y)));
  const network = { distances, chains: 0, family: "sum-to-one-forward", parameters: { A: 3, D: 5 } };
  const move = {
    network,
    from: distances.map((row) => row.map((d) => d / 4)),
    state: distances.map(() => [0.5, 0.25, 1]),
  };
  const halved = (net, ...rest) =>
    scaledFamilyField({ ...net, parameters: { ...net.parameters, D: net.parameters.D.times(0.5) } }, ...rest);
  expect([scaledFamilyField, halved].map((field) => compareWithEnergy(field, move).kind)).toEqual(["held", "broken"]);
});
