/**
 * What a proof is. It starts from hypotheses and goes in steps, and the solver checks each step by failing to find a
 * counterexample to it. A step may use only hypotheses and earlier steps.
 */

import type { Decimal } from "decimal.js";
import type { Solver } from "./solver.js";
import type { Reference } from "./symbolic.js";
import { all, type Formula, isConstant, not } from "./terms.js";

/** A statement of reports/proofs.md. */
export interface Theorem {
  readonly id: string;
  readonly statement: string;
  /** The inputs and the sizes for which it is checked. */
  readonly range: string;
  /** The part of the statement's usual proof, or of its scope, that no machine has checked. */
  readonly leftToProse?: string;
  /** Resolves to a remark for the report, if it has one. Rejects with a `ProofError` unless it holds. */
  check(reference: Reference, solver: Solver): Promise<string | undefined>;
}

export class ProofError extends Error {}

interface StepOptions {
  /** The facts that the step uses. Default: the hypotheses. */
  readonly from?: readonly Formula[];
  /**
   * Terms that the solver sees only as unknowns. What holds for any value of an unknown holds for the term, and the
   * solver has less to search.
   */
  readonly hiding?: readonly Decimal[];
}

export class Proof {
  readonly #facts: Set<Formula>;
  /** For each step, the formula that a counterexample to it would satisfy. */
  readonly #steps: { readonly name: string; readonly counterexample: Formula }[] = [];

  /** `example` narrows the search for values that satisfy the hypotheses. No step may use it. */
  constructor(
    private readonly name: string,
    private readonly hypotheses: readonly Formula[],
    private readonly example: readonly Formula[] = [],
  ) {
    this.#facts = new Set(hypotheses);
  }

  /** Adds a step, and returns its goal for later steps to use. */
  show(name: string, goal: Formula, { from = this.hypotheses, hiding = [] }: StepOptions = {}): Formula {
    if (!from.every((fact) => this.#facts.has(fact))) {
      throw new ProofError(`${this.name}: the step "${name}" uses something that has not been shown.`);
    }
    // A term may stand inside another, so the longest goes first.
    const hidden = hiding.flatMap((term) => (isConstant(term) ? [] : `${term}`)).sort((a, b) => b.length - a.length);
    const whole = all([not(goal), ...from]);
    const counterexample = hidden.reduce((formula, term, k) => formula.replaceAll(term, `|hidden ${k}|`), whole);
    this.#steps.push({ name, counterexample });
    this.#facts.add(goal);
    return goal;
  }

  async check(solver: Solver): Promise<void> {
    const hypotheses = await solver.decide(all([...this.hypotheses, ...this.example]));
    if (hypotheses !== "sat") throw new ProofError(`${this.name}: the hypotheses are ${hypotheses}, and not sat.`);
    for (const { name, counterexample } of this.#steps) {
      const answer = await solver.decide(counterexample);
      if (answer === "sat") throw new ProofError(`${this.name}: the step "${name}" has a counterexample.`);
      if (answer === "unknown") throw new ProofError(`${this.name}: the solver cannot decide the step "${name}".`);
    }
  }
}

/** A theorem that holds if each of its proofs does. */
export function theorem(text: Omit<Theorem, "check">, proofs: (reference: Reference) => readonly Proof[]): Theorem {
  return {
    ...text,
    async check(reference, solver) {
      for (const proof of proofs(reference)) await proof.check(solver);
      return undefined;
    },
  };
}
