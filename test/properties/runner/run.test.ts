import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { HopfieldError, InputError } from "../../../model/errors.js";
import { listing } from "../../../properties/claim.js";
import { claims as known } from "../../../properties/claims/index.js";
import { broken, HELD, undecided } from "../../../properties/outcome.js";
import { ClaimError } from "../../../properties/runner/case.js";
import { certify } from "../../../properties/runner/certify.js";
import { planRun } from "../../../properties/runner/plan.js";
import { describeSubject, runClaim, scopeOf } from "../../../properties/runner/run.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { SubjectFault } from "../../../protocol/client.js";
import { answering, echoes, sound, triangle, zeros } from "./toy-claims.js";

const run = (subject, claim = echoes(), options = {}) => certify(subject, { seed: 1, claims: [claim], ...options });
const counterexample = async (subject, claim = echoes()) => (await run(subject, claim)).claims[0].counterexample;
const sidesSent = async (claim, options) => {
  const sides = [];
  await run(
    answering((side) => sides.push(side) && side),
    claim,
    options,
  );
  return sides;
};
const fail = (error) => {
  throw error;
};

describe("a run that passes", () => {
  it("reports cases, undecided ones and the worst share", async () => {
    const sides = await sidesSent(echoes(), {});
    const certificate = await run(sound);
    expect(certificate).toMatchObject({
      verdict: "passed",
      seed: 1,
      runs: 100,
      precision: "float64",
      selection: "chosen",
      subject: { name: "toy", builtIn: false, ops: ["energy"], features: [], maxCities: 12 },
      versions: { "hopfield-tsp": JSON.parse(readFileSync("package.json", "utf8")).version },
    });
    expect(certificate.claims[0]).toMatchObject({
      id: "echoes",
      statement: "The energy is the side.",
      source: "Nowhere",
      status: "passed",
      cases: 100,
      largestNetwork: 3,
      coverage: { "no chains": 100, "all-zero": sides.filter((side) => side === 0).length },
      undecided: { "ends in 7": sides.filter((side) => side % 10 === 7).length },
      worstShare: Math.max(...sides.filter((side) => side % 10 !== 7)) / 1000,
    });
  });

  it.each([
    [100, 0.07, 7],
    [10, 0.01, 1],
    [3, 2.5, 8],
  ])("tries ceil(%d · %d) cases", async (runs, weight, cases) => {
    expect(await sidesSent(echoes({ weight }), { runs })).toHaveLength(cases);
  });

  it("draws a case from the seed, the claim and its number alone", async () => {
    const sides = await sidesSent(echoes(), {});
    expect(new Set(sides).size).toBeGreaterThan(60);
    expect(await sidesSent(echoes(), { runs: 10 })).toEqual(sides.slice(0, 10));
    expect(await sidesSent(echoes(), { shard: { index: 2, count: 3 } })).toEqual(sides.filter((_, i) => i % 3 === 1));
    expect(await sidesSent(echoes(), { seed: 2 })).not.toEqual(sides);
    expect(await sidesSent(echoes(), { seed: 1 + 2 ** 32 })).not.toEqual(sides);
    expect(await sidesSent(echoes({ id: "other" }), {})).not.toEqual(sides);
  });

  it("leans to edge values, as fast-check does", async () => {
    const edges = (await sidesSent(echoes(), {})).filter((side) => side < 10 || side > 990);
    expect(edges.length).toBeGreaterThan(15);
    expect(edges.length).toBeLessThan(50);
  });

  it("takes a new seed each time, if given none", async () => {
    const [a, b] = await Promise.all([1, 2].map(() => run(sound, echoes(), { seed: undefined, runs: 1 })));
    expect(a.seed).not.toBe(b.seed);
  });

  it("tells the claim what the subject may be sent", async () => {
    const scopes = [];
    const spy = echoes({ check: async (_subject, _input, scope) => scopes.push(scope) && HELD });
    await run({ ...sound, maxCities: 5, features: ["explicitParameters"] }, spy, { runs: 1, precision: "float32" });
    await run(sound, spy, { runs: 1 });
    expect(scopes).toEqual([
      { precision: "float32", maxCities: 5, explicitParameters: true, builtIn: false },
      { precision: "float64", maxCities: 12, explicitParameters: false, builtIn: false },
    ]);
  });

  it("holds only the built-in solver itself to the built-in solver's promises", async () => {
    const builtIn = async (subject) =>
      (await certify(subject, { seed: 1, claims: ["field-agrees"], runs: 1 })).subject.builtIn;
    expect([await builtIn(optimizedSubject), await builtIn({ ...optimizedSubject })]).toEqual([true, false]);
  });

  it("tries every claim about the subject's model unless told which", async () => {
    const { selection, claims } = await certify({ name: "idle" });
    expect(selection).toBe("all");
    const aboutThePaper = known.filter(({ about = "paper" }) => about === "paper");
    expect(claims.map(({ id }) => id)).toEqual(aboutThePaper.map(({ id }) => id));
  });

  it("reports progress", async () => {
    const seen = [];
    await run(sound, echoes(), { runs: 2, onProgress: (progress) => seen.push(progress) });
    const place = { claim: "echoes", claimNumber: 1, claims: 1, cases: 2 };
    expect(seen).toEqual([1, 2].map((caseNumber) => ({ ...place, caseNumber })));
  });
});

describe("nothing checked is no pass", () => {
  it.each([
    ["not-offered", "the subject does not offer field, step", { needs: ["energy", "field", "step"] }],
    ["outside-protocol", "looks inside a solver", { needs: ["field", "innards"] }],
    ["too-small", "it needs 13 cities, and the subject's maxCities is 12", { minCities: 13 }],
    ["undecided", "every case was undecided", { check: async () => undecided("too close") }],
  ])("%s", async (kind, reason, overrides) => {
    expect(await run(sound, echoes(overrides))).toMatchObject({
      verdict: "failed",
      claims: [{ status: "skipped", skipped: { kind, reason: expect.stringContaining(reason) } }],
    });
  });

  it("but a skipped claim does not spoil one that passed", async () => {
    const claims = [echoes({ minCities: 12 }), echoes({ id: "other", needs: ["field"] })];
    expect((await certify(sound, { seed: 1, claims })).verdict).toBe("passed");
  });
});

describe("a failure", () => {
  const wrongFrom500 = answering((side) => (side >= 500 ? -1 : side));

  it("is shrunk, and holds the request, the input and the number of the first failing case", async () => {
    const { verdict, claims } = await run(wrongFrom500);
    expect(verdict).toBe("failed");
    expect(claims[0].cases).toBe((await sidesSent(echoes(), {})).findIndex((side) => side >= 500) + 1);
    expect(claims[0].counterexample).toEqual({
      kind: "wrong-answer",
      message: "It is not.",
      request: { id: 1, op: "energy", network: triangle(500), state: zeros() },
      expected: 500,
      actual: -1,
      input: { network: triangle(500) },
    });
  });

  it("keeps values that JSON lacks", async () => {
    const check = async () => ({
      kind: "broken",
      finding: { message: "", expected: Float64Array.of(1), actual: Number.NaN },
    });
    expect(await counterexample(sound, echoes({ check }))).toMatchObject({ expected: [1], actual: "NaN" });
  });

  it("never shrinks into a failure of another kind, nor into a fault of the claim", async () => {
    const startsHigh = { given: () => fc.record({ network: startingAt(900).map(triangle) }) };
    const mixed = answering((side) => (side >= 500 ? -1 : fail(new Error("small"))));
    expect(await counterexample(mixed, echoes(startsHigh))).toMatchObject({ kind: "wrong-answer", expected: 500 });
    const check = (subject, input) =>
      input.network.distances[0][1] < 500 ? fail(new Error("bug")) : echoes().check(subject, input);
    expect(await counterexample(wrongFrom500, echoes({ ...startsHigh, check }))).toMatchObject({ expected: 500 });
  });

  it.each([
    [1, undefined, 2000],
    [0.1, undefined, 200],
    [0.01, undefined, 100],
    [1, "", 80],
  ])("of weight %d and stderr %j gets %d attempts at shrinking", async (weight, stderr, attempts) => {
    const crashing = answering(() => fail(new SubjectFault("crash", "Gone.", { stderr })));
    const given = () => fc.record({ network: startingAt(1e6).map(triangle) });
    const found = await counterexample(crashing, echoes({ given, weight }));
    expect(found.input).toEqual({ network: triangle(1e6 - attempts) });
  });

  it.each([
    [new TypeError("x is undefined"), "Asked for energy, the subject threw TypeError: x is undefined"],
    [new HopfieldError("too-large", "no room"), 'Asked for energy, the subject refused with "too-large": no room'],
    [new HopfieldError("unsupported", "no"), 'Asked for energy, the subject refused with "unsupported": no'],
  ])("is what the subject's %s makes", async (error, message) => {
    expect(await counterexample(answering(() => fail(error)))).toMatchObject({ kind: "error", message });
  });

  it("is what a malformed answer makes, even if the claim swallows it", async () => {
    const check = (subject, input) =>
      echoes()
        .check(subject, input)
        .catch(() => HELD);
    const subject = answering(() => Number.NaN);
    expect(await counterexample(subject, echoes({ check }))).toMatchObject({
      kind: "malformed",
      message: "The answer to energy is malformed: result is NaN, not a finite number.",
      actual: "NaN",
    });
    const refusing = answering(() => fail(new SubjectFault("error", "No.")));
    expect((await run(refusing, echoes({ check }))).verdict).toBe("passed");
  });

  it("is not hidden by a subject that writes into its request", async () => {
    const energy = ({ network }) => {
      network.distances[0][1] = -1;
      return -1;
    };
    expect((await run({ name: "vandal", energy })).verdict).toBe("failed");
  });

  it.each([
    ["in a case", () => true, "timeout", 1],
    ["while shrinking", (calls) => calls > 1, "wrong-answer", 2],
  ])("stops the run if the subject hangs %s", async (_, hangs, kind, expectedCalls) => {
    let calls = 0;
    const subject = answering(() => (hangs(++calls) ? fail(new SubjectFault("timeout", "Hung.")) : -1));
    const given = () => fc.record({ network: startingAt(9).map(triangle) });
    const { claims } = await certify(subject, { seed: 1, claims: [echoes({ given }), echoes({ id: "next" })] });
    expect(calls).toBe(expectedCalls);
    expect(claims[0].counterexample.kind).toBe(kind);
    expect(claims[1].skipped).toEqual({
      kind: "halted",
      reason: "the run stopped when the subject hung during echoes",
    });
  });
});

it("stops the run if the subject hangs while a diagnosis is sought", async () => {
  let calls = 0;
  const subject = { name: "toy", energy: () => (++calls > 1 ? fail(new SubjectFault("timeout", "Hung.")) : -1) };
  const given = () => fc.constant({ network: triangle(1) });
  const { claims } = await certify(subject, { claims: [echoes({ given }), echoes({ id: "next" })], seed: 1 });
  expect([calls, claims[0].counterexample.kind, claims[1].skipped.kind]).toEqual([2, "wrong-answer", "halted"]);
});

it.each([
  new RangeError("WebAssembly.Memory(): could not allocate memory"),
  new RangeError("Array buffer allocation failed"),
  Object.assign(new Error("Worker initialization failure"), { code: "ERR_WORKER_INIT_FAILED" }),
])("gives no verdict when the machine runs short: %s", async (shortage) => {
  const error = await run(
    answering(() => fail(shortage)),
    echoes(),
  ).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain("there is no verdict");
});

describe("a fault of the claim", () => {
  it.each([
    ["throws", async () => fail(new Error("bug"))],
    ["holds beyond its bound", async () => ({ kind: "held", share: 1.5 })],
    ["holds by NaN", async () => ({ kind: "held", share: Number.NaN })],
  ])("gives no verdict when it %s", async (_, check) => {
    const error = await run(sound, echoes({ check })).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ClaimError);
    expect(error.message).toMatch(/claim echoes .* not of the subject.*\nIts input was {"network"/);
  });
});

it.each([
  [{ seed: 1.5 }, "the seed must be a whole number, not 1.5"],
  [{ runs: 0 }, "runs must be a whole number from 1, not 0"],
  [{ precision: "half" }, "the precision must be one of float64, float32, not half"],
  [{ shard: { index: 0, count: 2 } }, "there is no shard 0/2"],
  [{ shard: { index: 3, count: 2 } }, "there is no shard 3/2"],
  [{ shard: { index: 1, count: 2.5 } }, "there is no shard 1/2.5"],
  [{ shard: { index: 1, count: 2 }, seed: undefined }, "a shard needs a seed"],
])("refuses %j", async (options, message) => {
  const error = await run(sound, echoes(), options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

/** Always draws `start`, and shrinks by one at a time. */
function startingAt(start) {
  return new (class extends fc.Arbitrary {
    generate = () => new fc.Value(start, undefined);
    canShrinkWithoutContext = () => false;
    shrink = (value) => (value > 0 ? fc.Stream.of(new fc.Value(value - 1, undefined)) : fc.Stream.nil());
  })();
}

describe("a program of protocol 2", () => {
  const offering = (ops, hello = {}) => ({
    name: "toy",
    protocol: 2,
    ...hello,
    ...Object.fromEntries(ops.map((op) => [op, zeros])),
  });
  const skipped = async (subject, claim) => (await run(subject, claim)).claims[0].skipped;

  it("is refused if it offers arithmetic and declares no model", async () => {
    await expect(run(offering(["field", "energy", "run", "twoOpt"]))).rejects.toThrow(
      "toy declares no model, so there is nothing to hold its field and energy to. Run identify in the place of certify",
    );
  });

  it.each([
    [["run", "twoOpt"], {}],
    [["energy"], { model: { family: "qubo" } }],
  ])("that offers %j with %j is spared the paper's claims", async (ops, hello) => {
    expect(await skipped(offering(ops, hello), echoes())).toEqual({
      kind: "inapplicable",
      reason: "it is about another model than the subject's",
    });
  });

  it("is spared a claim that says it does not apply", async () => {
    expect(await skipped(sound, echoes({ inapplicable: () => "why" }))).toEqual({
      kind: "inapplicable",
      reason: "why",
    });
  });
});

it("times a claim in seconds", async () => {
  const began = performance.now();
  const { seconds } = await runClaim(
    sound,
    echoes(),
    scopeOf(describeSubject(sound), "float64"),
    planRun({ seed: 1 }),
    {},
  );
  expect(seconds).toBeGreaterThan(0);
  expect(seconds).toBeLessThanOrEqual((performance.now() - began) / 1000);
});

describe("the search for a clear map of errors", () => {
  /** Case k has `cities(k)` cities, and its first `wrong(k)` entries are wrong. Each is sent as a field of side k. */
  async function searched({ wrong, cities = () => 3, op = "field", hangsAt = -1 }) {
    const tried = [];
    const check = async (subject, { k }) => {
      tried.push(k);
      await subject[op]({ network: triangle(k), state: zeros() });
      const { finding } = broken("No.", [Array(40).fill(0)], [Array(40).fill(0).fill(1, 0, wrong(k))]);
      return wrong(k) === 0 ? HELD : { kind: "broken", finding: { ...finding, bounds: 0 } };
    };
    const cases = Array.from({ length: 50 }, (_, k) => fc.constant({ k, points: Array(cities(k)).fill([0, 0]) }));
    const field = ({ network }) =>
      network.distances[0][1] === hangsAt ? fail(new SubjectFault("timeout", "late")) : zeros();
    const claim = echoes({ needs: [op], ...listing(() => cases), check });
    const { claims } = await certify(
      { name: "toy", field, energy: () => 0 },
      { seed: 1, claims: [claim, echoes({ id: "next" })] },
    );
    return { tried, wrong: claims[0].counterexample.errors?.[0].filter(Boolean).length, next: claims[1].skipped?.kind };
  }

  it("tries every third of the next cases, twelve in all, and keeps the map with most errors", async () => {
    const { tried, ...found } = await searched({ wrong: (k) => (k === 0 || k === 7 ? 0 : k) });
    expect(tried).toEqual([0, 1, ...Array.from({ length: 12 }, (_, k) => 4 + 3 * k)]);
    expect(found).toEqual({ wrong: 37, next: undefined });
  });

  it("ends at the first case of more than twelve cities", async () => {
    expect(await searched({ wrong: () => 2, cities: (k) => 9 + k })).toMatchObject({ tried: [0, 3], wrong: 2 });
  });

  it("ends at a time-out, and so does the run", async () => {
    expect(await searched({ wrong: () => 2, hangsAt: 3 })).toEqual({ tried: [0, 3], wrong: 2, next: "halted" });
  });

  it("is not made for an answer that has no map", async () => {
    expect(await searched({ wrong: () => 2, op: "energy" })).toMatchObject({ tried: [0], wrong: undefined });
  });
});
