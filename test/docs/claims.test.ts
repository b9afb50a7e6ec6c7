import { expect, it } from "vitest";
import { casesOf, concerns } from "../../properties/claim.js";
import { claims } from "../../properties/claims/index.js";
import { DEFAULT_RUNS } from "../../properties/runner/plan.js";
import { declarationOf } from "../../protocol/hello.js";
import { isProtocolOp } from "../../protocol/operations.js";
import { PROVED_CLAIMS } from "../../tools/proofs/proved-claims.js";
import { escapeMarkdown } from "../../views/markdown.js";
import { BUILT_IN } from "../properties/subjects/trying.js";

const TEXTBOOK = {
  ...BUILT_IN,
  builtIn: false,
  declared: declarationOf({ protocol: 2, model: { family: "hopfield-tank" } }),
};

const code = (word) => `\`${word}\``;

function proofsOf({ id }) {
  const links = PROVED_CLAIMS[id]?.map((theorem) => `[${theorem}](../../reports/proofs.md#${theorem})`);
  return links ? ` **Proved:** ${links.join(", ")}.` : "";
}

function table(chosen, scope = BUILT_IN) {
  const rows = chosen.map((claim) => [
    code(claim.id),
    escapeMarkdown(claim.statement) + proofsOf(claim),
    escapeMarkdown(claim.source).replace(/\bdocs\/([\w/-]+\.md)/g, "[$1](../$1)"),
    claim.needs.map(code).join(", "),
    casesOf(claim, scope, DEFAULT_RUNS).count,
  ]);
  const lines = [["Claim", "Statement", "Source", "Needs", "Cases"], ["---", "---", "---", "---", "---:"], ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

it("docs/reference/claims.md is current (else: npm run generate)", async () => {
  const [paper, declared] = [true, false].map((is) => claims.filter((claim) => concerns(claim, BUILT_IN) === is));
  const open = paper.filter(({ needs }) => needs.every(isProtocolOp));
  await expect(`# The claims

What \`hopfield-tsp certify\` checks, and where the paper says it. \`npm run generate\` writes this page from
\`properties/claims/\`. Cases are those of a default run; [Certificates](certificates.md) explains a result.
A claim that is marked **Proved** also has a [machine-checked proof](../theory/proofs.md) about the reference.

## For a program that declares its family

These hold a program of [protocol 2](protocol.md) to what it says that it is. The cases are those of one that accepts the
default sizes.

${table(declared, TEXTBOOK)}

## For the paper's model

These need only operations of [the protocol](protocol.md).

${table(open)}

## For the built-in solver

These look inside a solver, so they are skipped for an outside program.

${table(paper.filter((claim) => !open.includes(claim)))}
`).toMatchFileSnapshot("../../docs/reference/claims.md");
});
