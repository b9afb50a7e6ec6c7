// Mutants that compute a wrong number.

import type { Term } from "../cause.js";
import {
  type ArithmeticOperation,
  build,
  CORRECT,
  clamped,
  type DenseSubject,
  denseSubject,
  type ModelTerms,
  type Pair,
  toNext,
  toPrevious,
} from "./model-terms.js";
import type { Mutant } from "./mutant.js";

/** The four terms of −T, whose weights are A, B, C and D. */
export const TERM_NAMES = ["row penalty", "column penalty", "global penalty", "distance term"] as const;

const WITH_BIAS: readonly ArithmeticOperation[] = ["field", "energy", "saddle", "step"];
const WITH_T: readonly ArithmeticOperation[] = ["weights", ...WITH_BIAS];
const ALL: readonly ArithmeticOperation[] = ["parameters", ...WITH_T];

/** The operations in which each term is used. Default: those that use T. */
const USED_IN: Partial<Record<keyof ModelTerms, readonly ArithmeticOperation[]>> = {
  ranged: ALL,
  parameters: ALL,
  given: ALL,
  bias: WITH_BIAS,
  index: ["weights"],
  energy: ["energy"],
  saddleSide: ["saddle"],
  step: ["step"],
  update: ["step"],
  transposed: ["field", "energy", "step"],
};

/** What a finding calls a change of each term. Default: `other`. */
const TERM_OF: Partial<Record<keyof ModelTerms, Term>> = {
  A: "a",
  B: "b",
  C: "c",
  D: "f",
  rowWeight: "a",
  columnWeight: "b",
  globalWeight: "c",
  distanceWeight: "f",
  bias: "beta",
  index: "layout",
  transposed: "layout",
  step: "activation",
  update: "update",
};

/** The mutants whose findings name something else than the term that they change. */
const OWN_TERM: Readonly<Record<string, Term>> = {
  "next-only": "g",
  "no-wrap-around": "wrap-around",
  "wrap-at-n": "wrap-around",
  "a-includes-own": "s",
  "b-includes-own": "s",
  "zero-diagonal": "s",
  "n-prime-from-n": "beta",
  "step-with-decay": "leak",
  "step-on-output": "integrator",
  "step-frozen-border": "integrator",
  "distances-not-divided": "normalise",
  "given-d-divided": "normalise",
};

/** A mutant in which terms of the model are replaced. */
export interface FormulaMutant extends Mutant {
  readonly changes: Partial<ModelTerms>;
  readonly term: Term;
}

/** The paper's errata, the faults of public implementations, and each term of the field left out or rescaled. */
export function formulaMutants(): FormulaMutant[] {
  return [...errata(), ...parameterMistakes(), ...weightMistakes(), ...operationMistakes(), ...rescaledTerms()];
}

function mutant(id: string, description: string, changes: Partial<ModelTerms>): FormulaMutant {
  const changed = Object.keys(changes)[0] as keyof ModelTerms;
  const term = OWN_TERM[id] ?? TERM_OF[changed] ?? "other";
  return { id, description, ops: USED_IN[changed] ?? WITH_T, subject: denseSubject(changes), changes, term };
}

function errata(): FormulaMutant[] {
  return [
    mutant("eq-11-a-term", "the A term ignores the other end of a chain, as in the printed Eq 11", {
      A: ({ x, i, y, j, K, couple }) => (x === y && i !== j ? 1 + Number(K > 0 && x === couple(x)) : 0),
    }),
    mutant("eq-11-d-term", "the distance term runs backwards, as in the printed Eq 11", {
      D: (pair) => CORRECT.D({ ...pair, i: pair.j, j: pair.i }),
    }),
    mutant("eq-9-bias", "the bias is C·(n − K), as in the printed Eq 9 and 11, and not C·N′", {
      bias: ({ C }, { m }) => C * m,
    }),
    mutant("eq-13-range", "dL and dU include the diagonal, as in the printed Eq 13", {
      ranged: (_x, _y, coupled) => !coupled,
    }),
    mutant("saddle-sign", "the saddle solves T·v = bias, as in the printed proof of Proposition 1", {
      saddleSide: (bias) => -bias,
    }),
    mutant("bias-sign", "the bias has the wrong sign, as in the printed proof of Theorem 1", {
      bias: ({ C, nPrime }) => -C * nPrime,
    }),
  ];
}

function parameterMistakes(): FormulaMutant[] {
  return [
    mutant("classic-parameters", "the parameters for K = 0 are used with chains too", {
      parameters: (shape, ...rest) => CORRECT.parameters({ ...shape, K: 0 }, ...rest),
    }),
    mutant("chain-parameters", "the parameters of Eq 13 are used without chains too", {
      parameters: (shape, ...rest) => CORRECT.parameters({ ...shape, K: 1 }, ...rest),
    }),
    mutant("n-prime-from-n", "N′ is n + 3/C, and not n − K + 3/C", {
      parameters: (shape, ...rest) => CORRECT.parameters({ ...shape, m: shape.n }, ...rest),
    }),
    mutant("couples-in-range", "dL and dU include the distance between the ends of a chain", {
      ranged: (x, y) => x !== y,
    }),
    mutant("couple-distance", "the distance between the ends of a chain does not count as 0", {
      distance: ({ distances }, x, y) => (x === y ? 0 : distances[x][y]),
    }),
    mutant("diagonal-distance", "the diagonal of the distances does not count as 0", {
      distance: ({ distances }, x, y, coupled) => (coupled ? 0 : distances[x][y]),
    }),
    mutant("bias-n-squared", "the bias is C·n²", { bias: ({ C }, { n }) => C * n * n }),
  ];
}

function weightMistakes(): FormulaMutant[] {
  const adjacent = ({ i, j, m }: Pair): number => Number(j === (i + 1) % m) + Number(i === (j + 1) % m);
  return [
    mutant("next-only", "the distance term has only the next position", { D: toNext }),
    mutant("previous-only", "the distance term has only the previous position", { D: toPrevious }),
    mutant("no-wrap-around", "the last position is not linked to the first", {
      D: (pair) => CORRECT.D({ ...pair, m: pair.m + 1 }),
    }),
    mutant("wrap-at-n", "positions wrap round at n, and not at n − K", {
      D: (pair) => CORRECT.D({ ...pair, m: pair.n }),
    }),
    mutant("two-positions-once", "with two positions, only one of the two distance terms counts (Remark 4)", {
      D: (pair) => (pair.m === 2 ? toNext(pair) : CORRECT.D(pair)),
    }),
    mutant("element-wise-product", "the distance term is an element-wise product, and not a matrix product", {
      D: (pair) => (pair.x === pair.y ? adjacent(pair) * pair.d(pair.x, pair.i) : 0),
    }),
    mutant("distance-from-entrance", "the distance term leaves a chain by the end at which it was entered", {
      D: (pair) => adjacent(pair) * pair.d(pair.x, pair.y),
    }),
    mutant("lone-city-once", "a lone city gets A, and not 2A, when there are chains", {
      A: (pair) => Math.min(1, CORRECT.A(pair)),
    }),
    mutant("classic-a-twice", "a city gets 2A without chains too", { A: (pair) => CORRECT.A({ ...pair, K: 1 }) }),
    mutant("a-includes-own", "the A term includes the neuron's own position", {
      A: (pair) => CORRECT.A({ ...pair, j: -1 }),
    }),
    mutant("b-includes-own", "the B term includes the neuron itself", { B: ({ i, j }) => Number(i === j) }),
    mutant("zero-diagonal", "T's diagonal is 0, and not −C", { C: ({ x, i, y, j }) => Number(x !== y || i !== j) }),
    mutant("city-major", "neuron (x, i) has index x·m + i, and not i·n + x", { index: (x, i, { m }) => x * m + i }),
  ];
}

function operationMistakes(): FormulaMutant[] {
  return [
    mutant("energy-without-half", "the energy lacks its factor ½", {
      energy: (quadratic, linear) => -quadratic - linear,
    }),
    mutant("energy-with-constant", "the energy keeps the penalty sum's constant C·N′²/2", {
      energy: (quadratic, linear, parameters) =>
        CORRECT.energy(quadratic, linear, parameters) + (parameters.C * parameters.nPrime ** 2) / 2,
    }),
    mutant("step-unclamped", "the activation is not cut off at 0 and 1", {
      step: (v, h, dt, u0) => v + (dt * h) / (2 * u0),
    }),
    mutant("step-slope", "the activation's slope is 1/u0, and not 1/(2·u0)", {
      step: (v, h, dt, u0) => CORRECT.step(v, h, dt, u0 / 2),
    }),
    mutant("step-on-output", "the step adds dt·h to the output, and not to the potential", {
      step: (v, h, dt) => clamped(v + dt * h),
    }),
    mutant("step-with-decay", "the step keeps the decay −u/λ, with λ = 1", {
      step: (v, h, dt, u0) => CORRECT.step(v, h - u0 * (2 * v - 1), dt, u0),
    }),
    mutant("step-ignores-u0", "u0 is always 0.3", { step: (v, h, dt) => CORRECT.step(v, h, dt, 0.3) }),
  ];
}

function rescaledTerms(): FormulaMutant[] {
  const factors = { missing: 0, halved: 0.5, doubled: 2, negated: -1 };
  return (["A", "B", "C", "D"] as const).flatMap((term) =>
    Object.entries(factors).map(([word, factor]) =>
      mutant(`${term.toLowerCase()}-term-${word}`, `the ${term === "D" ? "distance" : term} term is ${word}`, {
        [term]: (pair: Pair) => factor * CORRECT[term](pair),
      }),
    ),
  );
}

/** The mutants of the formulas, and those of precision, size and input. */
export function arithmeticMutants(): Mutant[] {
  return [
    ...formulaMutants(),
    {
      id: "single-precision",
      description: "results pass through single precision",
      ops: ALL,
      subject: altered((ask, request) => mapNumbers(ask(request), Math.fround)),
    },
    {
      id: "error-1e-9",
      description: "results are too small by one part in 1e9",
      ops: ALL,
      subject: altered((ask, request) => mapNumbers(ask(request), (value) => value * (1 - 1e-9))),
    },
    ...inputMutants(),
  ];
}

/** Mistakes that only some inputs show. */
function inputMutants(): FormulaMutant[] {
  const D = (pair: Pair): number => (pair.y < 8 ? CORRECT.D(pair) : 0);
  return [
    {
      ...mutant("eight-cities", "the distance term stops at the eighth city", { D }),
      ops: ["field", "energy", "step"],
      constraints: { cities: [9, 9, 10, 12] },
    },
    {
      ...mutant("parameters-ignored", "the paper's setting is used, though A, B, D and N′ are given", {
        given: () => undefined,
      }),
      constraints: { explicit: true },
    },
  ];
}

/** Every mutant that a diagnosis tries: those of the vectors that change a term, and the slips of textbook code. */
export function diagnosableMutants(): FormulaMutant[] {
  return [...formulaMutants(), ...inputMutants(), ...textbookMistakes(), ...misplacedWeights()];
}

function textbookMistakes(): FormulaMutant[] {
  const layout = "a row for each position, and should have one for each city";
  return [
    mutant("transposed", `the state is transposed: it has ${layout}`, { transposed: ["request", "reply"] }),
    {
      ...mutant("request-transposed", `the state is read transposed: it has ${layout}`, { transposed: ["request"] }),
      ops: ["field", "step"],
    },
    mutant("reply-transposed", `the reply is transposed: it has ${layout}`, { transposed: ["reply"] }),
    mutant("distances-not-divided", "D is 1, and should be 1/dU", {
      parameters: (...given) => ({ ...CORRECT.parameters(...given), D: 1 }),
    }),
    mutant("given-d-divided", "a D that is given outright is divided by the longest distance", {
      given: (network) =>
        network.parameters && {
          ...network.parameters,
          D: network.parameters.D / build(CORRECT, network).parameters.dU,
        },
    }),
    mutant("bias-c-n", "the bias is C·n, and should be C·N′", { bias: ({ C }, { n }) => C * n }),
    mutant("step-frozen-border", "a neuron at 0 or 1 never moves", {
      step: (v, ...rest) => (v === 0 || v === 1 ? v : CORRECT.step(v, ...rest)),
    }),
    mutant("step-with-tanh", "the activation is tanh, and should be piecewise linear", {
      step: (v, h, dt, u0) => (1 + Math.tanh(Math.atanh(2 * v - 1) + (dt * h) / u0)) / 2,
    }),
    ...(["by-city", "by-position"] as const).map((update) =>
      mutant(`step-${update}`, `the neurons are updated one at a time (${update}), and should all see the old state`, {
        update,
      }),
    ),
  ];
}

function misplacedWeights(): FormulaMutant[] {
  const weights = ["rowWeight", "columnWeight", "globalWeight", "distanceWeight"] as const;
  return weights.flatMap((key, k) =>
    weights
      .filter((other) => other !== key)
      .map((other) => {
        const [used, due] = [CORRECT[other], CORRECT[key]];
        const description = `the ${TERM_NAMES[k]} is weighted by ${used}, and should be by ${due}`;
        return mutant(`${used}-for-${due}`.toLowerCase(), description, { [key]: used });
      }),
  );
}

type Request = Parameters<DenseSubject["step"]>[0];

function altered(change: (ask: (request: Request) => unknown, request: Request) => unknown): DenseSubject {
  const operations = Object.entries(denseSubject({}));
  return Object.fromEntries(
    operations.map(([op, ask]) => [op, (request: Request) => change(ask, request)]),
  ) as DenseSubject;
}

function mapNumbers(result: unknown, change: (value: number) => number): unknown {
  return JSON.parse(JSON.stringify(result), (_, value) => (typeof value === "number" ? change(value) : value));
}
