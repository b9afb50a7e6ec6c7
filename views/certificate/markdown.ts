import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { explainFailure } from "../../properties/runner/explanation.js";
import { type Column, escapeMarkdown, markdownTable } from "../markdown.js";
import { printable } from "../text.js";
import { COLUMNS, facts, figures, headline, LEGEND, listed, notes, totals } from "./summary.js";

export function certificateMarkdown(certificate: Certificate): string {
  const { word, detail } = headline(certificate);
  const blocks = [
    `# Certificate of ${escapeMarkdown(certificate.subject.name)}`,
    `**${word}**: ${detail}.`,
    facts(certificate)
      .map(([name, value]) => `- ${name}: ${escapeMarkdown(value)}`)
      .join("\n"),
    ...certificate.claims.flatMap(failure),
    "## Claims",
    claimsTable(listed(certificate)),
    ...[LEGEND, ...notes(certificate)].map(escapeMarkdown),
    ...coverage(Object.entries(totals(certificate, "coverage"))),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function claimsTable(results: readonly ClaimResult[]): string {
  const columns: Column<ClaimResult>[] = [
    { heading: "Claim", cell: ({ id }) => id, align: "left" },
    { heading: "Source", cell: ({ source }) => source, align: "left" },
    {
      heading: "Status",
      cell: ({ status, skipped }) => (skipped ? `skipped: ${skipped.reason}` : status),
      align: "left",
    },
    ...COLUMNS.map((heading, i) => ({ heading, cell: (result: ClaimResult) => figures(result)[i] })),
  ];
  return markdownTable(results, columns);
}

/** An indented block, because no text inside one can close it. */
function failure({ id, statement, counterexample }: ClaimResult): string[] {
  if (counterexample === undefined) return [];
  const block = explainFailure(counterexample).map((line) => line && `    ${printable(line)}`);
  return [`## Failed: ${escapeMarkdown(id)}`, escapeMarkdown(statement), block.join("\n")];
}

function coverage(counts: readonly [string, number][]): string[] {
  if (counts.length === 0) return [];
  const table = markdownTable(counts, [
    { heading: "Kind", cell: ([label]) => label, align: "left" },
    { heading: "Cases", cell: ([, count]) => String(count) },
  ]);
  return ["## Coverage of the generators", table];
}
