/** A state of unknown outputs, and the steps about its fields and its sums that the proofs of stability share. */

import type { Decimal } from "decimal.js";
import { tabulate } from "../../../reference/arithmetic.js";
import type { ExactNetwork } from "../../../reference/paper/parameters.js";
import type { Proof } from "../proof.js";
import { allTours, DIGITS, type Reference, stateEntering } from "../symbolic.js";
import { above, all, atLeast, atMost, below, equal, type Formula, implies, real, total } from "../terms.js";

/** A neuron of an unknown state, with the sums of the outputs that inhibit it. */
export interface Neuron {
  readonly x: number;
  readonly i: number;
  readonly v: Decimal;
  /** The reference's field. */
  readonly h: Decimal;
  /** The other outputs in its position. */
  readonly samePosition: Decimal;
  /** The outputs of its city or chain in other positions. With chains, a lone city's count twice. */
  readonly samePiece: Decimal;
  /** The distance to, and the output of, each neuron of another piece in a neighbouring position. */
  readonly links: readonly (readonly [Decimal, Decimal])[];
  /** The sum of those outputs. */
  readonly neighbours: Decimal;
}

/** An unknown state of a network. A piece is a chain or a lone city. */
export interface State {
  readonly network: ExactNetwork;
  readonly neurons: readonly Neuron[];
  readonly positions: readonly (readonly Neuron[])[];
  readonly pieces: readonly (readonly Neuron[])[];
  /** λ = C·(N′ − Σv), the part of the field that all neurons share. */
  readonly lambda: Decimal;
}

export function unknownState(reference: Reference, network: ExactNetwork, unknown: typeof real): State {
  const { n, m, K, d, couple, scaled } = network;
  const vector = tabulate(n * m, (k) => unknown(`v${k}`));
  const v = (x: number, i: number): Decimal => vector[((i + m) % m) * n + x];
  const cities = tabulate(n, (x) => x);
  const neurons = reference.field(network, vector, DIGITS).map((h, k): Neuron => {
    const [x, i] = [k % n, Math.floor(k / n)];
    const others = tabulate(m - 1, (j) => i + j + 1 - m);
    const links = cities
      .filter((y) => y !== x && y !== couple(x))
      .flatMap((y) => [[d(couple(x), y), v(y, i + 1)] as const, [d(x, couple(y)), v(y, i - 1)] as const]);
    return {
      x,
      i,
      v: v(x, i),
      h,
      samePosition: total(cities.flatMap((y) => (y === x ? [] : v(y, i)))),
      samePiece: total(others.flatMap((j) => (K > 0 ? [v(x, j), v(couple(x), j)] : v(x, j)))),
      links,
      neighbours: total(links.map(([, output]) => output)),
    };
  });
  return {
    network,
    neurons,
    positions: tabulate(m, (i) => neurons.filter((p) => p.i === i)),
    pieces: cities.filter((x) => x <= couple(x)).map((x) => neurons.filter((p) => [x, couple(x)].includes(p.x))),
    lambda: scaled.bias.minus(scaled.C.times(total(vector))),
  };
}

export function sumOf(neurons: readonly Neuron[]): Decimal {
  return total(neurons.map(({ v }) => v));
}

export function inCube({ v }: Neuron): Formula {
  return atMost(0, v, 1);
}

/** The field does not push the neuron off its value. Every local minimum of the energy has this at every neuron. */
export function isHeld({ v, h }: Neuron): Formula {
  return all([implies([above(v, 0)], atLeast(h, 0)), implies([below(v, 1)], atMost(h, 0))]);
}

/** A step that follows from some facts and from the range of the outputs that it mentions. */
export function showInCube(
  proof: Proof,
  state: State,
  name: string,
  goal: Formula,
  facts: readonly Formula[] = [],
): Formula {
  const text = [goal, ...facts].join();
  const ranges = state.neurons.filter(({ v }) => text.includes(`${v}`)).map(inCube);
  return proof.show(name, goal, { from: [...facts, ...ranges], hiding: [state.lambda] });
}

export function eachHoldsOne({ positions, pieces }: State): Formula[] {
  return [...positions, ...pieces].map((group) => equal(sumOf(group), 1));
}

/** Values that satisfy the hypotheses: a tour, with every distance and C at 1. */
export function example({ network, neurons }: State, distances: readonly Decimal[]): Formula[] {
  const tour = stateEntering(network, allTours(network)[0]);
  return [equal(1, real("C"), network.dL, ...distances), ...neurons.map(({ v }, k) => equal(v, tour[k]))];
}

/**
 * Shows that a neuron's field is λ − B·samePosition − A·samePiece, less its links, which weigh between dL and 1 for
 * each unit of the neighbours' outputs. Then it shows `conclusion` from that and from the facts `given`.
 */
export function boundField(
  proof: Proof,
  state: State,
  p: Neuron,
  given: readonly Formula[],
  conclusion: Formula,
): Formula {
  const { network, neurons, lambda } = state;
  const { scaled, dL, dU } = network;
  const outputs = neurons.map(({ v }) => v);
  const weighed = p.links.map(([distance, v]) => distance.times(v));
  const links = total(weighed);
  const least = dL.times(p.neighbours);
  const load = scaled.B.times(p.samePosition).plus(scaled.A.times(p.samePiece)).plus(links);
  const field = proof.show("the field of a neuron", equal(p.h, lambda.minus(load)), { from: [], hiding: outputs });

  const lower = p.links.map(([, v]) => dL.times(v));
  const eachLink = p.links.map(([distance, v], k) =>
    proof.show("one link", atMost(lower[k], weighed[k], v), {
      from: [atMost(dL, distance, dU), atMost(0, v, 1)],
      hiding: [v],
    }),
  );
  const distributed = proof.show("dL times a sum", equal(least, total(lower)), { from: [], hiding: outputs });
  const allLinks = proof.show("all links", atMost(least, links, p.neighbours), {
    from: [...eachLink, distributed],
    hiding: [least, ...weighed, ...lower, ...outputs],
  });
  const sums = [p.samePosition, p.samePiece, p.neighbours];
  const signs = sums.map((sum) => showInCube(proof, state, "a sum of outputs", atLeast(sum, 0)));
  return proof.show("what holds a neuron", conclusion, {
    from: [field, allLinks, ...signs, ...given],
    hiding: [p.h, lambda, links, ...sums, p.v],
  });
}

/** A neuron below 1 with no rival in its position or its piece is held down by its links alone. */
export function heldByLinks(p: Neuron, lambda: Decimal): Formula {
  return implies([below(p.v, 1), atMost(p.samePosition, 0), atMost(p.samePiece, 0)], atMost(lambda, p.neighbours));
}

/** Shows how λ compares with 3, the value that it has on a tour. */
export function compareLambda(proof: Proof, { network, neurons, lambda }: State): Formula {
  const count = sumOf(neurons);
  const compared = [
    implies([atLeast(count, network.m)], atMost(lambda, 3)),
    implies([atMost(count, network.m)], atLeast(lambda, 3)),
    implies([below(count, network.m)], above(lambda, 3)),
  ];
  return proof.show("λ and the sum of all outputs", all(compared), { from: [above(real("C"), 0)], hiding: [count] });
}

/** Shows that the positions, and also the pieces, add up to all the outputs. */
export function addUp(proof: Proof, { neurons, positions, pieces }: State): Formula {
  const totals = [positions, pieces].map((groups) => total(groups.map(sumOf)));
  return proof.show("the totals", equal(sumOf(neurons), ...totals), { from: [], hiding: neurons.map(({ v }) => v) });
}

/** Shows, for each piece and position that are both empty, that the neighbouring positions hold at least λ. */
export function boundGaps(proof: Proof, state: State, held: ReadonlyMap<Neuron, Formula>): Formula[] {
  const { network, positions, pieces, lambda } = state;
  return pieces.flatMap((piece) =>
    positions.map((position, i) => {
      const beside = sumOf(positions[(i + 1) % network.m]).plus(sumOf(positions[(i + network.m - 1) % network.m]));
      const gap = implies([atMost(sumOf(piece), 0), atMost(sumOf(position), 0)], atMost(lambda, beside));
      const facts = piece.flatMap((p) => (p.i === i ? `${held.get(p)}` : []));
      return showInCube(proof, state, "an empty piece in an empty position", gap, facts);
    }),
  );
}
