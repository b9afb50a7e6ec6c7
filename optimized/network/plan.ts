// What is decided from a network's size alone: how its distances are held, its threads, and the memory that it needs.
import type { StepSettings } from "../../model/dynamics.js";
import { InputError } from "../../model/errors.js";
import { COMPRESSED_RANK } from "../distances/compression.js";
import type { Distances } from "../distances/distances.js";
import { MAX_KERNEL_BYTES } from "../kernel/kernel.js";
import { type KernelShape, layoutOf } from "../kernel/layout.js";
import { methodOf } from "./integrators.js";
import { MODES } from "./jump.js";
import { MAX_STORED_ROWS } from "./weights.js";

export interface NetworkSettings extends StepSettings {
  /** Replace the distances by a matrix of low rank, where that makes a step cheaper. Default: false. */
  readonly compress?: boolean;
  /** Jump over the linear start of a run, and approximate the products, where that applies. Default: false. */
  readonly fast?: boolean;
  /** How many threads may share a step. The result does not depend on it. Default: 1. */
  readonly threads?: number;
}

export interface NetworkShape {
  readonly size: number;
  readonly chains: number;
  /** Whether the distances are a constant plus a sparse matrix. Default: false. */
  readonly sparse?: boolean;
}

export interface NetworkPlan {
  readonly kind: Distances["kind"];
  readonly threads: number;
  /** Whether `fast` was asked for and applies. */
  readonly fast: boolean;
}

/** With fewer positions than this for each thread, starting and waking the threads costs more than they save. */
const MIN_POSITIONS_A_THREAD = 128;

export function planNetwork(shape: NetworkShape, settings: NetworkSettings): NetworkPlan {
  const { size, chains, sparse } = shape;
  // Two products of rank r against one of rank n.
  const compress = settings.compress && size > 2 * COMPRESSED_RANK;
  const useful = Math.floor((size - chains) / MIN_POSITIONS_A_THREAD);
  return {
    kind: sparse ? "sparse" : compress ? "low-rank" : "dense",
    threads: Math.max(1, Math.min(settings.threads ?? 1, useful)),
    fast: settings.fast === true && whyNotFast(shape, settings) === undefined,
  };
}

/** Why `fast` does not apply to a network, or undefined if it does. */
export function whyNotFast({ size, chains, sparse }: NetworkShape, settings: StepSettings): string | undefined {
  if (!methodOf(settings).adaptive) return "it needs the adaptive integrator";
  if (chains > 0) return "it does not take fixed edges";
  if (sparse) return "it needs dense distances";
  return size > 2 * MODES ? undefined : `it gains nothing on ${2 * MODES} cities or fewer`;
}

/** The memory that one prepared network needs while it runs. */
export function networkBytes(shape: NetworkShape, settings: NetworkSettings = {}): number {
  const { size, chains } = shape;
  const stored = size <= MAX_STORED_ROWS && !shape.sparse ? size * size : 0;
  const integrator = methodOf(settings).matrices * size * (size - chains);
  // A jump holds the modes twice, and two sets of coefficients.
  const jump = planNetwork(shape, settings).fast ? 4 * MODES * size : 0;
  return kernelBytes(shape, settings) + 8 * (stored + integrator + jump);
}

/** Refuses, before anything is computed, a network that the kernel cannot address. */
export function validateNetworkFits(shape: NetworkShape, settings: NetworkSettings): void {
  const bytes = kernelBytes(shape, settings);
  if (bytes <= MAX_KERNEL_BYTES) return;
  const compressible = kernelBytes(shape, { ...settings, compress: true }) <= MAX_KERNEL_BYTES;
  throw new InputError(
    `a network of ${shape.size} cities needs ${(bytes / 2 ** 30).toFixed(1)} GiB, and WebAssembly can address 4: ` +
      `use ${compressible ? "--compress or " : ""}--scheme multilevel`,
    { code: "too-large" },
  );
}

function kernelBytes(shape: NetworkShape, settings: NetworkSettings): number {
  const { kind, threads, fast } = planNetwork(shape, settings);
  const approximate = fast && kind === "dense";
  // The lists of sparse distances are not known yet; with a dozen entries a city they are of no account.
  const terms = { dense: approximate ? MODES : 0, sparse: 12 * shape.size, "low-rank": COMPRESSED_RANK }[kind];
  const { adaptive } = methodOf(settings);
  const kernelShape: KernelShape = {
    cities: shape.size,
    positions: shape.size - shape.chains,
    kind,
    terms,
    adaptive,
    approximate,
  };
  return layoutOf(kernelShape, threads).bytes;
}
