/** A pool for vitest that keeps one thread from mutant to mutant. Only `npm run mutation` uses it, for speed. */

import { EventEmitter } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { INSTRUMENTER_CONSTANTS } from "@stryker-mutator/api/core";
import type { PoolOptions, PoolWorker, WorkerRequest } from "vitest/node";

export const OVERRUN = "A test file ran out of time";

/** This folder is in Stryker's copy of the project, which all its processes share. */
const FOLDER = ".durations";
const [SLOWER, SPARE_MILLISECONDS] = [2, 3000];

const noteOf = (testFile: string): string => join(FOLDER, encodeURIComponent(relative(".", testFile)));

/** Notes how long a test file took without a mutant. */
function noteDuration(testFile: string, milliseconds: number): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(noteOf(testFile), String(milliseconds));
}

/** Stryker's own rule, for one file. It applies that to all of a mutant's files together, so a hang costs minutes. */
function timeLimit(testFile: string, patience: number): number | undefined {
  const note = noteOf(testFile);
  return existsSync(note) ? patience * (SLOWER * Number(readFileSync(note, "utf8")) + SPARE_MILLISECONDS) : undefined;
}

/** A thread is replaced after so many test files, since each leaves a little behind. */
const FILES_PER_THREAD = 200;

/** vitest's own worker, with a listener that makes Stryker's global state as new for each test file. */
const ENTRY = `
const { parentPort, workerData } = require("node:worker_threads");
import(workerData).then(() => {
  parentPort.on("message", ({ type }) => type === "run" && delete globalThis.${INSTRUMENTER_CONSTANTS.NAMESPACE});
});`;

interface Thread {
  readonly worker: Worker;
  files: number;
  /** The test files that it has run, and whose dependencies it has therefore loaded. */
  readonly known: Set<string>;
  /** Whoever runs a file on it now. */
  user: EventEmitter;
}

let idle: Thread | undefined;
/** The mutant that last made a file run out of time. Its other files are not run. */
let overran: unknown = null;

/**
 * Runs test files in a thread that stays up from one mutant to the next. Starting a thread and loading vitest and the
 * dependencies costs several times what most mutants' tests do. The modules that hold mutants are still evaluated afresh
 * for each file, so nothing that a mutant has computed outlives it.
 */
export class WarmWorker implements PoolWorker {
  readonly name = "warm";
  private readonly events = new EventEmitter();
  private thread!: Thread;

  constructor(
    private readonly options: PoolOptions,
    private readonly patience: number,
  ) {}

  async start(): Promise<void> {
    this.thread = idle ?? this.newThread();
    this.thread.user = this.events;
    idle = undefined;
  }

  send(message: WorkerRequest): void {
    const { thread } = this;
    if (message.type === "stop") this.reply("stopped");
    else if (message.type === "start" && thread.files > 0) this.reply("started");
    else if (message.type === "run") this.run(message);
    else thread.worker.postMessage(message);
  }

  async stop(): Promise<void> {
    if (this.thread !== idle && this.thread.user === this.events) await this.thread.worker.terminate();
  }

  on(event: string, listener: (value: unknown) => void): void {
    this.events.on(event, listener);
  }

  off(event: string, listener: (value: unknown) => void): void {
    this.events.off(event, listener);
  }

  deserialize(data: unknown): unknown {
    return data;
  }

  /** The filter that picks a mutant's tests is part of the configuration, which vitest sends only at the start. */
  private run(message: WorkerRequest & { type: "run" }): void {
    const { mode, activeMutant }: { mode?: string; activeMutant?: string } = message.context.providedContext;
    if (activeMutant === overran) {
      this.reply("testfileFinished");
      return;
    }
    this.watch(message.context.files[0].filepath, mode === "mutant" ? activeMutant : undefined);
    this.thread.files++;
    const context = { ...message.context, config: this.options.project.serializedConfig };
    this.thread.worker.postMessage({ ...message, context });
  }

  /** Without a mutant, times the file. With one, gives up on the file, and so on the thread, when its time is up. */
  private watch(file: string, mutant: string | undefined): void {
    const { known } = this.thread;
    const began = performance.now();
    const limit = mutant !== undefined && known.has(file) ? timeLimit(file, this.patience) : undefined;
    known.add(file);
    const giveUp = (): void => {
      overran = mutant;
      this.thread.files = FILES_PER_THREAD;
      this.reply("testfileFinished", new Error(OVERRUN));
    };
    const timer = limit === undefined ? undefined : setTimeout(giveUp, limit).unref();
    this.events.once("error", () => clearTimeout(timer));
    this.events.on("message", ({ type }: { type?: string }) => {
      if (type !== "testfileFinished") return;
      clearTimeout(timer);
      if (mutant === undefined) noteDuration(file, performance.now() - began);
    });
  }

  private reply(type: "started" | "stopped" | "testfileFinished", error?: Error): void {
    queueMicrotask(() => this.events.emit("message", { type, error, __vitest_worker_response__: true }));
  }

  private newThread(): Thread {
    const { distPath, env, execArgv } = this.options;
    const workerData = pathToFileURL(join(distPath, "workers/threads.js")).href;
    const worker = new Worker(ENTRY, { eval: true, workerData, env, execArgv });
    const thread = { worker, files: 0, known: new Set<string>(), user: this.events };
    worker.on("message", (message: { type?: string }) => {
      if (message.type === "testfileFinished" && thread.files < FILES_PER_THREAD) idle = thread;
      thread.user.emit("message", message);
    });
    for (const event of ["error", "exit"]) {
      worker.on(event, (value: unknown) => {
        if (idle === thread) idle = undefined;
        if (thread.user.listenerCount(event) > 0) thread.user.emit(event, value);
      });
    }
    return thread;
  }
}
