import { DEFAULT_U0 } from "../../model/dynamics.js";
import type { Network, State } from "../../model/network.js";
import type { KernelModules } from "../../optimized/kernel/kernel.js";
import { activationFunction } from "../../optimized/network/activation.js";
import { byCity, type Engine } from "../../optimized/network/engine.js";
import { adaptiveLength } from "../../optimized/network/integrators.js";
import { Jump, type LinearNetwork, linearize, velocityModes } from "../../optimized/network/jump.js";
import { kernelModules, noticingFallback, prepareEngine } from "../../optimized/network/kernel-engine.js";
import { findSaddle } from "../../optimized/network/saddle.js";
import { compressWeights, type ImplicitWeights, implicitWeights, sourceOf } from "../../optimized/network/weights.js";
import type {
  CompressedDistances,
  FastPath,
  FastPathOperations,
  FastStep,
  FastStepRequest,
  JumpRequest,
  JumpTrace,
} from "../fast-path-operations.js";
import { greatest, mapGrid } from "../grid.js";

const tanh = activationFunction("tanh", DEFAULT_U0);

/** Tests pass a `kernel` in which they have planted a fault. */
export function fastPathAdaptor(kernel: KernelModules = kernelModules): FastPathOperations {
  return {
    fastStep(request: FastStepRequest): FastStep {
      const [step, whyJavaScript] = noticingFallback(() => takeStep(request, kernel));
      return { ...step, ...(whyJavaScript && { whyJavaScript }) };
    },
    jump: traceJump,
  };
}

function takeStep({ network, state, path, stretch }: FastStepRequest, kernel: KernelModules): FastStep {
  const weights = weightsFor(network, path.product);
  const modes = path.product === "approximate" ? velocityModes(linearNetwork(weights)) : undefined;
  const approximate = modes && { modes, kappa: path.kappa ?? 0 };
  const options = { ...path, u0: DEFAULT_U0, approximate, kernel: path.engine === "js" ? path.engine : kernel };
  const withEngine = prepareEngine(weights, options);
  if (path.ownMemory) {
    withEngine((engine) => {
      write(state.toReversed(), engine);
      engine.refresh();
      engine.advance(adaptiveLength(engine.measure(), tanh.saturationPotential, 1));
    });
  }
  return withEngine((engine) => {
    write(state, engine);
    engine.refresh();
    // As in a run, the kernel chooses its way by what the step before found.
    engine.measure();
    const statistics = engine.measure();
    const { interior, released, byModes, byIntegers, curvature } = statistics;
    const dt = adaptiveLength(statistics, tanh.saturationPotential, 20);
    const field = byCity(engine.field);
    const change = engine.advance(stretch * dt);
    engine.findField();
    const after = { state: byCity(engine.state), change, cachedField: byCity(engine.field) };
    const found = engine.measure();
    const next = { interior: found.interior, released: found.released };
    const step = { field, interior, released, dt, ...after, next, compressed: compressedOf(weights) };
    if (!modes) return step;
    engine.refresh();
    return {
      ...step,
      approximated: { modes: rowsOf(modes), byModes, byIntegers, curvature, drift: engine.drift ?? 0 },
    };
  });
}

function traceJump({ network, noise, eta, compress }: JumpRequest): JumpTrace {
  const weights = weightsFor(network, compress ? "compressed" : "dense");
  const linear = linearNetwork(weights);
  const start = mapGrid(noise, (offset, x) => linear.saddle[x] + offset);
  return prepareEngine(weights, { u0: DEFAULT_U0 })((engine) => {
    const jumpFor = (maxSteps?: number): { jump: Jump; lengths: number[]; end: State } => {
      write(start, engine);
      const jump = new Jump(linear, engine);
      return { jump, lengths: jump.run(eta, maxSteps), end: byCity(engine.state) };
    };
    const { jump, lengths, end } = jumpFor();
    const error = jump.error(tanh);
    const count = lengths.length;
    const steps = [...new Set([0, 1, count >> 1, count - 1])]
      .filter((number) => number in lengths)
      .map((number) => ({ number, from: jumpFor(number).end, dt: lengths[number], to: jumpFor(number + 1).end }));
    return {
      saddle: [...linear.saddle],
      modes: rowsOf(linear.modes),
      steps,
      count,
      end,
      error,
      compressed: compressedOf(weights),
    };
  });
}

function linearNetwork(weights: ImplicitWeights): LinearNetwork {
  return linearize(weights, findSaddle(weights).column, tanh);
}

function write(state: State, engine: Engine): void {
  for (const [i, position] of engine.state.entries()) position.set(state.map((row) => row[i]));
}

function rowsOf(vectors: readonly Float64Array[]): number[][] {
  return vectors.map((vector) => [...vector]);
}

function weightsFor({ distances, chains, C }: Network, product: FastPath["product"]): ImplicitWeights {
  const far = greatest(distances);
  const near = (row: readonly number[], x: number): number[] => [...row.keys()].filter((y) => y !== x && row[y] < far);
  const sparse = product === "sparse" ? { far, neighbours: distances.map(near) } : undefined;
  const exact = implicitWeights({ ...sourceOf({ distances, chains, C }), sparse });
  return product === "compressed" ? compressWeights(exact) : exact;
}

function compressedOf({ distances, compression }: ImplicitWeights): CompressedDistances | undefined {
  if (distances.kind !== "low-rank" || compression === undefined) return undefined;
  return { ...compression, basis: rowsOf(distances.basis), weights: [...distances.weights] };
}
