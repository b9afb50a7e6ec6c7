import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readVersioned } from "../../../formats/versioned.js";
import { InputError } from "../../../model/errors.js";
import { undecided } from "../../../properties/outcome.js";
import { CERTIFICATE_FORMAT, certificateSchema } from "../../../properties/runner/certificate.js";
import { certify } from "../../../properties/runner/certify.js";
import { mergeCertificates } from "../../../properties/runner/merge.js";
import { SubjectFault } from "../../../protocol/client.js";
import { answering, echoes, sound } from "./toy-claims.js";

const claims = [
  echoes(),
  echoes({ id: "rare", weight: 0.04 }),
  echoes({ id: "unoffered", needs: ["field"] }),
  echoes({ id: "never-decided", check: async (_, { network }) => undecided(`side ${network.distances[0][1] % 3}`) }),
];

const shardsOf = (subject, count, options = {}) =>
  Promise.all(
    Array.from({ length: count }, async (_, i) => ({
      file: `${i + 1}.json`,
      certificate: await certify(subject, { seed: 1, runs: 50, claims, shard: { index: i + 1, count }, ...options }),
    })),
  );

describe.each([
  ["a sound subject", sound, "passed"],
  ["one that is often wrong", answering((side) => (side % 3 === 0 ? -1 : side)), "failed"],
  ["one that is seldom wrong", answering((side) => (side % 8 === 5 ? -1 : side)), "failed"],
])("the merged shards of %s", (_, subject, verdict) => {
  it.each([1, 2, 7, 60])("are the bytes of the unsharded run, with %d shards", async (count) => {
    for (const seed of [1, 2, 3]) {
      const whole = await certify(subject, { seed, runs: 50, claims });
      const merged = mergeCertificates((await shardsOf(subject, count, { seed })).reverse());
      expect(whole.verdict).toBe(verdict);
      expect(JSON.stringify(merged)).toBe(JSON.stringify(whole));
    }
  });
});

it("stops where the unsharded run would have, after a hang", async () => {
  let target = 0;
  await certify(
    answering((side) => (target = side)),
    { seed: 1, runs: 20, claims: [claims[0]] },
  );
  const subject = answering((side) => (side === target ? Promise.reject(new SubjectFault("timeout", "Hung.")) : side));
  const whole = await certify(subject, { seed: 1, runs: 50, claims });
  expect(whole.claims[1].skipped.kind).toBe("halted");
  expect(mergeCertificates(await shardsOf(subject, 3))).toEqual(whole);
});

it("gives no lone shard a pass", async () => {
  const shards = await shardsOf(sound, 3);
  expect(shards.map(({ certificate }) => certificate.verdict)).toEqual(["partial", "partial", "partial"]);
  expect(shards[2].certificate.claims[1].skipped).toEqual({ kind: "no-cases", reason: "no case falls to this shard" });
  expect(mergeCertificates(await shardsOf({ name: "idle" }, 2)).verdict).toBe("failed");
});

it("merges shards whose keys a tool has sorted", async () => {
  const [a, b] = await shardsOf(sound, 2);
  b.certificate.versions = Object.fromEntries(Object.entries(b.certificate.versions).sort());
  expect(mergeCertificates([a, b]).verdict).toBe("passed");
});

it("merges shards that version 1 wrote", () => {
  const files = [1, 2].map((i) => {
    const file = `test/properties/runner/fixtures/shard-${i}-v1.json`;
    const json = JSON.parse(readFileSync(file, "utf8"));
    const certificate = readVersioned(json, file, CERTIFICATE_FORMAT, certificateSchema);
    expect(certificate).toEqual(json);
    return { file, certificate };
  });
  expect(mergeCertificates(files).claims.map(({ status }) => status)).toEqual(["failed", "skipped", "passed"]);
});

describe("refuses", async () => {
  const [a, b, c] = await shardsOf(sound, 3);
  const changed = (changes) => ({ ...c, certificate: { ...c.certificate, ...changes } });

  it.each([
    [[a, c], /^shard 2\/3 is missing$/],
    [[b], /^shards 1\/3, 3\/3 are missing$/],
    [[changed({ shard: { index: 3, count: 1e9 } })], /^shards 1\/1000000000, .* 11\/1000000000 and 999999989 more are/],
    [[a, b, c, { ...b, file: "copy.json" }], /^copy.json: shard 2\/3 is given twice, also as 2.json$/],
    [[a, b, changed({ shard: undefined })], /^3.json: this is a whole run/],
    [[a, b, c, changed({ shard: { index: 4, count: 3 } })], /^3.json: there is no shard 4\/3$/],
    [[a, b, changed({ shard: { index: 3, count: 4 } })], /it has number of shards 4, and 1.json has 3$/],
    [[a, b, changed({ seed: 2 })], /^3.json: a shard of another run: it has seed 2, and 1.json has 1$/],
    [[a, b, changed({ runs: 2 })], /number of runs 2/],
    [[a, b, changed({ precision: "float32" })], /precision "float32"/],
    [[a, b, changed({ subject: { ...c.certificate.subject, maxCities: 5 } })], /it has subject/],
    [[a, b, changed({ versions: {} })], /it has versions/],
    [[a, b, changed({ claims: c.certificate.claims.toReversed() })], /it has list of claims/],
  ])("a set that is not one run's (%#)", (files, message) => {
    expect(() => mergeCertificates(files)).toThrow(InputError);
    expect(() => mergeCertificates(files)).toThrow(message);
  });
});
