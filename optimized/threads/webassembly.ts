// What the kernel needs of Node's WebAssembly: fused multiply-adds, and room for its memory.
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";

/**
 * Node 20 has WebAssembly's fused multiply-add behind a flag; later versions have it on. The flag only lets modules
 * compile that otherwise would not, and a seed then gives the same tour on all those versions. Setting any flag
 * invalidates V8's code caches in the process, so HOPFIELD_TSP_NO_V8_FLAGS declines it.
 */
export function allowRelaxedSimd(): void {
  if (process.env.HOPFIELD_TSP_NO_V8_FLAGS || !process.versions.v8.startsWith("11.3.")) return;
  setFlagsFromString("--experimental-wasm-relaxed-simd");
}

/** V8 reserves up to 10 GiB of addresses for each memory, however small, and a trial on each of two threads has two. */
const MIN_ADDRESS_SPACE = 48 * 2 ** 30;
const SMALL_MEMORIES = "--disable-wasm-trap-handler";

/** Why the kernel is not even tried, given the text of Linux's /proc/self/limits and Node's flags; or undefined. */
export function addressSpaceShortage(limits: string, flags: string): string | undefined {
  const limit = Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  if (limit >= MIN_ADDRESS_SPACE || flags.includes(SMALL_MEMORIES)) return undefined;
  const size = Number((limit / 2 ** 30).toPrecision(3));
  return `WebAssembly cannot reserve its memory under ulimit -v of ${size} GiB: lift the limit, or set NODE_OPTIONS=${SMALL_MEMORIES}`;
}

function readLimits(): string {
  try {
    return readFileSync("/proc/self/limits", "utf8");
  } catch {
    return "";
  }
}

// Were each thread just to try, some would get a memory and some not, and a seed's tour would depend on which. So the
// main thread decides, and workers, which do not see its flags, inherit the answer.
const KEY = "hopfield-tsp: address space";
const decided = (getEnvironmentData(KEY) as { shortage?: string } | undefined) ?? {
  shortage: addressSpaceShortage(readLimits(), `${process.execArgv} ${process.env.NODE_OPTIONS}`),
};
setEnvironmentData(KEY, decided);

/** Why this process must do without the kernel, or undefined. */
export const WHY_NO_KERNEL: string | undefined = decided.shortage;
