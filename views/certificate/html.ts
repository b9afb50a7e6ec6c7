import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { explainFailure, gistOf } from "../../properties/runner/explanation.js";
import { type Content, htmlPage, type Markup, markup } from "../markup.js";
import { COLUMNS, facts, figures, headline, LEGEND, listed, notes, totals } from "./summary.js";

const STYLE = `
.passed { color: var(--good); } .failed, .failed a { color: var(--bad); } .skipped, .partial { color: var(--warn); }
.verdict { font-size: 1.15rem; border-left: 0.3rem solid; padding: 0.3rem 0.8rem; }
.verdict span { color: var(--ink); }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.1rem 1rem; }
dt { color: var(--muted); } dd { margin: 0; }
pre { border: 1px solid var(--rule); padding: 0.75rem; }
.claim { min-width: 18rem; } .claim code { font-weight: 600; }
summary { cursor: pointer; color: var(--muted); }
th.number { white-space: nowrap; }
.coverage { columns: 18rem; column-gap: 2rem; }
.coverage div { display: grid; grid-template-columns: 1fr 4rem 5rem; gap: 0.5rem; align-items: center; break-inside: avoid; }
.bar { height: 0.5rem; min-width: 1px; background: var(--good); }
`;

/** One self-contained page. The JSON certificate is inside it, in the element with the id `data`. */
export function certificateHtml(certificate: Certificate): string {
  const { word, detail } = headline(certificate);
  const title = `Certificate of ${certificate.subject.name}`;
  const body = markup`<h1>${title}</h1>
<p class="verdict ${certificate.verdict}"><strong>${word}</strong><span>: ${detail}.</span></p>
<dl>${facts(certificate).map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
${certificate.claims.map(failure)}
<h2>Claims</h2>
<table>
<thead><tr><th>Status</th><th>Claim</th>${COLUMNS.map((name) => markup`<th class="number">${name}</th>`)}</tr></thead>
<tbody>${listed(certificate).map(row)}</tbody>
</table>
${[LEGEND, ...notes(certificate)].map((note) => markup`<p class="muted">${note}</p>`)}
${coverage(totals(certificate, "coverage"))}`;
  return htmlPage({ title: `${word}: ${title}`, body, style: STYLE, data: certificate });
}

function row(result: ClaimResult): Markup {
  const { id, statement, source, status, skipped } = result;
  const kinds = Object.entries(result.coverage ?? {}).map(([label, count]) => `${label}: ${count}`);
  return markup`
<tr><td class="${status}">${status === "failed" ? markup`<a href="#failed-${id}">failed</a>` : status}</td>
<td class="claim"><code>${id}</code><br>${statement} <span class="muted">(${source})</span>
${kinds.length > 0 && markup`<details><summary>Coverage</summary>${kinds.join(" · ")}</details>`}</td>
${
  skipped
    ? markup`<td class="muted" colspan="${COLUMNS.length}">${skipped.reason}</td>`
    : figures(result).map((figure) => markup`<td class="number">${figure}</td>`)
}</tr>`;
}

function failure({ id, statement, counterexample }: ClaimResult): Content {
  if (counterexample === undefined) return undefined;
  const gist = gistOf(counterexample);
  const details = explainFailure(counterexample).slice(gist.length + 1);
  return markup`<h2 id="failed-${id}">Failed: ${id}</h2>
<p class="muted">${statement}</p>
${gist.map((line) => markup`<p>${line}</p>`)}
${details.length > 0 && markup`<pre>${details.join("\n")}</pre>`}`;
}

function coverage(counts: Record<string, number>): Content {
  const most = Math.max(0, ...Object.values(counts));
  if (most === 0) return undefined;
  const bars = Object.entries(counts).map(
    ([label, count]) => markup`
<div><span>${label}</span><span class="number">${count}</span><span class="bar" style="width: ${Math.round((100 * count) / most)}%"></span></div>`,
  );
  return markup`<h2>Coverage of the generators</h2>
<p class="muted">How many cases were of each kind, over the claims that did not fail.</p>
<section class="coverage">${bars}</section>`;
}
