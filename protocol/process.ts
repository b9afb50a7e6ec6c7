// A child process that can be killed with all that it started, and that never outlives this one.
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import crossSpawn from "cross-spawn";
import which from "which";
import { InputError } from "../model/errors.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const running = new Set<number>();

export interface ProcessGroup {
  readonly child: ChildProcessWithoutNullStreams;
  /** Kills the program and all that it started. */
  kill(): void;
}

/**
 * Starts a program in a process group of its own. Its arguments reach it as they are: no shell reads them.
 * @throws InputError if it cannot be started.
 */
export async function startProcessGroup([program, ...args]: readonly string[]): Promise<ProcessGroup> {
  try {
    const windows = process.platform === "win32";
    // Windows starts a .cmd or .bat file only through cmd.exe, which would hide that a program is missing.
    const start = windows && which.sync(program, { nothrow: true }) !== null ? (crossSpawn as typeof spawn) : spawn;
    const child = start(program, args, { detached: !windows, windowsHide: true });
    await once(child, "spawn");
    const pid = Number(child.pid);
    if (running.size === 0) listen("on");
    running.add(pid);
    return { child, kill: () => killGroup(pid) };
  } catch (error) {
    throw new InputError(`cannot start "${program}": ${whyNotStarted(program, error as NodeJS.ErrnoException)}`);
  }
}

function whyNotStarted(program: string, { code, message }: NodeJS.ErrnoException): string {
  if (code === "EACCES") return "it is not executable. Make it so, or put its interpreter before it";
  if (code !== "ENOENT") return message;
  if (/\s/.test(program)) return "no such program. No shell is used, so give it and its arguments as separate words";
  if (/[\\/]/.test(program)) return "no such file, or no such interpreter as its #! line names";
  return `no such program on PATH. For one in this folder, write ./${program}`;
}

/** A group of its own does not get the terminal's Ctrl-C, so we pass it on. */
function listen(action: "on" | "off"): void {
  process[action]("exit", killAll);
  for (const signal of SIGNALS) process[action](signal, killAllAndResignal);
}

function killGroup(pid: number): void {
  // Once only: the number may later be another process's.
  if (!running.delete(pid)) return;
  if (running.size === 0) listen("off");
  try {
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // Every process of the group has ended by itself.
  }
}

function killAll(): void {
  for (const pid of running) killGroup(pid);
}

function killAllAndResignal(signal: NodeJS.Signals): void {
  killAll();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** What `promise` gives, or `"late"` if it takes more than `milliseconds`. */
export async function within<Value>(milliseconds: number, promise: Promise<Value>): Promise<Value | "late"> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<"late">((resolve) => {
    // If it was this process that was busy, what has arrived meanwhile is read before the immediate runs.
    timer = setTimeout(() => setImmediate(resolve, "late"), Math.min(milliseconds, 2 ** 31 - 1));
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
