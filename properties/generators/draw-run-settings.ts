import type { RunSettings } from "../tour-operations.js";
import type { Draws } from "./draws.js";
import { drawC } from "./networks.js";

export function drawRunSettings(draw: Draws): RunSettings {
  return { C: drawC(draw), seed: draw.whole(0, 999) };
}
