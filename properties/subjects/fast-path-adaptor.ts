import { DEFAULT_U0 } from "../../model/dynamics.js";
import type { Network } from "../../model/network.js";
import type { KernelModules } from "../../optimized/kernel/kernel.js";
import { activationFunction } from "../../optimized/network/activation.js";
import { byCity } from "../../optimized/network/engine.js";
import { adaptiveLength } from "../../optimized/network/integrators.js";
import { kernelModules, prepareEngine } from "../../optimized/network/kernel-engine.js";
import { compressWeights, type ImplicitWeights, implicitWeights, sourceOf } from "../../optimized/network/weights.js";
import type { CompressedDistances, FastPath, FastPathOperations } from "../fast-path-operations.js";
import { greatest } from "../grid.js";

/** Tests pass a `kernel` in which they have planted a fault. */
export function fastPathAdaptor(kernel: KernelModules = kernelModules): FastPathOperations {
  return {
    fastStep: ({ network, state, path, stretch }) => {
      const weights = weightsFor(network, path);
      const withEngine = prepareEngine(weights, {
        ...path,
        u0: DEFAULT_U0,
        kernel: path.engine === "js" ? "js" : kernel,
      });
      return withEngine((engine) => {
        for (const [i, position] of engine.state.entries()) position.set(state.map((row) => row[i]));
        engine.refresh();
        // As in a run, the kernel chooses its way by what the step before found.
        engine.measure();
        const statistics = engine.measure();
        const { interior, released } = statistics;
        const dt = adaptiveLength(statistics, activationFunction("tanh", DEFAULT_U0).saturationPotential, 20);
        const field = byCity(engine.field);
        const change = engine.advance(stretch * dt);
        engine.findField();
        const after = { state: byCity(engine.state), change, cachedField: byCity(engine.field) };
        const found = engine.measure();
        const next = { interior: found.interior, released: found.released };
        return { field, interior, released, dt, ...after, next, compressed: compressedOf(weights) };
      });
    },
  };
}

function weightsFor({ distances, chains, C }: Network, { product }: FastPath): ImplicitWeights {
  const far = greatest(distances);
  const near = (row: readonly number[], x: number): number[] => [...row.keys()].filter((y) => y !== x && row[y] < far);
  const sparse = product === "sparse" ? { far, neighbours: distances.map(near) } : undefined;
  const exact = implicitWeights({ ...sourceOf({ distances, chains, C }), sparse });
  return product === "compressed" ? compressWeights(exact) : exact;
}

function compressedOf({ distances, compression }: ImplicitWeights): CompressedDistances | undefined {
  if (distances.kind !== "low-rank" || compression === undefined) return undefined;
  return { ...compression, basis: distances.basis.map((vector) => [...vector]), weights: [...distances.weights] };
}
