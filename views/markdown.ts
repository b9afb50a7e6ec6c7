// Markdown in which a user's text stays text. Every table that the project writes comes from `markdownTable`.
import { printable } from "./text.js";

export interface Column<Row> {
  readonly heading: string;
  readonly cell: (row: Row) => string;
  /** Default: `"right"`, as for numbers. */
  readonly align?: "left" | "right";
  /** The cells are Markdown already, such as code or links, so they are neither escaped nor padded. */
  readonly markdown?: boolean;
}

/** Text that Markdown shows as it is, on one line. */
export function escapeMarkdown(text: string): string {
  return printable(text.replace(/\s+/g, " ")).replace(/[\\`*_~<>[\]|$]|&(?=#?\w+;)/g, "\\$&");
}

/** A table whose columns line up, so that it reads in a terminal as well as on a git host. Its cells stay text. */
export function markdownTable<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string {
  const filled = columns.map(({ heading, cell, align, markdown }) => {
    const cells = [escapeMarkdown(heading), ...rows.map((row) => (markdown ? cell(row) : escapeMarkdown(cell(row))))];
    const width = Math.max(3, ...(markdown ? [] : cells.map(({ length }) => length)));
    const [head, ...body] = cells.map((text) => (align === "left" ? text.padEnd(width) : text.padStart(width)));
    return [head, align === "left" ? "-".repeat(width) : ":".padStart(width, "-"), ...body];
  });
  return filled[0].map((_, line) => `| ${filled.map((cells) => cells[line]).join(" | ")} |`).join("\n");
}
