import { dot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { renderPlot, svgFigure } from "../../views/figure.js";
import { escapeMarkup, htmlPage, markup } from "../../views/markup.js";

const NAME = `</script><b>"A" & 'B'</b>`;

test("characters that XML cannot hold are replaced, and all others kept", () => {
  expect(escapeMarkup("a\u0000\u001b\ud800\tKöln 東京 🚲")).toBe("a\ufffd\ufffd\ufffd\tKöln 東京 🚲");
});

test("a template escapes text, keeps markup, joins lists and drops what is absent", () => {
  const items = ["<", 0].map((item) => markup`<li>${item}</li>`);
  expect(markup`<ul>${items}${false}${undefined}</ul>`.source).toBe("<ul><li>&lt;</li><li>0</li></ul>");
});

test("a page keeps a user's text as text in its body and its data", () => {
  const { document } = parseHTML(htmlPage({ title: NAME, body: markup`<h1>${NAME}</h1>`, data: [NAME] }));
  expect(document.querySelector("b")).toBeNull();
  expect(document.querySelector("h1").textContent).toBe(NAME);
  expect(JSON.parse(document.getElementById("data").textContent)).toEqual([NAME]);
});

test("a figure escapes titles, legends, notes, and the text and attributes of a plot", () => {
  const plot = renderPlot({ width: 200, height: 100, ariaLabel: NAME, marks: [dot([[0, 0]], { title: () => NAME })] });
  const svg = svgFigure({
    title: NAME,
    panels: [{ title: NAME, plot }],
    columns: 2,
    legend: [{ label: NAME, color: "red" }],
    notes: [NAME],
  });
  expect(plot).toMatchObject({ width: 200, height: 100 });
  expect(svg).not.toContain("<b>");
  expect(svg.split(escapeMarkup(NAME))).toHaveLength(8);
});
