import { DEFAULT_C, DEFAULT_U0 } from "../../model/dynamics.js";
import { type EngineOptions, prepareEngine } from "../../optimized/network/kernel-engine.js";
import { implicitWeights } from "../../optimized/network/weights.js";

/** GFLOP/s of the dense distance product on one thread. */
export interface ProductSpeed {
  readonly cities: number;
  readonly kernel: number;
  readonly plain: number;
}

export function timeProduct(cities: number): ProductSpeed {
  const structure = implicitWeights({ size: cities, distance: (a, b) => Math.abs(a - b), chains: 0, C: DEFAULT_C });
  const speed = (kernel: EngineOptions["kernel"]): number =>
    prepareEngine(structure, { u0: DEFAULT_U0, kernel })((engine) => {
      for (const position of engine.state) position.fill(1 / cities);
      return (2 * cities ** 3) / fastest(() => engine.refresh()) / 1e6;
    });
  return { cities, kernel: speed(undefined), plain: speed("js") };
}

/** The least time in milliseconds, over at least two tries and a third of a second, so that the code has been compiled. */
function fastest(work: () => void): number {
  let least = Infinity;
  const deadline = performance.now() + 333;
  for (let tries = 0; tries < 2 || performance.now() < deadline; tries++) {
    const began = performance.now();
    work();
    least = Math.min(least, performance.now() - began);
  }
  return least;
}
