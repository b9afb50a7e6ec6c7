// The jump of `--fast`. For about a third of a run the state stays within 1% of the saddle s, where the network is linear:
// with q = √g′(s) and y = (v − s)/q, it is y′ = L·y for the symmetric L = q·T·q. Only a few smooth modes of the distances
// grow, so the adaptive steps are taken on their coefficients, at O(m) a step. docs/theory/approximations.md has the details.
import { EigenvalueDecomposition } from "ml-matrix";
import { productsOf } from "../distances/distances.js";
import { seededRandom } from "../numerics/random.js";
import { addScaled, combine, dot, orthonormalize, sum, zeroVectors } from "../numerics/vectors.js";
import type { ActivationFunction } from "./activation.js";
import type { Engine } from "./engine.js";
import type { ImplicitWeights } from "./weights.js";

export const MODES = 16;
const SUBSPACE_ITERATIONS = 3;
/** A jump takes a few hundred steps. Where nothing grows, it ends after this many. */
const MAX_STEPS = 2000;

/** The network without chains, linearised at a saddle that lies inside the cube. */
export interface LinearNetwork {
  readonly saddle: Float64Array;
  readonly q: Float64Array;
  /** U: orthonormal, with q in their span. There are fewer than `MODES` where the distances have a lower rank. */
  readonly modes: readonly Float64Array[];
  /** On the modes, L has three parts: within a position, from each neighbouring position (diagonal), and from all. */
  readonly own: readonly Float64Array[];
  readonly neighbour: readonly number[];
  readonly all: readonly Float64Array[];
  /** Outside the modes, g′ is taken at its mean and the distances are left out. Then the rows' means have one rate of growth, and all else another. */
  readonly rowRate: number;
  readonly restRate: number;
}

export function linearize(
  weights: ImplicitWeights,
  saddle: Float64Array,
  { slope }: ActivationFunction,
): LinearNetwork {
  const { cities, positions, A, B, C, distances } = weights;
  const q = saddle.map((s) => Math.sqrt(slope(s)));
  const scaled = (vectors: readonly Float64Array[]): Float64Array[] =>
    vectors.map((u) => u.map((value, x) => q[x] * value));
  const links = (vectors: readonly Float64Array[]): Float64Array[] => scaled(productsOf(distances, scaled(vectors)));

  const random = seededRandom(1);
  let space: Float64Array[] = zeroVectors(MODES, cities).map((vector) => vector.map(() => random() - 0.5));
  for (let k = 0; k < SUBSPACE_ITERATIONS; k++) space = orthonormalize([q.slice(), ...links(space.slice(1))]);
  space = space.filter((vector) => dot(vector, vector) > 0);
  const images = links(space);
  const projected = space.map((a) => images.map((b) => dot(a, b)));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(projected, { assumeSymmetric: true });
  const modes = space.map((_, k) => combine(eigenvectorMatrix.getColumn(k), space));

  const outputs = scaled(modes);
  const onModes = (diagonal: number, everywhere: number): Float64Array[] =>
    outputs.map((a) => Float64Array.from(outputs, (b) => diagonal * dot(a, b) + everywhere * sum(a) * sum(b)));
  const meanSlope = dot(q, q) / cities;
  return {
    saddle,
    q,
    modes,
    own: onModes(A + B, -B),
    neighbour: realEigenvalues.map((value) => -value),
    all: onModes(-A, -C),
    rowRate: (A + B - A * positions) * meanSlope,
    restRate: (A + B) * meanSlope,
  };
}

/** An orthonormal basis, padded with zeros to `MODES` vectors, of the velocities that the modes have. */
export function velocityModes({ q, modes }: LinearNetwork): Float64Array[] {
  const velocities = modes.map((mode) => mode.map((value, x) => q[x] * value));
  return [...orthonormalize(velocities), ...zeroVectors(MODES - modes.length, q.length)];
}

/** A state, or a velocity, of the linear network. The two numbers are the norms of its parts outside the modes, with signs. */
interface Reduced {
  /** For each mode, its coefficient in each position. */
  readonly coefficients: Float64Array[];
  rows: number;
  rest: number;
}

/**
 * Takes up an engine's state near the saddle, takes adaptive steps on the linear network, and writes the result back.
 * The network must have at least 2·`MODES` cities.
 */
export class Jump {
  steps = 0;
  private readonly start: Reduced;
  private readonly now: Reduced;
  private readonly velocity: Reduced;
  private readonly acceleration: Reduced;
  /** The rows' means outside the modes, at the start. */
  private readonly rowMeans: Float64Array;

  constructor(
    private readonly network: LinearNetwork,
    private readonly engine: Engine,
  ) {
    const { modes } = network;
    const positions = engine.state.length;
    const reduced = (coefficients: Float64Array[]): Reduced => ({ coefficients, rows: 0, rest: 0 });
    [this.now, this.velocity] = [0, 1].map(() => reduced(zeroVectors(modes.length, positions)));
    // Only `run` needs these two, and until it has ended the engine's field is free to hold them.
    [this.start, this.acceleration] = [0, MODES].map((first) =>
      reduced(engine.field.slice(first, first + modes.length)),
    );
    const { coefficients } = this.start;
    this.rowMeans = new Float64Array(network.q.length);
    let squares = 0;
    this.forEachPosition((y, i) => {
      for (const [k, mode] of modes.entries()) coefficients[k][i] = dot(mode, y);
      addScaled(this.rowMeans, 1 / positions, y);
      squares += dot(y, y);
    });
    for (const [k, mode] of modes.entries()) addScaled(this.rowMeans, -sum(coefficients[k]) / positions, mode);
    this.start.rows = Math.sqrt(positions * dot(this.rowMeans, this.rowMeans));
    this.start.rest = Math.sqrt(Math.max(0, squares - inner(this.start, this.start)));
    add(this.now, 1, this.start);
    this.applyL(this.now, this.velocity);
  }

  /**
   * Steps for as long as the curvature sets the length, and √mean(g′)·rms(y) stays within η·mean(s). Then it writes the
   * state to the engine. Returns the length of each step.
   */
  run(eta: number, maxSteps: number = MAX_STEPS): number[] {
    const { now, velocity, acceleration } = this;
    const { saddle, q } = this.network;
    const limit = ((eta * sum(saddle)) ** 2 * this.engine.state.length) / dot(q, q);
    const lengths: number[] = [];
    for (; this.steps < maxSteps; this.steps++) {
      this.applyL(velocity, acceleration);
      const slope = inner(velocity, velocity);
      const dt = slope / -inner(velocity, acceleration);
      if (!(dt > 0 && inner(now, now) + dt * (2 * inner(now, velocity) + dt * slope) <= limit)) break;
      add(now, dt, velocity);
      add(velocity, dt, acceleration);
      lengths.push(dt);
    }
    this.forEachExpanded(now, this.start, (y, i) => {
      const v = this.engine.state[i];
      for (let x = 0; x < v.length; x++) v[x] = Math.min(1, Math.max(0, saddle[x] + q[x] * y[x]));
    });
    return lengths;
  }

  /** After `run`: ‖w − w̃‖/‖w‖, for the true network's velocity w and the linear one's w̃, where the jump has landed. */
  error({ slope }: ActivationFunction): number {
    const { engine } = this;
    const { q } = this.network;
    engine.refresh();
    engine.findField();
    let [errors, squares] = [0, 0];
    this.forEachExpanded(this.velocity, this.now, (linear, i) => {
      const [v, h] = [engine.state[i], engine.field[i]];
      let [error, square] = [0, 0];
      for (let x = 0; x < v.length; x++) {
        const w = slope(v[x]) * h[x];
        error += (w - q[x] * linear[x]) ** 2;
        square += w * w;
      }
      errors += error;
      squares += square;
    });
    return Math.sqrt(errors / Math.max(squares, Number.MIN_VALUE ** 0.5));
  }

  private applyL(input: Reduced, output: Reduced): void {
    const { own, neighbour, all, rowRate, restRate } = this.network;
    const totals = Float64Array.from(input.coefficients, sum);
    for (const [k, image] of output.coefficients.entries()) {
      const c = input.coefficients[k];
      const [fromAll, last] = [dot(all[k], totals), c.length - 1];
      for (let i = 0; i <= last; i++)
        image[i] = fromAll + neighbour[k] * (c[i === last ? 0 : i + 1] + c[i === 0 ? last : i - 1]);
      combine(own[k], input.coefficients, image);
    }
    output.rows = rowRate * input.rows;
    output.rest = restRate * input.rest;
  }

  /** Visits `wanted` in full, a position at a time. Its part outside the modes comes from the engine's state, which is `held`. */
  private forEachExpanded(wanted: Reduced, held: Reduced, visit: (y: Float64Array, i: number) => void): void {
    const rest = wanted.rest / held.rest || 0;
    const rows = (wanted.rows - rest * held.rows) / this.start.rows || 0;
    const factors = new Float64Array(wanted.coefficients.length);
    this.forEachPosition((y, i) => {
      for (let x = 0; x < y.length; x++) y[x] = rest * y[x] + rows * this.rowMeans[x];
      for (let k = 0; k < factors.length; k++) factors[k] = wanted.coefficients[k][i] - rest * held.coefficients[k][i];
      visit(combine(factors, this.network.modes, y), i);
    });
  }

  private forEachPosition(visit: (y: Float64Array, i: number) => void): void {
    const { saddle, q } = this.network;
    const y = new Float64Array(q.length);
    for (const [i, v] of this.engine.state.entries()) {
      for (let x = 0; x < y.length; x++) y[x] = (v[x] - saddle[x]) / q[x];
      visit(y, i);
    }
  }
}

function inner(a: Reduced, b: Reduced): number {
  return a.coefficients.reduce((total, c, k) => total + dot(c, b.coefficients[k]), a.rows * b.rows + a.rest * b.rest);
}

function add(target: Reduced, factor: number, source: Reduced): void {
  for (const [k, c] of target.coefficients.entries()) addScaled(c, factor, source.coefficients[k]);
  target.rows += factor * source.rows;
  target.rest += factor * source.rest;
}
