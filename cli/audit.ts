import { Command } from "commander";
import { InputError } from "../model/errors.js";
import type { ExplicitParameters } from "../model/network.js";
import type { Scale } from "../properties/audit/audit.js";
import { auditText } from "../views/audit-text.js";
import { addInputFlags, type InputFlags, instanceFrom } from "./support/input-flags.js";
import { examples, integer, numberThat } from "./support/options.js";
import { colorsFor, print, printJson } from "./support/terminal.js";

interface Flags extends InputFlags, Partial<ExplicitParameters> {
  readonly C?: number;
  readonly scale?: Scale;
  readonly seed?: number;
  readonly json?: boolean;
}

const STATUS = { proved: 0, refuted: 1, undecided: 3 };
const RANGE = "from 1e-50 to 1e50";
const inRange = (value: number): boolean => value >= 1e-50 && value <= 1e50;

export function auditCommand(): Command {
  const weight = numberThat((value) => value === 0 || inRange(value), `0, or a number ${RANGE}`);
  const divisor = numberThat(inRange, `unit-square, longest, or a number ${RANGE}`);
  return addInputFlags(
    new Command("audit")
      .summary("say whether your A, B, C, D and N′ make tours, and only tours, stable")
      .description(
        "Say whether all tours of FILE, and only tours, are local minima of the energy. Without -A, -B, -D and --n-prime, they have the paper's setting. Exits 0 if both halves are proved, 1 if one is refuted, and else 3.",
      )
      .argument("<file>", "the instance: TSPLIB, CSV or JSON; - for standard input")
      .option("-A <x>", "the penalty for a city in two positions", weight)
      .option("-B <x>", "the penalty for two cities in one position", weight)
      .option(
        "-C <x>",
        "the penalty on the sum of all outputs (default: 1e-5)",
        numberThat(inRange, `a number ${RANGE}`),
      )
      .option("-D <x>", "the weight of the distances", weight)
      .option("--n-prime <x>", "N′: the bias is C·N′", weight)
      .option("--scale <by>", "divide the distances: to fit the unit-square, by the longest, or by a number", (text) =>
        text === "unit-square" || text === "longest" ? text : divisor(text),
      )
      .option("--seed <n>", "of the search for a witness (default: 1)", integer(0, 2 ** 31 - 1))
      .option("--json", "print the result as JSON"),
  )
    .addHelpText(
      "after",
      examples("audit examples/ten-cities.csv -A 500 -B 500 -C 200 -D 500 --n-prime 15", "audit examples/rings.tsp"),
    )
    .action(async (file: string, flags: Flags) => {
      const options = { ...flags, parameters: explicitParameters(flags) };
      const instance = await instanceFrom(file, flags);
      const { fileAt } = await import("../formats/files.js");
      const { inFile } = await import("../formats/input/reading.js");
      const { audit } = await import("../properties/audit/audit.js");
      const result = inFile({ file: fileAt(file) }, () => audit(instance, options));
      process.exitCode = STATUS[result.verdict];
      if (flags.json) printJson(result);
      else print(auditText(result, colorsFor(process.stdout)));
    });
}

function explicitParameters({ A, B, C, D, nPrime }: Flags): ExplicitParameters | undefined {
  if ([A, B, D, nPrime].every((value) => value === undefined)) return undefined;
  if (A !== undefined && B !== undefined && C !== undefined && D !== undefined && nPrime !== undefined) {
    return { A, B, D, nPrime };
  }
  const given = Object.entries({ "-A": A, "-B": B, "-C": C, "-D": D, "--n-prime": nPrime });
  const missing = given.filter(([, value]) => value === undefined).map(([flag]) => flag);
  throw new InputError(`missing ${missing.join(", ")}: give all five parameters, or -C alone for the paper's setting`);
}
