import type { Colors } from "picocolors/types.js";
import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { explainFailure, gistOf } from "../../properties/runner/explanation.js";
import { printable } from "../text.js";
import { COLUMNS, facts, figures, headline, LEGEND, listed, notes } from "./summary.js";

/** One mistake fails many claims. They come with the most basic first, so the later ones get only their message. */
const EXPLAINED_IN_FULL = 2;

/** The failures and the verdict come last, where a terminal leaves the eye. */
export function certificateText(certificate: Certificate, colors: Colors): string {
  const { word, detail } = headline(certificate);
  const paint = { passed: colors.green, failed: colors.red, partial: colors.yellow }[certificate.verdict];
  const anyPassed = certificate.claims.some(({ status }) => status === "passed");
  const failed = certificate.claims.filter(({ status }) => status === "failed");
  const paragraphs = [
    facts(certificate).map(([name, value]) => `${name.padEnd(9)}${printable(value)}`),
    table(listed(certificate), colors),
    [...(anyPassed ? [LEGEND] : []), ...notes(certificate)].map((note) => colors.dim(printable(note))),
    ...failed.map((result, i) => failure(result, i < EXPLAINED_IN_FULL, colors)),
    failed.length > EXPLAINED_IN_FULL ? [colors.dim("--claim ID, --html and --json show any failure in full.")] : [],
    [`${colors.bold(paint(word))}: ${detail}.`],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function failure({ id, statement, source, counterexample }: ClaimResult, inFull: boolean, colors: Colors): string[] {
  if (counterexample === undefined) return [];
  const lines = inFull ? ["", ...explainFailure(counterexample)] : gistOf(counterexample);
  return [
    `${colors.red(colors.bold(`✗ ${printable(id)}`))}: ${printable(`${statement} (${source})`)}`,
    ...lines.map((line) => line && `    ${printable(line.replaceAll("\t", "  "))}`),
  ];
}

function table(results: readonly ClaimResult[], colors: Colors): string[] {
  if (results.length === 0) return [];
  const width = Math.max("Claim".length, ...results.map(({ id }) => id.length));
  const cells = (values: readonly string[]): string =>
    values.map((value, i) => value.padStart(COLUMNS[i].length + 3)).join("");
  const rows = results.map((result) => {
    const paint = { passed: colors.green, failed: colors.red, skipped: colors.yellow }[result.status];
    const rest = result.skipped ? `   ${result.skipped.reason}` : cells(figures(result));
    return `${paint(result.status.padEnd(7))}  ${printable(result.id.padEnd(width) + rest)}`.trimEnd();
  });
  return [colors.dim(`${"".padEnd(9)}${"Claim".padEnd(width)}${cells(COLUMNS)}`), ...rows];
}
