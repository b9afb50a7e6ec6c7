import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { createContext, Script } from "node:vm";
import { expect, it } from "vitest";
import { casesOf } from "../../../properties/claim.js";
import { claims } from "../../../properties/claims/index.js";
import { tourClaims } from "../../../properties/claims/tour-claims.js";
import { generateCase, tryCase } from "../../../properties/runner/case.js";
import { describeSubject, scopeOf } from "../../../properties/runner/run.js";
import { optimizedSubject } from "../../../properties/subjects/optimized-subject.js";
import { answersAsBefore, recording } from "./transcript.js";

// The cases of `certify --seed 1`, or the first of them, and nothing else. Only Stryker runs this file, in a fresh copy of the
// project: first unmutated, which records the answers. A mutant that gives the very same answers cannot get another
// verdict, so the reference, which is most of the work, judges only the cases in which one differs.
const SEED = 1;
const CHEAP =
  /^(saddle-agrees|euler-step|adaptive-step|face-run|stalls|hopeless|releases|explicit-runs|default-step|runs-start|tile-edges)/;
const runsOf = (claim) => (CHEAP.test(claim.id) ? 100 : tourClaims.includes(claim) ? 60 : 15);
const FOLDER = ".transcripts";
const scope = scopeOf({ ...describeSubject(optimizedSubject), builtIn: true }, "float64");

// Stryker's own limit goes by the first run, judging included. The report counts these among its time-outs.
const [SLOWER, LEAST_MILLISECONDS] = [3, 2000];
const [context, script] = [createContext(), new Script("work()")];

function within(milliseconds, work) {
  context.work = work;
  return script.runInContext(context, { timeout: Math.ceil(milliseconds) });
}

async function expectNoFailure(subject, claim, input) {
  const { failure } = await tryCase(subject, claim, input, scope);
  expect(failure?.kind, failure?.finding.message).toBeUndefined();
}

async function record(claim, file) {
  const { count, given } = casesOf(claim, scope, runsOf(claim));
  const cases = [];
  for (let index = 0; index < count; index++) {
    const [input, transcript] = [generateCase(given(index), SEED, claim.id, index).value, []];
    await expectNoFailure(recording(optimizedSubject, claim.needs, transcript), claim, input);
    cases.push({ input, transcript });
  }
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, serialize(cases));
}

it.each(claims.map((claim) => [claim.id, claim]))("claim %s", async (id, claim) => {
  const file = `${FOLDER}/${id}`;
  if (!existsSync(file)) return record(claim, file);
  for (const { input, transcript } of deserialize(readFileSync(file))) {
    const limit = transcript.reduce((sum, { milliseconds }) => sum + SLOWER * milliseconds, LEAST_MILLISECONDS);
    if (within(limit, () => answersAsBefore(optimizedSubject, transcript))) continue;
    const timed = claim.needs.map((op) => [op, (request) => within(limit, () => optimizedSubject[op](request))]);
    await expectNoFailure(Object.fromEntries(timed), claim, input);
  }
});
