// The built-in solver's claims, spread over worker threads. A case depends only on the seed, its claim and its number,
// so the certificate is the same for any number of threads. A thread can also be stopped, so no case can hang the run.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { HopfieldError } from "../../model/errors.js";
import { casesOf, type Scope } from "../claim.js";
import { coverageOf } from "../generators/coverage.js";
import { optimizedSubject } from "../subjects/optimized-subject.js";
import { ClaimError, type Failure, generateCase, lackOfResources } from "./case.js";
import type { Certificate, Shard } from "./certificate.js";
import { type PlanSource, planFrom } from "./certify.js";
import { counterexampleOf } from "./explanation.js";
import { mergeResults } from "./merge.js";
import type { Plan, PlannedClaim } from "./plan.js";
import { type ClaimRun, describeSubject, runPlan, scopeOf, whySkipped } from "./run.js";
import { failedResult } from "./tally.js";
import { Watchdog } from "./watchdog.js";

/** Each thread loads the package and compiles it anew, so more than this seldom pay in a default run. */
const MAX_DEFAULT_THREADS = 8;
/** Claims are split into shards until there are this many tasks for each thread. */
const TASKS_PER_THREAD = 4;

export interface ThreadOptions extends Partial<Pick<Plan, "onProgress" | "onClaim">> {
  /** Default: one for each core, up to 8. */
  readonly threads?: number;
  /** The seconds of processor time after which a case counts as one that does not end. */
  readonly timeout?: number;
  /** The module that each thread runs. Default: `worker.js`. */
  readonly script?: URL;
}

/** Some cases of the claim that has this place in the plan. */
export interface Task {
  readonly claim: number;
  readonly shard: Shard;
}

/** What a thread says: before each attempt, and when its task is over. A drawn input is costly to send, and can be drawn again. */
export type Report =
  | { readonly kind: "trying"; readonly index: number; readonly input?: unknown }
  | { readonly kind: "done"; readonly run: ClaimRun }
  | { readonly kind: "claim-error"; readonly input: unknown; readonly cause: unknown }
  | { readonly kind: "refusal"; readonly code: HopfieldError["code"]; readonly message: string };

export async function runInThreads(source: PlanSource, options: ThreadOptions = {}): Promise<Certificate> {
  const plan = { ...planFrom(source), onProgress: options.onProgress, onClaim: options.onClaim };
  const scope = scopeOf(describeSubject(optimizedSubject), plan.precision);
  const pool = new Pool({ ...source, seed: plan.seed }, plan, scope, options);
  try {
    return await runPlan(optimizedSubject, plan, (claim) => pool.resultOf(claim));
  } finally {
    await pool.close();
  }
}

interface Job extends Task {
  readonly result: Promise<ClaimRun>;
  settle(run: Promise<ClaimRun>): void;
}

class Pool {
  private readonly jobs: Job[];
  private readonly workers = new Set<Worker>();
  private readonly watchdog: Watchdog;
  private queue: Job[];
  private hasHung = false;
  private readonly begun = new Set<number>();

  constructor(
    private readonly source: PlanSource,
    private readonly plan: Plan,
    private readonly scope: Scope,
    private readonly options: ThreadOptions,
  ) {
    const { threads = Math.min(availableParallelism(), MAX_DEFAULT_THREADS) } = options;
    this.watchdog = new Watchdog(options.timeout);
    this.jobs = tasksOf(plan, scope, threads).map(jobOf);
    this.queue = [...this.jobs];
    for (let k = 0; k < Math.min(threads, this.jobs.length); k++) void this.work(k % 2 === 1);
  }

  /** The claim's shards, joined as `merge` joins them. */
  async resultOf(claim: PlannedClaim): Promise<ClaimRun> {
    const own = this.jobs.filter((job) => this.plan.claims[job.claim] === claim);
    const runs = await Promise.all(own.map(({ result }) => result));
    const result = mergeResults(runs.map((run) => run.result));
    const hang = runs.find((run) => run.result === result)?.hang ?? false;
    return { result, hang, seconds: runs.reduce((sum, run) => sum + run.seconds, 0) };
  }

  async close(): Promise<void> {
    this.queue = [];
    this.watchdog.stop();
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  /**
   * Neighbouring claims run the same code, which each thread must compile for itself, so the threads work inward from the
   * two ends of the plan. After a hang the run will most likely end at that claim, so the earlier ones then come first.
   */
  private next(fromTheEnd: boolean): Job | undefined {
    return fromTheEnd && !this.hasHung ? this.queue.pop() : this.queue.shift();
  }

  /** One thread's life. It is replaced if it hangs or dies. */
  private async work(fromTheEnd: boolean): Promise<void> {
    let worker: Worker | undefined;
    for (let job = this.next(fromTheEnd); job !== undefined; job = this.next(fromTheEnd)) {
      const run = (async () => {
        worker ??= this.start();
        return this.put(job, worker);
      })();
      job.settle(run);
      const { hang } = await run.catch(() => ({ hang: true }));
      if (!hang) continue;
      this.hasHung = true;
      await worker?.terminate();
      worker = undefined;
    }
    await worker?.terminate();
  }

  private start(): Worker {
    const { script = new URL("./worker.js", import.meta.url) } = this.options;
    // By default each thread would reserve half a gigabyte of addresses for code, which `ulimit -v` counts.
    // The matrices of a large case outlive the default young generation, and copying them out takes a tenth of the time.
    const resourceLimits = { codeRangeSizeMb: 64, maxYoungGenerationSizeMb: 192 };
    const worker = new Worker(script, { workerData: this.source, resourceLimits });
    this.workers.add(worker.on("error", () => {}));
    return worker;
  }

  private put({ claim: place, shard }: Task, worker: Worker): Promise<ClaimRun> {
    const { plan } = this;
    const claim = plan.claims[place];
    const started = performance.now();
    const position = { claim: claim.id, claimNumber: this.begun.add(place).size, claims: plan.claims.length };
    const { count: cases, given } = casesOf(claim, this.scope, plan.runs);
    return new Promise<ClaimRun>((resolve, reject) => {
      const hung = (index: number, input: unknown, message: string): void => {
        const finding = { message, expected: null, actual: null };
        const hang: Failure = { kind: "timeout", finding, request: {}, input, exchanges: [] };
        const result = failedResult(claim, index, counterexampleOf(hang), input);
        resolve({ result, hang: true, seconds: (performance.now() - started) / 1000 });
      };
      worker.removeAllListeners("message").removeAllListeners("error").removeAllListeners("exit");
      worker.on("error", (error) => reject(lackOfResources(error) ?? error));
      worker.on("exit", (status) => reject(new Error(`a thread ended with status ${status} during ${claim.id}`)));
      worker.on("message", (report: Report) => {
        if (report.kind === "done") resolve(report.run);
        else if (report.kind === "claim-error") reject(new ClaimError(claim.id, report.input, report.cause));
        else if (report.kind === "refusal") reject(new HopfieldError(report.code, report.message));
        else {
          const { index } = report;
          const input = (): unknown => report.input ?? generateCase(given(index), plan.seed, claim.id, index).value;
          this.watchdog.watch(
            worker,
            () => coverageOf(input()).cities,
            (message) => hung(index, input(), message),
          );
          plan.onProgress?.({ ...position, caseNumber: index + 1, cases });
        }
      });
      worker.postMessage({ claim: place, shard } satisfies Task);
    }).finally(() => this.watchdog.release(worker));
  }
}

function tasksOf(plan: Plan, scope: Scope, threads: number): Task[] {
  const { claims, runs, shard: { index, count } = { index: 1, count: 1 } } = plan;
  const tried = [...claims.keys()].filter((place) => whySkipped(optimizedSubject, claims[place], scope) === undefined);
  return tried.flatMap((claim) => {
    const cases = Math.ceil(casesOf(claims[claim], scope, runs).count / count);
    const parts = Math.max(1, Math.min(threads, cases, Math.ceil((TASKS_PER_THREAD * threads) / tried.length)));
    return Array.from({ length: parts }, (_, k) => ({
      claim,
      shard: { index: index + k * count, count: count * parts },
    }));
  });
}

function jobOf(task: Task): Job {
  let settle: Job["settle"] = () => {};
  const result = new Promise<ClaimRun>((resolve) => {
    settle = resolve;
  });
  // The run may end before it comes to this claim.
  result.catch(() => {});
  return { ...task, result, settle };
}
