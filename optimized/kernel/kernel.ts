// The WebAssembly kernel, compiled from assembly/: loading it, giving it a memory, and running a pass over its blocks.
import { BINARIES } from "./binaries.generated.js";

const PAGE = 65536;

/** WebAssembly's addresses have 32 bits. The last page is left out, so that the end of an array never wraps to 0. */
export const MAX_KERNEL_BYTES = 2 ** 32 - PAGE;

/** The passes over a state, numbered as in assembly/index.ts. */
export const PASS = { refresh: 0, field: 1, velocity: 2, curvature: 3, advance: 4 } as const;

/** What an instance of the WebAssembly module exports, besides a global for each setting. */
export interface Kernel {
  runBlock(pass: number, block: number, dt: number): void;
  joinState(): void;
  joinStatistics(): void;
}

/** Values for the globals of assembly/settings.ts. */
export type KernelSettings = Readonly<Record<string, number>>;

/** The compiled kernel, for a memory of one thread's own and for one that threads share. */
export type KernelModules = (memory: "alone" | "shared") => WebAssembly.Module | undefined;

/** The first of `builds` that compiles. None does where WebAssembly is absent, lacks SIMD, or is forbidden to a page. */
export function kernelModulesOf(
  builds: readonly (keyof typeof BINARIES)[],
  beforeCompiling?: () => void,
): KernelModules {
  const compiled = new Map<string, WebAssembly.Module | undefined>();
  return (memory) => {
    if (!compiled.has(memory)) {
      beforeCompiling?.();
      let module: WebAssembly.Module | undefined;
      for (const build of builds) module ??= tryToCompile(BINARIES[build][memory]);
      compiled.set(memory, module);
    }
    return compiled.get(memory);
  };
}

function tryToCompile(base64: string): WebAssembly.Module | undefined {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    return undefined;
  }
}

/** A memory, and this thread's instance of the kernel on it. */
export interface Workspace {
  readonly memory: WebAssembly.Memory;
  readonly kernel: Kernel;
}

export function createWorkspace(module: WebAssembly.Module, bytes: number, shared: boolean): Workspace {
  const pages = Math.ceil(bytes / PAGE);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
  return { memory, kernel: instantiate(module, memory) };
}

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernel {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
}

export function configure(kernel: Kernel, settings: KernelSettings): void {
  const globals = kernel as unknown as Record<string, WebAssembly.Global>;
  for (const name in settings) globals[name].value = settings[name];
}

/** The threads that share the blocks of each pass. The calling thread is one of them. */
export interface WorkerPool {
  /** Returns when every block is done. */
  run(pass: number, dt: number): void;
  close(): void;
}

export interface PoolPlan {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly blocks: number;
  /** The settings of each helper's instance. */
  readonly helpers: readonly KernelSettings[];
}

export function oneThread(kernel: Kernel, blocks: number): WorkerPool {
  return {
    run(pass: number, dt: number): void {
      for (let block = 0; block < blocks; block++) kernel.runBlock(pass, block, dt);
    },
    close(): void {},
  };
}
