// A certificate as one self-contained page, with a heat map of where the errors lie.
import type { Certificate, ClaimResult } from "../../properties/runner/certificate.js";
import { type Content, htmlPage, type Markup, markup } from "../markup.js";
import { type CauseReport, causeReports, type ErrorMap, type ViewOptions } from "./causes.js";
import { COLUMNS, facts, figures, headline, LEGEND, notes, skippedLine, totals, withStatus } from "./summary.js";

const STYLE = `
main { overflow-wrap: anywhere; }
.passed { color: var(--good); } .failed, .failed a { color: var(--bad); } .partial { color: var(--warn); }
.verdict { font-size: 1.15rem; border-left: 0.3rem solid; padding: 0.3rem 0.8rem; }
.verdict span { color: var(--ink); }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.1rem 1rem; }
dt { color: var(--muted); } dd { margin: 0; }
pre { border: 1px solid var(--rule); padding: 0.75rem; }
pre.command { white-space: pre-wrap; user-select: all; }
summary { cursor: pointer; color: var(--muted); }
.cause { border: 1px solid var(--rule); border-radius: 0.4rem; padding: 0 1rem 1rem; margin: 1rem 0; }
.cause h2 { margin-top: 1rem; border: 0; font-size: 1.1rem; }
.cause figure { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; align-items: center; }
.cause figcaption { flex: 1 1 14rem; }
.map text { fill: var(--muted); font-size: 12px; text-anchor: middle; dominant-baseline: central; }
.key { white-space: nowrap; margin-right: 0.6rem; }
.key::before { content: ""; display: inline-block; width: 0.8em; height: 0.8em; margin-right: 0.3em; background: var(--fill); }
.claim { display: grid; grid-template-columns: 4rem minmax(0, 1fr); padding: 0.4rem 0; border-bottom: 1px solid var(--rule); }
.claim code { font-weight: 600; }
.coverage { columns: 18rem; column-gap: 2rem; }
.coverage div { display: grid; grid-template-columns: 1fr 4rem 5rem; gap: 0.5rem; align-items: center; break-inside: avoid; }
.bar { height: 0.5rem; min-width: 1px; background: var(--good); }
`;

/** The JSON certificate is inside the page, in the element with the id `data`. */
export function certificateHtml(certificate: Certificate, options: ViewOptions = {}): string {
  const { word, scope, counts } = headline(certificate);
  const title = `Certificate of ${certificate.subject.name}`;
  const causes = causeReports(certificate, options);
  const tried = [...withStatus(certificate, "failed"), ...withStatus(certificate, "passed")];
  const body = markup`<h1>${title}</h1>
<p class="verdict ${certificate.verdict}"><strong>${word}</strong><span>: ${scope}.</span> <span class="muted"><br>${counts}</span></p>
${causes.map(causeSection)}
${[skippedLine(certificate), ...notes(certificate)].map((note) => note && markup`<p>${note}</p>`)}
${tried.length > 0 && markup`<h2>Claims</h2>${tried.map((result) => claimRow(result, causes))}<p class="muted">${LEGEND}</p>`}
<h2>The run</h2>
<dl>${facts(certificate).map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
${coverage(totals(certificate, "coverage"))}`;
  return htmlPage({ title: `${word}: ${title}`, body, style: STYLE, data: certificate });
}

function causeSection({ title, claims, symptoms, details, errors, replay }: CauseReport, index: number): Markup {
  return markup`
<section class="cause" id="cause-${index + 1}">
<h2><span class="failed">✗</span> ${title}</h2>
<p>It broke ${claims.map((id, k) => markup`${k > 0 && ", "}<code>${id}</code>`)}. ${symptoms.join(" ")}</p>
${errors && heatMap(errors)}
${replay && markup`<p>To replay it:</p><pre class="command">${replay}</pre>`}
${details.length > 0 && markup`<details><summary>The smallest example</summary><pre>${details.join("\n")}</pre></details>`}
</section>`;
}

/** The map's sizes in pixels: room for the axes, the longest side of the grid, and of one cell. */
const MAP = { margin: 40, side: 240, cell: 26 };

function heatMap({ values, rows, columns, caption }: ErrorMap): Markup {
  const { margin } = MAP;
  const cell = Math.min(MAP.cell, Math.floor(MAP.side / values.length));
  const [width, height] = [values[0].length * cell, values.length * cell];
  const largest = values.flat().reduce((most, error) => Math.max(most, Math.abs(error)), 0);
  const side = cell > 8 ? cell - 1 : cell;
  const square = (error: number, x: number, i: number): Markup => {
    const fill = error === 0 ? "--rule" : error > 0 ? "--bad" : "--good";
    // Even the smallest error has to stand out from a right entry.
    const opacity = error === 0 ? 0.4 : 0.35 + (0.65 * Math.abs(error)) / largest;
    return markup`<rect x="${i * cell}" y="${x * cell}" width="${side}" height="${side}" fill="var(${fill})" opacity="${opacity.toFixed(2)}">${
      error !== 0 && markup`<title>${rows} ${x}, ${columns} ${i}: off by ${error}</title>`
    }</rect>`;
  };
  const ticks = (count: number): number[] => [...Array(count).keys()].filter((k) => k % Math.ceil(18 / cell) === 0);
  const key = (fill: string, text: string): Markup =>
    markup`<span class="key" style="--fill: var(${fill})">${text}</span> `;
  return markup`<figure><svg class="map" role="img" aria-label="${caption}" width="${width + margin}" height="${height + margin}" viewBox="${-margin} ${-margin} ${width + margin} ${height + margin}">
<text x="${width / 2}" y="-30">${columns}</text><text transform="translate(-33 ${height / 2}) rotate(-90)">${rows}</text>
${ticks(values[0].length).map((i) => markup`<text x="${(i + 0.5) * cell}" y="-11">${i}</text>`)}
${ticks(values.length).map((x) => markup`<text x="-13" y="${(x + 0.5) * cell}">${x}</text>`)}
${values.map((row, x) => row.map((error, i) => square(error, x, i)))}
</svg><figcaption>${caption} A stronger colour is a larger error.<br>${key("--bad", "too high")}${key("--good", "too low")}${key("--rule", "right")}</figcaption></figure>`;
}

function claimRow(result: ClaimResult, causes: readonly CauseReport[]): Markup {
  const { id, statement, source, status } = result;
  const measured = figures(result).flatMap((figure, i) => (figure ? `${COLUMNS[i]}: ${figure}.` : []));
  const kinds = Object.entries(result.coverage ?? {}).map(([label, count]) => `${label}: ${count}`);
  const cause = causes.findIndex(({ claims }) => claims.includes(id));
  const more =
    cause >= 0
      ? markup`<details><summary>Case ${result.cases} failed.</summary>${result.counterexample?.message}</details>`
      : markup`<details><summary>${measured.join(" ")}</summary>${kinds.join(" · ") || "Its cases are not sorted into kinds."}</details>`;
  return markup`
<div class="claim"><span class="${status}">${cause >= 0 ? markup`<a href="#cause-${cause + 1}">failed</a>` : status}</span>
<div><code>${id}</code><br>${statement} <span class="muted">(${source})</span>${more}</div></div>`;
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
