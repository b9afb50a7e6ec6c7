import { DEFAULT_U0 } from "../../model/dynamics.js";
import type { Network } from "../../model/network.js";
import { type KernelModules, kernelModules } from "../../optimized/kernel/kernel-modules.js";
import { activationFunction } from "../../optimized/network/activation.js";
import { adaptiveLength } from "../../optimized/network/adaptive-length.js";
import { byCity } from "../../optimized/network/by-city.js";
import { compressStructure } from "../../optimized/network/compress-structure.js";
import { engineLender } from "../../optimized/network/engine-lender.js";
import { sourceOf } from "../../optimized/network/network-source.js";
import type { Structure } from "../../optimized/network/structure.js";
import { structureOf } from "../../optimized/network/structure-of.js";
import type { CompressedDistances, FastPath, FastPathOperations } from "../fast-path-operations.js";
import { greatest } from "../grid.js";

/** Tests pass a `kernel` in which they have planted a fault. */
export function fastPathAdaptor(kernel: KernelModules = kernelModules): FastPathOperations {
  return {
    fastStep: ({ network, state, path, stretch }) => {
      const structure = structureFor(network, path);
      const lend = engineLender(structure, {
        ...path,
        u0: DEFAULT_U0,
        kernel: path.engine === "twin" ? "plain" : kernel,
      });
      return lend((engine) => {
        for (const [i, position] of engine.state.entries()) position.set(state.map((row) => row[i]));
        engine.refresh();
        // As in a run, a survey chooses its way by what the one before it found.
        engine.survey();
        const survey = engine.survey();
        const { interior, released } = survey;
        const dt = adaptiveLength(survey, activationFunction("tanh", DEFAULT_U0).edge, 20);
        const field = byCity(engine.field);
        const change = engine.advance(stretch * dt);
        engine.findField();
        const after = { state: byCity(engine.state), change, keptField: byCity(engine.field) };
        const found = engine.survey();
        const next = { interior: found.interior, released: found.released };
        return { field, interior, released, dt, ...after, next, compressed: compressedOf(structure) };
      });
    },
  };
}

function structureFor({ distances, chains, C }: Network, { product }: FastPath): Structure {
  const far = greatest(distances);
  const near = (row: readonly number[], x: number): number[] => [...row.keys()].filter((y) => y !== x && row[y] < far);
  const sparse = product === "sparse" ? { far, neighbours: distances.map(near) } : undefined;
  const exact = structureOf({ ...sourceOf({ distances, chains, C }), sparse });
  return product === "compressed" ? compressStructure(exact) : exact;
}

function compressedOf({ distances, compression }: Structure): CompressedDistances | undefined {
  if (distances.kind !== "low-rank" || compression === undefined) return undefined;
  return { ...compression, basis: distances.basis.map((vector) => [...vector]), weights: [...distances.weights] };
}
