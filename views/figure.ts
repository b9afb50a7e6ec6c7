// SVG figures: plots drawn without a browser, and laid out as panels above a legend and notes.
import { type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type Markup, markup } from "./markup.js";
import { PALETTE } from "./palette.js";

export interface RenderedPlot {
  /** One `<svg>` element, for a page or for `svgFigure`. It draws its axes in `currentColor`. */
  readonly svg: Markup;
  readonly width: number;
  readonly height: number;
}

/** Plot makes HTML of a title, a caption or a legend, which an SVG file cannot hold: `svgFigure` draws those. */
export type SvgPlotOptions = Omit<PlotOptions, "title" | "subtitle" | "caption" | "figure" | "document">;

/** Draws with Observable Plot, without a browser. */
export function renderPlot(options: SvgPlotOptions): RenderedPlot {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const svg = plot({ ...options, document });
  svg.setAttribute("font-size", "12");
  return {
    svg: serialize(svg),
    width: Number(svg.getAttribute("width")),
    height: Number(svg.getAttribute("height")),
  };
}

/** linkedom writes HTML, in which an attribute may hold a bare `&` or `<`; an SVG file must be XML. */
function serialize(node: Node): Markup {
  if (node.nodeType !== node.ELEMENT_NODE) return markup`${node.textContent ?? ""}`;
  const { localName, attributes, childNodes } = node as Element;
  const pairs = Array.from(attributes, ({ name, value }) => markup` ${name}="${value}"`);
  if (childNodes.length === 0) return markup`<${localName}${pairs}/>`;
  return markup`<${localName}${pairs}>${Array.from(childNodes, serialize)}</${localName}>`;
}

export interface Panel {
  readonly title: string;
  readonly plot: RenderedPlot;
}

export interface LegendEntry {
  readonly label: string;
  readonly color: string;
  /** Default: `"square"`. */
  readonly symbol?: keyof typeof SYMBOLS;
}

/** What a reader needs before the panels: small pictures, and paragraphs beside them, or below if there is no room. */
export interface Key {
  readonly panels: readonly Panel[];
  readonly text: readonly string[];
}

export interface Figure {
  readonly title: string;
  readonly key?: Key;
  readonly panels: readonly Panel[];
  /** Default: all panels in one row. */
  readonly columns?: number;
  readonly legend?: readonly LegendEntry[];
  /** Small print at the foot. Each note starts a line, and is wrapped to fit. */
  readonly notes?: readonly string[];
}

const SYMBOLS = {
  square: markup`<rect x="3" y="-11" width="14" height="14" stroke="none"/>`,
  dot: markup`<circle cx="10" cy="-4" r="4" stroke="none"/>`,
  line: markup`<path d="M0-4h20" stroke-width="2.5"/>`,
  dashed: markup`<path d="M0-4h20" stroke-width="2" stroke-dasharray="4 3"/>`,
};

const MARGIN = 16;
const LINE = 22;
const BELOW_TITLE = MARGIN + 1.5 * LINE;
const MIN_TEXT_WIDTH = 400;
/** No font is at hand to measure, so widths are estimated, generously. */
const CHARACTER = 6.8;

/** A whole SVG file. It brings its own white ground, so it reads the same on a light and on a dark page. */
export function svgFigure({ title, key, panels, columns = panels.length, legend = [], notes = [] }: Figure): string {
  const cellWidth = Math.max(...panels.map(({ plot }) => plot.width)) + MARGIN;
  const cellHeight = Math.max(...panels.map(({ plot }) => plot.height)) + 1.5 * LINE;
  const width = MARGIN + columns * cellWidth;
  const head = key && drawKey(key, width);
  const top = BELOW_TITLE + (head?.height ?? 0);
  const cells = panels.map((panel, i) =>
    drawPanel(panel, MARGIN + (i % columns) * cellWidth, top + Math.floor(i / columns) * cellHeight),
  );
  const bottom = top + Math.ceil(panels.length / columns) * cellHeight;
  const foot = [
    ...legendLines(legend, width - 2 * MARGIN),
    ...notes.flatMap((note) => noteLines(note, width - 2 * MARGIN)),
  ];
  const height = bottom + foot.length * LINE + MARGIN / 2;
  // A bold character is about 0.6 of the font size wide.
  const titleSize = Math.min(17, Math.floor((width - 2 * MARGIN) / (0.6 * title.length)));
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" color="${PALETTE.ink}" fill="currentColor">
<title>${title}</title>
<rect width="${width}" height="${height}" rx="6" fill="${PALETTE.paper}"/>
<text x="${MARGIN}" y="${MARGIN + 14}" font-size="${titleSize}" font-weight="600">${title}</text>
${head?.svg}${cells}${foot.map((line, i) => markup`<g transform="translate(${MARGIN},${bottom + (i + 0.5) * LINE})">${line}</g>\n`)}</svg>
`.source;
}

function drawPanel({ title, plot }: Panel, x: number, y: number): Markup {
  return markup`<g transform="translate(${x},${y + LINE})"><text y="-8" font-weight="600">${title}</text>${plot.svg}</g>\n`;
}

function drawKey({ panels, text }: Key, width: number): { svg: Markup; height: number } {
  const step = Math.max(...panels.map(({ plot }) => plot.width)) + 2 * MARGIN;
  const panelHeight = Math.max(...panels.map(({ plot }) => plot.height)) + LINE;
  const right = MARGIN + panels.length * step;
  const [x, y] = width - right >= MIN_TEXT_WIDTH ? [right, LINE / 2] : [MARGIN, panelHeight];
  const lines = text
    .flatMap((paragraph) => noteLines(paragraph, width - x - MARGIN))
    .map((line, i) => markup`<g transform="translate(${x},${BELOW_TITLE + y + (i + 1) * LINE})">${line}</g>\n`);
  const pictures = panels.map((panel, i) => drawPanel(panel, MARGIN + i * step, BELOW_TITLE));
  return { svg: markup`${pictures}${lines}`, height: Math.max(panelHeight, y + lines.length * LINE) + MARGIN };
}

function noteLines(note: string, width: number): Markup[] {
  const lines = note.match(new RegExp(`\\S.{0,${Math.floor(width / CHARACTER)}}(?= |$)|\\S+`, "gu")) ?? [];
  return lines.map((line) => markup`<text>${line}</text>`);
}

function legendLines(entries: readonly LegendEntry[], width: number): Markup[][] {
  const lines: Markup[][] = [];
  let x = Number.POSITIVE_INFINITY;
  for (const { label, color, symbol = "square" } of entries) {
    const length = Math.ceil(44 + CHARACTER * label.length);
    if (x + length > width) {
      lines.push([]);
      x = 0;
    }
    lines[lines.length - 1].push(
      markup`<g transform="translate(${x},0)"><g fill="${color}" stroke="${color}">${SYMBOLS[symbol]}</g><text x="26">${label}</text></g>`,
    );
    x += length;
  }
  return lines;
}
