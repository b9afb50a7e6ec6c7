import { svgFigure } from "../figure.js";
import { describeMethod, type RunResult, runTitle } from "./run-result.js";
import { tourPanels } from "./tour-panels.js";

/** The SVG file of `solve --plot`. */
export function tourFigure(run: RunResult): string {
  const { panels, notes } = tourPanels(run);
  return svgFigure({ title: runTitle(run), panels, notes: [...describeMethod(run), ...notes] });
}
