import { basename } from "node:path";
import { compareWithPaper } from "../../studies/reproduce/compare-with-paper.js";
import type { Reproduction } from "../../studies/reproduce/reproduction.js";
import { writeReproduction } from "../../studies/reproduce/write-reproduction.js";
import { reproductionMarkdown, verdictsMarkdown } from "../../views/reproduce/reproduction-markdown.js";
import { reproductionSvg } from "../../views/reproduce/reproduction-svg.js";
import { writeOutput } from "./output-files.js";
import { reproductionFiles } from "./reproduction-files.js";
import { print, printJson } from "./terminal.js";

/** Writes a finished run's files into `folder`, and prints its verdicts. */
export async function reportReproduction(run: Reproduction, folder: string, json = false): Promise<void> {
  const rows = compareWithPaper(run);
  const [trials, tables, picture] = reproductionFiles(folder);
  await writeOutput(trials, writeReproduction(run));
  await writeOutput(tables, reproductionMarkdown(run, rows, basename(picture)));
  await writeOutput(picture, reproductionSvg(rows));
  if (json) printJson({ rows });
  else print(`${verdictsMarkdown(rows)}\n\nWrote ${tables}, ${picture}, ${trials}`);
}
