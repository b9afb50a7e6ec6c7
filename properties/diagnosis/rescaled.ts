// The mutant that multiplies each term of the field by a factor of its own, fitted to a program's answers.
import { Matrix as Dense, solve } from "ml-matrix";
import type { Term } from "../cause.js";
import { TERM_NAMES } from "../mutants/arithmetic.js";
import { CORRECT, type ModelTerms, type Pair, toNext, toPrevious } from "../mutants/model-terms.js";
import type { Mistake } from "../mutants/mutant.js";
import { type Observation, predict } from "./observation.js";

const COEFFICIENTS = ["a", "b", "c", "f", "g", "beta"] as const;
type Factors = Record<(typeof COEFFICIENTS)[number], number>;
const ONES: Factors = { a: 1, b: 1, c: 1, f: 1, g: 1, beta: 1 };

/** The answers that the factors are fitted to. The others, at least half, are left to confirm them. */
const MAX_FITTED = 8;

/** The best factors, rounded to ever more decimals: the first that predicts every answer is the one to report. */
export function fitRescaledTerms(observations: readonly Observation[]): Mistake[][] {
  const { op } = observations[0].request;
  if (op === "parameters" || op === "saddle") return [];
  // The energy cannot tell the two neighbours apart.
  const unknowns: (keyof Factors)[][] =
    op === "energy" ? [["a"], ["b"], ["c"], ["f", "g"], ["beta"]] : COEFFICIENTS.map((name) => [name]);
  const fitted = observations.slice(0, Math.min(MAX_FITTED, observations.length / 2));
  const equations = fitted.flatMap((observation) => equationsOf(observation, unknowns));
  if (equations.length < unknowns.length) return [];
  const [slopes, errors] = [equations.map((row) => row.slice(1)), equations.map(([error]) => error)];
  const excess = solve(new Dense(slopes), Dense.columnVector(errors), true).to1DArray();
  if (!excess.every(Number.isFinite)) return [];
  return [2, 3, 4, 6, 9, 12, 15].map((decimals) => {
    const factors = unknowns.flatMap((names, k) =>
      names.map((name) => [name, Number((1 + excess[k]).toFixed(decimals))]),
    );
    return mistakesOf(Object.fromEntries(factors), op === "step");
  });
}

/** For each entry: its error, then what doubling each unknown factor would add to it, all in units of its bound. */
function equationsOf(
  { request, actual = [], bounds }: Observation,
  unknowns: readonly (keyof Factors)[][],
): number[][] {
  const answer = (factors: Partial<Factors>): number[] =>
    predict({ ...termsOf({ ...ONES, ...factors }), step: (v, h, dt, u0) => v + (dt * h) / (2 * u0) }, request) ?? [];
  const right = answer({});
  const doubled = unknowns.map((names) => answer(Object.fromEntries(names.map((name) => [name, 2]))));
  const units = bounds("float64");
  return actual.flatMap((value, k) => {
    const clamped = request.op === "step" && (value === 0 || value === 1);
    return clamped || units[k] === 0
      ? []
      : [[value, ...doubled.map((entries) => entries[k])].map((each) => (each - right[k]) / units[k])];
  });
}

function termsOf({ a, b, c, f, g, beta }: Factors): Pick<ModelTerms, "A" | "B" | "C" | "D" | "bias"> {
  return {
    A: (pair: Pair) => a * CORRECT.A(pair),
    B: (pair: Pair) => b * CORRECT.B(pair),
    C: (pair: Pair) => c * CORRECT.C(pair),
    D: (pair: Pair) => f * toNext(pair) + g * toPrevious(pair),
    bias: (parameters, shape) => beta * CORRECT.bias(parameters, shape),
  };
}

function mistakesOf(factors: Factors, isStep: boolean): Mistake[] {
  const { a, b, c, f, g, beta } = factors;
  const terms = termsOf(factors);
  if (a !== 1 && [b, c, f, g, beta].every((factor) => factor === a)) {
    const description = `${isStep ? "the change in a step" : "every term"} is ${times(a)}`;
    return [{ term: isStep ? "integrator" : "other", description, changes: terms }];
  }
  const single = (term: Term, name: string, factor: number, key: keyof typeof terms): Mistake[] =>
    factor === 1 ? [] : [{ term, description: `the ${name} is ${times(factor)}`, changes: { [key]: terms[key] } }];
  const [row, column, global, distance] = TERM_NAMES;
  const sides = [
    ...single("f", `${distance} towards the next position`, f, "D"),
    ...single("g", `${distance} towards the previous position`, g, "D"),
  ];
  const description = sides.map((side) => side.description).join(", and ");
  return [
    ...single("a", `${row} (A)`, a, "A"),
    ...single("b", `${column} (B)`, b, "B"),
    ...single("c", `${global} (C)`, c, "C"),
    ...(f === g ? single("f", `${distance} (D)`, f, "D") : [{ ...sides[0], description }]),
    ...single("beta", "bias", beta, "bias"),
  ];
}

function times(factor: number): string {
  if (factor === 0) return "missing";
  const digits = Math.abs(factor - 1) < 1e-4 ? 13 : 6;
  return `${Number(factor.toPrecision(digits))} times what it should be`;
}
