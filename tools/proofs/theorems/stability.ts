/**
 * Tours are stable, and only tours are: Theorems A, B and C of docs/theory/stability.md, for the paper's parameters.
 *
 * A search of all 2^(n·m) vertices does not finish beyond four cities. So these proofs go as the ones on paper do. They
 * first bound the reference's field at each neuron by a few sums of outputs, and then count.
 */

import type { Decimal } from "decimal.js";
import { Proof, type Theorem, theorem } from "../proof.js";
import { type Reference, type Size, sizeName, sizesUpTo, unknownNetwork } from "../symbolic.js";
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
} from "../terms.js";
import {
  addUp,
  boundField,
  boundGaps,
  compareLambda,
  eachHoldsOne,
  example,
  heldByLinks,
  inCube,
  isHeld,
  type Neuron,
  showInCube,
  sumOf,
  unknownState,
} from "./unknown-state.js";

const MAX_CITIES = 6;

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
