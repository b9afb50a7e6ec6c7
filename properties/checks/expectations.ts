import type { Network, State } from "../../model/network.js";
import { asMatrix, asVector, energy, field, weights } from "../../reference/paper/energy.js";
import { parameters } from "../../reference/paper/parameters.js";
import { energyBound } from "../bounds/energy-bound.js";
import { fieldBound, weightBound } from "../bounds/field-bound.js";
import { floatNetwork } from "../bounds/float-network.js";
import { DIGITS, gamma } from "../bounds/rounding.js";
import type { Expectation } from "./expectation.js";
import { redoFixedStep } from "./redo-fixed-step.js";

export function expectParameters({ network }: { network: Network }, digits = DIGITS): Expectation {
  const values = { ...parameters(floatNetwork(network).exact, digits) };
  return {
    values,
    bounds: ({ precision }) =>
      Object.fromEntries(Object.entries(values).map(([name, value]) => [name, gamma(8, precision) * Number(value)])),
  };
}

export function expectWeights({ network }: { network: Network }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  return { values: weights(net.exact, digits), bounds: ({ precision }) => weightBound(net, precision) };
}

export function expectField({ network, state }: { network: Network; state: State }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  const values = asMatrix(net, field(net.exact, asVector(net.exact, state), digits));
  return { values, bounds: ({ precision }) => fieldBound(net, state, precision) };
}

export function expectEnergy({ network, state }: { network: Network; state: State }, digits = DIGITS): Expectation {
  const net = floatNetwork(network);
  const values = energy(net.exact, asVector(net.exact, state), digits);
  return { values, bounds: (scope) => energyBound(net, state, scope) };
}

export function expectStep(
  { network, state, dt, u0 }: { network: Network; state: State; dt: number; u0: number },
  digits = DIGITS,
): Expectation {
  const net = floatNetwork(network);
  const redone = redoFixedStep(net, state, { integrator: "euler", activation: "linear", dt, u0 }, digits);
  return {
    values: redone.state,
    bounds: ({ precision }) => redone.bounds(fieldBound(net, state, precision), precision),
  };
}
