/** The reference as a subject. */

import { asPaperNetwork, type Dynamics, type FamilyNetwork, isTextbook } from "../../model/families.js";
import type { Matrix, Network, Real, State, Tour } from "../../model/network.js";
import type { ProtocolOp, ProtocolOperations } from "../../protocol/operations.js";
import {
  advance,
  energy,
  field,
  parameters,
  saddle,
  settle,
  step,
  swap,
  twoOpt,
  weights,
} from "../../reference/api.js";
import { runNetwork, textbookStep } from "../../reference/extensions/api.js";
import type { Subject } from "../subject.js";
import { orSingular } from "./or-singular.js";

interface ExactArguments {
  network: Network<Real> | FamilyNetwork<Real>;
  state: State<Real>;
  dt: Real;
  u0: Real;
  distances: Matrix<Real>;
  tour: Tour;
  potentials: Matrix<Real>;
  dynamics: Dynamics<Real>;
  seed: number;
}

type Requested<Given> = { [Name in keyof Given]: ExactArguments[Name & keyof ExactArguments] };

/** The protocol's operations, taking networks of any family, and decimal strings as well as numbers. */
export type ExactOperations = {
  [Op in ProtocolOp]: (
    request: Requested<Parameters<ProtocolOperations[Op]>[0]>,
  ) => Awaited<ReturnType<ProtocolOperations[Op]>>;
};

/** It answers real values as strings of `digits` significant digits. */
export function referenceSubject(digits = 40): ExactOperations & Omit<Subject, ProtocolOp> {
  return {
    name: "hopfield-tsp reference",
    maxCities: 12,
    features: ["explicitParameters"],
    parameters: ({ network }) => parameters(asPaperNetwork(network), digits),
    weights: ({ network }) => weights(network, digits),
    field: ({ network, state }) => field(network, state, digits),
    energy: ({ network, state }) => energy(network, state, digits),
    saddle: ({ network }) => orSingular(() => saddle(asPaperNetwork(network), digits)),
    step: ({ network, state, dt, u0 }) =>
      isTextbook(network)
        ? textbookStep(network, state, dt, u0, digits)
        : step(asPaperNetwork(network), state, { integrator: "euler", activation: "linear", dt, u0 }, digits).state,
    swap: ({ network }) => swap(asPaperNetwork(network)),
    settle: ({ network, state }) => settle(asPaperNetwork(network), state, digits),
    twoOpt: ({ distances, tour }) => twoOpt(distances, tour),
    advance: ({ network, potentials, dynamics }) => advance(network, potentials, dynamics, digits),
    run: ({ network, seed, dynamics }) => ({ state: runNetwork(network, seed, dynamics, digits) }),
  };
}
