/** What an audit reports: its JSON, with cities and positions counted from 1. */

import type { NetworkParameters } from "../../model/network.js";
import type { Neuron, SparsePoint } from "../../reference/extensions/sparse-stability.js";
import { asIntegers } from "../../reference/linear-algebra.js";
import type { Status, Verdict } from "./points.js";

export interface HopfieldTankParameters {
  readonly A: number;
  readonly B: number;
  readonly C: number;
  readonly D: number;
  readonly nPrime: number;
}

export interface SumToOneParameters {
  readonly A: number;
  readonly B: number;
  readonly C: number;
  readonly D: number;
  readonly F: number;
}

export interface QuboParameters {
  readonly penalty: number;
}

/** A neuron: the instance's city at which a position is entered. */
export interface Place {
  readonly city: number;
  readonly position: number;
}

export interface Witness {
  /** The neurons that are not 0. An output is exact: `"1"`, or a fraction such as `"4/5"`. */
  readonly state: readonly (Place & { readonly output: string })[];
  /** For an unstable tour: its cities, and the neurons whose move lowers the energy. */
  readonly tour?: readonly number[];
  readonly rises?: Place;
  readonly falls?: Place;
}

/** The answer to one of an audit's questions. */
export interface Answer {
  readonly status: Status;
  readonly reason: string;
  readonly witness?: Witness;
}

/** A parameter that a suggestion changes. */
export interface Change {
  readonly parameter: string;
  readonly from: number;
  readonly to: number;
  readonly reason: string;
}

/** The fields that `--suggest` adds. */
export interface Suggestion<Parameters> {
  /** Parameters whose audit has been run, and has given `proved`. It is null if none were found. */
  readonly suggested: Parameters | null;
  readonly changes: readonly Change[];
  /** How the suggestion was chosen, or why there is none. */
  readonly suggestionReason: string;
}

interface Common<Family, Parameters> extends Partial<Suggestion<Parameters>> {
  /** It is `refuted` if any answer is, and `proved` if all are. */
  readonly verdict: Status;
  readonly name: string;
  readonly cities: number;
  readonly chains: number;
  readonly positions: number;
  /** What the distances were divided by. */
  readonly scale: number;
  readonly family: Family;
  readonly parameters: Parameters & Pick<NetworkParameters, "dL" | "dU">;
}

export interface StabilityAnswers {
  readonly allToursStable: Answer;
  readonly onlyToursStable: Answer & { readonly onVerticesAndEdges: Status };
}

export type StabilityAudit = StabilityAnswers &
  (Common<"talavan-yanez" | "hopfield-tank", HopfieldTankParameters> | Common<"sum-to-one", SumToOneParameters>);

export interface QuboAudit extends Common<"qubo", QuboParameters> {
  readonly groundStatesAreShortestTours: Answer;
}

export type Audit = StabilityAudit | QuboAudit;

/** For each city of the network, the instance's cities that a tour walks when it enters there, from 0. */
export type Walks = readonly (readonly number[])[];

export function overall(...answers: readonly Pick<Answer, "status">[]): Status {
  return (
    (["refuted", "undecided"] as const).find((worst) => answers.some(({ status }) => status === worst)) ?? "proved"
  );
}

/** The verdict as it is reported. A witness with a way down from it is an unstable tour. */
export function answerOf(verdict: Verdict, walks: Walks): Answer {
  const { status, reason } = verdict;
  if (verdict.status !== "refuted") return { status, reason };
  const { witness, descent } = verdict;
  const placeOf = ({ x, i }: Neuron): Place => ({ city: walks[x][0] + 1, position: i + 1 });
  const inOrder = witness.active.toSorted((p, q) => p.i - q.i);
  const state = inOrder.map((neuron) => ({ ...placeOf(neuron), output: fractionOf(neuron.value, witness) }));
  if (descent === undefined) return { status, reason, witness: { state } };
  const tour = inOrder.flatMap(({ x }) => walks[x].map((city) => city + 1));
  const [rises, falls] = [descent.rises, descent.falls].map((neuron) => neuron && placeOf(neuron));
  return { status, reason, witness: { state, tour, rises, falls } };
}

function fractionOf(value: SparsePoint["denominator"], { denominator }: SparsePoint): string {
  return value.eq(denominator) ? "1" : asIntegers([[value, denominator]])[0].join("/");
}
