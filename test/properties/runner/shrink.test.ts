import { describe, expect, it } from "vitest";
import { ClaimError } from "../../../properties/runner/case.js";
import { finishCertificate } from "../../../properties/runner/certificate.js";
import { certify } from "../../../properties/runner/certify.js";
import { counterexampleOf } from "../../../properties/runner/explanation.js";
import { isProgram } from "../../../properties/runner/program.js";
import { failureOf, repeatAfresh } from "../../../properties/runner/shrink.js";
import { matrix } from "../../reference/examples.js";
import { answering, echoes, sound } from "./toy-claims.js";

const failure = (more = {}, finding = {}) => ({
  kind: "wrong-answer",
  finding: { message: "It is not.", expected: 1, actual: 2, ...finding },
  request: {},
  input: 5,
  ...more,
});
const program = (subject = {}) => {
  const tails = ["earlier", "fresh"];
  return { ...subject, command: ["toy", "--flag"], stop: async () => tails.shift() };
};

describe("a program's failure is put to a fresh process", () => {
  const repeated = (again, first = failure()) =>
    repeatAfresh(program(), first, async () => (again ? { kind: "failed", failure: again } : { kind: "held" }));

  it("whose standard error is then the one shown", async () => {
    expect(await repeated(failure({ input: 6 }))).toEqual({ failure: failure({ input: 6, stderr: "fresh" }) });
    expect((await repeated(failure({ stderr: "own" }))).failure.stderr).toBe("own");
  });

  it("and stands, with a note, if that does not fail alike", async () => {
    const noted = failure(
      { stderr: "earlier", unrepeatable: true },
      { message: expect.stringMatching(/^It is not\. A fresh process did not/) },
    );
    const hang = failure({ kind: "timeout" });
    expect(await repeated(undefined)).toEqual({ failure: noted });
    expect(await repeated(failure({ kind: "crash" }))).toEqual({ failure: noted });
    expect(await repeated(hang)).toEqual({ failure: noted, hang });
    expect((await repeated(undefined, failure({ stderr: "own" }))).failure.stderr).toBe("own");
  });

  it("in a run, whose certificate names the command", async () => {
    const { subject, claims } = await certify(program(answering(() => -1)), { seed: 1, claims: [echoes()] });
    expect([subject.command, claims[0].counterexample.stderr]).toEqual([["toy", "--flag"], "fresh"]);
  });

  it("but a subject with only a command, or only a way to stop, is no program", () => {
    const { command, stop } = program();
    expect([{ command, stop }, { command }, { stop }, { stop, command: "toy" }].map(isProgram)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

describe("a counterexample", () => {
  it("leaves out a matrix of more than 300 rows, but keeps the input and a long list", () => {
    const [large, list] = [matrix(301, 2, () => 0), Array(301).fill(0)];
    const request = { network: { distances: large }, tour: list, state: large.slice(1) };
    expect(counterexampleOf(failure({ request, input: large }))).toMatchObject({
      request: { ...request, network: { distances: "(301 × 2 values, left out)" } },
      input: large,
    });
  });

  it("keeps of an earlier request what differs from the last", () => {
    const exchanges = [1, 2].map((k) => ({ request: { op: "energy", network: "same", state: k }, answer: -k }));
    expect(counterexampleOf(failure({ exchanges })).earlier).toEqual([
      { request: { op: "energy", state: 1 }, answer: -1 },
    ]);
  });

  it("spells out a BigInt, and shows standard error only if there is some", () => {
    expect(counterexampleOf(failure({ stderr: "oops" }, { actual: 7n }))).toMatchObject({
      actual: "7",
      stderr: "oops",
    });
    expect(counterexampleOf(failure({ stderr: "" }))).not.toHaveProperty("stderr");
  });
});

it("shrinking passes over a claim's own error, and over no other", async () => {
  const cause = new Error("bug");
  const own = new ClaimError("echoes", 5, cause);
  expect([await failureOf(Promise.reject(own)), own.cause]).toEqual([undefined, cause]);
  await expect(failureOf(Promise.reject(cause))).rejects.toBe(cause);
});

it("a run that a hang has halted never passes, though every claim tried has held", async () => {
  const certificate = await certify(sound, { seed: 1, claims: [echoes()] });
  const [held] = certificate.claims;
  const skipped = (kind) => ({ ...held, status: "skipped", skipped: { kind, reason: "" } });
  const verdict = (kind) => finishCertificate({ ...certificate, claims: [held, skipped(kind)] }).verdict;
  expect(["not-offered", "halted"].map(verdict)).toEqual(["passed", "failed"]);
});
