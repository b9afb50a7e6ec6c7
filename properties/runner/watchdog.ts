// Telling a case that will never end from one that is merely slow. The clock on the wall cannot: it also runs while the
// machine is busy with other work. So a case is charged for the processor time that it gets.

/** The processor time that a case may take, in seconds. The costliest generated case takes a few. */
const DEFAULT_SECONDS = 60;
/** The limit grows with the square of the cities beyond this many, for a user's own instance. */
const USUAL_CITIES = 300;
/** The processor time of `slowness`'s loop, in seconds, on a machine for which the default limit is meant. */
const USUAL_LOOP_SECONDS = 0.03;
const TICK_SECONDS = 0.5;
/** With less than this share of a core, the whole process is waiting for something, and not for the processor. */
const IDLE_SHARE = 0.002;

interface Watched {
  /** It may be costly. */
  cities(): number;
  onHang(message: string): void;
  /** The seconds of processor time that it has had, and of waiting since it last had any. */
  busy: number;
  idle: number;
  /** The seconds after which it is looked at again. */
  limit: number;
}

export class Watchdog {
  private readonly watched = new Map<unknown, Watched>();
  private readonly timer = setInterval(() => this.tick(), 1000 * TICK_SECONDS);
  private readonly seconds: number;
  private used: number;

  constructor(seconds?: number) {
    this.seconds = seconds ?? DEFAULT_SECONDS * slowness();
    this.used = processorSeconds();
  }

  /** Starts the clock of this thread's new case. */
  watch(thread: unknown, cities: () => number, onHang: (message: string) => void): void {
    this.watched.set(thread, { cities, onHang, limit: this.seconds, busy: -TICK_SECONDS, idle: 0 });
  }

  release(thread: unknown): void {
    this.watched.delete(thread);
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** Node cannot give one thread's time, so the process's is shared out. A case can use at most one core's. */
  private tick(): void {
    const spent = processorSeconds() - this.used;
    this.used += spent;
    const share = Math.min(TICK_SECONDS, spent / this.watched.size);
    for (const [thread, watched] of this.watched) {
      watched.busy += share;
      watched.idle =
        spent < IDLE_SHARE * TICK_SECONDS ? watched.idle + TICK_SECONDS : Math.max(0, watched.idle - TICK_SECONDS);
      const taken = Math.max(watched.busy, watched.idle);
      if (taken < watched.limit) continue;
      watched.limit = this.seconds * (watched.cities() / USUAL_CITIES) ** 2;
      if (taken < watched.limit) continue;
      this.release(thread);
      watched.onHang("The built-in solver did not finish this case. It hangs, or it needs a longer --timeout.");
    }
  }
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** How many times slower than usual this processor is, as under emulation. At least 1. */
function slowness(): number {
  const start = processorSeconds();
  for (let k = 0, x = 2; k < 1e6 && x > 0; k++) x = Math.sqrt(x + k);
  return Math.max(1, (processorSeconds() - start) / USUAL_LOOP_SECONDS);
}
