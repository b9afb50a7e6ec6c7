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
  maxCities: 12,
  declared: declarationOf({ protocol: 2, model: { family: "hopfield-tank" } }),
};

const code = (word) => `\`${word}\``;

function proofsOf({ id }) {
  const links = PROVED_CLAIMS[id]?.map((theorem) => `[${theorem}](../../reports/proofs.md#${theorem})`);
  return links ? ` **Proved:** ${links.join(", ")}.` : "";
}

function list(chosen, scope = BUILT_IN) {
  const items = chosen.map((claim) => {
    const { count } = casesOf(claim, scope, DEFAULT_RUNS);
    const source = escapeMarkdown(claim.source).replace(/\bdocs\/([\w/-]+\.md)/g, "[$1](../$1)");
    const asked = claim.needs.every(isProtocolOp) ? ` of ${claim.needs.map(code).join(" and ")}` : "";
    const facts = `${count} ${count === 1 ? "case" : "cases"}${asked}. Source: ${source}.`;
    return `- **${code(claim.id)}**: ${escapeMarkdown(claim.statement)}${proofsOf(claim)}\n  _${facts}_`;
  });
  return items.join("\n");
}

it("docs/reference/claims.md is current (else: npm run generate)", async () => {
  const [paper, declared] = [true, false].map((is) => claims.filter((claim) => concerns(claim, BUILT_IN) === is));
  const open = paper.filter(({ needs }) => needs.every(isProtocolOp));
  await expect(`# The claims

A claim is one sentence that \`hopfield-tsp certify\` tests on generated cases. This page lists them all, with the number of
cases in a default run, and \`npm run generate\` writes it from \`properties/claims/\`. \`--claim ID\` runs one of them.
[Certificates](certificates.md) explains a result, and [Error bounds](../theory/bounds.md) says how close an answer must be.
A claim that is marked **Proved** also has a [machine-checked proof](../theory/proofs.md) about the reference.

## For a program that declares its family

These hold a program of [protocol 2](protocol.md) to what it says that it is. The cases are those of one that accepts the
default sizes.

${list(declared, TEXTBOOK)}

## For the paper's model

These need only operations of [the protocol](protocol.md). They are put to the built-in solver, to a program of protocol 1, and
to one that declares the family \`talavan-yanez\`. The cases are those of the built-in solver. A program gets only the sizes and
the networks that it accepts, and a claim that has none for it is skipped.

${list(open)}

## For the built-in solver

These look inside a solver, so they are skipped for an outside program.

${list(paper.filter((claim) => !open.includes(claim)))}
`).toMatchFileSnapshot("../../docs/reference/claims.md");
});
