import { describe, expect, it } from "vitest";
import { whyNotAccepted } from "../../../properties/generators/accepted.js";
import { mapGrid } from "../../../properties/grid.js";
import { certify } from "../../../properties/runner/certify.js";
import { describeSubject, scopeOf } from "../../../properties/runner/run.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { PAPER_OPS } from "../../../protocol/operations.js";
import { deep } from "../subjects/wrong-subjects.js";

const model = { family: "talavan-yanez" };
const OPTIONS = { seed: Number(process.env.SEED ?? 1), runs: Number(process.env.RUNS ?? 15) };

/** The built-in solver, as a program that declares itself, and that throws on any request for which `takes` is false. */
function program(declared, takes = () => true, { before = (request) => request, after = (answer) => answer } = {}) {
  const operation = (op) => (request) => {
    if (!takes({ ...request, ...request.network })) throw new Error("it was sent what it does not accept");
    return after(optimizedSubject[op](before(request)));
  };
  return { name: "declared", model, ...declared, ...Object.fromEntries(PAPER_OPS.map((op) => [op, operation(op)])) };
}

const onNetworks = (change) => ({
  before: (request) =>
    request.network ? { ...request, network: { ...request.network, ...change(request.network) } } : request,
});
const fromCoordinates = onNetworks(({ coordinates: p }) => ({
  distances: p.map((a) => p.map((b) => Math.hypot(a[0] - b[0], a[1] - b[1]))),
}));
const normalised = onNetworks(({ distances }) => ({
  distances: mapGrid(distances, (d) => d / Math.max(...distances.flat())),
}));
const printed = (digits) => ({ after: (answer) => deep(answer, (value) => Number(value.toPrecision(digits))) });
const isOrdinary = ({ distances }) => {
  const longest = Math.max(...distances.flat());
  return longest > 1e-9 && longest < 1e9 && distances.every((row, x) => row[x] === 0);
};
const chains = { chains: true, maxCities: 6 };

it.each([
  ["takes no chains and nothing degenerate", program({}, (sent) => !sent.chains && isOrdinary(sent))],
  ["takes chains and nothing degenerate", program({ accepts: chains, features: ["nudge"] }, isOrdinary)],
  [
    "takes exactly ten cities",
    program(
      { accepts: { minCities: 10, maxCities: 10 }, features: ["nudge"] },
      ({ distances }) => distances.length === 10,
    ),
  ],
  [
    "takes whole numbers only",
    program({ accepts: { ...chains, input: "integers" } }, ({ distances }) => distances.flat().every(Number.isInteger)),
  ],
  ["takes coordinates only", program({ accepts: { ...chains, input: "coordinates" } }, undefined, fromCoordinates)],
  [
    "has a fixed C",
    program(
      { model: { ...model, parameters: { C: 0.1 } }, accepts: chains, features: ["explicitParameters", "nudge"] },
      ({ C = 0.1 }) => C === 0.1,
    ),
  ],
  [
    "has a fixed step",
    program(
      { dynamics: { dt: 0.01, u0: 0.3 }, accepts: chains },
      ({ dt = 0.01, u0 = 0.3 }) => dt === 0.01 && u0 === 0.3,
    ),
  ],
  [
    "normalises its distances",
    program(
      { model: { ...model, normalise: "max" }, accepts: chains, features: ["explicitParameters"] },
      undefined,
      normalised,
    ),
  ],
  ["prints 15 digits", program({ digits: 15, accepts: chains }, undefined, printed(15))],
  [
    "prints 6 digits, at 34 cities",
    program({ digits: 6, accepts: { minCities: 34, maxCities: 34 } }, undefined, printed(6)),
  ],
  ["prints 4 digits", program({ digits: 4, accepts: chains }, undefined, printed(4))],
])(
  "a program of the paper's model that %s passes, and no case is wasted on what it does not accept",
  async (_, subject) => {
    const { claims, verdict } = await certify(subject, {
      ...OPTIONS,
      ...(subject.accepts?.minCities > 12 && { runs: 2 }),
    });
    expect(
      claims.flatMap(({ id, counterexample }) =>
        counterexample ? [[id, JSON.stringify(counterexample).slice(0, 2000)]] : [],
      ),
    ).toEqual([]);
    const reasons = claims.flatMap(({ id, undecided = {} }) =>
      Object.keys(undecided).map((reason) => `${id}: ${reason}`),
    );
    expect(reasons.filter((reason) => reason.includes("does not accept"))).toEqual([]);
    expect(verdict).toBe("passed");
    expect(claims.filter(({ status }) => status === "passed").length).toBeGreaterThan(15);
  },
);

it.each(["parameters", "weights", "field", "energy", "saddle", "step"])(
  "a %s with fewer digits than are declared fails",
  async (op) => {
    const subject = { name: "short", model, digits: 9, [op]: program({}, undefined, printed(8))[op] };
    expect(
      (await certify(subject, { ...OPTIONS, claims: [`${op}-agree${op.endsWith("s") ? "" : "s"}`] })).verdict,
    ).toBe("failed");
  },
);

it("a failure shrinks only to inputs that the program accepts", async () => {
  const accepts = { minCities: 5, input: "coordinates" };
  const subject = program({ accepts }, ({ coordinates }) => coordinates.length >= 5, {
    ...fromCoordinates,
    after: (answer) => deep(answer, (h) => h + 1e-3),
  });
  const [{ counterexample }] = (await certify(subject, { ...OPTIONS, claims: ["field-agrees"] })).claims;
  expect(counterexample).toMatchObject({ kind: "wrong-answer", input: { network: { coordinates: { length: 5 } } } });
});

it("a claim that cannot be put to a program says why", async () => {
  const subject = program({ accepts: { minCities: 10 }, dynamics: { tau: 1 } });
  const chosen = ["saddle-matches-eq-16", "runs-leave-symmetric-starts", "tours-attract", "swap-picks-the-better"];
  const { claims } = await certify(subject, { ...OPTIONS, claims: chosen });
  expect(claims.map(({ skipped }) => skipped.reason)).toEqual([
    "it takes at most 5 cities, and the subject's minCities is 10",
    "it needs a nudge, which the subject does not declare",
    "with a leak, a run need not end at a vertex",
    "it needs chains, which the subject does not accept",
  ]);
});

describe("a request is refused for", () => {
  const declared = {
    model: { ...model, parameters: { C: 1 } },
    accepts: { maxCities: 4, input: "integers" },
    dynamics: { dt: 0.5 },
  };
  const scope = scopeOf(describeSubject({ name: "strict", ...declared }), "float64");
  const apart = (n, d, diagonal = 0) => Array.from({ length: n }, (_, x) => Array(n).fill(d).with(x, diagonal));
  const request = (change, dt = 0.5) => ({
    network: { distances: apart(4, 1), chains: 0, C: 1, ...change },
    dt,
    u0: 7,
  });

  it("nothing, when it keeps to the declaration", () => expect(whyNotAccepted(scope, request({}))).toBeUndefined());

  it.each([
    ["this number of cities", request({ distances: apart(5, 1) })],
    ["chains", request({ chains: 1 })],
    ["degenerate distances", request({ distances: apart(4, 0) })],
    ["degenerate distances", request({ distances: apart(4, 1, 1) })],
    ["degenerate distances", request({ distances: apart(4, 1e12) })],
    ["distances that are not whole numbers", { distances: apart(4, 0.5) }],
    ["another C than its own", request({ C: 2 })],
    ["another dt or u0 than its own", request({}, 0.25)],
  ])("%s (%#)", (what, sent) => expect(whyNotAccepted(scope, sent)).toBe(`the subject does not accept ${what}`));
});
