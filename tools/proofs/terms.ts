/**
 * Real terms and formulas, in the SMT-LIB language that Z3 reads. `Term` has the methods of a decimal.js number that
 * the reference uses, so the reference's own code can compute with unknowns. Nothing here rounds, and nothing is
 * simplified but constants.
 */

import type { Decimal } from "decimal.js";
import { exact } from "../../reference/arithmetic.js";

type Operand = Term | Decimal | number | string | bigint;

export class Term {
  /** The term in SMT-LIB. The name of an unknown stands between bars. */
  readonly text: string;
  /** Its value, if it is a constant. */
  readonly value: Decimal | undefined;
  /** Whether the proof assumes that it is above 0. The reference asks this of dU. */
  readonly positive: boolean;

  constructor(source: Operand | Pick<Term, "text" | "value" | "positive">) {
    if (typeof source === "object" && "text" in source) {
      [this.text, this.value, this.positive] = [source.text, source.value, source.positive];
      return;
    }
    // Like decimal.js, this reads a number as the decimal that it prints.
    const value = exact(`${source}`);
    const digits = value.abs().toFixed(Math.max(1, value.decimalPlaces()));
    [this.text, this.value, this.positive] = [value.lt(0) ? `(- ${digits})` : digits, value, value.gt(0)];
  }

  /** decimal.js has a constructor for each precision. A term is exact, so one constructor serves for all. */
  static clone(): typeof Term {
    return Term;
  }

  static set(): void {}

  toSignificantDigits(): Term {
    return this;
  }

  plus(operand: Operand): Term {
    const other = new Term(operand);
    if (this.value && other.value) return new Term(this.value.plus(other.value));
    if (this.value?.isZero()) return other;
    return other.value?.isZero() ? this : compound(`(+ ${this} ${other})`);
  }

  times(operand: Operand): Term {
    const other = new Term(operand);
    if (this.value && other.value) return new Term(this.value.times(other.value));
    if (this.value?.isZero() || other.value?.eq(1)) return this;
    return other.value?.isZero() || this.value?.eq(1) ? other : compound(`(* ${this} ${other})`);
  }

  neg(): Term {
    return this.value ? new Term(this.value.neg()) : compound(`(- ${this})`);
  }

  minus(operand: Operand): Term {
    return this.plus(new Term(operand).neg());
  }

  /** Z3 gives a quotient by 0 every value, so no proof can depend on one. */
  div(operand: Operand): Term {
    const other = new Term(operand);
    return other.value?.eq(1) ? this : compound(`(/ ${this} ${other})`);
  }

  clamp(least: Operand, most: Operand): Term {
    const [low, high] = [new Term(least), new Term(most)];
    return compound(`(ite (< ${this} ${low}) ${low} (ite (> ${this} ${high}) ${high} ${this}))`);
  }

  isZero(): boolean {
    if (this.value === undefined && !this.positive) throw new Error(`The reference branches on the unknown ${this}.`);
    return this.value?.isZero() ?? false;
  }

  toString(): string {
    return this.text;
  }
}

function compound(text: string, positive = false): Term {
  return new Term({ text, value: undefined, positive });
}

/** The reference's types ask for a `Decimal`. A method that `Term` lacks throws, which fails the proof. */
function asDecimal(term: Term): Decimal {
  return term as unknown as Decimal;
}

export function constant(value: number | string): Decimal {
  return asDecimal(new Term(value));
}

export function isConstant(term: Decimal): boolean {
  return new Term(term).value !== undefined;
}

export function real(name: string): Decimal {
  return asDecimal(compound(`|${name}|`));
}

/** An unknown that the reference may take to be above 0. The proof must have that among its hypotheses. */
export function positiveReal(name: string): Decimal {
  return asDecimal(compound(`|${name}|`, true));
}

/** An unknown whole number. The sign # in its name tells the solver so. */
export function integer(name: string): Decimal {
  return asDecimal(compound(`(to_real |#${name}|)`));
}

export function total(terms: readonly Decimal[]): Decimal {
  return terms.reduce((sum, term) => sum.plus(term), constant(0));
}

/** A statement about terms, in SMT-LIB. */
export type Formula = string;

type Relation = (...terms: readonly (Decimal | number)[]) => Formula;

function relation(symbol: string): Relation {
  return (...terms) => {
    const pairs = terms.slice(1).map((term, k) => `(${symbol} ${new Term(terms[k])} ${new Term(term)})`);
    return pairs.length === 1 ? pairs[0] : all(pairs);
  };
}

// A relation may be chained: `atMost(0, x, 1)` says that 0 ≤ x ≤ 1.
export const equal: Relation = relation("=");
export const atMost: Relation = relation("<=");
export const atLeast: Relation = relation(">=");
export const below: Relation = relation("<");
export const above: Relation = relation(">");

export function isWhole(term: Decimal): Formula {
  return `(is_int ${term})`;
}

export function all(formulas: readonly Formula[]): Formula {
  return `(and true ${formulas.join(" ")})`;
}

export function any(formulas: readonly Formula[]): Formula {
  return `(or false ${formulas.join(" ")})`;
}

export function not(formula: Formula): Formula {
  return `(not ${formula})`;
}

export function implies(premises: readonly Formula[], conclusion: Formula): Formula {
  return `(=> ${all(premises)} ${conclusion})`;
}
