// The engine that runs in the WebAssembly kernel, and the choice between it and the JavaScript engine.
import { allowRelaxedSimd, WHY_NO_KERNEL } from "#threads/webassembly";
import { HAS_THREADS, startWorkerPool } from "#threads/worker-pool";
import { BORDER, type Integrator } from "../../model/dynamics.js";
import { storeRows } from "../distances/distances.js";
import {
  configure,
  createWorkspace,
  type Kernel,
  type KernelModules,
  type KernelSettings,
  kernelModulesOf,
  oneThread,
  PASS,
  type WorkerPool,
  type Workspace,
} from "../kernel/kernel.js";
import {
  type KernelShape,
  type Layout,
  layoutOf,
  packApproximations,
  packDistances,
  RECORD_BYTES,
} from "../kernel/layout.js";
import { activationFunction } from "./activation.js";
import { type Engine, emptyStatistics, type StepStatistics, type WithEngine } from "./engine.js";
import { methodOf } from "./integrators.js";
import { JsEngine } from "./js-engine.js";
import type { ImplicitWeights } from "./weights.js";

export interface EngineOptions {
  readonly u0: number;
  /** Exactly how many threads share a step, where there are threads. Default: 1. */
  readonly threads?: number;
  /** An engine for fixed steps cannot `measure`, and saves a matrix. Default: `"adaptive"`. */
  readonly integrator?: Integrator;
  /** Positions in a block, an even number. Default: by the network's size. */
  readonly blockSize?: number;
  /** Whether the network has a workspace of its own, which it keeps between runs. Default: by the network's size. */
  readonly ownMemory?: boolean;
  /** Lets the kernel approximate its products, if the distances are dense and not all 0. There must be no chains. */
  readonly approximate?: { readonly modes: readonly Float64Array[]; readonly kappa: number };
  /** `"js"` is the JavaScript engine. Default: the WebAssembly kernel, where it can run. */
  readonly kernel?: KernelModules | "js";
}

/** The fused build where it compiles, and otherwise the unfused one. */
export const kernelModules: KernelModules = kernelModulesOf(["fused", "unfused"], allowRelaxedSimd);

/** Networks that need no more than this take turns in one workspace: making one costs more than a tiny network's run. */
const COMMON_BYTES = 2 ** 22;
const commonWorkspaces = new WeakMap<WebAssembly.Module, Workspace>();

/** Once a memory of this size has been refused, none as large is asked for: each refusal costs V8 several collections. */
let refusedBytes = Infinity;
let fallback: string | undefined;

/** The result of `work`, and why the JavaScript engine had to stand in for the kernel during it, if it did. */
export function noticingFallback<Result>(work: () => Result): [result: Result, why: string | undefined] {
  fallback = undefined;
  return [work(), fallback];
}

export function prepareEngine(weights: ImplicitWeights, options: EngineOptions): WithEngine {
  const { u0, kernel = kernelModules } = options;
  let stored: ImplicitWeights | undefined;
  const inJavaScript =
    (why: string | undefined): WithEngine =>
    (use) => {
      fallback = why ?? fallback;
      stored ??= { ...weights, distances: storeRows(weights.distances, weights.cities) };
      return use(new JsEngine(stored, u0));
    };
  if (kernel === "js") return inJavaScript(undefined);
  if (WHY_NO_KERNEL) return inJavaScript(WHY_NO_KERNEL);
  const threads = HAS_THREADS ? (options.threads ?? 1) : 1;
  const module = kernel(threads > 1 ? "shared" : "alone");
  if (!module) return inJavaScript("WebAssembly with SIMD is not available here");
  return prepareKernelEngine(
    weights,
    module,
    { ...options, threads },
    inJavaScript("WebAssembly could not reserve its memory"),
  );
}

/** `module` must be the shared one exactly when there is more than one thread. */
function prepareKernelEngine(
  weights: ImplicitWeights,
  module: WebAssembly.Module,
  options: EngineOptions,
  withoutMemory: WithEngine,
): WithEngine {
  const { u0, threads = 1, blockSize } = options;
  const { distances, cities, maxDistance } = weights;
  const approximate = distances.kind === "dense" && maxDistance > 0 ? options.approximate : undefined;
  const shape = shapeOf(weights, methodOf(options).adaptive, approximate?.modes.length);
  const layout = layoutOf(shape, threads, blockSize);
  const approximation = { approximate: approximate ? 1 : 0, kappa: approximate?.kappa ?? 0 };
  const settings = [settingsOf(weights, u0, layout), layout.shared, approximation];
  const common = threads === 1 && !options.ownMemory && layout.bytes <= COMMON_BYTES;
  const idle = common ? commonWorkspaces : new WeakMap<WebAssembly.Module, Workspace>();

  function pack(buffer: ArrayBufferLike): void {
    packDistances(distances, cities, layout, buffer);
    if (approximate && distances.kind === "dense") {
      packApproximations(distances, maxDistance, approximate.modes, layout, buffer);
    }
  }

  return <Result>(use: (engine: Engine) => Result): Result => {
    const found = idle.get(module);
    // An observer may start another run, which must not find this workspace.
    idle.delete(module);
    const workspace = found ?? tryWorkspace(module, common ? COMMON_BYTES : layout.bytes, threads > 1);
    if (workspace === "refused") return withoutMemory(use);
    const { kernel, memory } = workspace;
    if (common) new Uint8Array(memory.buffer).fill(0, layout.shared.state, layout.bytes);
    if (common || !found) pack(memory.buffer);
    const [own, ...others] = layout.own;
    for (const some of [...settings, own]) configure(kernel, some);
    const helpers = others.map((areas): KernelSettings => Object.assign({}, ...settings, areas));
    const { blocks } = layout;
    const pool = threads > 1 ? startWorkerPool(kernel, { module, memory, blocks, helpers }) : oneThread(kernel, blocks);
    try {
      return use(new KernelEngine(kernel, pool, shape, layout, memory.buffer));
    } finally {
      pool.close();
      idle.set(module, workspace);
    }
  };
}

/** Only a lack of memory is a refusal. Any other failure must not pass for one, or `certify` would excuse it. */
function tryWorkspace(module: WebAssembly.Module, bytes: number, shared: boolean): Workspace | "refused" {
  if (bytes >= refusedBytes) return "refused";
  try {
    return createWorkspace(module, bytes, shared);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    refusedBytes = bytes;
    return "refused";
  }
}

function shapeOf({ cities, positions, distances }: ImplicitWeights, adaptive: boolean, modes = 0): KernelShape {
  const { kind } = distances;
  const terms = kind === "dense" ? modes : (kind === "sparse" ? distances.savings : distances.weights).length;
  return { cities, positions, kind, terms, adaptive, approximate: modes > 0 };
}

function settingsOf(weights: ImplicitWeights, u0: number, { blockSize, stride, cachedStride }: Layout): KernelSettings {
  const { cities, positions, chains, A, B, C, offset, target, maxDistance, distances } = weights;
  const kind = { dense: 0, sparse: 1, "low-rank": 2 }[distances.kind];
  const far = distances.kind === "sparse" ? distances.far : 0;
  const { saturationPotential } = activationFunction("tanh", u0);
  return {
    cities,
    positions,
    chains,
    kind,
    blockSize,
    stride,
    cachedStride,
    A,
    B,
    C,
    offset,
    target,
    maxDistance,
    far,
    u0,
    saturationPotential,
    border: BORDER,
  };
}

/** The engine in WebAssembly. Its arrays are views of the kernel's memory. */
class KernelEngine implements Engine {
  readonly state: Float64Array[] = [];
  drift: number | undefined;
  private readonly written: Float64Array[] = [];
  /** How many positions the last `measure` found at rest, and so left without a field. */
  private resting = 0;
  /** In the order of assembly/blocks.ts. */
  private readonly results: Float64Array;
  private readonly found = emptyStatistics();

  constructor(
    private readonly kernel: Kernel,
    private readonly pool: WorkerPool,
    private readonly shape: KernelShape,
    { shared, stride }: Layout,
    buffer: ArrayBufferLike,
  ) {
    const { cities, positions } = shape;
    for (let i = 0; i < positions; i++) {
      this.state.push(new Float64Array(buffer, shared.state + i * stride, cities));
      this.written.push(new Float64Array(buffer, shared.field + i * stride, cities));
    }
    this.results = new Float64Array(buffer, shared.results, RECORD_BYTES / 8);
  }

  get field(): Float64Array[] {
    if (this.resting > 0) this.findField();
    return this.written;
  }

  refresh(): void {
    this.pool.run(PASS.refresh, 0);
    this.kernel.joinState();
    if (this.shape.approximate) this.drift = this.results[10];
  }

  findField(): void {
    this.pool.run(PASS.field, 0);
    this.resting = 0;
  }

  measure(): StepStatistics {
    const { found, results } = this;
    this.pool.run(PASS.velocity, 0);
    this.pool.run(PASS.curvature, 0);
    this.kernel.joinStatistics();
    found.interior = results[0];
    found.released = results[1];
    found.fastest = results[2];
    found.strongest = results[3];
    found.slope = results[4];
    found.curvature = results[5];
    this.resting = results[7];
    found.byModes = results[8];
    found.byIntegers = results[9];
    return found;
  }

  advance(dt: number): number {
    this.pool.run(PASS.advance, dt);
    this.kernel.joinState();
    return this.results[6];
  }
}
