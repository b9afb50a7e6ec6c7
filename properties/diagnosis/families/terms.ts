/**
 * The terms that a program's slope du/dt may be made of: the eight of the general field, and others that mistakes put
 * there. A slope is linear in their weights, so a regression can find those.
 */

import type { Coefficient, Dynamics } from "../../../model/families.js";
import type { Matrix, State } from "../../../model/network.js";
import { total } from "../../grid.js";

/** What a term may depend on. Indices wrap around. */
export interface Surroundings {
  readonly n: number;
  readonly d: Matrix;
  readonly dynamics?: Dynamics;
  v(x: number, i: number): number;
  Z(): number;
}

export function surroundings(d: Matrix, state: State, dynamics?: Dynamics): Surroundings {
  const n = d.length;
  let Z: number | undefined;
  return { n, d, dynamics, v: (x, i) => state[(x + n) % n][(i + n) % n], Z: () => (Z ??= total(state.map(total))) };
}

export interface FieldTerm {
  /** The term as the messages write it, with the sign that it has for a positive weight. */
  readonly formula: string;
  /** `u` is the neuron's potential. */
  at(around: Surroundings, x: number, i: number, u: number): number;
}

/** A term that a mistake puts in the place of a right one. */
export interface MistakenTerm extends FieldTerm {
  readonly replaces: Coefficient;
  /** How it usually comes about. */
  readonly hint: string;
}

function over(n: number, summand: (k: number) => number): number {
  let sum = 0;
  for (let k = 0; k < n; k++) sum += summand(k);
  return sum;
}

const row = ({ n, v }: Surroundings, x: number): number => over(n, (i) => v(x, i));
const column = ({ n, v }: Surroundings, i: number): number => over(n, (x) => v(x, i));
/** Σy d[x,y]·v[y + down, i]. */
const link = ({ n, d, v }: Surroundings, x: number, i: number, down = 0): number =>
  over(n, (y) => d[x][y] * v(y + down, i));

export const GENERAL_TERMS: Readonly<Record<Coefficient, FieldTerm>> = {
  a: { formula: "−R[x]", at: (around, x) => -row(around, x) },
  b: { formula: "−S[i]", at: (around, _, i) => -column(around, i) },
  c: { formula: "−Z", at: ({ Z }) => -Z() },
  s: { formula: "v[x,i]", at: ({ v }, x, i) => v(x, i) },
  f: { formula: "−Σy d[x,y]·v[y,i+1]", at: (around, x, i) => -link(around, x, i + 1) },
  g: { formula: "−Σy d[x,y]·v[y,i−1]", at: (around, x, i) => -link(around, x, i - 1) },
  beta: { formula: "1", at: () => 1 },
  betaPerCity: { formula: "n", at: ({ n }) => n },
};

/** What the last position gets from beyond the end, and the first from before the start. */
export const END_TERMS = {
  fWrap: { formula: "the first position", at: (s, x, i) => (i === s.n - 1 ? -link(s, x, 0) : 0) },
  gWrap: { formula: "the last position", at: (s, x, i) => (i === 0 ? -link(s, x, -1) : 0) },
  fClamped: { formula: "the last position itself", at: (s, x, i) => (i === s.n - 1 ? -link(s, x, i) : 0) },
  gClamped: { formula: "the first position itself", at: (s, x, i) => (i === 0 ? -link(s, x, i) : 0) },
  fFlat: {
    formula: "the first position of the next city, as when np.roll has no axis",
    at: (s, x, i) => (i === s.n - 1 ? -link(s, x, 0, 1) : 0),
  },
  gFlat: {
    formula: "the last position of the city before, as when np.roll has no axis",
    at: (s, x, i) => (i === 0 ? -link(s, x, -1, -1) : 0),
  },
} as const satisfies Record<string, FieldTerm>;

/** The same mistake in the link to the next position, and in the link to the one before. */
function inBothLinks(
  name: string,
  hint: string,
  formula: (shift: string) => string,
  at: (around: Surroundings, x: number, i: number, shift: number) => number,
): Record<string, MistakenTerm> {
  const term = (replaces: Coefficient, shift: number): MistakenTerm => ({
    replaces,
    hint,
    formula: formula(shift > 0 ? "+1" : "−1"),
    at: (around, x, i) => -at(around, x, i, shift),
  });
  return { [`f${name}`]: term("f", 1), [`g${name}`]: term("g", -1) };
}

const BROADCAST = "A sum is broadcast along the wrong axis, as in NumPy without keepdims.";

export const MISTAKEN_TERMS: Readonly<Record<string, MistakenTerm>> = {
  rowOfPosition: { replaces: "a", formula: "−R[i]", hint: BROADCAST, at: (around, _, i) => -row(around, i) },
  columnOfCity: { replaces: "b", formula: "−S[x]", hint: BROADCAST, at: (around, x) => -column(around, x) },
  samePosition: {
    replaces: "f",
    formula: "−Σy d[x,y]·v[y,i]",
    hint: "The position is not shifted.",
    at: (around, x, i) => -link(around, x, i),
  },
  ...inBothLinks(
    "Elementwise",
    "The distances are multiplied entry by entry, where a matrix product is needed.",
    (shift) => `−d[x,i]·v[x,i${shift}]`,
    ({ d, v }, x, i, shift) => d[x][i] * v(x, i + shift),
  ),
  ...inBothLinks(
    "AlongCities",
    "The state is shifted along the cities, and should be along the positions.",
    (shift) => `−Σy d[x,y]·v[y${shift},i]`,
    (around, x, i, shift) => link(around, x, i, shift),
  ),
  ...inBothLinks(
    "OwnCity",
    "The output is indexed by x, and should be by y.",
    (shift) => `−Σy d[x,y]·v[x,i${shift}]`,
    ({ d, v }, x, i, shift) => total(d[x]) * v(x, i + shift),
  ),
  ...inBothLinks(
    "Commuted",
    "The two matrices are multiplied in the wrong order.",
    (shift) => `−Σj v[x,j${shift}]·d[j,i]`,
    ({ n, d, v }, x, i, shift) => over(n, (j) => v(x, j + shift) * d[j][i]),
  ),
  ...inBothLinks(
    "Squared",
    "The distances are squared, as when the square root is left out.",
    (shift) => `−Σy d[x,y]²·v[y,i${shift}]`,
    ({ n, d, v }, x, i, shift) => over(n, (y) => d[x][y] ** 2 * v(y, i + shift)),
  ),
  nSquared: {
    replaces: "betaPerCity",
    formula: "n²",
    hint: "It counts the neurons, and should count the cities.",
    at: ({ n }) => n * n,
  },
};

const perTau = ({ dynamics }: Surroundings): number => 1 / (dynamics?.tau ?? Infinity);

/** The leak of the potentials, first as it should be. */
export const LEAK_TERMS = {
  leak: { formula: "−u/tau", at: (around, _x, _i, u) => -u * perTau(around) },
  leakWithoutTau: { formula: "−u", at: (_around, _x, _i, u) => -u },
  leakTimesTau: { formula: "−u·tau", at: ({ dynamics }, _x, _i, u) => -u * (dynamics?.tau ?? 0) },
  leakOfOutput: { formula: "−v/tau", at: (around, x, i) => -around.v(x, i) * perTau(around) },
  leakOutsideStep: {
    formula: "−u/(tau·dt)",
    at: (around, _x, _i, u) => (-u * perTau(around)) / (around.dynamics?.dt ?? 1),
  },
} as const satisfies Record<string, FieldTerm>;

/** Every term by its name. Where the answers cannot tell two apart, the earlier is taken. */
export const FIELD_TERMS: Readonly<Record<string, FieldTerm>> = {
  ...GENERAL_TERMS,
  ...LEAK_TERMS,
  ...END_TERMS,
  ...MISTAKEN_TERMS,
};

/** `weight`, times the product of the parameters `factors`, times the term of that name. */
export interface WeightedTerm {
  readonly term: string;
  readonly factors: readonly string[];
  readonly weight: number;
  /** How far the weight may be from the program's, given the noise in its answers. */
  readonly doubt: number;
}
