// A run as data for other programs: JSON, and a table of the tour.
import Papa from "papaparse";
import type { Metric } from "../../model/instance.js";
import { citiesOf } from "../../optimized/distances/cities.js";
import { cityName, type RunResult, wasInterrupted } from "./result.js";

/** The value that `solve --json` prints. Cities are counted from 1; a field that does not apply is left out. */
export function runJson(run: RunResult): object {
  const { instance, solution, optimum, seconds } = run;
  const { length, tour, seed, networkLength, chosen, compression, trials, failures } = solution;
  const ratios = (of: { length: number; networkLength: number }): object | undefined =>
    optimum === undefined ? undefined : { ratio: of.length / optimum, networkRatio: of.networkLength / optimum };
  return {
    name: instance.name,
    cities: instance.cities,
    length,
    tour: tour.map((city) => city + 1),
    tourNames: instance.labels && tour.map((city) => cityName(instance, city)),
    seed,
    networkLength,
    optimum,
    ...ratios(solution),
    chosen,
    compression,
    approximation: solution.approximation,
    whyExact: solution.whyExact,
    whyJavaScript: solution.whyJavaScript,
    interrupted: wasInterrupted(run),
    seconds,
    trials: trials.map((trial) => ({ ...trial, ...ratios(trial) })),
    failures,
  };
}

/** A spreadsheet would take a cell that starts so for a formula; it gets a leading apostrophe. */
const FORMULA = /^(\s*[=+\-@]|[\t\r\n])/;

/** The tour as a table, a row a stop. Cities and positions are counted from 1. */
export function tourCsv({ instance, solution: { tour } }: RunResult, delimiter = ","): string {
  const { labels, metric } = instance;
  const { distance } = citiesOf(instance);
  const axes = axesOf(metric);
  const header = ["position", "city", ...(labels ? ["name"] : []), ...axes, "distance_to_next"];
  const rows = tour.map((city, i) => [
    i + 1,
    city + 1,
    ...(labels ? [labels[city]] : []),
    ...(metric.kind === "EXPLICIT" ? [] : metric.coordinates.subarray(city * axes.length, (city + 1) * axes.length)),
    distance(city, tour[(i + 1) % tour.length]),
  ]);
  const quotes = (cell: unknown): boolean => typeof cell === "string";
  const text = `${header.join(delimiter)}\r\n${Papa.unparse(rows, { delimiter, quotes, escapeFormulae: FORMULA })}\r\n`;
  // Without the mark, Excel reads UTF-8 as a legacy code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function axesOf(metric: Metric): string[] {
  if (metric.kind === "EXPLICIT") return [];
  // TSPLIB's GEO holds degrees.minutes, which must not pass for latitudes and longitudes.
  return metric.kind === "GREAT_CIRCLE" ? ["latitude", "longitude"] : ["x", "y", "z"].slice(0, metric.dimensions);
}
