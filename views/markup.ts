// HTML, SVG and XML in which a user's text stays text, and the frame that every page shares.

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** XML 1.0 cannot hold these at all, even as references: control characters, lone surrogates, two non-characters. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text that stays text in HTML, SVG and XML, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]).replace(FORBIDDEN, "\ufffd");
}

/** HTML, SVG or XML source. Construct it directly only from source that holds no user's text. */
export class Markup {
  constructor(readonly source: string) {}

  toString(): string {
    return this.source;
  }
}

/** `false` and `undefined` stand for nothing, so that `${condition && markup`…`}` works. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template tag that escapes every value that is not itself `Markup`. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.map((part, i) => part + sourceOf(values[i])).join(""));
}

function sourceOf(content: Content): string {
  if (content === undefined || content === false) return "";
  if (content instanceof Markup) return content.source;
  return typeof content === "object" ? content.map(sourceOf).join("") : escapeMarkup(String(content));
}

export interface Page {
  readonly title: string;
  readonly body: Content;
  /** CSS added to the common style, which defines --ink, --muted, --paper, --rule, --good, --bad and --warn. */
  readonly style?: string;
  /** JavaScript, run after the body. It is trusted: a user's text reaches it through `data`. */
  readonly script?: string;
  /** Becomes the JSON in the element with the id `data`. */
  readonly data?: unknown;
}

const STYLE = `
:root { color-scheme: light dark; --ink: #1f2328; --muted: #59636e; --paper: #fff; --rule: #d1d9e0;
  --good: #0072b2; --bad: #b84a00; --warn: #8a6100; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e6edf3; --muted: #9ea7b3; --paper: #0d1117; --rule: #3d444d;
    --good: #56b4e9; --bad: #ff8c42; --warn: #e69f00; }
}
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 64rem; margin: 0 auto; padding: 1rem 1rem 3rem; overflow-wrap: break-word; }
h1 { font-size: 1.6rem; }
h2 { font-size: 1.2rem; margin-top: 2rem; border-bottom: 1px solid var(--rule); }
table { border-collapse: collapse; display: block; overflow-x: auto; }
th, td { padding: 0.25rem 0.75rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.muted, figcaption { color: var(--muted); }
code, pre { font: 13px/1.4 ui-monospace, monospace; }
pre { overflow-x: auto; }
figure { margin: 0; }
svg { max-width: 100%; height: auto; }
`;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/** One self-contained page, light or dark as the reader prefers. Its policy forbids fetching anything. */
export function htmlPage({ title, body, style = "", script, data }: Page): string {
  const json = JSON.stringify(data)?.replaceAll("<", "\\u003c");
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<style>${new Markup(STYLE + style)}</style>
</head>
<body>
<main>
${body}
</main>
${json !== undefined && markup`<script type="application/json" id="data">${new Markup(json)}</script>`}
${script !== undefined && markup`<script type="module">${new Markup(script)}</script>`}
</body>
</html>
`.source;
}
