/** Four cities in two chains: Lemma 3, Remark 8, and the steps of the proof in docs/theory/theorem-1.md. */

import type { Decimal } from "decimal.js";
import { DEFAULT_DT, DEFAULT_U0 } from "../../../model/dynamics.js";
import { tabulate } from "../../../reference/arithmetic.js";
import type { ExactNetwork } from "../../../reference/paper/parameters.js";
import { Proof, type Theorem, theorem } from "../proof.js";
import { DIGITS, type Reference, unknownNetwork, withUnknownParameters } from "../symbolic.js";
import { above, all, atLeast, atMost, below, constant, equal, type Formula, implies, real } from "../terms.js";

const SIZE = { n: 4, K: 2 };
const RANGE = "All distances and every C > 0.";
const [ZERO, ONE] = [constant(0), constant(1)];
const [x, y] = [real("x"), real("y")];
const ON_THE_FACE = [atMost(0, x, 1), atMost(0, y, 1)];

/** The state of Theorem 1: position 0 is entered at city 0, and position 1 holds x of city 2 and y of city 3. */
function face(first: Decimal, second: Decimal): Decimal[] {
  return [ONE, ZERO, ZERO, ZERO, ZERO, ZERO, first, second];
}

/** The reference's fields on the face: of the neuron at 1, of the five at 0, and of the two free ones. */
function fieldsOn(reference: Reference, network: ExactNetwork, first: Decimal, second: Decimal): FaceFields {
  const h = reference.field(network, face(first, second), DIGITS);
  return { H: h[0], atZero: h.slice(1, 6), hx: h[6], hy: h[7] };
}

interface FaceFields {
  readonly H: Decimal;
  readonly atZero: readonly Decimal[];
  readonly hx: Decimal;
  readonly hy: Decimal;
}

/** D times the links of the tour 0-1-2-3, and of the tour 0-1-3-2. */
function costs({ d, scaled: { D } }: ExactNetwork): { a: Decimal; b: Decimal } {
  return { a: D.times(d(1, 2).plus(d(0, 3))), b: D.times(d(0, 2).plus(d(1, 3))) };
}

const lemma3 = theorem(
  {
    id: "lemma-3",
    statement:
      "With four cities in two chains, the field vanishes when every neuron has the value s of Lemma 3. " +
      "That value solves Proposition 1's system, and lies strictly between 0 and 1/5.",
    range: RANGE,
  },
  (reference) => {
    const { network, hypotheses } = unknownNetwork(reference, SIZE);
    const s = reference.lemma3(network, DIGITS);
    const h = reference.field(network, Array(8).fill(s), DIGITS);
    const products = reference.scaledSaddleMatrix(network).map((row) => reference.sum(row).times(s));
    const proof = new Proof("Lemma 3", hypotheses);
    for (const field of h) proof.show("the field vanishes", equal(field, 0));
    for (const product of products) proof.show("X·s = bias", equal(product, network.scaled.bias));
    proof.show("the range of s", below(0, s, 0.2));
    return [proof];
  },
);

const remark8 = theorem(
  {
    id: "remark-8",
    statement:
      "Lemma 3's value is within C/15 of Remark 8's limit for small C, and within 1/(13·C) of 2/13. " +
      "So it tends to the first as C falls, and to the second as C grows.",
    range: RANGE,
  },
  (reference) => {
    const { network, hypotheses } = unknownNetwork(reference, SIZE);
    const [s, C] = [reference.lemma3(network, DIGITS), real("C")];
    const { smallC, largeC } = reference.remark8(network, DIGITS);
    const proof = new Proof("Remark 8", hypotheses);
    proof.show("small C", atMost(C.neg(), s.minus(smallC).times(15), C));
    proof.show("large C", all([equal(largeC.times(13), 2), atMost(-1, s.minus(largeC).times(13).times(C), 1)]));
    return [proof];
  },
);

const theorem1 = theorem(
  {
    id: "theorem-1",
    statement:
      "Every algebraic step of the proof of Theorem 1 holds: the table of the eight fields, " +
      "the symmetry between cities 2 and 3, and the identities and inequalities of steps 1 to 6.",
    range: "All distances, every C > 0, every point of the face, and every slope of the activation.",
    leftToProse:
      "The analysis that joins the steps: the uniqueness of the solution, Grönwall's inequality, and the limits in steps 5 and 6.",
  },
  (reference) => {
    const { network, hypotheses } = unknownNetwork(reference, SIZE);
    const { A, B, C } = network.scaled;
    const { a, b } = costs(network);
    const at = (first: Decimal, second: Decimal): FaceFields => fieldsOn(reference, network, first, second);
    const { H, atZero, hx, hy } = at(x, y);
    const [sigma, lead, k, ell] = [x.plus(y), b.minus(a), C.times(2).plus(B), network.dL];
    const proof = new Proof("Theorem 1", [...hypotheses, ...ON_THE_FACE, atLeast(lead, 0)]);

    const free = A.minus(C.times(sigma));
    const otherChain = ell.neg().minus(A.plus(C).times(sigma));
    const table: [Decimal, Decimal][] = [
      [hx, free.minus(a).minus(B.times(y))],
      [hy, free.minus(b).minus(B.times(x))],
      [H, free.minus(a.times(x)).minus(b.times(y))],
      [atZero[0], ell.neg().minus(C.times(sigma)).minus(b.times(x)).minus(a.times(y))],
      [atZero[1], otherChain],
      [atZero[2], otherChain],
      [atZero[3], B.plus(C).times(sigma).neg()],
      [atZero[4], B.plus(C).times(sigma).neg()],
    ];
    proof.show("the table of fields", all(table.map((row) => equal(...row))), { from: [] });

    const exchange = (city: number): number => [0, 1, 3, 2][city];
    const mirror = fieldsOn(reference, { ...network, d: (p, q) => network.d(exchange(p), exchange(q)) }, y, x);
    proof.show("the symmetry", all([equal(mirror.hx, hy), equal(mirror.hy, hx), equal(mirror.H, H)]), { from: [] });

    proof.show("1: the difference of the fields", equal(hx.minus(hy), B.times(x.minus(y)).plus(lead)));
    proof.show("1: the leader keeps the lead", implies([atLeast(x, y)], atLeast(hx.minus(hy), lead)));

    const s = reference.lemma3(network, DIGITS);
    proof.show("2: the leader's field starts positive", above(at(s, s).hx, 0));

    // The field is affine, so its change in a unit of time at the velocities γ·h is its derivative.
    const [slopeX, slopeY, L] = [real("slope x"), real("slope y"), real("L")];
    const change = at(x.plus(slopeX.times(hx)), y.plus(slopeY.times(hy))).hx.minus(hx);
    const derivative = C.times(slopeX).times(hx).plus(B.plus(C).times(slopeY).times(hy)).neg();
    const differentiated = proof.show("3: the derivative of the leader's field", equal(change, derivative), {
      from: [],
    });
    const signs = proof.show("3: B and C are positive", all([above(B, 0), above(C, 0)]));
    const slopes = [atMost(0, slopeX, L), atMost(0, slopeY, L), atMost(hy, hx), atLeast(hx, 0)];
    proof.show("3: the bound on the derivative", implies(slopes, atLeast(change, k.times(L).times(hx).neg())), {
      from: [differentiated, signs],
      hiding: [change, hx, hy, B],
    });

    for (const field of atZero) proof.show("4: a neuron at 0 is pushed outward", atMost(field, 0));
    proof.show("4: the neuron at 1 is pushed outward", all([atLeast(H, hx), atLeast(H, hy)]));

    proof.show("5: without a rival the leader rises", atLeast(at(x, ZERO).hx, 1));
    proof.show("5: against a leader at 1 the rival falls", atMost(at(ONE, y).hy, C.neg()));

    const onDiagonal = at(x, x);
    const rest = [equal(lead, 0), equal(onDiagonal.hx, 0)];
    proof.show("6: on a tie the fields are equal", implies([equal(lead, 0)], equal(onDiagonal.hx, onDiagonal.hy)));
    proof.show("6: the run rests inside the face", implies(rest, all([below(0, x, 1), equal(k.times(x), A.minus(a))])));
    return [proof];
  },
);

const eulerStep = theorem(
  {
    id: "theorem-1-euler",
    statement:
      "If dt·L·(2C + B) < 1, an Euler step with the piecewise-linear activation keeps what the proof of Theorem 1 needs: " +
      "the six pinned neurons stay, the leader does not fall and keeps its lead, and its field stays positive. " +
      "With dt = 0.01 and u0 = 0.3, the condition holds for every C up to 18.",
    range:
      "All distances, every C > 0, every such dt and u0, and every point of the face at which the leader has a positive field.",
    leftToProse: "The limit of the steps, and the same argument for tanh, which Z3 has no theory of.",
  },
  (reference) => {
    const { network, hypotheses } = unknownNetwork(reference, SIZE);
    const { B, C } = network.scaled;
    const { a, b } = costs(network);
    const [dt, u0, rate] = [real("dt"), real("u0"), real("dt·L")];
    const k = C.times(2).plus(B);
    const { H, atZero, hx, hy } = fieldsOn(reference, network, x, y);
    // L = 1/(2·u0) is the slope of the activation.
    const step = [above(dt, 0), above(u0, 0), equal(rate.times(u0).times(2), dt)];
    const [isShort, leads, rises] = [below(rate.times(k), 1), atLeast(x, y), above(hx, 0)];
    const start = [...hypotheses, ...ON_THE_FACE, atLeast(b, a), leads];
    const proof = new Proof("Euler's step", [...start, ...step, isShort, rises]);

    const before = face(x, y);
    const h = [H, ...atZero, hx, hy];
    const { state: after } = reference.eulerStep(network, before, { activation: "linear", u0, dt }, DIGITS);
    const moves = tabulate(8, (neuron): Formula => {
      const moved = before[neuron].plus(rate.times(h[neuron])).clamp(0, 1);
      return proof.show("the step of one neuron", equal(after[neuron], moved), { from: step, hiding: [h[neuron]] });
    });
    const signs = [
      atLeast(H, hx),
      atLeast(hx, hy),
      above(B, 0),
      above(C, 0),
      ...atZero.map((field) => atMost(field, 0)),
    ];
    const known = [
      ...signs.map((sign) => proof.show("the signs of the fields", sign, { from: start })),
      proof.show("the step goes forward", above(rate, 0), { from: step }),
      ...ON_THE_FACE,
      leads,
      rises,
    ];
    const hiding = [...after, ...h, B];
    for (const neuron of tabulate(6, (index) => index)) {
      proof.show("a pinned neuron stays", equal(after[neuron], before[neuron]), {
        from: [...known, moves[neuron]],
        hiding,
      });
    }
    const [nextX, nextY] = after.slice(6);
    const from = [...known, moves[6], moves[7]];
    proof.show("the leader keeps its lead", all([atMost(0, nextY, nextX, 1), atMost(x, nextX)]), { from, hiding });

    const next = fieldsOn(reference, network, nextX, nextY).hx;
    const drop = C.times(nextX.minus(x)).plus(B.plus(C).times(nextY.minus(y)));
    const furthest = all([atMost(nextX.minus(x), rate.times(hx)), atMost(nextY.minus(y), rate.times(hx))]);
    const facts = [
      proof.show("the next field", equal(next, hx.minus(drop)), { from: [], hiding: [nextX, nextY] }),
      proof.show("neither rises by more than dt·L·hx", furthest, { from, hiding }),
    ];
    proof.show("the leader's field stays positive", above(next, 0), {
      from: [...facts, signs[2], signs[3], rises, isShort],
      hiding: [next, ...hiding],
    });

    const defaults = [equal(dt, DEFAULT_DT), equal(u0, DEFAULT_U0), atMost(C, 18)];
    proof.show("the default step", implies(defaults, isShort), { from: [...hypotheses, ...step] });
    return [proof];
  },
);

const otherParameters = theorem(
  {
    id: "theorem-1-other-parameters",
    statement:
      "With β = C·N′ − C, the signs that the proof of Theorem 1 needs hold for any parameters with " +
      "β ≤ min(A, B), max(a, b) ≤ B and C + min(a, b) < β, from any start 0 < s < (β − min(a, b))/(2C + B) (Remark 6).",
    range: "All distances, every C > 0, every D ≥ 0, and every A, B and N′ that meet the conditions.",
    leftToProse: "The same analysis as for Theorem 1.",
  },
  (reference) => {
    const { network: paper, distances } = unknownNetwork(reference, SIZE);
    const network = withUnknownParameters(paper);
    const { A, B, C, D, bias } = network.scaled;
    const { a, b } = costs(network);
    const [beta, s] = [bias.minus(C), real("s")];
    const at = (first: Decimal, second: Decimal): FaceFields => fieldsOn(reference, network, first, second);
    const { H, atZero, hx, hy } = at(x, y);
    const proof = new Proof("Remark 6", [
      ...[D, ...distances].map((value) => atLeast(value, 0)),
      ...ON_THE_FACE,
      above(C, 0),
      atMost(beta, A),
      atMost(beta, B),
      atMost(a, b, B),
      below(C.plus(a), beta),
      below(0, s.times(C.times(2).plus(B)), beta.minus(a)),
    ]);
    proof.show("1: the leader keeps the lead", implies([atLeast(x, y)], atLeast(hx.minus(hy), b.minus(a))));
    proof.show("2: the leader's field starts positive", above(at(s, s).hx, 0));
    for (const field of atZero) proof.show("4: a neuron at 0 is pushed outward", atMost(field, 0));
    proof.show("4: the neuron at 1 is pushed outward", atLeast(H, hx));
    proof.show("5: the limits", all([above(at(x, ZERO).hx, 0), below(at(ONE, y).hy, 0)]));
    return [proof];
  },
);

export const FOUR_CITY_THEOREMS: readonly Theorem[] = [lemma3, remark8, theorem1, eulerStep, otherParameters];
