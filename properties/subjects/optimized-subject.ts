import { swap, twoOpt } from "../../optimized/api.js";
import { energy, field, parameters, saddle, settle, step, weights } from "../../optimized/network/api.js";
import { stableStep } from "../../optimized/network/integrators.js";
import { enteredCities } from "../../optimized/network/run.js";
import { findSaddle } from "../../optimized/network/saddle.js";
import { implicitWeights, sourceOf } from "../../optimized/network/weights.js";
import type { Operations } from "../operations.js";
import type { Subject } from "../subject.js";
import { faceAdaptor } from "./face-adaptor.js";
import { fastPathAdaptor } from "./fast-path-adaptor.js";
import { optimizedTours } from "./optimized-tours.js";
import { orSingular } from "./or-singular.js";
import { sampleAdaptor } from "./sample-adaptor.js";
import { logRun, traceRun } from "./trace-run.js";

/** The built-in Float64 solver. It offers every operation of the paper's model on outputs. */
export const optimizedSubject: Subject & Omit<Operations, "advance" | "run"> = {
  name: "hopfield-tsp optimized",
  maxCities: 300,
  features: ["explicitParameters"],
  parameters: ({ network }) => parameters(network),
  weights: ({ network }) => weights(network),
  field: ({ network, state }) => field(network, state),
  energy: ({ network, state }) => energy(network, state),
  saddle: ({ network }) => orSingular(() => saddle(network)),
  step: ({ network, state, dt, u0 }) =>
    step(network, state, { integrator: "euler", activation: "linear", dt, u0 }).state,
  swap: ({ network }) => swap(network),
  settle: ({ network, state }) => settle(network, state).state,
  twoOpt: ({ distances, tour }) => twoOpt(distances, tour),
  integrate: ({ network, state, settings }) => step(network, state, settings),
  trace: traceRun,
  logRun,
  enteredCities: ({ network, state }) => {
    const positions = state[0].map((_, i) => Float64Array.from(state, (row) => row[i]));
    const entered = enteredCities(positions, network.chains);
    return entered && [...entered];
  },
  defaultStep: ({ network, activation }) => {
    const structure = implicitWeights(sourceOf(network));
    return stableStep(structure, findSaddle(structure).column, { activation });
  },
  bestSwaps: ({ distances, tour, everyPair, C }) => twoOpt(distances, tour, { everyPair, C }),
  ...faceAdaptor,
  ...fastPathAdaptor(),
  ...optimizedTours,
  ...sampleAdaptor,
};
