import { expect, it } from "vitest";
import { certify } from "../../../properties/runner/certify.js";
import { runInThreads } from "../../../properties/runner/threads.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";

const script = new URL("../../../dist/properties/runner/worker.js", import.meta.url);
const source = { seed: 1, runs: 12, claims: ["parameters-agree", "field-agrees", "energy-agrees"], builtIn: true };

it.each([1, 3])("the certificate from %d threads is the bytes of the one from none", async (threads) => {
  const certificate = await runInThreads(source, { threads, script });
  expect(certificate).toMatchObject({ verdict: "passed", versions: { node: process.versions.node } });
  expect(JSON.stringify(certificate)).toBe(JSON.stringify(await certify(optimizedSubject, source)));
});

it("the threads share out the cases of a shard", async () => {
  const shard = { ...source, shard: { index: 2, count: 3 } };
  expect(await runInThreads(shard, { threads: 2, script })).toEqual(await certify(optimizedSubject, shard));
});

it("a case that does not end is a failed claim, with its input, and stops the run", async () => {
  const faulty = new URL("fixtures/faulty-worker.mjs", import.meta.url);
  const { verdict, claims } = await runInThreads(source, { threads: 1, timeout: 2, script: faulty });
  expect([verdict, ...claims.map(({ status }) => status)]).toEqual(["failed", "passed", "failed", "skipped"]);
  expect(claims[1].counterexample).toMatchObject({ kind: "timeout", input: { network: {}, state: {} } });
  expect(claims[1].largestNetwork).toBeGreaterThanOrEqual(6);
});
