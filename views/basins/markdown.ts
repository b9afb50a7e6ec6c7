import type { BasinsStudy } from "../../studies/basins.js";
import { summarizeBasins } from "../../studies/basins.js";
import { escapeMarkdown, markdownTable } from "../markdown.js";

/** Each basin's share, for a terminal or a page. */
export function sharesMarkdown(study: BasinsStudy): string {
  const { tours, panels } = summarizeBasins(study);
  type Panel = (typeof panels)[number];
  const [first, second] = tours.map(({ cities, links }) => `${Number(links.toPrecision(6))} on ${cities.join("-")}`);
  const stopped = panels.some(({ undecided }) => undecided > 0);
  const table = markdownTable(panels, [
    { heading: "C", cell: ({ C }) => (C >= 0.01 && C < 1000 ? String(C) : C.toExponential()) },
    ...tours.map(({ cities }, i) => ({
      heading: `Share of ${cities.join("-")}`,
      cell: ({ shares }: Panel) => shares[i].toFixed(4),
    })),
    ...(stopped ? [{ heading: "Of neither", cell: ({ undecided }: Panel) => undecided.toFixed(4) }] : []),
    { heading: "Projected saddle", cell: ({ projectedSaddle }) => projectedSaddle.toFixed(4) },
    { heading: "It ends on", cell: ({ reaches }) => reaches?.join("-") ?? "neither", align: "left" },
  ]);
  return `${escapeMarkdown(`${study.title}: the links between the chains add up to ${first} and ${second}.`)}\n\n${table}\n`;
}

/** A page with each study's picture, from the file beside it, and its shares. */
export function basinsMarkdown(studies: readonly BasinsStudy[]): string {
  const { grid } = studies[0];
  return [
    "# Basins of attraction\n",
    `Written by \`hopfield-tsp basins\`. The first city is held in position 1, and v(c, 2) is the output of the neuron that
puts city c in position 2. A share counts the centres of ${grid} × ${grid} cells. From each of them the two free neurons are
simulated under tanh until their fields have opposite signs, after which the winner provably cannot change.\n`,
    ...studies.map((study) => `## ${study.title}\n\n![The basins](${study.id}.svg)\n\n${sharesMarkdown(study)}`),
  ].join("\n");
}
