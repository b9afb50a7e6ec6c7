// A certificate as Markdown, for a repository or the summary of a CI job.
import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { type Column, escapeMarkdown, markdownTable } from "../markdown.js";
import { printable } from "../text.js";
import { type CauseReport, causeReports, errorLines, type ViewOptions } from "./causes.js";
import { COLUMNS, facts, figures, headline, LEGEND, notes, skippedLine, totals } from "./summary.js";

export function certificateMarkdown(certificate: Certificate, options: ViewOptions = {}): string {
  const { word, scope, counts } = headline(certificate);
  const blocks = [
    `# Certificate of ${escapeMarkdown(certificate.subject.name)}`,
    `**${word}**: ${escapeMarkdown(`${scope}. ${counts}`.trim())}`,
    ...causeReports(certificate, options).flatMap(causeBlocks),
    "## Claims",
    ...claimsTable(certificate.claims.filter(({ status }) => status !== "skipped")),
    ...[skippedLine(certificate) ?? "", ...notes(certificate)].map(escapeMarkdown),
    "## The run",
    facts(certificate)
      .map(([name, value]) => `- ${name}: ${escapeMarkdown(value)}`)
      .join("\n"),
    ...coverage(Object.entries(totals(certificate, "coverage"))),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function causeBlocks({ title, claims, symptoms, details, errors, replay }: CauseReport): string[] {
  return [
    `## ✗ ${escapeMarkdown(title)}`,
    escapeMarkdown([`It broke ${claims.join(", ")}.`, ...symptoms, errors?.caption ?? ""].join(" ").trim()),
    codeBlock(errors ? errorLines(errors) : []),
    ...(replay === undefined ? [] : ["To replay it:", codeBlock([replay])]),
    ...(details.length === 0
      ? []
      : ["<details><summary>The smallest example</summary>", codeBlock(details), "</details>"]),
  ];
}

/** An indented block, because no text inside one can close it. */
function codeBlock(lines: readonly string[]): string {
  return lines.map((line) => line && `    ${printable(line)}`).join("\n");
}

function claimsTable(results: readonly ClaimResult[]): string[] {
  const columns: Column<ClaimResult>[] = [
    { heading: "Claim", cell: ({ id }) => id, align: "left" },
    { heading: "Source", cell: ({ source }) => source, align: "left" },
    { heading: "Status", cell: ({ status }) => status, align: "left" },
    ...COLUMNS.map((heading, i) => ({ heading, cell: (result: ClaimResult) => figures(result)[i] })),
  ];
  return results.length === 0 ? [] : [markdownTable(results, columns), LEGEND];
}

function coverage(counts: readonly [string, number][]): string[] {
  if (counts.length === 0) return [];
  const table = markdownTable(counts, [
    { heading: "Kind", cell: ([label]) => label, align: "left" },
    { heading: "Cases", cell: ([, count]) => String(count) },
  ]);
  return ["## Coverage of the generators", table];
}
