import { expect, it } from "vitest";
import { TERMS } from "../../../properties/cause.js";
import { finishCertificate, versions } from "../../../properties/runner/certificate.js";
import { declarationOf } from "../../../protocol/hello.js";

const subject = { name: "toy", builtIn: false, ops: [], features: [], maxCities: 12 };
const finished = (claims, more = {}) =>
  finishCertificate({
    seed: 1,
    runs: 1,
    precision: "float64",
    selection: "all",
    subject,
    versions: {},
    claims,
    ...more,
  });
const result = (id, status, more = {}) => ({ id, statement: "", source: "", status, cases: 1, ...more });
const failed = (id, causes) =>
  result(id, "failed", {
    counterexample: { kind: "wrong-answer", message: "", request: {}, expected: 0, actual: 1, input: 0, causes },
  });

it("gives each cause once, with the claims that it broke", () => {
  const [sign, half] = ["A sign is wrong.", "A half is missing."].map((text, k) => ({ term: TERMS[k], text }));
  const { findings } = finished([failed("a", [sign, half]), result("b", "passed"), failed("c"), failed("d", [half])]);
  expect(findings).toEqual([
    { ...sign, claims: ["a"] },
    { ...half, claims: ["a", "d"] },
  ]);
});

it("has neither findings nor notes where there is nothing to say", () => {
  const certificate = finished([result("a", "passed")]);
  expect(["findings", "notes"].filter((field) => field in certificate)).toEqual([]);
});

it("has the notes on what a program declares", () => {
  const declared = declarationOf({ protocol: 2, digits: 6 });
  expect(finished([], { subject: { ...subject, declared } }).notes).toEqual([expect.stringContaining("6 significant")]);
});

it("records the version of Node", () => {
  expect(versions()).toMatchObject({ node: process.versions.node });
});
