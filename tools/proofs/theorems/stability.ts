/**
 * Tours are stable, and only tours are: Theorems A, B and C of docs/theory/stability.md, for the paper's parameters.
 *
 * A search of all 2^(n·m) vertices does not finish beyond four cities. So these proofs go as the ones on paper do. They
 * first bound the reference's field at each neuron by a few sums of outputs, and then count.
 */

import type { Decimal } from "decimal.js";
import { tabulate } from "../../../reference/arithmetic.js";
import type { ExactNetwork } from "../../../reference/paper/parameters.js";
import { Proof, type Theorem, theorem } from "../proof.js";
import {
  allTours,
  DIGITS,
  type Reference,
  type Size,
  sizeName,
  sizesUpTo,
  stateEntering,
  unknownNetwork,
} from "../symbolic.js";
import {
  above,
  all,
  any,
  atLeast,
  atMost,
  below,
  equal,
  type Formula,
  implies,
  integer,
  isWhole,
  not,
  real,
  total,
} from "../terms.js";

const MAX_CITIES = 6;

/** A neuron of an unknown state, with the sums of the outputs that inhibit it. */
interface Neuron {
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
interface State {
  readonly network: ExactNetwork;
  readonly neurons: readonly Neuron[];
  readonly positions: readonly (readonly Neuron[])[];
  readonly pieces: readonly (readonly Neuron[])[];
  /** λ = C·(N′ − Σv), the part of the field that all neurons share. */
  readonly lambda: Decimal;
}

function unknownState(reference: Reference, network: ExactNetwork, unknown: typeof real): State {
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

function sumOf(neurons: readonly Neuron[]): Decimal {
  return total(neurons.map(({ v }) => v));
}

function inCube({ v }: Neuron): Formula {
  return atMost(0, v, 1);
}

/** The field does not push the neuron off its value. Every local minimum of the energy has this at every neuron. */
function isHeld({ v, h }: Neuron): Formula {
  return all([implies([above(v, 0)], atLeast(h, 0)), implies([below(v, 1)], atMost(h, 0))]);
}

/** A step that follows from some facts and from the range of the outputs that it mentions. */
function showInCube(proof: Proof, state: State, name: string, goal: Formula, facts: readonly Formula[] = []): Formula {
  const text = [goal, ...facts].join();
  const ranges = state.neurons.filter(({ v }) => text.includes(`${v}`)).map(inCube);
  return proof.show(name, goal, { from: [...facts, ...ranges], hiding: [state.lambda] });
}

function eachHoldsOne({ positions, pieces }: State): Formula[] {
  return [...positions, ...pieces].map((group) => equal(sumOf(group), 1));
}

/** Values that satisfy the hypotheses: a tour, with every distance and C at 1. */
function example({ network, neurons }: State, distances: readonly Decimal[]): Formula[] {
  const tour = stateEntering(network, allTours(network)[0]);
  return [equal(1, real("C"), network.dL, ...distances), ...neurons.map(({ v }, k) => equal(v, tour[k]))];
}

/**
 * Shows that a neuron's field is λ − B·samePosition − A·samePiece, less its links, which weigh between dL and 1 for
 * each unit of the neighbours' outputs. Then it shows `conclusion` from that and from the facts `given`.
 */
function boundField(proof: Proof, state: State, p: Neuron, given: readonly Formula[], conclusion: Formula): Formula {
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
function heldByLinks(p: Neuron, lambda: Decimal): Formula {
  return implies([below(p.v, 1), atMost(p.samePosition, 0), atMost(p.samePiece, 0)], atMost(lambda, p.neighbours));
}

/** Shows how λ compares with 3, the value that it has on a tour. */
function compareLambda(proof: Proof, { network, neurons, lambda }: State): Formula {
  const count = sumOf(neurons);
  const compared = [
    implies([atLeast(count, network.m)], atMost(lambda, 3)),
    implies([atMost(count, network.m)], atLeast(lambda, 3)),
    implies([below(count, network.m)], above(lambda, 3)),
  ];
  return proof.show("λ and the sum of all outputs", all(compared), { from: [above(real("C"), 0)], hiding: [count] });
}

/** Shows that the positions, and also the pieces, add up to all the outputs. */
function addUp(proof: Proof, { neurons, positions, pieces }: State): Formula {
  const totals = [positions, pieces].map((groups) => total(groups.map(sumOf)));
  return proof.show("the totals", equal(sumOf(neurons), ...totals), { from: [], hiding: neurons.map(({ v }) => v) });
}

/** Shows, for each piece and position that are both empty, that the neighbouring positions hold at least λ. */
function boundGaps(proof: Proof, state: State, held: ReadonlyMap<Neuron, Formula>): Formula[] {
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

function fieldsOfToursPointOutward(reference: Reference, size: Size): Proof {
  const { network: paper, distances, hypotheses } = unknownNetwork(reference, size);
  const [A, B] = [real("A"), real("B")];
  const state = unknownState(reference, { ...paper, scaled: { ...paper.scaled, A, B } }, integer);
  const { neurons, positions, pieces, lambda } = state;
  const raised = [atLeast(A, paper.scaled.A), atLeast(B, paper.scaled.B)];
  const tour = eachHoldsOne(state);
  const proof = new Proof(
    sizeName(size),
    [...hypotheses, ...raised, ...neurons.map(inCube), ...tour],
    example(state, distances),
  );

  const onTour = proof.show("λ is 3", equal(lambda, 3), {
    from: [...tour, addUp(proof, state), compareLambda(proof, state)],
    hiding: [lambda, ...[neurons, ...positions, ...pieces].map(sumOf)],
  });
  const given = [onTour, above(real("C"), 0), proof.show("dL is at most dU", atMost(0, paper.dL, 1)), ...raised];
  for (const p of neurons) {
    const [isOn, isOff] = [equal(p.v, 1), equal(p.v, 0)];
    const near = [0, 1, paper.m - 1].map((step) => tour[(p.i + step) % paper.m]);
    const piece = tour[paper.m + pieces.findIndex((each) => each.includes(p))];
    const sums = all([
      equal(p.samePosition.plus(p.v), 1),
      implies([isOn], equal(p.samePiece, 0)),
      atMost(p.neighbours, 2),
    ]);
    const counted = showInCube(proof, state, "the sums on a tour", sums, [...near, piece]);
    boundField(
      proof,
      state,
      p,
      [...given, counted],
      all([implies([isOn], above(p.h, 0)), implies([isOff], below(p.h, 0))]),
    );
  }
  return proof;
}

function stableVerticesAreTours(reference: Reference, size: Size): Proof {
  const { network, distances, hypotheses } = unknownNetwork(reference, size);
  const state = unknownState(reference, network, integer);
  const { neurons, positions, pieces, lambda } = state;
  const cube = neurons.map(inCube);
  const proof = new Proof(sizeName(size), [...hypotheses, ...cube, ...neurons.map(isHeld)], example(state, distances));

  const given = [above(real("C"), 0), proof.show("dL is at most dU", atMost(0, network.dL, 1))];
  const held = new Map(
    neurons.map((p) => {
      const isOn = above(p.v, 0);
      // Without chains A is less than 3, and the link to a neighbour or a third position makes up the difference.
      const isRepeated =
        network.K > 0
          ? atLeast(p.samePiece, 1)
          : any([atLeast(p.samePiece, 2), all([atLeast(p.samePiece, 1), atLeast(p.neighbours, 1)])]);
      const conclusion = all([
        implies([isOn, atLeast(p.samePosition, 1)], above(lambda, p.samePosition.times(3))),
        implies([isOn, isRepeated], above(lambda, 3)),
        heldByLinks(p, lambda),
      ]);
      return [p, boundField(proof, state, p, [...given, isHeld(p)], conclusion)];
    }),
  );
  const about = (group: readonly Neuron[]): Formula[] => group.map((p) => `${held.get(p)}`);
  const shared = positions.map((position) => {
    const goal = implies([atLeast(sumOf(position), 2)], above(lambda, sumOf(position).minus(1).times(3)));
    return showInCube(proof, state, "a position with several cities", goal, about(position));
  });
  const filled = positions.map((position) => equal(sumOf(position), 1));
  const repeated = pieces.map((piece) => {
    const goal = implies([...filled, atLeast(sumOf(piece), 2)], above(lambda, 3));
    return showInCube(proof, state, "a piece in several positions", goal, about(piece));
  });
  const counts = [...positions, ...pieces].map(sumOf);
  const whole = counts.map((count) => showInCube(proof, state, "a count", all([isWhole(count), atLeast(count, 0)])));
  const totals = [addUp(proof, state), compareLambda(proof, state)];
  const gaps = boundGaps(proof, state, held);

  const { m } = network;
  const hiding = [lambda, sumOf(neurons), ...counts];
  const isShort = below(sumOf(neurons), m);
  const someEmpty = proof.show(
    "a piece is empty",
    implies([isShort], any(pieces.map((piece) => atMost(sumOf(piece), 0)))),
    {
      from: [...whole.slice(m), ...totals],
      hiding,
    },
  );
  const flanked = positions.map((position, i) => {
    const sides = [(i + 1) % m, (i + m - 1) % m];
    const [next, previous] = sides.map((j) => counts[j]);
    const goal = all([atLeast(next, 1), atLeast(previous, 1), atLeast(next.plus(previous), 4)]);
    return proof.show("the neighbours of an empty position", implies([isShort, atMost(sumOf(position), 0)], goal), {
      from: [
        someEmpty,
        totals[1],
        ...gaps.filter((_, k) => k % m === i),
        ...sides.flatMap((j) => [whole[j], shared[j]]),
      ],
      hiding,
    });
  });
  const enough = proof.show("at least m neurons are on", not(isShort), {
    from: [...flanked, ...whole.slice(0, m), totals[0]],
    hiding,
  });
  proof.show("the vertex is a tour", all(eachHoldsOne(state)), {
    from: [enough, ...whole, ...shared, ...repeated, ...totals],
    hiding,
  });
  return proof;
}

function repairLeavesOnlyTours(reference: Reference, size: Size): Proof {
  const { network: paper, distances, hypotheses } = unknownNetwork(reference, size);
  const [A, B, { C, bias }] = [real("A"), real("B"), paper.scaled];
  const network = { ...paper, scaled: { ...paper.scaled, A, B } };
  const state = unknownState(reference, network, real);
  const { neurons, positions, pieces, lambda } = state;
  const cube = neurons.map(inCube);
  const repair = [atLeast(A, bias), atLeast(B, bias)];

  // At a local minimum, the energy does not curve down as one neuron inside the cube rises and another falls.
  const weight = (p: Neuron, q: Neuron): Decimal => reference.scaledWeight(network, p.x, p.i, q.x, q.i);
  const areInside = (...pair: Neuron[]): Formula => all(pair.map(({ v }) => below(0, v, 1)));
  const curvesUp = (p: Neuron, q: Neuron): Formula =>
    implies([areInside(p, q)], atMost(weight(p, p).plus(weight(q, q)), weight(p, q).plus(weight(q, p))));
  const pairsIn = (group: readonly Neuron[]): [Neuron, Neuron][] =>
    group.flatMap((p, k) => group.slice(k + 1).map((q): [Neuron, Neuron] => [p, q]));
  const curvature = [...positions, ...pieces].flatMap(pairsIn).map((pair) => curvesUp(...pair));
  const stable = [...cube, ...neurons.map(isHeld), ...curvature];
  const values = [...example(state, distances), equal(A, B, bias)];
  const proof = new Proof(sizeName(size), [...hypotheses, ...repair, ...stable], values);

  const count = sumOf(neurons);
  const outputs = neurons.map(({ v }) => v);
  const lessThanBias = proof.show("λ is below the bias", implies([above(count, 0)], below(lambda, bias)), {
    from: [above(C, 0)],
    hiding: [count],
  });
  const given = [above(C, 0), atLeast(network.dL, 0), ...repair];
  const noFullRival = new Map(
    neurons.map((p) => {
      const isActive = showInCube(proof, state, "a neuron above 0", implies([above(p.v, 0)], below(lambda, bias)), [
        lessThanBias,
      ]);
      const goal = implies([above(p.v, 0)], all([below(p.samePosition, 1), below(p.samePiece, 1)]));
      return [p, boundField(proof, state, p, [...given, isActive, isHeld(p)], goal)];
    }),
  );
  const held = new Map(neurons.map((p) => [p, boundField(proof, state, p, [isHeld(p)], heldByLinks(p, lambda))]));
  const alone = [...positions, ...pieces].map((group) => {
    const exclusive = pairsIn(group).map(([p, q]) => {
      const notBothInside = proof.show("rivals are not both inside", not(areInside(p, q)), {
        from: [curvesUp(p, q), ...given],
        hiding: [p.v, q.v],
      });
      const facts = [notBothInside, `${noFullRival.get(p)}`, `${noFullRival.get(q)}`];
      return showInCube(proof, state, "rivals are not both above 0", any([atMost(p.v, 0), atMost(q.v, 0)]), facts);
    });
    return { group, exclusive };
  });
  const atMostOne = alone.map(({ group, exclusive }) =>
    proof.show("a position or a piece holds at most 1", atMost(sumOf(group), 1), {
      from: [...group.map(inCube), ...exclusive],
    }),
  );
  const sums = [lambda, count, ...[...positions, ...pieces].map(sumOf)];
  const totals = [...atMostOne, addUp(proof, state), compareLambda(proof, state)];
  const strong = proof.show("λ is at least 3", atLeast(lambda, 3), { from: totals, hiding: sums });
  const binary = new Map(
    neurons.map((p) => {
      const rivals = alone.filter(({ group }) => group.includes(p)).flatMap(({ exclusive }) => exclusive);
      const sides = [1, network.m - 1].map((step) => atMostOne[(p.i + step) % network.m]);
      const facts = [...sides, ...rivals.filter((fact) => fact.includes(`${p.v}`)), strong, `${held.get(p)}`];
      return [p, showInCube(proof, state, "an output is 0 or 1", any([equal(p.v, 0), equal(p.v, 1)]), facts)];
    }),
  );
  const whole = alone.map(({ group, exclusive }) =>
    proof.show("a position or a piece holds 0 or 1", any([equal(sumOf(group), 0), equal(sumOf(group), 1)]), {
      from: [...exclusive, ...group.map((p) => `${binary.get(p)}`)],
      hiding: outputs,
    }),
  );
  proof.show("the point is a tour", all(eachHoldsOne(state)), {
    from: [...whole, ...totals, ...boundGaps(proof, state, held)],
    hiding: sums,
  });
  return proof;
}

const toursAreStable = theorem(
  {
    id: "tours-are-stable",
    statement:
      "With the paper's parameters, or with A and B raised from them, the field pushes every neuron of every tour strictly outward. " +
      "So every tour is a strict local minimum of the energy.",
    range: `Every tour, all distances and every C > 0, for 3 to ${MAX_CITIES} cities and every number of chains.`,
    leftToProse: "Networks of more cities, which Theorem A covers.",
  },
  (reference) => sizesUpTo(MAX_CITIES).map((size) => fieldsOfToursPointOutward(reference, size)),
);

const stableVertices = theorem(
  {
    id: "stable-vertices-are-tours",
    statement: "With the paper's parameters, a vertex of the cube at which no field points inward is a tour.",
    range: `Every vertex, all distances and every C > 0, for 3 to ${MAX_CITIES} cities and every number of chains.`,
    leftToProse: "Networks of more cities, and points inside an edge of the cube, which Theorem B covers.",
  },
  (reference) => sizesUpTo(MAX_CITIES).map((size) => stableVerticesAreTours(reference, size)),
);

const repair = theorem(
  {
    id: "repair",
    statement:
      "With the paper's D and N′, and with A and B at least C·N′ = 3 + C·m, every local minimum of the energy on the cube is a tour. " +
      "So this choice leaves no flat valley.",
    range: `Every point of the cube, all distances and every C > 0, for 3 to ${MAX_CITIES} cities and every number of chains.`,
    leftToProse:
      "Networks of more cities, which Theorem C covers, and the fact that a local minimum meets the conditions of first and second order.",
  },
  (reference) => sizesUpTo(MAX_CITIES).map((size) => repairLeavesOnlyTours(reference, size)),
);

export const STABILITY_THEOREMS: readonly Theorem[] = [toursAreStable, stableVertices, repair];
