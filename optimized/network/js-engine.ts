import { addProduct } from "../distances/distances.js";
import { addScaled, dot, sum, zeroVectors } from "../numerics/vectors.js";
import { type ActivationFunction, activationFunction } from "./activation.js";
import { type Engine, emptyStatistics, type StepStatistics } from "./engine.js";
import { couple, type ImplicitWeights } from "./weights.js";

/** The engine in plain JavaScript. It does what the WebAssembly kernel does, and runs where that cannot. */
export class JsEngine implements Engine {
  readonly state: Float64Array[];
  readonly field: Float64Array[];
  private readonly stateProduct: Float64Array[];
  private readonly velocityProduct: Float64Array[];
  private readonly rowSums: Float64Array;
  private readonly scratch: Float64Array;
  private readonly tanh: ActivationFunction;
  private readonly gain: number;
  private readonly found = emptyStatistics();

  constructor(
    private readonly weights: ImplicitWeights,
    u0: number,
  ) {
    const { cities, positions } = weights;
    this.state = zeroVectors(positions, cities);
    this.field = zeroVectors(positions, cities);
    this.stateProduct = zeroVectors(positions, cities);
    this.velocityProduct = zeroVectors(positions, cities);
    [this.rowSums, this.scratch] = zeroVectors(2, cities);
    this.tanh = activationFunction("tanh", u0);
    this.gain = 2 / u0;
  }

  refresh(): void {
    for (let i = 0; i < this.state.length; i++) {
      addProduct(this.weights.distances, this.state[i], this.stateProduct[i].fill(0));
    }
  }

  findField(): void {
    const { cities, positions, chains, A, B, C, offset, target } = this.weights;
    const rows = this.rowSums.fill(0);
    for (let i = 0; i < positions; i++) addScaled(rows, 1, this.state[i]);
    const drive = offset + C * (target - sum(rows));
    for (let i = 0; i < positions; i++) {
      const v = this.state[i];
      const h = this.field[i];
      const column = sum(v);
      const next = this.stateProduct[(i + 1) % positions];
      const previous = this.leavingProduct((i + positions - 1) % positions, h);
      for (let x = 0; x < cities; x++) {
        const other = couple(x, chains);
        const elsewhere = rows[x] - v[x] + (chains > 0 ? rows[other] - v[other] : 0);
        h[x] = drive - A * elsewhere - B * (column - v[x]) - (next[other] + previous[x]);
      }
    }
  }

  /** d·J·v for one position: the distances from where it is left. Without chains that is the cached product. */
  private leavingProduct(position: number, space: Float64Array): Float64Array {
    const { cities, chains, distances } = this.weights;
    if (chains === 0) return this.stateProduct[position];
    for (let x = 0; x < cities; x++) this.scratch[x] = this.state[position][couple(x, chains)];
    addProduct(distances, this.scratch, space.fill(0));
    return space;
  }

  measure(): StepStatistics {
    const { cities, positions, chains, A, B, C, distances } = this.weights;
    const { found } = this;
    this.findField();
    found.interior = found.released = found.fastest = found.strongest = found.slope = found.curvature = 0;
    const rows = this.rowSums.fill(0);
    for (let i = 0; i < positions; i++) {
      this.countMovers(this.state[i], this.field[i]);
      const w = this.velocity(i);
      addScaled(rows, 1, w);
      addProduct(distances, w, this.velocityProduct[i].fill(0));
      found.slope += dot(w, this.field[i]);
      found.curvature += B * (sum(w) ** 2 - dot(w, w)) - A * this.rowPairs(w);
    }
    found.curvature += A * this.rowPairs(rows) + C * sum(rows) ** 2;
    // The links to the next position and those to the previous one are the same links.
    for (let i = 0; i < positions; i++) {
      const w = this.velocity(i);
      const next = this.velocityProduct[(i + 1) % positions];
      for (let x = 0; x < cities; x++) found.curvature += 2 * w[x] * next[couple(x, chains)];
    }
    return found;
  }

  private countMovers(v: Float64Array, h: Float64Array): void {
    const { found } = this;
    for (let x = 0; x < v.length; x++) {
      if (v[x] > 0 && v[x] < 1) {
        found.interior++;
        found.fastest = Math.max(found.fastest, this.gain * Math.max(v[x] * h[x], (v[x] - 1) * h[x]));
      } else if (isReleased(v[x], h[x])) {
        found.released++;
        found.strongest = Math.max(found.strongest, Math.abs(h[x]));
      }
    }
  }

  private velocity(position: number): Float64Array {
    const v = this.state[position];
    const h = this.field[position];
    for (let x = 0; x < v.length; x++) this.scratch[x] = this.gain * v[x] * (1 - v[x]) * h[x];
    return this.scratch;
  }

  /** aᵀ(I + [K > 0]·J)·a. */
  private rowPairs(a: Float64Array): number {
    const { chains } = this.weights;
    let total = 0;
    for (let x = 0; x < a.length; x++) total += a[x] * (a[x] + (chains > 0 ? a[couple(x, chains)] : 0));
    return total;
  }

  advance(dt: number): number {
    const { tanh, scratch: corrections } = this;
    let change = 0;
    for (let i = 0; i < this.state.length; i++) {
      const v = this.state[i];
      const h = this.field[i];
      const w = this.velocity(i);
      for (let x = 0; x < v.length; x++) {
        const straight = v[x] + dt * w[x];
        const after = tanh.snap(isReleased(v[x], h[x]) ? tanh.output(tanh.potential(v[x]) + dt * h[x]) : straight);
        corrections[x] = after - straight;
        change = Math.max(change, Math.abs(after - v[x]));
        v[x] = after;
      }
      addScaled(this.stateProduct[i], dt, this.velocityProduct[i]);
      addProduct(this.weights.distances, corrections, this.stateProduct[i]);
    }
    return change;
  }
}

function isReleased(v: number, h: number): boolean {
  return v === 0 ? h > 0 : v === 1 && h < 0;
}
