import { Command, Option } from "commander";
import { ACTIVATIONS, INTEGRATORS } from "../model/dynamics.js";
import { MAX_SEED, MAX_THREADS, MAX_TRIALS } from "../optimized/solve.js";
import { DEFAULT_TAU, IMPROVEMENTS, SCHEMES } from "../optimized/trials/settings.js";
import type { SolveFlags } from "./solve/run.js";
import { addInputFlags } from "./support/input-flags.js";
import { examples, finiteNumber, integer, positiveNumber } from "./support/options.js";

export function solveCommand(): Command {
  const choice = (flags: string, description: string, choices: readonly string[]): Option =>
    new Option(flags, description).choices(choices);
  const command = new Command("solve")
    .description("find a tour")
    .argument("<file>", "the instance: TSPLIB, a table or JSON; - for standard input")
    .optionsGroup("Method:")
    .addOption(choice("--scheme <name>", "how networks build the tour; by default auto", SCHEMES))
    .addOption(choice("--improve <name>", "how it is improved; by default iterated-3-opt", IMPROVEMENTS))
    .option("-C <number>", "the networks' free parameter (default: 1e-5)", finiteNumber)
    .option("--tau <n>", `neighbours in phase 1 of divide-and-conquer (default: ${DEFAULT_TAU})`, integer(1))
    .addOption(choice("--integrator <name>", "by default adaptive", INTEGRATORS))
    .addOption(choice("--activation <name>", "by default tanh; linear needs a fixed-step integrator", ACTIVATIONS))
    .option("--fast", "run the classic network several times as fast: approximate, and reports the error")
    .option("--compress", "let a large network see approximate distances: faster, and reports the error")
    .option("--every-pair", "in 2-opt, ask the network about every pair, as the paper does: slower, same tour")
    .optionsGroup("Run:")
    .option("--trials <n>", "how many trials to take the best of", integer(1, MAX_TRIALS), 1)
    .option("--seed <n>", "the first trial's seed; the next has the next number", integer(0, MAX_SEED), 1)
    .option("--threads <n>", "does not change the result (default: one a core)", integer(1, MAX_THREADS))
    .option("--max-memory <GiB>", "refuse a run that needs more (default: the machine's)", positiveNumber)
    .option("--checkpoint <file>", "save each finished trial here, and resume from it; a trial cut short starts again")
    .optionsGroup("Output:")
    .option("--optimum <length>", "the optimal length, to give ratios", positiveNumber)
    .option("--json", "print one JSON value")
    .option("--output <file>", "write the tour: .csv, .tsv, .json, or else TSPLIB; - for standard output")
    .option("--plot <file.svg>", "draw the tour before and after improvement")
    .option("--html <file>", "write a page with the tour, the energy, the trials and a replay of the network")
    .optionsGroup("Options:")
    .addHelpText(
      "after",
      examples(
        "solve examples/capitals.csv --output tour.csv --plot tour.svg",
        "solve examples/rings.tsp --scheme classic --improve 2-opt --trials 100 --optimum 10216",
      ),
    )
    .action(async (file: string, flags: SolveFlags) => {
      const { runSolve } = await import("./solve/run.js");
      await runSolve(file, flags);
    });
  return addInputFlags(command);
}
