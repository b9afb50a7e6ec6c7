import { fileURLToPath } from "node:url";
import { Argument, Command, Option } from "commander";
import { thisMachine } from "../studies/this-machine.js";
import { loadNamed } from "../studies/tours/load-named.js";
import { ALL_SWAPS_INSTANCES, studyAllSwaps } from "../studies/tours/study-all-swaps.js";
import { studyDefaults } from "../studies/tours/study-defaults.js";
import { studyTau, TAU_INSTANCES } from "../studies/tours/study-tau.js";
import { scoreThreeChains, shrinkThreeChains, THREE_CHAIN_CS } from "../studies/tours/study-three-chains.js";
import { beyondMarkdown } from "../views/tours/beyond-markdown.js";
import { defaultsMarkdown } from "../views/tours/defaults-markdown.js";
import { tauMarkdown } from "../views/tours/tau-markdown.js";
import { checkOutputs, writeOutput } from "./support/output-files.js";
import { runProgram } from "./support/process.js";
import { print } from "./support/terminal.js";

// The script behind `npm run study:NAME`. It is no command of the package.

const STUDIES: Record<string, { report: string; run(tsplib: string): Promise<string> }> = {
  tau: {
    report: "reports/tau.md",
    run: async (tsplib) => tauMarkdown(studyTau(await loadNamed(tsplib, TAU_INSTANCES), 30)),
  },
  beyond: {
    report: "reports/beyond.md",
    async run(tsplib: string): Promise<string> {
      const allSwaps = (await loadNamed(tsplib, ALL_SWAPS_INSTANCES)).map((solved) => studyAllSwaps(solved, 20));
      const scores = THREE_CHAIN_CS.map((C) => scoreThreeChains(C, 2000));
      return beyondMarkdown({ scores, counterexample: shrinkThreeChains(), allSwaps }, thisMachine());
    },
  },
  defaults: {
    report: "reports/default-tours.md",
    async run(tsplib: string): Promise<string> {
      const main = fileURLToPath(new URL("main.js", import.meta.url));
      return defaultsMarkdown(await studyDefaults(main, tsplib), thisMachine());
    },
  },
};

await runProgram(
  new Command("study-tours")
    .addArgument(new Argument("<study>").choices(Object.keys(STUDIES)))
    .addOption(new Option("--tsplib <folder>", "TSPLIB's files").env("TSPLIB_DIR").default(""))
    .action(async (name: string, { tsplib }: { tsplib: string }, command: Command) => {
      if (tsplib === "") command.error("error: set TSPLIB_DIR, or --tsplib, to a folder of TSPLIB's files");
      const { report, run } = STUDIES[name];
      await checkOutputs([report]);
      const text = await run(tsplib);
      await writeOutput(report, text);
      print(text);
    }),
);
