/**
 * The errata of docs/theory/errata.md that are algebraic, and the flat valley. For each, the solver finds a
 * counterexample to the printed statement, and the reference confirms it with its ordinary exact numbers.
 */

import type { Decimal } from "decimal.js";
import type { Network, Real } from "../../../model/network.js";
import { grid } from "../../../properties/grid.js";
import { solveLinear } from "../../../reference/linear-algebra.js";
import type { ExactNetwork } from "../../../reference/paper/parameters.js";
import { isStable } from "../../../reference/paper/stability.js";
import { fourCityNetwork } from "../../../reference/paper/two-opt.js";
import * as numbers from "../definitions.js";
import { ProofError, type Theorem } from "../proof.js";
import { DIGITS, distanceName, type Reference, type Size, sizeName, unknownNetwork } from "../symbolic.js";
import { above, all, any, below, equal, type Formula, implies, not, real } from "../terms.js";

/** A network, over terms for the solver or over exact numbers for the reference. */
interface Setting {
  readonly reference: Reference;
  readonly network: ExactNetwork;
  /** The further unknowns of a counterexample, or the values that the solver has found for them. */
  readonly v: readonly Decimal[];
}

interface Counterexample {
  readonly id: string;
  readonly statement: string;
  readonly size: Size;
  /** How many further unknowns it has. Default: none. */
  readonly unknowns?: number;
  /** What the solver is asked to satisfy. */
  wanted(setting: Setting): readonly Formula[];
  /** Whether the values found are a counterexample, by the reference's exact numbers. */
  confirmed(setting: Setting): boolean;
}

const TWO_CHAINS = { n: 4, K: 2 };
/** The solver's values are cut to 20 places, so a difference that must survive the cut is asked to be this large. */
const MARGIN = 0.01;

function counterexample({ id, statement, size, unknowns = 0, wanted, confirmed }: Counterexample): Theorem {
  return {
    id,
    statement,
    range: `One counterexample, with ${sizeName(size)}.`,
    async check(reference, solver) {
      const { network, distances, hypotheses } = unknownNetwork(reference, size);
      const attained = [network.dL, network.dU].map((end) => any(distances.map((distance) => equal(distance, end))));
      const names = numbers.tabulate(unknowns, (k) => `v${k}`);
      const goals = wanted({ reference, network, v: names.map(real) });
      const values = await solver.solve(all([...hypotheses, ...attained, ...goals]));
      if (values === undefined) throw new ProofError("The solver finds no counterexample.");

      const valueNamed = (name: string): string => values.get(name) ?? "0";
      const found: Network<Real> = {
        distances: grid(size.n, size.n, (x, y) => valueNamed(distanceName(x, y))),
        chains: size.K,
        C: valueNamed("C"),
      };
      const v = names.map((name) => numbers.exact(valueNamed(name)));
      const given = ["C", ...[...values.keys()].filter((name) => /^d\d/.test(name)).sort()];
      const written = given.map((name) => `${name} = ${short(valueNamed(name))}`).join(", ");
      const text = v.length > 0 ? `${written}, and v = (${v.map(short).join(", ")})` : written;
      if (!confirmed({ reference: numbers, network: numbers.exactNetwork(found), v })) {
        throw new ProofError(`The reference does not confirm the counterexample ${text}.`);
      }
      return `The solver found ${text}.`;
    },
  };
}

function short(value: string | Decimal): string {
  const rounded = numbers.exact(value).toSignificantDigits(6);
  return rounded.eq(value) ? `${rounded}` : `${rounded}…`;
}

/** A counterexample in which each of some quantities is positive, where the printed statement says that it is not. */
function positive(
  quantities: (setting: Setting) => readonly Decimal[],
  { wanted = () => [], confirmed = () => true }: Partial<Pick<Counterexample, "wanted" | "confirmed">> = {},
): Pick<Counterexample, "wanted" | "confirmed"> {
  return {
    wanted: (setting) => [...quantities(setting).map((quantity) => above(quantity, MARGIN)), ...wanted(setting)],
    confirmed: (setting) => quantities(setting).every((quantity) => quantity.gt(MARGIN / 2)) && confirmed(setting),
  };
}

function vertex({ reference, network: { n, m } }: Setting, entries: readonly number[]): Decimal[] {
  return reference.tabulate(n * m, (k) => (entries[Math.floor(k / n)] === k % n ? reference.ONE : reference.ZERO));
}

/** The paper's parameters, but for N′ = m. */
function withPrintedCount(network: ExactNetwork): ExactNetwork {
  return { ...network, scaled: { ...network.scaled, bias: network.scaled.C.times(network.m) } };
}

/** Eq 11 as printed, in its A term or in its D term: the weight between two neurons, with the sign turned. */
function printedInhibition(network: ExactNetwork, term: "A" | "D", p: number, q: number): Decimal {
  const { n, m, d, couple, scaled } = network;
  const [x, i, y, j] = [p % n, Math.floor(p / n), q % n, Math.floor(q / n)];
  const others = numbers
    .scaledWeight({ ...network, scaled: { ...scaled, [term]: scaled.C.times(0) } }, x, i, y, j)
    .neg();
  if (term === "A") return x === y && i !== j ? others.plus(scaled.A.times(x === couple(x) ? 2 : 1)) : others;
  const toNext = d(couple(y), x).times(Number(j === (i + 1) % m));
  const toPrevious = d(couple(x), y).times(Number(i === (j + 1) % m));
  return others.plus(scaled.D.times(toNext.plus(toPrevious)));
}

/** By how much the penalty sum of Eq 9 exceeds the energy that the printed weights give to a vertex. */
function lostEnergy(setting: Setting, term: "A" | "D", entries: readonly number[]): Decimal {
  const { reference, network } = setting;
  const on = entries.map((x, i) => i * network.n + x);
  const inhibition = reference.sum(on.flatMap((p) => on.map((q) => printedInhibition(network, term, p, q))));
  const printed = inhibition.times("0.5").minus(network.scaled.bias.times(on.length));
  return reference.penaltyEnergy(network, vertex(setting, entries), DIGITS).minus(printed);
}

/** The fields at the start of Theorem 1. */
function startingFields(setting: Setting, network: ExactNetwork = setting.network): Decimal[] {
  const s = setting.reference.lemma3(setting.network, DIGITS);
  return setting.reference.field(network, vertex(setting, [0]).with(6, s).with(7, s), DIGITS);
}

/** 1 at the first neuron, and 0 at the others. */
function firstUnit(count: number): number[] {
  return numbers.tabulate(count, (k) => Number(k === 0));
}

const ERRATA: readonly Counterexample[] = [
  {
    id: "eq-9-c-term",
    statement: "With n − K in the place of N′, as Eq 9 prints it, a tour is not stable.",
    size: TWO_CHAINS,
    ...positive((s) => [s.reference.field(withPrintedCount(s.network), vertex(s, [0, 2]), DIGITS)[0].neg()], {
      confirmed: (s) =>
        isStable(s.network, vertex(s, [0, 2])) && !isStable(withPrintedCount(s.network), vertex(s, [0, 2])),
    }),
  },
  {
    id: "eq-11-a-term",
    statement:
      "With the printed A term of Eq 11, a chain that is entered by both its ends has less energy than Eq 9 gives it.",
    size: TWO_CHAINS,
    ...positive((setting) => [lostEnergy(setting, "A", [0, 1])]),
  },
  {
    id: "eq-11-d-term",
    statement: "With the printed D term of Eq 11, a tour does not have the energy that Eq 9 gives it.",
    size: { n: 5, K: 2 },
    ...positive((setting) => [lostEnergy(setting, "D", [0, 2, 4])]),
  },
  {
    id: "eq-13-range",
    statement:
      "If dL is the least of all distances, as Eq 13 prints it, then it is 0, and B is smaller than it should be.",
    size: TWO_CHAINS,
    ...positive(({ reference, network: { scaled, K, m, dU } }) => [
      scaled.B.minus(reference.paperSetting(scaled.C, K, m, reference.ZERO, dU).scaled.B),
    ]),
  },
  {
    id: "algorithm-1-gain",
    statement: "The gain that Algorithm 1 prints is positive for a swap that makes the tour longer.",
    size: { n: 4, K: 0 },
    ...positive(({ reference, network: { d } }) => {
      const length = (tour: number[]): Decimal => reference.tourLength(grid(4, 4, d), tour);
      return [d(0, 3).plus(d(1, 2)).minus(d(0, 2)).minus(d(1, 3)), length([0, 2, 1, 3]).minus(length([0, 1, 2, 3]))];
    }),
  },
  {
    id: "lemma-1-blocks",
    statement: "With chains, blocks k and m − k of T⁻¹ are not equal. Here v is the first column of T⁻¹.",
    size: { n: 4, K: 1 },
    unknowns: 12,
    // The network is given, since a search for it and for a column of its inverse at once does not finish.
    wanted: ({ reference, network, v }) => [
      equal(1, real("C"), network.d(0, 2), network.d(2, 3)),
      equal(0, network.d(0, 3), network.d(1, 2), network.d(1, 3)),
      ...reference.scaledWeightsTimes(network, v).map((entry, k) => equal(entry, firstUnit(12)[k])),
      any([0, 1, 2, 3].map((x) => not(equal(v[4 + x], v[8 + x])))),
    ],
    confirmed: ({ network }) => {
      const unit = firstUnit(12).map((entry) => [numbers.exact(entry)]);
      const column = solveLinear(numbers.scaledWeights(network), unit, DIGITS)?.flat();
      return column !== undefined && [0, 1, 2, 3].some((x) => !column[4 + x].eq(column[8 + x]));
    },
  },
  {
    id: "proposition-1-sign",
    statement: "The solution of T·v = bias, which the proof of Proposition 1 prints, is no equilibrium.",
    size: TWO_CHAINS,
    ...positive(({ reference, network }) =>
      reference.field(network, Array(8).fill(reference.lemma3(network, DIGITS).neg()), DIGITS),
    ),
  },
  {
    id: "lemma-2-definite",
    statement:
      "Lemma 2 asks for a positive definite matrix, and the matrix X to which Lemma 3 applies it has vᵀXv < 0.",
    size: TWO_CHAINS,
    unknowns: 4,
    ...positive(({ reference: { dot, scaledSaddleMatrix }, network, v }) => [
      dot(
        v,
        scaledSaddleMatrix(network).map((row) => dot(row, v)),
      ).neg(),
    ]),
  },
  {
    id: "lemma-3-singular",
    statement: "Lemma 3 takes its matrix X to have an inverse, but X can take the vector (1, 1, −1, −1) to 0.",
    size: TWO_CHAINS,
    wanted: ({ reference, network }) =>
      reference.scaledSaddleMatrix(network).map((row) => equal(row[0].plus(row[1]), row[2].plus(row[3]))),
    confirmed: ({ network }) => numbers.saddleByProposition1(network, DIGITS) === undefined,
  },
  {
    id: "theorem-1-sign",
    statement: "With −C·N′ in the field, as the proof of Theorem 1 prints it, the neuron at 1 is pushed inward.",
    size: TWO_CHAINS,
    ...positive((setting) => {
      const { network } = setting;
      const printed = { ...network, scaled: { ...network.scaled, bias: network.scaled.bias.neg() } };
      return [startingFields(setting)[0], startingFields(setting, printed)[0].neg()];
    }),
  },
  {
    id: "theorem-1-inequality",
    statement: "When the inequality that the proof of Theorem 1 prints holds, the network ends on the other tour.",
    size: TWO_CHAINS,
    ...positive(
      (setting) => {
        const [{ d }, h] = [setting.network, startingFields(setting)];
        return [d(0, 3).plus(d(1, 2)).minus(d(0, 2)).minus(d(1, 3)), h[7].minus(h[6])];
      },
      { confirmed: ({ network }) => `${fourCityNetwork(network)}` === "0,1,3,2" },
    ),
  },
  {
    id: "flat-valley",
    statement:
      "With the paper's parameters and no chains, a point v inside a face of the cube is stable, and is no tour. " +
      "The search is of the states whose second and fourth positions are empty.",
    size: { n: 4, K: 0 },
    unknowns: 16,
    wanted: ({ reference, network, v }) => {
      const isEmpty = (k: number): boolean => Math.floor(k / 4) % 2 === 1;
      const state = v.map((output, k) => (isEmpty(k) ? reference.ZERO : output));
      const [h, T] = [reference.field(network, state, DIGITS), reference.scaledWeights(network)];
      const inside = state.map((output) => below(0, output, 1));
      // A neuron on the border is pushed outward. Those inside have no field, and the energy is flat between them.
      return [
        ...v.flatMap((output, k) => (isEmpty(k) ? equal(output, 0) : [])),
        ...state.map((output, k) =>
          any([
            all([equal(output, 0), below(h[k], 0)]),
            all([equal(output, 1), above(h[k], 0)]),
            all([inside[k], equal(h[k], 0)]),
          ]),
        ),
        ...grid(16, 16, (p, q) => implies([inside[p], inside[q]], equal(T[p][q], T[p][p]))).flat(),
        any(inside),
        equal(real("C"), 1),
      ];
    },
    confirmed: ({ network, v }) => isStable(network, v) && numbers.tourOf(network, v) === undefined,
  },
];

export const COUNTEREXAMPLES: readonly Theorem[] = ERRATA.map(counterexample);
