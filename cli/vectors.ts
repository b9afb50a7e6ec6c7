import { Command, Option } from "commander";
import { InputError } from "../model/errors.js";
import { type Declaration, FAMILIES, type Family } from "../model/families.js";
import type { VectorFile } from "../properties/vectors/file.js";
import type { VectorOptions } from "../properties/vectors/make.js";
import { examples } from "./support/options.js";
import { checkOutputs, writeOutput } from "./support/output-files.js";
import { colorsFor, print, printJson } from "./support/terminal.js";

interface Flags extends VectorOptions {
  readonly family?: Family;
  readonly hello?: string;
  readonly requests?: boolean;
  readonly grade?: string;
  readonly output?: string;
  readonly json?: boolean;
}

export function vectorsCommand(): Command {
  return new Command("vectors")
    .summary("write test vectors, or grade a file of answers to them")
    .description("Write the test vectors or their bare requests, or grade a program's answers. No process is started.")
    .argument("[file]", "vectors that were written earlier (default: this version's)")
    .addOption(new Option("--requests", "write only the requests, as lines of the protocol").conflicts("json"))
    .addOption(
      new Option("--grade <answers>", "grade a file of replies; - for standard input").conflicts([
        "requests",
        "output",
      ]),
    )
    .addOption(
      new Option("--precision <type>", "the rounding allowed (default: float64)").choices(["float64", "float32"]),
    )
    .addOption(
      new Option("--family <name>", "vectors of protocol 2 for this family, with its parameters drawn")
        .choices(FAMILIES)
        .conflicts(["hello", "explicitParameters"]),
    )
    .addOption(
      new Option(
        "--hello <file>",
        "vectors of protocol 2 for the model and dynamics that this answer to hello declares",
      ).conflicts("explicitParameters"),
    )
    .option("--explicit-parameters", "add vectors that give A, B, D and N′ outright")
    .option("--output <file>", "write there, and not to standard output")
    .option("--json", "print the grade as JSON, which the vectors always are")
    .addHelpText(
      "after",
      examples(
        "vectors --output vectors.json",
        "vectors --family hopfield-tank --output vectors.json",
        "vectors vectors.json --requests | python3 subject.py > answers.jsonl",
        "vectors vectors.json --grade answers.jsonl",
      ),
    )
    .action((file: string | undefined, flags: Flags) =>
      flags.grade === undefined ? write(file, flags) : grade(file, flags.grade, flags),
    );
}

async function write(file: string | undefined, flags: Flags): Promise<void> {
  if (file !== undefined && !flags.requests) {
    throw new InputError("a file of vectors is read, with --requests or --grade: to write one, use --output", { file });
  }
  await checkOutputs([flags.output], [file, flags.hello]);
  const { writeRequests, writeVectors } = await import("../properties/vectors/file.js");
  const text = (flags.requests ? writeRequests : writeVectors)(await vectorsFrom(file, flags));
  if (flags.output === undefined) print(text);
  else await writeOutput(flags.output, text);
}

async function grade(file: string | undefined, answers: string, flags: Flags): Promise<void> {
  if (file === "-" && answers === "-")
    throw new InputError("standard input can be the vectors or the answers, not both");
  const { loadText } = await import("../formats/files.js");
  const { gradeAnswers } = await import("../properties/vectors/grade.js");
  const { gradeText } = await import("../views/grade-text.js");
  const text = await loadText(answers);
  const result = gradeAnswers(await vectorsFrom(file, flags), text);
  if (result.verdict !== "passed") process.exitCode = 1;
  if (flags.json) printJson(result);
  else print(gradeText(result, colorsFor(process.stdout)));
}

async function vectorsFrom(file: string | undefined, flags: Flags): Promise<VectorFile> {
  if (file === undefined) {
    const declared = await declarationFrom(flags);
    if (declared === undefined) return (await import("../properties/vectors/make.js")).makeVectors(flags);
    const { makeFamilyVectors } = await import("../properties/vectors/families.js");
    return makeFamilyVectors(declared, flags.precision ?? "float64");
  }
  if (flags.family !== undefined || flags.hello !== undefined) {
    throw new InputError("a file of vectors says itself what it is for: leave out --family and --hello", { file });
  }
  const { fileAt, loadJson } = await import("../formats/files.js");
  const { readVectors } = await import("../properties/vectors/file.js");
  const stored = readVectors(await loadJson(file), fileAt(file));
  const refuse = (reason: string): InputError => new InputError(reason, { file: fileAt(file) });
  if ((flags.precision ?? stored.precision) !== stored.precision) {
    throw refuse(`these vectors are for ${stored.precision}: write others with --precision ${flags.precision}`);
  }
  if (
    flags.explicitParameters &&
    (stored.declared || !stored.vectors.some(({ request }) => "network" in request && request.network.parameters))
  ) {
    throw refuse("these vectors give no parameters outright: write others with --explicit-parameters");
  }
  return stored;
}

/** The file may hold the whole reply to hello, or its result alone. */
async function declarationFrom({ family, hello: file }: Flags): Promise<Declaration | undefined> {
  const { declarationOf } = await import("../protocol/hello.js");
  if (file === undefined) return declarationOf({ model: family && { family } });
  const { fileAt, loadJson } = await import("../formats/files.js");
  const { inFile } = await import("../formats/input/reading.js");
  const json = Object(await loadJson(file));
  const hello = Object(json.result ?? json);
  return inFile({ file: fileAt(file) }, () => {
    if (!hello.model) throw new InputError('it declares no "model". The vectors of protocol 1 need no --hello');
    return declarationOf({ ...hello, protocol: 2 });
  });
}
