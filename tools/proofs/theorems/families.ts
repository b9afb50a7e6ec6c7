/** The textbook families: their fields and energies, and Theorems D, E and F of docs/theory/stability.md. */

import type { Decimal } from "decimal.js";
import { FAMILY_PARAMETERS, type TextbookFamily } from "../../../model/families.js";
import type { Matrix } from "../../../model/network.js";
import { grid, mapGrid } from "../../../properties/grid.js";
import { tabulate } from "../../../reference/arithmetic.js";
import type { ExactFamily } from "../../../reference/extensions/families.js";
import { Proof, ProofError, type Theorem, theorem } from "../proof.js";
import { allTours, DIGITS, type Reference, unknownNetwork, withUnknownParameters } from "../symbolic.js";
import { above, all, any, atLeast, atMost, below, constant, equal, implies, not, real, total } from "../terms.js";
import { isMinusGradient } from "./energy.js";

const CITIES = [3, 4, 5];
const RANGE = "All real parameters, distances and outputs, for 3 to 5 cities.";
const LARGER = "Networks of more cities.";
const [A, B, C, D, F, penalty] = ["A", "B", "C", "D", "F", "penalty"].map(real);

/** A network of the family on unknown distances. Its parameters are unknowns too, unless they are given. */
function unknownFamily(
  reference: Reference,
  family: TextbookFamily,
  n: number,
  given: Readonly<Record<string, Decimal>> = {},
): ExactFamily {
  const parameters = Object.fromEntries(FAMILY_PARAMETERS[family].map((name) => [name, given[name] ?? real(name)]));
  return { family, parameters, n, d: grid(n, n, unknownNetwork(reference, { n, K: 0 }).network.d), scale: constant(1) };
}

function unknownOutputs(n: number): Decimal[][] {
  return grid(n, n, (x, i) => real(`v${x}${i}`));
}

function toursOf(reference: Reference, n: number): { tour: readonly number[]; v: Matrix<Decimal> }[] {
  const tours = allTours(unknownNetwork(reference, { n, K: 0 }).network);
  return tours.map((tour) => ({ tour, v: grid(n, n, (x, i) => constant(Number(tour[i] === x))) }));
}

function followsItsEnergy(reference: Reference, network: ExactFamily): string {
  const { n } = network;
  const v = unknownOutputs(n);
  const energy = (outputs: readonly Decimal[]): Decimal =>
    reference.scaledFamilyEnergy(
      network,
      grid(n, n, (x, i) => outputs[x * n + i]),
    );
  return isMinusGradient(reference.scaledFamilyField(network, v).flat(), energy, v.flat());
}

const gradient = theorem(
  {
    id: "families-gradient",
    statement:
      "The field is minus the gradient of the energy for `hopfield-tank`, for `sum-to-one`, and for `general` with f = g. " +
      "On states of 0 and 1, a `qubo` has the energy of the `sum-to-one` network whose field it has. " +
      "In every family, the field changes with the outputs as the weights say.",
    range: RANGE,
    leftToProse: LARGER,
  },
  (reference) =>
    CITIES.map((n) => {
      const proof = new Proof(`n = ${n}`, []);
      for (const family of ["hopfield-tank", "sum-to-one", "general"] as const) {
        proof.show(family, followsItsEnergy(reference, unknownFamily(reference, family, n, { g: real("f") })));
      }

      const [v, qubo] = [unknownOutputs(n), unknownFamily(reference, "qubo", n)];
      const general = {
        ...qubo,
        family: "general",
        parameters: reference.coefficientsOf("qubo", qubo.parameters),
      } as const;
      const excess = (state: Matrix<Decimal>): Decimal =>
        reference.scaledFamilyEnergy(general, state).minus(reference.scaledFamilyEnergy(qubo, state));
      // Σv·(1 − v) is 0 on every state of 0 and 1.
      const between = total(v.flat().map((output) => output.minus(output.times(output))));
      const empty = mapGrid(v, () => constant(0));
      proof.show("qubo", equal(excess(v), excess(empty).plus(between.times(penalty).times(2))));

      const network = unknownFamily(reference, "general", n);
      const [h, bias] = [v, empty].map((state) => byPosition(reference.scaledFamilyField(network, state)));
      const products = reference.familyWeights(network, DIGITS).map((row) => reference.dot(row, byPosition(v)));
      proof.show("the weights", all(products.map((product, k) => equal(h[k], product.plus(bias[k])))));
      return proof;
    }),
);

/** A state as a vector, in which neuron (x, i) has the index i·n + x. */
function byPosition(v: Matrix<Decimal>): Decimal[] {
  return grid(v.length, v.length, (i, x) => v[x][i]).flat();
}

const forward: Theorem = {
  id: "forward-is-no-gradient",
  statement: "The field of `sum-to-one-forward` is not minus the gradient of its energy.",
  range: "One counterexample, with 3 cities.",
  async check(reference, solver) {
    const network = unknownFamily(reference, "sum-to-one-forward", 3, { A: constant(1), D: constant(1) });
    const unit = { ...network, d: grid(3, 3, (x, y) => constant(Number(x !== y))) };
    const answer = await solver.decide(not(followsItsEnergy(reference, unit)));
    if (answer !== "sat") throw new ProofError(`The search for a counterexample gives ${answer}.`);
    return undefined;
  },
};

const tourEnergy = theorem(
  {
    id: "families-tour-energy",
    statement:
      "A tour of length L has the energy C·sigma²/2 + D·L in `hopfield-tank`, D·L in `sum-to-one`, " +
      "D·L/2 in `sum-to-one-forward`, and L in a `qubo`. In `general` it has (f + g)·L/2, plus a term that all tours share.",
    range: "Every tour, and all real parameters and distances, for 3 to 5 cities.",
    leftToProse: LARGER,
  },
  (reference) =>
    CITIES.map((n) => {
      const proof = new Proof(`n = ${n}`, []);
      const sigma = real("sigma");
      const lines: [TextbookFamily, slope: Decimal, offset?: Decimal][] = [
        ["hopfield-tank", D, C.times(sigma).times(sigma).times(0.5)],
        ["sum-to-one", D, constant(0)],
        ["sum-to-one-forward", D.times(0.5), constant(0)],
        ["qubo", constant(1), constant(0)],
        ["general", real("f").plus(real("g")).times(0.5)],
      ];
      for (const [family, slope, offset] of lines) {
        const network = unknownFamily(reference, family, n);
        const rests = toursOf(reference, n).map(({ tour, v }) => {
          const length = total(tour.map((x, i) => network.d[x][tour[(i + 1) % n]]));
          return reference.scaledFamilyEnergy(network, v).minus(slope.times(length));
        });
        proof.show(family, all(rests.map((rest) => equal(rest, offset ?? rests[0]))));
      }
      return proof;
    }),
);

const hopfieldTank = theorem(
  {
    id: "hopfield-tank-is-the-classic-network",
    statement:
      "The field of `hopfield-tank` is that of the paper's network without chains, with N′ = n + sigma. " +
      "So what `audit` proves of the one holds for the other.",
    range: RANGE,
    leftToProse: LARGER,
  },
  (reference) =>
    CITIES.map((n) => {
      const paper = withUnknownParameters(unknownNetwork(reference, { n, K: 0 }).network);
      const classic = { ...paper, scaled: { ...paper.scaled, bias: C.times(real("sigma").plus(n)) } };
      const v = unknownOutputs(n);
      const h = byPosition(reference.scaledFamilyField(unknownFamily(reference, "hopfield-tank", n), v));
      const proof = new Proof(`n = ${n}`, []);
      proof.show(
        "the fields",
        all(reference.scaledField(classic, byPosition(v)).map((field, k) => equal(field, h[k]))),
      );
      return proof;
    }),
);

const sumToOne = theorem(
  {
    id: "sum-to-one",
    statement:
      "In `sum-to-one`, the field at a neuron is A + B − F/2 − κ·v − A·r − B·s + μ − links, which is ±F/2 − links on a tour (Theorem D). " +
      "From this form, the inequalities of Theorem E give each algebraic step of its proof.",
    range: `${RANGE} The steps of Theorem E hold for any number of cities.`,
    leftToProse: "The counting of rows and columns that joins the steps of Theorem E.",
  },
  (reference) => {
    const [alpha, beta] = [A, B].map((weight) => weight.minus(F.times(0.5)));
    const kappa = alpha.plus(beta);
    const form = (v: Decimal, r: Decimal, s: Decimal, mu: Decimal, links: Decimal): Decimal =>
      total([alpha, B, mu]).minus(total([kappa.times(v), A.times(r), B.times(s), links]));

    const forms = CITIES.map((n) => {
      const [network, v] = [unknownFamily(reference, "sum-to-one", n), unknownOutputs(n)];
      const linksAt = (state: Matrix<Decimal>, x: number, i: number): Decimal =>
        D.times(total(network.d[x].map((d, y) => d.times(state[y][(i + 1) % n].plus(state[y][(i + n - 1) % n])))));
      const mu = C.times(constant(n).minus(total(v.flat())));
      const proof = new Proof(`n = ${n}`, []);
      const anywhere = mapGrid(reference.scaledFamilyField(network, v), (h, x, i) => {
        const [r, s] = [v[x], v.map((row) => row[i])].map((line) => total(line).minus(v[x][i]));
        return equal(h, form(v[x][i], r, s, mu, linksAt(v, x, i)));
      });
      proof.show("the field", all(anywhere.flat()));
      const onTours = toursOf(reference, n).map(({ v: tour }) =>
        mapGrid(reference.scaledFamilyField(network, tour), (h, x, i) =>
          equal(h, F.times(tour[x][i].minus(0.5)).minus(linksAt(tour, x, i))),
        ),
      );
      proof.show("the field on a tour", all(onTours.flat(2)));
      return proof;
    });

    // The field is linear in the parameters, so they may be measured in units of F.
    const [v, r, s, mu, links, ell, pull] = ["v", "r", "s", "mu", "links", "ell", "2 D dU"].map(real);
    const h = form(v, r, s, mu, links);
    const weights = [equal(F, 1), below(A, F), below(B, F), below(ell, alpha), below(ell, beta), atLeast(ell, 0)];
    const neuron = [atMost(0, v, 1), atLeast(r, 0), atLeast(s, 0), atLeast(links, 0)];
    const ellIs = [atLeast(pull, 0), equal(ell.times(kappa), pull.times(kappa.plus(alpha)))];
    const proof = new Proof("Theorem E", [...weights, ...neuron, ...ellIs]);
    const from = [...weights, ...neuron];
    const trades = [form(v.plus(1), r.minus(1), s, mu, links), form(v.plus(1), r, s.minus(1), mu, links)];
    proof.show("1: a trade within a line curves down", all(trades.map((traded) => above(traded, h))), { from });
    const isHeld = [above(v, 0), atLeast(h, 0)];
    const beside = [
      implies([atLeast(r, 1)], all([atMost(kappa.times(v), beta), below(v, 1), below(s, 1)])),
      implies([atLeast(s, 1)], all([atMost(kappa.times(v), alpha), below(v, 1)])),
    ];
    proof.show("2: beside a neuron at 1", implies([...isHeld, atMost(mu, 0)], all(beside)), { from });
    const fullest = atMost(kappa.times(v.plus(s).minus(1)), alpha.plus(mu));
    proof.show("3: the sum of a column", implies([...isHeld, atLeast(s, 1)], fullest), { from });
    const sum = real("S");
    const bounded = [atLeast(mu, 0), atMost(kappa.times(sum.minus(1)), alpha.plus(mu))];
    proof.show("3: the links", implies(bounded, atMost(pull.times(sum), ell.plus(mu))), {
      from: [...weights, ...ellIs],
    });
    const isLight = atMost(links, ell.plus(mu));
    proof.show("4: a neuron alone rises", implies([isLight, equal(0, r, s)], above(h, 0)), { from });
    proof.show("5: the crossing rises", implies([isLight, equal(v, 0), atMost(r.plus(s), 1)], above(h, 0)), { from });
    return [...forms, proof];
  },
);

const qubo = theorem(
  {
    id: "qubo",
    statement:
      "A state of a `qubo` with two neurons on in one row or column holds a state that has none, and whose energy is no greater. " +
      "If that state is a tour, its energy is less. A state that leaves out k cities and k positions has the energy 2k·penalty + L. " +
      "These are the steps of Theorem F.",
    range: "Every state of 0 and 1, every penalty above 0, and all distances, for 3 cities.",
    leftToProse: "More cities, which Theorem F covers, and its bounds for instances that are too large to solve.",
  },
  (reference) => {
    const n = 3;
    const network = unknownFamily(reference, "qubo", n);
    const states = tabulate(2 ** (n * n), (bits) => {
      const on = grid(n, n, (x, i) => ((bits >> (x * n + i)) & 1 ? [{ x, i }] : [])).flat(2);
      const isMatching = on.every((p) => on.every((q) => p === q || (p.x !== q.x && p.i !== q.i)));
      const v = grid(n, n, (x, i) => constant((bits >> (x * n + i)) & 1));
      return { bits, on, isMatching, energy: reference.scaledFamilyEnergy(network, v) };
    });
    const goals = states.map(({ bits, on, isMatching, energy }) => {
      if (!isMatching) {
        const held = states.filter((other) => other.isMatching && (other.bits & bits) === other.bits);
        return any(held.map((other) => (other.on.length === n ? below : atMost)(other.energy, energy)));
      }
      const length = total(on.flatMap((p) => on.flatMap((q) => (q.i === (p.i + 1) % n ? network.d[p.x][q.x] : []))));
      return equal(energy, penalty.times(2 * (n - on.length)).plus(length));
    });
    const proof = new Proof("n = 3", [above(penalty, 0), ...network.d.flat().map((d) => atLeast(d, 0))]);
    for (const goal of goals) proof.show("one state", goal);
    return [proof];
  },
);

export const FAMILY_THEOREMS: readonly Theorem[] = [gradient, forward, tourEnergy, hopfieldTank, sumToOne, qubo];
