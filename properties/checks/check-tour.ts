import type { Edge } from "../../model/instance.js";
import type { Tour } from "../../model/network.js";
import { tourDefect } from "../../model/network.js";
import { isAmong, linksOf } from "../../reference/paper/tours.js";
import { broken, HELD, type Outcome } from "../outcome.js";

/** Whether `actual` visits each city once and holds all the links. `what` begins a sentence. */
export function checkTour(what: string, actual: Tour, cities: number, links: readonly Edge[]): Outcome {
  const defect = tourDefect(actual, cities);
  if (defect !== undefined) return broken(`${what} is no tour: ${defect}.`, "a tour", actual);
  const held = linksOf(actual);
  const lost = links.find((link) => !isAmong(link, held));
  return lost === undefined ? HELD : broken(`${what} lacks the link ${lost.join("–")}.`, links, actual);
}
