// The command line: its commands, in the order of --help.
import { Command } from "commander";
import { auditCommand } from "./audit.js";
import { basinsCommand } from "./basins.js";
import { certifyCommand } from "./certify.js";
import { identifyCommand } from "./identify.js";
import { initCommand } from "./init.js";
import { mergeCommand } from "./merge.js";
import { oracleCommand } from "./oracle.js";
import { reproduceCommand } from "./reproduce.js";
import { solveCommand } from "./solve.js";
import { examples } from "./support/options.js";
import { runProgram, version } from "./support/process.js";
import { vectorsCommand } from "./vectors.js";
import { verifyCommand } from "./verify.js";

// Each command imports what it needs inside its action, so that none pays for another's start-up.
const commands: Command[] = [
  initCommand(),
  identifyCommand(),
  certifyCommand(),
  solveCommand(),
  verifyCommand(),
  oracleCommand(),
  auditCommand(),
  vectorsCommand(),
  basinsCommand(),
  reproduceCommand(),
  mergeCommand(),
];

const program = new Command("hopfield-tsp")
  .description("The continuous Hopfield network for the travelling salesman problem: solve with it, and certify it.")
  .version(version)
  .enablePositionalOptions()
  .addHelpText("after", examples("certify", "solve examples/rings.tsp", "help solve"));
for (const command of commands) program.addCommand(command);

await runProgram(program);
