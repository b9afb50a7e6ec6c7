/** Records a trial of the built-in `solve` from inside: each network that it runs, and each change to the tour. */

import { HopfieldError } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Observer, RunView } from "../../optimized/network/run.js";
import { solveInstance } from "../../optimized/solve.js";
import { type Solution, Tally } from "../../optimized/trials/tally.js";
import type { TrialObserver } from "../../optimized/trials/trial.js";
import { grid } from "../grid.js";
import type {
  Decision,
  FailingRequest,
  Snapshot,
  WatchedChange,
  WatchedNetwork,
  WatchedTrial,
  WatchRequest,
} from "../tour-operations.js";
import { isGivingUp } from "./trace-run.js";

/** The reference can afford a step of a network of this many cities. */
const MAX_CITIES_FOR_A_STEP = 10;

/** A run has left the saddle once an output has moved this far. */
const AWAY = 0.01;

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

const STOP = Symbol("stop");

export async function watchSolve(
  instance: Instance,
  { options, startOnly }: Pick<WatchRequest, "options" | "startOnly">,
): Promise<WatchedTrial> {
  const networks: WatchedNetwork[] = [];
  const changes: WatchedChange[] = [];
  let decisions: { lengths: Decision["lengths"]; path: number[][] }[] = [];
  const observer: TrialObserver = {
    network: ({ label, positions }, members) =>
      networkRecorder({ label, positions, members: [...members] }, (network) => {
        networks.push(network);
        if (startOnly) throw STOP;
      }),
    selection(outputs, step, lengths) {
      if (step === 0) decisions.push({ lengths: Array.from(lengths), path: [] });
      decisions[decisions.length - 1].path.push(Array.from(outputs));
    },
    change(change, tour) {
      changes.push({ change, tour: Array.from(tour), decisions });
      decisions = [];
    },
  };
  try {
    const solution = await solveInstance(instance, options, { observerFor: () => observer });
    return { networks, changes, solution };
  } catch (error) {
    // A fixed step does not always settle. The adaptive step must.
    const isFixedStep = (options.integrator ?? "adaptive") !== "adaptive";
    const gaveUp = isFixedStep && isGivingUp(error);
    if (error !== STOP && !gaveUp) throw error;
    return { networks, changes };
  }
}

export async function solveWithFailures(
  instance: Instance,
  { options, failing, stored }: FailingRequest,
): Promise<Solution | string> {
  const { seed: first = 1, trials = 1 } = options;
  const started = new Set<number>();
  const observerFor = (seed: number): TrialObserver => {
    const isRepeat = started.has(seed);
    started.add(seed);
    return {
      network: () => () => {
        if (isRepeat) throw new HopfieldError("not-settled", `seed ${seed} was run again`);
        if (failing.includes(seed)) throw new HopfieldError("not-settled", `seed ${seed} gave up`);
      },
    };
  };
  const run = (count: number, tally: Tally): Promise<Solution | string> =>
    solveInstance(instance, { ...options, seed: first + trials - count, trials: count }, { tally, observerFor }).catch(
      (error) => {
        if (error instanceof HopfieldError) return `${error.code}: ${error.message}`;
        throw error;
      },
    );
  const earlier = new Tally();
  if (stored > 0) await run(stored, earlier);
  return run(trials, new Tally(earlier.finished()));
}

/** Hands the record to `onStart` at the first frame, and goes on filling it in. */
function networkRecorder(
  identity: Pick<WatchedNetwork, "label" | "positions" | "members">,
  onStart: (network: WatchedNetwork) => void,
): Observer {
  let network: Mutable<WatchedNetwork> | undefined;
  let before: Snapshot | undefined;
  let hasLeft = false;
  return (view) => {
    if (network === undefined) {
      before = snapshot(view);
      network = { ...identity, start: before };
      return onStart(network);
    }
    if (view.moving === 0) network.end = snapshot(view);
    if (view.cities > MAX_CITIES_FOR_A_STEP) return;
    // The first step is kept until there is one away from the saddle, where integrators differ more.
    if (before !== undefined && !view.nudged) network.step = { before, after: snapshot(view) };
    const leaves = !hasLeft && Math.abs(view.stateAt(0, 0) - network.start.state[0][0]) > AWAY;
    before = leaves ? snapshot(view) : undefined;
    hasLeft ||= leaves;
  };
}

function snapshot(view: RunView): Snapshot {
  const { fieldAge, step, dt } = view;
  const state = grid(view.cities, view.positions, (x, i) => view.stateAt(x, i));
  return { state, field: grid(view.cities, view.positions, (x, i) => view.fieldAt(x, i)), fieldAge, step, dt };
}
