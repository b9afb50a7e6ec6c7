import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readVersioned } from "../../../formats/versioned.js";
import { InputError } from "../../../model/errors.js";
import { HELLO } from "../../../properties/runner/certificate.js";
import { certify } from "../../../properties/runner/certify.js";
import { planReplay, REPLAY_FORMAT, replayFileOf, replaySchema } from "../../../properties/runner/replay.js";
import { runPlan } from "../../../properties/runner/run.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { certificateOf, network, results } from "../../views/certificate/certificates.js";

const FILE = "test/properties/runner/fixtures/replay-v1.json";
const stored = readVersioned(JSON.parse(readFileSync(FILE, "utf8")), FILE, REPLAY_FORMAT, replaySchema);
const holding = (claim, input) => ({ ...stored, failures: [{ claim, input }] });

it("sends the input that version 1 stored, once", async () => {
  const sent = [];
  const field = (request) => sent.push(request) && optimizedSubject.field(request);
  expect(await runPlan({ name: "spy", field }, planReplay(stored))).toMatchObject({
    verdict: "passed",
    selection: "replay",
    seed: stored.seed,
    claims: [{ id: "field-agrees", cases: 1 }],
  });
  expect(sent).toEqual([stored.failures[0].input]);
});

it("finds again what a run found, at that run's precision", async () => {
  const subject = { name: "stubborn", swap: () => [0, 1, 2, 3], energy: optimizedSubject.energy };
  const claims = ["energy-agrees", "swap-picks-the-better"];
  const found = await certify(subject, { seed: 1, runs: 5, claims, precision: "float32" });
  const replay = JSON.parse(JSON.stringify(replayFileOf(found)));
  expect(await runPlan(subject, planReplay(replay))).toMatchObject({
    precision: "float32",
    claims: [{ status: "failed", cases: 1, counterexample: found.claims[1].counterexample }],
  });
  expect((await runPlan(optimizedSubject, planReplay(replay))).claims).toMatchObject([{ status: "passed", cases: 1 }]);
  expect(planReplay(replay, { precision: "float64" }).precision).toBe("float64");
});

it("stores nothing when no input failed", () => {
  expect(replayFileOf(certificateOf([results.held, { ...results.failed, ...HELLO }]))).toBeUndefined();
});

it("keeps to the claims asked for", () => {
  const both = { ...stored, failures: [...stored.failures, { claim: "saddle-agrees", input: { network } }] };
  expect(planReplay(both, { claims: ["saddle-agrees"] }).claims.map(({ id }) => id)).toEqual(["saddle-agrees"]);
  expect(() => planReplay(stored, { claims: ["saddle-agrees"] })).toThrow("it holds no failure of saddle-agrees");
});

it.each([
  [{ maxCities: 3 }, network, "it needs 4 cities, and the subject's maxCities is 3"],
  [{}, { ...network, parameters: { A: 1, B: 1, D: 1, nPrime: 1 } }, "the subject does not offer explicitParameters"],
])("sends nothing that the subject does not take (%#)", async (limits, given, reason) => {
  const subject = { name: "limited", saddle: optimizedSubject.saddle, ...limits };
  const plan = planReplay(holding("saddle-agrees", { network: given }));
  expect((await runPlan(subject, plan)).claims[0].skipped.reason).toBe(reason);
  expect((await runPlan(optimizedSubject, plan)).verdict).toBe("passed");
});

it.each([
  ["gone-claim", { network }, 'there is no claim "gone-claim"'],
  ["saddle-agrees", { network: { ...network, chains: 3 } }, "too many chains"],
  ["saddle-agrees", { network: { ...network, distances: null } }, "network.distances: expected array"],
])("refuses a file that was edited into nonsense (%#)", (claim, input, message) => {
  expect(() => planReplay(holding(claim, input))).toThrow(InputError);
  expect(() => planReplay(holding(claim, input))).toThrow(message);
});

it.each([
  [{}, "network: missing"],
  [{ network, state: [[0]] }, "the state must have 4 rows of 2 values"],
])("does not blame the subject for a stored input that is not the claim's (%#)", async (input, message) => {
  const run = runPlan(optimizedSubject, planReplay(holding("field-agrees", input)));
  await expect(run).rejects.toMatchObject({ name: "ClaimError", message: expect.stringContaining(message) });
});

it("refuses a spot-check's failure that holds no instance", () => {
  expect(() => planReplay(holding("instance-field-agrees", {}))).toThrow("instance: missing");
});

it("takes for a network only what has distances, chains and C", () => {
  const input = { distances: network.distances, C: 1, tour: null };
  expect(planReplay(holding("two-opt-is-algorithm-1", input)).claims).toMatchObject([{ explicitParameters: false }]);
});
