import type { Face } from "./face.js";

/** The neuron that wins: `"x"` is the tour 0-1-2-3 and `"y"` is 0-1-3-2. `"neither"` is a run that stops on the saddle. */
export type Winner = "x" | "y" | "neither";

/** In units of u0/(2·scale). With `TERMS`, it sets the error bound of docs/theory/remark-7.md. */
export const FACE_STEP = 0.5;
const TERMS = 12;
const MAX_STEPS = 100_000;
/** Above the rounding error of a field, so that a sign beyond it is certain. */
const NOISE = 2 ** -48;

/** Simulates the two free neurons under tanh, by Taylor series. One object serves any number of starts. */
export class FaceRun {
  x = 0.5;
  y = 0.5;
  /** The potentials, in units of u0/2. */
  private p = 0;
  private q = 0;
  private readonly seriesX = new Series();
  private readonly seriesY = new Series();

  constructor(private readonly face: Face) {}

  get fieldX(): number {
    return this.face.driveX - this.face.self * this.x - this.face.rival * this.y;
  }

  get fieldY(): number {
    return this.face.driveY - this.face.self * this.y - this.face.rival * this.x;
  }

  /** Both outputs must lie strictly between 0 and 1. */
  start(x: number, y: number): this {
    this.x = x;
    this.y = y;
    this.p = Math.log(x / (1 - x));
    this.q = Math.log(y / (1 - y));
    return this;
  }

  /** Steps until the fields have opposite signs: from there the winner provably only rises, and the loser only falls. */
  decide(afterStep?: () => void): Winner {
    for (let step = 0; step < MAX_STEPS; step++) {
      const { fieldX, fieldY } = this;
      if (fieldX > NOISE && fieldY < -NOISE) return "x";
      if (fieldY > NOISE && fieldX < -NOISE) return "y";
      if (Math.abs(fieldX) <= NOISE && Math.abs(fieldY) <= NOISE) break;
      this.step();
      afterStep?.();
    }
    return "neither";
  }

  step(): void {
    const { seriesX, seriesY } = this;
    const { self, rival } = this.face;
    seriesX.begin(this.x, this.fieldX);
    seriesY.begin(this.y, this.fieldY);
    for (let j = 1; j < TERMS; j++) {
      const x = seriesX.extendOutput(j);
      const y = seriesY.extendOutput(j);
      seriesX.field[j] = -self * x - rival * y;
      seriesY.field[j] = -self * y - rival * x;
    }
    this.p += seriesX.integrateField();
    this.q += seriesY.integrateField();
    this.x = 1 / (1 + Math.exp(-this.p));
    this.y = 1 / (1 + Math.exp(-this.q));
  }
}

/** The Taylor coefficients in time of one neuron's output v, slope v − v² and field h, where v′ = (v − v²)·h. */
class Series {
  readonly field = new Float64Array(TERMS);
  private readonly output = new Float64Array(TERMS);
  private readonly slope = new Float64Array(TERMS);

  begin(output: number, field: number): void {
    this.output[0] = output;
    this.field[0] = field;
  }

  /** Finds the output's coefficient j from all the earlier ones. */
  extendOutput(j: number): number {
    const { output, slope, field } = this;
    const last = j - 1;
    let square = 0;
    let velocity = 0;
    for (let i = 0; i < last; i++) {
      square += output[i] * output[last - i];
      velocity += slope[i] * field[last - i];
    }
    slope[last] = output[last] * (1 - output[0]) - square;
    output[j] = (velocity + slope[last] * field[0]) / j;
    return output[j];
  }

  integrateField(): number {
    let sum = 0;
    for (let j = TERMS; j > 0; j--) sum = (sum + this.field[j - 1] / j) * FACE_STEP;
    return sum;
  }
}
