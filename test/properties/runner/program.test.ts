import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../model/errors.js";
import { runPlanOnProgram } from "../../../properties/runner/certify.js";
import { planRun } from "../../../properties/runner/plan.js";
import { startProgram } from "../../../properties/runner/program.js";
import { MISBEHAVE, pidsIn, stillRunning } from "../../support/processes.js";
import { scratch } from "../../support/scratch.js";
import { echoes, triangle, zeros } from "./toy-claims.js";

const certifyProgram = (command, { timeout, ...options }) => runPlanOnProgram(command, planRun(options), timeout);
const once = (overrides = {}) => echoes({ given: () => fc.constant({ network: triangle(600) }), ...overrides });

/** Whatever the program does, none of its processes is left, and nor is a signal handler of ours. */
async function run(mode, { claims = [once()], ...options } = {}) {
  const pids = scratch()("pids");
  const listeners = () => ["SIGINT", "SIGTERM", "exit"].map((event) => process.listenerCount(event));
  const before = listeners();
  const command = [process.execPath, MISBEHAVE, mode, pids];
  const certificate = await certifyProgram(command, { seed: 1, runs: 10, claims, ...options });
  await expect.poll(() => stillRunning(pids), { timeout: 10_000 }).toEqual([]);
  expect(listeners()).toEqual(before);
  return { ...certificate, command, processes: pidsIn(pids).length, found: certificate.claims[0].counterexample };
}

describe("a sound program", () => {
  it("passes in one process, with the operations that its hello lists", async () => {
    const { verdict, subject, command, processes } = await run("sound");
    expect({ verdict, processes }).toEqual({ verdict: "passed", processes: 1 });
    expect(subject).toEqual({
      name: "Misbehaver",
      builtIn: false,
      command,
      ops: ["energy", "saddle"],
      features: [],
      maxCities: 12,
    });
  });

  it.each(["windows", "hello-nulls", "lingers"])("may be like this: %s", async (mode) => {
    expect((await run(mode)).verdict).toBe("passed");
  });

  it("sets its own limit and features", async () => {
    expect((await run("hello-small")).subject).toMatchObject({ maxCities: 5, features: ["explicitParameters"] });
  });

  it("takes requests in turn, and answers singular", async () => {
    const [sound, singular] = await Promise.all(
      ["sound", "error:singular"].map((mode) => startProgram([process.execPath, MISBEHAVE, mode])),
    );
    const sides = await Promise.all([1, 2, 3].map((side) => sound.energy({ network: triangle(side), state: zeros() })));
    expect(sides).toEqual([1, 2, 3]);
    expect(await singular.saddle({ network: triangle(1) })).toBe("singular");
    expect(await Promise.all([sound.stop(), singular.stop(), sound.stop()])).toEqual([
      "starting\nside 1\nside 2\nside 3",
      "starting\nside 1",
      "",
    ]);
  });
});

describe("a program that misbehaves", () => {
  it.each([
    ["wrong", "wrong-answer", "It is not."],
    ["crash", "crash", "Asked for energy, the program ended with status 7 without answering."],
    ["crash-with-child", "crash", "ended with status 0 without answering"],
    ["signal", "crash", "was killed by SIGKILL without answering"],
    ["cut-off", "crash", "ended with status 1 in the middle of a line"],
    ["closes-output", "crash", "closed its standard output without answering"],
    ["chatter", "malformed", "printed a line that is not a reply: `iteration 1`"],
    ["endless", "malformed", "wrote more than 33554432 characters without ending the line"],
    ["wrong-id", "malformed", "replied with the id 3 to request 2"],
    ["nan", "malformed", 'result is "NaN", not a finite number'],
    ["shape", "malformed", "result is [600], not a finite number"],
    ["error:unsupported", "error", 'answered the error "unsupported" ("no"). Its hello lists the operation'],
    ["error:too-large", "error", "The request is within its maxCities"],
    ["error:invalid", "error", "The request is valid."],
    ["error:singular", "error", "Only saddle may answer so."],
    ["error:oops", "error", "The codes are invalid, singular, unsupported, too-large."],
  ])("%s: gets a diagnosis, the input, and its stderr on that input", async (mode, kind, message) => {
    const { verdict, found } = await run(mode);
    expect(verdict).toBe("failed");
    expect(found).toMatchObject({ kind, input: { network: triangle(600) }, stderr: "starting\nside 600" });
    expect(found.message).toContain(message);
    expect(found.message).not.toContain("fresh process");
  });

  it("is started again, so that a crash is shrunk and later claims are tried", async () => {
    const small = echoes({ id: "small", given: () => fc.constant({ network: triangle(1) }) });
    const given = () => fc.record({ network: fc.integer({ min: 490, max: 520 }).map(triangle) });
    const { found, claims } = await run("crash", { claims: [echoes({ given }), small] });
    expect(found.request.network).toEqual(triangle(500));
    expect(claims[1].status).toBe("passed");
  });

  it("is said to depend on earlier requests, if it does", async () => {
    const { found } = await run("tired");
    expect(found.message).toMatch(/^It is not\. A fresh process did not do the same/);
    expect(found.stderr).toBe(`starting${"\nside 600".repeat(4)}`);
  });

  it("shows the last twenty lines of its stderr", async () => {
    expect((await run("noisy")).found.stderr).toBe(Array.from({ length: 20 }, (_, i) => `line ${80 + i}`).join("\n"));
  });

  it.concurrent.for([
    ["hang", "It hangs, or it needs a longer --timeout."],
    ["endless-blanks", "It hangs"],
    ["unflushed", "answered once its input was closed. Flush standard output after each reply"],
    ["no-newline", "what it wrote has no newline"],
  ])("%s: costs one time-out", async ([mode, message], { expect }) => {
    const command = [process.execPath, MISBEHAVE, mode];
    const { claims } = await certifyProgram(command, { claims: [echoes(), once({ id: "next" })], timeout: 3 });
    expect(claims[0].counterexample).toMatchObject({
      kind: "timeout",
      stderr: expect.stringMatching(/^starting\nside/),
    });
    expect(claims[0].counterexample.message).toContain("Asked for energy, the program gave no answer within 3 s");
    expect(claims[0].counterexample.message).toContain(message);
    expect(claims[1].skipped.kind).toBe("halted");
  });

  it("is killed with its child if it hangs, and not started again", async () => {
    expect((await run("hang", { claims: [echoes(), once({ id: "next" })], timeout: 3 })).processes).toBe(2);
  });

  it.each([
    ["hello-crash", "crash", "Asked for hello, the program ended with status 3 without answering."],
    ["hello-banner", "malformed", "`Welcome to Solver 2.0`. Standard output is for replies alone"],
    ["hello-error", "error", 'answered the error "unsupported". Every program must answer hello.'],
    ["hello-version", "malformed", "The answer to hello is malformed: protocol: expected 1 or 2."],
    ["hello-bare", "malformed", "name: missing (expected string)"],
  ])("%s: fails at hello", async (mode, kind, message) => {
    const { verdict, claims, found, subject, command } = await run(mode);
    expect({ verdict, claims, subject }).toMatchObject({
      verdict: "failed",
      claims: [{ id: "hello", status: "failed" }],
      subject: { name: command.join(" "), command },
    });
    expect(found).toMatchObject({ kind, request: { id: 1, op: "hello" }, stderr: "starting" });
    expect(found.message).toContain(message);
  });
});

it.each([
  ["no-such-program", "no such program on PATH. For one in this folder, write ./no-such-program"],
  ["./no-such-program", "no such file"],
  ["node subject.js", "No shell is used"],
  [MISBEHAVE, "it is not executable"],
  ["", "cannot be empty"],
])("cannot start %s", async (program, message) => {
  const error = await certifyProgram([program], { claims: [once()] }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(`cannot start "${program}": `);
  expect(error.message).toContain(message);
});
