import { describe, expect, it } from "vitest";
import { mapGrid } from "../../../properties/grid.js";
import { diagnosableMutants } from "../../../properties/mutants/arithmetic.js";
import { CORRECT, denseSubject } from "../../../properties/mutants/model-terms.js";
import { certify } from "../../../properties/runner/certify.js";
import type { Subject } from "../../../properties/subject.js";

type Operations = Omit<Subject, "name">;

const sound = denseSubject({});
const changesOf = (...ids: string[]) =>
  Object.assign({}, ...ids.map((id) => diagnosableMutants().find((mutant) => mutant.id === id)?.changes));
const having = (...ids: string[]) => denseSubject(changesOf(...ids));
const mapField = (change: (h: number, x: number, i: number) => number): Operations => ({
  field: (request) => mapGrid(sound.field(request), (h, x, i) => change(Number(h), x, i)),
});

async function failing(operations: Operations, ...claims: string[]) {
  const certificate = await certify({ name: "wrong", maxCities: 6, ...operations }, { seed: 1, runs: 30, claims });
  expect(certificate.claims.map(({ status }) => status)).toEqual(claims.map(() => "failed"));
  return certificate;
}
const findings = async (operations: Operations, ...claims: string[]) => (await failing(operations, ...claims)).findings;

describe("a finding names", () => {
  it.each([
    ["a-for-b", "field-agrees", "b", "The column penalty is weighted by A, and should be by B."],
    ["no-wrap-around", "field-agrees", "wrap-around", "The last position is not linked to the first."],
    ["transposed", "field-agrees", "layout", "The state is transposed"],
    ["eq-9-bias", "saddle-agrees", "beta", "The bias is C·(n − K)"],
    ["eq-9-bias", "tour-energy-gives-length", "beta", "The bias is C·(n − K)"],
    ["step-frozen-border", "step-agrees", "integrator", "A neuron at 0 or 1 never moves."],
    ["step-by-city", "step-agrees", "update", "one at a time (by-city)"],
    ["step-with-tanh", "step-agrees", "activation", "The activation is tanh"],
    ["step-with-decay", "step-agrees", "leak", "keeps the decay"],
  ])("%s, from a failure of %s", async (id, claim, term, text) => {
    expect(await findings(having(id), claim)).toEqual([{ term, text: expect.stringContaining(text), claims: [claim] }]);
  });

  it("one cause once, with every claim that it broke", async () => {
    const claims = ["weights-agree", "field-agrees", "energy-agrees", "step-agrees"];
    expect(await findings(having("no-wrap-around"), ...claims)).toMatchObject([{ term: "wrap-around", claims }]);
  });

  it("two mistakes in one program", async () => {
    const found = await findings(having("a-for-b", "step-slope"), "field-agrees", "step-agrees");
    expect(found?.map(({ term }) => term).sort()).toEqual(["activation", "b"]);
  });

  it("a factor that no list of mistakes holds", async () => {
    const { field } = denseSubject({ D: (pair) => 0.37 * CORRECT.D(pair) });
    expect(await findings({ field }, "field-agrees")).toMatchObject([
      { term: "f", text: "The distance term (D) is 0.37 times what it should be." },
    ]);
  });

  it.each([
    [(h: number) => Number(h.toPrecision(6)), /rounded to 6 significant digits: print 17 digits, or declare `digits`/],
    [(h: number) => Number(h.toFixed(4)), /rounded to 4 decimal places/],
    [Math.fround, /single precision.*--precision float32/],
  ])("replies that are merely rounded (%#)", async (round, text) => {
    expect(await findings(mapField(round), "field-agrees")).toMatchObject([{ text: expect.stringMatching(text) }]);
  });

  it("the mistake of a program of protocol 2, which is asked only what it accepts", async () => {
    const { field } = having("no-wrap-around");
    const refused: unknown[] = [];
    const operations: Operations = {
      model: { family: "talavan-yanez", parameters: { C: 0.25 } },
      accepts: { minCities: 5, maxCities: 5, input: "integers" },
      field(request) {
        const { distances, chains, C } = request.network;
        const plain = distances.every((row, x) => row[x] === 0 && row.every(Number.isInteger));
        if (distances.length !== 5 || chains > 0 || C !== 0.25 || !plain) refused.push(request);
        return field(request);
      },
    };
    expect(await findings(operations, "field-agrees")).toMatchObject([{ term: "wrap-around" }]);
    expect(refused).toEqual([]);
  });
});

describe("no cause is named for", () => {
  it("a NaN", async () => {
    const field: Subject["field"] = (request) =>
      mapGrid(sound.field(request), (h) => (request.network.distances[0][2] === 0 ? Number.NaN : h));
    expect(await findings({ field }, "field-agrees")).toEqual([]);
  });

  it("a stale cache", async () => {
    const cache = new Map();
    const field: Subject["field"] = ({ network, state }) => {
      const key = `${network.distances.length} ${network.chains}`;
      if (!cache.has(key)) cache.set(key, network);
      return sound.field({ network: cache.get(key), state });
    };
    expect(await findings({ field }, "field-agrees")).toEqual([]);
  });

  it("an error as small as single precision's that is not", async () => {
    const jitter = mapField((h, x, i) => h * (1 + 2e-8 * Math.sin(x + 3 * i + 1)));
    expect(await findings(jitter, "field-agrees")).toEqual([]);
  });

  it("a mistake that matches a known one on the smallest example alone", async () => {
    const known = having("bias-sign");
    const field: Subject["field"] = (request) =>
      request.state.flat().every(Number.isInteger) ? known.field(request) : sound.field(request);
    expect(await findings({ field }, "field-agrees")).toEqual([]);
  });

  it("a fault in one city, whose entries are mapped instead", async () => {
    const { claims, findings } = await failing(
      mapField((h, x) => (x === 1 ? h + 0.5 : h)),
      "field-agrees",
    );
    const { errors = [] } = claims[0].counterexample ?? {};
    expect([findings, errors.length]).toEqual([[], 6]);
    expect(errors).toEqual(mapGrid(errors, (_, x) => (x === 1 ? 0.5 : 0)));
  });
});
