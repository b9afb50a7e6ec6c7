// The script behind `npm run study:NAME`.
import { fileURLToPath } from "node:url";
import { Argument, Command, Option } from "commander";
import { checkOutputs, writeOutput } from "../../cli/support/output-files.js";
import { runProgram } from "../../cli/support/process.js";
import { print } from "../../cli/support/terminal.js";
import { thisMachine } from "../../studies/measurements.js";
import { loadNamed } from "../../studies/reproduce/paper-tables.js";
import { ALL_SWAPS_INSTANCES, allSwapsMarkdown, studyAllSwaps } from "./all-swaps.js";
import { defaultsMarkdown, studyDefaults } from "./defaults.js";
import { REPAIR_INSTANCES, repairMarkdown, studyRepair } from "./repair.js";
import { SUGGESTION_INSTANCES, studySuggestions, suggestionsMarkdown } from "./suggestions.js";
import { studyTau, TAU_INSTANCES, tauMarkdown } from "./tau.js";
import { scoreThreeChains, shrinkThreeChains, THREE_CHAIN_CS, threeChainsMarkdown } from "./three-chains.js";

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
      return `# Beyond the paper: measurements

Written by \`npm run study:beyond\` on ${thisMachine()}. The networks are defined in
[docs/theory/beyond-the-paper.md](../docs/theory/beyond-the-paper.md).

${threeChainsMarkdown(scores, shrinkThreeChains())}

${allSwapsMarkdown(allSwaps)}
`;
    },
  },
  parameters: {
    report: "reports/parameters.md",
    async run(tsplib: string): Promise<string> {
      const suggested = (await loadNamed(tsplib, SUGGESTION_INSTANCES)).flatMap((solved) =>
        studySuggestions(solved, 20),
      );
      const repaired = (await loadNamed(tsplib, REPAIR_INSTANCES)).map((solved) => studyRepair(solved, 1000));
      return `# Parameters that are proved: measurements

Written by \`npm run study:parameters\`. [Choosing parameters](../docs/how-to/choose-parameters.md) explains the
suggestions, and [Stability](../docs/theory/stability.md) proves the repair.

${suggestionsMarkdown(suggested)}

${repairMarkdown(repaired)}
`;
    },
  },
  defaults: {
    report: "reports/default-tours.md",
    async run(tsplib: string): Promise<string> {
      const main = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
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
