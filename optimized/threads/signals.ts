import type { Kernel } from "../kernel/kernel.js";

/** The pass that tells helpers to leave. */
export const LEAVE = -1;

const [ROUND, PASS, NEXT_BLOCK, BUSY, FAILED] = [0, 1, 2, 3, 4];
/** Passes follow each other closely, and waking a thread takes longer than this many looks. */
const SPINS = 2000;

/** The few shared words by which the threads of a pool keep in step. */
export class Signals {
  private readonly words: Int32Array;
  private readonly dt: Float64Array;

  constructor(readonly buffer: SharedArrayBuffer = new SharedArrayBuffer(32)) {
    this.words = new Int32Array(buffer, 8);
    this.dt = new Float64Array(buffer, 0, 1);
  }

  /** Starts a round, which each of `helpers` must finish. */
  announce(pass: number, dt: number, helpers: number): void {
    this.dt[0] = dt;
    this.words[PASS] = pass;
    this.words[NEXT_BLOCK] = helpers + 1;
    this.words[BUSY] = helpers;
    Atomics.add(this.words, ROUND, 1);
    Atomics.notify(this.words, ROUND);
  }

  /** Waits for the round after round `done`, and says whether there is work in it. */
  awaitRound(done: number): boolean {
    this.awaitChange(ROUND, done, Infinity);
    return this.words[PASS] !== LEAVE;
  }

  /** Thread t does block t, then whichever blocks nobody has taken. */
  work(kernel: Kernel, thread: number, blocks: number): void {
    for (let block = thread; block < blocks; block = Atomics.add(this.words, NEXT_BLOCK, 1)) {
      kernel.runBlock(this.words[PASS], block, this.dt[0]);
    }
  }

  finish(failed: boolean): void {
    if (failed) Atomics.store(this.words, FAILED, 1);
    Atomics.sub(this.words, BUSY, 1);
    Atomics.notify(this.words, BUSY);
  }

  /** Says whether every helper finished the round, none of them failing or staying silent for `seconds`. */
  awaitHelpers(seconds: number): boolean {
    for (let busy = Atomics.load(this.words, BUSY); busy > 0; busy = Atomics.load(this.words, BUSY)) {
      if (!this.awaitChange(BUSY, busy, seconds)) return false;
    }
    return Atomics.load(this.words, FAILED) === 0;
  }

  /** Waits a second at a time, so that the time for which a process was suspended does not count. */
  private awaitChange(word: number, from: number, seconds: number): boolean {
    for (let looks = 0; Atomics.load(this.words, word) === from; looks++) {
      if (looks >= SPINS + seconds) return false;
      if (looks >= SPINS) Atomics.wait(this.words, word, from, 1000);
    }
    return true;
  }
}
