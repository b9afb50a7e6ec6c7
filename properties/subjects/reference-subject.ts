import type { Matrix, Network, Real, State, Tour } from "../../model/network.js";
import { energy, field, parameters, saddle, settle, step, swap, twoOpt, weights } from "../../reference/api.js";
import type { ProtocolOperations, Subject } from "../subject.js";
import { orSingular } from "./or-singular.js";

interface ExactArguments {
  network: Network<Real>;
  state: State<Real>;
  dt: Real;
  u0: Real;
  distances: Matrix<Real>;
  tour: Tour;
}

/** The protocol's operations, taking decimal strings as well as numbers. */
export type ExactOperations = {
  [Op in keyof ProtocolOperations]: (
    request: Pick<ExactArguments, keyof Parameters<ProtocolOperations[Op]>[0] & keyof ExactArguments>,
  ) => Awaited<ReturnType<ProtocolOperations[Op]>>;
};

/** The reference as a subject. It answers real values as strings of `digits` significant digits. */
export function referenceSubject(digits = 40): ExactOperations & Omit<Subject, keyof ProtocolOperations> {
  return {
    name: "hopfield-tsp reference",
    maxCities: 12,
    features: ["explicitParameters"],
    parameters: ({ network }) => parameters(network, digits),
    weights: ({ network }) => weights(network, digits),
    field: ({ network, state }) => field(network, state, digits),
    energy: ({ network, state }) => energy(network, state, digits),
    saddle: ({ network }) => orSingular(() => saddle(network, digits)),
    step: ({ network, state, dt, u0 }) =>
      step(network, state, { integrator: "euler", activation: "linear", dt, u0 }, digits).state,
    swap: ({ network }) => swap(network),
    settle: ({ network, state }) => settle(network, state, digits),
    twoOpt: ({ distances, tour }) => twoOpt(distances, tour),
  };
}
