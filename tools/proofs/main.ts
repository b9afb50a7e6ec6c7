/** `npm run prove` checks every theorem and writes reports/proofs.md. `npm run prove -- ID…` checks only those. */

import { writeFile } from "node:fs/promises";
import type { Theorem } from "./proof.js";
import { checkTheorem, proofsMarkdown, type Result, THEOREMS } from "./report.js";
import { startSolver } from "./solver.js";
import { symbolicReference } from "./symbolic.js";

const REPORT = new URL("../../reports/proofs.md", import.meta.url);

const chosen = process.argv.slice(2);
const stranger = chosen.find((name) => !THEOREMS.some(({ id }) => id === name));
if (stranger !== undefined) {
  console.error(`There is no theorem ${stranger}. The theorems are ${THEOREMS.map(({ id }) => id).join(", ")}.`);
  process.exit(2);
}

const [reference, solver] = [await symbolicReference(), await startSolver()];
const results = new Map<Theorem, Result>();
try {
  for (const theorem of THEOREMS.filter(({ id }) => chosen.length === 0 || chosen.includes(id))) {
    const before = process.cpuUsage();
    const result = await checkTheorem(theorem, reference, solver);
    const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
    console.log(
      result.holds ? `holds   ${theorem.id} (${seconds} s of CPU)` : `FAILED  ${theorem.id}: ${result.remark}`,
    );
    results.set(theorem, result);
  }
} finally {
  await solver.close();
}

if (chosen.length === 0) await writeFile(REPORT, proofsMarkdown(results, solver.version));
const failed = [...results.values()].filter(({ holds }) => !holds).length;
console.log(`proofs: ${results.size - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
