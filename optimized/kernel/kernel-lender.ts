import { startTeam } from "#threads/start-team";
import { BORDER, type Integrator } from "../../model/dynamics.js";
import { activationFunction } from "../network/activation.js";
import type { Engine, EngineLender } from "../network/engine.js";
import type { Structure } from "../network/structure.js";
import { configure, type KernelSettings } from "./kernel.js";
import { KernelEngine } from "./kernel-engine.js";
import { type KernelShape, type Layout, layoutOf } from "./layout.js";
import { packDistances } from "./pack-distances.js";
import { teamOfOne } from "./team.js";
import { createWorkspace, type Workspace } from "./workspace.js";

/** Networks that need no more than this take turns in one workspace: making one costs more than a tiny network's run. */
const COMMON_BYTES = 2 ** 22;
const idle = new WeakMap<WebAssembly.Module, Workspace>();

const KINDS = { dense: 0, sparse: 1, "low-rank": 2 } as const;

export interface KernelChoice {
  readonly u0: number;
  /** Exactly how many threads share a step, where there are threads. Default: 1. */
  readonly threads?: number;
  /** An engine for fixed steps cannot `survey`, and saves a matrix. Default: `"adaptive"`. */
  readonly integrator?: Integrator;
  /** Positions in a block, an even number. Default: by the network's size. */
  readonly blockSize?: number;
}

/** `module` must be the shared one exactly when there is more than one thread. */
export function kernelLender(structure: Structure, module: WebAssembly.Module, choice: KernelChoice): EngineLender {
  const { u0, threads = 1, integrator = "adaptive", blockSize } = choice;
  const shape = shapeOf(structure, integrator === "adaptive");
  const layout = layoutOf(shape, threads, blockSize);
  const settings = settingsOf(structure, u0, layout);
  const common = threads === 1 && layout.bytes <= COMMON_BYTES;
  const packed = new WeakMap<WebAssembly.Module, Workspace>();
  const shelf = common ? idle : packed;

  return <Result>(use: (engine: Engine) => Result): Result => {
    const found = shelf.get(module);
    // An observer may start another run, which must not find this workspace.
    shelf.delete(module);
    const workspace = found ?? createWorkspace(module, common ? COMMON_BYTES : layout.bytes, threads > 1);
    const { kernel, memory } = workspace;
    if (common) new Uint8Array(memory.buffer).fill(0, layout.shared.state, layout.bytes);
    if (common || !found) packDistances(structure.distances, structure.cities, layout, memory.buffer);
    const [own, ...others] = layout.own;
    configure(kernel, settings);
    configure(kernel, layout.shared);
    configure(kernel, own);
    const helpers = others.map((areas) => ({ ...settings, ...layout.shared, ...areas }));
    const { blocks } = layout;
    const team = threads > 1 ? startTeam(kernel, { module, memory, blocks, helpers }) : teamOfOne(kernel, blocks);
    try {
      return use(new KernelEngine(kernel, team, shape, layout, memory.buffer));
    } finally {
      team.disband();
      shelf.set(module, workspace);
    }
  };
}

function shapeOf({ cities, positions, distances }: Structure, surveys: boolean): KernelShape {
  const { kind } = distances;
  const terms = kind === "dense" ? 0 : (kind === "sparse" ? distances.savings : distances.weights).length;
  return { cities, positions, kind, terms, surveys };
}

function settingsOf(structure: Structure, u0: number, { blockSize, stride, keptStride }: Layout): KernelSettings {
  const { cities, positions, chains, A, B, C, offset, target, reach, distances } = structure;
  const far = distances.kind === "sparse" ? distances.far : 0;
  const { edge } = activationFunction("tanh", u0);
  const kind = KINDS[distances.kind];
  return {
    cities,
    positions,
    chains,
    kind,
    blockSize,
    stride,
    keptStride,
    A,
    B,
    C,
    offset,
    target,
    reach,
    far,
    u0,
    edge,
    border: BORDER,
  };
}
