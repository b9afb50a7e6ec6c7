import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { validateFloat64C } from "../model/dynamics.js";
import { InputError } from "../model/errors.js";
import type { BasinsCase } from "../studies/basins.js";
import { addInputFlags, type InputFlags, instanceFrom } from "./support/input-flags.js";
import { examples, finiteNumber, integer, listOf, positiveNumber } from "./support/options.js";
import { checkOutputs, makeFolder, writeOutput } from "./support/output-files.js";
import { print, printJson } from "./support/terminal.js";

interface Flags extends InputFlags {
  readonly cities?: readonly number[][];
  readonly figure?: string;
  readonly C?: readonly number[];
  readonly grid: number;
  readonly output: string;
  readonly json?: boolean;
}

const MAX_GRID = 1000;
const MAX_VALUES = 16;
const DEFAULT_VALUES = [1e4, 10, 1, 1e-2];

export function basinsCommand(): Command {
  const command = new Command("basins")
    .summary("draw the paper's Figures 5 and 7, or the same for any four cities")
    .description(
      "Draws the basins of the two tours of four cities in two chains, and prints each basin's share. " +
        "The first two cities are one chain, and the last two the other.",
    )
    .argument("[file]", "an instance of four cities (default: the paper's)")
    .option("--cities <points>", 'four cities in the plane, as "x,y x,y x,y x,y"', parsePoints)
    .addOption(new Option("--figure <number>", "only one of the paper's figures").choices(["5", "7"]))
    .option("-C <list>", "values of C, with commas between them (default: the figure's)", listOf(positiveNumber))
    .option("--grid <n>", "starts along each side of the face", integer(2, MAX_GRID), 400)
    .option("--output <folder>", "where the pictures and basins.md go", "basins")
    .option("--json", "print the shares as JSON")
    .addHelpText("after", examples("basins", 'basins --cities "0,0 0,3 4,1 5,4" -C 100,1,0.01'))
    .action(run);
  return addInputFlags(command);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const cases = await casesOf(file, flags);
  const page = join(flags.output, "basins.md");
  const pictures = cases.map(({ id }) => join(flags.output, `${id}.svg`));
  await makeFolder(flags.output);
  await checkOutputs([page, ...pictures], [file]);

  const { studyBasins, summarizeBasins } = await import("../studies/basins.js");
  const { basinsMarkdown, sharesMarkdown } = await import("../views/basins/markdown.js");
  const { basinsSvg } = await import("../views/basins/figure.js");
  const studies = cases.map((basinsCase) => studyBasins(basinsCase, flags.grid));
  for (const [i, study] of studies.entries()) await writeOutput(pictures[i], basinsSvg(study));
  await writeOutput(page, basinsMarkdown(studies));
  if (flags.json) printJson({ figures: studies.map((study, i) => ({ ...summarizeBasins(study), file: pictures[i] })) });
  else print([...studies.map(sharesMarkdown), `Wrote ${[...pictures, page].join(", ")}`].join("\n"));
}

async function casesOf(file: string | undefined, flags: Flags): Promise<BasinsCase[]> {
  const { cities, figure, C } = flags;
  if ([file, cities, figure].filter((source) => source !== undefined).length > 1) {
    throw new InputError("give only one of a file, --cities and --figure");
  }
  if (C !== undefined && C.length > MAX_VALUES) {
    throw new InputError(`a figure holds at most ${MAX_VALUES} values of C, not ${C.length}`);
  }
  C?.forEach(validateFloat64C);
  const { instanceCase, paperFigures, planarCase } = await import("../studies/basins.js");
  const own = { id: "basins", title: "Basins", values: C ?? DEFAULT_VALUES };
  if (file !== undefined) return [{ ...own, ...instanceCase(await instanceFrom(file, flags), file) }];
  if (cities !== undefined)
    return [{ ...own, ...planarCase({ a: cities[0], b: cities[1], c: cities[2], d: cities[3] }) }];
  return paperFigures()
    .filter(({ id }) => figure === undefined || id === `figure-${figure}`)
    .map((paper) => ({ ...paper, values: C ?? paper.values }));
}

function parsePoints(text: string): number[][] {
  const points = text.trim().split(/(?<![,\s])[\s;]+(?![,\s])/);
  if (points.length !== 4 || points.some((point) => point.split(",").length !== 2)) {
    throw new InvalidArgumentError('Expected four points, such as "1,1 1,8 2,1 2,8".');
  }
  return points.map(listOf(finiteNumber));
}
