import { Command, Option } from "commander";
import { InputError } from "../model/errors.js";
import type { AuditedModel, Scale } from "../properties/audit/audit.js";
import { isInRange, PARAMETER_RANGE } from "../properties/audit/suggest.js";
import { auditText } from "../views/audit-text.js";
import { addInputFlags, type InputFlags, instanceFrom } from "./support/input-flags.js";
import { examples, integer, numberThat } from "./support/options.js";
import { colorsFor, print, printJson } from "./support/terminal.js";

const FAMILIES = ["talavan-yanez", "hopfield-tank", "sum-to-one", "qubo"] as const;
type Family = (typeof FAMILIES)[number];

/** The flag of each parameter. */
const FLAGS = {
  A: "-A",
  B: "-B",
  C: "-C",
  D: "-D",
  nPrime: "--n-prime",
  sigma: "--sigma",
  F: "-F",
  penalty: "--penalty",
};
type Parameter = keyof typeof FLAGS;

const PARAMETERS: Record<Family, readonly Parameter[]> = {
  "talavan-yanez": ["C"],
  "hopfield-tank": ["A", "B", "C", "D", "nPrime", "sigma"],
  "sum-to-one": ["A", "B", "C", "D", "F"],
  qubo: ["penalty"],
};

interface Flags extends InputFlags, Partial<Record<Parameter, number>> {
  readonly family?: Family;
  readonly scale?: Scale;
  readonly seed?: number;
  readonly suggest?: boolean;
  readonly json?: boolean;
}

const STATUS = { proved: 0, refuted: 1, undecided: 3 };
const RANGE = `from ${PARAMETER_RANGE.min} to ${PARAMETER_RANGE.max}`.replace("+", "");

export function auditCommand(): Command {
  const weight = numberThat((value) => value === 0 || isInRange(value), `0, or a number ${RANGE}`);
  const offset = numberThat(
    (value) => value === 0 || isInRange(Math.abs(value)),
    `0, or a number ${RANGE} of either sign`,
  );
  const divisor = numberThat(isInRange, `unit-square, longest, or a number ${RANGE}`);
  return addInputFlags(
    new Command("audit")
      .summary("say whether your parameters give tours, and suggest some that do")
      .description(
        "Say whether all tours of FILE, and only tours, are local minima of the energy. For a QUBO, say whether every ground state is a shortest tour. With no parameters but -C, the paper's are audited. Exits 0 if the verdict is proved, 1 if it is refuted, and 3 if it is undecided.",
      )
      .argument("<file>", "the instance: TSPLIB, CSV or JSON; - for standard input")
      .addOption(
        new Option(
          "--family <name>",
          "the form of the energy (default: the first that has the parameters given)",
        ).choices(FAMILIES),
      )
      .option("-A <x>", "the penalty for a city in two positions", weight)
      .option("-B <x>", "the penalty for two cities in one position", weight)
      .option("-C <x>", "the penalty on the sum of all outputs (default: 1e-5 for the paper, 0 for sum-to-one)", weight)
      .option("-D <x>", "the weight of the distances", weight)
      .option("--n-prime <x>", "for hopfield-tank: N′, where the bias is C·N′", weight)
      .addOption(
        new Option("--sigma <x>", "for hopfield-tank: N′ less the number of cities")
          .argParser(offset)
          .conflicts("nPrime"),
      )
      .option("-F <x>", "for sum-to-one: the penalty on outputs between 0 and 1 (default: 0)", weight)
      .option("--penalty <x>", "for qubo: the weight of the constraints, where a distance has the weight 1", weight)
      .option("--scale <by>", "divide the distances: to fit the unit-square, by the longest, or by a number", (text) =>
        text === "unit-square" || text === "longest" ? text : divisor(text),
      )
      .option("--suggest", "also give nearby parameters for which the verdict is proved")
      .option("--seed <n>", "the seed of the search for a witness (default: 1)", integer(0, 2 ** 31 - 1))
      .option("--json", "print the result as JSON"),
  )
    .addHelpText(
      "after",
      examples(
        "audit examples/ten-cities.csv -A 500 -B 500 -C 200 -D 500 --n-prime 15 --suggest",
        "audit examples/ten-cities.csv --family sum-to-one -A 500 -B 500 -D 200 --scale longest",
        "audit examples/ten-cities.csv --family qubo --suggest",
        "audit examples/rings.tsp",
      ),
    )
    .action(async (file: string, flags: Flags) => {
      const model = modelOf(flags);
      const instance = await instanceFrom(file, flags);
      const { fileAt } = await import("../formats/files.js");
      const { inFile } = await import("../formats/input/reading.js");
      const { audit } = await import("../properties/audit/audit.js");
      const result = inFile({ file: fileAt(file) }, () => audit(instance, model, flags));
      process.exitCode = STATUS[result.verdict];
      if (flags.json) printJson(result);
      else print(auditText(result, colorsFor(process.stdout)));
    });
}

function modelOf(flags: Flags): AuditedModel {
  const given = (Object.keys(FLAGS) as Parameter[]).filter((name) => flags[name] !== undefined);
  const written = (names: readonly Parameter[]): string => names.map((name) => FLAGS[name]).join(", ");
  const strangers = (family: Family): Parameter[] => given.filter((name) => !PARAMETERS[family].includes(name));
  const family = flags.family ?? FAMILIES.find((each) => strangers(each).length === 0);
  if (family === undefined) throw new InputError(`no family has all of ${written(given)}: see audit --help`);
  if (strangers(family).length > 0) {
    throw new InputError(
      `the family ${family} has no ${written(strangers(family))}: it takes ${written(PARAMETERS[family])}`,
    );
  }
  const required = <Name extends Parameter>(names: readonly Name[], advice: string): Record<Name, number> => {
    const missing = names.filter((name) => flags[name] === undefined);
    if (missing.length > 0) throw new InputError(`missing ${written(missing)}: ${advice}`);
    return Object.fromEntries(names.map((name) => [name, flags[name]])) as Record<Name, number>;
  };

  switch (family) {
    case "talavan-yanez":
      if (flags.C === 0) throw new InputError("the paper's parameters need a C above 0");
      return { family, C: flags.C };
    case "hopfield-tank": {
      const advice =
        "give -A, -B, -C, -D, and --n-prime or --sigma (0 if the bias is C·n). For penalties on sums that should be 1, add --family sum-to-one";
      return flags.sigma === undefined
        ? { family, ...required(["A", "B", "C", "D", "nPrime"], advice) }
        : { family, ...required(["A", "B", "C", "D", "sigma"], advice) };
    }
    case "sum-to-one":
      return {
        family,
        ...required(["A", "B", "D"], "sum-to-one needs -A, -B and -D"),
        C: flags.C ?? 0,
        F: flags.F ?? 0,
      };
    case "qubo":
      return {
        family,
        ...(flags.suggest
          ? { penalty: flags.penalty }
          : required(["penalty"], "give one, or ask for one with --suggest")),
      };
  }
}
