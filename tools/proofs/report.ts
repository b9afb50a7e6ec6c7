/** All the theorems, the result of checking them, and the page reports/proofs.md. */

import { ProofError, type Theorem } from "./proof.js";
import { PROVED_CLAIMS } from "./proved-claims.js";
import type { Solver } from "./solver.js";
import type { Reference } from "./symbolic.js";
import { ENERGY_THEOREMS } from "./theorems/energy.js";
import { COUNTEREXAMPLES } from "./theorems/errata.js";
import { FAMILY_THEOREMS } from "./theorems/families.js";
import { FOUR_CITY_THEOREMS } from "./theorems/four-cities.js";
import { STABILITY_THEOREMS } from "./theorems/stability.js";

const SECTIONS: Readonly<Record<string, readonly Theorem[]>> = {
  "The energy": ENERGY_THEOREMS,
  Stability: STABILITY_THEOREMS,
  "Four cities in two chains": FOUR_CITY_THEOREMS,
  "The textbook families": FAMILY_THEOREMS,
  "Counterexamples to the printed paper": COUNTEREXAMPLES,
};

export const THEOREMS: readonly Theorem[] = Object.values(SECTIONS).flat();

export interface Result {
  readonly holds: boolean;
  /** Why it failed, or what the solver found. */
  readonly remark?: string;
}

export async function checkTheorem(theorem: Theorem, reference: Reference, solver: Solver): Promise<Result> {
  try {
    return { holds: true, remark: await theorem.check(reference, solver) };
  } catch (error) {
    if (error instanceof ProofError) return { holds: false, remark: error.message };
    throw error;
  }
}

export function proofsMarkdown(results: ReadonlyMap<Theorem, Result>, solverVersion: string): string {
  const held = [...results.values()].filter(({ holds }) => holds).length;
  const sections = Object.entries(SECTIONS).flatMap(([title, theorems]) => [
    `## ${title}`,
    ...theorems.map((theorem) => entry(theorem, results.get(theorem))),
  ]);
  const introduction = [
    `${held} of ${THEOREMS.length} statements hold, as checked by ${solverVersion}. \`npm run prove\` writes this page.`,
    "Every formula about the network comes from running the reference on unknowns, and the hypotheses of every proof are",
    "shown to be satisfiable. [Machine-checked proofs](../docs/theory/proofs.md) explains the method and what it trusts.",
  ];
  return `${["# Proofs", introduction.join("\n"), ...sections].join("\n\n")}\n`;
}

function entry({ id, statement, range, leftToProse }: Theorem, result: Result | undefined): string {
  const claims = Object.keys(PROVED_CLAIMS).filter((claim) => PROVED_CLAIMS[claim].includes(id));
  const details = [
    `- **${result?.holds ? "It holds" : "It FAILED"}.** ${result?.remark ?? ""}`.trim(),
    `- Range: ${range}`,
    leftToProse && `- Left to prose: ${leftToProse}`,
    claims.length > 0 && `- Claims that test it: ${claims.map((claim) => `\`${claim}\``).join(", ")}.`,
  ];
  return [`### ${id}`, statement, details.filter(Boolean).join("\n")].join("\n\n");
}
