/**
 * The cases of `certify --seed 1`, as a test of a mutant. The unmutated solver goes first, and its answers are recorded.
 * A mutant that gives the very same answers cannot get another verdict, so the reference, which is most of the work,
 * judges only the cases in which an answer differs.
 */

import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { createContext, Script } from "node:vm";
import { type Claim, casesOf } from "../../properties/claim.js";
import { claims } from "../../properties/claims/index.js";
import { generateCase, tryCase } from "../../properties/runner/case.js";
import { describeSubject, scopeOf, whySkipped } from "../../properties/runner/run.js";
import { optimizedSubject } from "../../properties/subjects/optimized-subject.js";
import type { TrialSettings } from "./mutants.js";
import { answersAsBefore, type Exchange, type Operations, recording } from "./transcript.js";

const SEED = 1;
const SCOPE = scopeOf({ ...describeSubject(optimizedSubject), builtIn: true }, "float64");
const SOLVER = optimizedSubject as unknown as Operations;
/** The claims that ask the solver something. */
const CLAIMS = claims.filter((claim) => claim.needs.length > 0 && !whySkipped(optimizedSubject, claim, SCOPE));

/** A mutant's answers to one case may take this many times as long as the original's, and this much longer still. */
const [SLOWER, SPARE_MILLISECONDS] = [3, 2000];

interface RecordedCase {
  readonly input: unknown;
  readonly transcript: readonly Exchange[];
}

/** Neighbouring mutants tend to fall to the same claim, so the latest to catch one go first, and then the quickest. */
export function claimsInOrder(folder: string): Claim[] {
  const rank = ({ id }: Claim): number => {
    const [caught, cost] = [join(folder, `${id}.caught`), join(folder, `${id}.cost`)];
    if (existsSync(caught)) return -statSync(caught).mtimeMs;
    return existsSync(cost) ? Number(readFileSync(cost, "utf8")) : 0;
  };
  const ranks = new Map(CLAIMS.map((claim) => [claim, rank(claim)]));
  return [...ranks].sort(([, a], [, b]) => a - b).map(([claim]) => claim);
}

/** Throws if the solver fails the claim. The first call for a claim records its cases in `folder`. */
export async function tryClaim(claim: Claim, folder: string, { runs, patience }: TrialSettings): Promise<void> {
  const file = join(folder, claim.id);
  if (!existsSync(file)) {
    const cases = await record(claim, runs);
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, serialize(cases));
    writeFileSync(`${file}.cost`, `${timeOf(cases.flatMap(({ transcript }) => transcript))}`);
    return;
  }
  try {
    for (const recorded of deserialize(readFileSync(file))) await replay(claim, recorded, patience);
  } catch (error) {
    writeFileSync(`${file}.caught`, "");
    throw error;
  }
}

async function record(claim: Claim, runs: number): Promise<RecordedCase[]> {
  const { count, given } = casesOf(claim, SCOPE, runs);
  const cases: RecordedCase[] = [];
  for (let index = 0; index < count; index++) {
    const transcript: Exchange[] = [];
    const input = generateCase(given(index), SEED, claim.id, index).value;
    await check(recording(SOLVER, claim.needs, transcript), claim, input);
    cases.push({ input, transcript });
  }
  return cases;
}

async function replay(claim: Claim, { input, transcript }: RecordedCase, patience: number): Promise<void> {
  const limit = patience * (SLOWER * timeOf(transcript) + SPARE_MILLISECONDS);
  if (within(limit, () => answersAsBefore(SOLVER, transcript))) return;
  const timed = claim.needs.map((op) => [op, (request: unknown) => within(limit, () => SOLVER[op](request))]);
  await check(Object.fromEntries(timed), claim, input);
}

async function check(operations: Operations, claim: Claim, input: unknown): Promise<void> {
  const result = await tryCase({ name: optimizedSubject.name, ...operations }, claim, input, SCOPE);
  if (result.kind === "failed") throw new Error(`${claim.id}: ${result.failure.finding.message}`);
}

function timeOf(transcript: readonly Exchange[]): number {
  return transcript.reduce((total, { milliseconds }) => total + milliseconds, 0);
}

const [context, script] = [createContext(), new Script("work()")];

/** Throws "Script execution timed out" if the work takes longer. The report counts that as a time-out. */
function within<Result>(milliseconds: number, work: () => Result): Result {
  context.work = work;
  return script.runInContext(context, { timeout: Math.ceil(milliseconds) });
}
