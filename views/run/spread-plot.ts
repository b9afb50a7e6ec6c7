import { binX, rectY, ruleX, ruleY } from "@observablehq/plot";
import { type RenderedPlot, renderPlot } from "../figure.js";

/** A histogram of the trials' lengths, with their mean as a dashed line. */
export function spreadPlot(lengths: readonly number[], color: string): RenderedPlot {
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
    x: { label: "Length", labelArrow: false, domain, ticks: 5 },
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
