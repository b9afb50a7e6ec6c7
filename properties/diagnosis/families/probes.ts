/** The generic requests from which the terms of a program of protocol 2 are fitted, and those that then test the fit. */

import type { FamilyNetwork } from "../../../model/families.js";
import type { Exchange } from "../../cause.js";
import { type Draws, drawsFrom } from "../../generators/draws.js";
import {
  type DeclaredScope,
  drawCitiesToStep,
  drawDynamics,
  drawFamilyNetwork,
  drawFamilyState,
  drawPotentials,
  forEnergy,
  STATE_KINDS,
  type StateKind,
} from "../../generators/families.js";
import type { FittedOp } from "./observations.js";

type Request = Exchange["request"];

export interface Probes {
  /** These share their parameters, so that each term has one weight in all of them. */
  readonly alike: readonly Request[];
  /** These have parameters of their own, which shows how the weights depend on them. */
  readonly varied: readonly Request[];
  /** These are used for nothing but to test a finished explanation, on every kind of state. */
  readonly fresh: readonly Request[];
}

/** An energy is one number, and any other answer has one for each neuron. */
const COUNTS = { energy: { alike: 60, varied: 90, fresh: 24 }, other: { alike: 8, varied: 32, fresh: 12 } };
/** With fewer cities, the position after the next is the one before. */
const LEAST_GENERIC = 5;

/** The same requests each time. With `onVertices`, every state is of 0s and 1s. */
export function familyProbes(op: FittedOp, given: DeclaredScope, onVertices = false): Probes {
  const accepts = { ...given.declared.accepts, degenerate: false };
  const scope = { ...given, declared: { ...given.declared, accepts } };
  const draw = drawsFrom(op.length);
  const least = Math.max(accepts.minCities, Math.min(LEAST_GENERIC, accepts.maxCities - 3));
  const sizeAt = (k: number, span: number): number => least + (k % (Math.min(span, accepts.maxCities - least) + 1));
  const networkOf = (n: number): FamilyNetwork => {
    const network = drawFamilyNetwork(draw, scope, n, drawCitiesToStep(draw, scope, n));
    return op === "energy" ? forEnergy(draw, scope, network) : network;
  };
  const many = (count: number, network: (k: number) => FamilyNetwork, kinds: readonly StateKind[]): Request[] =>
    Array.from({ length: count }, (_, k) =>
      requestsFor(op, draw, scope, network(k), onVertices ? "vertex" : draw.pick(kinds)),
    ).flat();

  const counts = COUNTS[op === "energy" ? op : "other"];
  const { parameters } = networkOf(least);
  const inside = ["interior", "sparse"] as const;
  return {
    alike: many(counts.alike, (k) => ({ ...networkOf(sizeAt(k, 3)), parameters }), inside),
    varied: many(counts.varied, (k) => networkOf(sizeAt(k, 3)), inside),
    fresh: many(counts.fresh, (k) => networkOf(sizeAt(k, 7)), STATE_KINDS),
  };
}

function requestsFor(
  op: FittedOp,
  draw: Draws,
  scope: DeclaredScope,
  network: FamilyNetwork,
  kind: StateKind,
): Request[] {
  const state = (of: StateKind): unknown => drawFamilyState(draw, network, of, scope.precision);
  if (op === "weights") return [{ op, network }];
  if (op === "field") return [{ op, network, state: state(kind) }];
  if (op === "energy") return (["vertex", kind] as const).map((of) => ({ op, network, state: state(of) }));
  const dynamics = drawDynamics(draw, scope, network);
  const { dt, u0 } = dynamics;
  if (op === "step") return [{ op, network, state: state(kind), dt, u0 }];
  return [{ op, network, potentials: drawPotentials(draw, network, u0, kind, scope.precision), dynamics }];
}
