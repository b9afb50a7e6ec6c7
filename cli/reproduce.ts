import { Command } from "commander";
import { examples, integer, listOf, shard } from "./support/options.js";

export const DEFAULT_FOLDER = "reproduction";

export function reproduceCommand(): Command {
  return new Command("reproduce")
    .summary("run the paper's Tables 1 and 2, and set the results beside its own")
    .description(
      "Runs the paper's Tables 1 and 2 on TSPLIB's instances, and gives each row a verdict. " +
        "Trials are saved as they finish: after an interruption, the same command goes on where it stopped.",
    )
    .argument("[folder]", "where TSPLIB's .tsp or .tsp.gz files are (default: $TSPLIB_DIR)")
    .option("--instances <list>", "only these rows, with commas between them", listOf(String))
    .option(
      "--trials <n>",
      "trials a row, up to the paper's number (default: that number to 280 cities, then 20, 3, 1)",
      integer(1),
    )
    .option(
      "--compress-from <cities>",
      "compress the distances of rows this large, and run none with --fast (default: --fast for pr1002 and pr2392, compression beyond)",
      integer(1),
    )
    .option("--seed <n>", "the seed of each row's first trial", integer(0, 2 ** 31), 1)
    .option("--threads <n>", "how many threads to use (default: one a core)", integer(1, 1024))
    .option("--shard <I/N>", "run only part I of N, for `merge` to join", shard)
    .option("--output <folder>", "where the trials, tables and chart go", DEFAULT_FOLDER)
    .option("--json", "print the rows as JSON")
    .addHelpText(
      "after",
      examples("reproduce tsplib --instances gr24,att48 --trials 100", "reproduce tsplib --shard 1/4"),
    )
    .action(async (folder, flags) => (await import("./support/reproduction.js")).runReproduction(folder, flags));
}
