/** Z3, asked whether a formula can be satisfied. */

import { init, killThreads, type Z3_context, Z3_lbool, type Z3_solver } from "z3-solver";
import type { Formula } from "./terms.js";

/** The work allowed for one question, in Z3's own units. It is no time, so a busy machine gets the same answers. */
const RESOURCE_LIMIT = 20_000_000;
const UNKNOWN = /\|[^|]+\|/g;

export type Answer = "sat" | "unsat" | "unknown";

export interface Solver {
  readonly version: string;
  decide(formula: Formula): Promise<Answer>;
  /** Values of the formula's unknowns that satisfy it, as decimals of up to 20 places, if the solver finds any. */
  solve(formula: Formula): Promise<Map<string, string> | undefined>;
  close(): Promise<void>;
}

export async function startSolver(resourceLimit: number = RESOURCE_LIMIT): Promise<Solver> {
  const { Z3, em } = await init();
  Z3.global_param_set("rlimit", `${resourceLimit}`);
  const context: Z3_context = Z3.mk_context_rc(Z3.mk_config());
  const answers = new Map<Formula, Answer>();

  // Z3's default strategy gives each method some seconds before it tries the next, so the methods are named here.
  const [nonlinear, linear] = ["qfnra-nlsat", "smt"].map((name) => {
    const tactic = Z3.mk_tactic(context, name);
    Z3.tactic_inc_ref(context, tactic);
    return tactic;
  });
  const isNonlinear = Z3.mk_probe(context, "is-qfnra");
  Z3.probe_inc_ref(context, isNonlinear);
  const strategy = Z3.tactic_cond(context, isNonlinear, nonlinear, linear);
  Z3.tactic_inc_ref(context, strategy);

  const ask = async <Result>(
    formula: Formula,
    read: (answer: Answer, solver: Z3_solver) => Result,
  ): Promise<Result> => {
    const solver = Z3.mk_solver_from_tactic(context, strategy);
    Z3.solver_inc_ref(context, solver);
    const declarations = unknownsOf(formula).map(
      (name) => `(declare-const ${name} ${name[1] === "#" ? "Int" : "Real"})`,
    );
    Z3.solver_from_string(context, solver, `${declarations.join("")}(assert ${formula})`);
    const error = Z3.get_error_code(context);
    if (error) throw new Error(`Z3 cannot read a formula: ${Z3.get_error_msg(context, error)}`);
    const answer = await Z3.solver_check(context, solver);
    const result = read(
      answer === Z3_lbool.Z3_L_UNDEF ? "unknown" : answer === Z3_lbool.Z3_L_TRUE ? "sat" : "unsat",
      solver,
    );
    Z3.solver_dec_ref(context, solver);
    return result;
  };

  const valuesIn = (solver: Z3_solver, formula: Formula): Map<string, string> => {
    const model = Z3.solver_get_model(context, solver);
    Z3.model_inc_ref(context, model);
    const entries = unknownsOf(formula).map((quoted): [string, string] => {
      const name = quoted.slice(1, -1);
      const unknown = Z3.mk_const(context, Z3.mk_string_symbol(context, name), Z3.mk_real_sort(context));
      const value = Z3.model_eval(context, model, unknown, true);
      if (value === null) throw new Error(`Z3 gives no value to ${name}`);
      // Z3 ends a decimal that it has cut short with a question mark.
      return [name, Z3.get_numeral_decimal_string(context, value, 20).replace("?", "")];
    });
    return new Map(entries);
  };

  return {
    version: Z3.get_full_version(),
    async decide(formula) {
      // Many steps differ only in the names of their unknowns, and one answer serves for all of those.
      const order = new Map(unknownsOf(formula).map((name, k) => [name, `|${name[1] === "#" ? "#" : ""}${k}|`]));
      const renamed = formula.replace(UNKNOWN, (name) => `${order.get(name)}`);
      const answer = answers.get(renamed) ?? (await ask(renamed, (given) => given));
      answers.set(renamed, answer);
      return answer;
    },
    solve: (formula) => ask(formula, (answer, solver) => (answer === "sat" ? valuesIn(solver, formula) : undefined)),
    close: () => killThreads(em),
  };
}

function unknownsOf(formula: Formula): string[] {
  return [...new Set(formula.match(UNKNOWN))];
}
