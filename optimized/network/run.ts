// A run: steps until the network rests, with a nudge wherever it stops on a point that is not stable.
import type { StepSettings } from "../../model/dynamics.js";
import { HopfieldError } from "../../model/errors.js";
import type { Random } from "../numerics/random.js";
import { byCity, type Engine, energyOf } from "./engine.js";
import { methodOf, type Stepper, stepperFor } from "./integrators.js";
import { couple, type ImplicitWeights } from "./weights.js";

/** Each nudge that does not help is followed by a greater one. */
const NUDGE_SIZES = [1e-9, 1e-7, 1e-5, 1e-3, 1e-2, 1e-1, 0.5];
const MAX_NUDGES = 200;
/** How often a run may creep, with no fewer neurons moving, for as long as its patience lasts. */
const MAX_WAITS = 12;
/** Released neurons can jump from vertex to vertex for ever. */
const MAX_JUMPS = 8;
/** With explicit parameters, a rest that survives this many nudges is taken to be stable. */
const PROBES = 3;
/** A neuron is left alone if its field holds it on the border by this many times the size of the nudge. */
const HOLD = 10;

/** A run as it stands. Nothing is computed until it is asked for, and it is valid only during the observer's call. */
export interface RunView {
  readonly cities: number;
  readonly positions: number;
  /** How many steps have been taken. A nudge is not a step. */
  readonly step: number;
  /** The length of the step just taken; 0 at the start and after a nudge. */
  readonly dt: number;
  /** Whether this state came from a nudge. */
  readonly nudged: boolean;
  /** Steps since the cached field was computed afresh. */
  readonly fieldAge: number;
  /** How many neurons are interior or released. The run ends when none is. */
  readonly moving: number;
  energy(): number;
  /** A copy, as n rows of m. */
  state(): number[][];
  /** A copy of the cached field, as n rows of m. */
  field(): number[][];
  stateAt(city: number, position: number): number;
  fieldAt(city: number, position: number): number;
}

/** Called at the start of a run and after each step or nudge. It may throw to end the run. */
export type Observer = (view: RunView) => void;

export interface Rest {
  /** Undefined when explicit parameters have made a point stable that is no tour. */
  readonly entered: Int32Array | undefined;
  readonly steps: number;
  readonly nudges: number;
  /** With approximate products: the greatest error found in the cached product d·v, as a share of dU. */
  readonly drift?: number;
}

/**
 * Runs the network from the engine's state until it rests on a stable point. It always ends: between two nudges the
 * number of moving neurons must reach a new low within each span of patience, and the nudges are counted.
 */
export function runToRest(
  weights: ImplicitWeights,
  engine: Engine,
  settings: StepSettings,
  random: Random,
  observe?: Observer,
  stepsBefore = 0,
): Rest {
  const stepper = stepperFor(engine, settings);
  const view = new LiveView(weights, engine, stepper);
  view.step = stepsBefore;
  // A stable point inside a face, which explicit parameters allow, is approached slowly.
  const patience = (200 + 20 * weights.cities) * stepper.slowness * (weights.explicit ? 10 : 1);
  let [nudges, waits, level, fewestAtNudge] = [0, 0, 0, Infinity];
  for (;;) {
    stepper.start();
    observe?.(view);
    let [fewest, lastProgress, jumps] = [view.moving, view.step, 0];
    while (view.moving > 0 && !stepper.stalled && jumps < MAX_JUMPS && view.step - lastProgress < patience) {
      view.dt = stepper.step(++view.step);
      view.nudged = false;
      observe?.(view);
      jumps = stepper.interior === 0 ? jumps + 1 : 0;
      if (view.moving < fewest) {
        fewest = view.moving;
        lastProgress = view.step;
      }
    }
    const resting = view.moving === 0 || stepper.stalled;
    const entered = view.moving === 0 ? enteredCities(engine.state, weights.chains) : undefined;
    const crept = view.step - lastProgress >= patience;
    // Where the field is of the order of C, a fixed step creeps for 1/C steps, and only a large nudge helps.
    level = fewest < fewestAtNudge && !(crept && nudges > 0) ? 0 : level + 1;
    fewestAtNudge = Math.min(fewestAtNudge, fewest);
    if (entered || (weights.explicit && resting && level >= PROBES)) {
      return { entered, steps: view.step, nudges, ...(engine.drift !== undefined && { drift: stepper.drift }) };
    }
    if (crept) waits++;
    if (nudges === MAX_NUDGES || waits === MAX_WAITS) {
      const hint = methodOf(settings).adaptive ? "" : ": the adaptive integrator may do better";
      throw new HopfieldError(
        "not-settled",
        `the network did not settle in ${view.step} steps and ${nudges} nudges${hint}`,
      );
    }
    nudge(engine, NUDGE_SIZES[Math.min(level, NUDGE_SIZES.length - 1)], random);
    nudges++;
    view.dt = 0;
    view.nudged = true;
  }
}

/**
 * Adds noise of at most `size`. Noise that would leave the cube is reflected, so a nudge never puts a neuron on the
 * border: it cannot round a state to a tour.
 */
export function nudge({ state, field }: Engine, size: number, random: Random): void {
  for (const [i, v] of state.entries()) {
    const h = field[i];
    for (let x = 0; x < v.length; x++) {
      if ((v[x] === 0 && h[x] < -HOLD * size) || (v[x] === 1 && h[x] > HOLD * size)) continue;
      const noise = size * (2 * random() - 1);
      v[x] += v[x] + noise > 0 && v[x] + noise < 1 ? noise : -noise;
    }
  }
}

/** The city at which each position is entered, or undefined unless the state is exactly a tour. */
export function enteredCities(state: readonly Float64Array[], chains: number): Int32Array | undefined {
  const entered = new Int32Array(state.length);
  const visited = new Uint8Array(state[0].length);
  for (const [i, v] of state.entries()) {
    const city = v.indexOf(1);
    if (city < 0 || visited[city]) return undefined;
    for (let x = 0; x < v.length; x++) if (x !== city && v[x] !== 0) return undefined;
    visited[city] = visited[couple(city, chains)] = 1;
    entered[i] = city;
  }
  return entered;
}

class LiveView implements RunView {
  readonly cities: number;
  readonly positions: number;
  step = 0;
  dt = 0;
  nudged = false;

  constructor(
    private readonly weights: ImplicitWeights,
    private readonly engine: Engine,
    private readonly stepper: Stepper,
  ) {
    this.cities = weights.cities;
    this.positions = weights.positions;
  }

  get fieldAge(): number {
    return this.stepper.fieldAge;
  }

  get moving(): number {
    return this.stepper.interior + this.stepper.released;
  }

  energy(): number {
    return energyOf(this.weights, this.engine);
  }

  state(): number[][] {
    return byCity(this.engine.state);
  }

  field(): number[][] {
    return byCity(this.engine.field);
  }

  stateAt(city: number, position: number): number {
    return this.engine.state[position][city];
  }

  fieldAt(city: number, position: number): number {
    return this.engine.field[position][city];
  }
}
