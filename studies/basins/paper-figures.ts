import { type BasinsCase, planarCase } from "./basins-case.js";

/** Figures 5 and 7. Their cities are those of Eq 15, with c where the paper's matrices have it (docs/theory/errata.md). */
export function paperFigures(): BasinsCase[] {
  const { a, b, c, d } = { a: [1, 1], b: [1, 8], c: [2, 1], d: [2, 8] };
  return [
    { id: "figure-5", title: "Figure 5", ...planarCase({ a, b, c, d }), values: [1e4, 10, 1, 1e-2] },
    { id: "figure-7", title: "Figure 7", ...planarCase({ a, c, b, d }), values: [1e4, 1, 1e-2, 1e-8] },
  ];
}
