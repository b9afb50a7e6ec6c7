// The page of a run: its tours, a replay of its networks, and the spread over its trials.
import { binX, rectY, ruleX, ruleY } from "@observablehq/plot";
import type { Recording } from "../../optimized/trials/recorder.js";
import { type Panel, type RenderedPlot, renderPlot } from "../figure.js";
import { type Content, htmlPage, type Markup, markup } from "../markup.js";
import { counted, formatSeconds } from "../text.js";
import { stagesOf, tourPanels } from "./figure.js";
import { REPLAY_SCRIPT, REPLAY_STYLE, replayData, replaySection } from "./replay.js";
import {
  cityName,
  describeMethod,
  describeTrouble,
  type RunResult,
  ratioText,
  roundedLength,
  runTitle,
  unitOf,
} from "./result.js";

const MAX_ROWS = 20;
const MAX_LISTED = 1000;

const STYLE = `
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr)); gap: 1rem; }
.panels h3 { margin: 0.5rem 0; }
h3 { font-size: 1rem; }
figcaption { font-size: 13px; }
.names { stroke: var(--paper); }
.trouble { color: var(--bad); }
`;

/** The page of `solve --html`. `recordings` are those of the best trial; undefined if it was not recorded. */
export function runPage(run: RunResult, recordings: readonly Recording[] | undefined): string {
  const { panels, notes } = tourPanels(run);
  const body = markup`<h1>${runTitle(run)}</h1>
<p><strong>Length ${roundedLength(run, run.solution.length)}${ratioText(run, run.solution.length)}</strong></p>
<p>${describeMethod(run).map((line) => markup`${line}<br>`)}</p>
${describeTrouble(run).map((line) => markup`<p class="trouble">${line}</p>`)}
<h2>The tour</h2>
${panelGrid(panels)}
${notes.map((note) => markup`<p class="muted">${note}</p>`)}
${cityList(run)}
<h2>The network settling</h2>
${replays(recordings)}
<h2>The trials</h2>
${spread(run)}
${trialTable(run)}`;
  return htmlPage({
    title: runTitle(run),
    body,
    style: STYLE + REPLAY_STYLE,
    script: REPLAY_SCRIPT,
    data: (recordings ?? []).map(replayData),
  });
}

function panelGrid(panels: readonly Panel[]): Markup {
  const figures = panels.map(({ title, plot }) => markup`<figure><h3>${title}</h3>${plot.svg}</figure>`);
  return markup`<div class="panels">${figures}</div>`;
}

function cityList({ instance, solution: { tour } }: RunResult): Markup {
  const names = tour.slice(0, MAX_LISTED).map((city) => cityName(instance, city));
  const rest = tour.length > MAX_LISTED && `, and ${counted(tour.length - MAX_LISTED, "more", "more")}`;
  return markup`<details><summary>The cities in order</summary><p>${names.join(" → ")}${rest}</p></details>`;
}

function replays(recordings: readonly Recording[] | undefined): Content {
  if (recordings === undefined) return markup`<p>The run was interrupted before its best trial was recorded.</p>`;
  if (recordings.length === 0) return markup`<p>No network ran: there was only one tour to choose from.</p>`;
  return recordings.map(replaySection);
}

function spread(run: RunResult): Markup {
  const { trials } = run.solution;
  if (trials.length === 1) return markup`<p>One trial has no spread: ask for more with <code>--trials</code>.</p>`;
  const panels = stagesOf(run).map(({ name, color, length }) => ({
    title: name,
    plot: spreadPlot(
      trials.map((trial) => trial[length]),
      color,
      unitOf(run.instance),
    ),
  }));
  return markup`${panelGrid(panels)}<p class="muted">${counted(trials.length, "trial")}. The dashed line is the mean.</p>`;
}

function trialTable(run: RunResult): Markup {
  const { trials } = run.solution;
  const row = (tag: string, cells: readonly Content[]): Markup =>
    markup`<tr>${cells.map((cell) => markup`<${tag} class="number">${cell}</${tag}>`)}</tr>\n`;
  const rows = trials
    .toSorted((a, b) => a.length - b.length)
    .slice(0, MAX_ROWS)
    .map(({ seed, networkLength, length, steps, seconds }) =>
      row("td", [seed, roundedLength(run, networkLength), roundedLength(run, length), steps, formatSeconds(seconds)]),
    );
  return markup`${trials.length > MAX_ROWS && markup`<h3>The best ${MAX_ROWS}</h3>`}
<table>${row("th", ["Seed", "Network's length", "Length", "Steps", "Time"])}${rows}</table>`;
}

/** A histogram of the trials' lengths, with their mean as a dashed line. */
export function spreadPlot(lengths: readonly number[], color: string, unit = ""): RenderedPlot {
  const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
  const [least, most] = [lengths.reduce((a, b) => Math.min(a, b)), lengths.reduce((a, b) => Math.max(a, b))];
  // Lengths that are all alike, or differ by rounding only, still need an axis.
  const margin = Math.max((most - least) / 20, most / 200) || 1;
  const domain: [number, number] = [least - margin, most + margin];
  return renderPlot({
    width: 488,
    height: 220,
    marginLeft: 56,
    marginTop: 24,
    marginBottom: 38,
    x: { label: unit ? `Length in${unit}` : "Length", labelArrow: false, domain, ticks: 5 },
    y: {
      label: "Trials",
      labelArrow: false,
      grid: true,
      tickFormat: ",d",
      interval: lengths.length < 50 ? 1 : undefined,
    },
    marks: [
      rectY([...lengths], { ...binX({ y: "count" }, { thresholds: 24, domain }), fill: color, clip: "frame" }),
      ruleY([0]),
      ruleX([mean], { strokeDasharray: "4 3", strokeWidth: 1.5 }),
    ],
  });
}
