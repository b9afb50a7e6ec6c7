import { Command } from "commander";
import { loadTour } from "../formats/files.js";
import { InputError } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { unitOf } from "../views/run/result.js";
import { type Verification, verificationText } from "../views/verification-text.js";
import { addInputFlags, type InputFlags, instanceFrom, READ_REPORTS } from "./support/input-flags.js";
import { examples } from "./support/options.js";
import { colorsFor, print, printJson } from "./support/terminal.js";

interface VerifyFlags extends InputFlags {
  readonly json?: boolean;
}

export function verifyCommand(): Command {
  return addInputFlags(
    new Command("verify")
      .summary("check a tour: is it one, how long, and is it 2-optimal")
      .description(
        "Say whether TOUR is a tour of FILE, its length, and whether it is 2-optimal. Exits 1 if it is no tour.",
      )
      .argument("<file>", "the instance: TSPLIB, CSV or JSON; - for standard input")
      .argument("<tour>", "what solve --output writes, or a list of cities or of edges; - for standard input")
      .option("--json", "print the result as JSON"),
  )
    .addHelpText("after", examples("verify examples/rings.tsp examples/rings.tour"))
    .action(async (file: string, tourFile: string, flags: VerifyFlags) => {
      if (file === "-" && tourFile === "-") {
        throw new InputError("standard input can be the instance or the tour, not both");
      }
      const instance = await instanceFrom(file, flags);
      const verification = await verify(instance, tourFile);
      if (!verification.valid) process.exitCode = 1;
      if (flags.json) printJson(verification);
      else print(verificationText(verification, colorsFor(process.stdout), unitOf(instance)));
    });
}

async function verify(instance: Instance, tourFile: string): Promise<Verification> {
  const { tour, defect } = await loadTour(tourFile, instance, READ_REPORTS);
  if (defect !== undefined) return { valid: false, length: null, twoOptimal: null, reason: defect };

  const { citiesOf, tourLength } = await import("../optimized/distances/cities.js");
  const { isTwoOptimal } = await import("../optimized/local-search/two-opt.js");
  const cities = citiesOf(instance);
  return { valid: true, length: tourLength(cities, tour), twoOptimal: isTwoOptimal(cities, tour, instance.fixedEdges) };
}
