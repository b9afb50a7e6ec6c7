// The best tour of a run, before and after improvement.
import { areaY, ruleY } from "@observablehq/plot";
import type { Tour } from "../../model/network.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { type Panel, type RenderedPlot, renderPlot, svgFigure } from "../figure.js";
import { PALETTE } from "../palette.js";
import { counted } from "../text.js";
import { labelsOn, MAX_NAMES, MAX_POINTS, placeCities, tourMap } from "./map.js";
import { describeMethod, type RunResult, ratioText, roundedLength, runTitle } from "./result.js";

/** The SVG file of `solve --plot`. One panel stands above the other, so that a phone need not shrink them much. */
export function tourFigure(run: RunResult): string {
  const { panels, notes } = tourPanels(run);
  return svgFigure({ title: runTitle(run), panels, columns: 1, notes: [...describeMethod(run), ...notes] });
}

export interface Stage {
  readonly name: string;
  readonly color: string;
  readonly tour: "networkTour" | "tour";
  readonly length: "networkLength" | "length";
}

/** Before and after improvement, or the network's tour alone when there was none. */
export function stagesOf({ solution }: RunResult): Stage[] {
  const { scheme, improve } = solution.chosen;
  const name = scheme === "trivial" ? "Tour" : "Network";
  const before: Stage = { name, color: PALETTE.vermilion, tour: "networkTour", length: "networkLength" };
  const after: Stage = { name: `After ${improve}`, color: PALETTE.blue, tour: "tour", length: "length" };
  return improve === "none" ? [before] : [before, after];
}

/** The best tour at each stage: on a map, or link by link when there are no coordinates. */
export function tourPanels(run: RunResult): { panels: Panel[]; notes: string[] } {
  const { instance, solution } = run;
  const map = placeCities(instance);
  const stages = stagesOf(run);
  const plots =
    map === undefined
      ? linkPlots(run, stages)
      : stages.map(({ tour, color }) => tourMap(instance, map, solution[tour], color));
  const notes = [];
  if (map === undefined) notes.push("No map: the instance has distances but no coordinates.");
  else if (instance.cities > MAX_POINTS) {
    notes.push(`Simplified: drawn through one city in ${Math.ceil(instance.cities / MAX_POINTS)}.`);
  } else if (instance.fixedEdges.length > 0) {
    notes.push(`Holds ${counted(instance.fixedEdges.length, "fixed edge")}, drawn thick and green.`);
  }
  const unnamed = map ? instance.cities - labelsOn(map, instance).length : 0;
  if (instance.cities > MAX_NAMES) {
    if (map && instance.labels) notes.push(`Names are drawn only for up to ${MAX_NAMES} cities.`);
  } else if (unnamed > 0) notes.push(`There is no room for ${unnamed} of the ${instance.cities} cities' names.`);
  const panels = stages.map(({ name, length }, i) => ({
    title: `${name}: ${roundedLength(run, solution[length])}${ratioText(run, solution[length])}`,
    plot: plots[i],
  }));
  return { panels, notes };
}

function linkPlots({ instance, solution }: RunResult, stages: readonly Stage[]): RenderedPlot[] {
  const cities = citiesOf(instance);
  const linksOf = (tour: Tour): number[] => tour.map((city, i) => cities.distance(city, tour[(i + 1) % tour.length]));
  const links = stages.map(({ tour }) => linksOf(solution[tour]));
  const longest = links.flat().reduce((a, b) => Math.max(a, b));
  return stages.map(({ color }, i) =>
    renderPlot({
      width: 488,
      height: 240,
      marginLeft: 56,
      marginTop: 24,
      marginBottom: 38,
      x: { label: "Position in the tour", labelArrow: false, interval: 1, type: "linear" },
      y: { label: "Length of the link", labelArrow: false, domain: [0, longest || 1], grid: true },
      marks: [areaY([...links[i], 0], { curve: "step-after", fill: color }), ruleY([0])],
    }),
  );
}
