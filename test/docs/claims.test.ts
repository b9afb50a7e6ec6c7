import { expect, it } from "vitest";
import { casesOf } from "../../properties/claim.js";
import { claims } from "../../properties/claims/index.js";
import { DEFAULT_RUNS } from "../../properties/runner/plan.js";
import { isProtocolOp } from "../../protocol/operations.js";
import { PROVED_CLAIMS } from "../../tools/proofs/proved-claims.js";
import { escapeMarkdown } from "../../views/markdown.js";
import { BUILT_IN } from "../properties/subjects/trying.js";

const code = (word) => `\`${word}\``;

function proofsOf({ id }) {
  const links = PROVED_CLAIMS[id]?.map((theorem) => `[${theorem}](../../reports/proofs.md#${theorem})`);
  return links ? ` **Proved:** ${links.join(", ")}.` : "";
}

function table(chosen) {
  const rows = chosen.map((claim) => [
    code(claim.id),
    escapeMarkdown(claim.statement) + proofsOf(claim),
    escapeMarkdown(claim.source).replace(/\bdocs\/([\w/-]+\.md)/g, "[$1](../$1)"),
    claim.needs.map(code).join(", "),
    casesOf(claim, BUILT_IN, DEFAULT_RUNS).count,
  ]);
  const lines = [["Claim", "Statement", "Source", "Needs", "Cases"], ["---", "---", "---", "---", "---:"], ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

it("docs/reference/claims.md is current (else: npm run generate)", async () => {
  const open = claims.filter(({ needs }) => needs.every(isProtocolOp));
  await expect(`# The claims

What \`hopfield-tsp certify\` checks, and where the paper says it. \`npm run generate\` writes this page from
\`properties/claims/\`. Cases are those of a default run; [Certificates](certificates.md) explains a result.
A claim that is marked **Proved** also has a [machine-checked proof](../theory/proofs.md) about the reference.

## For every implementation

These need only operations of [the protocol](protocol.md).

${table(open)}

## For the built-in solver

These look inside a solver, so they are skipped for an outside program.

${table(claims.filter((claim) => !open.includes(claim)))}
`).toMatchFileSnapshot("../../docs/reference/claims.md");
});
