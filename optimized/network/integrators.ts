// The three ways of taking a step: the adaptive step of Talaván and Yáñez, Euler's, and the Runge–Kutta step.
import { BORDER, DEFAULT_DT, DEFAULT_U0, type Integrator, type StepSettings } from "../../model/dynamics.js";
import { zeroVectors } from "../numerics/vectors.js";
import { type ActivationFunction, activationFunction } from "./activation.js";
import type { Engine, StepStatistics } from "./engine.js";
import type { ImplicitWeights } from "./weights.js";

/** The cached product is computed afresh after this many adaptive steps, which bounds its drift. */
export const REFRESH_EVERY = 64;

/** At the start of a run, an adaptive step that the curvature does not limit goes only this share of the way. */
const CAREFUL_STEPS = 19;
const CAREFUL_SHARE = 0.8;

/** An inner stage of a fixed step: the weight of the last field, and how far into the step the next is taken. */
interface Stage {
  readonly weight: number;
  readonly share: number;
}

const RUNGE_KUTTA_STAGES: readonly Stage[] = [
  { weight: 1, share: 0.5 },
  { weight: 2, share: 0.5 },
  { weight: 2, share: 1 },
];

/** Moves an engine's state. Between calls, the engine's field is that of its state. */
export interface Stepper {
  /** How many neurons are strictly between 0 and 1. */
  readonly interior: number;
  /** How many are on the border with a field that points inward. */
  readonly released: number;
  /** Whether the last step changed nothing that matters. */
  readonly stalled: boolean;
  /** Steps since the distance product was computed afresh. */
  readonly fieldAge: number;
  /** Where products are approximate, the greatest error that they have left in the cached one. */
  readonly drift?: number;
  /** How many of its steps do the work of one adaptive step, roughly. */
  readonly slowness: number;
  /** Takes up the state that has been written to the engine. */
  start(): void;
  /** Takes step `number` of a run, counted from 1, and returns its length. */
  step(number: number): number;
}

interface Method {
  /** Whether it chooses each step's length, for which the engine must `measure`. */
  readonly adaptive: boolean;
  /** How many matrices of n × m it holds beside the engine's. */
  readonly matrices: number;
  stepper(engine: Engine, activation: ActivationFunction, dt: number): Stepper;
}

const METHODS: Record<Integrator, Method> = {
  adaptive: { adaptive: true, matrices: 0, stepper: (engine, g) => new AdaptiveStepper(engine, g) },
  euler: { adaptive: false, matrices: 1, stepper: (engine, g, dt) => new FixedStepper(engine, g, dt, []) },
  "runge-kutta": {
    adaptive: false,
    matrices: 2,
    stepper: (engine, g, dt) => new FixedStepper(engine, g, dt, RUNGE_KUTTA_STAGES),
  },
};

export function methodOf({ integrator = "adaptive" }: StepSettings): Method {
  return METHODS[integrator];
}

export function stepperFor(engine: Engine, settings: StepSettings): Stepper {
  return methodOf(settings).stepper(engine, activationOf(settings), settings.dt ?? DEFAULT_DT);
}

function activationOf({ activation = "tanh", u0 = DEFAULT_U0 }: StepSettings): ActivationFunction {
  return activationFunction(activation, u0);
}

/** The length of adaptive step `number`, or 0 if nothing moves. */
export function adaptiveLength(
  statistics: Readonly<StepStatistics>,
  saturationPotential: number,
  number: number,
): number {
  const { fastest, strongest, slope, curvature } = statistics;
  const limit = Math.min(1 / fastest, (2 * saturationPotential) / strongest);
  if (limit === Infinity) return 0;
  if (curvature > 0) return Math.min(limit, slope / curvature);
  return number <= CAREFUL_STEPS ? CAREFUL_SHARE * limit : limit;
}

/** The step of Talaván and Yáñez. */
class AdaptiveStepper implements Stepper {
  readonly slowness: number = 1;
  stalled = false;
  fieldAge = 0;
  drift = 0;
  private statistics!: Readonly<StepStatistics>;

  constructor(
    private readonly engine: Engine,
    private readonly activation: ActivationFunction,
  ) {}

  get interior(): number {
    return this.statistics.interior;
  }

  get released(): number {
    return this.statistics.released;
  }

  start(): void {
    this.stalled = false;
    this.refresh();
    this.statistics = this.engine.measure();
  }

  step(number: number): number {
    const dt = adaptiveLength(this.statistics, this.activation.saturationPotential, number);
    this.stalled = this.engine.advance(dt) <= BORDER && this.statistics.released === 0;
    const approximated = isApproximate(this.statistics);
    if (++this.fieldAge === REFRESH_EVERY) this.correct();
    this.statistics = this.engine.measure();
    // Once no product is approximate any more, what they left behind goes too, so that a run ends exactly.
    if (approximated && !isApproximate(this.statistics)) {
      this.correct();
      this.statistics = this.engine.measure();
    }
    return dt;
  }

  private correct(): void {
    this.refresh();
    this.drift = Math.max(this.drift, this.engine.drift ?? 0);
  }

  private refresh(): void {
    this.engine.refresh();
    this.fieldAge = 0;
  }
}

function isApproximate({ byModes, byIntegers }: StepStatistics): boolean {
  return byModes + byIntegers > 0;
}

/**
 * The paper's fixed step, or a shorter one where that would overshoot at the saddle and oscillate for ever, as it does
 * under the linear activation from about 20 cities on.
 */
export function stableStep(weights: ImplicitWeights, saddle: Float64Array, settings: StepSettings): number {
  const { cities, positions, chains, A, B, C, maxDistance } = weights;
  const { slope } = activationOf(settings);
  // No row of |T| adds up to more.
  const stiffness = (chains > 0 ? 2 : 1) * A * positions + (B + C * positions + 2 * maxDistance) * cities;
  const steepest = saddle.reduce((most, v) => Math.max(most, slope(v)), slope(0));
  return Math.min(DEFAULT_DT, 1 / (steepest * stiffness));
}

/** Euler's or the Runge–Kutta step. It carries the potentials from step to step, clamped to ±e. */
class FixedStepper implements Stepper {
  readonly fieldAge: number = 0;
  readonly slowness: number;
  interior = 0;
  released = 0;
  stalled = false;
  private readonly potentials: Float64Array[];
  /** k₁ + 2k₂ + 2k₃; Euler's step has none. */
  private readonly slopes: Float64Array[] | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly activation: ActivationFunction,
    private readonly dt: number,
    private readonly stages: readonly Stage[],
  ) {
    const zeros = (): Float64Array[] => zeroVectors(engine.state.length, engine.state[0].length);
    this.potentials = zeros();
    this.slopes = stages.length > 0 ? zeros() : undefined;
    this.slowness = Math.max(1, 0.2 / dt);
  }

  start(): void {
    for (const [i, v] of this.engine.state.entries()) {
      for (let x = 0; x < v.length; x++) this.potentials[i][x] = this.activation.potential(v[x]);
    }
    this.stalled = false;
    this.findField();
    this.count();
  }

  step(): number {
    const { engine, activation, slopes, dt } = this;
    if (slopes) this.sumStages(slopes);
    const e = activation.saturationPotential;
    let change = 0;
    for (let i = 0; i < this.potentials.length; i++) {
      const u = this.potentials[i];
      const v = engine.state[i];
      const h = engine.field[i];
      for (let x = 0; x < u.length; x++) {
        const moved = u[x] + dt * (slopes ? (slopes[i][x] + h[x]) / 6 : h[x]);
        if (moved <= -e) v[x] = 0;
        else v[x] = moved >= e ? 1 : activation.snap(activation.output(moved));
        const carried = v[x] === 0 || v[x] === 1 ? activation.potential(v[x]) : moved;
        change = Math.max(change, Math.abs(carried - u[x]));
        u[x] = carried;
      }
    }
    this.stalled = change <= BORDER * e;
    this.findField();
    this.count();
    return dt;
  }

  /** Leaves k₄ as the engine's field. */
  private sumStages(slopes: Float64Array[]): void {
    for (let stage = 0; stage < this.stages.length; stage++) {
      const { weight, share } = this.stages[stage];
      for (let i = 0; i < slopes.length; i++) {
        const u = this.potentials[i];
        const v = this.engine.state[i];
        const h = this.engine.field[i];
        const slope = stage === 0 ? slopes[i].fill(0) : slopes[i];
        for (let x = 0; x < u.length; x++) {
          slope[x] += weight * h[x];
          v[x] = this.activation.output(u[x] + share * this.dt * h[x]);
        }
      }
      this.findField();
    }
  }

  private findField(): void {
    this.engine.refresh();
    this.engine.findField();
  }

  private count(): void {
    this.interior = this.released = 0;
    for (let i = 0; i < this.potentials.length; i++) {
      const v = this.engine.state[i];
      const h = this.engine.field[i];
      for (let x = 0; x < v.length; x++) {
        if (v[x] > 0 && v[x] < 1) this.interior++;
        else if ((0.5 - v[x]) * h[x] > 0) this.released++;
      }
    }
  }
}
